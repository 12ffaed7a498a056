"""The least and the most that each input and value comes to within one load case's ranges."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.formulas.columns import Column, as_column, is_list, numbers_in
from designcheck.judging.display_values import Entry
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet
from designcheck.search.ranges.climbing import Effort, highest
from designcheck.search.ranges.ground import Ground
from designcheck.search.ranges.points import at_point, shares_at

# Each end of each figure is a search of its own, and costs the number of ranges times the longest list.
# Past the first cost lists are given no spans, and past the second spans are sought at corners and a few points inside.
_MOST_FOR_LISTS, _MOST_FOR_LINES = 4_000, 10_000
_UNDEFINED_HEIGHT = -1000.0


def with_spans(entries: Mapping[str, Entry], rules: RuleSet, batch: Batch, near: Iterable[Batch]) -> dict[str, Entry]:
    """Returns the entries, with `low` and `high` for those that move. The search also starts from the points `near`."""
    nominal, moved = Calculation(rules, batch.given), rules.moved_by(batch.ranges_followed, batch.given)
    spanned = {**entries, **dict(_as_given(entries, rules, batch))}
    numbers = (name for name in entries if name in moved and rules.kinds[name].what == "number")
    sizes = {name: int(np.size(numbers_in(nominal.value(name)))) for name in numbers if spanned[name].low is None}
    cost = len(batch.ranges) * nominal.longest_list
    if sum(sizes.values()) * cost > _MOST_FOR_LISTS:
        sizes = {name: size for name, size in sizes.items() if size == 1 or (name in rules.inputs and size <= 24)}
    if not sizes:
        return spanned
    effort: Effort = "corners" if sum(sizes.values()) * cost > _MOST_FOR_LINES else "lines"

    def figures(at: Calculation, count: int) -> Column:
        spread = [np.broadcast_to(numbers_in(at.value(name)), (size, count)) for name, size in sizes.items()]
        return np.concatenate(spread)

    scales = np.abs(figures(nominal, 1)[:, 0])
    scales = np.where(scales > 0, scales, 1.0)

    def height(at: Calculation, tasks: Column) -> Column:
        """Returns the height that each task climbs.

        An even task seeks the least of its figure, and the next one the most.
        """
        own = figures(at, len(tasks))[tasks // 2, np.arange(len(tasks))] / scales[tasks // 2]
        return as_column(np.nan_to_num(np.arcsinh(np.where(tasks % 2, own, -own)), nan=_UNDEFINED_HEIGHT))

    ground, count = (
        Ground(rules, batch, list(batch.ranges), height, names=sizes if effort == "lines" else ()),
        2 * len(scales),
    )
    starts = [shares_at(each.point, batch.ranges, batch.ranges) for each in near]
    seeds = np.array(starts).reshape(-1, len(batch.ranges))
    shares = highest(ground, count, seeds, effort)
    found = figures(Calculation(rules, at_point(rules, batch, ground.point(shares)).given), count)
    ends = found[np.arange(count) // 2, np.arange(count)].reshape(-1, 2)
    for name, own in zip(sizes, np.split(ends, np.cumsum(list(sizes.values()))[:-1]), strict=True):
        if not np.isnan(own).any() and not np.allclose(own[:, 0], own[:, 1], rtol=1e-12, atol=0):
            low, high = (tuple(map(rules.variables[name].unit.from_base, side.tolist())) for side in own.T)
            whole = is_list(nominal.value(name))
            spanned[name] = replace(entries[name], low=low if whole else low[0], high=high if whole else high[0])
    return spanned


def _as_given(entries: Mapping[str, Entry], rules: RuleSet, batch: Batch) -> Iterator[tuple[str, Entry]]:
    """Yields the inputs that have only ranges of their own, whose ends need no search."""
    own = {key: each for key, each in batch.ranges.items() if key[0] == "."}
    followers = batch.followers.formulas if batch.followers else {}
    ends = [at_point(rules, batch, {key: getattr(each, end) for key, each in own.items()}) for end in ("low", "high")]
    for name in {each.name for each in own.values()}.intersection(entries).difference(followers):
        shape = np.shape(entries[name].value)
        figures = (np.broadcast_to(np.squeeze(numbers_in(end.given[name])), shape).ravel() for end in ends)
        low, high = (tuple(map(rules.inputs[name].unit.from_base, each.tolist())) for each in figures)
        if np.isfinite(low).all():
            yield name, replace(entries[name], low=low if shape else low[0], high=high if shape else high[0])
