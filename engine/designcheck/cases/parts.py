"""One part of a case, bound to its rule set."""

from collections.abc import Iterator
from dataclasses import replace

from designcheck.cases.batches import Batch
from designcheck.cases.binding import bind_inputs, given_twice, has_items, likely_meant, names_written
from designcheck.cases.find_section import read_unknown
from designcheck.cases.inputs import InputReader, list_problems
from designcheck.cases.model import LoadTable, Part, Unknown
from designcheck.cases.parameters import Scope
from designcheck.cases.setting import Setting
from designcheck.cases.waivers import read_waivers
from designcheck.formulas.columns import FALSE, TRUE, Value
from designcheck.formulas.names import ascii_name
from designcheck.problems import Place, Problem, error, gathering, has_errors, refuse, warning
from designcheck.reading.nodes import Entries, Text, place_of
from designcheck.rulesets.list_lengths import all_lengths, own_lengths
from designcheck.rulesets.model import RuleSet


def read_part(part: Part, entry: Entries, rules: RuleSet, setting: Setting) -> Part:
    # A value that cannot be read stops the checks that need it. Any other slip stops them all.
    of_values: list[Problem] = []
    slips: list[Problem] = []
    reader = InputReader(setting.decimal, of_values)
    inputs = bind_inputs(entry.entries("inputs"), rules, reader, slips, setting.path_of, setting.scope)
    load_cases: tuple[Batch, ...] | LoadTable = ()
    if written := table_named(entry):
        stated = {*inputs.given, *map(ascii_name, entry.entries("find"))}
        with gathering(slips):
            load_cases = _table(entry, written, stated, rules, setting, slips)
    else:
        load_cases = _inline(entry, inputs, rules, setting, slips)
    inline = load_cases if isinstance(load_cases, tuple) else ()
    for batch in inline or [inputs]:
        slips += list_problems(rules, batch.given, batch.places, part.place)
    varied = load_cases.inputs if isinstance(load_cases, LoadTable) else inline[0].varying if inline else frozenset()
    unknowns, unreadable = _unknowns(entry, {*inputs.given, *varied}, rules, setting, slips)
    formulas = [formula for batch in inline or [inputs] for formula in batch.formulas.values()]
    formulas += load_cases.formulas.values() if isinstance(load_cases, LoadTable) else ()
    return replace(
        part,
        rules=rules,
        inputs=inputs.with_given(unreadable),
        load_cases=tuple(batch.with_given(unreadable) for batch in inline) or load_cases,
        unknowns=unknowns,
        waivers=read_waivers(entry.maps("waivers"), rules, setting.decimal, of_values),
        formulas=tuple(formulas),
        waits_for=tuple(dict.fromkeys(name for formula in formulas for name in setting.scope.parts_read_by(formula))),
        problems=(*slips, *of_values),
        understood=not has_errors(slips) and (not written or isinstance(load_cases, LoadTable)),
        complete=not written or isinstance(load_cases, LoadTable),
    )


def table_named(entry: Entries) -> Text | None:
    """Returns the file that a part's load cases are in. A load case that is named file has a map, not a text."""
    return entry.text("load_cases") or entry.entries("load_cases").text("file")


def _table(
    entry: Entries, file: Text, stated: set[str], rules: RuleSet, setting: Setting, slips: list[Problem]
) -> LoadTable:
    # Most runs have no table, and need not wait for its readers.
    if entry.text("load_cases"):
        from designcheck.cases.load_tables.opening import open_load_table

        path, sheet, parameters = setting.path_of(file), entry.text("sheet"), setting.scope.parameter_names
        return open_load_table(path, sheet, file.place, rules, setting.decimal, slips, stated, parameters)
    from designcheck.cases.load_tables.exports.opening import open_export

    if sheet := entry.text("sheet"):
        raise refuse("no-sheet", "sheet stands beside load_cases.", "Indent it, to stand under file.", sheet.place)
    return open_export(entry.entries("load_cases"), rules, setting, slips, stated)


def _inline(entry: Entries, inputs: Batch, rules: RuleSet, setting: Setting, slips: list[Problem]) -> tuple[Batch, ...]:
    if sheet := entry.text("sheet"):
        hint = "Remove it, or write load_cases: loads.xlsx."
        slips.append(error("no-sheet", "sheet is given, but load_cases names no xlsx file.", hint, sheet.place))
    batches, of_case = [], names_written(entry.entries("inputs"), rules)
    for name, overrides in entry.sections("load_cases"):
        problems: list[Problem] = []
        batch = bind_inputs(
            overrides, rules, InputReader(setting.decimal, problems), slips, setting.path_of, setting.scope, inputs
        )
        slips += _shrunk_lists(batch, inputs, names_written(overrides, rules), rules, setting.scope)
        slips += _dropped_lists(batch, of_case & inputs.given.keys(), overrides.place, rules)
        bad = TRUE if has_errors(problems) else FALSE
        batches.append(replace(batch, names=[str(name)], bad=bad, problems=tuple(problems)))
    varying = frozenset().union(*(batch.varying for batch in batches))
    return tuple(replace(batch, varying=varying) for batch in batches)


def _shrunk_lists(batch: Batch, inputs: Batch, named: set[str], rules: RuleSet, scope: Scope) -> Iterator[Problem]:
    """Yields a warning where a load case's single value takes the place of the only list that had several items."""
    before, after = own_lengths(rules, inputs.given), all_lengths(rules, own_lengths(rules, batch.given))
    # A list that a formula gives has no length yet, and is taken to have several items.
    of_formulas = {name for name in batch.formulas if has_items(name, batch, scope)}
    for name in sorted(named & inputs.given.keys()):
        had_several = has_items(name, inputs, scope) and before.get(name) != 1
        is_set_by_another = any(name in group and group & of_formulas for group in rules.list_groups)
        if had_several and after.get(name) == 1 and not (has_items(name, batch, scope) or is_set_by_another):
            message = f"{name} is a list under inputs, but this single value leaves only one item."
            hint = "Write a list with every item; for just one item, put it in square brackets."
            yield warning("shrunk-list", message, hint, batch.places[name])


def _dropped_lists(batch: Batch, of_case: set[str], place: Place, rules: RuleSet) -> Iterator[Problem]:
    """Yields a warning for each of the case's lists that a load case's new items leave to its default."""
    for name in sorted(of_case - batch.given.keys()):
        if (variable := rules.inputs[name]).formula:
            message = f"These items of {variable.group} have no {name}, so it takes its default, not the case's list."
            yield warning("dropped-list", message, f"Give {name} in every item.", place)


def _unknowns(
    entry: Entries, given: set[str], rules: RuleSet, setting: Setting, slips: list[Problem]
) -> tuple[tuple[Unknown, ...], dict[str, Value]]:
    """Returns the unknowns that can be solved for, and an undefined value for each that cannot."""
    unknowns: dict[str, Unknown] = {}
    unreadable: dict[str, Value] = {}
    for key, section in entry.sections("find"):
        name = ascii_name(key)
        if name in given:
            hint = "Remove it from inputs and load cases, or from find."
            slips.append(error("find", f"{name} is both given and to be found.", hint, place_of(key)))
        elif name in unknowns:
            slips.append(given_twice(key, unknowns[name].place))
        else:
            with gathering(slips, place_of(key), name):
                unknowns[name] = read_unknown(key, section, rules, setting.library, InputReader(setting.decimal, slips))
            if name not in unknowns:
                unreadable |= likely_meant(name, rules, given)
    return tuple(unknowns.values()), unreadable
