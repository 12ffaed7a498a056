"""A batch moved to a point within its ranges. Each range has one value there, wherever it is read."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from designcheck.cases.batches import Batch, Followers
from designcheck.cases.ranges import Range
from designcheck.formulas.columns import Column, Value, as_column, is_list, numbers_in
from designcheck.formulas.tree import children
from designcheck.judging.case_formulas import CaseNames, worked_out
from designcheck.problems import NOWHERE
from designcheck.rulesets.model import RuleSet
from designcheck.search.ranges.switches import Readings, Remembering, Switches, switches_of


def value_at(span: Range, share: Column) -> Column:
    """Returns the value at a share of the way from the low end to the high one, with both ends and zero exact."""
    value: Column = span.low * (1 - share) + span.high * share
    if ((span.low < 0) & (span.high > 0)).any():
        return np.where(abs(value) < 4e-16 * (span.high - span.low), 0.0, value)[()]
    return value


def share_of(span: Range, value: Column) -> Column:
    return as_column((value - span.low) / np.where(span.high > span.low, span.high - span.low, 1.0))


def shares_at(point: Mapping[str, Column], ranges: Mapping[str, Range], keys: Iterable[str]) -> list[float]:
    """Returns where one point stands in each of these ranges. One that it lacks is at its nominal."""
    return [float(np.clip(share_of(ranges[key], point.get(key, ranges[key].nominal)), 0, 1)) for key in keys]


def at_point(rules: RuleSet, batch: Batch, point: Mapping[str, Column], readings: Readings | None = None) -> Batch:
    """Returns the batch at a point. Ranges that `point` lacks are at their nominal.

    `readings` is given the switches on the way, in the case's formulas and in other parts.
    """
    point = {key: point.get(key, each.nominal) for key, each in batch.ranges.items()}
    moved = replace(batch, point=point, problems=())
    if followers := batch.followers:
        names = _names_at(followers, batch, point, readings)
        moved = replace(
            worked_out(replace(moved, formulas=followers.formulas), rules, names, NOWHERE), formulas=batch.formulas
        )
    own = {key: each for key, each in batch.ranges.items() if key[0] == "."}
    return moved.with_given(_inputs_at(moved.given, own, point))


def _inputs_at(
    values: Mapping[str, Value], ranges: Mapping[str, Range], point: Mapping[str, Column]
) -> dict[str, Value]:
    changed: dict[str, Value] = {}
    for key, each in ranges.items():
        if each.item is None:
            changed[each.name] = point[key]
        elif is_list(items := numbers_in({**values, **changed}[each.name])):
            changed[each.name] = np.where(np.arange(len(items))[:, None] == each.item, point[key], items)
    return changed


def _names_at(followers: Followers, batch: Batch, point: Mapping[str, Column], readings: Readings | None) -> CaseNames:
    parameters = followers.parameters
    named = {key: each for key, each in batch.ranges.items() if "." not in key}
    known = {**followers.known, **_inputs_at({**parameters.constants, **followers.known}, named, point)}
    read = {each for formula in followers.formulas.values() for each in parameters.members_read(formula)}
    for part, (rules, theirs) in followers.parts.items():
        their_keys = {key: part + key if key[0] == "." else key for key in theirs.ranges}
        their_point = {key: point[ours] for key, ours in their_keys.items() if ours in point}
        calculation = Remembering(rules, at_point(rules, theirs, their_point, readings).given)
        members = {name: member for name, owner, member in sorted(read) if owner == part}
        known |= {name: calculation.value(member) for name, member in members.items()}
        if readings:
            moving, given = frozenset(theirs.ranges_followed), frozenset(theirs.given)
            switches_of(rules, (), tuple(members.values()), moving, given).read(calculation, readings)
    names = CaseNames(parameters, known, lambda part, member: known[f"{part}.{member}"])
    if readings:
        _read_case_formulas(followers, names, readings)
    return names


def _read_case_formulas(followers: Followers, names: CaseNames, readings: Readings) -> None:
    parameters, formulas = followers.parameters, list(followers.formulas.values())
    under = {name: None for formula in formulas for name in parameters.names_under(formula)}
    for formula in formulas:
        names.work_out(formula)
    formulas += [parameters.formulas[name] for name in under if name in parameters.formulas]
    switches = Switches()
    switches.gather((formula.tree for formula in formulas), parameters.proof.kinds, children, lambda node: True)
    switches.read(names, readings)
