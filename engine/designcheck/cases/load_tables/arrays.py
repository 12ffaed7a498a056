"""A program's arrays or data frame, read as a table of load cases."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Sized
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.cases.batches import Batch
from designcheck.cases.binding import bind_inputs
from designcheck.cases.inputs import InputReader, list_problems, overridden_input
from designcheck.cases.load_tables.columns import ColumnReader
from designcheck.cases.load_tables.doubts import (
    dropped_load,
    envelope,
    loads_left_at_zero,
    may_be_a_load,
    may_mark_an_envelope,
)
from designcheck.cases.load_tables.header import Heading, read_header
from designcheck.cases.load_tables.heading import inputs_named, split_heading
from designcheck.cases.mappings import MAPPING, document_from, in_our_units, is_quantity
from designcheck.formulas.columns import FALSE, Value
from designcheck.frozen import frozen_value
from designcheck.phrasing import listed, quoted
from designcheck.problems import Problem, Refusal, error, has_errors, refuse
from designcheck.reading.nodes import Entries
from designcheck.rulesets.model import RuleSet
from designcheck.spreadsheets.sheets import Cell, Cells, ListCells
from designcheck.units.dimensions import described
from designcheck.units.fitting import fitting_temperature
from designcheck.units.spellings import PURE


@frozen_value
class _NumberCells:
    array: NDArray[np.float64]

    def numbers(self, unsure_marks: str) -> NDArray[np.float64]:
        return self.array

    def matching(self, pattern: str) -> NDArray[np.bool_]:
        return np.zeros(len(self.array), bool)

    def distinct(self, rows: NDArray[np.intp] | None = None) -> tuple[list[str], NDArray[np.intp]]:
        numbers, index = np.unique(self.array if rows is None else self.array[rows], return_inverse=True)
        return [f"{number:.7g}" for number in numbers], index

    def texts(self) -> Sequence[str]:
        return [f"{number:.15g}" for number in self.array]


def array_batch(rules: RuleSet, columns: Any, inputs: Mapping[str, object]) -> Batch:
    everything = _by_heading(columns)
    arrays = {key: column for key, column in everything.items() if _is_column(column)}
    problems: list[Problem] = []
    given = _constants(rules, {**inputs, **{key: everything[key] for key in everything if key not in arrays}}, problems)
    header = read_header(rules, given, list(arrays), [], MAPPING, problems)
    sizes = {len(column) for column in arrays.values()}
    if len(sizes) > 1:
        message = f"The columns differ in length: {listed(sorted(sizes))} rows."
        problems.append(error("uneven-lists", message, "Give each one value for every row.", MAPPING))
    stated = {*given, *(heading.variable.name for heading in header.inputs if heading.variable)}
    problems += _inputs_in_index(columns, rules, stated)
    if has_errors(problems):
        raise Refusal(*problems)
    bad, tabled = FALSE, {}
    for heading in header.inputs:
        assert heading.variable
        with_unit, cells = _cells(heading, arrays[heading.text])
        reader = ColumnReader(with_unit, heading.variable, None)
        tabled[heading.variable.name] = reader.read(cells)
        if reader.range:
            message = f"The column {quoted(heading.text)} has a range in it, and evaluate checks one point in each row."
            raise refuse("range", message, "Give such rows to check, as the load cases of a case.", MAPPING)
        bad = bad | reader.bad if reader.bad.any() else bad
    problems += [overridden_input(name, MAPPING) for name in tabled if name in given]
    at_zero = loads_left_at_zero(rules, header, given)
    for heading in header.carried:
        if may_be_a_load(heading, at_zero) and (numbers := _as_numbers(arrays.get(heading.text, []))):
            problems += filter(None, [dropped_load(heading, numbers, at_zero, lambda _: MAPPING)])
    for heading in filter(None, (header.names, *header.carried)):
        if may_mark_an_envelope(heading, header) and (labels := _as_labels(arrays.get(heading.text, []))):
            problems += filter(None, [envelope(heading, labels, header, lambda _: MAPPING)])
    size = sizes.pop()
    return Batch(
        {**given, **tabled},
        size=size,
        names=range(1, size + 1),
        varying=frozenset(tabled),
        tabled=frozenset(tabled),
        bad=bad,
        problems=tuple(problems),
    )


def _by_heading(columns: Any) -> dict[str, Any]:
    if not isinstance(columns, Mapping) and not hasattr(columns, "columns"):
        hint = 'Give a data frame, or a mapping such as {"Q [kN]": loads}.'
        raise refuse("structure", f"A {type(columns).__name__} has no columns by name.", hint, MAPPING)
    keys = list(columns if isinstance(columns, Mapping) else columns.columns)
    if twice := [key for key, count in Counter(map(str, keys)).items() if count > 1]:
        raise refuse("duplicate-key", f"There are two columns {listed(twice)}.", "Keep one.", MAPPING)
    return {str(key): columns[key] for key in keys}


def _inputs_in_index(frame: Any, rules: RuleSet, stated: set[str]) -> Iterator[Problem]:
    """Yields an error where pandas holds an input as the index, which is not among the frame's columns."""
    for level in getattr(getattr(frame, "index", None), "names", ()):
        named = inputs_named(split_heading(level, rules)[0], rules) if isinstance(level, str) else []
        if any(each.name not in stated for each in named):
            message = f"{quoted(level)} is the data frame's index, so it would not be read."
            yield error("structure", message, "Make it a column with reset_index(), or rename the index.", MAPPING)


