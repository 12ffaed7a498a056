"""How far one range would have to narrow for a check to hold."""

from dataclasses import replace
from functools import cached_property
from typing import get_args

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.ranges import label_of
from designcheck.formulas.columns import Column, as_column
from designcheck.frozen import frozen
from designcheck.judging.display_values import Entry
from designcheck.judging.verdicts import FAIL, outcome_of
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check, RuleSet
from designcheck.search.ranges.climbing import Effort, highest
from designcheck.search.ranges.points import at_point, shares_at
from designcheck.search.ranges.worst_points import check_ground
from designcheck.units.figures import digits_apart, rounded_towards

_WIDTHS_TRIED, _ROUNDS = 24, 3


def narrowed(check: Check, rules: RuleSet, worst: Batch, key: str) -> dict[str, Entry]:
    """Returns the widest that one range may be for the check to hold, if it can hold by that alone.

    `worst` is the check's worst load case, at its worst point.
    """
    if (ends := _Narrowing(check, rules, worst, key).confirmed_ends()) is None:
        return {}
    span = worst.ranges[key]
    low, high = (span.unit.from_base(float(end)) for end in ends)
    digits = digits_apart(low, high) + 2 * (high - low < 0.01 * abs(high))
    low, high = rounded_towards(low, True, digits), rounded_towards(high, False, digits)
    shown = Entry(span.unit.from_base(float(span.nominal)), span.unit.text, low=low, high=high)
    return {label_of(key, worst.ranges): shown} if low <= high else {}


@frozen
class _Narrowing:
    check: Check
    rules: RuleSet
    worst: Batch
    key: str

    @cached_property
    def _nominal(self) -> Batch:
        return at_point(self.rules, self.worst, {}).figures(0)

    def confirmed_ends(self) -> Column | None:
        """A quick search of the many widths can only overrate them, so its answer stands if a full search agrees."""
        for effort in get_args(Effort):
            ends = self._widest_ends(effort)
            if ends is None or effort == "all" or self._holds(ends, "all").all():
                break
        return ends

    def _widest_ends(self, effort: Effort) -> Column | None:
        span = self.worst.ranges[self.key]
        reach = np.array([[span.low - span.nominal], [span.high - span.nominal]])
        # For each side of the nominal, the share of its reach that is known to hold, and one that may not.
        holding, doubtful = np.zeros((2, 1)), np.ones((2, 1))
        for _ in range(_ROUNDS):
            shares = holding + (doubtful - holding) * np.linspace(0, 1, _WIDTHS_TRIED + 1)
            holds = self._holds((span.nominal + reach * shares).ravel(), effort).reshape(2, -1)
            if not holds[:, 0].all():
                return None
            last = np.cumprod(holds, axis=1).sum(axis=1, keepdims=True) - 1
            holding, doubtful = (
                np.take_along_axis(shares, np.minimum(each, _WIDTHS_TRIED), 1) for each in (last, last + 1)
            )
        return as_column((span.nominal + reach * holding).ravel())

    def _holds(self, ends: Column, effort: Effort) -> Column:
        """Returns whether the check holds with the range from its nominal to each of these ends, searched as rows."""
        ranges, count = self.worst.ranges, len(ends)
        span = ranges[self.key]
        shortened = replace(span, low=np.minimum(ends, span.nominal), high=np.maximum(ends, span.nominal))
        rows = replace(self._nominal, size=count, ranges={**ranges, self.key: shortened})
        ground = check_ground(self.rules, rows, self.check)
        assert ground
        # The other ranges are most likely worst where they were before.
        before = shares_at(self.worst.point, ranges, ground.keys)
        seeds = np.where(np.array(ground.keys) == self.key, [[0.0], [1.0]], before)
        given = at_point(self.rules, rows, ground.point(highest(ground, count, seeds, effort))).given
        return np.broadcast_to(outcome_of(self.check, Calculation(self.rules, given)).status < FAIL, count)
