"""Batches kept for another pass, since parsing a table again costs more than all the checks on it."""

import pickle
import tempfile
import weakref
from collections.abc import Iterator
from dataclasses import replace
from typing import IO, Any

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.formulas.columns import Picks

_CELLS_IN_MEMORY = 16_000_000


class Spool:
    """The first batches stay in memory. The columns of the rest go to a temporary file that has no name."""

    def __init__(self) -> None:
        # Each batch, or what is left of it with the place of its columns in the file.
        self._batches: list[tuple[Batch, int | None]] = []
        self._cells = 0
        self._file: IO[bytes] | None = None
        # False once the disk has had no room. The table is then read again.
        self.is_whole = True

    def add(self, batch: Batch) -> None:
        self._cells += _cells_of(batch)
        if self._cells <= _CELLS_IN_MEMORY:
            self._batches.append((batch, None))
        elif self.is_whole:
            try:
                self._batches.append(self._stored(batch))
            except OSError:
                self.is_whole = False

    def _stored(self, batch: Batch) -> tuple[Batch, int]:
        if self._file is None:
            self._file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
            weakref.finalize(self, self._file.close)
        columns = {name: batch.given[name] for name in batch.varying if name in batch.given}
        # The rows of a table of threads or steels stay in memory: a copy would be of another table.
        numbers = {name: value.index if isinstance(value, Picks) else value for name, value in columns.items()}
        hollow = {name: Picks(value.options) if isinstance(value, Picks) else None for name, value in columns.items()}
        content = pickle.dumps((numbers, batch.names, batch.lines, batch.carried, batch.bad), pickle.HIGHEST_PROTOCOL)
        start = self._file.seek(0, 2)
        if self._file.write(content) != len(content):
            raise OSError("the disk is full")
        return replace(batch.with_given(hollow), names=None, lines=None, carried={}, bad=np.False_), start

    def __iter__(self) -> Iterator[Batch]:
        return (batch if start is None else self._restored(batch, start) for batch, start in self._batches)

    def _restored(self, hollow: Batch, start: int) -> Batch:
        assert self._file
        self._file.seek(start)
        numbers, names, lines, carried, bad = pickle.load(self._file)
        columns: dict[str, Any] = {
            name: Picks(left.options, column) if isinstance(left := hollow.given[name], Picks) else column
            for name, column in numbers.items()
        }
        return replace(hollow.with_given(columns), names=names, lines=lines, carried=carried, bad=bad)


def _cells_of(batch: Batch) -> int:
    """A text counts as two, and every row has a name and a line."""
    columns = (batch.given[name] for name in batch.varying if name in batch.given)
    numbers = sum(np.size(column.index if isinstance(column, Picks) else column) for column in columns)
    return int(numbers + batch.size * (2 * len(batch.carried) + 3))
