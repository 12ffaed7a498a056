"""For a failed check, the nearest value of each input in its `adjust` that alone makes it pass."""

from collections.abc import Mapping

import numpy as np

from designcheck.cases.unknowns import by_size
from designcheck.checking.entries import entry
from designcheck.checking.linking import Rows
from designcheck.checking.result import Remedy
from designcheck.checking.searching import SMALLEST, Probe, grid, search
from designcheck.checking.trials import Trial, bounds_of, settle
from designcheck.checking.verdicts import Verdicts
from designcheck.formulas.columns import Column, Picks, Value, any_undefined
from designcheck.rulesets.tables import Row
from designcheck.units.figures import DIGITS, rounded_towards

_PRECISION = 1e-5


def find_remedies(failed: Mapping[str, Verdicts], rows: Rows) -> dict[str, dict[str, Remedy]]:
    """`failed` has each failed check with its worst load case."""
    rules = rows.rules
    current: dict[int, Value] = {}
    per_row: list[Trial] = []
    for_all: list[Trial] = []
    for name, worked in failed.items():
        used = worked.calculation.traced(worked.reads[name])
        for variable in (rules.inputs[each] for each in rules.checks[name].adjust if each in used):
            if (value := _single(worked.calculation.value(variable.name))) is not None:
                trial = Trial(rules, variable, [rules.checks[name]], [worked.batch], must_apply=True)
                current[id(trial)] = value
                # A load that differs from row to row is limited for the worst row; a size has to serve them all.
                (per_row if variable.name in worked.batch.varying else for_all).append(trial)

    def solve(trial: Trial) -> Value | None:
        now = current[id(trial)]
        return _nearest_option(trial, now) if isinstance(now, Picks) else _nearest_number(trial, float(now))

    answers = [*settle(per_row, solve, None), *settle(for_all, solve, rows if rows.has_load_cases else None)]
    found: dict[tuple[str, str], Remedy] = {}
    for trial, answer in zip([*per_row, *for_all], answers, strict=True):
        if answer is not None:
            shown = entry(answer, rules.kinds[trial.variable.name], trial.variable.unit)
            relation = "=" if not trial.variable.is_number else ">=" if answer > current[id(trial)] else "<="
            found[trial.checks[0].name, trial.variable.name] = Remedy(shown.value, shown.unit, None, relation)  # type: ignore[arg-type]
    return {
        name: {each: found[name, each] for each in rules.checks[name].adjust if (name, each) in found}
        for name in failed
    }


def _single(value: Value) -> Value | None:
    """The value, unless it is a list whose items differ."""
    if any_undefined(value):
        return None
    return value if isinstance(value, Picks) else np.ravel(value)[0] if (value == np.ravel(value)[0]).all() else None


def _nearest_option(trial: Trial, now: Picks) -> Value | None:
    chosen = now.only
    if isinstance(chosen, Row):
        table = chosen.table
        # Only within the series that it comes from: a metric bolt is not mended with a trapezoidal thread.
        series = [keys for keys in table.series.values() if any(map(chosen.answers_to, keys))] or (
            [] if table.series else [tuple(table.rows)]
        )
        options = by_size([table.row(key) for key in series[0]]) if series and (table.sized_by or table.series) else ()
    else:
        options = tuple(trial.variable.choices)
    if chosen not in options:
        return None
    index = np.arange(len(options))
    passing = index[trial.probe(index, Picks(options, index)).passes]
    return (
        Picks(options, int(passing[np.argmin(abs(passing - options.index(chosen) - 0.25))])) if len(passing) else None
    )


def _nearest_number(trial: Trial, now: float) -> Value | None:
    if trial.variable.boolean:
        other = np.array([not now])
        return other[0] if trial.probe(other, other).passes[0] else None
    low, high = bounds_of(trial.variable)
    limits = [limit for sign, end in ((1, high), (-1, -low)) if (limit := _limit(trial, now, sign, end)) is not None]
    if not limits:
        return None
    limit = min(limits, key=lambda each: abs(each - now))
    if trial.variable.integer:
        return np.float64(limit)
    unit, upwards = trial.variable.unit, limit > now
    shown = unit.from_base(limit)
    # The limit may itself be a round number, which the search has only come near to.
    rounded = [
        rounded_towards(shown, not upwards),
        *(rounded_towards(shown, upwards, digits) for digits in (DIGITS, 6, 12)),
    ]
    near = np.array([unit.to_base(number) for number in rounded])
    passes = trial.probe(near, near).passes
    return near[np.argmax(passes)] if passes.any() else None


def _limit(trial: Trial, now: float, sign: int, end: float) -> float | None:
    def tried(points: Column) -> Probe:
        return trial.probe(points, points * sign + 0.0)

    whole = trial.variable.integer
    probe = search(tried, grid(now * sign, np.floor(end) if whole else end, whole), _PRECISION, whole)
    limit = None if probe.first is None else float(probe.points[probe.first]) * sign + 0.0
    return None if limit is None or 0 < abs(limit) <= 2 * SMALLEST else limit
