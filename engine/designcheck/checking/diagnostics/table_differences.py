"""Given values that differ from the table's row that the case also names."""

from collections.abc import Iterator, Sequence

from designcheck.cases.model import Part
from designcheck.formulas.columns import numbers_in, picks_in
from designcheck.judging.display_values import entry_of
from designcheck.judging.verdicts import Verdicts
from designcheck.problems import Problem, note


def differences_from_tables(part: Part, rows: Sequence[Verdicts]) -> Iterator[Problem]:
    """Yields one note for each given value that is more than 1 % from the table's row that the case also names."""
    noted = set()
    for worked in rows:
        calculation = worked.calculation
        for name, written in calculation.given.items():
            cell = (
                calculation.rules.inputs[name].default_cell(calculation.evaluate)
                if calculation.rules.inputs[name].is_number
                else None
            )
            if cell is None or name in noted:
                continue
            value = calculation.value(name) if calculation.is_partly_given(name) else written
            tabled = calculation.evaluate_numbers(cell)
            if (abs(numbers_in(value) - tabled) > 0.01 * abs(tabled)).any():
                noted.add(name)
                given, listed = entry_of(calculation.rules, name, value), entry_of(calculation.rules, name, tabled)
                row = str(picks_in(calculation.evaluate(cell.value)).only)
                message = f"{name} is given as {given}, but {row} has {listed}."
                place = worked.batch.place(name) or part.place
                facts = {"name": name, "given": given, "listed": listed, "row": row}
                yield note("differs-from-table", message, "The given value is used.", place, **facts)
