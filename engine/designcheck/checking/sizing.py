"""`find`: each unknown in turn, by search alone. No rule set has an inverse formula."""

from dataclasses import dataclass, field

import numpy as np

from designcheck.cases.inputs import undefined_for
from designcheck.cases.model import Unknown
from designcheck.checking.entries import entry
from designcheck.checking.linking import Rows
from designcheck.checking.result import Found
from designcheck.checking.searching import LARGEST, SMALLEST, Probe, grid, search
from designcheck.checking.trials import Trial, bounds_of, settle
from designcheck.formulas.columns import Column, Picks, Value
from designcheck.problems import Problem, error, listed, note, warning
from designcheck.rulesets.variables import Variable
from designcheck.units.figures import amount, rounded_towards

_PRECISION = 1e-10


@dataclass
class Sizes:
    found: dict[str, Found] = field(default_factory=dict)
    unsolved: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def find_sizes(unknowns: tuple[Unknown, ...], rows: Rows) -> Sizes:
    """Leaves the answers in `rows.found`, for the ordinary check that verifies them."""
    rules, sizes = rows.rules, Sizes()
    rows.found = {unknown.name: undefined_for(rules.inputs[unknown.name]) for unknown in unknowns}
    for number, unknown in enumerate(unknowns):
        first = next((batch.row(int(np.argmin(batch.bad))) for batch in rows if not batch.bad.all()), None)
        if first is None:
            break
        # An input that only some load cases give still has its default in the others.
        given = frozenset(
            name for name in first.given if name not in first.varying or name in first.tabled or name in first.formulas
        )
        needs = {
            name: rules.needs(check.formulas, given) for name, check in rules.checks.items() if not check.is_warning
        }
        later = {each.name for each in unknowns[number + 1 :]}
        checks = [rules.checks[name] for name, names in needs.items() if unknown.name in names and not later & names]
        if not checks:
            waiting = later & set().union(*(names for names in needs.values() if unknown.name in names))
            hint = (
                f"Its checks also need {listed(sorted(waiting))}: give that, or find it first."
                if waiting
                else "Remove it from find, or remove the inputs that take its place."
            )
            sizes.problems.append(error("find", f"No check decides {unknown.name}.", hint, unknown.place))
            continue
        axis = _Axis(unknown, rules.inputs[unknown.name])
        trial = Trial(rules, axis.variable, checks, [first])
        (answer,) = settle([trial], axis.solve, rows if rows.has_load_cases else None)
        rows.found = {**rows.found, unknown.name: axis.conclude(trial, answer, rows, sizes)}
    return sizes


