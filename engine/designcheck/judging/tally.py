"""What is kept of any number of load cases: counts, the worst rows and the spread."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.formulas.columns import FALSE, Column, Value, any_undefined, picks_in, rows_of
from designcheck.frozen import frozen
from designcheck.judging.ranking import Rank, Ranks, check_ranks, governing
from designcheck.judging.verdicts import ERROR, SKIPPED, STATUSES, Verdicts
from designcheck.problems import Place, Problem
from designcheck.rulesets.tables import Row

MOST_LISTED = 10
MOST_EXPLAINED = 20
# Utilisation from 0 to 2 in steps of 0.05; the last bar takes all above.
SPREAD_BARS, SPREAD_STEP = 41, 0.05


@frozen
class RankedRow:
    rank: Rank
    # The index among all the part's rows.
    number: int
    # With ranges, the row stands at the point that has this rank.
    row: Batch
    status: Column = SKIPPED


@dataclass
class Tally:
    # The inputs and values that other parts read. What those rest on counts as it does under a check.
    read_by_others: Collection[str] = ()
    rows: int = 0
    counts: dict[str, Counter[str]] = field(default_factory=dict)
    row_counts: Counter[str] = field(default_factory=Counter)
    worst: dict[str, RankedRow] = field(default_factory=dict)
    listed: list[RankedRow] = field(default_factory=list)
    spread: Column = field(default_factory=lambda: np.zeros(SPREAD_BARS, dtype=np.int64))
    # Rows with an error that reading them has not explained.
    to_explain: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    needed: dict[str, None] = field(default_factory=dict)
    given: dict[str, Batch] = field(default_factory=dict)
    # The marked defaults that some row rests on, with their values; and the rows with a caution, with their places.
    assumed: dict[str, Value] = field(default_factory=dict)
    cautioned: dict[Row, Place | None] = field(default_factory=dict)

    def add(self, verdicts: Verdicts, of_rows: Ranks | None = None) -> None:
        """Counts a batch and keeps its worst rows. `of_rows` has the rank of each load case, if there are any."""
        batch = verdicts.batch
        for name, status in verdicts.statuses.items():
            _count(self.counts.setdefault(name, Counter()), status, batch.size)
            ranks = check_ranks(verdicts, name)
            rank = ranks.at(index := ranks.worst())
            if name not in self.worst or rank > self.worst[name].rank:
                self.worst[name] = RankedRow(rank, self.rows + index, verdicts.of(name).batch.row(index))
        _count(self.row_counts, verdicts.worst_status, batch.size)
        # The nominal comes first: what is wrong there need not be said again of each point.
        points = list(verdicts.at_worst.values()) or [verdicts]
        self._keep_errors(points)
        if of_rows:
            self._keep_spread(np.broadcast_to(of_rows.utilisation, batch.size))
            self._keep_worst(of_rows, verdicts)
        for each in points:
            self.problems += each.batch.problems[: max(0, 2 * MOST_EXPLAINED - len(self.problems))]
            self._keep_needs(each)
        if new := [name for name in batch.given if name not in self.given]:
            self.given |= dict.fromkeys(new, batch.row(0))
        self.rows += batch.size

    def _keep_needs(self, verdicts: Verdicts) -> None:
        calculation, batch = verdicts.calculation, verdicts.batch
        for name in self.read_by_others:
            calculation.value(name)
        of_checks = (name for reads in verdicts.reads.values() for name in reads)
        needed = calculation.traced([*of_checks, *self.read_by_others])
        self.needed |= needed
        for name in needed:
            variable = calculation.rules.variables[name]
            if variable.assumed and name not in self.assumed:
                if name not in batch.given:
                    self.assumed[name] = rows_of(calculation.value(name), 0)
                elif variable.formula and calculation.is_partly_given(name):
                    self.assumed[name] = rows_of(calculation.evaluate(variable.formula.tree), 0)
            if variable.table and variable.table.cautions:
                picks = picks_in(calculation.value(name))
                for row in (picks.options[index] for index in np.flatnonzero(np.bincount(np.ravel(picks.index)))):
                    if isinstance(row, Row) and row.caution:
                        self.cautioned.setdefault(row, batch.places.get(name) or batch.place(name))

    def _keep_errors(self, points: list[Verdicts]) -> None:
        """Keeps each row in error once, at the first point where it is one."""
        explained = FALSE
        for verdicts in points:
            batch, status = verdicts.batch, verdicts.worst_status
            room = MOST_EXPLAINED - len(self.to_explain)
            if not room or (status.min() > SKIPPED and status.max() < ERROR):
                continue
            unchecked = (status == ERROR) | (status == SKIPPED)
            rows = np.flatnonzero(np.broadcast_to(unchecked & ~batch.bad & ~explained, batch.size))[:room].tolist()
            # A first row that could not be read may still show which inputs are missing.
            self.to_explain += map(batch.row, rows if rows or self.rows or batch.point else [0])
            explained = explained | unchecked

    def _keep_spread(self, utilisation: Column) -> None:
        known = utilisation[~np.isnan(utilisation)] if any_undefined(utilisation) else utilisation
        # A bar holds its upper edge, so that a row exactly at the limit stands with those that pass.
        bars = np.clip(known / SPREAD_STEP - 1e-7, 0, SPREAD_BARS - 1).astype(np.intp)
        self.spread += np.bincount(bars, minlength=SPREAD_BARS)

    def _keep_worst(self, ranks: Ranks, verdicts: Verdicts) -> None:
        batch, rules = verdicts.batch, verdicts.calculation.rules
        # A row in error is not listed: it has no figures.
        least = self.listed[-1].rank if len(self.listed) == MOST_LISTED else Rank(0, -np.inf)
        rows = np.flatnonzero(np.broadcast_to(ranks.worse_than(least), batch.size))
        level, amount = (np.broadcast_to(each, batch.size)[rows] for each in (ranks.level, ranks.amount))
        of_checks = {name: check_ranks(verdicts, name) for name in rules.checks} if verdicts.at_worst else {}
        for row in map(int, rows[np.lexsort((-amount, -level))[:MOST_LISTED]]):
            worst = of_checks and governing({name: each.at(row) for name, each in of_checks.items()}, rules.warnings)
            at, status = verdicts.of(worst or "").batch.row(row), rows_of(verdicts.worst_status, row)
            self.listed.append(RankedRow(ranks.at(row), self.rows + row, at, status))
        self.listed = sorted(self.listed, key=lambda each: each.rank, reverse=True)[:MOST_LISTED]


def _count(counts: Counter[str], status: Column, size: int) -> None:
    if np.ndim(status) == 0:
        counts[STATUSES[status]] += size
        return
    for code in range(status.min(), status.max() + 1):
        if number := int(np.count_nonzero(status == code)) * (size // len(status)):
            counts[STATUSES[code]] += number
