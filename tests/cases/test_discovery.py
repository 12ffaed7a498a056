"""Which files of a folder are cases. One that is passed over by mistake can never fail."""

import pytest

import designcheck

HOOK = "rules: bolt-axial\ninputs: {Q: 7 kN, thread: M12, k_r: 140 MPa}\n"
PART = "{rules: bolt-axial, inputs: {Q: 70 kN}}"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("workflow.yml", "on: push\njobs: {check: {steps: []}}"),
        ("action.yml", "inputs: {path: {}}\nruns: {using: composite}"),
        ("lint.yaml", "rules: {line-length: disable}"),
        ("own.yaml", "id: own\nversion: 1.0.0\ninputs: {}\nchecks: {}"),
        ("shopping.yaml", "- bolts\n- nuts"),
        (".github/case.yaml", HOOK),
        ("notes.txt", "The rules: bolt-axial, with the inputs: Q and thread."),
    ],
)
def test_what_is_plainly_no_case_is_passed_over(project, name, text):
    project.write("hook.yaml", HOOK)
    project.write(name, text)
    result = designcheck.check(".")
    assert (result.status, [case.file for case in result.cases]) == ("pass", ["hook.yaml"])
    assert {problem.code for problem in result.problems} <= {"passed-over"}


def test_the_files_passed_over_are_counted_but_not_the_projects_rules(project):
    project.write("hook.yaml", HOOK)
    project.write("rules/own.yaml", "id: own\nversion: 1.0.0\ninputs: {}\nchecks: {}")
    assert designcheck.check(".").problems == ()
    project.write("a.yaml", "- bolts")
    project.write("b.yaml", "jobs: {}")
    (problem,) = designcheck.check(".").problems
    assert problem.severity == "note"
    assert problem.message == "2 YAML files are no cases, and were passed over: a.yaml and b.yaml."


@pytest.mark.parametrize(
    "text",
    [
        "",
        "title: Still to do",
        HOOK.replace("rules", "Rules"),
        HOOK.replace("rules", "rule").replace("inputs", "input"),
        HOOK.replace("rules: bolt-axial\n", ""),
        HOOK + "checks: {}",
        *("id: H-12\nversion: 2\n" + HOOK.replace("rules", key) for key in ("rule", "Rules", "reguly", "use")),
        "id: H-12\nversion: 2\nload_cases: loads.csv",
        f"id: H-12\nversion: 2\npart: {{hook: {PART}}}",
        HOOK.replace("rules", "rule") + "checks: {}",
        HOOK.replace("rules", "rule") + "stages: 2",
        "rules:bolt-axial",
        "rules: [",
        f"hook: {PART}",
        f"- {PART}",
        f"stages: 2\nparts: {{hook: {PART}}}",
        f"assembly: {{hook: {PART}}}",
        HOOK + "---\nQ: 70 kN",
    ],
)
def test_a_case_with_a_slip_is_an_error(project, text):
    project.write("hook.yaml", HOOK)
    project.write("deep/other.yml", text)
    result = designcheck.check(".")
    assert [case.file for case in result.cases if case.status == "error"] == ["deep/other.yml"]


def test_what_looks_searched_but_is_not_gets_a_warning(project):
    project.write("cases/hook.yaml", HOOK)
    project.write("cases/jack.yaml.txt", HOOK)
    project.write("elsewhere/jack.yaml", HOOK)
    (project.folder / "cases/linked").symlink_to("../elsewhere")
    (project.folder / "cases/loop").symlink_to(".")
    found = [(problem.severity, problem.file) for problem in designcheck.check("cases").problems]
    assert found == [("warning", "cases/linked"), ("warning", "cases/jack.yaml.txt")]


def test_a_file_is_checked_once_however_it_is_reached(project):
    project.write("cases/hook.yaml", HOOK)
    assert len(designcheck.check(["cases", ".", "cases/../cases/hook.yaml"]).cases) == 1


@pytest.mark.parametrize(("path", "code"), [("empty", "no-case"), ("hok.yaml", "no-file"), ("x" * 300, "unreadable")])
def test_a_path_without_a_case_is_an_error_beside_a_good_one(project, path, code):
    project.write("hook.yaml", HOOK)
    (project.folder / "empty").mkdir()
    result = designcheck.check(["hook.yaml", path])
    assert result.status == "error"
    assert [problem.code for problem in (*result.problems, *result.cases[-1].problems)] == [code]
