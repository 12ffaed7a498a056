"""A part's load cases as the checks see them: gone through in order, beside another part's, or looked up by name."""

import ast
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Mapping
from dataclasses import field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.formulas.columns import (
    FALSE,
    NO_PICK,
    UNDEFINED,
    Column,
    Picks,
    Value,
    concatenated,
    everywhere,
    is_list,
    layout_of,
    rows_of,
    undefined,
)
from designcheck.formulas.operators import OPERATORS
from designcheck.frozen import frozen
from designcheck.judging.spool import Spool
from designcheck.problems import refuse
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet


class Replay:
    """Batches that are read once and then replayed, since parsing a table again costs more than all the checks."""

    def __init__(self, read: Callable[[], Iterable[Batch]]) -> None:
        self._read = read
        self._kept: tuple[list[Batch], Spool[_Columns | None]] | None = None

    def __iter__(self) -> Iterator[Batch]:
        if self._kept:
            yield from (_with_columns_back(batch, columns) for batch, columns in zip(*self._kept, strict=True))
            return
        hollow, spool = list[Batch](), Spool[_Columns | None]()
        for batch in self._read():
            emptied, columns = _split_off_columns(batch) if batch.size > 1 else (batch, None)
            hollow.append(emptied)
            width = len(batch.varying) + len(batch.cells) + 2 * len(batch.carried) + 3 * len(batch.ranges) + 3
            spool.add(columns, batch.size * width)
            if batch.names is None:
                # The only row: whoever takes it need not come back for the end.
                self._kept = hollow, spool
            yield batch
        self._kept = hollow, spool


class _Columns(NamedTuple):
    """What is long in a batch. The rows of a table of threads or steels are not in it: a copy would be another."""

    numbers: dict[str, Column]
    others: dict[str, Any]


def _split_off_columns(batch: Batch) -> tuple[Batch, _Columns]:
    columns = {name: batch.given[name] for name in batch.varying if name in batch.given}
    numbers = {name: value.index if isinstance(value, Picks) else value for name, value in columns.items()}
    left = {name: Picks(value.options) if isinstance(value, Picks) else UNDEFINED for name, value in columns.items()}
    others = {field: getattr(batch, field) for field in ("names", "lines", "carried", "cells", "bad", "ranges")}
    emptied = replace(batch.with_given(left), names=None, lines=None, carried={}, cells={}, bad=FALSE, ranges={})
    return emptied, _Columns(numbers, others)


def _with_columns_back(emptied: Batch, columns: _Columns | None) -> Batch:
    if columns is None:
        return emptied
    given = {
        name: Picks(left.options, column) if isinstance(left := emptied.given[name], Picks) else column
        for name, column in columns.numbers.items()
    }
    return replace(emptied.with_given(given), **columns.others)


@frozen
class Rows:
    """A part's load cases, which every `for` loop reads from the start. A part without any has one row."""

    rules: RuleSet
    batches: Iterable[Batch]
    # The part whose load cases these are: this one, or the one from which they were taken over.
    origin: str | None = None
    # The inputs that every load case gives, and those that may differ between them.
    always_given: frozenset[str] = frozenset()
    varying: frozenset[str] = frozenset()
    # Told how many rows a pass has come to.
    progress: Callable[[int], None] = lambda rows: None
    # The inputs and values that other parts of the case read.
    read_by_others: Collection[str] = ()
    # What `find` has chosen.
    found: Mapping[str, Value] = field(default_factory=dict)

    @property
    def has_load_cases(self) -> bool:
        return self.origin is not None

    def with_found(self, found: Mapping[str, Value]) -> "Rows":
        return replace(self, found={**self.found, **found}, always_given=self.always_given | found.keys())

    def __iter__(self) -> Iterator[Batch]:
        done = 0
        for batch in self.batches:
            yield batch.with_given(self.found)
            done += batch.size
            self.progress(done)

    @cached_property
    def first_row(self) -> Batch:
        return next(iter(self)).row(0)

    @cached_property
    def first(self) -> Calculation:
        return Calculation(self.rules, self.first_row.given)

    @property
    def is_one_point(self) -> bool:
        """Returns whether the part has neither load cases nor ranges, so that an answer for its one row is final."""
        return not (self.has_load_cases or self.first_row.ranges)

    @cached_property
    def unsettled(self) -> frozenset[str]:
        """Returns the names that may differ between load cases of themselves, and not by way of another name."""
        if not self._lists_differ_in_length():
            return self.varying
        # A sum over the items then changes, though no input that it names does.
        fixed = {name for name in self.always_given if not self.rules.inputs[name].is_list}
        return self.varying | (self.rules.variables.keys() - fixed)

    @cached_property
    def moving(self) -> Container[str]:
        """Returns the inputs and values that may differ between load cases."""
        return self.rules.moved_by(self.unsettled, self.always_given) if self.has_load_cases else ()

    def differs(self, name: str) -> bool:
        """Returns whether an input or a value does differ between load cases, at the nominal of their ranges."""
        if name not in self.moving:
            return False
        first = self.first.value(name)
        return not all(_are_alike(first, Calculation(self.rules, batch.given).value(name)) for batch in self)

    def _lists_differ_in_length(self) -> bool:
        if not any(self.rules.inputs[name].is_list for name in self.varying):
            return False
        return any(Calculation(self.rules, batch.given).lengths != self.first.lengths for batch in self)

    @cached_property
    def by_name(self) -> "RowsByName":
        return RowsByName(self.rules, list(self))


