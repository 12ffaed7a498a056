"""Groups, parameters, ranges, load cases and parts in one case: nothing that is given may be lost between them."""

import numpy as np
import pytest

import designcheck
from small_rules import codes, said, write_rules

HANGER = {"F": "unit: kN, list: loads", "K": "list: loads, default: K_all", "K_all": "default: 1"}
GAP = "loads: [{F: 1 kN, K: 1}, {F: 2 kN}]"


@pytest.fixture(autouse=True)
def rules(project):
    total = {"S": {"formula": "sum(K * F)", "unit": "kN"}, "W": {"formula": "sum(F)", "unit": "kN"}}
    write_rules(project, HANGER, {"only": "S <= 10 kN"}, total)
    write_rules(project, {"Q": "unit: kN", "R": "unit: kN, default: 0 kN"}, {"only": "Q + R <= 10 kN"}, id="tie")


def utilisation(result):
    return result.cases[0].parts[-1].checks["only"].utilisation


def read_by_a_tie(hanger, member):
    return f"parts: {{hanger: {{rules: own, {hanger}}}, tie: {{rules: tie, inputs: {{Q: = hanger.{member}}}}}}}"


@pytest.mark.parametrize("load_cases", ["{a: {K: [1]}, b: {K: [1, 1, 1]}}", "{b: {K: [1, 1, 1]}, a: {K: [1]}}"])
def test_another_part_follows_the_number_of_items(project, load_cases):
    result = project.check(read_by_a_tie(f"inputs: {{F: 2 kN}}, load_cases: {load_cases}", "W"))
    assert utilisation(result) == pytest.approx(3 * 2 / 10)


def test_a_gap_in_the_records_follows_what_its_default_reads(project):
    # 1 + 2 · K_all is 7 kN at K_all = 3, and 10 kN at 4.5.
    assert utilisation(project.check(f"rules: own\ninputs: {{{GAP}, K_all: 1..3}}")) == pytest.approx(0.7)
    storm = f"inputs: {{{GAP}}}, load_cases: {{calm: {{K_all: 1}}, storm: {{K_all: 3}}}}"
    assert utilisation(project.check(read_by_a_tie(storm, "S"))) == pytest.approx(0.7)
    sought = project.part(f"rules: own\ninputs: {{{GAP}}}\nfind: {{K_all: {{goal: max}}}}")
    assert sought.found["K_all"].value == pytest.approx(4.5)
    factors, loads = np.linspace(1, 3, 40_000), [{"F": "1 kN", "K": 1}, {"F": "2 kN"}]
    answer = designcheck.evaluate("own", {"K_all": factors}, inputs={"loads": loads})
    np.testing.assert_allclose(answer["utilisation"], (1 + 2 * factors) / 10)


@pytest.mark.parametrize(
    ("parts", "is_warned"),
    [
        ("a: {rules: tie, inputs: {Q: = Q, R: = Q / 2}, load_cases: {x: {}, y: {Q: 9 kN}}}", True),
        ("a: {rules: tie, inputs: {R: = Q / 2}, find: {Q: {goal: max}}}", True),
        ("a: {rules: tie, load_cases: {x: {Q: = Q}, y: {Q: 9 kN}}}, b: {rules: tie, inputs: {Q: = Q}}", True),
        ("a: {rules: tie, inputs: {Q: = Q, R: = Q / 2}, load_cases: {x: {}, y: {Q: = 2 * Q, R: = Q}}}", False),
        ("a: {rules: tie, load_cases: {x: {Q: = Q}, y: {Q: 9 kN}}}, b: {rules: tie, inputs: {Q: = a.Q}}", False),
    ],
)
def test_a_parameter_stays_behind_the_input_of_its_name(project, parts, is_warned):
    assert codes(project.check(f"parameters: {{Q: 2 kN}}\nparts: {{{parts}}}")) == ["fixed-parameter"] * is_warned


@pytest.mark.parametrize(("rows", "is_warned"), [("Wind,1\nDead,2", True), ("Dead,2\nWind,1", False)])
def test_tables_that_are_paired_by_order_against_their_labels(project, rows, is_warned):
    project.write("a.csv", "Load case,Q [kN]\nDead,1\nWind,8\n")
    project.write("b.csv", f"Load case,R [kN]\n{rows}\n")
    parts = "a: {rules: tie, load_cases: a.csv}, b: {rules: tie, inputs: {Q: = a.Q}, load_cases: b.csv}"
    assert ("paired-by-order" in codes(project.check(f"parts: {{{parts}}}"))) == is_warned


