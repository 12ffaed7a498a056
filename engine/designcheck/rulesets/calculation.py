"""A rule set worked out for given inputs, on one row or many."""

import ast
from collections.abc import Iterable, Mapping
from functools import reduce

import numpy as np

from designcheck.formulas.columns import (
    FALSE,
    NO_PICK,
    TRUE,
    UNDEFINED,
    Column,
    Picks,
    Value,
    anywhere,
    as_column,
    as_list,
    everywhere,
    is_list,
    number_column,
    numbers_in,
    where,
)
from designcheck.formulas.evaluating import Evaluator
from designcheck.formulas.graph import reached
from designcheck.formulas.kinds import Kind
from designcheck.formulas.operators import both
from designcheck.formulas.tree import Formula
from designcheck.rulesets.figures import is_whole
from designcheck.rulesets.list_lengths import all_lengths, largest_work, own_lengths
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable

# How many levels of formula may be open at once before Python's stack is at risk.
_OPEN_LEVELS = 100
# Stands for an item that its record leaves out. Nothing that is read or worked out is ever infinite.
LEFT_OUT = number_column(np.inf)


class Calculation(Evaluator):
    """Works out each name when it is first asked for. What is missing or outside its bounds is undefined."""

    def __init__(self, rules: RuleSet, given: Mapping[str, Value], settled: Mapping[str, Value] | None = None) -> None:
        """Starts from `settled`: values already worked out, which a search need not repeat for each candidate."""
        super().__init__(given)
        self.rules, self.given = rules, given
        self._values: dict[str, Value] = dict(settled or {})
        # A variable before its bounds were applied, where that made a difference.
        self.unguarded: dict[str, Column] = {}
        # What each variable was in fact worked out from, in order.
        self.reads: dict[str, dict[str, None]] = {}
        self._reading: dict[str, None] = {}
        self._open_levels = 0
        own = own_lengths(rules, given)
        self.lengths = all_lengths(rules, own)
        self._uneven = {member for member, length in own.items() if length != self.lengths[member]}

    @property
    def longest_list(self) -> int:
        return largest_work(self.rules, self.lengths)

    def kind(self, node: ast.expr) -> Kind:
        return self.rules.node_kinds[node]

    def group_length(self, group: str) -> int:
        return self.lengths[f"@{group}"]

    def _length(self, kind: Kind | None) -> int | None:
        return self.lengths[next(iter(kind.lists))] if kind and kind.lists else None

    def items(self, node: ast.expr) -> int | None:
        return self._length(self.kind(node)) if self.lengths else None

    def value(self, name: str) -> Value:
        self._reading[name] = None
        if name not in self._values:
            variable = self.rules.variables[name]
            if self._open_levels + variable.depth > _OPEN_LEVELS:
                self._work_needs_first(name)
            else:
                self._work(variable)
        return self._values[name]

    def is_partly_given(self, name: str) -> bool:
        """Returns whether some records give an input, and others leave it to its default."""
        return name in self.given and has_gaps(self.rules.variables[name], self.given[name])

    def settled(self, names: Iterable[str]) -> dict[str, Value]:
        """Returns values for other calculations to start from, but none that broke a guard: each must see that."""
        values = {name: self.value(name) for name in names}
        return {name: value for name, value in values.items() if name not in self.unguarded}

    def take_reads(self) -> dict[str, None]:
        """Returns the names asked for from outside since the last call, and forgets them."""
        reads, self._reading = self._reading, {}
        return reads

    def traced(self, names: Iterable[str]) -> dict[str, None]:
        """Returns the names and all that they were worked out from, each after what it needs."""
        return reached(names, lambda name: self.reads.get(name, ()))

    def outside(self, name: str) -> Column:
        """Returns the rows in which a variable is defined but breaks its guard."""
        value = self.value(name)
        if name not in self.unguarded:
            return FALSE
        broken = self._meets_guard(self.rules.variables[name], self.unguarded[name]) == 0
        return as_column(broken.any(axis=0) if is_list(value) else broken)

    def _work_needs_first(self, name: str) -> None:
        def unknown_needs(name: str) -> list[str]:
            return [need for need in self.rules.variables[name].needs(name in self.given) if need not in self._values]

        for each in reached([name], unknown_needs):
            if each not in self._values:
                self._work(self.rules.variables[each])

    def _work(self, variable: Variable) -> None:
        name, outer = variable.name, self._reading
        self._reading = self.reads[name] = {}
        self._open_levels += variable.depth + 1
        value = self._unguarded_value(variable)
        if variable.is_guarded and not isinstance(value, Picks):
            within = self._meets_guard(variable, value)
            if not (within.dtype == bool and everywhere(within)):
                self.unguarded[name], value = value, where(within, value, UNDEFINED)
        self._values[name] = value
        self._open_levels -= variable.depth + 1
        self._reading = outer

    def _unguarded_value(self, variable: Variable) -> Value:
        kind = self.rules.kinds[variable.name]
        nothing = NO_PICK if kind.what in ("word", "row") else UNDEFINED
        if self._uneven and any(self._uneven & group for group in self.rules.list_groups if group & kind.lists):
            return nothing
        if variable.name in self.given:
            value = self.given[variable.name]
            if variable.formula and has_gaps(variable, value):
                value = where(numbers_in(value) == LEFT_OUT, self._formula(variable, variable.formula), value)
        elif variable.formula is None:
            return nothing
        elif variable.when is None:
            value = self._formula(variable, variable.formula)
        else:
            applies = self.evaluate_numbers(variable.when.tree)
            value = (
                where(applies, self._formula(variable, variable.formula), nothing)
                if anywhere(applies == 1)
                else nothing
            )
        return as_list(value, self._length(kind)) if kind.lists else value

    def _formula(self, variable: Variable, formula: Formula) -> Value:
        value = self.evaluate(formula.tree)
        if variable.table and self.rules.node_kinds[formula.tree].what == "number":
            return variable.table.rows_at(numbers_in(value))
        return as_options(variable, value) if variable.table or variable.choices else value

    def _meets_guard(self, variable: Variable, value: Column) -> Column:
        if self.rules.kinds[variable.name].what == "condition":
            return TRUE if variable.is_input else value
        given = variable.name in self.given and not self.is_partly_given(variable.name)
        # A given input was tested against its fixed bounds when it was read, and any breach was reported there.
        holds = [
            bound.holds(value, self.evaluate_numbers(bound.limit.tree))
            for bound in variable.bounds
            if not (given and bound.fixed is not None)
        ]
        if variable.integer and not given:
            holds.append(is_whole(value) | np.isnan(value))
        return reduce(both, holds) if holds else TRUE


def has_gaps(variable: Variable, given: Value) -> bool:
    """Returns whether some records of a group leave this input to its default."""
    return bool(variable.group and is_list(given) and not isinstance(given, Picks) and (given == LEFT_OUT).any())


def as_options(variable: Variable, value: Value) -> Picks:
    """Returns words as rows of the variable's table or as its choices, and undefined where they are neither."""
    if not isinstance(value, Picks):
        return NO_PICK
    if table := variable.table:
        return value.mapped(
            lambda word: word if not isinstance(word, str) else table.row(word) if table.has(word) else None
        )
    return value.mapped(lambda word: word if word in variable.choices else None)
