"""Something to be made as high as it can be, seen as ground over the box that some ranges span."""

import ast
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from designcheck.cases.batches import Batch, rows_at_once
from designcheck.formulas.columns import Column, row_count
from designcheck.formulas.roots import regime_weight
from designcheck.formulas.tree import names_in
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet
from designcheck.search.ranges.points import at_point, share_of, value_at
from designcheck.search.ranges.switches import Readings, Remembering, switches_of
from designcheck.search.stopping import stop_if_asked

# Every part of every formula is kept for a piece, so pieces are shorter than those of an ordinary check.
_POINTS_AT_ONCE = 8192


class Seen(NamedTuple):
    """For each task, a figure at each of its points."""

    height: Column
    # The same at two points where no switch lies between them.
    regime: Column
    # These have a first axis over the distances that may dip to zero, and over the figures that may change sign.
    gaps: Column
    signed: Column


class Ground:
    """A point is a share, from 0 to 1, of each range in `keys`. A task is a row; or on one row, one of several aims.

    `height` is given a calculation and the task of each of its rows. It reads only `trees` and `names`.
    """

    def __init__(
        self,
        rules: RuleSet,
        batch: Batch,
        keys: Sequence[str],
        height: Callable[[Calculation, Column], Column],
        trees: Iterable[ast.expr] = (),
        names: Iterable[str] = (),
    ) -> None:
        self.keys, self._rules, self._batch, self._height = keys, rules, batch, height
        trees, names, given = tuple(trees), tuple(names), frozenset(batch.given)
        moving = frozenset(name for name, followed in batch.ranges_followed.items() if not followed.isdisjoint(keys))
        self._switches = switches_of(rules, trees, names, moving, given)
        differing = {*batch.ranges_followed, *(name for name, value in batch.given.items() if row_count(value) > 1)}
        moved = rules.moved_by(differing, given)
        nominal = Calculation(rules, batch.given)
        wanted = [*names, *(name for tree in trees for name in names_in(tree))]
        # One row serves every task as it is.
        self._alone = batch.figures(0) if batch.size == 1 else None
        if batch.size == 1:
            nominal.settled(wanted)
        self._settled = nominal.settled(name for name in nominal.traced(wanted) if name not in moved)
        self.most_peaks = self._switches.most_peaks(nominal)
        self._length = min(_POINTS_AT_ONCE, rows_at_once(nominal.longest_list))

    def nominal(self, tasks: int) -> Column:
        spans = (self._batch.ranges[key] for key in self.keys)
        return np.stack([np.broadcast_to(share_of(span, span.nominal), tasks) for span in spans], axis=-1)

    def point(self, shares: Column, batch: Batch | None = None) -> dict[str, Column]:
        """Returns the ranges' values for shares that have a last axis over `keys`."""
        ranges = (batch or self._batch).ranges
        return {key: value_at(ranges[key], shares[..., axis]) for axis, key in enumerate(self.keys)}

    def probe(self, tasks: Column, points: Column) -> Seen:
        """Returns what is seen at each task's points.

        `points` has an axis over the tasks, one over each task's points, and one over the ranges.
        """
        shape = points.shape[:2]
        owners, flat = np.repeat(tasks, shape[1]), points.reshape(-1, points.shape[2])
        spans = (slice(start, start + self._length) for start in range(0, len(flat), self._length))
        pieces = zip(*(self._piece(owners[span], flat[span]) for span in spans), strict=True)
        whole = (each[0] if len(each) == 1 else np.concatenate(each, axis=-1) for each in pieces)
        return Seen(*(each.reshape(*each.shape[:-1], *shape) for each in whole))

    def _piece(self, tasks: Column, shares: Column) -> Seen:
        stop_if_asked()
        batch, readings = self._alone or self._batch.figures(tasks), Readings()
        with np.errstate(all="ignore"):
            given = at_point(self._rules, batch, self.point(shares, batch), readings).given
            calculation = Remembering(self._rules, given, self._settled)
            height = np.broadcast_to(self._height(calculation, tasks), len(tasks))
            self._switches.read(calculation, readings)
        regime = np.zeros(len(tasks))
        for number, state in enumerate(readings.states):
            regime += state * regime_weight(number)
        return Seen(height, regime, _stacked(readings.gaps, len(tasks)), _stacked(readings.signed, len(tasks)))


def _stacked(columns: list[Column], count: int) -> Column:
    stack = np.empty((len(columns), count))
    for number, column in enumerate(columns):
        stack[number] = column
    return stack