@pytest.mark.parametrize(("loads", "overload"), [("[1 kN, 1 kN]", "= 2 * W"), ("[= 1 * W, = W]", "= W")])
def test_a_formula_that_shrinks_a_group(project, loads, overload):
    case = f"rules: own\nparameters: {{W: 1 kN}}\ninputs: {{F: {loads}}}\nload_cases: {{a: {{}}, b: {{F: {overload}}}}}"
    assert codes(project.check(case)) == ["shrunk-list"]


def test_a_tolerance_in_per_cent_is_a_share_also_as_a_parameter(project):
    case = "rules: own\nparameters: {k: 3, tol: 20 %}\ninputs: {F: 1 kN, K_all: = k ± tol}"
    assert utilisation(project.check(case)) == pytest.approx(3 * 1.2 / 10)


def test_deviations_in_per_cent_are_not_arithmetic(project):
    result = project.check("rules: own\nparameters: {k: 3}\ninputs: {F: 1 kN, K_all: = k +10%/-5%}")
    assert "cannot be a range" in said(result)


@pytest.mark.parametrize(("written", "status"), [("70..80", "error"), ("70..80 %", "fail")])
def test_a_range_for_an_input_in_per_cent_needs_its_sign(project, written, status):
    write_rules(project, {"eta": "unit: '%'"}, {"only": "eta >= 75 %"}, id="drive")
    assert project.check(f"rules: drive\nparameters: {{e: {written}}}\ninputs: {{eta: = e}}").status == status


@pytest.mark.parametrize(("factors", "warned"), [("50 %, 25", ["per-cent"]), ("50 %, 1", []), ("50, 25", [])])
def test_a_bare_number_among_per_cents(project, factors, warned):
    assert codes(project.check(f"rules: own\ninputs: {{F: 1 N, K: [{factors}]}}")) == warned


def test_an_unused_input_names_the_check_that_is_off(project):
    checks = {"only": "F <= 10 kN", "slip": {"require": "F <= mu * 5 kN", "when": "gripped"}}
    write_rules(project, {"F": "unit: kN", "mu": "", "gripped": "boolean: true, default: false"}, checks, id="lap")
    assert "It is for the check slip" in said(project.check("rules: lap\ninputs: {F: 9 kN, mu: 0.2}"))


def test_a_gap_in_a_setting_does_not_follow_a_range(project):
    inputs = {"x": "unit: mm, list: bolts", "T": "list: bolts, default: 10 * mu, set_once: true", "mu": ""}
    write_rules(project, inputs, {"only": "T / mu + x / (1 m) <= 200"}, id="bolts")
    result = project.check("rules: bolts\ninputs: {mu: 0.1..0.2, bolts: [{x: 1 mm, T: 1}, {x: 2 mm}]}")
    assert codes(result) == ["set-once"]


@pytest.mark.parametrize(
    ("case", "check"),
    [
        (f"rules: own\ninputs: {{{GAP}}}", "S <= 10 kN"),
        (read_by_a_tie("inputs: {F: 1 kN}", "S"), "sum(F) <= 10 kN"),
    ],
)
def test_an_assumed_default_is_listed_in_a_gap_and_under_what_another_part_reads(project, case, check):
    inputs = {"F": "unit: kN, list: loads", "K": "list: loads, default: 1, assumed: No shocks"}
    write_rules(project, inputs, {"only": check}, {"S": {"formula": "sum(K * F)", "unit": "kN"}})
    assert list(project.part(case).assumed) == ["K"]


@pytest.mark.parametrize(
    "loads", ["inputs: {F: 2..6 kN}", "inputs: {F: 3 kN}\nload_cases: {one: {K: [1]}, two: {K: [1, 1]}}"]
)
def test_find_heeds_a_check_that_is_off_at_first(project, loads):
    checks = {"light": "d >= 1 mm", "heavy": {"require": "d >= sum(K * F) * 2 [mm/kN]", "when": "sum(F) > 5 kN"}}
    write_rules(project, HANGER | {"d": "unit: mm"}, checks)
    assert project.part(f"rules: own\n{loads}\nfind: {{d: {{goal: min}}}}").found["d"].value == pytest.approx(6 * 2)
