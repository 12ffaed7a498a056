"""CSV and TSV files, read a stretch at a time so that memory does not grow with the file."""

import csv
import hashlib
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

import numpy as np

from designcheck.problems import Place, Problem, Refusal, refuse
from designcheck.reading import limits
from designcheck.reading.files import opened, shown
from designcheck.reading.sheets import HEAD_ROWS, Block, HeaderScore, Sheet, blocks_of, from_header
from designcheck.reading.text import encoding_of

_STRETCH = 8 * 1024 * 1024
# Below this, importing polars takes longer than it saves.
_WORTH_POLARS = 1024 * 1024
_DELIMITERS = ";\t,|"


@dataclass(frozen=True)
class _File:
    path: Path
    place: Place
    encoding: str
    stamp: tuple[int, int]

    def stretches(self) -> Iterator[str]:
        """The text in pieces that end with a row."""
        with opened(self.path, self.place) as stream, io.TextIOWrapper(stream, self.encoding) as text:
            if _stamp(self.path) != self.stamp:
                raise refuse(
                    "changed",
                    f"{shown(self.path)} changed while it was being read.",
                    "Run the check again.",
                    self.place,
                )
            try:
                while stretch := text.read(_STRETCH):
                    stretch += self._line(text)
                    quotes = stretch.count('"') if '"' in stretch else 0
                    for _ in range(100):
                        if quotes % 2:
                            stretch += (line := self._line(text))
                            quotes += line.count('"')
                    yield stretch
            except UnicodeError:
                raise refuse(
                    "encoding",
                    f"{shown(self.path)} is damaged, or mixes encodings.",
                    "Save it again as CSV UTF-8.",
                    self.place,
                ) from None

    def _line(self, text: io.TextIOWrapper) -> str:
        if len(line := text.readline(limits.TABLE_LINE_BYTES)) == limits.TABLE_LINE_BYTES:
            raise limits.past("A line of the table is", "1 MB", "Check that it is a CSV file.", self.place)
        return line


def _stamp(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_size, status.st_mtime_ns


def open_delimited(path: Path, place: Place, score: HeaderScore) -> Sheet:
    notes: list[Problem] = []
    file, sha256 = _survey(path, place, notes)
    start = next(file.stretches(), "")
    lines = start[: limits.TABLE_LINE_BYTES].split("\n", HEAD_ROWS)[:HEAD_ROWS]
    stated = re.fullmatch(r'"?sep=(.)"?[ ;,]*', lines[0], re.IGNORECASE)
    heads = {
        each: from_header(_head(lines, each, bool(stated)), score) for each in (stated[1] if stated else _DELIMITERS)
    }
    delimiter = max(heads, key=lambda each: (heads[each][0], len(heads[each][1][0][1]) if heads[each][1] else 0))
    head = heads[delimiter][1]
    commas = any(map(partial(_has_decimal_comma, delimiter), file.stretches() if len(start) >= _STRETCH else [start]))
    return Sheet(
        shown(path),
        head,
        partial(_blocks, file, delimiter),
        sha256,
        file.stamp[0] * start.count("\n") // max(1, len(start)),
        commas,
        notes=notes,
    )


def _survey(path: Path, place: Place, notes: list[Problem]) -> tuple[_File, str]:
    """One quick pass for what only the whole file can tell: its length in rows, its encoding and its hash."""
    digest, feeds, returns, encoding = hashlib.sha256(), 0, 0, ""
    with opened(path, place) as stream:
        stamp = _stamp(path)
        if stamp[0] > limits.TABLE_ROWS:
            while stretch := stream.read(_STRETCH):
                feeds += (found := int(np.count_nonzero(np.frombuffer(stretch, np.uint8) == 10)))
                returns += 0 if found else stretch.count(b"\r")
                if feeds + returns > limits.TABLE_ROWS + HEAD_ROWS:
                    raise too_many_rows(place)
            stream.seek(0)
        while stretch := stream.read(_STRETCH):
            digest.update(stretch)
            if not encoding and (not stretch.isascii() or b"\0" in stretch[:100]):
                encoding = encoding_of(stretch, shown(path), notes)
    return _File(path, place, encoding or "utf-8", stamp), digest.hexdigest()


def too_many_rows(place: Place) -> Refusal:
    return limits.past("The table is", f"{limits.TABLE_ROWS:,} rows", "Split it between several cases.", place)


def _has_decimal_comma(delimiter: str, text: str) -> bool:
    if delimiter == ",":
        return '"' in text and bool(re.search(r'"[-+]?\d+,(?!\d{3}(?!\d))\d+[^",]*"', text))
    return "," in text and bool(re.search(r",(?<=\d,)\d", text))


def _head(lines: list[str], delimiter: str, skip_first: bool) -> Iterator[tuple[int, Sequence[str]]]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=delimiter != " ")
    try:
        yield from islice(((reader.line_num, cells) for cells in reader), int(skip_first), None)
    except (csv.Error, ValueError):
        return


def _blocks(file: _File, delimiter: str, after_line: int, width: int) -> Iterator[Block]:
    fast = file.stamp[0] > _WORTH_POLARS and delimiter.isascii() and find_spec("polars") is not None
    line = after_line + 1
    for number, stretch in enumerate(file.stretches()):
        if number == 0:
            stretch = "".join(stretch.split("\n", after_line)[after_line:])
        count = stretch.count("\n") + (not stretch.endswith("\n"))
        block = None
        if fast:
            from designcheck.reading.polars_cells import regular_block

            block = regular_block(stretch, delimiter, width, line, count)
        yield from [block] if block else blocks_of(_rows(stretch, delimiter, line, shown(file.path)), width)
        line += count


def _rows(text: str, delimiter: str, first_line: int, file: str) -> Iterator[tuple[int, Sequence[str]]]:
    reader = csv.reader(
        io.StringIO(text.rstrip("\x1a")), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=True
    )
    line = first_line
    try:
        for cells in reader:
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error:
        hint = 'Close the quote before the next cell, and write a quote inside a quoted cell twice: "3/4""".'
        raise refuse(
            "csv", "From this row on, the quotes do not pair up, or a cell is too long.", hint, Place(file, line)
        ) from None
