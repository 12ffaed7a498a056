"""What is typed in a grid's cell, or pasted there from a spreadsheet."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from itertools import dropwhile

from designcheck.cases.load_tables.heading import inputs_named, names_the_rows, split_heading
from designcheck.reading.text import plain_spaces
from designcheck.workbench.editing.sheets import NAMES, Cells, LoadCaseSheet, Sheet
from designcheck.workbench.refusals import declined

# A longer table belongs in a file of its own, and is slow to draw.
MOST_ROWS = 200
_BARE_NUMBER = re.compile(r"[-+−]?[\d .,]*\d[.,]?(?:[eE][-+]?\d+)?")


def cell_text(sheet: Sheet, name: str, typed: str, unit: str = "") -> str:
    """Returns what to write for a cell. A bare number is in `unit`, or else in the unit that heads its column."""
    text = plain_spaces(typed).strip()
    if name == NAMES or not _BARE_NUMBER.fullmatch(text):
        return text
    if sheet.implies_unit(name) and unit in ("", sheet.unit(name)):
        return text
    return f"{text} {unit or sheet.unit(name)}".rstrip()


def pasted_cells(sheet: Sheet, pasted: str, row: int, columns: Sequence[str], units: Mapping[str, str]) -> Cells:
    """Returns the cells that a paste fills, from this row and these columns on. Nothing in it is dropped."""
    try:
        # A blank line is a blank cell, which keeps the figures under it in their rows.
        lines = [line or [""] for line in csv.reader(io.StringIO(pasted, newline=""), delimiter="\t")]
    except csv.Error:
        raise declined("paste_too_long", most=str(MOST_ROWS)) from None
    from_first_text = list(dropwhile(lambda line: not "".join(line).strip(), lines))
    headings = _headings(sheet, from_first_text[0]) if from_first_text else None
    lines = from_first_text[1:] if headings else lines
    headings = headings or [(name, "") for name in columns]
    if any("".join(line[len(headings) :]).strip() for line in lines):
        raise declined("paste_too_wide", pasted=str(max(map(len, lines))), room=str(len(headings)))
    if row + len(lines) > MOST_ROWS:
        raise declined("paste_too_long", most=str(MOST_ROWS))
    return {
        (number, name): cell_text(sheet, name, text, unit or units.get(name, ""))
        for number, line in enumerate(lines, row)
        for (name, unit), text in zip(headings, line, strict=False)
    }


def _headings(sheet: Sheet, line: Sequence[str]) -> list[tuple[str, str]] | None:
    """Returns each column's input and unit, if the line is a header such as `name`, `Q [kN]`."""
    rules = sheet.part.rules
    split = [split_heading(plain_spaces(cell).strip(), rules) for cell in line]
    named = [[each.name for each in inputs_named(name, rules) if each.name in sheet.members] for name, _ in split]
    if not any(named) or any(_BARE_NUMBER.fullmatch(cell.strip()) for cell in line):
        return None
    headings: dict[str, str] = {}
    for cell, (name, unit), inputs in zip(line, split, named, strict=True):
        is_names = not inputs and isinstance(sheet, LoadCaseSheet) and names_the_rows(name, rules)
        column = NAMES if is_names else inputs[0] if len(inputs) == 1 else None
        if column is None or column in headings:
            raise declined("paste_heading", heading=cell)
        headings[column] = unit
    return list(headings.items())
