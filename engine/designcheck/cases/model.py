"""What a case is, once it is read and bound to its rule sets."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from designcheck.cases.batches import Batch
from designcheck.cases.names import Parameters
from designcheck.formulas.columns import Picks
from designcheck.formulas.tree import Formula
from designcheck.frozen import frozen, frozen_value
from designcheck.problems import Place, Problem
from designcheck.reading.files import FileRead
from designcheck.rulesets.corrections import Correction
from designcheck.rulesets.model import RuleSet


@frozen
class Unknown:
    """An input that `find` solves for."""

    name: str
    smallest: bool
    place: Place
    step: float | None = None
    # Ascending.
    among: tuple[float, ...] | Picks | None = None
    between: tuple[float, float] | None = None


@frozen
class Waiver:
    check: str
    reason: str
    approved_by: str
    expires: date
    up_to: float | None
    place: Place


class MappedInput(NamedTuple):
    name: str
    # A heading or a formula, as the case has it, and the units in which its columns were read.
    source: str
    units: tuple[str, ...]


class Dropped(NamedTuple):
    """The rows that one heading of `only` or `except` has dropped."""

    key: str
    heading: str
    values: tuple[str, ...]
    rows: int


@frozen_value
class ExportRecord:
    """How an export was read, and what became of its rows."""

    file: str
    sheets: tuple[str, ...]
    inputs: tuple[MappedInput, ...]
    name: tuple[str, ...]
    ignored: tuple[str, ...]
    filled_down: tuple[str, ...]
    envelope: str | None
    read: int
    kept: int
    dropped: tuple[Dropped, ...]


@frozen
class LoadTable:
    file: str
    sha256: str
    inputs: frozenset[str]
    about_rows: int
    batches: Callable[[Batch], Iterator[Batch]]
    # For an export: the formulas over its columns, and its record once its rows have been read to the end.
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    record: Callable[[], ExportRecord | None] = lambda: None


@frozen
class Part:
    name: str
    reference: str
    place: Place
    title: str = ""
    description: str = ""
    # None where the rule set could not be loaded.
    rules: RuleSet | None = None
    inputs: Batch = field(default_factory=Batch)
    load_cases: tuple[Batch, ...] | LoadTable = ()
    unknowns: tuple[Unknown, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    # Every = formula in it, also in its load cases.
    formulas: tuple[Formula, ...] = ()
    # The other parts that its formulas read.
    waits_for: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    # False where something written for it was not understood, so that no verdict on it can be trusted.
    understood: bool = True
    # False where its table of load cases could not be opened, so that nobody knows which inputs are missing.
    complete: bool = True
    # What later versions say is wrong with the rules that it uses.
    corrections: tuple[Correction, ...] = ()

    @property
    def set_by_load_cases(self) -> list[frozenset[str]]:
        """Returns the inputs that each load case sets. The rows of a table all set the same, and count as one."""
        if isinstance(self.load_cases, LoadTable):
            return [self.load_cases.inputs]
        own = self.inputs.places
        return [frozenset(name for name, at in each.places.items() if at != own.get(name)) for each in self.load_cases]

    @property
    def tables(self) -> tuple[FileRead, ...]:
        """Returns the tables that the part's load cases and groups were read from."""
        if isinstance(self.load_cases, LoadTable):
            return (FileRead(self.load_cases.file, self.load_cases.sha256), *self.inputs.group_tables)
        return tuple(dict.fromkeys(each for batch in (self.inputs, *self.load_cases) for each in batch.group_tables))


@frozen
class Case:
    file: str
    title: str
    place: Place
    # The case's place among the documents of its file, from 1.
    document: int = 1
    sha256: str | None = None
    description: str = ""
    meta: Mapping[str, str] = field(default_factory=dict)
    parameters: Parameters = field(default_factory=Parameters)
    parts: tuple[Part, ...] = ()
    # The case's file and the tables that it names, which no output may replace.
    sources: tuple[Path, ...] = ()
    problems: tuple[Problem, ...] = ()
    # The same case read against the corrected rules, where any of its parts has corrections.
    corrected: "Case | None" = None
