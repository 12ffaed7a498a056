"""Grids, remedies and remarks, without a browser."""

import re
import string
from pathlib import Path

import pytest

import designcheck.workbench
from designcheck.problems import Refusal
from designcheck.reporting.language import language_of
from designcheck.workbench.editing.draft import Draft
from designcheck.workbench.editing.edits import Paste, RemoveRow, TypeInCell, edited
from designcheck.workbench.editing.parts import draft_parts
from designcheck.workbench.form.building import form_of
from designcheck.workbench.form.remarks import figures_of, remarks_on
from designcheck.workbench.overview import gallery, listed_cases
from designcheck.workbench.project import Project
from designcheck.workbench.verdict import checked, verdict_of
from served import HOOK

ENGLISH = language_of("en")
BEAM = """
    format: 1
    id: beam
    version: 1.0.0
    title: Beam
    inputs:
      a: {title: Position, unit: mm, list: loads}
      F: {title: Force, unit: kN, list: loads, default: 0 kN}
      mu: {title: Factor, default: 1}
      M_max: {title: Allowed moment, unit: N*m}
    checks:
      bending: {title: Bending, require: mu * sum(F * a for loads) <= M_max, adjust: [M_max, F, mu]}
"""
LOADS, LOAD_CASES = ("group", "a"), ("group", "load_cases")


class Bench:
    def __init__(self, folder, text):
        self.project, self.draft = Project(folder), Draft(folder / "case.yaml", text)
        self.parts = draft_parts(self.draft, self.project.library())

    def after(self, edit):
        return edited(self.draft, edit, self.project.library()).text

    def result(self):
        return checked(self.project, self.draft, lambda *_: None)

    def offers(self):
        return [offer.changes for offer in verdict_of(self.result(), self.parts, ENGLISH).bars[0].offers]

    def remarks(self):
        return remarks_on(self.result(), "case.yaml", form_of(self.draft, self.parts, ENGLISH, {}), ENGLISH)


@pytest.fixture
def bench(project):
    project.write("rules/beam.yaml", BEAM)
    return lambda text: Bench(project.folder.resolve(), text)


def beam(inputs):
    return f"rules: beam\ninputs:\n  {inputs}\n"


@pytest.mark.parametrize(
    ("before", "edit", "expected"),
    [
        ("mu: 1", TypeInCell(LOADS, 0, "a", "100"), "mu: 1\n  loads:\n    - {a: 100 mm}"),
        ("loads: [{a: 1 m}]", TypeInCell(LOADS, 0, "F", "2,5"), 'loads: [{a: 1 m, F: "2,5 kN"}]'),
        ("loads: [{a: 1 m, F: 1 N}]", TypeInCell(LOADS, 0, "F", ""), "loads: [{a: 1 m}]"),
        ("loads: [{a: 1 m}, {a: 2 m}]", RemoveRow(LOADS, 0), "loads: [{a: 2 m}]"),
        ("a: {values: [1], unit: m}", TypeInCell(LOADS, 1, "a", "2"), "a: {values: [1, 2], unit: m}"),
        ("a: [1 m, 2 m]\n  F: [1 N, 2 N]", RemoveRow(LOADS, 1), "a: [1 m]\n  F: [1 N]"),
        # A bare number is in the unit that the column has so far.
        ("loads: [{a: 1 m}]", TypeInCell(LOADS, 1, "a", "2"), "loads: [{a: 1 m}, {a: 2 m}]"),
        ("M_max: 1 kN*m", TypeInCell(LOAD_CASES, 0, "M_max", "2"), "M_max: 1 kN*m\nload_cases:\n  1: {M_max: 2 kN*m}"),
        # A value that was given for all the items stays with the others.
        ("a: [1 m, 2 m]\n  F: 3 kN", TypeInCell(LOADS, 1, "F", "4"), "a: [1 m, 2 m]\n  F: [3 kN, 4 kN]"),
        (
            "F: 3 kN\n  loads: [{a: 1 m}, {a: 2 m}]",
            TypeInCell(LOADS, 1, "F", "4"),
            "loads: [{a: 1 m, F: 3 kN}, {a: 2 m, F: 4 kN}]",
        ),
        (
            "loads: [{a: 1 m}]",
            Paste(LOADS, 1, ["a", "F"], "F [N]\ta\r\n5\t20\r\n6\t3 cm\r\n"),
            "loads: [{a: 1 m}, {F: 5 N, a: 20 m}, {F: 6 N, a: 3 cm}]",
        ),
        # A blank line of a paste is a blank cell.
        (
            "loads: [{a: 1 m, F: 1 kN}, {a: 2 m}, {a: 3 m}]",
            Paste(LOADS, 0, ["F"], "F [N]\r\n\r\n9000\r\n500\r\n"),
            "loads: [{a: 1 m}, {a: 2 m, F: 9000 N}, {a: 3 m, F: 500 N}]",
        ),
        ("mu: 50 %", TypeInCell(LOAD_CASES, 0, "mu", "25"), "mu: 50 %\nload_cases:\n  1: {mu: 25 %}"),
        ("mu: 1", TypeInCell(LOAD_CASES, 0, "mu", "2"), "mu: 1\nload_cases:\n  1: {mu: 2}"),
        ("mu: 1\nload_cases: {up: {μ: 2}}", TypeInCell(LOAD_CASES, 0, "mu", "3"), "mu: 1\nload_cases: {up: {μ: 3}}"),
        ("mu: 1\nload_cases: {up: {mu: 2}}", TypeInCell(LOAD_CASES, 0, "", "b"), "mu: 1\nload_cases: {b: {mu: 2}}"),
        ("mu: 1\nload_cases: {up: {}}", RemoveRow(LOAD_CASES, 0), "mu: 1"),
    ],
)
def test_a_grid_keeps_the_way_that_its_items_are_written(bench, before, edit, expected):
    assert bench(beam(before)).after(edit) == beam(expected)


