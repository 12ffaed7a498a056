"""results.csv, by both of its writers."""

import csv

import pytest

import designcheck
from designcheck.reporting import rows
from small_rules import write_rules

CASE = "rules: own\nload_cases: loads.csv"


@pytest.fixture(autouse=True, params=["csv", "polars"])
def either_writer(request, monkeypatch, project):
    monkeypatch.setattr(rows, "_WORTH_POLARS", -1 if request.param == "polars" else 10**9)
    checks = {"load": "a <= 8", "extra": {"require": "a <= 16", "when": "a > 2"}}
    write_rules(project, {"a": "min: 0"}, checks)


def written(project, result, lang="en"):
    designcheck.write(result, "results.csv", lang=lang)
    assert (project.folder / "results.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    with (project.folder / "results.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream, delimiter=";" if lang == "pl" else ","))


def test_every_row_with_its_utilisations_and_verdict(project):
    project.write("loads.csv", "name,a,node\nżuraw,2,N1\nhoist,10,N2\nblank,,N3\nlast,4,\n")
    assert written(project, project.check(CASE)) == [
        ["case", "part", "name", "node", "load", "extra", "utilisation", "status"],
        ["case.yaml", "main", "żuraw", "N1", "0.25", "", "0.25", "pass"],
        ["case.yaml", "main", "hoist", "N2", "1.25", "0.625", "1.25", "fail"],
        ["case.yaml", "main", "blank", "N3", "", "", "", "error"],
        ["case.yaml", "main", "last", "", "0.5", "0.25", "0.5", "pass"],
    ]


def test_polish_has_semicolons_and_decimal_commas(project):
    project.write("loads.csv", "a\n2\n")
    assert written(project, project.check(CASE), "pl")[1] == ["case.yaml", "main", "1", "0,25", "", "0,25", "pass"]


def test_figures_are_not_rounded_across_the_limit(project):
    project.write("loads.csv", "a\n8.0000001\n1e-9\n")
    _, over, tiny = written(project, project.check(CASE))
    assert (float(over[-2]), over[-1], float(tiny[-2])) == (8.0000001 / 8, "fail", 1e-9 / 8)


NAMES = {
    "=1+1": "'=1+1",
    "+cmd": "'+cmd",
    "-x": "'-x",
    "@SUM(A1)": "'@SUM(A1)",
    "＝1": "'＝1",
    "a;=1+1": "a;'=1+1",
    "a,=1+1": "a,'=1+1",
    "-12.5": "-12.5",
    "Fx-Fy": "Fx-Fy",
    'say "x", twice': 'say "x", twice',
}


@pytest.mark.parametrize("lang", ["en", "pl"])
def test_text_that_looks_like_a_formula_stays_text(project, lang):
    with (project.folder / "loads.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([["name", "a", "=note"], *([name, 1, name] for name in NAMES)])
    project.write("=case.yaml", CASE)
    header, *body = written(project, designcheck.check("=case.yaml"), lang)
    assert header[3] == "'=note"
    assert [row[:4] for row in body] == [["'=case.yaml", "main", safe, safe] for safe in NAMES.values()]


def test_cases_share_columns_and_no_heading_repeats(project):
    project.write("one.csv", "a,node,status\n1,N1,old\n")
    project.write("two.csv", "node,a\nN2,1\n")
    project.write("cases/1.yaml", "rules: own\nload_cases: ../one.csv")
    project.write("cases/2.yaml", "rules: own\nload_cases: ../two.csv")
    project.write("cases/3.yaml", "rules: own\ninputs: {a: 4}")
    project.write("cases/4.yaml", "rules: nowhere")
    (project.folder / ".git").mkdir()
    header, *body = written(project, designcheck.check("cases"))
    assert header == ["case", "part", "name", "node", "status_", "load", "extra", "utilisation", "status"]
    assert [[*row[2:5], row[-1]] for row in body] == [
        ["1", "N1", "old", "pass"],
        ["1", "N2", "", "pass"],
        ["", "", "", "pass"],
        ["", "", "", "error"],
    ]


@pytest.mark.parametrize(
    ("case", "options", "status"),
    [
        ("rules: bolt-axial\ninputs: {Q: 1 kN, thread: M12, k_r: 1 GPa, k_c: 1 kg}", {}, "error"),
        ("rules: bolt-axial\ninputs: {Q: 1 kN, thread: M12, k_r: 1 GPa, k_c: = 1 MPa / 0}", {}, "error"),
        ("rules: bolt-axial\ninputs: {Q: 1 kN, thread: M12, k_r: 1 GPa}\nfind: {k_c: {goal: min}}", {}, "error"),
        ("rules: bolt-axial\ninputs: {Q: 1 kN, thread: M12, k_r: 1 GPa, k_c: 1 GPa}", {"strict": True}, "fail"),
        (
            "rules: own\ninputs: {a: 9}\n"
            "waivers: [{check: load, reason: Tested, approved_by: Office, expires: 2999-01-01}]",
            {},
            "waived",
        ),
    ],
)
def test_a_part_that_does_not_pass_never_reads_as_all_passed(project, case, options, status):
    assert written(project, project.check(case, **options))[1][-1] == status
