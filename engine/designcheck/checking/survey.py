"""One pass over a part's load cases: the tally of their verdicts, and the worst of them worked out in full."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.checking.recording import Recording, workings_of
from designcheck.formulas.columns import UNDEFINED, Column
from designcheck.frozen import frozen
from designcheck.judging.ranking import check_ranks, governing, row_ranks
from designcheck.judging.rows import Rows
from designcheck.judging.spool import Spool
from designcheck.judging.tally import Tally
from designcheck.judging.verdicts import ERROR, SKIPPED, Policy, Verdicts, judge
from designcheck.results.model import RowFigures
from designcheck.results.workings import Workings
from designcheck.rulesets.model import RuleSet


class WorkedRow(NamedTuple):
    verdicts: Verdicts
    workings: Workings


@frozen
class Survey:
    rows: Rows
    tally: Tally
    figures: Iterable[RowFigures]
    governing: str
    # The worst row of each check.
    worst_rows: Mapping[str, WorkedRow]
    # The part's worst load case, at the nominal of its ranges.
    nominal: WorkedRow
    # The part's worst rows, the worst first.
    listed: tuple[Verdicts, ...]

    @property
    def worst(self) -> WorkedRow:
        return self.worst_rows[self.governing]


def survey(rows: Rows, policy: Policy, with_figures: bool) -> Survey:
    rules, tally, figures = rows.rules, Tally(rows.read_by_others), Spool[RowFigures]()
    # By the row's number and its point. The only row is recorded at once, so that it is not judged twice.
    worked: dict[tuple[object, ...], WorkedRow] = {}
    for batch in rows:
        is_only = not (rows.has_load_cases or batch.ranges)
        verdicts = judge(rules, batch, policy, Recording) if is_only else _judged(rules, batch, policy)
        ranks = row_ranks(verdicts) if rows.has_load_cases or with_figures else None
        tally.add(verdicts, ranks if rows.has_load_cases else None)
        if ranks and with_figures:
            utilisations = {name: verdicts.utilisation(name) for name in rules.checks}
            items = {name: _worst_items(verdicts, name) for name in rules.checks_over_lists}
            judged = (utilisations, items, ranks.utilisation, verdicts.worst_status)
            kept = RowFigures(batch.size, batch.names, batch.carried, *judged, batch.sheet, batch.lines)
            figures.add(kept, batch.size * (len(utilisations) + 2 * len(batch.carried) + 4))
        if is_only:
            worked[(0,)] = WorkedRow(verdicts, workings_of(verdicts))

    def worked_out(number: int, row: Batch) -> WorkedRow:
        if (key := (number, *row.point.values())) not in worked:
            verdicts = judge(rules, row, policy, Recording)
            worked[key] = WorkedRow(verdicts, workings_of(verdicts))
        return worked[key]

    hardest = governing({name: ranked.rank for name, ranked in tally.worst.items()}, rules.warnings)
    number, row = tally.worst[hardest].number, tally.worst[hardest].row
    overall = worked_out(number, row)
    # Where the part's worst row is as bad for a check as any, it serves, and a report has one row fewer to print.
    worst_rows = {
        name: overall
        if (tally.rows == 1 and not row.ranges) or check_ranks(overall.verdicts, name).at(0) == ranked.rank
        else worked_out(ranked.number, ranked.row)
        for name, ranked in tally.worst.items()
    }
    nominal = worked_out(number, _at_nominal(rules, row)) if row.point else overall
    listed = (judge(rules, each.row, policy) for each in tally.listed)
    return Survey(rows, tally, figures, hardest, worst_rows, nominal, tuple(listed))


def _judged(rules: RuleSet, batch: Batch, policy: Policy) -> Verdicts:
    if not batch.ranges:
        return judge(rules, batch, policy)
    from designcheck.search.ranges.worst_points import judge_over_ranges

    return judge_over_ranges(rules, batch, policy)


def _at_nominal(rules: RuleSet, row: Batch) -> Batch:
    from designcheck.search.ranges.points import at_point

    return replace(at_point(rules, row, {}), point={})


def _worst_items(verdicts: Verdicts, check: str) -> Column:
    items, status = verdicts.outcomes[check].worst_items, verdicts.statuses[check]
    return UNDEFINED if items is None else np.where((status == SKIPPED) | (status == ERROR), np.nan, items + 1)
