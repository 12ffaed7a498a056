"""Ways to a wrong pass in groups, catalogues, equations and corrections."""

import math
from pathlib import Path

import pytest

import designcheck
from small_rules import codes, said, write_rules

LOADS = {"F": "unit: kN, list: loads", "K": "list: loads, default: 1"}


@pytest.mark.parametrize(("slenderness", "eccentricity"), [(180, 0.1), (160, 0.1), (120, 0.02), (200, 0.001), (60, 1)])
def test_the_lowest_root_is_found_beside_a_pole(project, slenderness, eccentricity):
    equation = "s * (1 + e / cos(L / 2 * sqrt(s / (210 GPa)) * 1 rad)) == 355 MPa"
    root = {"solve": equation, "between": ["1 MPa", "600 MPa"], "root": "lowest", "unit": "MPa"}
    write_rules(project, {"L": "", "e": ""}, {"only": "100 MPa <= s"}, {"s": root})
    # The secant formula, by bisection below Euler's stress, where its left side only rises.
    low, high = 1, min(600, math.pi**2 * 210e3 / slenderness**2)
    for _ in range(60):
        middle = (low + high) / 2
        stress = middle * (1 + eccentricity / math.cos(slenderness / 2 * math.sqrt(middle / 210e3)))
        low, high = (middle, high) if stress < 355 else (low, middle)
    part = project.part(f"rules: own\ninputs: {{L: {slenderness}, e: {eccentricity}}}")
    assert part.values["s"].value == pytest.approx(low)


def test_a_torque_does_not_follow_a_range_of_friction(project):
    case = "rules: bolt-tightening@1\ninputs: {thread: M12, bolt_class: 8.8, mu_g: 0.08..0.2}\n"
    assert codes(project.check(case)) == ["set-once"]
    slippery = project.part(case.replace("..0.2", "")).values["M_max"].value
    assert project.part(case + "find: {M_n: {goal: max}}").found["M_n"].value == pytest.approx(slippery)


def test_a_torque_that_differs_between_load_cases_is_warned_of_and_goes_on_no_drawing(project):
    case = "rules: bolt-tightening@1\ninputs: {thread: M12, bolt_class: 8.8}\n"
    result = project.check(case + "load_cases: {dry: {mu_g: 0.14}, oiled: {mu_g: 0.08}}")
    assert (codes(result), result.cases[0].parts[0].detail.drawing) == (["set-once"], ("thread", "bolt_class"))


def test_the_torque_on_a_brackets_drawing_holds(project):
    case = (Path(__file__).parents[2] / "cases/passing/bracket.yaml").read_text(encoding="utf-8")
    part = project.part(case)
    torque = part.values[part.detail.drawing[-1]]
    typed = case.replace("inputs:\n", f"inputs:\n  M_set: {torque.value * 1.000001} {torque.unit}\n")
    assert project.part(typed).status == "pass"


def test_a_torque_stays_set_once_under_another_default(project):
    torque = "{M_n: {unit: N*m, default: 0.9 * M_max, replaces: true}}"
    project.write("rules/office.yaml", f"id: office\nversion: 1.0.0\nuse: [bolt-tightening@1]\ninputs: {torque}")
    case = "rules: office\ninputs: {thread: M12, bolt_class: 8.8, mu_g: 0.08..0.2}"
    assert codes(project.check(case)) == ["set-once"]


@pytest.mark.parametrize(
    ("more", "load_cases", "is_warned"),
    [
        ("", "{oiled: {mu_g: 0.08}, dry: {mu_g: 0.2}}", True),
        (", M_set: 90 N*m", "{oiled: {mu_g: 0.08}, dry: {mu_g: 0.2}}", False),
        ("", "{a: {mu_g: 0.1}, b: {mu_g: 0.1}}", False),
        ("", "{small: {mu_g: 0.08}, large: {mu_g: 0.2, thread: M14}}", False),
        ("", "{oiled: {friction_class: B}, dry: {friction_class: D}}", True),
        ("", "{oiled: {mu_g: 0.08}, dry: {mu_g: 0.2}, large: {mu_g: 0.2, thread: M14}}", True),
        (", mu_g: 0.14", "{heavy: {F_A_max: 20 kN}, wet: {mu_g: 0.12..0.16}}", True),
        (", mu_g: 0.1", "{a: {}, b: {F_A_max: 9 kN}}", False),
    ],
)
def test_a_torque_does_not_follow_friction_from_one_load_case_to_the_next(project, more, load_cases, is_warned):
    joint = "thread: M12, bolt_class: 10.9, l_K: 50 mm, D_A: 36 mm, material: 34CrMo4, n: 0.5, tightening: torque"
    result = project.check(
        f"rules: vdi2230-joint@1\ninputs: {{{joint}, F_A_max: 5 kN{more}}}\nload_cases: {load_cases}"
    )
    assert result.status != "error"
    assert ("set-once" in codes(result)) == is_warned


