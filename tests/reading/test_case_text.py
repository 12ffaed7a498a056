"""A case as editors save it gives the same result as a clean one."""

import os
import subprocess
import sys

import pytest

import designcheck
from designcheck.reading.documents import parse_documents
from designcheck.reading.text import decode

TITLE = "Śruba oczkowa – dźwig żuraw"
CASE = f"title: {TITLE}\nrules: bolt-axial\ninputs:\n  Q: 7 kN\n  thread: M12\n  k_r: 140 MPa\n"
# 7000 N on a core of 12 - 1.226869 * 1.75 mm.
SIGMA = 91.8064
HOOK = "rules: bolt-axial\ninputs: {Q: %s kN, thread: M12, k_r: 140 MPa}\n"

SAVED = {
    **{name: CASE.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "UTF-16 BE with a mark": ("\ufeff" + CASE).encode("utf-16-be"),
    "two marks": ("\ufeff" + CASE).encode("utf-8-sig"),
    "CRLF": CASE.replace("\n", "\r\n").encode(),
    "CR": CASE.replace("\n", "\r").encode(),
    "CRLF converted twice": CASE.replace("\n", "\r\r\n").encode(),
    "no last line end": CASE.rstrip().encode(),
    "DOS end of file": CASE.encode() + b"\x1a",
    "non-breaking spaces": CASE.replace(" ", "\xa0").encode(),
    "trailing spaces and tabs": CASE.replace("\n", " \t\n").encode(),
    "tabs on idle lines": CASE.replace("  thread", "\t\n\t# remark\n  thread").encode(),
    "a tab after the colon": CASE.replace(": ", ":\t").encode(),
    "a space before the colon": CASE.replace("Q:", "Q :").encode(),
    "curly quotes": CASE.replace(TITLE, f"„{TITLE}”").replace("7 kN", "“7 kN”").replace("M12", "‘M12’").encode(),
    "straight quotes": CASE.replace("7 kN", "'7 kN'").replace("M12", '"M12"').encode(),
    "document marks": f"%YAML 1.2\n---\n{CASE}...\n---\n".encode(),
    "null": f"{CASE}waivers: null\nmeta: ~\n".encode(),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_the_same_result_however_it_is_saved(project, content):
    (case,) = project.check(content).cases
    assert (case.title, case.problems) == (TITLE, ())
    assert case.parts[0].values["sigma"].value == pytest.approx(SIGMA, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "encoding", "named"),
    [
        (TITLE, "cp1250", "Windows-1250"),
        ("Rolkę", "cp1250", "Windows-1250"),
        ("Śruba, obciążenie ściskające", "iso8859-2", "ISO 8859-2"),
        ("Śruba, obciążenie ściskające", "cp852", "DOS code page 852"),
        ("Śruba, obciążenie ściskające", "mac-latin2", "Macintosh Central European"),
        ("Größe: 140 N/mm², Ø10 mm", "cp1252", "Windows-1252"),
        ("W: 12 cm³", "cp1252", "Windows-1252"),
        ("Pièce à vérifier", "cp1252", "Windows-1252"),
        ("Грузовой крюк", "cp1251", "Windows-1251"),
    ],
)
def test_a_legacy_code_page_is_assumed_with_a_note(text, encoding, named):
    notes = []
    assert decode(text.encode(encoding), "case.yaml", notes) == text
    assert [(note.severity, note.facts["name"]) for note in notes] == [("note", named)]


@pytest.mark.parametrize(
    ("text", "root"),
    [
        ("a: [010, 1:30, no, 2.1e5, 8.80, 'null']", {"a": ["010", "1:30", "no", "2.1e5", "8.80", "null"]}),
        ("a: [0,70,140]", {"a": ["0", "70", "140"]}),
        ("a: [1.5,2.5]", {"a": ["1.5", "2.5"]}),
        ("a: [5 mm,7 mm]", {"a": ["5 mm", "7 mm"]}),
        ('a: ["0,5", "1,5"]', {"a": ["0,5", "1,5"]}),
        ("a:\n- 0,5\n- 1,5", {"a": ["0,5", "1,5"]}),
        ("a: ‘x’ if c else ‘y’", {"a": "‘x’ if c else ‘y’"}),
        ("a: &x {p: 1, q: 2}\nb: {q: 3, <<: *x}", {"a": {"p": "1", "q": "2"}, "b": {"p": "1", "q": "3"}}),
        ("b: {<<: [{p: 1}, {p: 2, q: 2}]}", {"b": {"p": "1", "q": "2"}}),
    ],
)
def test_values_stay_as_typed(text, root):
    (document,) = parse_documents(text, "case.yaml", [])
    assert (document.root, document.problems) == (root, ())


@pytest.mark.parametrize(
    "value",
    [
        "{Q: 6,5 kN}",
        "{w: 0,75}",
        "{w: 0, 75}",
        "{Q: 7,000,000 N}",
        "{Q: 1.000,5 N}",
        "{thread: M12x1,5}",
        "{formula: max(a, b, c), unit: mm}",
        "{title: Hook, left side}",
        "[0,5 mm, 70 mm]",
        "[0,5 mm,70 mm]",
        "[0,70]",
        "[0,5, 1]",
        "[1.000,5, 2]",
        "[1,000.5, 2]",
        "[1,000,000]",
        "[max(a, b), 2]",
    ],
)
def test_a_value_cut_at_a_comma_is_reported_once(value):
    (document,) = parse_documents(f"a: {value}", "case.yaml", [])
    assert [(problem.code, problem.line) for problem in document.problems] == [("comma", 1)]


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ("Q: 12.500 N\n  w: 0,75", "error"),
        ("Q: 12.500 N\n  w: 0.75", "pass"),
        ("Q: 12.500 N\n  w: 0,75\ndecimal: point", "pass"),
        ("Q: 12.500 N\n  w: 0,75\n  d3: 9.85 mm", "pass"),
        ("Q: 12.500,0 N\n  w: 0,75", "fail"),
        ("Q: 12,500 N\ndecimal: point", "fail"),
    ],
)
def test_a_point_among_decimal_commas_may_mark_thousands(project, inputs, status):
    assert project.check(f"rules: bolt-axial\ninputs:\n  thread: M12\n  k_r: 140 MPa\n  {inputs}").status == status


