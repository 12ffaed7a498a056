"""`evaluate`: columns in, columns out."""

import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

from designcheck import Refusal, evaluate
from small_rules import write_rules

UNITS = pint.UnitRegistry()
HOOK = {"thread": "M12", "k_r": "140 MPa"}
CORE = np.pi / 4 * (12 - 1.226869 * 1.75) ** 2
LOADS = np.array([2.0, 8.5, 7.0])
hook = partial(evaluate, "bolt-axial", inputs=HOOK)


@pytest.mark.parametrize(
    "columns",
    [
        {"Q [kN]": LOADS},
        {"Q (N)": [2000, 8500, 7000]},
        {"Q": ["2 kN", "8500 N", "7,0 kN"]},
        {"Q": LOADS * UNITS.kN},
        {"Q": [2 * UNITS.kN, 8500 * UNITS.N, 7 * UNITS.kN]},
        {"Q": (LOADS * UNITS.kN).to("lbf")},
        {"Q [kN]": LOADS.astype(np.float32), "thread": "M12"},
        pd.DataFrame({"Q [kN]": LOADS, "name": list("abc")}, index=[9, 3, 5]),
        pd.DataFrame({"Q [kN]": pd.array(LOADS, dtype="Float64"), "thread": pd.Categorical(["M12"] * 3)}),
        pl.DataFrame({"Q [kN]": LOADS, "thread": ["M12"] * 3}),
        pl.DataFrame({"Q [N]": [2000, 8500, 7000], "thread": pl.Series(["M12"] * 3, dtype=pl.Categorical)}),
    ],
)
@pytest.mark.filterwarnings("ignore:This thread is not used")
def test_columns_of_every_kind(project, columns):
    answer = hook(columns, values=["σ"])
    assert list(answer) == ["status", "utilisation", "tension utilisation", "compression utilisation", "sigma [MPa]"]
    assert list(answer["status"]) == ["pass", "fail", "pass"]
    assert answer["sigma [MPa]"] == pytest.approx(LOADS * 1000 / CORE)
    assert answer["utilisation"] == pytest.approx(LOADS * 1000 / CORE / 105)
    assert np.isnan(answer["compression utilisation"]).all()


@pytest.mark.parametrize(
    "columns",
    [
        *({"Q [kN]": [1.0, bad]} for bad in (np.nan, np.inf, None, -1, "", "many", "1 kg", True, 1e308)),
        {"Q [kN]": np.ma.array([1.0, 1.0], mask=[False, True])},
        {"Q [kN]": [1, 1], "thread": ["M12", None]},
        {"Q [kN]": [1, 1], "k_c [MPa]": [1, -1]},
        pd.DataFrame({"Q [kN]": pd.array([1, None], dtype="Int64")}),
        pl.DataFrame({"Q [kN]": [1, None]}),
    ],
)
@pytest.mark.filterwarnings("ignore:This thread is not used")
def test_a_bad_row_is_an_error_with_no_figures(project, columns):
    answer = hook(columns, values="sigma")
    assert list(answer.pop("status")) == ["pass", "error"]
    assert all(np.isnan(column[1]) for column in answer.values())


@pytest.mark.parametrize(
    ("columns", "options", "cause"),
    [
        ({"Q": [1.0]}, {}, "has no unit"),
        ({"Q [kg]": [1.0]}, {}, "force"),
        ({"Q": np.ones(2) * UNITS.kg}, {}, "force"),
        ({"Q [kN]": [1], "workmanshp": ["rough"]}, {}, "workmanship"),
        ({"Q [kN]": [1, 2], "w": [1]}, {}, "differ in length"),
        ({"Q [kN]": np.ones((2, 2))}, {}, "several axes"),
        ({"w": [1, 0.5]}, {}, "Q"),
        ({}, {}, "column"),
        ({"Q": "7 kN"}, {}, "column"),
        ([1, 2], {}, "data frame"),
        (pd.DataFrame([[1, 99]], columns=["Q [kN]", "Q [kN]"]), {}, "Q"),
        ({"Q [kN]": [1]}, {"values": ["sigmaa"]}, "Did you mean sigma?"),
        ({"Q [kN]": [1]}, {"inputs": HOOK | {"w": 7}}, "at most 1"),
        ({"Q [kN]": [1]}, {"inputs": HOOK | {"ww": 1}}, "no input 'ww'"),
    ],
)
def test_the_callers_slips_are_refused(project, columns, options, cause):
    with pytest.raises(Refusal) as refusal:
        hook(columns, **options)
    assert cause in str(refusal.value)
    assert pickle.loads(pickle.dumps(refusal.value)).problems == refusal.value.problems


def test_a_utilisation_below_one_never_stands_beside_a_failure_or_an_error(project):
    write_rules(project, {"a": "", "b": ""}, {"ratio": "a <= 10", "other": "1 <= 1 / b"})
    answer = evaluate("own", {"a": [1, 1, 1], "b": [0.5, -1, 0]})
    assert list(answer["status"]) == ["pass", "fail", "error"]
    assert answer["utilisation"] == pytest.approx([0.5, np.nan, np.nan], nan_ok=True)


def test_no_rows_give_no_rows_and_the_input_is_left_alone(project):
    assert [len(column) for column in hook({"Q [kN]": np.array([])}).values()] == [0] * 4
    loads = np.array([1.0, -1.0])
    hook({"Q [N]": loads})
    assert list(loads) == [1, -1]


def test_a_changed_rule_file_is_seen_by_the_next_call(project):
    for limit, status in [(2, "pass"), (0, "fail")]:
        write_rules(project, {"a": ""}, {"only": f"a <= {limit}"})
        assert evaluate("own", {"a": [1]})["status"][0] == status


def test_partitions_in_other_processes_give_what_the_whole_gives(project):
    loads = np.random.default_rng(1).uniform(-1, 12, 1000)
    with ProcessPoolExecutor(1, mp_context=multiprocessing.get_context("spawn")) as pool:
        pieces = list(pool.map(hook, [{"Q [kN]": piece} for piece in np.split(loads, [1, 400])]))
    for heading, column in hook({"Q [kN]": loads}).items():
        np.testing.assert_array_equal(np.concatenate([piece[heading] for piece in pieces]), column)


@pytest.mark.parametrize("cell", ["5..9", "7 ± 20 %"])
def test_a_range_in_a_cell_is_not_checked_at_its_nominal(cell):
    with pytest.raises(Refusal, match="has a range in it"):
        hook({"Q [kN]": ["2", cell]})


def test_a_load_cannot_hide_in_the_index():
    frame = pd.DataFrame({"F_n [kN]": [900.0], "F_l [kN]": [1.0], "name": ["lift"]})
    weld = partial(evaluate, "en1993-weld", inputs={"steel": "S235", "l": "180 mm", "L_j": "0 mm", "a": "4 mm"})
    with pytest.raises(Refusal, match="reset_index"):
        weld(frame.set_index("F_n [kN]"))
    assert weld(frame.set_index("name"))["status"].tolist() == ["fail"]


def test_an_input_that_a_column_replaces():
    with pytest.warns(UserWarning, match="This Q is not used"):
        evaluate("bolt-axial", {"Q [kN]": LOADS}, inputs=HOOK | {"Q": "90 kN"})
