"""xlsx files, whose values calamine reads."""

import hashlib
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from designcheck.problems import Place, did_you_mean, listed, note, quoted, refuse
from designcheck.reading import limits, sheet_xml
from designcheck.reading.files import opened, shown
from designcheck.reading.sheets import HEAD_ROWS, Block, Cell, Head, HeaderScore, Sheet, blocks_of, head_of
from designcheck.reading.text import plain_spaces

DATE = "#DATE "
_DAMAGE = (zipfile.BadZipFile, zlib.error, LookupError, ValueError, RuntimeError, EOFError)


@dataclass(frozen=True)
class _Worksheet:
    rows: list[list[Cell]]
    per_cent_columns: frozenset[int] = frozenset()

    def blocks(self, after_line: int, width: int) -> Iterator[Block]:
        return blocks_of(islice(enumerate(self.rows, 1), after_line, None), width)

    def has_decimal_commas(self) -> bool:
        return any(isinstance(cell, str) and re.match(r"[-+]?\d+,\d", cell) for row in self.rows for cell in row)


def open_workbook(path: Path, place: Place, score: HeaderScore, wanted: str | None) -> Sheet:
    try:
        from python_calamine import CalamineError
    except ImportError:
        hint = 'In designcheck\'s own folder run: pip install ".[tables]"; or save the sheet as CSV.'
        raise refuse("missing-extra", "Reading xlsx needs the extra designcheck[tables].", hint, place) from None
    with opened(path, place) as stream:
        sha256 = hashlib.file_digest(stream, "sha256").hexdigest()  # type: ignore[call-overload]
        try:
            sheets = _worksheets(stream, path, wanted, place)
        except (CalamineError, *_DAMAGE):
            hint = "Open it in a spreadsheet and save it again as xlsx without a password, or as CSV."
            raise refuse("workbook", f"{shown(path)} is damaged, or is not an xlsx file.", hint, place) from None
    heads = {name: head_of(islice(enumerate(sheet.rows, 1), HEAD_ROWS), score) for name, sheet in sheets.items()}
    filled = {name: head for name, head in heads.items() if head.rows}
    name = _chosen(filled, path, place)
    sheet = sheets.get(name, _Worksheet([]))
    notes = []
    if len(filled) > 1:
        message = f"The load cases were read from the sheet {quoted(name)}."
        notes.append(note("sheet", message, "To choose another, add sheet: and its name.", place, name=name))
    return Sheet(
        shown(path),
        heads.get(name, Head()),
        sheet.blocks,
        sha256,
        len(sheet.rows),
        sheet.has_decimal_commas,
        per_cent_columns=sheet.per_cent_columns,
        notes=notes,
    )


def _chosen(heads: Mapping[str, Head], path: Path, place: Place) -> str:
    fitting = [name for name, head in heads.items() if head.score]
    if len(fitting) > 1:
        message = f"{shown(path)} has load cases on several sheets: {listed(fitting)}."
        raise refuse("no-sheet", message, f"Choose one by a line under load_cases, such as sheet: {fitting[0]}.", place)
    return next(iter(fitting or heads), "")


def _worksheets(stream: BinaryIO, path: Path, wanted: str | None, place: Place) -> dict[str, _Worksheet]:
    from python_calamine import CalamineWorkbook

    with zipfile.ZipFile(stream) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise sheet_xml.too_large_unpacked(place)
        members = sheet_xml.worksheets(archive)
        names = list(members) if wanted is None else [_named(wanted, members, path, place)]
        xml = {name: sheet_xml.sheet_within_limits(archive, name, members[name], place) for name in names}
        styles, workbook = sheet_xml.part(archive, "xl/styles.xml"), archive.read("xl/workbook.xml")
    sheets = {}
    with CalamineWorkbook.from_path(path) as book:
        for name in names:
            rows = [list(map(_cell, row)) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
            for row, column, mark in sheet_xml.unusable_cells(xml[name], workbook):
                rows += [[] for _ in range(row + 1 - len(rows))]
                rows[row] += [""] * (column + 1 - len(rows[row]))
                rows[row][column] = mark
            sheets[name] = _Worksheet(rows, sheet_xml.per_cent_columns(xml[name], styles))
    return sheets


def _named(wanted: str, members: Mapping[str, str], path: Path, place: Place) -> str:
    # A workbook cannot have two names that differ only in letter case.
    alike = [name for name in members if plain_spaces(name).strip().casefold() == wanted.strip().casefold()]
    if wanted not in members and len(alike) != 1:
        raise refuse("no-sheet", f"{shown(path)} has no sheet {quoted(wanted)}.", did_you_mean(wanted, members), place)
    return wanted if wanted in members else alike[0]


def _cell(value: object) -> Cell:
    if isinstance(value, str | bool):
        return plain_spaces(str(value))
    return float(value) if isinstance(value, int | float) else f"{DATE}{value}"