@pytest.mark.parametrize(
    ("top", "status"),
    [
        ("common: &bolt {thread: M12, k_r: 140 MPa}", "pass"),
        ("common:\n  small: &bolt {thread: M12, k_r: 140 MPa}", "pass"),
        ("common:\n  small: &bolt {thread: M12, k_r: 140 MPa}\n  hoist: {Q: 90 kN}", "error"),
        ("common: &bolt {thread: M12, k_r: 140 MPa}\nhoist: *bolt", "error"),
        ("load_case: &bolt {thread: M12, k_r: 140 MPa}", "error"),
    ],
)
def test_an_entry_of_ones_own_may_only_hold_anchors_that_are_used(project, top, status):
    assert project.check(f"{top}\nrules: bolt-axial\ninputs: {{<<: *bolt, Q: 7 kN}}").status == status


def test_each_document_is_a_case_and_a_broken_one_does_not_stop_the_others(project):
    result = project.check("---\n".join([HOOK % 7, "rules: [\n", HOOK % 70, HOOK % "x"]))
    assert [case.status for case in result.cases] == ["pass", "error", "fail", "error"]
    assert [case.problems[0].line for case in result.cases if case.status == "error"] == [4, 10]


def test_a_path_with_spaces_and_polish_letters(project):
    project.write("Żuraw nr 2/obciążenia/hak główny.csv", "Q [kN]\n70\n")
    path = project.write("Żuraw nr 2/śruba oczkowa.YML", HOOK % 7 + "load_cases: obciążenia\\hak główny.csv")
    (case,) = designcheck.check(path.parent).cases
    assert (case.file, case.status) == ("Żuraw nr 2/śruba oczkowa.YML", "fail")


def test_a_console_that_cannot_print_sigma(project):
    project.write("case.yaml", CASE.replace(TITLE, "Śruba σ") + "  τ: 1 MPa\n")
    command = [sys.executable, "-m", "designcheck", "check", "case.yaml"]
    run = subprocess.run(command, env={**os.environ, "PYTHONIOENCODING": "cp1252"}, capture_output=True)
    assert run.returncode == 2
    assert b"Sruba sigma" in run.stdout
    assert b"no input 'tau'" in run.stderr
