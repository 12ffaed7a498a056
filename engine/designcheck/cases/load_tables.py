"""A table of load cases, as batches of rows over a part's inputs."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.headers import Header, header_score, read_header
from designcheck.cases.model import LoadTable
from designcheck.cases.table_columns import MOST_ROWS_NAMED, ColumnReader
from designcheck.formulas.columns import Column
from designcheck.problems import Place, Problem, error, located, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.delimited import open_delimited, too_many_rows
from designcheck.reading.sheets import Block, Sheet
from designcheck.reading.workbooks import open_workbook
from designcheck.rulesets.model import RuleSet
from designcheck.units.numbers import DecimalMark


def open_load_table(
    path: Path, sheet_name: str | None, place: Place, rules: RuleSet, decimal: DecimalMark, problems: list[Problem]
) -> LoadTable:
    ending = path.suffix.lower()
    if ending in (".xlsx", ".xlsm"):
        sheet = open_workbook(path, place, partial(header_score, rules), sheet_name)
    elif ending not in (".csv", ".tsv", ".txt", ".tab"):
        raise refuse(
            "table-format",
            f"{quoted(path.name)} is not a CSV, TSV or xlsx file.",
            "Save the table in one of those formats.",
            place,
        )
    elif sheet_name:
        raise refuse("no-sheet", f"{path.name} has no sheets.", "Remove sheet, which is for xlsx files.", place)
    else:
        sheet = open_delimited(path, place, partial(header_score, rules))
    problems += sheet.notes
    if not sheet.head:
        raise refuse(
            "no-rows",
            "The table is empty.",
            "Give it a header such as name,Q [kN], and a row for each load case.",
            Place(sheet.file, 1),
        )
    (line, cells), *below = sheet.head
    header = read_header(rules, cells, below[0][1] if below else [], Place(sheet.file, line), problems)
    for heading in header.inputs:
        if sheet.has_per_cent_cells and heading.unit and heading.unit.text == "%":
            message = (
                f"In the column {quoted(heading.text)}, a cell shown as "
                "75% holds 0.75, which the header would make 0.75 %."
            )
            raise refuse(
                "ambiguous-unit",
                message,
                "Remove the unit from the header, or the per cent format from the workbook.",
                Place(sheet.file, line),
            )
    mark = decimal or ("unsure" if sheet.has_decimal_commas else None)
    last_line = below[0][0] if header.has_unit_row else line
    return LoadTable(
        sheet.file,
        sheet.sha256,
        frozenset(h.variable.name for h in header.inputs if h.variable),
        max(1, sheet.lines),
        partial(_batches, sheet, header, last_line, mark),
    )


def _batches(sheet: Sheet, header: Header, last_line: int, decimal: DecimalMark, inputs: Batch) -> Iterator[Batch]:
    count = 0
    for block in sheet.blocks(last_line, header.width):
        yield table_batch(block, header, decimal, inputs, sheet.file, count)
        if (count := count + len(block.lines)) > limits.TABLE_ROWS:
            raise too_many_rows(Place(sheet.file))
    if count == 0:
        raise refuse(
            "no-rows",
            "The table has a header but no load cases.",
            "Add a row for each load case.",
            Place(sheet.file, last_line),
        )


def table_batch(
    block: Block, header: Header, decimal: DecimalMark, inputs: Batch, file: str, rows_before: int
) -> Batch:
    size = len(block.lines)
    given, problems = {}, []
    bad: Column = np.False_
    if block.overlong:
        bad = np.isin(np.arange(size), block.overlong)
        hint = "Give every column a heading. If a comma here is a decimal comma, separate the columns with semicolons."
        problems += [
            error("cells", "This row has more cells than the header.", hint, Place(file, int(block.lines[row])))
            for row in block.overlong[:MOST_ROWS_NAMED]
        ]
    for heading in header.inputs:
        assert heading.variable
        reader = ColumnReader(heading, heading.variable, decimal)
        given[heading.variable.name] = reader.read(block.columns[heading.index])
        bad = bad | reader.bad
        for row, problem in reader.found:
            problems += located([problem], Place(file, int(block.lines[row])), heading.variable.name)
    return replace(
        inputs,
        given={**inputs.given, **given},
        formulas={name: formula for name, formula in inputs.formulas.items() if name not in given},
        written={name: text for name, text in inputs.written.items() if name not in given},
        size=size,
        names=block.columns[header.names.index].texts()
        if header.names
        else range(rows_before + 1, rows_before + size + 1),
        varying=frozenset(given),
        file=file,
        lines=block.lines,
        tabled=frozenset(given),
        carried={f"{heading.index} {heading.text}": block.columns[heading.index].texts() for heading in header.carried},
        bad=bad if bad.any() else np.False_,
        problems=tuple(sorted(problems, key=lambda problem: problem.line or 0)),
    )
