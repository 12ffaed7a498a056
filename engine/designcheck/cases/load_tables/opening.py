"""A table of load cases, as batches of rows over a part's inputs."""

import math
import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.load_tables.columns import MOST_ROWS_NAMED, ColumnReader
from designcheck.cases.load_tables.doubts import Doubts, loads_left_at_zero, split_between_inputs
from designcheck.cases.load_tables.header import Header, Heading, read_header
from designcheck.cases.load_tables.heading import header_score, split_heading
from designcheck.cases.model import LoadTable
from designcheck.cases.ranges import Range, of_own_inputs
from designcheck.formulas.columns import FALSE, Column
from designcheck.formulas.names import ascii_name
from designcheck.frozen import frozen_value
from designcheck.phrasing import quoted
from designcheck.problems import Place, Problem, Refusal, error, located, refuse, warning
from designcheck.reading import limits
from designcheck.reading.files import shown
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable
from designcheck.spreadsheets.chunks import too_many_rows
from designcheck.spreadsheets.csv_files import open_delimited
from designcheck.spreadsheets.sheets import Block, Format, Sheet, is_amount
from designcheck.spreadsheets.workbooks import ENDINGS, read_workbook
from designcheck.units.numbers import DecimalMark, shows_decimal_point
from designcheck.units.spellings import Unit, likely_readings


@frozen_value
class Layout:
    """What the first rows of a table say about how to read them all."""

    sheet: Sheet
    header: Header
    # The last line of the header.
    last_line: int
    decimal: DecimalMark
    point_is_decimal: bool
    left_at_zero: Sequence[Variable]


def open_load_table(
    path: Path,
    sheet_name: str | None,
    place: Place,
    rules: RuleSet,
    decimal: DecimalMark,
    problems: list[Problem],
    given: Container[str] = (),
    parameters: Container[str] = (),
) -> LoadTable:
    """Returns the table with its header read. `given` has the inputs that the case gives, or asks to find."""
    sheet = _open(path, sheet_name, place, rules)
    problems += sheet.notes
    if not sheet.head.rows:
        hint = "Give it a header such as name,Q [kN], and a row for each load case."
        raise refuse("no-rows", "The table is empty.", hint, Place(sheet.file, 1))
    (line, cells), *below = sheet.head.rows
    try:
        header = read_header(rules, given, cells, below[0][1] if below else [], Place(sheet.file, line), problems)
    except Refusal as refusal:
        raise Refusal(*_pointing_to_a_draft(refusal.problems, sheet, rules)) from None
    last_line = below[0][0] if header.has_unit_row else line
    layout = layout_of(sheet, header, last_line, decimal, loads_left_at_zero(rules, header, given))
    problems += [*_rows_among_titles(sheet, header, line), *_row_numbers_as_input(sheet, header, line)]
    problems += _columns_named_as_parameters(header, parameters, rules, Place(sheet.file, line))
    if sheet.delimiter == "," and not layout.point_is_decimal:
        problems += split_between_inputs(sheet, header)
    inputs = frozenset(heading.variable.name for heading in header.inputs if heading.variable)
    return LoadTable(sheet.file, sheet.sha256, inputs, max(1, sheet.lines), partial(_batches, layout))


def _pointing_to_a_draft(problems: Sequence[Problem], sheet: Sheet, rules: RuleSet) -> list[Problem]:
    """Returns the problems, of which the last about a foreign heading also says how to read the file as it is."""
    foreign = [each for each in problems if each.code in ("no-columns", "unknown-input")]
    is_a_slip = (len(foreign) == 1 and sheet.head.score) or any(map(is_amount, sheet.head.rows[0][1]))
    # The table of a group is read with rules that have no checks, and cannot be mapped.
    if is_a_slip or not foreign or not rules.checks:
        return list(problems)
    hint = f"{foreign[-1].hint} {_how_to_draft(sheet.file, rules)}"
    return [replace(each, hint=hint) if each is foreign[-1] else each for each in problems]


def _how_to_draft(file: str, rules: RuleSet) -> str:
    name = f'"{file}"' if " " in file else file
    command = f"designcheck new {rules.id} --from {name}"
    return f"If a program wrote the file, leave it as it is: '{command}' drafts a case for it."


