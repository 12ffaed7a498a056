"""Slips of a newcomer that would turn a failing design into a passing one, or hide their own cause."""

import pytest

HOOK = "rules: bolt-axial\ninputs: {thread: M12, material: St5, Q: %s}\n"


def codes(result):
    return [problem.code for problem in result.cases[0].problems]


@pytest.mark.parametrize(
    ("heading", "cell", "meant"), [("Gwint", "M8", "thread"), ("Zmienność obciążenia", "tętniące", "loading")]
)
def test_a_column_headed_with_an_inputs_title_is_not_just_carried(project, heading, cell, meant):
    project.write("loads.csv", f"nazwa;Q [kN];{heading}\na;7;{cell}\n")
    result = project.check("rules: bolt-axial\ninputs: {thread: M12, material: St5}\nload_cases: loads.csv")
    assert (result.status, f"Did you mean {meant}?" in result.cases[0].problems[0].hint) == ("error", True)


@pytest.mark.parametrize(
    ("case", "expected"),
    [(HOOK % "12.000 N", ["thousands"]), (HOOK % "12.000 N" + "decimal: point", []), (HOOK % "7.125 kN", [])],
)
def test_a_point_that_may_mark_thousands_of_newtons_is_warned_of(project, case, expected):
    assert codes(project.check(case)) == expected


@pytest.mark.parametrize(
    ("formula", "unit", "warned"),
    [
        ("N / (2 * pi * n) * (1 rad)", "N*m", True),
        ("9550 * N / n * (1 rad)", "N*m", True),
        ("pi * d * n / 60 / (1 rev)", "m/s", True),
        ("N / n * (1 rad)", "N*m", False),
        ("pi * d * n / (1 rev)", "m/s", False),
    ],
)
def test_lint_sees_revolutions_converted_twice(project, formula, unit, warned):
    project.write(
        "rules/own.yaml",
        "id: own\nversion: 1.0.0\ninputs: {N: {unit: kW}, n: {unit: obr/min}, d: {unit: mm}}\n"
        f"values: {{v: {{formula: {formula}, unit: {unit}}}}}\nchecks: {{only: {{require: v > 0}}}}",
    )
    assert ("convert a speed of rotation by hand" in project.run("lint").err) == warned


def test_another_steel_is_not_offered_for_one_that_the_table_lacks(project):
    (problem,) = project.check((HOOK % "7 kN").replace("St5", "S460")).cases[0].problems
    assert ("Did you mean" in problem.hint, "give the figures themselves" in problem.hint) == (False, True)


@pytest.mark.parametrize(("load", "expected"), [("", ["missing-input"]), (", F: 7 kg", ["dimension"])])
def test_find_adds_no_error_of_its_trial_size_to_that_of_an_input(project, load, expected):
    project.write(
        "rules/own.yaml",
        "id: own\nversion: 1.0.0\ninputs: {F: {unit: N}, l: {unit: mm, above: 0}}\n"
        "values: {l_0: {formula: l - 10 mm, unit: mm, above: 0}}\nchecks: {only: {require: F / l_0 <= 1 N / (1 mm)}}",
    )
    assert (
        codes(project.check(f"rules: own\ninputs: {{{load[2:]}}}\nfind: {{l: {{goal: min, step: 5 mm}}}}")) == expected
    )


def test_a_thread_given_by_the_numbers_that_are_used_needs_no_others(project):
    # 28 kN over 76.25 mm² is 367.2 MPa.
    inputs = "F: 10 kN, n: 4, Q_w: 28 kN, P: 1.75 mm, d2: 10.863 mm, d3: 9.853 mm, alpha_r: 30 deg, R_e: 900 MPa"
    part = project.part(f"rules: bolt-friction\ninputs: {{{inputs}, x: 1.5, mu_g: 0.14}}")
    assert (part.status, part.values["sigma"].value) == ("pass", pytest.approx(367.2, abs=0.05))


HEAVY = "inputs: {Q: 90 kN, thread: M12, material: E295}\n"
LIGHT = "rules: bolt-axial@1\n" + HEAVY.replace("90", "5")


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("two.yaml", f"{LIGHT}---\nchecks: bolt-axial@1\n{HEAVY}", "'checks' means nothing here"),
        ("heavy.yaml", f"extends: light.yaml\n{HEAVY}", "'extends' means nothing here"),
        ("anchors.yaml", LIGHT + "loads:\n  lift: &heavy {Q: 90 kN}\n  lower: *heavy\n", "'loads' means nothing here"),
        *(
            (name, f"rules: bolt-axial@1\n{HEAVY}", "rename it to a.yaml")
            for name in ("a", "a.txt", "a.yalm", "a.yaml (1)")
        ),
    ],
)
def test_a_folder_with_an_overloaded_hook_in_it_does_not_pass_unseen(project, name, text, words):
    project.write("cases/light.yaml", LIGHT)
    project.write("cases/notes.txt", "The rules: none yet.\n")
    assert project.run("check", "cases", "--strict").code == 0
    project.write(f"cases/{name}", text)
    run = project.run("check", "cases", "--strict")
    assert run.code and words in run.err


def test_init_names_the_cases_that_its_job_would_not_check(project):
    project.write("designs/hook.yaml", LIGHT)
    assert "Move these cases into it: designs/hook.yaml" in project.run("init").out


def test_a_new_warning_shows_in_the_index_and_in_diff(project):
    project.write("a.yaml", LIGHT)
    project.write("b.yaml", LIGHT)
    project.run("check", ".", "-o", "old.json", "-o", "old.md")
    project.write("b.yaml", LIGHT + "parameters: {spare: 1}\n")
    project.run("check", ".", "-o", "new.json", "-o", "new.md")
    rows = [
        next(line for line in (project.folder / name).read_text(encoding="utf-8").splitlines() if "b.yaml" in line)
        for name in ("old.md", "new.md")
    ]
    assert ["Warn" in row for row in rows] == [False, True]
    assert "b.yaml: warning unused-parameter: added" in project.run("diff", "old.json", "new.json").out
