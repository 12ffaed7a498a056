"""The inputs and values of a rule set."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import field
from functools import cached_property

from designcheck.formulas.columns import Value
from designcheck.formulas.evaluating import branch_taken
from designcheck.formulas.tree import Formula, Quantity
from designcheck.frozen import frozen
from designcheck.rulesets.figures import Figure
from designcheck.rulesets.tables import Table
from designcheck.rulesets.wording import Wording
from designcheck.units.dimensions import FORCE, LENGTH


@frozen
class Variable(Figure):
    is_input: bool = True
    # An input's default, or a value's formula.
    formula: Formula | None = None
    when: Formula | None = None
    is_list: bool = False
    # The named group that it is a list of.
    group: str = ""
    boolean: bool = False
    choices: Mapping[str, Wording] = field(default_factory=dict)
    table: Table | None = None
    match_case: bool = False
    # Whether it stands for a whole column of a table, which results do not list.
    is_column: bool = False
    # What the default takes for granted, where that may be on the unsafe side.
    assumed: Wording = field(default_factory=Wording)
    # Whether results list this input among the values too, because an earlier version had it as a value.
    also_value: bool = False
    # Whether it has one value in practice, as a wrench's torque has, so that its default may not move with a range.
    set_once: bool = False
    owner: str = ""
    # The declarations that `use` merged into this one.
    stands_for: frozenset["Variable"] = frozenset()

    def supersedes(self, other: "Variable") -> bool:
        return other in self.stands_for

    @cached_property
    def is_number(self) -> bool:
        """Returns whether an input is a number. A value's kind comes from its formula, so see `RuleSet.kinds`."""
        return not (self.boolean or self.choices or self.table)

    @property
    def is_force_or_moment(self) -> bool:
        return self.unit.dimension in (FORCE, FORCE * LENGTH)

    @property
    def defaults_to_zero(self) -> bool:
        default = self.formula.tree if self.is_input and self.formula else None
        return isinstance(default, Quantity) and default.base == 0

    @cached_property
    def is_guarded(self) -> bool:
        return bool(self.bounds or self.integer or self.guard)

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return (*filter(None, (self.when, self.formula)), *(bound.limit for bound in self.bounds))

    @cached_property
    def depth(self) -> int:
        return max((formula.depth for formula in self.formulas), default=0)

    def uses(self, formula: Formula, given: bool) -> bool:
        """Returns whether a formula of it counts. Once given, only a group's input keeps its default, for gaps."""
        return not (given and formula is self.formula and not self.group)

    def formulas_used(self, given: bool) -> list[Formula]:
        return [formula for formula in self.formulas if self.uses(formula, given)]

    def needs(self, given: bool = False) -> list[str]:
        return self._needs[given]

    @cached_property
    def _needs(self) -> dict[bool, list[str]]:
        return {given: [name for each in self.formulas_used(given) for name in each.names] for given in (False, True)}

    def default_cell(self, value_of: Callable[[ast.expr], Value]) -> ast.Attribute | None:
        """Returns the cell of a table that an input's default comes down to in one row, if it does."""
        taken = branch_taken(self.formula.tree, value_of) if self.formula else None
        return taken if isinstance(taken, ast.Attribute) else None
