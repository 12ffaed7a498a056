"""Rule sets and tables explained from their own files: `list`, `show` and the rule reference."""

import textwrap
from collections.abc import Iterator, Sequence

from designcheck.formulas.printing import printed
from designcheck.reading.files import shown
from designcheck.reporting.escaping import markdown_text
from designcheck.reporting.plain import inert
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.tables import Table
from designcheck.rulesets.variables import Variable

# A heading, and its rows: a name, what it means, and formulas or limits.
Section = tuple[str, list[tuple[str, str, str]]]


def _groups(library: Sequence[RuleSet | Table]) -> dict[str, list[RuleSet | Table]]:
    return {
        "Rule sets": [each for each in library if isinstance(each, RuleSet) and each.checks],
        "Building blocks, for use in rule sets": [
            each for each in library if isinstance(each, RuleSet) and not each.checks
        ],
        "Tables": [each for each in library if isinstance(each, Table)],
    }


def listing(library: Sequence[RuleSet | Table], language: str) -> str:
    width = max((len(each.id) for each in library), default=0)
    lines = []
    for heading, members in _groups(library).items():
        lines += [
            heading,
            *(inert(f"  {each.id:{width}}  {each.version}  {each.title.say(language)}") for each in members),
            "",
        ]
    return "\n".join([*lines, "'designcheck show ID' explains one; 'designcheck new ID' writes a case to fill in."])


def limits_of(variable: Variable) -> list[str]:
    """What a variable may be, in a few words each."""
    kind = (
        [f"row of {variable.table.id}"]
        if variable.table
        else [" | ".join(variable.choices)]
        if variable.choices
        else []
    )
    kind += ["true | false"] * variable.boolean + ["list"] * variable.is_list + ["whole number"] * variable.integer
    return [
        *kind,
        *filter(None, [variable.unit.text]),
        *(f"{bound.words} {printed(bound.limit.tree)}" for bound in variable.bounds),
    ]


def _meaning(item: Variable, language: str) -> str:
    return ". ".join(text.say(language).removesuffix(".") for text in (item.title, item.description) if text)


def _sections(found: RuleSet | Table, language: str, own_only: bool = False) -> Iterator[Section]:
    if isinstance(found, Table):
        yield (
            "Columns",
            [(name, _meaning(column, language), column.unit.text) for name, column in found.columns.items()],
        )
        yield "Series", [(name, ", ".join(keys), "") for name, keys in found.series.items()]
        yield (
            "Designations",
            [(t.designation, t.refusal.say(language) or "Resolves off the list too", "") for t in found.templates],
        )
        return
    inputs, values, checks = [], [], []
    for name, each in found.inputs.items():
        default = [f"default {printed(each.formula.tree)}"] if each.formula else []
        inputs.append((name, _meaning(each, language), "; ".join([*limits_of(each), *default])))
    for name, each in found.values.items():
        when = [f"when {printed(each.when.tree)}"] if each.when else []
        if each.formula and not (own_only and each.owner != found.id):
            values.append(
                (name, _meaning(each, language), "; ".join([printed(each.formula.tree), *when, *limits_of(each)]))
            )
    for name, check in found.checks.items():
        when = [f"when {printed(check.when.tree)}"] if check.when else []
        checks.append(
            (name, check.title.say(language), "; ".join([check.text, *when, *["warning"] * check.is_warning]))
        )
    yield from (("Inputs", inputs), ("Values", values), ("Checks", checks))


def _notes(found: RuleSet | Table, language: str) -> Iterator[tuple[str, list[str]]]:
    yield "Source", [found.source.say(language)] if found.source else []
    if isinstance(found, Table):
        yield "Rows", [", ".join(found.rows)]
    else:
        yield "Uses", [", ".join(used.reference for used in found.uses)] if found.uses else []
        yield "Assumes", [text.say(language) for text in found.assumes]
        yield "Not covered", [text.say(language) for text in found.not_covered]


def explanation(found: RuleSet | Table, language: str) -> str:
    def wrapped(text: str, first: str) -> list[str]:
        return textwrap.wrap(inert(text), 110, initial_indent=first, subsequent_indent=" " * len(first))

    lines = [f"{found.reference}: {found.title.say(language)}"]
    if isinstance(found, RuleSet):
        lines += wrapped(found.description.say(language), "")
        lines += [f"Sketch of the symbols: {shown(found.sketch)}"] if found.sketch else []
    for heading, rows in _sections(found, language):
        width = max((len(name) for name, _, _ in rows), default=0)
        lines += ["", heading] * bool(rows)
        for name, meaning, formal in rows:
            lines += [*wrapped(meaning, f"  {name:{width}}  "), *wrapped(formal, " " * (width + 6))]
    for heading, texts in _notes(found, language):
        lines += ["", heading] * bool(texts) + [
            line for text in texts for line in wrapped(text, "  - " if len(texts) > 1 else "  ")
        ]
    return "\n".join(map(inert, [*lines, "", f"File: {found.place.file}", f"Digest: {found.digest}"]))


def reference(library: Sequence[RuleSet | Table], language: str) -> str:
    def code(text: str) -> str:
        return "`" + inert(text).replace("`", "'").replace("|", "\\|") + "`" if text else ""

    lines = [
        "# Rule reference",
        "",
        "Written from the rule files by `designcheck list --format markdown`. "
        "A used rule set's values stand under its own heading.",
    ]
    for heading, members in _groups(library).items():
        lines += [
            "",
            f"## {heading}",
            "",
            *(f"- [{each.id}](#{each.id}): {markdown_text(each.title.say(language))}" for each in members),
        ]
        for each in members:
            about = markdown_text(each.description.say(language)) if isinstance(each, RuleSet) else ""
            lines += [
                "",
                f"### {each.id}",
                "",
                f"**{markdown_text(each.title.say(language))}**, version {each.version}. {about}".rstrip(),
            ]
            for title, rows in _sections(each, language, own_only=True):
                lines += ["", f"| {title} | | |", "| --- | --- | --- |"] * bool(rows)
                lines += [
                    f"| {code(name)} | {markdown_text(meaning)} | {code(formal)} |" for name, meaning, formal in rows
                ]
            for title, texts in _notes(each, language):
                lines += (
                    (
                        ["", f"{title}:", "", *(f"- {markdown_text(text)}" for text in texts)]
                        if len(texts) > 1
                        else ["", f"{title}: {markdown_text(texts[0])}"]
                    )
                    if texts
                    else []
                )
    return "\n".join(lines)