@dataclass
class _Axis:
    """The candidates of one unknown, laid out so that the first to pass is the answer."""

    unknown: Unknown
    variable: Variable
    probe: Probe = field(init=False)

    @property
    def sign(self) -> int:
        return 1 if self.unknown.smallest else -1

    @property
    def ends(self) -> tuple[float, float]:
        (low, high), (start, stop) = bounds_of(self.variable), self.unknown.between or (-np.inf, np.inf)
        low, high = max(low, start), min(high, stop)
        return (low, high) if self.unknown.smallest else (-high, -low)

    def values(self, points: Column) -> Value:
        among, step = self.unknown.among, self.unknown.step
        if among is None:
            return points * self.sign * (step or 1) + 0.0
        index = np.asarray(points * self.sign, dtype=np.intp)
        return Picks(among.options, index) if isinstance(among, Picks) else np.array(among)[index]

    def solve(self, trial: Trial) -> Value | None:
        among, step, (low, high) = self.unknown.among, self.unknown.step, self.ends

        def tried(points: Column) -> Probe:
            return trial.probe(points, self.values(points))

        if among is not None:
            self.probe = tried(
                np.sort(np.arange(len(among.options if isinstance(among, Picks) else among)) * self.sign)
            )
        else:
            points = grid(np.ceil(low / step - 1e-9), np.floor(high / step + 1e-9), True) if step else grid(low, high)
            self.probe = search(tried, points, _PRECISION, whole=bool(step))
        if (first := self.probe.first) is None:
            return None
        answer = self.values(self.probe.points[first])
        return answer if among is not None or step else self._tidied(trial, answer)

    def _tidied(self, trial: Trial, limit: float) -> Column:
        """31 mm, not the 30.99999997 mm that forgiveness lets through; else eight digits on the safe side."""
        unit, upwards = self.variable.unit, self.unknown.smallest
        shown = unit.from_base(limit)
        near = np.array([unit.to_base(float(f"{shown:.8g}")), unit.to_base(rounded_towards(shown, upwards, 8)), limit])
        return near[np.argmax(trial.probe(near, near).passes & (near * self.sign >= self.ends[0]))]

    def conclude(self, trial: Trial, answer: Value | None, rows: Rows, sizes: Sizes) -> Value:
        name, goal, first = self.unknown.name, "smallest" if self.unknown.smallest else "largest", self.probe.first
        if not len(self.probe.points):
            sizes.problems.append(
                error(
                    "find",
                    f"No value of {name} lies in between, on a step and within its bounds.",
                    "Widen between.",
                    self.unknown.place,
                )
            )
            return undefined_for(self.variable)
        if answer is None or first is None:
            return self._nearest_miss(trial, sizes)
        governing = _failing(trial, self.probe, first)
        if self.unknown.among is None and not governing and self._is_unbounded(trial, first):
            message = (
                f"There is no {goal} {name}: every check passes however "
                f"{'small' if self.unknown.smallest else 'large'} it is."
            )
            sizes.problems.append(
                error(
                    "unbounded",
                    message,
                    "Check the goal and the loads, or give a range with between: [a, b].",
                    self.unknown.place,
                    name=name,
                )
            )
            return undefined_for(self.variable)
        shown = entry(answer, trial.rules.kinds[name], self.variable.unit)
        exact, closer = (None, None) if isinstance(answer, Picks) else self._exact(trial, answer, first, rows)
        if first == 0 and not closer:
            message = f"{name} = {shown} is the {goal} candidate; no check stands in the way of going further."
            sizes.problems.append(note("end-of-range", message, "", self.unknown.place, name=name))
        sizes.found[name] = Found(
            shown.value, shown.unit, "found", "min" if self.unknown.smallest else "max", exact, closer or governing
        )
        return answer

    def _is_unbounded(self, trial: Trial, first: int) -> bool:
        """Whether passing goes on to an end that is no value itself: infinity, or zero where that is excluded."""
        value, end = abs(float(self.values(self.probe.points[first]))), self.ends[0]
        if self.variable.integer or self.unknown.between:
            return first == 0 and not np.isfinite(end)
        if self.unknown.step and end == 0 and first == 1:
            tiny = np.array([SMALLEST * self.sign])
            return bool(trial.probe(tiny, tiny).passes[0])
        return (first == 0 and not np.isfinite(end)) or 0 < value <= 2 * SMALLEST or value >= LARGEST

    def _exact(self, trial: Trial, answer: Column, first: int, rows: Rows) -> tuple[float | None, str | None]:
        """The limit that the answer was rounded from, and the check that sets it."""
        unit = self.variable.unit
        if self.unknown.among is None and not self.unknown.step:
            return unit.from_base(answer), None
        before = float(self.values(self.probe.points[first - 1])) if first else self.ends[0] * self.sign
        between = (min(before, answer), max(before, answer))
        finer = _Axis(
            Unknown(self.unknown.name, self.unknown.smallest, self.unknown.place, between=between), self.variable
        )
        (limit,) = settle([trial], finer.solve, rows if rows.has_load_cases else None)
        if (
            limit is None
            or finer.probe.first is None
            or (not first and not _failing(trial, finer.probe, finer.probe.first))
        ):
            return None, None
        return unit.from_base(limit), _failing(trial, finer.probe, finer.probe.first)

    def _nearest_miss(self, trial: Trial, sizes: Sizes) -> Value:
        name, at = self.unknown.name, self.probe.nearest_miss
        value = self.values(self.probe.points[at])
        shown = str(value.only) if isinstance(value, Picks) else amount(value, self.variable.unit)
        # Where two checks pull apart, the second blocks the points that the first lets through.
        count, blocked = len(trial.checks), self.probe.blocked
        in_way = blocked[:count, at].copy()
        if (free := ~blocked[:count][in_way].any(axis=0)).any():
            in_way |= blocked[:count][:, free].all(axis=1) | blocked[count:-1][:, free].all(axis=1)
        names = [check.name for check, blocks in zip(trial.checks, in_way, strict=True) if blocks]
        sizes.unsolved.append(name)
        if names:
            message = (
                f"No {name} passes: {listed(names)} {'is' if len(names) == 1 else 'are'} in the way. "
                f"The nearest miss, {name} = {shown}, is shown."
            )
            sizes.problems.append(
                warning(
                    "no-size",
                    message,
                    "Widen the range, or change another input.",
                    self.unknown.place,
                    name=name,
                    checks=", ".join(names),
                )
            )
        return value


def _failing(trial: Trial, probe: Probe, first: int) -> str | None:
    """The check that fails just before the first point that passes, or before that where a guard skips a point."""
    failing = probe.blocked[: len(trial.checks), max(0, first - 2) : first]
    if not failing.any():
        return None
    last = failing[:, -1] if failing[:, -1].any() else failing[:, 0]
    return trial.checks[int(np.argmax(last))].name
