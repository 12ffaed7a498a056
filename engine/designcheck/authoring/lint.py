"""What loads, but a rule author would still want to know."""

from collections.abc import Iterator

from designcheck.bundled import LANGUAGES
from designcheck.formulas.names import ascii_name
from designcheck.phrasing import listed
from designcheck.problems import Problem, gathering, note, warning
from designcheck.reading.nodes import place_of
from designcheck.rulesets.diagrams import Diagram
from designcheck.rulesets.model import Curve, RuleSet
from designcheck.rulesets.tables import Table
from designcheck.rulesets.wording import Wording


def lint(found: RuleSet | Table) -> list[Problem]:
    problems = list(_untranslated(found))
    if not found.source:
        hint = "Add source: the method, book or standard that a reviewer can look up."
        problems.append(warning("no-source", f"{found.id} has no source.", hint, found.place))
    if isinstance(found, Table):
        for key in found.rows:
            with gathering(problems, place_of(key, found.place)):
                found.row(key)
        return problems
    if not found.examples:
        hint = "Add examples, worked by hand, in which each check passes and fails."
        problems.append(warning("no-examples", f"{found.id} has no examples.", hint, found.place))
    return [*problems, *_unused(found)]


def _unused(rules: RuleSet) -> Iterator[Problem]:
    if not rules.checks:
        return  # A building block exists to offer names to others.
    plotted = {name for plot in rules.plots for formula in plot.formulas for name in formula.names}
    expected = {ascii_name(name) for example in rules.examples for name in example.entries("expect")}
    used = rules.referred_to | rules.asked_about | plotted | set(rules.guards)
    for name, variable in rules.variables.items():
        if variable.owner != rules.id or name in used or variable.is_column:
            continue
        if [each for each in rules.groups.get(variable.group, ()) if rules.inputs[each].owner == rules.id] == [name]:
            continue  # It says how many items the group has, also to a used rule set that is given the group.
        if variable.is_input:
            message = f"The input {name} is unused: no formula reads it."
            yield warning("unused", message, "Use it or remove it.", variable.place)
        elif name not in expected:
            message = f"The value {name} is unused: no formula reads it and no example expects it."
            hint = "Use it or remove it; or, if it is there for the report, expect it in an example."
            yield warning("unused", message, hint, variable.place)


def _texts(found: RuleSet | Table) -> Iterator[Wording]:
    """Yields every text that a report may print."""
    yield from (found.title, found.source, *(each.reason for each in found.corrects))
    if isinstance(found, Table):
        yield from found.cautions.values()
        yield from (text for column in found.columns.values() for text in (column.title, column.guard))
        return
    yield from (found.description, *found.assumes, *found.not_covered)
    for variable in found.variables.values():
        yield from (variable.title, variable.description, variable.source, variable.guard, variable.assumed)
        yield from variable.choices.values()
    for check in found.checks.values():
        yield from (check.title, check.description, check.source)
    for plot in found.plots:
        yield from (plot.title, *(title for title, _ in (plot.also if isinstance(plot, Curve) else ())))
        yield from plot.texts if isinstance(plot, Diagram) else ()


def _untranslated(found: RuleSet | Table) -> Iterator[Problem]:
    texts = [text for text in _texts(found) if text and text.place.file == found.place.file]
    languages = {language for text in texts for language, _ in text.texts if language}
    if not languages:
        hint = "For reports in Polish too, write each text as {en: ..., pl: ...}."
        yield note("translation", f"{found.id} has no translations.", hint, found.place)
        return
    for text in texts:
        if missing := sorted((languages | set(LANGUAGES)) - {language or "en" for language, _ in text.texts}):
            message = f"This text has no translation for {listed(missing)}."
            yield warning("translation", message, "Write it as {en: ..., pl: ...}.", text.place)