@pytest.mark.parametrize("factor", ["3", "= 1.5 * 2", "= W / (1 kN)", "2..3", "= 1 + 1 .. 1 + 2"])
@pytest.mark.parametrize("loads", ["[{F: 2 kN}, {F: 3 kN}]", "loads.csv"])
def test_a_single_value_applies_to_the_new_items_of_a_load_case(project, factor, loads):
    write_rules(project, LOADS, {"only": "sum(K * F) <= 10 kN"})
    project.write("loads.csv", "F [kN]\n2\n3\n")
    case = f"rules: own\nparameters: {{W: 3 kN}}\ninputs: {{K: {factor}}}\nload_cases: {{b: {{loads: {loads}}}}}"
    assert project.part(case).checks["only"].utilisation == pytest.approx(3 * (2 + 3) / 10)


@pytest.mark.parametrize(
    ("inputs", "is_warned"),
    [("F: [1 kN], K: [3]", True), ("F: [1 kN], K: [= 1 + 2]", True), ("loads: [{F: 1 kN, K: 3}]", False)],
)
def test_a_list_that_new_items_leave_to_its_default(project, inputs, is_warned):
    write_rules(project, LOADS, {"only": "sum(K * F) <= 10 kN"})
    result = project.check(
        f"rules: own\ninputs: {{{inputs}}}\nload_cases: {{b: {{loads: [{{F: 2 kN}}, {{F: 3 kN}}]}}}}"
    )
    assert result.cases[0].parts[0].checks["only"].utilisation == pytest.approx((2 + 3) / 10)
    assert ("dropped-list" in codes(result)) == is_warned


def test_a_column_cannot_stand_for_a_parameter(project):
    write_rules(project, {"F": "unit: kN", "k": ""}, {"only": "k * F <= 10 kN"})
    project.write("loads.csv", "name,dyn,k\nrest,1,1\nsnatch,2.5,1\n")
    result = project.check("rules: own\nparameters: {dyn: 1}\ninputs: {F: = dyn * 7 kN}\nload_cases: loads.csv")
    assert (result.status, "would not change the parameter dyn" in said(result)) == ("error", True)


def test_written_load_cases_follow_a_range_in_another_parts_table(project):
    write_rules(project, {"F": "unit: kN"}, {"only": "F <= 10 kN"})
    project.write("loads.csv", "name,F [kN]\nrest,2\nhoist,5..6\n")
    tie = "{rules: own, inputs: {F: = 2 * hook.F}, load_cases: {rest: {}, hoist: {}}}"
    result = project.check(f"parts: {{hook: {{rules: own, load_cases: loads.csv}}, tie: {tie}}}")
    assert result.cases[0].parts[1].checks["only"].utilisation == pytest.approx(2 * 6 / 10)


@pytest.mark.parametrize(
    ("replacement", "words"),
    [
        (
            "inputs: {G: {unit: kN, default: 1 kN, replaces: true}}",
            "top.yaml:4:10: warning: The check limit asks given",
        ),
        ("values: {G: {unit: kN, formula: 1 kN, replaces: true}}", "top.yaml:4:10: error: G cannot be replaced"),
    ],
)
def test_supplying_an_input_that_a_used_check_waits_for(project, replacement, words):
    checks = {"only": "F <= 10 kN", "limit": {"require": "F <= G", "when": "given(G)"}}
    write_rules(project, {"F": "unit: kN", "G": "unit: kN"}, checks)
    project.write("rules/top.yaml", f"id: top\nversion: 1.0.0\nuse: [own]\n{replacement}")
    project.write("case.yaml", "rules: top\ninputs: {F: 5 kN}")
    run = project.run("check", "case.yaml", "--strict")
    assert run.code and words in run.err


