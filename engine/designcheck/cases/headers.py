"""The header of a table of load cases: which column gives which input, and in what unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from designcheck.formulas.names import ascii_name
from designcheck.problems import (
    Place,
    Problem,
    Refusal,
    error,
    gathering,
    has_errors,
    listed,
    located,
    nearest,
    note,
    quoted,
    refuse,
)
from designcheck.reading import limits
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable
from designcheck.units.dimensions import NUMBER
from designcheck.units.quantities import fitting_unit, read_any_quantity
from designcheck.units.spellings import Unit, exact_readings, folded_readings

_NAME_HEADINGS = ("name", "nazwa")
_WITH_UNIT = re.compile(r"([^\[(]*)(?:\[(.*)\]|\((.*)\))")


@dataclass(frozen=True)
class Heading:
    index: int
    text: str
    variable: Variable | None = None
    unit: Unit | None = None


@dataclass(frozen=True)
class Header:
    width: int
    inputs: tuple[Heading, ...]
    names: Heading | None
    carried: tuple[Heading, ...]
    # Whether the row under it holds the units.
    has_unit_row: bool


def _split(heading: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(heading[:200])
    return (match[1].strip(), (match[2] or match[3] or "").strip()) if match else (heading, "")


def _inputs_named(name: str, rules: RuleSet) -> list[Variable]:
    name = ascii_name(name)
    if name in rules.variables:
        return [rules.variables[name]] if name in rules.inputs else []
    return [variable for known, variable in rules.inputs.items() if known.casefold() == name.casefold()]


def header_score(rules: RuleSet, cells: Sequence[str]) -> int:
    names = {_split(cell)[0] for cell in cells[: limits.TABLE_COLUMNS]}
    return sum(name.casefold() in _NAME_HEADINGS or bool(_inputs_named(name, rules)) for name in names)


def _is_unit(text: str) -> bool:
    return len(text) < 40 and bool(exact_readings(text) or folded_readings(text))


def read_header(
    rules: RuleSet, cells: Sequence[str], below: Sequence[str], place: Place, problems: list[Problem]
) -> Header:
    """`below` is the next row. It refuses where a column might be a load that would go unchecked."""
    width = max((index + 1 for index, cell in enumerate(cells) if cell), default=0)
    if width > limits.TABLE_COLUMNS:
        raise limits.past(
            "The table is", f"{limits.TABLE_COLUMNS:,} columns", "Keep only the columns that matter.", place
        )
    below = [*below, *[""] * width][:width]
    under_inputs = [under for cell, under in zip(cells, below, strict=False) if _inputs_named(_split(cell)[0], rules)]
    # "1" and "-" are how a row of units says "none", but alone they are data.
    unit_row = all(map(_is_unit, under_inputs)) and any(under not in ("", "-", "1") for under in under_inputs)
    unit_row = unit_row and not any(
        under and not v.is_number and under.strip("[]()-")
        for c, under in zip(cells, below, strict=False)
        for v in _inputs_named(_split(c)[0], rules)
    )
    found: list[Problem] = []
    inputs: dict[str, Heading] = {}
    names, carried = None, []
    for index, text in enumerate(cells[:width]):
        name, unit = _split(text)
        units = [each for each in (unit, below[index] if unit_row else "") if each]
        with gathering(found, place):
            if name.casefold() in _NAME_HEADINGS and not _inputs_named(name, rules) and names is None:
                names = Heading(index, text)
            elif variables := _inputs_named(name, rules):
                heading = _input_heading(index, text, variables, units, place, found)
                if inputs.setdefault(variables[0].name, heading) is not heading:
                    raise refuse("duplicate-key", f"Two columns give {variables[0].name}.", "Keep one of them.")
            else:
                _refuse_if_meant(text, name, units, "" if unit_row else below[index], rules)
                carried.append(Heading(index, text or f"column {index + 1}"))
    if not inputs and not found:
        found.append(
            error(
                "no-columns",
                f"No column names an input of {rules.id}.",
                "Head each column with an input and its unit, as in Q [kN]. "
                f"The inputs are {listed(rules.inputs, most=40)}.",
                place,
            )
        )
    if carried and not has_errors(found):
        columns = listed(quoted(heading.text) for heading in carried)
        found.append(
            note(
                "carried-column",
                f"Not an input, and only carried to the results: {columns}.",
                "",
                place,
                columns=", ".join(h.text for h in carried[:12]),
            )
        )
    if has_errors(found):
        raise Refusal(*found)
    problems += found
    return Header(width, tuple(inputs.values()), names, tuple(carried), unit_row)


def _input_heading(
    index: int, text: str, variables: list[Variable], units: list[str], place: Place, found: list[Problem]
) -> Heading:
    if len(variables) > 1:
        raise refuse(
            "ambiguous-column",
            f"The column {quoted(text)} could be {listed((v.name for v in variables), 'or')}.",
            "Write the one that you mean.",
        )
    variable, notes = variables[0], list[Problem]()
    if ascii_name(typed := _split(text)[0]) != variable.name:
        notes.append(
            note(
                "unit-case",
                f"{quoted(typed)} was read as {variable.name}.",
                "Write it so to be rid of this note.",
                typed=typed,
                unit=variable.name,
            )
        )
    try:
        read = {fitting_unit(unit, variable.unit, notes) for unit in units} if variable.is_number else set()
    except Refusal as refusal:
        raise Refusal(*located(refusal.problems, place, f"The column {quoted(text)}")) from None
    if len({unit.factor for unit in read}) > 1:
        raise refuse(
            "ambiguous-unit", f"The column {variable.name} has two units: {listed(units)}.", "Keep one of them."
        )
    found += located(notes, place)
    return Heading(index, text, variable, next(iter(read), None))


def _refuse_if_meant(text: str, name: str, units: list[str], first_cell: str, rules: RuleSet) -> None:
    plain = ascii_name(name)
    stem = re.match(r"[^\W\d_]*", re.sub(r"(.)\1", r"\1", plain) if len(plain) == 2 else plain)
    by_stem = [
        known
        for known in rules.inputs
        if stem and (known == stem[0] or plain.startswith((f"{known} ", f"{known},", f"{known}/")))
    ]
    # An input whose name is only the first word of a heading, as "thread id", may still be what was meant.
    meant = nearest(plain, rules.inputs, 0.75) or next(iter(by_stem), None)
    if meant or any(_is_unit(unit) and unit.strip("[]()") != "-" for unit in units) or _has_unit(first_cell):
        variable = rules.inputs[meant] if meant else None
        guess = (
            f"Did you mean {variable.name}{f' [{variable.unit.text}]' if variable.unit.text else ''}?"
            if variable
            else f"The inputs are {listed(rules.inputs, most=40)}."
        )
        hint = f"{guess} If it is only a label, remove it, or give it a plain name without a unit."
        raise refuse(
            "unknown-input",
            f"The column {quoted(text)} looks like an input, but {rules.id} has none of that name.",
            hint,
        )


def _has_unit(cell: str) -> bool:
    try:
        return " " in cell and read_any_quantity(cell, "point", [])[1].dimension != NUMBER
    except Refusal:
        return False
