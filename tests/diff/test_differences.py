import json

import pytest
from markdown_it import MarkdownIt

from own_rules import BAR, GRADES, bar_case, edited, furnish, waiver

LIGHT, HEAVY = bar_case(), bar_case("12 kN")
SOMETIMES = edited(BAR, "severity: warning", "when: F < 6 kN")
LISTED = edited(BAR, "unit: kN,", "unit: kN, list: true,")
EXPORT = "load_cases: {file: export.csv, name: Case, columns: {F: FX}, except: {Case: %s}}"


def diff(project, before, after, *options):
    """Each side is a case, or a map of files laid over the project; None deletes one."""
    furnish(project)
    for result, files in (("old.json", before), ("new.json", after)):
        for name, text in (files if isinstance(files, dict) else {"case.yaml": files}).items():
            (project.folder / name).unlink() if text is None else project.write(name, text)
        project.run("check", ".", "-o", result)
    return project.run("diff", "old.json", "new.json", *options)


def loads(*forces):
    return bar_case(more="load_cases:\n" + "".join(f"  at{force}: {{F: {force} kN}}\n" for force in forces))


def idling(force):
    return bar_case(more=f"load_cases:\n  idle:\n    F: {force}\n  hoist:\n    F: 9 kN\n")


def ten_forces(last):
    return bar_case(f"{{values: [5, 1, 1, 1, 1, 1, 1, 1, 1, {last}], unit: kN}}")


