"""A program's arrays or data frame, read as a table of load cases."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.cases.batches import Batch
from designcheck.cases.headers import Heading, read_header
from designcheck.cases.inputs import InputReader, list_problems, unknown_input
from designcheck.cases.mappings import MAPPING, document_from, in_base_units, is_quantity
from designcheck.cases.table_columns import ColumnReader
from designcheck.formulas.columns import Value
from designcheck.formulas.names import ascii_name
from designcheck.problems import Problem, Refusal, error, has_errors, listed, refuse
from designcheck.reading.nodes import Entries
from designcheck.reading.sheets import Cells, ListCells
from designcheck.rulesets.model import RuleSet
from designcheck.units.dimensions import described
from designcheck.units.spellings import PURE, Unit


@dataclass(frozen=True)
class _NumberCells:
    array: NDArray[np.float64]

    def numbers(self, unsure_marks: str) -> NDArray[np.float64]:
        return self.array

    def distinct(self, rows: NDArray[np.intp] | None = None) -> tuple[list[str], NDArray[np.intp]]:
        numbers, index = np.unique(self.array if rows is None else self.array[rows], return_inverse=True)
        return [f"{number:.7g}" for number in numbers], index

    def texts(self) -> Sequence[str]:
        return [f"{number:.15g}" for number in self.array]


def array_batch(rules: RuleSet, columns: Any, inputs: Mapping[str, object]) -> Batch:
    everything = {str(key): columns[key] for key in (columns if isinstance(columns, Mapping) else columns.columns)}
    arrays = {key: column for key, column in everything.items() if np.ndim(getattr(column, "magnitude", column)) > 0}
    problems: list[Problem] = []
    given = _constants(
        rules, {**inputs, **{key: value for key, value in everything.items() if key not in arrays}}, problems
    )
    header = read_header(rules, list(arrays), [], MAPPING, problems)
    sizes = {len(column) for column in arrays.values()}
    if len(sizes) > 1:
        problems.append(
            error(
                "uneven-lists",
                f"The columns differ in length: {listed(sorted(sizes))} rows.",
                "Give each one value for every row.",
                MAPPING,
            )
        )
    if has_errors(problems):
        raise Refusal(*problems)
    bad, tabled = np.False_, {}
    for heading in header.inputs:
        assert heading.variable
        with_unit, cells = _cells(heading, arrays[heading.text])
        reader = ColumnReader(with_unit, heading.variable, None)
        tabled[heading.variable.name] = reader.read(cells)
        bad = bad | reader.bad if reader.bad.any() else bad
    size = sizes.pop()
    return Batch(
        {**given, **tabled},
        size=size,
        names=range(1, size + 1),
        varying=frozenset(tabled),
        tabled=frozenset(tabled),
        bad=bad,
    )


def _constants(rules: RuleSet, inputs: Mapping[str, object], problems: list[Problem]) -> dict[str, Value]:
    root = document_from(inputs).root
    assert isinstance(root, Entries)
    given = {}
    for key, node in root.items():
        if variable := rules.inputs.get(ascii_name(key)):
            given[variable.name] = InputReader(None, problems).read(variable, node)
        else:
            problems.append(unknown_input(key, rules, MAPPING))
    problems += list_problems(rules, given, {}, MAPPING)
    return given


def _cells(heading: Heading, column: Any) -> tuple[Heading, Cells]:
    variable = heading.variable
    assert variable
    if is_quantity(column):
        column, dimension = in_base_units(column)
        if dimension != variable.unit.dimension:
            raise refuse(
                "dimension",
                f"{variable.name}: {described(variable.unit.dimension)} "
                f"is needed, but the column is {described(dimension)}.",
                "Convert it.",
                MAPPING,
            )
        heading = replace(heading, unit=Unit("", 1.0, dimension))
    # A masked value is an empty cell, not whatever lies under the mask.
    array = np.asarray(np.ma.filled(column.astype(object), "") if np.ma.isMaskedArray(column) else column)
    if array.ndim != 1:
        raise refuse(
            "structure",
            f"The column {heading.text} has several axes.",
            "Give one value for each row; a list goes in inputs.",
            MAPPING,
        )
    if array.dtype.kind not in "fiu":
        return heading, ListCells(
            [
                float(cell) if type(cell) in (int, float, np.float64) else "" if cell is None else str(cell)
                for cell in array.tolist()
            ]
        )
    if variable.is_number and not heading.unit and variable.unit != PURE:
        raise refuse(
            "no-unit",
            f"The column {variable.name} has no unit.",
            f"Head it {variable.name} [{variable.unit.text}], or give a pint quantity.",
            MAPPING,
        )
    return heading, _NumberCells(array.astype(float, copy=False))
