"""The columns of an export: what each is called, and what the file says of its unit."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from designcheck.cases.load_tables.exports.unit_words import SCALED, in_our_words
from designcheck.cases.load_tables.heading import is_real_unit
from designcheck.frozen import frozen_value
from designcheck.phrasing import did_you_mean, listed, quoted
from designcheck.problems import Place, refuse
from designcheck.reading import limits
from designcheck.reading.nodes import Text
from designcheck.spreadsheets.alignment import is_number
from designcheck.spreadsheets.sheets import Sheet, is_amount

_LONGEST = 200
_SQUARE = re.compile(r"(.*?) ?\[([^\[\]]*)\]")
_ROUND = re.compile(r"(.*?) ?\(([^()]*)\)")
# Not a lone N, which after a word is as likely the symbol of an axial force.
_TRAILING = re.compile(r"(.+?)(?: ?[,/_] ?| )((?:(?:[kKM]|da)N|N[-*·.]?[cm]?m|kip|lbf|kgf|[Tt]onf)\S*)")
# What a row of units has under a column that is no quantity.
_NO_UNIT = ("", "-", "–", "text", "unitless", "yes/no")


@frozen_value
class FileColumn:
    index: int
    # The heading as the file has it, and without a unit.
    text: str
    name: str
    # The units that stand in its heading and under it, or else the one above it.
    units: tuple[str, ...]
    is_unit_above: bool
    # Whether what is above it stands further left, over a group of columns that this one may not belong to.
    is_of_group: bool
    # The words above the heading, without a unit.
    above: str
    # The first cell under it that is not blank.
    sample: str

    @property
    def spellings(self) -> list[str]:
        """Returns every heading by which a case may refer to the column."""
        stacked = [f"{self.above} {self.name}", f"{self.above} {self.text}"] if self.above else []
        with_unit = [f"{self.name} {left}{unit}{right}" for unit in self.units for left, right in ("[]", "()")]
        return [self.text, self.name, *with_unit, *stacked, f"column {self.index + 1}"]


@frozen_value
class FileHeader:
    columns: tuple[FileColumn, ...]
    place: Place
    # The last line of the header.
    last_line: int
    # The cells of the line of headings, and of the row of units if there is one.
    lines: tuple[tuple[str, ...], ...]
    sheet: str | None
    # The lines above it.
    titles: tuple[str, ...] = ()

    @property
    def has_unit_row(self) -> bool:
        return len(self.lines) > 1

    def all_called(self, written: str) -> list[FileColumn]:
        """Returns the columns with exactly that heading, or else those that can be so called, the closest first."""
        heading = tidied(written)
        ways = (
            [each for each in self.columns if heading == each.text],
            [each for each in self.columns if heading in each.spellings],
            [each for each in self.columns if heading == each.above and not each.is_of_group],
        )
        return next(filter(None, ways), [])

    def called(self, written: Text) -> FileColumn:
        if not (found := self.all_called(written)):
            raise refuse("no-column", f"{self} has no column {quoted(written)}.", self._mend(written), written.place)
        if len(found) > 1:
            message, choices = f"{self} has several columns {quoted(written)}.", map(self.spelling_of, found)
            raise refuse("ambiguous-column", message, f"Say which is meant: {listed(choices, 'or')}.", written.place)
        return found[0]

    def spelling_of(self, column: FileColumn) -> str:
        """Returns the shortest heading that means this column and no other."""
        return next(
            (each for each in (column.name, *column.spellings) if self.all_called(each) == [column]), column.text
        )

    def _mend(self, written: str) -> str:
        guess = did_you_mean(written, [each.name for each in self.columns], " ").strip()
        if re.match(r"-|.*\w[*(]\w", written) and any(each.name in written for each in self.columns):
            guess = f"If it is a formula, start it with =, as in: = {written}."
        elif longer := next(
            (each.name for each in self.columns if re.match(rf"{re.escape(written)}\W", each.name)), ""
        ):
            guess = f"Did you mean {longer}? In a formula it stands in backticks: `{longer}`."
        headings = listed((quoted(each.text) for each in self.columns), most=40)
        return f"{guess} The headings on its line {self.place.line} are {headings}.".strip()

    def __str__(self) -> str:
        return f"The sheet {quoted(self.sheet)} of {self.place.file}" if self.sheet else str(self.place.file)


def tidied(heading: str) -> str:
    return " ".join(heading.split())


@lru_cache(maxsize=4096)
def name_and_unit(heading: str) -> tuple[str, str]:
    """Returns FX and kN of "FX (kN)", but all of "Reaction (X)" and no unit."""
    text = tidied(heading)
    if len(text) > _LONGEST:
        return text, ""
    if match := _SQUARE.fullmatch(text):
        return match[1].rstrip(" ,/"), match[2].strip()
    match = _ROUND.fullmatch(text) or _TRAILING.fullmatch(text)
    return (match[1].rstrip(" ,/"), match[2].strip()) if match and _is_unit(match[2].strip()) else (text, "")


def _is_unit(text: str) -> bool:
    scaled = SCALED.fullmatch(text)
    return is_real_unit(in_our_words(scaled["unit"] if scaled else text))


def count_among(wanted: Collection[str], cells: Sequence[str]) -> int:
    """Returns how many of the wanted headings a line has."""
    texts = {tidied(cell) for cell in cells[: limits.TABLE_COLUMNS]}
    names = texts | {name_and_unit(text)[0] for text in texts if not text.isalnum()}
    return sum(tidied(each) in texts or name_and_unit(each)[0] in names for each in wanted)


def read_file_header(sheet: Sheet) -> FileHeader:
    (line, cells), *rows = sheet.head.rows
    place = Place(sheet.file, line)
    # A listing's titles are not cut into columns.
    above = [text for at, texts in sheet.head.titles if at == line - 1 and not sheet.is_listing for text in texts]
    under = rows[0][1] if rows and is_unit_row(rows[0][1]) else []
    width = max((index + 1 for row in (cells, under) for index, cell in enumerate(row) if cell), default=0)
    if width > limits.TABLE_COLUMNS:
        hint = "Export only the columns that matter."
        raise limits.past("The table is", f"{limits.TABLE_COLUMNS:,} columns", hint, place)
    columns = []
    for index, (group, unit_above, is_of_group) in enumerate(_groups(above, width)):
        text = tidied(_at(cells, index)) or ("" if is_of_group else tidied(_at(above, index))) or f"column {index + 1}"
        name, unit = name_and_unit(text)
        units = _stated(unit, _at(under, index))
        sample = next(filter(None, (_at(row, index) for _, row in rows[bool(under) :])), "")
        borrowed = () if units else _stated(unit_above)
        columns.append(
            FileColumn(
                index, text, name or text, units or borrowed, bool(borrowed), is_of_group and not units, group, sample
            )
        )
    lines = tuple(tuple(tidied(_at(row, index)) for index in range(width)) for row in (cells, under) if row)
    titles = tuple(tidied(" ".join(texts))[:_LONGEST] for _, texts in sheet.head.titles)
    return FileHeader(tuple(columns), place, rows[0][0] if under else line, lines, sheet.name, titles)


def _at(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _stated(*units: str) -> tuple[str, ...]:
    bare = (re.sub(r"^\[(.*)\]$|^\(([^()]*)\)$", r"\1\2", unit).strip() for unit in units)
    return tuple(dict.fromkeys(unit for unit in bare if unit.casefold() not in _NO_UNIT))


def is_unit_row(cells: Sequence[str]) -> bool:
    """Returns whether a row has no number, and has what only a row of units would."""
    if any((is_amount(cell) or is_number(cell)) and cell != "1" for cell in cells):
        return False
    # A lone unit in the first column, such as N or W, is as likely the name of a load case that lacks its loads.
    telling = cells[1:] if len(cells) > 1 and len(cells[0]) < 2 else cells
    if "1" in cells:
        # Beside what may be a figure, W or Min is as likely a label.
        telling = [cell for cell in telling if len(cell) > 1 and cell.casefold() != "min"]
    return any(_is_unit(cell) or cell == "Text" or _SQUARE.fullmatch(cell) for cell in telling)


def _groups(above: Sequence[str], width: int) -> Iterator[tuple[str, str, bool]]:
    """Yields for each column the words and the unit above it, and whether they stand further left.

    A merged cell has its text over its first column alone, in a workbook and in a CSV file saved from one.
    """
    filled = [cell for cell in above if cell]
    are_units = all(is_real_unit(cell) for cell in filled) and any(len(cell) > 1 for cell in filled)
    words, unit = "", ""
    for index in range(width):
        if cell := _at(above, index):
            words, unit = ("", cell) if are_units else name_and_unit(cell)
        yield words, unit, not cell
