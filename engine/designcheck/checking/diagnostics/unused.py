"""Inputs that nothing uses, and values that could not be worked out although every check could."""

from collections.abc import Iterator, Set
from functools import lru_cache

from designcheck.cases.inputs import overridden_input
from designcheck.cases.model import Part
from designcheck.formulas.columns import any_undefined
from designcheck.formulas.tree import names_in
from designcheck.judging.tally import Tally
from designcheck.judging.verdicts import Verdicts
from designcheck.judging.why_undefined import Inquiry
from designcheck.problems import Place, Problem, note, warning
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.list_lengths import own_lengths
from designcheck.rulesets.model import RuleSet


def leftovers(part: Part, worked: Verdicts, tally: Tally, used: Set[str]) -> Iterator[Problem]:
    """Yields, for a part without errors, the values that could not be worked out and the inputs that nothing used."""
    calculation, rules = worked.calculation, worked.calculation.rules
    wanted = {*used, *tally.needed, *(rules.asked_about - rules.referred_to)}
    for name in rules.values:
        is_left_out = name not in rules.referred_to and any_undefined(calculation.value(name))
        if is_left_out and (problem := _not_worked_out(name, worked, part.place)):
            wanted.update(calculation.traced([name]))
            yield problem
    # A row that a given value was held against has been of use.
    for name in calculation.given:
        if cell := calculation.rules.inputs[name].default_cell(calculation.evaluate):
            wanted.update(names_in(cell))
    wanted |= _only_guarded(calculation.rules) | _setting_lengths(calculation, wanted)
    for name, row in tally.given.items():
        if name not in wanted:
            message, hint = f"{name} is given, but nothing uses it.", _mend_for_unused(name, rules, tally)
            yield warning("unused-input", message, hint, row.place(name) or part.place, name=name)
    if of_load_cases := part.set_by_load_cases:
        # Changing such an input changes nothing, which its author would not expect.
        everywhere = frozenset.intersection(*of_load_cases)
        yield from (overridden_input(name, place) for name, place in part.inputs.places.items() if name in everywhere)


def _mend_for_unused(name: str, rules: RuleSet, tally: Tally) -> str:
    for check in rules.checks.values():
        is_off = tally.counts[check.name].keys() == {"skipped"}
        if is_off and name in rules.needs(check.formulas, tally.given):
            return f"It is for the check {check.name}, which does not apply. Make that apply, or remove {name}."
    return "Remove it, or remove the inputs that take its place."


@lru_cache(maxsize=256)
def _only_guarded(rules: RuleSet) -> set[str]:
    """Returns the names that are there only for a guard of the whole rule set to be tested."""
    checked = rules.needs(formula for check in rules.checks.values() for formula in check.formulas)
    return rules.needs(formula for name in rules.guards for formula in rules.variables[name].formulas).keys() - checked


def _setting_lengths(calculation: Calculation, wanted: Set[str]) -> set[str]:
    """Returns the lists that say how many items a group has, where nothing else that is used does."""
    lists = own_lengths(calculation.rules, calculation.given).keys()
    groups = (group for group in calculation.rules.list_groups if group & wanted and not group & wanted & lists)
    return {name for group in groups for name in group & lists}


def _not_worked_out(name: str, worked: Verdicts, place: Place) -> Problem | None:
    """Returns why a value has no result; None if it does not apply, or the case chose not to give its inputs."""
    inquiry = Inquiry(worked.calculation, worked.batch, place)
    inquiry.about(name)
    causes = [each for each in inquiry.problems if each.code != "not-applicable"]
    if inquiry.missing or not causes or name in worked.calculation.rules.guards:
        return None
    cause = causes[0]
    return (note if cause.code == "no-cell" else warning)(
        "not-worked-out",
        f"{name} is not shown; no check needs it. {cause.message}",
        cause.hint,
        Place(cause.file, cause.line, cause.column),
        **cause.facts,
    )
