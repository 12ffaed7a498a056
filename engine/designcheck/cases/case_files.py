"""A document, read as a case."""

from dataclasses import replace
from pathlib import Path
from typing import cast

from designcheck.cases.model import Case, Part
from designcheck.cases.parameters import Scope, formula_name
from designcheck.cases.parts import Setting, read_part
from designcheck.problems import (
    Place,
    Problem,
    Refusal,
    error,
    gathering,
    has_errors,
    internal,
    listed,
    nearest,
    refuse,
)
from designcheck.reading.documents import Document
from designcheck.reading.nodes import Entries, place_of
from designcheck.reading.structure import conforming
from designcheck.reading.syntax import SPOILT
from designcheck.rulesets.library import Libraries, Library
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.shelves import is_rule_file
from designcheck.units.numbers import DecimalMark

PART_KEYS = ("rules", "inputs", "load_cases", "sheet", "find", "waivers")


def unreadable_case(file: str, problems: tuple[Problem, ...] | list[Problem], number: int = 1) -> Case:
    return Case(file, Path(file).stem, Place(file, 1), number, problems=tuple(problems))


def read_case(document: Document, file: str, number: int, folder: Path, root: Path, libraries: Libraries) -> Case:
    """Never refuses: what is wrong goes into the case's problems."""
    problems = list(document.problems)
    try:
        return replace(_case(document, file, folder, root, libraries, problems), document=number)
    except Refusal as refusal:
        return unreadable_case(file, [*problems, *refusal.problems], number)
    except Exception as failure:  # One case must not stop the others.
        return unreadable_case(file, [*problems, internal(failure, Place(file, 1))], number)


def _case(
    document: Document, file: str, folder: Path, root: Path, libraries: Libraries, problems: list[Problem]
) -> Case:
    if is_rule_file(document.root):
        hint = "Check a case that names it under rules; 'designcheck lint' and 'designcheck test' are for this file."
        raise refuse("not-a-case", "This is a rule set or a table, not a case.", hint, document.root.place)
    top = conforming(document.root, "case", problems)
    entries = _part_entries(top, problems)
    understood = not has_errors(problems)
    library = libraries.of(root)
    decimal = cast(DecimalMark, str(top["decimal"]) if top.get("decimal") in ("comma", "point") else None)
    faults: dict[str, list[Problem]] = {name: [] for name in entries}
    rule_sets = {name: _rule_set(entry, library, faults[name]) for name, entry in entries.items()}
    setting = Setting(root, folder, library, Scope(top.entries("parameters"), rule_sets, decimal, problems), decimal)
    parts = []
    for name, entry in entries.items():
        own = entry if entry is not top else Entries()
        place = place_of(name, entry.key_place("inputs" if "inputs" in entry else "rules"))
        part = Part(
            str(name),
            str(entry.text("rules") or ""),
            place,
            _free_text(own, "title"),
            _free_text(own, "description"),
            problems=tuple(faults[name]),
        )
        if rules := rule_sets[name]:
            part = read_part(part, entry, rules, setting)
        parts.append(part if understood else replace(part, understood=False))
    parameters = setting.scope.finish(report_unused=all(rule_sets.values()))
    return Case(
        file=file,
        title=_free_text(top, "title") or Path(file).stem,
        place=top.place,
        sha256=document.sha256,
        description=_free_text(top, "description"),
        meta={str(key): _free_text(top.entries("meta"), key) for key in top.entries("meta")},
        parameters=parameters,
        parts=tuple(parts),
        problems=tuple(problems),
        tables=tuple(
            folder / text.replace("\\", "/")
            for entry in entries.values()
            if (text := entry.text("load_cases")) and "\0" not in text
        ),
    )


def _free_text(entry: Entries, key: str) -> str:
    return str(entry.text(key) or "").replace(SPOILT, "").strip()


def _part_entries(top: Entries, problems: list[Problem]) -> dict[str, Entries]:
    if "parts" not in top:
        if "rules" not in top and not any(nearest(key, ["rules", "parts"]) for key in top):
            hint = "Add a line such as rules: bolt-axial. 'designcheck list' shows the rule sets."
            problems.append(error("missing-key", "The case does not say which rules to check.", hint, top.place))
        return {"main": top}
    if stray := [key for key in top if key in PART_KEYS]:
        message = f"The case has parts, so {listed(stray)} cannot stand at the top level."
        problems.append(error("structure", message, "Move it under the part that it belongs to.", place_of(stray[0])))
    spelled: dict[str, str] = {}
    for name in top.entries("parts"):
        if (other := spelled.setdefault(formula_name(name), name)) is not name:
            problems.append(
                error(
                    "duplicate-key",
                    f"Formulas could not tell the parts {other} and {name} apart.",
                    "Rename one.",
                    place_of(name),
                )
            )
    return dict(top.sections("parts"))


def _rule_set(entry: Entries, library: Library, problems: list[Problem]) -> RuleSet | None:
    if (reference := entry.text("rules")) and reference != SPOILT:
        with gathering(problems):
            return library.for_case(reference)
    return None
