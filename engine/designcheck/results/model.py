"""What a run found, as plain data. The fields are those of the JSON; `detail` serves our reports and may change."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, Literal, NamedTuple

from designcheck.cases.batches import RowSource
from designcheck.cases.model import ExportRecord
from designcheck.formulas.columns import Column
from designcheck.frozen import frozen_value
from designcheck.judging.display_values import Entry
from designcheck.judging.ranking import Rank
from designcheck.judging.verdicts import CheckStatus, Status
from designcheck.problems import Place, Problem
from designcheck.reading.files import FileRead
from designcheck.results.plots import PlotPoints
from designcheck.results.workings import Workings
from designcheck.rulesets.model import RuleSet


@dataclass(frozen=True)
class Remedy(Entry):
    """The nearest value of one input that makes a check pass, rounded to the safe side."""

    relation: Literal["<=", ">=", "="] = "="
    # Whether the value is a factor on every item of a list.
    is_factor: bool = False


@dataclass(frozen=True)
class Found(Entry):
    """What `find` chose. `exact` is the limit before rounding, where there is one."""

    goal: Literal["min", "max"] = "min"
    exact: float | None = None
    governed_by: str | None = None


@dataclass(frozen=True)
class Assumed(Entry):
    """A default that may be on the unsafe side. `meaning` says what it takes for granted."""

    meaning: str = ""


@dataclass(frozen=True)
class WaiverResult:
    """A waiver of the case, and what became of it."""

    check: str
    reason: str
    approved_by: str
    expires: date
    up_to: float | None
    state: Literal["applied", "expired", "exceeded", "unneeded"]


@frozen_value
class CheckDetail:
    # The check's worst load case.
    workings: Workings
    rank: Rank
    # The input most worth changing.
    place: Place


class _Judged:
    status: str

    def __bool__(self) -> bool:
        """Returns False for a failure or an error, so that `assert check(path)` cannot let one through."""
        return self.status not in ("fail", "error")


@dataclass(frozen=True)
class CheckResult(_Judged):
    """One check in its worst load case."""

    status: CheckStatus
    utilisation: float | None
    load_case: str | None
    counts: Mapping[str, int]
    title: str
    severity: Literal["error", "warning"]
    require: str
    sides: tuple[Entry, ...]
    reason: str | None
    remedies: Mapping[str, Remedy]
    detail: CheckDetail = field(repr=False, compare=False)
    # Over a list, the number of the worst item, from 1.
    item: int | None = None
    # With ranges, the figures above are those of this point, which has each range that the check depends on.
    worst_at: Mapping[str, Entry] = field(default_factory=dict)
    # The utilisation with every range at its nominal, and how much it rises when one alone moves to its worst.
    nominal: float | None = None
    influence: Mapping[str, float] = field(default_factory=dict)
    # Where only the ranges make it fail: the `low` and `high` to which the most telling one would have to narrow.
    narrowing: Mapping[str, Entry] = field(default_factory=dict)

    @property
    def row(self) -> RowSource | None:
        """Returns where the worst load case stands, if that is a row of a table."""
        return None if self.load_case is None else self.detail.workings.row.source


class ListedRow(NamedTuple):
    """One of a part's worst load cases."""

    name: str
    # The inputs that differ between load cases.
    inputs: Mapping[str, Entry]
    governing: str | None
    utilisation: float | None
    status: str
    source: RowSource | None = None


class RowFigures(NamedTuple):
    """Some load cases with their verdicts. A figure is one for all of them, or an array."""

    size: int
    # Any sequence, as in a Batch; None where the part has no load cases.
    names: Any
    carried: Mapping[str, Any]
    utilisations: Mapping[str, Column]
    # For each check over a list, the number of its worst item.
    items: Mapping[str, Column]
    # The utilisation of each row's governing check.
    utilisation: Column
    status: Column
    # For rows of a table.
    sheet: str | None = None
    lines: Column | None = None


@frozen_value
class PartDetail:
    title: str
    description: str
    rules: RuleSet
    # The worst load case overall, at the nominal of its ranges.
    workings: Workings
    problems: tuple[Problem, ...]
    # Every load case. Those of a long table wait in a spool.
    rows: Iterable[RowFigures]
    # The status that none of those rows may be shown better than.
    least_row_status: Column
    row_counts: Mapping[str, int]
    worst_rows: tuple[ListedRow, ...]
    spread: tuple[int, ...]
    # Unknowns for which nothing passes: the part is shown with the nearest miss.
    unsolved: tuple[str, ...]
    plots: tuple[PlotPoints, ...]
    sketch: bytes | None
    tables: tuple[FileRead, ...]
    # The inputs that its table of load cases sets.
    table_inputs: tuple[str, ...] = ()
    # What the rule set names for the drawing, if the part passes; but no figure that differs between load cases.
    drawing: tuple[str, ...] = ()
    # How that table was read, if it is an export and was read to its end.
    export: ExportRecord | None = None
    # For each load case that is written in the case: the inputs that differ between them, and their ranges.
    load_cases: Mapping[str, Mapping[str, Entry]] = field(default_factory=dict)


@dataclass(frozen=True)
class PartResult(_Judged):
    """One part against its rule set. Inputs and values are those of its worst load case."""

    name: str
    rules: str
    status: Status
    version: str | None = None
    digest: str | None = None
    load_case: str | None = None
    governing: str | None = None
    inputs: Mapping[str, Entry] = field(default_factory=dict)
    values: Mapping[str, Entry] = field(default_factory=dict)
    found: Mapping[str, Found] = field(default_factory=dict)
    checks: Mapping[str, CheckResult] = field(default_factory=dict)
    waivers: tuple[WaiverResult, ...] = ()
    # None where the rule set could not be loaded.
    detail: PartDetail | None = field(default=None, repr=False, compare=False)
    # The defaults that may be on the unsafe side and that a verdict rests on, by their inputs.
    assumed: Mapping[str, Assumed] = field(default_factory=dict)

    @property
    def utilisation(self) -> float | None:
        """Returns the utilisation of the governing check."""
        return self.checks[self.governing].utilisation if self.governing else None


@frozen_value
class CaseDetail:
    place: Place
    # The case's place among the documents of its file, from 1.
    document: int
    sha256: str | None
    description: str
    meta: Mapping[str, str]
    # Each parameter as it was written.
    parameters: Mapping[str, str]
    # The files that it was read from, which no output may replace.
    sources: tuple[Path, ...]


@dataclass(frozen=True)
class CaseResult(_Judged):
    """One case: its parts, and the problems of its file."""

    file: str
    title: str
    status: Status
    problems: tuple[Problem, ...]
    parts: tuple[PartResult, ...]
    detail: CaseDetail = field(repr=False, compare=False)


@dataclass(frozen=True)
class Result(_Judged):
    """A whole run: its cases, and the problems that belong to none of them."""

    status: Status
    problems: tuple[Problem, ...]
    cases: tuple[CaseResult, ...]

    @property
    def exit_code(self) -> int:
        return ("pass", "fail", "error").index(self.status)
