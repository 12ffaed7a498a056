"""What is written under `inputs`, bound to a rule set's inputs: for cases, load cases, examples and programs alike."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.groups import lists_of_records, lists_of_table
from designcheck.cases.inputs import InputReader, admitted, refuse_range_of_count, undefined_for, unknown_input
from designcheck.cases.parameters import Scope, ends_of, has_formula
from designcheck.cases.ranges import Range, of_own_inputs, without_ranges
from designcheck.formulas.columns import Value, is_list
from designcheck.formulas.names import ascii_name
from designcheck.formulas.tree import Formula
from designcheck.phrasing import nearest
from designcheck.problems import REPORTED, Place, Problem, error, gathering, has_errors
from designcheck.reading.files import FileRead
from designcheck.reading.nodes import Entries, Items, Node, Text, place_of, text_at
from designcheck.rulesets.calculation import has_gaps
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable

_NOTHING = Batch()


def bind_inputs(
    written: Entries,
    rules: RuleSet,
    reader: InputReader,
    slips: list[Problem],
    path_of: Callable[[Text], Path],
    scope: Scope | None = None,
    under: Batch = _NOTHING,
) -> Batch:
    """Returns the inputs as one row, laid over those of `under`. Only with a `scope` may they be formulas or ranges.

    A value that cannot be read is the reader's problem. A slip in a name goes into `slips`. `path_of` finds the table
    that a group names.
    """
    bound = _Binding(rules, reader, slips, path_of, scope)
    meant: dict[str, Value] = {}
    for key, node in _flattened(written, rules):
        name = ascii_name(key)
        if name in rules.inputs:
            bound.add(rules.inputs[name], key, node)
        elif name in rules.groups:
            bound.add_group(name, key, node)
            slips += _gaps_over_given(name, node.place, bound.given, under, rules)
        else:
            slips.append(unknown_input(key, rules, place_of(key)))
            meant |= likely_meant(name, rules, under.given)
    # New records of a group take the place of all the old ones, and not only of what they name. A single value stays.
    members = (name for group in bound.groups for name in rules.groups[group] if name in under.given)
    replaced = {*bound.given, *(name for name in members if has_items(name, under, scope))}
    kept = under.without(replaced)
    return Batch(
        # An input that is given anew keeps its place in the order.
        given=meant
        | {name: each for name, each in under.given.items() if name in kept.given or name in bound.given}
        | bound.given,
        formulas={**kept.formulas, **bound.formulas},
        written={**kept.written, **bound.written},
        places={**under.places, **bound.places},
        group_tables=(*under.group_tables, *bound.tables),
        varying=frozenset(replaced),
        ranges={**kept.ranges, **bound.ranges},
        range_ends={**kept.range_ends, **bound.range_ends},
    )


def has_items(name: str, batch: Batch, scope: Scope | None) -> bool:
    """Returns whether an input that the batch gives is a list, be it written out or a formula's."""
    formula = batch.formulas.get(name)
    return scope.gives_list(formula) if scope and formula else is_list(batch.given[name])


def names_written(written: Entries, rules: RuleSet) -> set[str]:
    """Returns the inputs and groups that stand under their own names."""
    return {ascii_name(key) for key, _ in _flattened(written, rules)}


def _gaps_over_given(
    group: str, place: Place, given: Mapping[str, Value], under: Batch, rules: RuleSet
) -> Iterator[Problem]:
    """Yields an error for each input that only some records of a load case give, although the case gives it too."""
    for name in (name for name in rules.groups[group] if name in under.given and name in given):
        if has_gaps(rules.inputs[name], given[name]):
            message = f"Some of these items have no {name}, which could mean the case's own {name} or its default."
            yield error("missing-input", message, f"Give {name} in every item.", place)


def _flattened(written: Entries, rules: RuleSet, prefix: str = "") -> Iterator[tuple[str, Node]]:
    """Yields `big: {thread: M12}` as `big.thread: M12`."""
    for key, node in written.items():
        name = prefix + ascii_name(key)
        if isinstance(node, Entries) and any(each.startswith(f"{name}.") for each in rules.inputs):
            yield from _flattened(node, rules, f"{name}.")
        else:
            yield text_at(name, place_of(key)) if prefix else key, node