def _are_alike(one: Value, other: Value) -> bool:
    if is_list(one) and len(layout_of(one)) != len(layout_of(other)):
        return False
    return everywhere((OPERATORS[ast.Eq](one, other) == 1) | (undefined(one) & undefined(other)))


def in_step(parts: Mapping[str, Rows]) -> Iterator[dict[str, Batch]]:
    """Yields the same load cases of parts that have one origin, however each of them is cut into batches."""
    streams = {name: iter(rows) for name, rows in parts.items()}
    waiting: dict[str, Batch] = {}
    while True:
        for name, stream in streams.items():
            if name not in waiting and (batch := next(stream, None)):
                waiting[name] = batch
        if not waiting:
            return
        size = min(batch.size for batch in waiting.values())
        yield {name: batch if batch.size == size else batch.rows(0, size) for name, batch in waiting.items()}
        waiting = {name: batch.rows(size, batch.size) for name, batch in waiting.items() if batch.size > size}


def names_of(batch: Batch) -> list[str]:
    names: Any = batch.names
    return list(map(str, names.to_list() if hasattr(names, "to_list") else names))


class RowsByName:
    """A part's load cases, for another that looks them up by name."""

    def __init__(self, rules: RuleSet, batches: list[Batch]) -> None:
        self._rules, self._batches = rules, batches
        self._starts = np.cumsum([0, *(batch.size for batch in batches)])
        self.has_ranges = any(batch.ranges for batch in batches)
        # The number of each name's row, or -1 where two rows have it.
        self.numbers: dict[str, int] = {}
        for number, name in enumerate(name for batch in batches for name in names_of(batch)):
            self.numbers[name] = -1 if name in self.numbers else number

    def rows_named(self, names: Iterable[str]) -> Column:
        return np.array([self.numbers.get(name, -1) for name in names])

    def homes(self, rows: Column) -> Column:
        """Returns the number of the batch that each row lies in; -1 for no row."""
        return np.searchsorted(self._starts, rows, side="right") - 1

    def figures(self, rows: Column) -> Batch:
        """Returns these rows, which must lie in one batch if any has ranges; else a batch with nothing in it."""
        home = int(self.homes(rows)[0])
        if not self.has_ranges or home < 0:
            return Batch()
        within = rows - self._starts[home]
        # A single row is held as plain numbers.
        return self._batches[home].figures(int(within[0]) if len(within) == 1 else within)

    def value(self, member: str, rows: Column) -> Value:
        """Returns an input or value in these rows; undefined where the row is -1."""
        homes = self.homes(rows)
        order = np.argsort(homes, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(homes[order])) + 1)
        values = [self._in_batch(member, int(homes[group[0]]), rows[group]) for group in groups]
        if len(values) == 1:
            return rows_of(values[0], 0) if len(rows) == 1 else values[0]
        if len({len(layout_of(value)) for value in values if is_list(value)}) > 1:
            hint = "Give it the same number of items in each, or write this part's load cases in the case."
            raise refuse("uneven-lists", f"the list {member} differs in length between load cases.", hint)
        return rows_of(concatenated(values, list(map(len, groups))), np.argsort(order))

    def _in_batch(self, member: str, home: int, rows: Column) -> Value:
        if home < 0:
            return NO_PICK if self._rules.kinds[member].what in ("word", "row") else UNDEFINED
        given = {name: rows_of(value, rows - self._starts[home]) for name, value in self._batches[home].given.items()}
        return Calculation(self._rules, given).value(member)
