"""What depends on what, once a case has settled its choices."""

import ast
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass
from functools import cached_property

from designcheck.formulas.tree import Formula, Given, children, walk
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check


@dataclass(frozen=True, eq=False)
class Dependence:
    # Any one load case.
    calculation: Calculation
    # The inputs that every load case gives, so that their defaults do not count.
    given: Set[str]
    # The inputs that may be other than they are in that load case.
    unsettled: Set[str]

    @cached_property
    def moving(self) -> set[str]:
        """The unsettled inputs, and all that may change with them."""
        moving = set(self.unsettled)
        for variable in self.calculation.rules.variables_in_order:
            if any(self._may_move(formula.tree, moving) for formula in self._formulas_of(variable.name)):
                moving.add(variable.name)
        return moving

    def of_check(self, check: Check) -> set[str]:
        """Every name that a check may come to, leaving out the branches that the settled inputs rule out."""
        if check.when and self._settled_as(check.when.tree) is False:
            return set()
        found: set[str] = set()
        pending = list(self._names(check.formulas))
        while pending:
            if (name := pending.pop()) not in found:
                found.add(name)
                pending += self._names(self._formulas_of(name))
        return found

    def _formulas_of(self, name: str) -> list[Formula]:
        variable = self.calculation.rules.variables[name]
        return [formula for formula in variable.formulas if not (name in self.given and formula is variable.formula)]

    def _names(self, formulas: Iterable[Formula]) -> Iterator[str]:
        pending = [formula.tree for formula in formulas]
        while pending:
            node = pending.pop()
            if isinstance(node, ast.Name):
                yield node.id
            elif isinstance(node, ast.IfExp) and (taken := self._settled_as(node.test)) is not None:
                pending += [node.test, node.body if taken else node.orelse]
            else:
                pending += children(node)

    def _settled_as(self, condition: ast.expr) -> bool | None:
        if self._may_move(condition, self.moving):
            return None
        holds = self.calculation.evaluate(condition)
        return True if (holds == 1).all() else False if (holds == 0).all() else None

    def _may_move(self, tree: ast.expr, moving: Set[str]) -> bool:
        for node, _ in walk(tree):
            if isinstance(node, ast.Name) and node.id in moving:
                return True
            if isinstance(node, Given) and node.name in self.unsettled and node.name not in self.given:
                return True
        return False
