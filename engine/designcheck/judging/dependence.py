"""What depends on what, once a case has settled its choices."""

import ast
from collections.abc import Iterable, Iterator, Set
from functools import cached_property

from designcheck.formulas.graph import reached
from designcheck.formulas.tree import Formula
from designcheck.frozen import frozen
from designcheck.problems import NOWHERE
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import Check


@frozen
class Dependence:
    # Any one load case.
    calculation: Calculation
    # The inputs that every load case gives, so that their defaults do not count.
    given: Set[str]
    # The inputs that may be other than they are in that load case.
    unsettled: Set[str]

    @cached_property
    def _moving(self) -> Set[str]:
        return self.calculation.rules.moved_by(self.unsettled, self.given).keys()

    def of_check(self, check: Check) -> Set[str]:
        """Returns every name that a check may come to, leaving out the branches that the settled inputs rule out."""
        if check.when and self._settled_as(check.when.tree) is False:
            return set()
        return self.of_formulas(check.formulas)

    def of_formulas(self, formulas: Iterable[Formula]) -> Set[str]:
        variables = self.calculation.rules.variables
        starts = self._names(formulas)
        return reached(starts, lambda name: self._names(variables[name].formulas_used(name in self.given))).keys()

    def _names(self, formulas: Iterable[Formula]) -> Iterator[str]:
        pending = [formula.tree for formula in formulas]
        while pending:
            node = pending.pop()
            if isinstance(node, ast.Name):
                yield node.id
            elif isinstance(node, ast.IfExp) and (taken := self._settled_as(node.test)) is not None:
                pending += [node.test, node.body if taken else node.orelse]
            else:
                pending += self.calculation.rules.outer_parts(node)

    def _settled_as(self, condition: ast.expr) -> bool | None:
        formula = Formula(condition, NOWHERE)
        if self._moving & {*formula.names} or (self.unsettled - self.given) & {*formula.asked_about}:
            return None
        holds = self.calculation.evaluate_numbers(condition)
        return True if (holds == 1).all() else False if (holds == 0).all() else None
