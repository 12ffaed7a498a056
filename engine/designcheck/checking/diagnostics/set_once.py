"""A figure that is set once in practice, such as a wrench's torque, but is worked out anew for each friction."""

from collections.abc import Iterator, Mapping, Set
from zlib import crc32

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.model import Part
from designcheck.formulas.columns import Column, Picks, Value, is_list
from designcheck.judging.dependence import Dependence
from designcheck.judging.display_values import Entry
from designcheck.judging.rows import Rows
from designcheck.problems import Problem, warning
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.variables import Variable
from designcheck.units.spellings import PURE


def drifting_settings(part: Part, rows: Rows, shown: Mapping[str, Entry]) -> Iterator[Problem]:
    for name, entry in shown.items():
        if not (variable := rows.rules.variables[name]).set_once or name in rows.always_given:
            continue
        if not variable.is_input and (entry.low is not None or _follows_a_load_cases_range(variable, rows)):
            message = f"{name} ({variable.title}) moves with the ranges, so no one value of it has been shown to hold."
        elif rows.differs(name) and _follows_scatter(variable, rows):
            message = f"{name} ({variable.title}) differs between the load cases, so no one value is shown to hold."
        else:
            continue
        hint = f"Give the value that will be used: 'designcheck show {rows.rules.id}' names the input for it."
        if variable.is_input:
            hint = f"Give {name} under inputs, or let find choose it."
        yield warning("set-once", message, hint, part.place, title=variable.title)


def _behind(variable: Variable, batch: Batch, rows: Rows) -> Set[str]:
    unsettled = rows.unsettled.union(batch.ranges_followed)
    return Dependence(Calculation(rows.rules, batch.given), rows.always_given, unsettled).of_formulas(variable.formulas)


def _follows_a_load_cases_range(variable: Variable, rows: Rows) -> bool:
    ranged = (batch for batch in rows if batch.ranges) if variable.name in rows.moving else ()
    return any(not _behind(variable, batch, rows).isdisjoint(batch.ranges_followed) for batch in ranged)


def _follows_scatter(variable: Variable, rows: Rows) -> bool:
    """Returns whether a coefficient or a class moves the setting between load cases, and not only a load.

    Load cases with other sizes on the drawing are other parts, each with its own setting.
    """
    behind = _behind(variable, rows.first_row, rows)
    movers = [name for name in sorted(rows.varying) if name in behind and rows.differs(name)]
    sizes = [name for name in movers if name in rows.rules.drawing]
    if not any(rows.rules.inputs[name].unit == PURE for name in movers if name not in sizes):
        return False
    met: set[tuple[float, ...]] = set()
    for batch in rows:
        calculation = Calculation(rows.rules, batch.given)
        columns = [_as_figures(calculation.value(name), batch.size) for name in (*sizes, variable.name)]
        met.update(map(tuple, np.unique(np.column_stack(columns), axis=0).tolist()))
    return len(met) > len({figures[:-1] for figures in met})


def _as_figures(value: Value, size: int) -> Column:
    """Returns a figure for each row that is the same where the value is."""
    numbers = value.numbers(lambda option: crc32(str(option).encode())) if isinstance(value, Picks) else value
    return np.broadcast_to(np.nan_to_num(numbers.sum(axis=0) if is_list(numbers) else numbers), size)
