"""What a result says of a check over ranges: where it is worst, which range matters, and how narrow it would do."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.ranges import label_of
from designcheck.judging.display_values import Entry, point_entries
from designcheck.judging.verdicts import PASS, outcome_of
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check, RuleSet
from designcheck.search.ranges.lines import along_axes
from designcheck.search.ranges.narrowing import narrowed
from designcheck.search.ranges.points import at_point
from designcheck.search.ranges.worst_points import check_ground

_MOST_NARROWED = 3


class Influence(NamedTuple):
    worst_at: Mapping[str, Entry] = {}
    nominal: float | None = None
    influence: Mapping[str, float] = {}
    narrowing: Mapping[str, Entry] = {}


def influence_on(check: Check, rules: RuleSet, worst: Batch, has_failed: bool) -> Influence:
    """Returns how much each range adds to a check's utilisation.

    `worst` is the check's worst load case, at its worst point.
    """
    nominal = at_point(rules, worst, {})
    if (ground := check_ground(rules, nominal, check)) is None:
        return Influence()
    keys, axes = ground.keys, np.arange(len(ground.keys))
    centre = ground.nominal(len(keys))
    swept = along_axes(ground, np.zeros_like(axes), centre, axes, 1e-9)
    # The nominal, and then each range alone at its own worst.
    shares = np.concatenate([centre[:1], np.where(np.eye(len(keys), dtype=bool), swept.share, centre)])
    outcome = outcome_of(check, Calculation(rules, at_point(rules, nominal, ground.point(shares)).given))
    at_nominal, *alone = np.broadcast_to(outcome.utilisation, len(shares)).tolist()
    rises = {
        label_of(key, worst.ranges): max(0.0, utilisation - at_nominal)
        for key, utilisation in zip(keys, alone, strict=True)
        if not np.isnan(utilisation - at_nominal)
    }
    by_ranges_alone = has_failed and np.ravel(outcome.status)[0] <= PASS
    telling = [keys[axis] for axis in np.argsort(-swept.height, kind="stable")[:_MOST_NARROWED] if by_ranges_alone]
    narrowing = next(filter(None, (narrowed(check, rules, worst, key) for key in telling)), {})
    return Influence(point_entries(worst, keys), None if np.isnan(at_nominal) else at_nominal, rises, narrowing)
