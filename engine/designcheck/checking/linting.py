"""What loads, but a rule author would still want to know."""

from collections.abc import Iterator

from designcheck.formulas.names import ascii_name
from designcheck.problems import Problem, gathering, listed, note, warning
from designcheck.rulesets.model import Curve, RuleSet
from designcheck.rulesets.tables import Table
from designcheck.rulesets.wording import LANGUAGES, Wording


def lint(found: RuleSet | Table) -> list[Problem]:
    problems = list(_untranslated(found))
    if not found.source:
        problems.append(
            warning(
                "no-source",
                f"{found.id} has no source.",
                "Add source: the method, book or standard that a reviewer can look up.",
                found.place,
            )
        )
    if isinstance(found, RuleSet):
        return [*problems, *_unused(found)]
    for key in found.rows:
        with gathering(problems, found.place):
            found.row(key)
    return problems


def _unused(rules: RuleSet) -> Iterator[Problem]:
    if not rules.examples:
        yield warning(
            "no-examples",
            f"{rules.id} has no examples.",
            "Add examples, worked by hand, in which each check passes and fails.",
            rules.place,
        )
    plotted = {name for plot in rules.plots for formula in plot.formulas for name in formula.names}
    expected = {ascii_name(name) for example in rules.examples for name in example.entries("expect")}
    used = rules.referred_to | rules.asked_about | plotted | set(rules.guards)
    # A building block exists to offer names to others.
    for variable in (
        each for each in rules.variables.values() if each.owner == rules.id and each.name not in used and rules.checks
    ):
        if variable.is_input:
            yield warning(
                "unused",
                f"The input {variable.name} is unused: no formula reads it.",
                "Use it or remove it.",
                variable.place,
            )
        elif variable.name not in expected:
            hint = "Use it or remove it; or, if it is there for the report, expect it in an example."
            yield warning(
                "unused",
                f"The value {variable.name} is unused: no formula reads it and no example expects it.",
                hint,
                variable.place,
            )


def texts_of(found: RuleSet | Table) -> Iterator[Wording]:
    """Every text that a report may print from the file."""
    yield from (found.title, found.source)
    if isinstance(found, Table):
        yield from (text for column in found.columns.values() for text in (column.title, column.guard))
        return
    yield from (found.description, *found.assumes, *found.not_covered)
    for variable in found.variables.values():
        yield from (variable.title, variable.description, variable.source, variable.guard, *variable.choices.values())
    for check in found.checks.values():
        yield from (check.title, check.description, check.source)
    for plot in found.plots:
        yield from (plot.title, *(title for title, _ in (plot.also if isinstance(plot, Curve) else ())))


def _untranslated(found: RuleSet | Table) -> Iterator[Problem]:
    texts = [text for text in texts_of(found) if text and text.place.file == found.place.file]
    languages = {language for text in texts for language, _ in text.texts if language}
    if not languages:
        yield note(
            "translation",
            f"{found.id} has no translations.",
            "For reports in Polish too, write each text as {en: ..., pl: ...}.",
            found.place,
        )
        return
    for text in texts:
        if missing := sorted((languages | set(LANGUAGES)) - {language or "en" for language, _ in text.texts}):
            yield warning(
                "translation",
                f"This text has no translation for {listed(missing)}.",
                "Write it as {en: ..., pl: ...}.",
                text.place,
            )