@pytest.mark.parametrize(
    ("pasted", "complaint"),
    [
        ("a\t1\t2", "there are 3 columns, and room for 2"),
        ("name\tmu\tFZ\na\t1\t2", "'FZ' names no input"),
        ("a\t1\na\t2", "Two load cases would be called a"),
        ("a\t1\n" * 201, "a grid takes 200 rows"),
    ],
)
def test_a_paste_is_taken_whole_or_not_at_all(bench, pasted, complaint):
    with pytest.raises(Refusal, match=complaint):
        bench(beam("mu: 1")).after(Paste(LOAD_CASES, 0, ["", "mu"], pasted))


def test_a_single_value_is_not_taken_from_a_load_case_with_items_of_its_own(bench):
    case = beam("F: 3 kN\n  loads: [{a: 1 m}]\nload_cases: {near: {}, far: {loads: [{a: 2 m}]}}")
    with pytest.raises(Refusal, match="load case far"):
        bench(case).after(TypeInCell(LOADS, 0, "F", "3"))


def test_each_remedy_mends_the_check(bench):
    # 2 kN at 1 m and 1 kN at 2 m make 4000 N*m, which is twice what is allowed.
    failing = bench(beam("loads: [{a: 1 m, F: 2 kN}, {a: 2 m, F: 1000 N}]\n  M_max: 2000 N*m"))
    mended = [failing.after(changes) for changes in failing.offers()]
    assert "M_max: 4000 N*m" in mended[0]
    assert "[{a: 1 m, F: 1 kN}, {a: 2 m, F: 0.5 kN}]" in mended[1]
    assert "mu: 0.5" in mended[2]
    assert [bench(text).result().status for text in mended] == ["pass"] * 3


def load_remedy(bench, load, rest=""):
    """The core of an M12 bolt is π/4 · 9.853² = 76.25 mm², so at 100 MPa it carries 7.624 kN."""
    failing = bench(HOOK.replace("7 kN", load) + rest)
    check = failing.result().cases[0].parts[0].checks["tension"]
    return failing.offers()[list(check.remedies).index("Q")]