def layout_of(
    sheet: Sheet, header: Header, last_line: int, decimal: DecimalMark, left_at_zero: Sequence[Variable] = ()
) -> Layout:
    _refuse_misleading_formats(sheet, header, last_line)
    numbers = (cell for _, cells in sheet.head.rows[1:] for cell in _number_cells(header, cells))
    # A workbook's own numbers say nothing about those that it holds as text.
    shows_point = bool(sheet.delimiter) and any(map(shows_decimal_point, numbers))
    return Layout(sheet, header, last_line, _decimal_mark(sheet, decimal, shows_point), shows_point, left_at_zero)


def _open(path: Path, sheet_name: str | None, place: Place, rules: RuleSet) -> Sheet:
    ending = path.suffix.lower()
    if ending in ENDINGS:
        return read_workbook(path, place, [sheet_name] if sheet_name else ()).only_sheet(partial(header_score, rules))
    if ending not in (".csv", ".tsv", ".txt", ".tab"):
        hint = "Save the table in one of those formats, and name it with its ending."
        if rules.checks and ending in (".lis", ".rpt", ".dat", ".out"):
            hint = _how_to_draft(shown(path), rules)
        if re.search(r"[:,]", path.name):
            hint = "To list load cases in this file, put each on a line of its own: hoist: {Q: 8 kN}."
        raise refuse("table-format", f"{quoted(path.name)} is not a CSV, TSV, xlsx, xls or ods file.", hint, place)
    if sheet_name:
        raise refuse("no-sheet", f"{path.name} has no sheets.", "Remove sheet, which is for workbooks.", place)
    return open_delimited(path, place, partial(header_score, rules))


def _number_cells(header: Header, cells: Sequence[str]) -> list[str]:
    columns = [heading.index for heading in header.inputs if heading.variable and heading.variable.is_number]
    return [cells[index] if index < len(cells) else "" for index in columns]


def _decimal_mark(sheet: Sheet, of_case: DecimalMark, shows_point: bool) -> DecimalMark:
    """Returns the decimal mark to read a table with.

    A spreadsheet saves with semicolons where the comma is its decimal mark, and then 7.000 is 7000.
    """
    if of_case in ("comma", "point"):
        return of_case
    if (sheet.delimiter == ";" or of_case == "unsure") and not shows_point:
        return "unsure"
    return "unsure" if sheet.has_decimal_commas() else None


def _refuse_misleading_formats(sheet: Sheet, header: Header, last_line: int) -> None:
    """Refuses a column whose cells a spreadsheet shows as other quantities than the header makes of them."""
    headings = {heading.index: heading for heading in (*header.inputs, *header.carried)}
    for (column, format), line in sheet.formats.items():
        if line <= last_line or (heading := headings.get(column)) is None:
            continue
        if format.per_cent and heading.unit and heading.unit.text == "%":
            message = (
                f"In the column {quoted(heading.text)}, a cell shown as 75% holds 0.75, "
                "which the header would make 0.75 %."
            )
            hint = "Remove the unit from the header, or the per cent format from the cells."
            raise refuse("ambiguous-unit", message, hint, Place(sheet.file, sheet.head.rows[0][0]))
        if _contradicts(format, heading):
            said = f"the header says {heading.unit.text or 'it has no unit'}" if heading.unit else "it names no input"
            message = f"In the column {quoted(heading.text)}, a cell's format shows it in {format.printed}, but {said}."
            hint = (
                "Head the column with its input and the unit that is right, and take the unit out of the cells' format."
            )
            raise refuse("ambiguous-unit", message, hint, Place(sheet.file, line))


def _contradicts(format: Format, heading: Heading) -> bool:
    words = format.printed
    shown: list[Unit] = (likely_readings(words)) if 0 < len(words) < 40 else []
    if heading.variable is None:
        return any("[force]" in unit.dimension for unit in shown)
    if not shown or (stated := heading.unit) is None:
        return False
    return not any(
        (unit.dimension, unit.offset) == (stated.dimension, stated.offset)
        and math.isclose(unit.factor, stated.factor * 1000 ** min(format.thousands, 9))
        for unit in shown
    )


def _rows_among_titles(sheet: Sheet, header: Header, header_line: int) -> list[Problem]:
    """Returns problems for lines above the header that look like load cases.

    Sorting a sheet can carry its header down among the rows, and those above it would pass for titles.
    """
    rows = [
        (line, cells)
        for line, cells in sheet.head.titles
        if (numbers := _number_cells(header, cells)) and all(map(is_amount, numbers))
    ]
    if not rows:
        return []
    message = f"This row looks like a load case, but stands above the header on line {header_line} and is not checked."
    hint = "Move the header to the top. If the row is only a title, delete it."
    # "Revision:,2" is most likely a line of a title block.
    loads = [line for line, cells in rows if not any(cell.endswith(":") for cell in cells)]
    complain, line = (error, loads[0]) if loads else (warning, rows[0][0])
    return [complain("above-header", message, hint, Place(sheet.file, line), header=header_line)]


