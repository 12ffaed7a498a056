"""One part, from its load cases to its result: find the sizes, judge every row, and write down what was seen."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from designcheck.cases.model import LoadTable, Part
from designcheck.checking.check_results import check_results
from designcheck.checking.diagnostics.cautions import cautions
from designcheck.checking.diagnostics.lone_items import items_as_load_cases
from designcheck.checking.diagnostics.no_load import forgotten_loads
from designcheck.checking.diagnostics.set_once import drifting_settings
from designcheck.checking.diagnostics.table_differences import differences_from_tables
from designcheck.checking.diagnostics.unchecked import why_unchecked
from designcheck.checking.diagnostics.unused import leftovers
from designcheck.checking.load_case_inputs import load_case_inputs, varying_inputs
from designcheck.checking.options import Options
from designcheck.checking.plot_points import plot_points
from designcheck.checking.survey import Survey, survey
from designcheck.checking.used_inputs import assumed_inputs, names_behind, shown_inputs, shown_values
from designcheck.checking.waivers import account_for, in_force
from designcheck.judging.display_values import Entry
from designcheck.judging.ranking import check_ranks, governing
from designcheck.judging.rows import Rows
from designcheck.judging.tally import RankedRow
from designcheck.judging.verdicts import ROW_STATUSES, Policy, Verdicts, least_row_status, overall, row_status
from designcheck.problems import Problem, Refusal, error, has_errors
from designcheck.reading.files import read_bytes
from designcheck.results.model import ListedRow, PartDetail, PartResult
from designcheck.rulesets.model import RuleSet
from designcheck.search.sizes import Sizes


def check_part(part: Part, rows: Rows, options: Options, case_has_errors: bool) -> tuple[PartResult, Rows]:
    """Returns the result, and the rows with the sizes that were found, for other parts to read."""
    policy = Policy(options.strict, in_force(part.waivers, options.today), part.understood)
    try:
        sizes = _sizes(part, rows)
        sized = rows.with_found(sizes.values)
        seen = survey(sized, policy, options.with_rows)
        return _part_result(part, sizes, seen, options, case_has_errors), sized
    except Refusal as refusal:
        if not rows.has_load_cases:
            raise
        # The table broke off, so what was seen of it proves nothing. The part is shown with its own inputs.
        unread = replace(part, problems=(*part.problems, *refusal.problems), understood=False, complete=False)
        seen = survey(Rows(rows.rules, [part.inputs]), replace(policy, trusted=False), options.with_rows)
        return _part_result(unread, Sizes(), seen, options, case_has_errors), rows


def _sizes(part: Part, rows: Rows) -> Sizes:
    if not part.unknowns:
        return Sizes()
    # Most runs search for nothing, and need not wait for this import.
    from designcheck.search.find import find_sizes

    return find_sizes(part, rows)


def _part_result(part: Part, sizes: Sizes, seen: Survey, options: Options, case_has_errors: bool) -> PartResult:
    rules, tally, worst = seen.rows.rules, seen.tally, seen.nominal
    values = shown_values(worst.workings)
    used = names_behind(worst.workings, values)
    inputs = shown_inputs(worst.workings, used, sizes.values)
    problems = _errors(part, rules, sizes, seen)
    if part.understood and not has_errors(problems):
        problems += forgotten_loads(part, rules, tally)
        problems += leftovers(part, worst.verdicts, tally, used.keys())
        problems += items_as_load_cases(part, rules, tally)
    problems += [*differences_from_tables(part, [worst.verdicts, *seen.listed]), *cautions(part, tally)]
    if not has_errors(problems):
        inputs, values = _with_spans(inputs, values, seen) if worst.verdicts.batch.ranges else (inputs, values)
        problems += drifting_settings(part, seen.rows, inputs | values)
    waivers = tuple(account_for(waiver, tally.counts[waiver.check], options.today, problems) for waiver in part.waivers)

    of_rows = list(map(row_status, tally.row_counts))
    status = overall([*of_rows, "fail"] if sizes.unsolved else of_rows, problems, options.strict)
    governs = not rules.checks[seen.governing].is_warning and tally.worst[seen.governing].rank.has_verdict
    table = part.load_cases
    detail = PartDetail(
        title=part.title,
        description=part.description,
        rules=rules,
        workings=worst.workings,
        problems=tuple(problems),
        rows=seen.figures,
        least_row_status=least_row_status(status, of_rows, case_has_errors or has_errors(part.problems)),
        row_counts=dict(tally.row_counts),
        worst_rows=tuple(map(_listed_row, seen.listed, tally.listed)),
        spread=tuple(tally.spread.tolist()),
        unsolved=tuple(sizes.unsolved),
        plots=tuple(plot_points(seen.worst.verdicts.calculation))
        if options.with_pictures and status != "error"
        else (),
        sketch=_sketch(rules) if options.with_pictures else None,
        tables=part.tables,
        load_cases=load_case_inputs(seen.rows) if table and isinstance(table, tuple) else {},
        drawing=tuple(name for name in rules.drawing if status == "pass" and not seen.rows.differs(name)),
        export=table.record() if isinstance(table, LoadTable) else None,
        table_inputs=tuple(name for name in rules.inputs if isinstance(table, LoadTable) and name in table.inputs),
    )
    return PartResult(
        name=part.name,
        rules=rules.id,
        status=status,
        version=rules.version,
        digest=rules.digest,
        load_case=worst.verdicts.batch.name,
        governing=seen.governing if governs else None,
        inputs=inputs,
        values=values,
        found=sizes.found,
        checks=check_results(seen, part.place),
        waivers=waivers,
        detail=detail,
        assumed=dict(assumed_inputs(worst.workings, tally)),
    )


def _errors(part: Part, rules: RuleSet, sizes: Sizes, seen: Survey) -> list[Problem]:
    """Returns what reading, judging and sizing had to say."""
    problems = [*part.problems, *seen.tally.problems, *why_unchecked(part, rules, seen.tally)]
    # Where a check could not be made, that is why no size was found.
    problems += [problem for problem in sizes.problems if not (problem.code == "no-size" and has_errors(problems))]
    if "error" in seen.tally.row_counts and part.understood and not has_errors(problems):
        message = "Not every check could be made."
        problems.append(error("unchecked", message, "Mend the errors of this case.", part.place))
    return problems


def _with_spans(inputs: dict[str, Entry], values: dict[str, Entry], seen: Survey) -> list[dict[str, Entry]]:
    from designcheck.search.ranges.spans import with_spans

    near = [each.verdicts.batch for each in seen.worst_rows.values()]
    spanned = with_spans(inputs | values, seen.rows.rules, seen.nominal.verdicts.batch, near)
    return [
        {name: replace(entry, low=spanned[name].low, high=spanned[name].high) for name, entry in entries.items()}
        for entries in (inputs, values)
    ]


def _listed_row(verdicts: Verdicts, ranked: RankedRow) -> ListedRow:
    rules, batch = verdicts.calculation.rules, verdicts.batch
    name = governing({name: check_ranks(verdicts, name).at(0) for name in rules.checks}, rules.warnings)
    governs, utilisation = name not in rules.warnings, float(np.ravel(verdicts.utilisation(name))[0])
    return ListedRow(
        batch.name or "",
        varying_inputs(verdicts.calculation, batch),
        name if governs else None,
        utilisation if governs and not np.isnan(utilisation) else None,
        ROW_STATUSES[ranked.status],
        batch.source,
    )


def _sketch(rules: RuleSet) -> bytes | None:
    """Returns the rule set's sketch, or None if it cannot be read: a report without it is better than none."""
    with suppress(Refusal):
        return read_bytes(rules.sketch) if rules.sketch else None
    return None
