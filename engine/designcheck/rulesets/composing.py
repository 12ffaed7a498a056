"""`use`: several rule sets become one, sharing names where they mean the same."""

import ast
from collections.abc import Iterable
from dataclasses import replace

from designcheck.formulas.tree import dimension_key
from designcheck.phrasing import did_you_mean, listed
from designcheck.problems import Place, Problem, error
from designcheck.rulesets.declarations import Declarations
from designcheck.rulesets.digests import check_meaning, formula_meaning
from designcheck.rulesets.model import Check, Curve, Plot, RuleSet
from designcheck.rulesets.variables import Variable
from designcheck.rulesets.version_numbers import version_numbers


def composed_variables(uses: Iterable[tuple[RuleSet, Place]], own: Declarations) -> dict[str, Variable]:
    merged: dict[str, Variable] = {}
    asked_about: set[str] = set()
    for used, place in uses:
        asked_about |= used.asked_about
        for name, variable in used.variables.items():
            merged[name] = _merge_uses(merged.get(name, variable), variable, place, own.problems)
    for name, variable in own.variables.items():
        if name in own.replacing and name in asked_about and not variable.is_input:
            message = f"{name} cannot be replaced by a value, because {merged[name].owner} asks given({name})."
            hint = f"Give the use a name, and set it there: use: [{{rules: ..., as: own, inputs: {{{name}: ...}}}}]."
            own.problems.append(error("clash", message, hint, variable.place))
        elif name in own.replacing:
            merged[name] = _replace_input(merged.get(name), variable, own.problems)
        else:
            merged[name] = (
                _combined(merged[name], variable, variable.place, own.problems) if name in merged else variable
            )
    # A file's own inputs come first, as its author ordered them; its own values come after those they build on.
    order = [*(name for name, variable in own.variables.items() if variable.is_input), *merged]
    return {name: merged[name] for name in order}


def _merge_uses(earlier: Variable, later: Variable, place: Place, problems: list[Problem]) -> Variable:
    """Returns one variable for a name that two uses bring. If one is built on the other, that one is kept."""
    if earlier is later or earlier.supersedes(later):
        return earlier
    return later if later.supersedes(earlier) else _combined(earlier, later, place, problems)


def _signature(variable: Variable) -> object:
    table = variable.table and (variable.table.id, version_numbers(variable.table.version)[0])
    return (
        dimension_key(variable.unit),
        variable.is_list,
        variable.group,
        variable.boolean,
        sorted(variable.choices),
        table,
    )


def _with_limits_of_both(kept: Variable, other: Variable) -> Variable:
    bounds = {(bound.relation, bound.limit.meaning): bound for bound in (*other.bounds, *kept.bounds)}
    return replace(
        kept,
        bounds=tuple(bounds.values()),
        integer=kept.integer or other.integer,
        match_case=kept.match_case or other.match_case,
        set_once=kept.set_once or other.set_once,
        guard=kept.guard or other.guard,
        stands_for=other.stands_for | kept.stands_for | {other, kept},
    )


def _combined(first: Variable, second: Variable, place: Place, problems: list[Problem]) -> Variable:
    formulas = {formula_meaning(variable.formula) for variable in (first, second)} - {None}
    if first.is_input != second.is_input:
        difference = "an input in one and a value in the other"
    elif _signature(first) != _signature(second):
        difference = "of another dimension, table or set of choices in each"
    elif len(formulas) > 1 or formula_meaning(first.when) != formula_meaning(second.when):
        difference = f"given another {'default' if first.is_input else 'formula'} in each"
    else:
        # Within a major version a table only gains names, so the newer serves both.
        tables = filter(None, (first.table, second.table))
        return replace(
            _with_limits_of_both(second, first),
            formula=first.formula or second.formula,
            assumed=second.assumed or first.assumed,
            table=max(tables, key=lambda table: version_numbers(table.version), default=None),
        )
    otherwise = ", or add replaces: true if it is meant to take the input's place" if first.is_input else ""
    message = f"{first.name} clashes: {first.owner} and {second.owner} both have it, {difference}."
    problems.append(error("clash", message, f"Rename one of them{otherwise}.", place))
    return first