def _row_numbers_as_input(sheet: Sheet, header: Header, line: int) -> list[Problem]:
    """Returns a warning for a first column i that counts the rows, where the rule set has an input of that name."""
    first, *others = header.inputs
    cells = [cells[0] for _, cells in sheet.head.rows[1 + header.has_unit_row :]]
    counts = any(cells == [str(start + row) for row in range(len(cells))] for start in (0, 1))
    if first.index or first.text not in ("i", "I") or not (first.variable and others and counts and len(cells) > 1):
        return []
    message = (
        f"The column {quoted(first.text)} seems only to number the rows, "
        f"but it sets the input {first.variable.name} ({first.variable.title.say()})."
    )
    hint = "If it numbers them, head it name. If it is that input, put a column name before it."
    return [warning("row-numbers", message, hint, Place(sheet.file, line), title=first.variable.title)]


def _columns_named_as_parameters(
    header: Header, parameters: Container[str], rules: RuleSet, place: Place
) -> Iterator[Problem]:
    for heading in header.carried:
        if (name := ascii_name(split_heading(heading.text, rules)[0])) in parameters:
            message = f"The column {quoted(heading.text)} would not change the parameter {name}: a table sets inputs."
            hint = "Give the table a column for each input that follows from it. If it is only a label, rename it."
            yield error("ambiguous-column", message, hint, place)


def _batches(layout: Layout, inputs: Batch) -> Iterator[Batch]:
    sheet, count = layout.sheet, 0
    doubts = Doubts(sheet, layout.header, layout.left_at_zero, layout.point_is_decimal)
    for block in sheet.blocks(layout.last_line, layout.header.width):
        yield batch_of(block, layout, doubts, inputs, count)
        if (count := count + len(block.lines)) > limits.TABLE_ROWS:
            raise too_many_rows(Place(sheet.file))
    if count == 0:
        message = "The table has a header but no load cases."
        raise refuse("no-rows", message, "Add a row for each load case.", Place(sheet.file, layout.last_line))


def batch_of(block: Block, layout: Layout, doubts: Doubts, inputs: Batch, rows_before: int) -> Batch:
    header, file = layout.header, layout.sheet.file
    size = len(block.lines)
    given, ranges, problems = {}, list[Range](), _overlong_rows(block, file)
    bad: Column = np.isin(np.arange(size), block.overlong) if block.overlong else FALSE
    for heading in header.inputs:
        assert heading.variable
        reader = ColumnReader(heading, heading.variable, layout.decimal, layout.point_is_decimal)
        given[heading.variable.name] = reader.read(block.columns[heading.index])
        # The cells of a row that is too long stand in the wrong columns, so their own faults would only mislead.
        for row, problem in reader.found:
            if row not in block.overlong[:MOST_ROWS_NAMED]:
                problems += located([problem], Place(file, int(block.lines[row])), heading.variable.name)
        bad = bad | reader.bad
        ranges += filter(None, [reader.range])
    if not block.overlong:
        problems += doubts.about(block)
    numbered = range(rows_before + 1, rows_before + size + 1)
    others = inputs.without(given)
    return replace(
        others,
        given={**inputs.given, **given},
        ranges={**others.ranges, **of_own_inputs(ranges)},
        size=size,
        names=block.columns[header.names.index].texts() if header.names else numbered,
        varying=frozenset(given),
        file=file,
        sheet=layout.sheet.name,
        lines=block.lines,
        tabled=frozenset(given),
        carried={f"{heading.index} {heading.text}": block.columns[heading.index].texts() for heading in header.carried},
        bad=bad if bad.any() else FALSE,
        problems=tuple(sorted(problems, key=lambda problem: problem.line or 0)),
    )


def _overlong_rows(block: Block, file: str) -> list[Problem]:
    hint = "Give every column a heading. If a comma here is a decimal comma, separate the columns with semicolons."
    return [
        error("cells", "This row has more cells than the header.", hint, Place(file, int(block.lines[row])))
        for row in block.overlong[:MOST_ROWS_NAMED]
    ]
