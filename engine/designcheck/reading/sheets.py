"""A table of cells, whatever file it came from, handed over in blocks of rows."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from designcheck.problems import Problem
from designcheck.reading.text import plain_spaces

# A spreadsheet's own number is a float, which no decimal mark can make doubtful.
Cell: TypeAlias = str | float
# How much a row looks like the header; 0 for not at all.
HeaderScore: TypeAlias = Callable[[Sequence[str]], int]
HEAD_ROWS = 60
BLOCK_ROWS = 32_768
PLAIN_NUMBER = r"[-+]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,2})?"
_PLAIN = re.compile(PLAIN_NUMBER)


def thousands_pattern(marks: str) -> str:
    return rf"[-+]?[1-9][0-9]{{0,2}}[{marks}][0-9]{{3}}"


class Cells(Protocol):
    """One column of a block."""

    def numbers(self, unsure_marks: str) -> NDArray[np.float64]:
        """Cells that are bare numbers, and NaN for the rest, among them 7,000 or 7.000 with one of the marks."""

    def distinct(self, rows: NDArray[np.intp] | None = None) -> tuple[list[str], NDArray[np.intp]]:
        """The different texts in these rows, and which of them each row has."""

    def texts(self) -> Any:
        """A sequence of text that can be sliced."""


def cell_text(cell: Cell) -> str:
    return plain_spaces(cell).strip() if isinstance(cell, str) else f"{cell:.15g}"


@dataclass(frozen=True)
class ListCells:
    cells: Sequence[Cell]

    def numbers(self, unsure_marks: str) -> NDArray[np.float64]:
        unsure = re.compile(thousands_pattern(unsure_marks))

        def number(cell: Cell) -> float:
            if not isinstance(cell, str):
                return cell
            return float(cell.replace(",", ".")) if _PLAIN.fullmatch(cell) and not unsure.fullmatch(cell) else np.nan

        return np.fromiter(map(number, self.cells), float, len(self.cells))

    def distinct(self, rows: NDArray[np.intp] | None = None) -> tuple[list[str], NDArray[np.intp]]:
        seen: dict[Cell, int] = {}
        cells = self.cells if rows is None else [self.cells[row] for row in rows]
        index = np.fromiter((seen.setdefault(cell, len(seen)) for cell in cells), np.intp, len(cells))
        return list(map(cell_text, seen)), index

    def texts(self) -> list[str]:
        return list(map(cell_text, self.cells))


@dataclass(frozen=True)
class Block:
    lines: NDArray[np.int64]
    columns: Sequence[Cells]
    # Rows with more cells than the header has.
    overlong: Sequence[int] = ()


@dataclass(frozen=True)
class Sheet:
    file: str
    # The header and the few rows after it, each with its line.
    head: Sequence[tuple[int, Sequence[str]]]
    # The rows after a line, in so many columns.
    blocks: Callable[[int, int], Iterator[Block]]
    sha256: str
    lines: int
    has_decimal_commas: bool = False
    has_per_cent_cells: bool = False
    notes: Sequence[Problem] = field(default_factory=tuple)


def from_header(
    rows: Iterable[tuple[int, Sequence[Cell]]], score: HeaderScore
) -> tuple[int, list[tuple[int, Sequence[str]]]]:
    """The best score among a file's first rows, and the rows from that one on. Those above it are titles."""
    filled: list[tuple[int, Sequence[str]]] = [
        (line, texts) for line, cells in rows if any(texts := list(map(cell_text, cells)))
    ]
    scores = [score(cells) for _, cells in filled]
    best = max(scores, default=0)
    return best, filled[scores.index(best) :] if filled else []


def blocks_of(rows: Iterable[tuple[int, Sequence[Cell]]], width: int) -> Iterator[Block]:
    """Rows as blocks of columns, without the empty ones."""
    lines: list[int] = []
    kept: list[Sequence[Cell]] = []
    overlong: list[int] = []
    for line, cells in rows:
        if not any(not isinstance(cell, str) or cell.strip() for cell in cells):
            continue
        if len(cells) != width:
            if any(map(cell_text, cells[width:])):
                overlong.append(len(kept))
            cells = [*cells[:width], *[""] * (width - len(cells))]
        lines.append(line)
        kept.append(cells)
        if len(kept) * width >= BLOCK_ROWS * 8 or len(kept) == BLOCK_ROWS:
            yield Block(np.array(lines), [ListCells(column) for column in zip(*kept, strict=True)], overlong)
            lines, kept, overlong = [], [], []
    if kept:
        yield Block(np.array(lines), [ListCells(column) for column in zip(*kept, strict=True)], overlong)
