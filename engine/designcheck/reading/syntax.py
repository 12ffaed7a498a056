"""Slips in YAML's punctuation, explained to someone who does not know YAML."""

import re
from typing import NamedTuple

import yaml

from designcheck.problems import Place, Problem, Refusal, error, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.nodes import Node, text_at

# Stands for a value whose fault has been reported, so that it is neither used nor reported again.
SPOILT = "\0spoilt"


class Scalar(NamedTuple):
    """Unquoted text between { } or [ ], with the column after its end."""

    text: str
    place: Place
    end: int


def split_at_commas(
    children: list[Node], scalars: list[Scalar | None], is_map: bool, problems: list[Problem]
) -> list[Node]:
    """Report values that a comma cut in two between { } or [ ], and return the children with those spoilt."""
    step = 2 if is_map else 1
    compact = not is_map and len(scalars) > 2 and all(map(_touch, scalars, scalars[1:]))
    kept: list[Node] = []
    last: Scalar | None = None
    for index in range(0, len(children), step):
        piece = scalars[index]
        stray = is_map and children[index + 1] == ""
        if last and piece and (problem := _cut(last, piece, stray, is_map, compact)):
            problems.append(problem)
            kept[-1] = text_at(SPOILT, last.place)
            last = Scalar(f"{last.text}, {piece.text}", last.place, piece.end) if is_map else None
        else:
            kept += children[index : index + step]
            last = scalars[index + step - 1]
    return kept


def _touch(left: Scalar | None, right: Scalar | None) -> bool:
    return bool(left and right and left.place.line == right.place.line and right.place.column == left.end + 1)


def _cut(left: Scalar, right: Scalar, stray: bool, is_map: bool, compact: bool) -> Problem | None:
    brackets = "{ }" if is_map else "[ ]"
    digits = re.search(r"(?<![\d.])\d+$", left.text[-40:]) and re.match(r"\d+(?![\d.])", right.text)
    if digits and _touch(left, right) and (stray or not (is_map or compact)):
        whole, pointed = f"{left.text},{right.text}", f"{left.text}.{right.text}"
        message = f"Between {brackets} a comma ends a value, so {quoted(whole)} is read as two."
        hint = f'If that is a decimal comma, write {pointed} or "{whole}" in quotes'
        hint += "." if is_map else "; if they are two items, put a space after the comma."
        return error("comma", message, hint, left.place)
    if left.text.count("(") > left.text.count(")") or (stray and left.text and not re.fullmatch(r"\w+", right.text)):
        message = f"Between {brackets} a comma ends a value, so this one stops after {quoted(left.text)}."
        return error("comma", message, "Put the whole text or formula in quotes, or on a line of its own.", left.place)
    return None


def too_nested(place: Place) -> Refusal:
    return limits.past("The nesting is", f"{limits.NESTING} levels", "Look for brackets left open.", place)


def syntax_problem(failure: yaml.YAMLError, text: str, file: str) -> Refusal:
    if not isinstance(failure, yaml.MarkedYAMLError) or failure.problem_mark is None:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        place = Place(file, text.count("\n", 0, control.start() if control else 0) + 1)
        hint = "Retype the line. If this is a spreadsheet or a Word file, save it as plain text."
        return refuse("yaml", "The file has a control character, which is not text.", hint, place)
    lines = text.split("\n")
    cause, context = failure.problem or "", failure.context or ""
    mark = failure.problem_mark
    if "nesting" in cause:
        return too_nested(Place(file, mark.line + 1))
    on_tab = mark.line < len(lines) and re.match(r" *\t", lines[mark.line])
    if failure.context_mark and not on_tab and re.search("quoted|flow|simple key", context):
        mark = failure.context_mark
    number = min(mark.line, len(lines) - 1)
    line = lines[number]
    squeezed = r"\s*[^\s:#'\"]+:[^\s/]"
    if "not allowed" in cause and number and re.match(squeezed, lines[number - 1]):
        number, line = number - 1, lines[number - 1]
    if on_tab or "tab" in cause:
        message, hint = "This line is indented with a tab.", "Indent with spaces only: two for each level."
    elif re.match(squeezed, line):
        message, hint = "A space is missing after the colon.", "Write name: value, with a space."
    elif "escape" in cause:
        message, hint = "A backslash cannot stand between double quotes.", "Use / or single quotes."
    elif "quoted" in context:
        message, hint = "A quote opens here and is never closed.", "Close it, or remove it."
    elif "flow" in context:
        message = "A bracket that opens here is not closed where YAML expects it."
        hint = "Close it. Between { } or [ ], put quotes round any text that has a bracket, a comma or a colon."
    elif "simple key" in context:
        message, hint = "This line has no colon after its name.", "Write name: value, or start a comment with #."
    elif "not allowed" in cause and line.count(": ") > 1:
        message, hint = "This line has a second colon.", 'Put straight quotes round the text: title: "Hook: left side".'
    elif "cannot start any token" in cause or "alphabetic" in cause:
        message, hint = "A value starts with a sign that YAML keeps for itself.", "Put quotes round the value."
    else:
        message = f"YAML cannot follow the layout here ({cause})."
        hint = "Indent lines of one level alike, end each name with a colon, and put quotes round a whole value."
    return refuse("yaml", message, hint, Place(file, number + 1, mark.column + 1 if number == mark.line else 1))
