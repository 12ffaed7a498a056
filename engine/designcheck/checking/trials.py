"""Trying many values of one input at once, against the load cases that matter."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from designcheck.cases.batches import Batch, rows_at_once
from designcheck.cases.inputs import breaches, undefined_for
from designcheck.checking.searching import Probe
from designcheck.checking.verdicts import ERROR, FAIL, SKIPPED, broken_guards, outcome_of
from designcheck.formulas.columns import Column, Picks, Value, rows_of
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check, RuleSet
from designcheck.rulesets.variables import Variable

_MOST_PASSES = 40


@dataclass
class Trial:
    """A search need only see the few rows that bind. `settle` finds those by holding each answer against all."""

    rules: RuleSet
    variable: Variable
    checks: Sequence[Check]
    rows: list[Batch] = field(default_factory=list)
    # For a remedy: the check has to pass in the first row, not merely cease to apply.
    must_apply: bool = False
    _unmoved: list[tuple[dict[str, Value], int]] = field(default_factory=list)

    def probe(self, points: Column, values: Value) -> Probe:
        """`values` has the input at each point. `blocked` has each check failing, each in error, then the guards."""
        count = len(self.checks)
        blocked, excess = np.zeros((2 * count + 1, len(points)), dtype=bool), np.full(len(points), -1.0)
        self._unmoved += map(self._unmoved_in, self.rows[len(self._unmoved) :])
        for row, (settled, length) in zip(self.rows, self._unmoved, strict=True):
            for span in (slice(start, start + length) for start in range(0, len(points), length)):
                calculation = Calculation(self.rules, {**row.given, self.variable.name: rows_of(values, span)}, settled)
                for number, check in enumerate(self.checks):
                    outcome = outcome_of(check, calculation)
                    blocked[number, span] |= outcome.status == FAIL
                    blocked[count + number, span] |= (outcome.status == ERROR) | (
                        (outcome.status == SKIPPED) & (self.must_apply and row is self.rows[0])
                    )
                    excess[span] = np.fmax(excess[span], np.where(outcome.status == SKIPPED, np.nan, outcome.excess))
                blocked[-1, span] |= broken_guards(calculation)
        if not isinstance(values, Picks):
            blocked[-1] |= breaches(replace(self.variable, integer=False), values)
        return Probe(points, blocked, np.where(blocked[count:].any(axis=0), 2.0, excess))

    def _unmoved_in(self, row: Batch) -> tuple[dict[str, Value], int]:
        """What does not depend on the input, worked out once; and how many candidates to take at a time."""
        given = frozenset([*row.given, self.variable.name])
        moved = self.rules.moved_by(self.variable.name, given)
        calculation = Calculation(self.rules, {**row.given, self.variable.name: undefined_for(self.variable)})
        held: list[Check | Variable] = [*self.checks, *(self.rules.variables[name] for name in self.rules.guards)]
        wanted = self.rules.needs(tuple(formula for each in held for formula in each.formulas), given)
        return {name: calculation.value(name) for name in wanted - moved - set(self.rules.guards)}, rows_at_once(
            calculation.longest_list
        )

    def worst_blocked(self, batch: Batch, answer: Value) -> tuple[float, int] | None:
        calculation = Calculation(self.rules, {**batch.given, self.variable.name: answer})
        score = np.where(broken_guards(calculation), 2.0, -np.inf)
        for check in self.checks:
            outcome = outcome_of(check, calculation)
            if (outcome.status >= FAIL).any():
                score = np.fmax(
                    score,
                    np.where(outcome.status == FAIL, outcome.excess, np.where(outcome.status == ERROR, 2.0, -np.inf)),
                )
        score = np.where(batch.bad, -np.inf, score)
        return (float(score.max()), int(np.argmax(score))) if score.max() > -np.inf else None


def settle(
    trials: Sequence[Trial], solve: Callable[[Trial], Value | None], batches: Iterable[Batch] | None
) -> list[Value | None]:
    """Each trial's answer, or None. One pass over the load cases serves all the trials."""
    answers = list(map(solve, trials))
    pending = [number for number, answer in enumerate(answers) if answer is not None]
    for _ in range(_MOST_PASSES):
        if batches is None or not pending:
            return answers
        worst: dict[int, tuple[float, Batch]] = {}
        for batch in batches:
            for number in pending:
                found = trials[number].worst_blocked(batch, answers[number])
                if found and (number not in worst or found[0] > worst[number][0]):
                    worst[number] = (found[0], batch.row(found[1]))
        for number, (_, row) in worst.items():
            trials[number].rows.append(row)
            answers[number] = solve(trials[number])
        pending = [number for number in worst if answers[number] is not None]
    return [None if number in pending else answer for number, answer in enumerate(answers)]


def bounds_of(variable: Variable) -> tuple[float, float]:
    fixed = [(bound.is_lower, bound.fixed) for bound in variable.bounds if bound.fixed is not None]
    return max((n for lower, n in fixed if lower), default=-np.inf), min(
        (n for lower, n in fixed if not lower), default=np.inf
    )
