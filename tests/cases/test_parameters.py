import pytest

from small_rules import codes, said

HOOK = "parameters: {%s}\nrules: bolt-axial\ninputs:\n  Q: %s\n  thread: %s\n  k_r: 140 MPa"


@pytest.mark.parametrize(
    ("parameters", "formula", "kilonewtons"),
    [
        ("W: 7000 N", "= W", 7),
        ("W: 7 kN", "=W/2", 3.5),
        ("m: 500 kg, g: 9.81 m/s^2", "= m * g", 4.905),
        ("W: = 2 * V, V: = U + 1 kN, U: 1 kN", "= W", 4),
        ("ψ: 1.25, W: 4 kN", "= psi · W", 5),
        ("share: 25 %, W: 4 kN", "= share * W", 1),
        ("loads: [1 kN, 2500 N]", "= sum(loads)", 3.5),
        ("loads: {values: [1, 3], unit: kN}", "= max(2 * loads)", 6),
        ("shock: true", "= 2 kN if shock else 1 kN", 2),
        ("duty: heavy", '= 2 kN if duty == "heavy" else 1 kN', 2),
        ("α: 60 deg", "= 4 kN * cos(α)", 2),
    ],
)
def test_formulas_over_parameters(project, parameters, formula, kilonewtons):
    result = project.check(HOOK % (parameters, formula, "M12"))
    assert codes(result) == []
    assert result.cases[0].parts[0].inputs["Q"].value == pytest.approx(kilonewtons)


@pytest.mark.parametrize(
    ("parameters", "formula", "cause"),
    [
        ("W: 7 kN", "= V", "'V' is neither a parameter nor a part"),
        ("W: 7 kg", "= W", "force"),
        ("W: 7 kg", "= 2 * W", "force"),
        ("W: 7", "= W", "unit"),
        ("W: 7", "= 2 * W", "force"),
        ("W: 7 kN", "= W + 1 mm", "length"),
        ("W: 7 kN", "= -W", "at least 0"),
        ("W: 7 kN, n: 0", "= W / n", "undefined"),
        ("W: = 1 kN / n, n: 0", "= 0 * W", "W has no value"),
        ("W: = V, V: = W", "= W", "cycle"),
        ("W: '7,000 N'", "= 2 * W", "7,000"),
        ("W: ''", "= 2 * W", "no value"),
        ("W: [1 kN, 2 kN]", "= 2 * W", "gives a list"),
        ("W: [1 kN, 2 kN], k: [1, 2, 3]", "= sum(k * W)", "differ in length"),
        ("W: [1 kN, 2 mm]", "= sum(W)", "length"),
        ("main: 7 kN", "= main", "already the name"),
        ("W: 7 kN", "= W.real", "W"),
        ("W: 7 kN", "=", "formula"),
    ],
)
def test_a_formula_that_cannot_be_worked_out_is_an_error(project, parameters, formula, cause):
    result = project.check(HOOK % (parameters, formula, "M12"))
    assert result.cases[0].parts[0].checks["tension"].status == "error"
    assert cause in said(result)


@pytest.mark.parametrize(
    ("parameters", "formula", "outcome"),
    [
        ("size: M16", "= size", "M16"),
        ("size: 3/4-10 UNC", "= size", "3/4-10 UNC"),
        ("big: true", '= "M20" if big else "M8"', "M20"),
        ("big: true, size: N16", '= size if big else "M8"', None),
    ],
)
def test_a_parameter_may_name_a_row(project, parameters, formula, outcome):
    result = project.check(HOOK % (parameters, "1 kN", formula))
    thread = result.cases[0].parts[0].inputs.get("thread")
    assert (result.status, thread and thread.value) == ("pass" if outcome else "error", outcome)
    assert outcome or "the formula gives 'N16'" in said(result)


def test_a_parameter_that_nothing_uses_is_warned_of(project):
    result = project.check(HOOK % ("W: 70 kN", "7 kN", "M12"))
    assert (result.status, codes(result)) == ("pass", ["unused-parameter"])


def test_a_long_chain_of_parameters(project):
    chain = ", ".join(f"p{n}: = p{n - 1} + 1 N" for n in range(1, 1500))
    assert project.part(HOOK % (f"p0: 1 N, {chain}", "= p1499", "M12")).inputs["Q"].value == 1.5