@pytest.mark.parametrize(
    ("load", "rest", "expected"),
    [
        ("9 kN", "", {("inputs", "Q"): "7.624 kN"}),
        ("9,5 kN", "", {("inputs", "Q"): "7,6240 kN"}),
        ("9 kN", "decimal: comma", {("inputs", "Q"): "7,624 kN"}),
        ("= W", "parameters: {W: 9 kN}", {("parameters", "W"): "7.624 kN"}),
        ("1 kN", "load_cases: {rest: {}, lift: {Q: 9 kN}}", {("load_cases", "lift", "Q"): "7.624 kN"}),
        ("= 2 * W", "parameters: {W: 9 kN}", None),
        ("5..9 kN", "", None),
        ("9 +1/-2 kN", "", None),
        ("= W", "parameters: {W: 9 kN ± 5 %}", None),
    ],
)
def test_a_remedy_goes_where_the_input_is_written_and_spares_formulas_and_ranges(bench, load, rest, expected):
    assert load_remedy(bench, load, rest) == expected


@pytest.mark.parametrize(
    ("inputs", "tone", "key"),
    [
        ("a: 1 m\n  M_max: 1 kg", "error", '["inputs", "M_max"]'),
        ("a: 1 m\n  M_max: 1 N*m\n  μ: x", "error", '["inputs", "μ"]'),
        ("loads: [{a: 1 m}, {a: 2}]\n  M_max: 1 N*m", "error", '["group", "a", 1, "a"]'),
        ("a: 1 m", "needed", '["inputs", "M_max"]'),
        ("a: 1 m\n  M_max: 1 N*m\n  colour: red", "error", None),
    ],
)
def test_a_problem_is_put_at_its_field(bench, inputs, tone, key):
    assert [(each.tone, each.key) for each in bench(beam(inputs)).remarks() if each.tone != "warning"] == [(tone, key)]


def test_an_input_that_is_left_out_shows_the_tables_figure(bench):
    hook = bench(HOOK)
    # d3 = 12 − 1.226869 · 1.75 = 9.853 mm
    assert figures_of(hook.result(), hook.parts, ENGLISH)['["inputs", "d3"]'][:2] == ("9.853\xa0mm", "from the table")


def test_load_cases_mapped_from_a_file_are_left_to_the_text(bench):
    mapped = bench(HOOK + "load_cases:\n  file: loads.csv\n  columns: {Q: FZ}\n")
    grid = form_of(mapped.draft, mapped.parts, ENGLISH, {}).parts[0].blocks[-1]
    assert (grid.rows, grid.file.box.is_locked) == ([], True)
    with pytest.raises(Refusal, match="on the tab Text"):
        mapped.after(TypeInCell(LOAD_CASES, 0, "Q", "1"))


def test_the_projects_own_rule_sets_come_first_in_the_gallery(bench):
    subjects, problems = gallery(bench("").project, ENGLISH)
    assert [card.id for card in next(iter(subjects.values()))] == ["beam"]
    assert problems == ()


def test_a_changed_rule_set_under_a_lock_is_no_pass_on_either_page(bench, project):
    text = beam("a: 1 m\n  F: 1 kN\n  M_max: 2000 N*m")
    project.write("case.yaml", text)
    assert project.run("lock").code == 0
    project.write("rules/beam.yaml", BEAM.replace("<= M_max", "<= 2 * M_max"))
    changed = bench(text)
    assert verdict_of(changed.result(), changed.parts, ENGLISH).mark == "error"
    assert [case.mark for case in listed_cases(changed.project, ENGLISH, lambda *_: None)[0]] == ["error"]


def test_both_languages_have_every_word_that_the_pages_use():
    def blanks(code):
        words = {key: text for key, text in language_of(code).workbench.items() if not key.startswith("gist_")}
        return {key: {name for _, name, _, _ in string.Formatter().parse(text) if name} for key, text in words.items()}

    files = [path for path in Path(designcheck.workbench.__file__).parent.rglob("*.*") if path.suffix != ".pyc"]
    pattern = r'\bwords\.(?!get\b)(\w+)|(?:\bwords\[|workbench\[|declined\(\s*)"(\w+)"[\]),]'
    used = {a or b for path in files for a, b in re.findall(pattern, path.read_text(encoding="utf-8"))}
    assert len(used) > 50
    assert used - set(blanks("en")) == set()
    assert blanks("pl") == blanks("en")