def _replace_input(used: Variable | None, own: Variable, problems: list[Problem]) -> Variable:
    if used is None or not used.is_input:
        message = f"{own.name} has replaces: true, but no used rule set has an input of that name."
        hint = "Only an input can be replaced. Check the name, or remove replaces."
        problems.append(error("clash", message, hint, own.place))
        return used or own
    if mend := _mend_for_replacement(used, own):
        message = f"{own.name} is not of the same kind as the input of {used.owner} that it replaces."
        problems.append(error("clash", message, mend, own.place))
        return used
    # A word outside the used choices would fall silently into some formula's last else.
    group = own.group or used.group
    return replace(
        _with_limits_of_both(own, used),
        choices=own.choices or used.choices,
        group=group,
        is_list=own.is_list or bool(group),
    )


def _mend_for_replacement(used: Variable, own: Variable) -> str | None:
    """Returns a hint on what a replacement must change to stand in for an input, or None if it fits."""
    if dimension_key(used.unit) != dimension_key(own.unit):
        return f"Give it a unit such as {used.unit.text}." if used.unit.text else "Remove its unit."
    if not set(own.choices) <= set(used.choices):
        return f"Keep its choices among {listed(used.choices)}." if used.choices else "Remove its choices."
    if used.table and not own.table:
        return f"Add table: {used.table.reference}."
    if own.is_input and (own.group != used.group or (used.is_list and not own.is_list)):
        return f"Add list: {used.group or 'true'}." if used.is_list else "Remove its list."
    return None


def composed_checks(
    uses: Iterable[tuple[RuleSet, Place]], own: Declarations, variables: dict[str, Variable]
) -> dict[str, Check]:
    inputs = [name for name, variable in variables.items() if variable.is_input]
    for check in own.checks.values():
        for name in check.adjust:
            if name not in own.faulty and name not in inputs:
                message = f"adjust names {name}, which is not an input."
                own.problems.append(error("unknown-name", message, did_you_mean(name, inputs), check.place))
    merged: dict[str, Check] = {}
    offered = [(check, place) for used, place in uses for check in used.checks.values()]
    for check, place in offered + [(check, check.place) for check in own.checks.values()]:
        adjust = tuple(dict.fromkeys(filter(None, (_input_behind(name, variables) for name in check.adjust))))
        if check is own.checks.get(check.name) and check.name in own.replacing_checks:
            if check.name not in merged:
                message = f"{check.name} has replaces: true, but no used rule set has a check of that name."
                own.problems.append(error("clash", message, did_you_mean(check.name, merged), place))
            used = merged.get(check.name, check)
            merged[check.name] = replace(check, adjust=adjust or used.adjust, replaced=used)
        kept = merged.setdefault(check.name, replace(check, adjust=adjust))
        if check_meaning(kept) != check_meaning(check):
            message = f"The check {check.name} clashes: {kept.owner} and {check.owner} require different things by it."
            own.problems.append(
                error(
                    "clash",
                    message,
                    "Rename one of them; or add replaces: true to your own, if it is to take the other's place.",
                    place,
                )
            )
    return merged


def composed_plots(uses: Iterable[RuleSet], own: Declarations, variables: dict[str, Variable]) -> tuple[Plot, ...]:
    plots: dict[object, Plot] = {}
    for plot in (plot for used in uses for plot in used.plots):
        if not isinstance(plot, Curve):
            plots[plot.formulas] = plot
        elif vary := _input_behind(plot.vary, variables):
            plots[plot.formulas] = replace(plot, vary=vary)
    return (*plots.values(), *own.plots)


def _input_behind(name: str, variables: dict[str, Variable]) -> str | None:
    """Returns the name if it is an input; or the input that a replacement passes on under this name; else None."""
    variable = variables.get(name)
    if variable and not variable.is_input and variable.formula and isinstance(variable.formula.tree, ast.Name):
        variable = variables.get(variable.formula.tree.id)
    return variable.name if variable and variable.is_input else None