def _is_column(column: Any) -> bool:
    values = column.magnitude if is_quantity(column) else column
    return isinstance(values, Sized) and not isinstance(values, str | Mapping) and getattr(values, "ndim", 1) > 0


def _constants(rules: RuleSet, inputs: Mapping[str, object], problems: list[Problem]) -> dict[str, Value]:
    root = document_from(inputs).root
    assert isinstance(root, Entries)
    given = dict(bind_inputs(root, rules, InputReader(None, problems), problems, Path).given)
    problems += list_problems(rules, given, {}, MAPPING)
    return given


def _cells(heading: Heading, column: Any) -> tuple[Heading, Cells]:
    variable = heading.variable
    assert variable
    if is_quantity(column):
        column, unit = in_our_units(column)
        if unit.dimension != variable.unit.dimension:
            wanted, found = described(variable.unit.dimension), described(unit.dimension)
            message = f"{variable.name}: {wanted} is needed, but the column is {found}."
            raise refuse("dimension", message, "Convert it.", MAPPING)
        heading = replace(heading, unit=fitting_temperature(unit.text, unit, variable.unit))
    if type(column).__module__.startswith("polars.") and not column.dtype.is_numeric():
        from designcheck.spreadsheets.polars_cells import PolarsCells

        return heading, PolarsCells(column.cast(str).fill_null(""))
    array = _as_array(column)
    if array.ndim != 1:
        hint = "Give one value for each row; a list goes in inputs."
        raise refuse("structure", f"The column {heading.text} has several axes.", hint, MAPPING)
    if array.dtype.kind not in "fiu":
        return heading, ListCells(list(map(_cell, array.tolist())))
    if variable.is_number and not heading.unit and variable.unit != PURE:
        hint = f"Head it {variable.name} [{variable.unit.text}], or give a pint quantity."
        raise refuse("no-unit", f"The column {variable.name} has no unit.", hint, MAPPING)
    return heading, _NumberCells(array.astype(float, copy=False))


def _as_numbers(column: Any) -> Cells | None:
    array = _as_array(column.magnitude if is_quantity(column) else column)
    return _NumberCells(array.astype(float, copy=False)) if array.ndim == 1 and array.dtype.kind in "fiu" else None


def _as_labels(column: Any) -> Cells | None:
    """Returns the different texts of a column; it may leave out those that cannot say Max or Min."""
    if is_quantity(column):
        return None
    if type(column).__module__.startswith("polars."):
        if column.dtype.is_numeric() or column.dtype.is_nested() or column.dtype.is_object():
            return None
        texts = column.cast(str)
        return ListCells(texts.filter(texts.str.contains("(?i)max|maks|min")).unique().to_list())
    array = _as_array(column)
    words = [cell for cell in array.tolist() if isinstance(cell, str)] if array.dtype.kind in "OUT" else []
    folded = "".join(words).lower()
    return ListCells(list(set(words))) if any(word in folded for word in ("max", "maks", "min")) else None


def _as_array(column: Any) -> NDArray[Any]:
    if np.ma.isMaskedArray(column):
        # A masked value is an empty cell, not whatever lies under the mask.
        return np.asarray(np.ma.filled(column.astype(object), ""))
    if isinstance(column, list | tuple) and not all(map(_is_number, column)):
        # Left to itself, numpy would make 1 of True, and drop a quantity's unit.
        return np.fromiter(column, object, len(column))
    return np.asarray(column)


def _is_number(cell: object) -> bool:
    return isinstance(cell, float | int | np.floating | np.integer) and not isinstance(cell, bool)


def _cell(cell: Any) -> Cell:
    if isinstance(cell, str):
        return cell
    if is_quantity(cell):
        return f"{cell:~C}"
    return float(cell) if _is_number(cell) else "" if cell is None else str(cell)
