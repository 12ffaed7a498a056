"""`find`: each unknown in turn, by search alone. No rule set has an inverse formula."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Literal

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.inputs import undefined_for
from designcheck.cases.model import Part, Unknown
from designcheck.formulas.columns import Picks, Value, any_undefined, number_in
from designcheck.frozen import frozen
from designcheck.judging.dependence import Dependence
from designcheck.judging.display_values import Entry, entry
from designcheck.judging.rows import Rows
from designcheck.judging.verdicts import Policy, judge
from designcheck.judging.why_undefined import Inquiry
from designcheck.phrasing import listed
from designcheck.problems import Refusal, note, refuse, warning
from designcheck.results.model import Found
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check
from designcheck.search.axes import Listed, Ranged
from designcheck.search.candidates import Trial, bounds_of
from designcheck.search.sizes import Sizes
from designcheck.search.solutions import Solution, solve

# So many rows are tried for one that the unknown can help, before the first is taken to speak for all.
_STARTS = 20


def find_sizes(part: Part, without_sizes: Rows) -> Sizes:
    """Returns the answers, which an ordinary check of the part then verifies."""
    rules, unknowns = without_sizes.rules, part.unknowns
    sizes = Sizes({unknown.name: undefined_for(rules.inputs[unknown.name]) for unknown in unknowns})
    for number, unknown in enumerate(unknowns if part.understood else ()):
        rows = without_sizes.with_found(sizes.values)
        starts = list(islice(_sound_rows(rows), _STARTS))
        if not starts:
            break
        try:
            checks = _deciding_checks(unknown, unknowns[number + 1 :], rows, starts[0])
            trial = Trial(rules, rules.inputs[unknown.name], checks)
            sizes.values[unknown.name] = _Sizing(unknown, rows, trial, sizes).run(starts)
        except _NoAnswer as refusal:
            sizes.problems += refusal.problems
    return sizes


class _NoAnswer(Refusal):
    """A refusal about the unknown, as against one from the table of load cases."""


def _no_answer(unknown: Unknown, code: str, message: str, hint: str) -> _NoAnswer:
    return _NoAnswer(*refuse(code, message, hint, unknown.place, name=unknown.name).problems)


def _sound_rows(rows: Rows) -> Iterator[Batch]:
    for batch in rows:
        yield from (batch.row(int(row)) for row in np.flatnonzero(~np.broadcast_to(batch.bad, batch.size)))


def _deciding_checks(unknown: Unknown, later: Sequence[Unknown], rows: Rows, row: Batch) -> list[Check]:
    """Returns the checks of severity error that depend on the unknown, and on no later one."""
    rules, waiting = rows.rules, {each.name for each in later}
    unsettled = rows.unsettled | waiting | {unknown.name, *row.ranges_followed}
    dependence = Dependence(Calculation(rules, row.given), rows.always_given, unsettled)
    needs = {check: dependence.of_check(check) for check in rules.checks.values() if not check.is_warning}
    moved = {check: names & waiting for check, names in needs.items() if unknown.name in names}
    if checks := [check for check, awaited in moved.items() if not awaited]:
        return checks
    awaited = sorted(set[str]().union(*moved.values()))
    hint = f"Its checks also need {listed(awaited)}: give that, or find it first."
    if not awaited:
        hint = "Remove it from find, or remove the inputs that take its place."
    raise _no_answer(unknown, "find", f"No check decides {unknown.name}.", hint)


@frozen
class _Sizing:
    """One unknown, from its search to what is said of it in `sizes`."""

    unknown: Unknown
    rows: Rows
    trial: Trial
    sizes: Sizes

    @property
    def _range(self) -> Ranged:
        variable = self.trial.variable
        (low, high), (start, stop) = bounds_of(variable), self.unknown.between or (-np.inf, np.inf)
        return Ranged(variable.unit, max(low, start), min(high, stop), self.unknown.smallest)

    @property
    def _extreme(self) -> str:
        return "smallest" if self.unknown.smallest else "largest"

    def run(self, starts: list[Batch]) -> Value:
        unknown, span = self.unknown, self._range
        axis = replace(span, step=unknown.step) if unknown.among is None else Listed(unknown.among, unknown.smallest)
        solution = solve(axis, self.trial, starts, self.rows)
        if isinstance(axis, Ranged) and self._ran_below_zero(solution):
            span = replace(span, low=0.0)
            solution = solve(replace(axis, low=0.0), self.trial, starts, self.rows)
            message = f"{unknown.name} cannot be zero, so it was sought above zero only."
            self._note("above-zero", message, "To say so, give it above: 0 in the rule set, or a range with between.")
        if not len(solution.probe.points):
            message = f"No value of {unknown.name} lies in between, on a step and within its bounds."
            raise _no_answer(unknown, "find", message, "Widen between.")
        if solution.answer is None:
            # A trial size would only add errors of its own to those of the inputs.
            is_futile = solution.probe.undecided.all() and self._lacks_inputs(starts[0])
            return undefined_for(self.trial.variable) if is_futile else self._nearest_miss(solution)
        self._record(solution, self._shown(solution.answer), span)
        return solution.answer

    def _lacks_inputs(self, row: Batch) -> bool:
        blank = judge(self.rows.rules, row, Policy())
        inquiry = Inquiry(blank.calculation, row, self.unknown.place)
        inquiry.about_errors(blank.outcomes)
        unread = (any_undefined(value) for name, value in row.given.items() if name not in self.rows.found)
        return bool(inquiry.missing) or any(unread)

    def _ran_below_zero(self, solution: Solution) -> bool:
        """Returns whether the search ran off below zero, past a zero at which there is no verdict.

        A stress F/d passes at any negative d, but only beyond a point at which it is undefined.
        """
        if not (self.unknown.smallest and solution.runs_away and solution.number < 0):
            return False
        zero = np.zeros(1)
        return bool(solution.trial.probe(zero, zero).undecided[0])

    def _record(self, solution: Solution, shown: Entry, span: Ranged) -> None:
        unknown = self.unknown
        is_continuous = unknown.among is None and not unknown.step
        limit = solution if is_continuous or isinstance(solution.answer, Picks) else self._limit(solution, span)
        # A count, a list and a range each have a first candidate, however little the checks ask.
        has_first = unknown.among is not None or unknown.between or self.trial.variable.integer
        if solution.runs_away or (limit.runs_away and not has_first):
            adjective = "small" if unknown.smallest else "large"
            message = f"There is no {self._extreme} {unknown.name}: every check passes however {adjective} it is."
            hint = "Check the goal and the loads, or give a range with between: [a, b]."
            raise _no_answer(unknown, "unbounded", message, hint)
        governing = limit.governing or solution.governing
        has_limit = is_continuous or (limit is not solution and limit.governing and not limit.runs_away)
        exact = span.unit.from_base(limit.number) if has_limit else None
        goal: Literal["min", "max"] = "min" if unknown.smallest else "max"
        self.sizes.found[unknown.name] = Found(shown.value, shown.unit, "found", goal, exact, governing)
        if not governing:
            message = f"{unknown.name} = {shown} is the {self._extreme} that its range and the method allow."
            self._note("end-of-range", message, "No check stands in the way of going further.")

    def _limit(self, solution: Solution, span: Ranged) -> Solution:
        """Returns the exact limit behind a rounded answer, sought without steps from the last failing candidate."""
        chosen, failing = solution.number, solution.last_failing
        first = span.low if span.upwards else span.high
        start = first if failing is None else number_in(solution.value_at(failing))
        axis = replace(span, low=min(start, chosen), high=max(start, chosen))
        # A guard such as "an even count" would turn away every fraction.
        trial = replace(self.trial, heeds_guards=not self.trial.variable.integer)
        return solution.narrowed(axis, trial, self.rows)

    def _nearest_miss(self, solution: Solution) -> Value:
        name, (value, in_way) = self.unknown.name, solution.nearest_miss()
        self.sizes.unsolved.append(name)
        if in_way:
            verb = "is" if len(in_way) == 1 else "are"
            self.sizes.problems.append(
                warning(
                    "no-size",
                    f"No {name} passes: {listed(in_way)} {verb} in the way. "
                    f"The nearest miss, {name} = {self._shown(value)}, is shown.",
                    "Widen the range, or change another input.",
                    self.unknown.place,
                    name=name,
                    checks=", ".join(in_way),
                )
            )
        return value

    def _shown(self, value: Value) -> Entry:
        return entry(value, self.rows.rules.kinds[self.unknown.name], self.trial.variable.unit)

    def _note(self, code: str, message: str, hint: str) -> None:
        self.sizes.problems.append(note(code, message, hint, self.unknown.place, name=self.unknown.name))
