"""Speeds of rotation and temperatures in a user's rule set."""

import pytest

RULES = """
format: 1
id: own
version: 1.0.0
title: Drive
source: Example
inputs:
  n: {title: Speed, unit: rpm, default: 1500 rpm}
  M: {title: Torque, unit: N*m, default: 100 N*m}
  d: {title: Diameter, unit: mm, default: 200 mm}
  T: {title: Temperature, unit: degC, min: -50, default: 20 degC}
  T_0: {title: Temperature at assembly, unit: degC, default: -5 degC}
values:
  v: {title: Value, formula: "%s", unit: "%s"}
checks:
  warm: {title: Temperature, require: T <= 80 degC}
"""


def part(project, formula, unit, inputs=""):
    project.write("rules/own.yaml", RULES % (formula, unit))
    return project.check(f"rules: own\ninputs: {{{inputs}}}").cases[0]


@pytest.mark.parametrize(
    ("formula", "unit", "inputs", "value"),
    [
        ("M * n / (1 rad)", "kW", "n: 1500 obr/min", 15.70796),
        ("M * n / (1 rad)", "kW", "n: 1500 1/min", 15.70796),
        ("M * n / (1 rad)", "kW", "n: 100 rad/s", 10),
        ("pi * d * n / (1 rev)", "m/s", "n: 25 rev/s", 15.70796),
        ("n", "rad/s", "n: 60 rpm", 6.283185),
        ("n / (1 rev)", "Hz", "n: 60 rpm", 1),
        ("T - T_0", "K", "T: 68 °F", 25),
        ("T - T_0", "delta_degF", "T: 293.15 K", 45),
        ("12e-6 [1/K] * d * (T - T_0)", "mm", "T: 45 °C", 0.12),
        ("T + 10 K", "degC", "T: -30 °C", -20),
        ("T", "degF", "T: -40 °C", -40),
        ("T", "K", "T: 0 °C", 273.15),
        ("max(T, T_0)", "degC", "T: -30 °C", -5),
    ],
)
def test_a_value(project, formula, unit, inputs, value):
    assert part(project, formula, unit, inputs).parts[0].values["v"].value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("M * n", "kW", "An angle is a dimension"),
        ("pi * d * n", "m/s", "An angle is a dimension"),
        ("2 * T", "degC", "temperature on a scale"),
        ("T + T_0", "degC", "temperatures on a scale"),
        ("T - T_0", "degC", "difference"),
        ("T / T_0", "", "temperature on a scale"),
    ],
)
def test_a_formula_that_would_be_wrong_by_a_factor_or_an_offset_is_refused(project, formula, unit, words):
    case = part(project, formula, unit)
    assert case.status == "error"
    assert words in str(case.problems[0])


@pytest.mark.parametrize(
    ("temperature", "status"), [("176 °F", "pass"), ("177 °F", "fail"), ("354 K", "fail"), ("-51 °C", "error")]
)
def test_a_temperature_is_compared_on_its_scale(project, temperature, status):
    assert part(project, "T", "degC", f"T: {temperature}").status == status
