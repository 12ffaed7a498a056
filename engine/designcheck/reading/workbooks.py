"""xlsx files. calamine reads the values; the XML is searched for the cells that it would give as empty or zero."""

import hashlib
import html
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from designcheck.problems import Place, did_you_mean, listed, note, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.files import opened, shown
from designcheck.reading.sheets import HEAD_ROWS, Block, Cell, HeaderScore, Sheet, blocks_of, from_header

UNCALCULATED = "#UNCALCULATED"
_ADDRESS = re.compile(rb""" r=["']([A-Za-z]+)([0-9]{1,9})["']""")
_CELL_START = re.compile(rb"<(?:\w+:)?c[ >]")
_SUSPECT = re.compile(rb"""<(?:\w+:)?f[ >/]| t=["']e["']""")
_STORED = re.compile(rb"<(?:\w+:)?v>([^<]+)<")
_CELL_END = re.compile(rb"</(?:\w+:)?c>")


def open_workbook(path: Path, place: Place, score: HeaderScore, wanted: str | None) -> Sheet:
    try:
        from python_calamine import CalamineError, CalamineWorkbook
    except ImportError:
        hint = 'In designcheck\'s own folder run: pip install ".[tables]"; or save the sheet as CSV.'
        raise refuse("missing-extra", "Reading xlsx needs the extra designcheck[tables].", hint, place) from None
    with opened(path, place) as stream:
        sha256 = hashlib.file_digest(stream, "sha256").hexdigest()  # type: ignore[call-overload]
        try:
            with zipfile.ZipFile(stream) as archive:
                if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
                    raise limits.past(
                        "Unpacked, the workbook is",
                        f"{limits.WORKBOOK_BYTES >> 20} MB",
                        "Save the sheet as CSV.",
                        place,
                    )
                members = _members(archive)
                if wanted is not None and wanted not in members:
                    raise refuse(
                        "no-sheet",
                        f"{shown(path)} has no sheet {quoted(wanted)}.",
                        did_you_mean(wanted, members),
                        place,
                    )
                book = CalamineWorkbook.from_path(path)
                sheets = {
                    name: _rows(book, name, archive, members[name], place) for name in ([wanted] if wanted else members)
                }
                styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
        except (zipfile.BadZipFile, zlib.error, CalamineError, KeyError, ValueError, RuntimeError, EOFError):
            hint = "Open it in a spreadsheet and save it again as xlsx without a password, or as CSV."
            raise refuse("workbook", f"{shown(path)} is damaged, or is not an xlsx file.", hint, place) from None
    heads = {name: from_header(islice(enumerate(rows, 1), HEAD_ROWS), score) for name, rows in sheets.items()}
    fitting = [name for name, (best, _) in heads.items() if best] or [
        name for name, (_, head) in heads.items() if head
    ][:1]
    if len(fitting) > 1:
        message = f"{shown(path)} has load cases on several sheets: {listed(fitting)}."
        raise refuse("no-sheet", message, f"Choose one beside load_cases: sheet: {fitting[0]}.", place)
    name = fitting[0] if fitting else ""
    others = sum(bool(head) for _, head in heads.values()) > 1
    return Sheet(
        shown(path),
        heads[name][1] if fitting else [],
        partial(_blocks, sheets.get(name, [])),
        sha256,
        len(sheets.get(name, [])),
        has_decimal_commas=any(
            isinstance(cell, str) and re.match(r"[-+]?\d+,\d", cell) for row in sheets.get(name, []) for cell in row
        ),
        has_per_cent_cells=bool(re.search(rb'numFmtId="(?:9|10)"|formatCode="[^"]*%', styles)),
        notes=[
            note(
                "sheet",
                f"The load cases were read from the sheet {quoted(name)}.",
                "To choose another, add sheet: and its name.",
                place,
                name=name,
            )
        ]
        * others,
    )


def _members(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each worksheet's name, with its file in the archive."""

    def elements(member: str, tag: str) -> Iterator[dict[str, str]]:
        for attributes in re.findall(rf"<(?:\w+:)?{tag}\s([^<]*)>", archive.read(member).decode()):
            yield {
                key: html.unescape(value) for key, _, value in re.findall(r"""\b(\w{1,20})=(["'])(.*?)\2""", attributes)
            }

    targets = {
        link["Id"]: link["Target"]
        for link in elements("xl/_rels/workbook.xml.rels", "Relationship")
        if link["Type"].endswith("worksheet")
    }
    sheets = elements("xl/workbook.xml", "sheet")
    return {
        sheet["name"]: posixpath.join("xl", targets[sheet["id"]]).lstrip("/")
        for sheet in sheets
        if sheet["id"] in targets
    }


def _rows(book: Any, name: str, archive: zipfile.ZipFile, member: str, place: Place) -> list[list[Cell]]:
    xml = archive.read(member)
    height = width = 0
    for letters, digits in (address.groups() for address in _ADDRESS.finditer(xml)):
        height, width = max(height, int(digits)), max(width, _column(letters) + 1)
        # calamine lays out the whole rectangle, however few cells are in it.
        if height * width > limits.WORKBOOK_CELLS:
            hint = "Delete the empty rows and columns round the table, or save the sheet as CSV."
            raise limits.past(f"The sheet {quoted(name)} is", f"{limits.WORKBOOK_CELLS:,} cells", hint, place)
    values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows: list[list[Cell]] = [
        [float(cell) if type(cell) in (int, float) else _words(cell) for cell in row] for row in values
    ]
    # Libraries that write formulas store 0 for them, and ask the spreadsheet to calculate on opening.
    stale = bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml")))
    for row, column, mark in _unusable(xml, stale):
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = mark
    return rows


def _words(cell: object) -> str:
    return f"#DATE {cell}" if not isinstance(cell, str | bool) else str(cell)


def _unusable(xml: bytes, stale: bool) -> Iterator[tuple[int, int, str]]:
    if not _SUSPECT.search(xml):
        return
    for piece in _CELL_END.split(xml):
        if not _SUSPECT.search(piece) or not (starts := [start.start() for start in _CELL_START.finditer(piece)]):
            continue
        cell = piece[starts[-1] :]
        address, stored = _ADDRESS.search(cell), _STORED.search(cell)
        failed = bool(re.search(rb""" t=["']e["']""", cell))
        blank_text = not stored and not stale and b't="str"' in cell
        if not blank_text and (failed or not stored or (stale and stored[1] == b"0")):
            if not address:
                raise ValueError("a cell without an address")
            yield int(address[2]) - 1, _column(address[1]), stored[1].decode() if failed and stored else UNCALCULATED


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters.upper()[:6]:
        number = number * 26 + letter - 64
    return number - 1


def _blocks(rows: Sequence[Sequence[Cell]], after_line: int, width: int) -> Iterator[Block]:
    return blocks_of(islice(enumerate(rows, 1), after_line, None), width)