def test_a_record_cannot_leave_out_what_the_case_gives(project):
    write_rules(project, LOADS, {"only": "sum(K * F) <= 10 kN"})
    result = project.check("rules: own\ninputs: {K: 3}\nload_cases: {b: {loads: [{F: 2 kN, K: 1.5}, {F: 3 kN}]}}")
    assert (result.status, "Give K in every item" in said(result)) == ("error", True)


@pytest.mark.parametrize(("load", "warned"), [("4 kN", ["shrunk-list"]), ("[4 kN]", [])])
def test_a_single_value_that_shrinks_a_group(project, load, warned):
    write_rules(project, LOADS, {"only": "sum(K * F) <= 10 kN"})
    case = f"rules: own\ninputs: {{F: [1 kN, 1 kN, 1 kN]}}\nload_cases: {{a: {{}}, b: {{F: {load}}}}}"
    assert codes(project.check(case)) == warned


@pytest.mark.parametrize(("heading", "is_warned"), [("k red", True), ("ecc [mm]", True), ("price", False)])
def test_a_catalogues_heading_that_looks_like_a_missing_column(project, heading, is_warned):
    columns = "{C: {title: C, unit: kN}, k_red: {title: k, default: 1}, e: {title: e, unit: mm, default: 0}}"
    project.write(
        "rules/parts.yaml", f"id: parts\nversion: 1.0.0\ntitle: T\nsource: S\ncolumns: {columns}\nrows: p.csv"
    )
    project.write("rules/p.csv", f"name,C [kN],{heading}\nA,10,0.5\n")
    write_rules(project, {"part": "table: parts"}, {"only": "8 kN <= part.C * part.k_red"})
    assert project.check("rules: own\ninputs: {part: A}", strict=True).status == ("fail" if is_warned else "pass")


def test_advice_that_does_not_apply_leaves_a_guard_on(project):
    advice = {"require": "slim <= 8", "when": "x > 500", "severity": "warning"}
    write_rules(project, {"x": ""}, {"only": "x <= 200", "advice": advice}, {"slim": {"formula": "x", "max": 10}})
    assert project.check("rules: own\ninputs: {x: 100}").status == "error"


def test_an_input_that_only_feeds_a_guard_or_counts_items_is_not_called_unused(project):
    inputs = {"x": "list: loads", "F": "list: loads", "l": ""}
    write_rules(project, inputs, {"only": "sum(F for loads) <= 9"}, {"slim": {"formula": "l", "max": 10}})
    assert codes(project.check("rules: own\ninputs: {x: [1, 2, 3], F: 1, l: 5}")) == []


def test_a_correction_is_held_against_the_parts_that_read_it(project):
    screw = (
        "{rules: power-screw@1.0.0, inputs: {Q: 10 kN, thread: Tr32x6, mu: 0.1, k_c: 170 MPa, mu_t: 0.15, d_t: 60 mm}}"
    )
    # The thread takes 25 N·m and the collar 45 more, so the force at 10 mm goes from 2.5 to 7 kN; an M10 takes 5.5.
    bolt = "{rules: bolt-axial@1, inputs: {Q: = screw.M / (10 mm), thread: M10, material: E295}}"
    result = project.check(f"parts:\n  screw: {screw}\n  bolt: {bolt}")
    assert (result.status, "which fails it: bolt.tension" in said(result)) == ("pass", True)


def test_a_corrections_new_warning_is_told(project):
    result = project.check("rules: fillet-weld@1.0.0\ninputs: {F: 20 kN, a: 0.5 mm, l_c: 600 mm, k_ts: 80 MPa}")
    assert (codes(result), "throat" in said(result)) == (["superseded-warns"], True)


def test_a_torque_times_hertz_is_doubted(project):
    write_rules(project, {"M": "unit: N*m", "n": "unit: Hz"}, {"only": "M * n <= 5 kW"})
    assert project.check("rules: own\ninputs: {M: 100 N*m, n: 25 Hz}", strict=True).status == "fail"


def test_a_case_with_an_id_and_parts_under_another_word_does_not_vanish(project):
    hook = "rules: bolt-axial, inputs: {Q: 1 kN, thread: M12, material: E295}"
    project.write("sound.yaml", f"{{{hook}}}")
    project.write("other.yaml", f"id: H1\nversion: 1.0.0\nczesci: {{a: {{{hook}}}}}")
    assert designcheck.check(".").status == "error"
