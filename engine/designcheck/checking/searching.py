"""The first passing point along one axis. Passing need not be monotonic, and the checks need not be continuous."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from designcheck.formulas.columns import Column

# In base units: all that a machine has, from a nanometre to a thousand kilometres to the fourth.
SMALLEST, LARGEST = 1e-9, 1e18
_SCALE = np.geomspace(SMALLEST, LARGEST, 27 * 16 + 1)
_GRID = np.concatenate([-_SCALE[::-1], [0.0], _SCALE])
_SPLITS = 128
_HIDING_PLACES = 6


@dataclass(frozen=True)
class Probe:
    """Candidates, ascending, with what blocks each: a row for every way in which one can be blocked."""

    points: Column
    blocked: Column
    excess: Column

    @property
    def passes(self) -> Column:
        return ~self.blocked.any(axis=0)

    def merged(self, other: "Probe") -> "Probe":
        points, order = np.unique(np.concatenate([self.points, other.points]), return_index=True)
        return Probe(
            points,
            np.concatenate([self.blocked, other.blocked], axis=1)[:, order],
            np.concatenate([self.excess, other.excess])[order],
        )

    @property
    def first(self) -> int | None:
        passes = self.passes
        return int(np.argmax(passes)) if passes.any() else None

    @property
    def nearest_miss(self) -> int:
        """The first of the points that come about as close to passing as any."""
        distance = self.blocked.sum(axis=0) * (self.excess > 1) + self.excess
        return int(np.argmax(distance <= distance.min() + 0.01))


def grid(low: float, high: float, whole: bool = False) -> Column:
    """Where to look first between two ends, either of which may be infinite."""
    ends = [end for end in (low, high) if np.isfinite(end)]
    points = np.concatenate([_GRID, ends, np.linspace(low, high, _SPLITS + 1) if len(ends) == 2 else []])
    if whole:
        # With each number its neighbour, so that a rule such as "an even count" cannot hide them all.
        points = np.rint(points[abs(points) < 1e14])
        points = np.concatenate(
            [points, points + 1, np.arange(-_SPLITS, _SPLITS), ends[0] + np.arange(_SPLITS) if ends else []]
        )
    return np.unique(points[(points >= low) & (points <= high)])


def search(trial: Callable[[Column], Probe], points: Column, tolerance: float, whole: bool = False) -> Probe:
    """Refines the points until the first that passes is next to one that does not."""
    probe = trial(points)
    for _ in range(24):
        gaps = _worth_splitting(probe, tolerance, whole)
        if not len(gaps):
            break
        finer = np.linspace(probe.points[gaps], probe.points[gaps + 1], _SPLITS + 1)[1:-1].ravel()
        probe = probe.merged(
            trial(np.unique(np.concatenate([np.floor(finer), np.floor(finer) + 1]) if whole else finer))
        )
    return probe


def _worth_splitting(probe: Probe, tolerance: float, whole: bool) -> Column:
    first = probe.first
    end = len(probe.points) if first is None else first + 1
    points, blocked, excess = probe.points[:end], probe.blocked[:, :end], probe.excess[:end]
    wide = np.diff(points) > (1 if whole else np.maximum(tolerance * abs(points[1:]), SMALLEST))
    # A window can hide where one check stops blocking as another starts, or at the bottom of a dip.
    handover = ~(blocked[:, 1:] & blocked[:, :-1]).any(axis=0)
    dip = np.zeros(len(points), dtype=bool)
    dip[1:-1] = (excess[1:-1] < excess[:-2] - 1e-12) & (excess[1:-1] <= excess[2:])
    gaps = np.flatnonzero(wide & (handover | dip[1:] | dip[:-1]))
    promise = np.minimum(excess[gaps], excess[gaps + 1])
    return gaps[np.argsort(promise, kind="stable")[:_HIDING_PLACES]]
