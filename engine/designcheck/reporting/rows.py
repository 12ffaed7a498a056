"""results.csv: every load case with its utilisations and verdict, safe to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import repeat
from typing import Any, BinaryIO

import numpy as np

from designcheck.checking.result import CaseResult, PartResult, Result
from designcheck.checking.verdicts import ERROR, ROW_STATUSES, Verdicts
from designcheck.problems import has_errors
from designcheck.reading.sheets import PLAIN_NUMBER

FIRST_HEADINGS = ("case", "part", "name")
_WORTH_POLARS = 20_000
# What a spreadsheet would run as a formula, unless it is just a negative number.
_FORMULA = r"^\s*[-=+@＝＋－＠]"
_NUMBER = f"^{PLAIN_NUMBER}$"


@dataclass(frozen=True)
class _Piece:
    """Some rows. A text is one string for all of them or a sequence; a number is a scalar or an array."""

    size: int
    texts: Sequence[Any]
    numbers: Sequence[Any]
    status: Any


def write_rows(result: Result, stream: BinaryIO, language: str) -> None:
    # A spreadsheet set up for Polish splits at semicolons and reads decimal commas.
    delimiter = ";" if language == "pl" else ","
    parts = [part for case in result.cases for part in case.parts]
    carried = list(dict.fromkeys(key for part in parts if part.detail for key in part.detail.worked.batch.carried))
    checks = list(dict.fromkeys(name for part in parts for name in part.checks))
    headings = [*FIRST_HEADINGS, *(key.partition(" ")[2] for key in carried), *checks, "utilisation", "status"]
    for index in range(len(headings) - 3, len(FIRST_HEADINGS) - 1, -1):
        while headings[index] in (*FIRST_HEADINGS, *headings[index + 1 :]):
            headings[index] += "_"
    stream.write(b"\xef\xbb\xbf" + _csv([map(_defused, headings)], delimiter))
    for case in result.cases:
        for part in case.parts or [None]:
            rows = sum(part.detail.row_counts.values()) if part and part.detail else 1
            write = _with_polars if rows > _WORTH_POLARS and find_spec("polars") else _with_csv
            for piece in _pieces(case, part, carried, checks):
                write(piece, stream, delimiter)


def _pieces(case: CaseResult, part: PartResult | None, carried: list[str], checks: list[str]) -> Iterator[_Piece]:
    if part is None or part.detail is None:
        yield _Piece(
            1, [case.file, part.name if part else "", "", *[""] * len(carried)], [np.nan] * (len(checks) + 1), ERROR
        )
        return
    spoilt = has_errors(part.detail.part.problems) or has_errors(case.detail.problems)
    for verdicts in part.detail.all_rows():
        batch = verdicts.batch
        texts = [
            case.file,
            part.name,
            "" if batch.names is None else batch.names,
            *(batch.carried.get(key, "") for key in carried),
        ]
        yield _Piece(batch.size, texts, _utilisations(verdicts, checks), ERROR if spoilt else verdicts.worst_status)


def _utilisations(verdicts: Verdicts, checks: list[str]) -> list[Any]:
    return [
        *(verdicts.utilisation(name) if name in verdicts.outcomes else np.nan for name in checks),
        verdicts.worst_utilisation,
    ]


def _defused(text: object) -> str:
    cell = str(text)
    return f"'{cell}" if re.match(_FORMULA, cell) and not re.match(_NUMBER, cell) else cell


def _csv(rows: Any, delimiter: str) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\r\n").writerows(rows)
    return text.getvalue().encode(errors="replace")


def _with_csv(piece: _Piece, stream: BinaryIO, delimiter: str) -> None:
    mark = "," if delimiter == ";" else "."
    columns: list[Any] = [
        repeat(_defused(text), piece.size) if isinstance(text, str) else map(_defused, text) for text in piece.texts
    ]
    for numbers in piece.numbers:
        columns.append(
            ["" if n != n else repr(n).replace(".", mark) for n in np.broadcast_to(numbers, piece.size).tolist()]
        )
    columns.append([ROW_STATUSES[code] for code in np.broadcast_to(piece.status, piece.size)])
    stream.write(_csv(zip(*columns, strict=True), delimiter))


def _with_polars(piece: _Piece, stream: BinaryIO, delimiter: str) -> None:
    import polars as pl

    def texts(cells: Any) -> pl.Series:
        if isinstance(cells, str):
            return pl.Series([_defused(cells) or None], dtype=pl.String).new_from_index(0, piece.size)
        if isinstance(cells, range):
            return pl.Series(np.arange(cells.start, cells.stop))
        series = pl.Series(cells, dtype=pl.String)
        if (risky := series.str.contains(_FORMULA)).any():
            return ("'" + series).zip_with(risky & ~series.str.contains(_NUMBER), series)
        return series

    columns = [
        *map(texts, piece.texts),
        *(pl.Series(np.ascontiguousarray(np.broadcast_to(n, piece.size)), nan_to_null=True) for n in piece.numbers),
    ]
    columns.append(pl.Series(ROW_STATUSES).gather(np.broadcast_to(piece.status, piece.size).astype(np.uint32)))
    frame = pl.DataFrame({str(number): column for number, column in enumerate(columns)})
    frame.write_csv(
        stream, include_header=False, separator=delimiter, decimal_comma=delimiter == ";", line_terminator="\r\n"
    )