@dataclass
class _Binding:
    rules: RuleSet
    reader: InputReader
    slips: list[Problem]
    path_of: Callable[[Text], Path]
    scope: Scope | None
    given: dict[str, Value] = field(default_factory=dict)
    formulas: dict[str, Formula] = field(default_factory=dict)
    written: dict[str, str] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    groups: list[str] = field(default_factory=list)
    tables: list[FileRead] = field(default_factory=list)
    ranges: dict[str, Range] = field(default_factory=dict)
    range_ends: dict[str, tuple[Formula, Formula]] = field(default_factory=dict)

    def add(self, variable: Variable, key: str, node: Node) -> None:
        name = variable.name
        if not self._claim(variable, key, node.place):
            return
        if self.scope and variable.is_number:
            node = self._take_ranges(variable, node)
        if not (self.scope and has_formula(node)):
            self.given[name] = self.reader.read(variable, node)
            return
        self.written[name] = str(node) if isinstance(node, Text) else "; ".join(map(str, node))
        with gathering(self.reader.problems, node.place, name):
            if isinstance(node, Items):
                self.formulas[name] = self.scope.formula_of_items(variable, node, self.reader)
                return
            assert isinstance(node, Text)
            if variable.is_number and (ends := ends_of(node, self.scope.per_cents)):
                refuse_range_of_count(variable)
                low, self.formulas[name], high = self.scope.range_formulas(self.rules.kinds[name], node, *ends)
                self.range_ends[name] = (low, high)
                return
            formula, parameter = self.scope.formula_for(variable, self.rules.kinds[name], node)
            if parameter is None:
                self.formulas[name] = formula
            else:
                self.given[name], self.places[name] = self.reader.read(variable, parameter), parameter.place

    def _take_ranges(self, variable: Variable, node: Node) -> Node:
        """Keeps the ranges in a value, and returns the value with their nominals."""
        problems = self.reader.problems
        nominal, ranges = without_ranges(variable.name, node, variable.unit, self.reader.decimal, problems)
        with gathering(problems, node.place, variable.name):
            for each in ranges:
                refuse_range_of_count(variable)
                admitted(variable, np.array([each.low, each.high]))
            self.ranges |= of_own_inputs(ranges)
            return nominal
        return text_at(REPORTED, node.place)

    def _claim(self, variable: Variable, key: str, place: Place) -> bool:
        """Returns whether the input is still free, and holds its place with an undefined value."""
        if variable.name in self.given:
            twice = given_twice(text_at(variable.name, place_of(key)), self.places[variable.name])
            hint = "Give it either in the items of its group, or once for them all."
            self.slips.append(replace(twice, hint=hint) if variable.group in self.groups else twice)
            return False
        self.given[variable.name], self.places[variable.name] = undefined_for(variable), place
        return True

    def add_group(self, group: str, key: str, node: Node) -> None:
        self.groups.append(group)
        inputs, before = self.rules.inputs, len(self.slips)
        with gathering(self.slips, node.place, group):
            if isinstance(node, Text) and node:
                path = self.path_of(node)
                lists, table = lists_of_table(group, path, node.place, self.rules, self.reader.decimal, self.slips)
                for name in (name for name in lists if self._claim(inputs[name], key, node.place)):
                    self.given[name] = lists[name]
                self.tables.append(table)
            else:
                for name, items in lists_of_records(group, node, self.rules):
                    self.add(inputs[name], key, items)
        if has_errors(self.slips[before:]):
            # Its inputs are not to be reported a second time as missing.
            self.given = {name: undefined_for(inputs[name]) for name in self.rules.groups[group]} | self.given
            self.places = dict.fromkeys(self.rules.groups[group], node.place) | self.places


def likely_meant(name: str, rules: RuleSet, given: Container[str]) -> dict[str, Value]:
    """Returns the input that a slip was about, undefined, so that it is not reported a second time as missing."""
    guess = name if name in rules.inputs else nearest(name, rules.inputs)
    return {guess: undefined_for(rules.inputs[guess])} if guess and guess not in given else {}


def given_twice(key: str, first: Place) -> Problem:
    message = f"{ascii_name(key)} is given twice: here and on line {first.line}."
    return error("duplicate-key", message, "Keep one. A Greek letter and its name are the same name.", place_of(key))
