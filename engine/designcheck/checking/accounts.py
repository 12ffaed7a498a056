"""The inputs and values of a part's worst load case, where each came from, and what is odd about them."""

import ast
from collections.abc import Iterator

from designcheck.cases.model import Part
from designcheck.checking.causes import Inquiry, missing_input
from designcheck.checking.entries import Entry, Origin, entry_of
from designcheck.checking.tallies import MOST_EXPLAINED, Tally
from designcheck.checking.verdicts import ERROR, SKIPPED, Policy, Verdicts, judge
from designcheck.formulas.columns import any_undefined
from designcheck.formulas.tree import Quantity
from designcheck.problems import Place, Problem, error, note, warning
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet


def shown_entries(worked: Verdicts, found: set[str]) -> tuple[dict[str, Entry], dict[str, Entry], dict[str, None]]:
    """The inputs, the values, and every name that something shown rests on."""
    calculation, rules = worked.calculation, worked.calculation.rules
    defined = [name for name in rules.values if not any_undefined(calculation.value(name))]
    # A guard is no use of an input: it only says that the input could be used.
    shown = calculation.traced(
        [
            *(name for reads in worked.reads.values() for name in reads),
            *(name for name in defined if name not in rules.guards),
        ]
    )
    values = {name: entry_of(calculation, name, calculation.value(name)) for name in defined}
    inputs = {}
    for name in rules.inputs:
        value = (
            calculation.given[name] if name in calculation.given else calculation.value(name) if name in shown else None
        )
        if value is not None and not any_undefined(value):
            inputs[name] = entry_of(
                calculation,
                name,
                calculation.value(name) if not any_undefined(calculation.value(name)) else value,
                "found" if name in found else _origin(worked, name),
            )
    return inputs, values, shown


def _origin(worked: Verdicts, name: str) -> Origin:
    if name in worked.batch.given:
        return "formula" if name in worked.batch.written else "given"
    return "table" if _tabled(worked.calculation, name) else "default"


def _tabled(calculation: Calculation, name: str) -> ast.Attribute | None:
    default = calculation.rules.inputs[name].formula
    taken = None if default is None or isinstance(default.tree, Quantity) else calculation.taken(default.tree)
    return taken if isinstance(taken, ast.Attribute) else None


def remarks(part: Part, worked: Verdicts, tally: Tally, shown: dict[str, None], has_errors: bool) -> Iterator[Problem]:
    calculation, rules = worked.calculation, worked.calculation.rules
    for name, batch in tally.given.items():
        if name not in shown and name not in tally.needed and not has_errors and not _is_asked_about(rules, name):
            hint = "Remove it, or remove the inputs that take its place."
            yield warning(
                "unused-input",
                f"{name} is given, but nothing uses it.",
                hint,
                batch.place(name) or part.place,
                name=name,
            )
    for name, value in calculation.given.items():
        if rules.inputs[name].is_number and (cell := _tabled(calculation, name)):
            tabled = calculation.evaluate(cell)
            if (abs(value - tabled) > 0.01 * abs(tabled)).any():
                given, listed, row = (
                    entry_of(calculation, name, value),
                    entry_of(calculation, name, tabled),
                    calculation.evaluate(cell.value).only,
                )
                message = f"{name} is given as {given}, but {row} has {listed}."
                yield note(
                    "differs-from-table",
                    message,
                    "The given value is used.",
                    worked.batch.place(name) or part.place,
                    name=name,
                    given=given,
                    listed=listed,
                    row=str(row),
                )
    for name in rules.values if not has_errors else ():
        if name not in rules.referred_to and any_undefined(calculation.value(name)):
            inquiry = Inquiry(calculation, worked.batch, part.place)
            inquiry.about(name)
            if not inquiry.missing and (
                cause := next((each for each in inquiry.problems if each.code in ("undefined", "outside-domain")), None)
            ):
                yield warning(
                    "not-worked-out",
                    f"{name} is not shown; no check needs it. {cause.message}",
                    cause.hint,
                    Place(cause.file, cause.line, cause.column),
                    name=name,
                )


def _is_asked_about(rules: RuleSet, name: str) -> bool:
    return name in rules.asked_about and name not in rules.referred_to


def errors(part: Part, rules: RuleSet, tally: Tally) -> Iterator[Problem]:
    """Why rows could not be checked."""
    inquiries = []
    for row in tally.to_explain:
        worked = judge(rules, row, Policy())
        inquiry = Inquiry(worked.calculation, row, part.place)
        for name in (name for name, outcome in worked.outcomes.items() if outcome.status == ERROR):
            inquiry.about_check(name)
        for name in (name for name in rules.guards if worked.calculation.outside(name).any()):
            inquiry.about(name)
        if worked.worst_status == SKIPPED:
            where = "" if row.name is None else f" in load case {row.name}"
            hint = "Check the inputs that decide which checks apply; the reason for each is listed."
            yield error(
                "no-check-applied",
                f"No check of {rules.id} applies{where}, so nothing has been shown to hold.",
                hint,
                row.row_place or part.place,
            )
        yield from inquiry.problems
        inquiries.append(inquiry)
    for name in rules.inputs if part.complete else ():
        if lacking := [inquiry for inquiry in inquiries if name in inquiry.missing]:
            wanted_by = dict.fromkeys(each for inquiry in lacking for each in inquiry.missing[name])
            yield missing_input(
                rules.inputs[name],
                wanted_by,
                lacking[0].row.name if name in lacking[0].row.varying else None,
                part.place,
            )
    unchecked = tally.row_counts["error"] + tally.row_counts["skipped"]
    if MOST_EXPLAINED < unchecked < tally.rows:
        message = f"{unchecked:,} of {tally.rows:,} load cases could not be checked; only the first are named."
        yield error("many-rows", message, "With -o results.csv every row has its verdict.", part.place)
