"""Inputs from a file and from a program, through the bundled rule sets."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest

import designcheck

Quantity = pint.UnitRegistry().Quantity
HOOK = {"Q": "7 kN", "thread": "M12", "k_r": "140 MPa"}
OWN = """
format: 1
id: own
version: 1.0.0
title: Own rule
source: Example
inputs:
  T: {title: Temperature, unit: degC, default: 0 degC}
  dT: {title: Rise, unit: delta_degC, default: 0 K}
  n: {title: Speed, unit: rpm, default: 0 rpm}
  alpha: {title: Angle, unit: deg, default: 0 deg}
  x: {title: Positions, unit: mm, list: true, default: 0 mm}
  z: {title: Count, integer: true, default: 1}
  oiled: {title: Oiled, boolean: true, default: false}
  duty: {title: Duty, choices: {steady: {en: steady, pl: spokojna}, heavy-shock: shocks}, default: steady}
checks:
  all:
    title: Reads them all
    when: oiled or duty == "steady" or true
    require: (T + dT - 0 degC) / (1 K) + n / (1 rpm) + alpha / (1 deg) + sum(x) / (1 mm) + z <= 1e6
"""


@pytest.mark.parametrize(
    ("thread", "sigma"), [("M12", 91.8064), ("m 12", 91.8064), ("M12×1,5", 86.3469), ("Tr 24 x 5", 26.0414)]
)
def test_a_designation(project, thread, sigma):
    part = project.part(f"rules: bolt-axial\ninputs:\n  Q: 7 kN\n  k_r: 140 MPa\n  thread: {thread}")
    assert part.values["sigma"].value == pytest.approx(sigma, rel=1e-5)


@pytest.mark.parametrize(
    ("line", "value"),
    [
        ("α: 14°30′", 14.5),
        ("x: [0, 1 cm, 1/2 in]", (0, 10, 12.7)),
        ("x: {values: [0, 7, 5 mm], unit: cm}", (0, 70, 5)),
        ("x:\n    - 0,5 mm\n    - 1 500 mm", (0.5, 1500)),
        ("z: 4,0", 4),
        ("oiled: Tak", True),
        ("oiled: NO", False),
        ("duty: Heavy shock", "heavy-shock"),
        ("duty: spokojna", "steady"),
    ],
)
def test_each_sort_of_input(project, line, value):
    project.write("rules/own.yaml", OWN)
    inputs = project.part(f"rules: own\ninputs:\n  {line}").inputs
    assert [entry.value for entry in inputs.values() if entry.origin == "given"] == [value]


@pytest.mark.parametrize(
    "line",
    ["x: []", "x: [1, 2]", "x: [1 mm, [2 mm]]", "x: {values: [1], units: mm}", "z: 2.5", "z: [1, 2]", "oiled: maybe"],
)
def test_an_input_of_the_wrong_sort_is_an_error_on_its_line(project, line):
    project.write("rules/own.yaml", OWN)
    (case,) = project.check(f"rules: own\ninputs:\n  {line}").cases
    assert (case.status, {problem.line for problem in case.problems}) == ("error", {3})


@pytest.mark.parametrize(
    ("name", "given", "value"),
    [
        ("T", Quantity(68, "degF"), 20),
        ("T", Quantity(300, "K"), 26.85),
        ("dT", Quantity(20, "degC"), 20),
        ("dT", Quantity(9, "delta_degF"), 5),
        ("n", Quantity(1450, "rpm"), 1450),
        ("alpha", Quantity(0.5, "turn"), 180),
        ("x", Quantity(np.array([1, 2]), "inch"), (25.4, 50.8)),
        ("x", [Quantity(1, "cm"), "2,5 cm", 0], (10, 25, 0)),
        ("x", {"values": np.arange(2), "unit": "m"}, (0, 1000)),
        ("z", np.int64(4), 4),
        ("z", Decimal("4"), 4),
        ("z", Fraction(8, 2), 4),
        ("z", Quantity(400, "percent"), 4),
        ("oiled", np.True_, True),
    ],
)
def test_what_a_program_gives(project, name, given, value):
    project.write("rules/own.yaml", OWN)
    part = designcheck.check({"rules": "own", "inputs": {name: given}}).cases[0].parts[0]
    assert part.inputs[name].value == pytest.approx(value)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("T", Quantity(20, "delta_degC")),
        ("n", Quantity(25, "Hz")),
        ("alpha", 30),
        ("x", Quantity(1, "kg")),
        ("x", Quantity(1, "ampere")),
        ("x", Quantity(np.nan, "mm")),
        ("x", Quantity(1j, "mm")),
        ("x", np.zeros((2, 2))),
        *(("z", each) for each in (np.nan, np.inf, 10**400, True, None, b"4", object())),
    ],
    ids=lambda value: type(value).__name__,
)
def test_what_a_program_may_not_give_is_an_error_and_no_exception(project, name, given):
    project.write("rules/own.yaml", OWN)
    assert designcheck.check({"rules": "own", "inputs": {name: given}}).status == "error"


@pytest.mark.parametrize("more", [{"decimal": "comma"}, {"load_cases": {"light": {"Q": "6,5 kN"}}}])
def test_a_programs_float_has_no_thousands_mark(project, more):
    case = {"rules": "bolt-axial", "parameters": {"k": 1.125}, "inputs": {**HOOK, "k_r": "= k * 160 MPa"}, **more}
    assert designcheck.check(case).cases[0].parts[0].inputs["k_r"].value == 180


@pytest.mark.parametrize(("name", "unit"), [("T", "degC"), ("dT", "degC"), ("dT", "delta_degC")])
def test_a_column_of_temperatures_is_not_moved_by_the_zero_of_its_scale(project, name, unit):
    project.write("rules/own.yaml", OWN.replace("1e6", "100"))
    columns = designcheck.evaluate("own", {name: Quantity(np.array([19.0, 49.0]), unit)})
    assert list(columns["utilisation"]) == pytest.approx([0.2, 0.5])
