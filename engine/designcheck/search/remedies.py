"""For a failed check, the nearest value of each input in its `adjust` that alone makes it pass."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from designcheck.cases.find_section import by_size
from designcheck.formulas.columns import (
    Column,
    Option,
    Picks,
    Value,
    any_undefined,
    as_column,
    is_list,
    number_column,
    number_in,
    numbers_in,
)
from designcheck.formulas.tree import Formula, Quantity
from designcheck.judging.display_values import entry
from designcheck.judging.rows import Rows
from designcheck.judging.verdicts import PASS, SKIPPED, Outcome, Verdicts
from designcheck.problems import NOWHERE
from designcheck.results.model import Remedy
from designcheck.rulesets.figures import Bound
from designcheck.rulesets.tables import Row
from designcheck.rulesets.variables import Variable
from designcheck.rulesets.wording import Wording
from designcheck.search.axes import Ranged
from designcheck.search.candidates import Trial, bounds_of, settle
from designcheck.search.scan import BOUNDLESS, NEXT_TO_NOTHING
from designcheck.units.figures import DIGITS, rounded_towards
from designcheck.units.spellings import PURE

# Enough for the four digits that are shown.
_PRECISION = 1e-5
_ABOVE_ZERO = Bound("above", Formula(Quantity(0.0, PURE), NOWHERE), Wording())
# A size so many times the present one, or so small a part of it, mends nothing: the design needs another change.
_FARTHEST = 100_000


def find_remedies(failed: Mapping[str, Verdicts], rows: Rows) -> dict[str, dict[str, Remedy]]:
    """Returns the remedies by check and by input. `failed` has each failed check with its worst load case."""
    trials = [trial for name, worked in failed.items() for trial in _trials(name, worked)]

    def present(trial: Trial) -> Value:
        if trial.scaled is not None:
            return number_column(1)
        return _first_item(failed[trial.checks[0].name].calculation.value(trial.variable.name))

    def solve(trial: Trial) -> Value | None:
        now = present(trial)
        if isinstance(now, Picks):
            return _nearest_option(trial, now.only)
        return _other_truth(trial, now) if trial.variable.boolean else _nearest_number(trial, float(now))

    def in_own_row(trial: Trial) -> Value | None:
        return settle([trial], solve, trial.rows if trial.rows[0].ranges else None)[0]

    # A load that differs from row to row is limited for the worst row; a size has to serve them all.
    shared = [trial for trial in trials if trial.variable.name not in rows.varying]
    settled = dict(zip(map(id, shared), settle(shared, solve, None if rows.is_one_point else rows), strict=True))
    remedies: dict[str, dict[str, Remedy]] = {name: {} for name in failed}
    for trial in trials:
        if (answer := settled[id(trial)] if id(trial) in settled else in_own_row(trial)) is not None:
            remedies[trial.checks[0].name][trial.variable.name] = _remedy(trial, answer, present(trial))
    return remedies


def _trials(name: str, worked: Verdicts) -> Iterator[Trial]:
    calculation = worked.calculation
    rules, used = calculation.rules, worked.needed_by(name)
    evaded = partial(_evaded, had_ratio=not any_undefined(worked.utilisation(name)))
    for adjusted in dict.fromkeys(rules.checks[name].adjust):
        variable, now = rules.inputs[adjusted], calculation.value(adjusted)
        if adjusted not in used or any_undefined(now):
            continue
        if is_list(now) and adjusted in worked.batch.ranges_followed:
            continue  # One value, or one factor, says nothing of items that each have a range.
        if _has_equal_items(now):
            yield Trial(rules, variable, [rules.checks[name]], evaded).on(worked.batch)
        elif calculation.is_partly_given(adjusted):
            continue  # A factor would also have to scale the items that are left to the default.
        elif variable.is_number and not (variable.integer or variable.unit.offset):
            factor = Variable(adjusted, variable.title, variable.place, bounds=(_ABOVE_ZERO,))
            yield Trial(rules, factor, [rules.checks[name]], evaded, scaled=numbers_in(now)).on(worked.batch)


def _evaded(outcome: Outcome, had_ratio: bool) -> Column:
    """Returns where a check has stopped failing without being met.

    A check is not met by ceasing to apply, nor by a stress that has gone through infinity and turned negative.
    """
    skipped: Column = outcome.status == SKIPPED
    if not had_ratio or len(outcome.links) != 1:
        return skipped
    return as_column(skipped | ((outcome.status == PASS) & np.isnan(outcome.utilisation)))


def _has_equal_items(value: Value) -> bool:
    if isinstance(value, Picks):
        return len({value.options[index] for index in np.ravel(value.index)}) == 1
    return bool((value == _first_item(value)).all())


def _first_item(value: Value) -> Value:
    return Picks((value.only,)) if isinstance(value, Picks) else as_column(np.ravel(value)[0])


def _remedy(trial: Trial, answer: Value, now: Value) -> Remedy:
    if trial.scaled is not None:
        return Remedy(number_in(answer), relation=_direction(answer, now), is_factor=True)
    shown = entry(answer, trial.rules.kinds[trial.variable.name], trial.variable.unit)
    if not trial.variable.is_number:
        return Remedy(shown.value, shown.unit, relation="=")
    return Remedy(shown.value, shown.unit, relation=_direction(answer, now))


def _direction(answer: Value, now: Value) -> Literal[">=", "<="]:
    return ">=" if number_in(answer) > number_in(now) else "<="


def _other_truth(trial: Trial, now: Value) -> Value | None:
    other = np.array([not now])
    return other[0] if trial.passing(other)[0] else None


def _nearest_option(trial: Trial, now: Option) -> Value | None:
    options: list[Option] = _rows_like(now) if isinstance(now, Row) else [*trial.variable.choices]
    ordered = by_size(options if now in options else [*options, now])
    index = np.array([number for number, option in enumerate(ordered) if option != now], dtype=np.intp)
    passing = index[trial.passing(Picks(ordered, index))] if len(index) else index
    if not len(passing):
        return None
    # Of two that are equally near, the larger.
    nearest = int(passing[np.argmin(abs(passing - ordered.index(now) - 0.25))])
    if isinstance(now, Row) and isinstance(row := ordered[nearest], Row):
        # A left-hand thread stays one.
        suffix = next((each for each in now.table.suffixes if now.name.endswith(each)), "")
        return Picks((replace(row, name=row.name + suffix),))
    return Picks(ordered, as_column(np.intp(nearest)))


def _rows_like(row: Row) -> list[Option]:
    """Returns the rows that could stand in for this one: a metric bolt is not mended with a trapezoidal thread."""
    table = row.table
    for keys in table.series.values():
        if any(map(row.answers_to, keys)):
            return list(map(table.row, keys))
    if not table.sized_by:
        return []
    if not table.series:
        return list(map(table.row, table.rows))
    # Off every series, a designation tells its kind by its letters: all of them, or else the first word.
    for words in (None, 1):
        for keys in (*table.series.values(), tuple(table.rows)):
            if alike := [key for key in keys if _letters(key)[:words] == _letters(row.key)[:words]]:
                return list(map(table.row, alike))
    return []


def _letters(designation: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", designation.casefold())


def _nearest_number(trial: Trial, now: float) -> Value | None:
    unit, step = trial.variable.unit, 1.0 if trial.variable.integer else None
    low, high = _search_range(trial.variable, now)
    axes = [Ranged(unit, now, high, True, step), Ranged(unit, low, now, False, step)]
    if "==" not in trial.checks[0].signs:
        axes = [replace(axis, precision=_PRECISION) for axis in axes]
    limits = [limit for axis in axes if (limit := _limit(trial, axis)) is not None]
    if not limits:
        return None
    limit = min(limits, key=lambda each: abs(each - now))
    if now and limit and not unit.offset and not 1 / _FARTHEST <= abs(limit / now) <= _FARTHEST:
        return None
    return number_column(limit) if step else _rounded(trial, limit, upwards=limit > now)


def _search_range(variable: Variable, now: float) -> tuple[float, float]:
    """Returns the range in which to seek a remedy.

    A signed load that is zero unless given is not to be added, or turned round, to cancel another.
    """
    if variable.defaults_to_zero and not variable.bounds:
        return -np.inf if now < 0 else 0.0, np.inf if now > 0 else 0.0
    return bounds_of(variable)


def _limit(trial: Trial, axis: Ranged) -> float | None:
    probe = axis.explore(trial)
    if probe.first is None:
        return None
    point = probe.points[probe.first]
    return float(axis.value_at(point)) if point == 0 or NEXT_TO_NOTHING < abs(point) < BOUNDLESS else None


def _rounded(trial: Trial, limit: float, upwards: bool) -> Value | None:
    unit = trial.variable.unit
    shown = unit.from_base(limit)
    # The limit may itself be a round number, which the search has only come near to. A narrow window takes more digits.
    figures = [rounded_towards(shown, not upwards), *(rounded_towards(shown, upwards, n) for n in (DIGITS, 6, 9, 12))]
    near = np.array([unit.to_base(number) for number in figures])
    near = near[trial.passing(near)]
    return near[0] if len(near) else None
