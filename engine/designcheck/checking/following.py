"""Which ranges reach a batch through its = formulas: from parameters, and from other parts."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from designcheck.cases.batches import Batch, Followers
from designcheck.cases.inputs import breaches, out_of_bounds
from designcheck.cases.names import Parameters
from designcheck.cases.ranges import Range
from designcheck.checking.other_parts import LinkedNames
from designcheck.formulas.columns import TRUE, Value, numbers_in, rows_of
from designcheck.formulas.graph import reached
from designcheck.judging.rows import Rows
from designcheck.problems import Place, Problem, error, located
from designcheck.reading import limits
from designcheck.rulesets.calculation import has_gaps
from designcheck.rulesets.model import RuleSet


def with_ranges_followed(
    batch: Batch, rules: RuleSet, parameters: Parameters, others: Mapping[str, Rows], names: LinkedNames
) -> Batch:
    """Returns the batch, whose formulas are worked out at the nominal, with every range that those formulas follow."""
    ranges, keys, parts = dict(batch.ranges), {}, {}
    known: dict[str, Value] = {}
    named = {key: each for key, each in (*parameters.ranges.items(), *batch.ranges.items()) if key[0] != "."}
    for name, formula in batch.formulas.items():
        under = parameters.names_under(formula)
        followed = {key: each for key, each in named.items() if each.name in under}
        for _, part, member in parameters.members_read(formula):
            read = names.rows_read(part)
            if theirs := _ranges_behind(member, others[part].rules, read):
                parts[part] = (others[part].rules, read)
                followed |= {part + key if key[0] == "." else key: read.ranges[key] for key in theirs}
        if followed:
            keys[name] = frozenset(followed)
            ranges |= followed
            plain = (each for each in under if each not in parameters.formulas and each not in parameters.constants)
            known |= {each: names.value(each) for each in plain}
    formulas = {name: batch.formulas[name] for name in keys}
    if keys:
        batch = replace(batch, ranges=ranges, followers=Followers(parameters, formulas, keys, known, parts))
    for name in batch.range_ends:
        batch = _with_ends_worked_out(batch, name, rules, names)
    return batch


def _ranges_behind(member: str, rules: RuleSet, batch: Batch) -> list[str]:
    if not batch.ranges:
        return []
    return batch.ranges_behind(reached([member], lambda name: rules.variables[name].needs(name in batch.given)))


def _with_ends_worked_out(batch: Batch, name: str, rules: RuleSet, names: LinkedNames) -> Batch:
    variable, place = rules.inputs[name], batch.formulas[name].place
    low, high = (numbers_in(names.work_out(end)) for end in batch.range_ends[name])
    problems: tuple[Problem, ...] = ()
    if name in batch.ranges_followed:
        hint = "Write the widest ends as numbers, or multiply by a parameter such as scatter: 0.9..1.1."
        problems = (error("range", "the ends of this range move with another range.", hint),)
    elif (low > high).any():
        problems = (error("range", "this range runs downwards.", "Write the smaller end first."),)
    for end in (low, high):
        if (broken := breaches(variable, end)).any():
            problems += out_of_bounds(variable, float(rows_of(end, int(np.argmax(broken))))).problems
    if problems:
        return _unusable(batch, located(problems, place, name))
    return replace(batch, ranges={**batch.ranges, f".{name}": Range(name, low, (low + high) / 2, high, variable.unit)})


def usable(batch: Batch, rules: RuleSet, unknowns: Iterable[str], place: Place) -> Batch:
    """Returns the batch; as bad if it has too many ranges, or if they move a default that is set once."""
    if not batch.ranges:
        return batch
    given = {*unknowns, *(name for name, value in batch.given.items() if not has_gaps(rules.inputs[name], value))}
    moved = rules.moved_by(batch.ranges_followed, given)
    for name in (name for name in moved if name in rules.inputs and rules.inputs[name].set_once and name not in given):
        # A torque that is tuned to each friction would always pass.
        message = f"{name} ({rules.inputs[name].title}) is set once, but its default would move with a range."
        hint = f"Give {name} under inputs, or let find choose it."
        return _unusable(batch, [error("set-once", message, hint, place, title=rules.inputs[name].title)])
    if len(batch.ranges) <= limits.RANGES:
        return batch
    what, hint = (
        f"{len(batch.ranges)} ranges reach this part, which is",
        "Give the least telling ones their worst value.",
    )
    return _unusable(batch, list(limits.past(what, str(limits.RANGES), hint, place).problems))


def _unusable(batch: Batch, problems: list[Problem]) -> Batch:
    return replace(batch, ranges={}, followers=None, bad=TRUE, problems=(*batch.problems, *problems))