CHANGES = {
    "flipped": (LIGHT, HEAVY, 1, "WORSE case.yaml: strength: pass 0.5 -> fail 1.2"),
    "barely flipped": (LIGHT, bar_case("10.001 kN"), 1, "-> fail 1.0001"),
    "mended": (HEAVY, LIGHT, 0, "strength: fail 1.2 -> pass 0.5"),
    "moved": (LIGHT, bar_case("9 kN"), 0, "strength: 0.5 -> 0.9"),
    "a small change": (LIGHT, bar_case("5.00001 kN"), 0, "F: 5 kN -> 5.00001 kN"),
    "now warns": (LIGHT, bar_case(area="600 mm^2"), 1, "slim: pass 0.2 -> warn 1.2"),
    "broken": (HEAVY, bar_case("12 kg"), 1, "strength: fail 1.2 -> error"),
    "unreadable": (LIGHT, "rules: [", 1, "case: pass -> error"),
    "waived": (
        HEAVY,
        HEAVY + waiver(),
        0,
        "waiver of strength: added, Proof-tested (Office, until 2099-01-01, with no",
    ),
    "waived at once": (LIGHT, HEAVY + waiver(), 1, "pass 0.5 -> waived 1.2"),
    "waiver widened": (HEAVY + waiver(more=", up_to: 1.3"), HEAVY + waiver(more=", up_to: 2"), 0, "up to 2)"),
    "waiver removed": (LIGHT + waiver(), LIGHT, 0, "waiver of strength: removed"),
    "case removed": ({"b.yaml": LIGHT}, {"b.yaml": None}, 1, "WORSE b.yaml: case: removed, was pass"),
    "failing case removed": ({"b.yaml": HEAVY}, {"b.yaml": None}, 1, "removed, was fail"),
    "case added": ({}, {"b.yaml": LIGHT}, 0, "b.yaml: case: added, pass"),
    "failing case added": (HEAVY, {"b.yaml": HEAVY}, 1, "b.yaml: case: added, fail"),
    "waived case added": ({}, {"b.yaml": HEAVY + waiver()}, 1, "b.yaml: waiver of strength: added"),
    "case moved": ({}, {"case.yaml": None, "b.yaml": LIGHT}, 0, "file: case.yaml -> b.yaml"),
    "case put in front": (f"title: A\n{LIGHT}", f"title: B\n{bar_case('1 kN')}---\ntitle: A\n{LIGHT}", 0, "1 change"),
    "check removed": ({}, {"rules/bar.yaml": edited(BAR, "  slim: {title", "  #")}, 1, "check slim: removed"),
    "check stops applying": ({"rules/bar.yaml": SOMETIMES}, bar_case("7 kN"), 1, "slim: pass 0.2 -> skipped"),
    "error mended": (
        {"rules/bar.yaml": SOMETIMES, "case.yaml": bar_case("7 kg")},
        bar_case("7 kN"),
        0,
        "error -> skipped",
    ),
    "new version": ({}, {"rules/bar.yaml": edited(BAR, "1.0.0", "1.1.0")}, 0, "bar: 1.0.0 -> 1.1.0"),
    "table edited": ({}, {"rules/grades.yaml": edited(GRADES, "200", "300")}, 0, "CHANGED under the same version"),
    "load case dropped": (loads(1, 2, 3), loads(1, 3), 0, "load cases: 3 -> 2"),
    "another load case fails": (loads(1, 15), loads(11, 15), 1, "fail in 1 -> fail in 2"),
    "another load case governs": (loads(1, 2), loads(1, 3), 0, "worst load case: at2 -> at3"),
    "a range in a lesser load case": (
        idling("1..2 kN"),
        idling("1..3 kN"),
        0,
        "F in load case idle: 1 kN to 2 kN -> 1 kN to 3",
    ),
    "a range round the same middle": (
        idling("2 kN"),
        idling("1..3 kN"),
        0,
        "F in load case idle: 2 kN -> 1 kN to 3 kN",
    ),
    "a figure in a lesser load case": (idling("1 kN"), idling("2 kN"), 0, "F in load case idle: 1 kN -> 2 kN"),
    "a parameter's range there": (
        idling("= W") + "parameters: {W: 2 kN ± 10 %}",
        idling("= W") + "parameters: {W: 2 kN ± 50 %}",
        0,
        "W in load case idle: 1.8 kN to 2.2 kN -> 1 kN to 3 kN",
    ),
    "a lesser load case replaced": (loads(1, 3), loads(2, 3), 0, "load case at1: removed"),
    "a lesser row of a table": (
        {"case.yaml": bar_case(more="load_cases: loads.csv"), "loads.csv": "F [kN]\n9\n1..2\n"},
        {"loads.csv": "F [kN]\n9\n1..3\n"},
        0,
        "contents of loads.csv: ",
    ),
    "another row of an export dropped": (
        {"case.yaml": bar_case(more=EXPORT % "b"), "export.csv": "Case,FX [kN]\na,9\nb,2\nc,1\n"},
        {"case.yaml": bar_case(more=EXPORT % "c")},
        0,
        "except: Case: b -> c",
    ),
    "far down a list": (
        {"rules/bar.yaml": LISTED, "case.yaml": ten_forces(1)},
        ten_forces(2),
        0,
        "item 10: 1 kN -> 2 kN",
    ),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_is_told(project, name):
    before, after, code, said = CHANGES[name]
    run = diff(project, before, after)
    assert said in run.out
    assert run.code == code


@pytest.mark.parametrize(
    "after",
    [
        bar_case("5000 N", area="1 cm^2"),
        "title: Renamed\n" + LIGHT,
        {"rules/bar.yaml": edited(BAR, "unit: kN", "unit: lbf")},
    ],
)
def test_the_same_design_is_no_change(project, after):
    run = diff(project, LIGHT, after)
    assert (run.code, run.out) == (0, "No change.\n")


def test_a_change_in_a_load_case_is_told_in_polish(project):
    out = diff(project, idling("1..2 kN"), idling("1..3 kN"), "--lang", "pl").out
    assert "F w przypadku obciążenia idle: " in out


def test_load_cases_in_other_units_are_no_change(project):
    assert diff(project, idling("1..2 kN"), idling("1500 N ± 500 N")).out == "No change.\n"


def test_a_change_in_the_worst_load_case_is_told_once(project):
    assert diff(project, idling("10..11 kN"), idling("10..12 kN")).out.count("10 kN to 12 kN") == 1


def test_verdicts_come_first_and_the_largest_moves_next(project):
    before = {"a.yaml": LIGHT, "b.yaml": LIGHT, "c.yaml": LIGHT}
    lines = diff(
        project, before, {"a.yaml": bar_case("6 kN"), "b.yaml": bar_case("1 kN"), "c.yaml": HEAVY}
    ).out.splitlines()
    assert [line.split(":")[0].split()[-1] for line in lines if "strength" in line] == ["c.yaml", "b.yaml", "a.yaml"]


def test_markdown_keeps_users_text_as_text(project):
    reason = "a | b <img src=x> [c](d) **e** `f`"
    after = HEAVY + edited(waiver(), "Proof-tested", json.dumps(reason))
    tokens = MarkdownIt("commonmark").enable("table").parse(diff(project, HEAVY, after, "--format", "markdown").out)
    cell = [token for token in tokens if token.type == "inline"][-1]
    assert [child.type for child in cell.children] == ["text"]
    assert cell.children[0].content.startswith(reason)


def test_long_markdown_says_what_it_leaves_out(project):
    out = diff(project, {}, "---\n".join([LIGHT, *[HEAVY] * 60]), "--format", "markdown").out
    assert "And 10 more, 10 of them worse." in out


DAMAGE = {
    "empty": (lambda text: " ", "damaged, or is not JSON"),
    "cut short": (lambda text: text[:-40], "damaged, or is not JSON"),
    "not a number": (lambda text: text.replace('"utilisation": 0.5', '"utilisation": NaN'), "damaged"),
    "too large": (lambda text: text.replace('"utilisation": 0.5', '"utilisation": 1e999'), "damaged"),
    "a strange verdict": (lambda text: text.replace('"pass"', '"fine"'), "damaged at"),
    "something else": (lambda text: '{"name": "package"}', "not a result of designcheck"),
    "nested": (lambda text: "[" * 100_000, "damaged"),
    "newer": (lambda text: text.replace('"format": 1', '"format": 2'), "newer designcheck"),
}


@pytest.mark.parametrize("name", DAMAGE)
def test_a_damaged_result_is_refused_and_never_overwritten(project, name):
    damage, said = DAMAGE[name]
    diff(project, LIGHT, LIGHT)
    old = project.folder / "old.json"
    old.write_text(text := damage(old.read_text(encoding="utf-8")))
    run = project.run("diff", "old.json", "new.json")
    assert (run.code, run.out) == (2, "")
    assert run.err.startswith("old.json:")
    assert said in run.err
    assert project.run("check", "case.yaml", "-o", "old.json").code == 2
    assert old.read_text(encoding="utf-8") == text


def test_a_result_that_a_windows_shell_saved_is_read(project):
    diff(project, LIGHT, HEAVY)
    project.write("old.json", (project.folder / "old.json").read_text(encoding="utf-8").encode("utf-16"))
    assert project.run("diff", "old.json", "new.json").code == 1
