"""A table of load cases, as batches of rows over a part's inputs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.headers import Header, read_header
from designcheck.cases.headings import header_score
from designcheck.cases.model import LoadTable
from designcheck.cases.table_columns import MOST_ROWS_NAMED, ColumnReader
from designcheck.formulas.columns import Column
from designcheck.problems import Place, Problem, error, located, quoted, refuse, warning
from designcheck.reading import limits
from designcheck.reading.delimited import open_delimited
from designcheck.reading.sheets import Block, Sheet, is_amount
from designcheck.reading.stretches import too_many_rows
from designcheck.reading.workbooks import open_workbook
from designcheck.rulesets.model import RuleSet
from designcheck.units.numbers import DecimalMark, shows_decimal_point


def open_load_table(
    path: Path, sheet_name: str | None, place: Place, rules: RuleSet, decimal: DecimalMark, problems: list[Problem]
) -> LoadTable:
    sheet = _open(path, sheet_name, place, rules)
    problems += sheet.notes
    if not sheet.head.rows:
        hint = "Give it a header such as name,Q [kN], and a row for each load case."
        raise refuse("no-rows", "The table is empty.", hint, Place(sheet.file, 1))
    (line, cells), *below = sheet.head.rows
    header = read_header(rules, cells, below[0][1] if below else [], Place(sheet.file, line), problems)
    _refuse_double_per_cent(sheet, header, line)
    problems += _rows_among_titles(sheet, header, line)
    mark = decimal if decimal in ("comma", "point") else _own_decimal_mark(sheet, header)
    last_line = below[0][0] if header.has_unit_row else line
    inputs = frozenset(heading.variable.name for heading in header.inputs if heading.variable)
    return LoadTable(
        sheet.file, sheet.sha256, inputs, max(1, sheet.lines), partial(_batches, sheet, header, last_line, mark)
    )


def _open(path: Path, sheet_name: str | None, place: Place, rules: RuleSet) -> Sheet:
    ending = path.suffix.lower()
    if ending in (".xlsx", ".xlsm"):
        return open_workbook(path, place, partial(header_score, rules), sheet_name)
    if ending not in (".csv", ".tsv", ".txt", ".tab"):
        hint = "Save the table in one of those formats, and name it with its ending."
        if re.search(r"[:,]", path.name):
            hint = "To list load cases in this file, put each on a line of its own: hoist: {Q: 8 kN}."
        raise refuse("table-format", f"{quoted(path.name)} is not a CSV, TSV or xlsx file.", hint, place)
    if sheet_name:
        raise refuse("no-sheet", f"{path.name} has no sheets.", "Remove sheet, which is for xlsx files.", place)
    return open_delimited(path, place, partial(header_score, rules))


def _number_cells(header: Header, cells: Sequence[str]) -> list[str]:
    columns = [heading.index for heading in header.inputs if heading.variable and heading.variable.is_number]
    return [cells[index] if index < len(cells) else "" for index in columns]


def _own_decimal_mark(sheet: Sheet, header: Header) -> DecimalMark:
    """A spreadsheet saves with semicolons where the comma is its decimal mark, and then 7.000 is 7000."""
    numbers = (cell for _, cells in sheet.head.rows[1:] for cell in _number_cells(header, cells))
    if sheet.delimiter == ";" and not any(map(shows_decimal_point, numbers)):
        return "unsure"
    return "unsure" if sheet.has_decimal_commas() else None


def _refuse_double_per_cent(sheet: Sheet, header: Header, line: int) -> None:
    for heading in header.inputs:
        if heading.index in sheet.per_cent_columns and heading.unit and heading.unit.text == "%":
            message = (
                f"In the column {quoted(heading.text)}, a cell shown as 75% holds 0.75, "
                "which the header would make 0.75 %."
            )
            hint = "Remove the unit from the header, or the per cent format from the cells."
            raise refuse("ambiguous-unit", message, hint, Place(sheet.file, line))


def _rows_among_titles(sheet: Sheet, header: Header, header_line: int) -> list[Problem]:
    """Sorting a sheet can carry its header down among the rows, and those above it would pass for titles."""
    lines = [
        line
        for line, cells in sheet.head.titles
        if (numbers := _number_cells(header, cells)) and all(map(is_amount, numbers))
    ]
    if not lines:
        return []
    message = f"This row looks like a load case, but stands above the header on line {header_line} and is not checked."
    hint = "Move the header to the top. If the row is only a title, delete it."
    likely = lines[-1] == header_line - 1 and (len(lines) > 1 or len(sheet.head.titles) == 1)
    complain = error if likely else warning
    return [complain("above-header", message, hint, Place(sheet.file, lines[0]), header=header_line)]


def _batches(sheet: Sheet, header: Header, last_line: int, decimal: DecimalMark, inputs: Batch) -> Iterator[Batch]:
    count = 0
    for block in sheet.blocks(last_line, header.width):
        yield _batch(block, header, decimal, inputs, sheet.file, count)
        if (count := count + len(block.lines)) > limits.TABLE_ROWS:
            raise too_many_rows(Place(sheet.file))
    if count == 0:
        message = "The table has a header but no load cases."
        raise refuse("no-rows", message, "Add a row for each load case.", Place(sheet.file, last_line))


def _batch(block: Block, header: Header, decimal: DecimalMark, inputs: Batch, file: str, rows_before: int) -> Batch:
    size = len(block.lines)
    given, problems = {}, _overlong_rows(block, file)
    bad: Column = np.isin(np.arange(size), block.overlong) if block.overlong else np.False_
    for heading in header.inputs:
        assert heading.variable
        reader = ColumnReader(heading, heading.variable, decimal)
        given[heading.variable.name] = reader.read(block.columns[heading.index])
        # The cells of a row that is too long stand in the wrong columns, so their own faults would only mislead.
        for row, problem in reader.found:
            if row not in block.overlong[:MOST_ROWS_NAMED]:
                problems += located([problem], Place(file, int(block.lines[row])), heading.variable.name)
        bad = bad | reader.bad
    numbered = range(rows_before + 1, rows_before + size + 1)
    return replace(
        inputs,
        given={**inputs.given, **given},
        formulas={name: formula for name, formula in inputs.formulas.items() if name not in given},
        written={name: text for name, text in inputs.written.items() if name not in given},
        size=size,
        names=block.columns[header.names.index].texts() if header.names else numbered,
        varying=frozenset(given),
        file=file,
        lines=block.lines,
        tabled=frozenset(given),
        carried={f"{heading.index} {heading.text}": block.columns[heading.index].texts() for heading in header.carried},
        bad=bad if bad.any() else np.False_,
        problems=tuple(sorted(problems, key=lambda problem: problem.line or 0)),
    )


def _overlong_rows(block: Block, file: str) -> list[Problem]:
    hint = "Give every column a heading. If a comma here is a decimal comma, separate the columns with semicolons."
    return [
        error("cells", "This row has more cells than the header.", hint, Place(file, int(block.lines[row])))
        for row in block.overlong[:MOST_ROWS_NAMED]
    ]
