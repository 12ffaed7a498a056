"""One part, from its load cases to its result."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import cast

import numpy as np

from designcheck.cases.model import LoadTable, Part
from designcheck.checking.accounts import errors, remarks, shown_entries
from designcheck.checking.entries import entry, with_numbers
from designcheck.checking.linking import Rows
from designcheck.checking.remedies import find_remedies
from designcheck.checking.result import CheckDetail, CheckResult, CheckStatus, PartDetail, PartResult, Remedy, overall
from designcheck.checking.sizing import find_sizes
from designcheck.checking.tallies import Tally, Worst
from designcheck.checking.verdicts import ERROR, ROW_STATUSES, SKIPPED, STATUSES, Policy, Verdicts, judge
from designcheck.checking.waiving import account_for, in_force
from designcheck.problems import Place, Refusal, error, has_errors
from designcheck.rulesets.model import Check


@dataclass(frozen=True)
class Options:
    strict: bool
    today: date
    # Told what is being done, and what share of it is.
    progress: Callable[[str, float], None] = lambda doing, share: None


def check_part(part: Part, rows: Rows, options: Options) -> PartResult:
    rules, problems = rows.rules, list(part.problems)
    policy = Policy(options.strict, in_force(part.waivers, options.today), part.understood)
    try:
        sizes = find_sizes(part.unknowns, rows)
        tally = Tally()
        for batch in rows:
            tally.add(judge(rules, batch, policy))
            if isinstance(table := part.load_cases, LoadTable):
                options.progress(f"{tally.rows:,} load cases", min(1, tally.rows / table.about_rows))
    except Refusal as refusal:
        # The table broke off, so what was seen of it proves nothing.
        broken = replace(
            part, problems=(*problems, *refusal.problems), understood=False, complete=False, unknowns=(), load_cases=()
        )
        return check_part(broken, Rows(rules, lambda: iter([part.inputs]), False), options)
    kept: dict[int, Verdicts] = {0: tally.only} if tally.only else {}

    def worked(worst: Worst) -> Verdicts:
        if worst.number not in kept:
            kept[worst.number] = judge(rules, worst.row, policy)
        return kept[worst.number]

    problems += [*tally.problems, *errors(part, rules, tally)]
    problems += [problem for problem in sizes.problems if not (problem.code == "no-size" and has_errors(problems))]
    failed = {
        name: worked(tally.worst[name])
        for name, counts in tally.counts.items()
        if "fail" in counts and "error" not in counts
    }
    remedies = find_remedies(failed, rows)
    checks = {
        name: _check_result(check, worked(tally.worst[name]), tally.counts[name], remedies.get(name, {}), part.place)
        for name, check in rules.checks.items()
    }
    governing = max(
        (name for name, check in rules.checks.items() if not check.is_warning),
        key=lambda name: tally.worst[name].rank,
        default=None,
    )
    worst = worked(tally.worst[governing] if governing else max(tally.worst.values(), key=lambda each: each.rank))
    inputs, values, shown = shown_entries(worst, set(rows.found))
    problems += remarks(part, worst, tally, shown, has_errors(problems) or not part.understood)
    waivers = tuple(account_for(waiver, tally.counts[waiver.check], options.today, problems) for waiver in part.waivers)
    statuses = [ROW_STATUSES[STATUSES.index(status)] for status in tally.row_counts] + ["fail"] * bool(sizes.unsolved)
    if "error" in statuses and part.understood and not has_errors(problems):
        problems.append(
            error("unchecked", "Not every check could be made.", "Mend the errors of this case.", part.place)
        )

    def all_rows() -> Iterator[Verdicts]:
        return (judge(rules, batch, policy) for batch in rows)

    return PartResult(
        name=part.name,
        rules=rules.id,
        status=overall(statuses, problems, options.strict),
        version=rules.version,
        digest=rules.digest,
        load_case=worst.batch.name,
        governing=governing if governing and tally.worst[governing].rank[0] > SKIPPED else None,
        inputs=inputs,
        values=values,
        found=sizes.found,
        checks=checks,
        waivers=waivers,
        detail=PartDetail(
            part,
            rules,
            worst,
            tuple(problems),
            all_rows,
            dict(tally.row_counts),
            tuple(map(worked, tally.listed)),
            tuple(tally.spread.tolist()),
            tuple(sizes.unsolved),
        ),
    )


def _check_result(
    check: Check, worked: Verdicts, counts: Mapping[str, int], remedies: Mapping[str, Remedy], otherwise: Place
) -> CheckResult:
    rules, name = worked.calculation.rules, check.name
    utilisation = float(np.ravel(worked.utilisation(name))[0])
    decided = worked.statuses[name] not in (SKIPPED, ERROR)
    sides = zip(worked.sides(name), check.sides, strict=True) if decided else ()
    status = cast(CheckStatus, max(counts, key=STATUSES.index))
    reason = (
        f"It applies only when {with_numbers(check.when.tree, worked.calculation, named=True)}."
        if check.when and status == "skipped"
        else None
    )
    return CheckResult(
        status=status,
        utilisation=None if np.isnan(utilisation) else utilisation,
        load_case=worked.batch.name if decided else None,
        counts={status: counts[status] for status in STATUSES if status in counts},
        title=check.title.say(),
        severity="warning" if check.is_warning else "error",
        require=check.text,
        sides=tuple(entry(side, rules.node_kinds[node], rules.check_units[name]) for side, node in sides),
        reason=reason,
        remedies=remedies,
        detail=CheckDetail(
            worked,
            _worth_changing(check, worked, remedies) or otherwise if status not in ("pass", "skipped") else otherwise,
        ),
    )


def _worth_changing(check: Check, worked: Verdicts, remedies: Mapping[str, Remedy]) -> Place | None:
    needed = worked.calculation.traced(worked.reads[check.name])
    names = [*remedies, *(name for name in check.adjust if name in needed), *needed]
    return next(filter(None, map(worked.batch.place, names)), None)
