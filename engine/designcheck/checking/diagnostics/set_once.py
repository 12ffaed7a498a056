"""A result that is set once in practice, such as a wrench's torque, but is worked out anew for each friction."""

import ast
from collections.abc import Iterator, Mapping

from designcheck.cases.model import Part
from designcheck.formulas.operators import OPERATORS
from designcheck.judging.dependence import Dependence
from designcheck.judging.display_values import Entry
from designcheck.judging.rows import Rows
from designcheck.problems import Problem, warning
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.variables import Variable
from designcheck.units.spellings import PURE


def drifting_values(part: Part, rows: Rows, values: Mapping[str, Entry]) -> Iterator[Problem]:
    for name, entry in values.items():
        if not (variable := rows.rules.variables[name]).set_once or variable.is_input:
            continue
        if entry.low is not None:
            message = f"{name} ({variable.title}) moves with the ranges, so no one value of it has been shown to hold."
        elif name in rows.moving and _follows_scatter(variable, rows):
            message = f"{name} ({variable.title}) differs between the load cases, so no one value is shown to hold."
        else:
            continue
        hint = f"Give the value that will be used: 'designcheck show {rows.rules.id}' names the input for it."
        yield warning("set-once", message, hint, part.place, title=variable.title)


def _follows_scatter(variable: Variable, rows: Rows) -> bool:
    """Returns whether a coefficient moves the value between load cases.

    Where a size or a material moves it too, they are other parts, each with its own setting.
    """
    behind = Dependence(rows.first, rows.always_given, rows.varying).of_formulas(variable.formulas)
    movers = [rows.rules.inputs[name] for name in rows.varying if name in behind and _differs(name, rows)]
    return all(each.is_number for each in movers) and any(each.unit == PURE for each in movers)


def _differs(name: str, rows: Rows) -> bool:
    first = rows.first.value(name)
    others = (Calculation(rows.rules, batch.given).value(name) for batch in rows)
    return any((OPERATORS[ast.NotEq](first, other) == 1).any() for other in others)
