"""What a user wrote for an input, read as that input wants it. Cases, tables and programs all come through here."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

import numpy as np

from designcheck.formulas.columns import (
    FALSE,
    NO_PICK,
    UNDEFINED,
    Column,
    Option,
    Picks,
    Value,
    as_column,
    number_column,
)
from designcheck.formulas.names import ascii_name
from designcheck.frozen import frozen_value
from designcheck.phrasing import did_you_mean, listed, quoted
from designcheck.problems import (
    REPORTED,
    Place,
    Problem,
    Refusal,
    error,
    gathering,
    has_errors,
    located,
    note,
    refuse,
    warning,
)
from designcheck.reading import limits
from designcheck.reading.nodes import Entries, Items, Node, Text
from designcheck.rulesets.calculation import LEFT_OUT
from designcheck.rulesets.figures import is_whole
from designcheck.rulesets.list_lengths import all_lengths, largest_work, own_lengths
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable
from designcheck.rulesets.wording import TRUTHS
from designcheck.units.dimensions import LENGTH
from designcheck.units.fitting import case_note, fitting_unit
from designcheck.units.numbers import DecimalMark
from designcheck.units.quantities import read_quantity
from designcheck.units.spellings import Unit

_MOST_SAID = 20
# Stands among the items of a list for one that its record leaves to the default.
GAP = Text("(default)")


def undefined_for(variable: Variable) -> Value:
    return NO_PICK if variable.table or variable.choices else UNDEFINED


def example_of(variable: Variable) -> str:
    """Returns what to write for an input, for a hint."""
    if variable.table:
        return f"a row of the table {variable.table.id}, such as {listed(list(variable.table.rows)[:3], 'or')}"
    if variable.choices or variable.boolean:
        return listed(variable.choices or ("true", "false"), "or")
    number = f"a number with its unit, such as {variable.unit.text}" if variable.unit.text else "a number"
    return f"a list [a, b], each item {number}" if variable.is_list else number


def unknown_input(written: str, rules: RuleSet, place: Place) -> Problem:
    name = ascii_name(written)
    if name in rules.values:
        sources = [need for need in rules.values[name].needs() if need in rules.inputs]
        hint = f"Remove it, and give {listed(dict.fromkeys(sources))} instead." if sources else "Remove it."
        return error("unknown-input", f"{name} is worked out by {rules.id}, and cannot be given.", hint, place)
    hint = did_you_mean(
        name, [*rules.inputs, *rules.groups], f"Its inputs are {listed(islice(rules.inputs, 400), most=40)}."
    )
    if re.match(r"\w+:\S", name):
        hint = "Put a space after the colon."
    elif name in ("load_cases", "find", "waivers", "decimal"):
        hint = f"Indent it less: {name} does not belong under inputs."
    elif bracketed := re.fullmatch(r"(\w+) ?[\[(](.{1,20})[\])]", name):
        hint = f"Write the unit after the number: {bracketed[1]}: 7 {bracketed[2]}."
    return error("unknown-input", f"{rules.id} has no input {quoted(written)}.", hint, place)


def overridden_input(name: str, place: Place) -> Problem:
    message = f"This {name} is not used: every load case has its own."
    return warning("overridden-input", message, "Remove it from inputs.", place, name=name)


@frozen_value
class InputReader:
    decimal: DecimalMark
    problems: list[Problem]

    def read(self, variable: Variable, node: Node) -> Value:
        """Returns the value, or an undefined one with its problems recorded."""
        found: list[Problem] = []
        value = undefined_for(variable)
        with gathering(found):
            value = self._node(variable, node, found)
        self.problems.extend(located(found, node.place, variable.name))
        return value

    def _node(self, variable: Variable, node: Node, found: list[Problem]) -> Value:
        if isinstance(node, Text):
            single = self.single(variable, node, found)
            if isinstance(single, float | bool):
                is_truth = isinstance(single, bool)
                return as_column(np.bool_(single)) if is_truth else admitted(variable, number_column(single))
            return Picks((single,))
        if not variable.is_list:
            hint = f"Write {example_of(variable)}. For a range write 5..22 kN; to try several values, use load_cases."
            if isinstance(node, Entries):
                hint = f"Write {example_of(variable)}, on the same line, and indent all inputs alike."
            raise refuse("structure", "a single value is needed here.", hint)
        return self._list(variable, node, found)

    def _list(self, variable: Variable, node: Items | Entries, found: list[Problem]) -> Value:
        items, unit_text = list_items(node)
        if not variable.is_number:
            return self._options(variable, items, found)
        implied = fitting_unit(unit_text, variable.unit, found) if unit_text else None
        numbers = np.zeros(len(items))
        for index, item in enumerate(items):
            if len(found) > _MOST_SAID:
                # Enough has been said: more faults are not looked for, and more notes are not kept.
                if has_errors(found):
                    break
                found[:] = sorted(found, key=lambda each: each.severity == "note")[:3]
            try:
                numbers[index] = LEFT_OUT if item is GAP else self._quantity(variable, item, found, implied)
            except Refusal as refusal:
                numbers[index] = np.nan
                found += located(refusal.problems, item.place, f"{variable.name}, item {index + 1}")
        found += _lacking_per_cent(items, numbers, variable)
        return UNDEFINED if np.isnan(numbers).any() else admitted(variable, numbers[:, None])

    def _options(self, variable: Variable, items: list[Text], found: list[Problem]) -> Value:
        """Returns a list of rows, choices or truths. Each different text is read once."""
        read: dict[str, Any] = {}
        for number, item in enumerate(items, 1):
            if item not in read and len(found) <= _MOST_SAID:
                notes: list[Problem] = []
                with gathering(notes):
                    read[item] = LEFT_OUT if item is GAP else self.single(variable, item, notes)
                found += located(notes, item.place, f"{variable.name}, item {number}")
        if any(item not in read for item in items):
            return undefined_for(variable)
        places = {text: place for place, text in enumerate(read)}
        picks = Picks(tuple(read.values()), np.array([[places[item]] for item in items]))
        return picks.numbers(float) if variable.boolean else picks

    def single(
        self, variable: Variable, text: str, notes: list[Problem], implied: Unit | None = None
    ) -> float | bool | Option:
        """Returns one number in base units (not yet held to its bounds), truth, choice or row."""
        text = _filled(text, variable)
        if variable.table:
            row = variable.table.row(text)
            if not row.is_listed:
                message = f"{row} is not on the list of {variable.table.id}; its figures come from its designation."
                notes.append(
                    note("off-list", message, "Check that such a size is made.", row=str(row), table=variable.table.id)
                )
            return row
        if variable.choices:
            return _choice(variable, text, notes)
        if variable.boolean:
            if text.strip().lower() not in TRUTHS:
                raise refuse("not-a-choice", f"{quoted(text)} is neither true nor false.", "Write true or false.")
            return TRUTHS[text.strip().lower()]
        return self._quantity(variable, text, notes, implied)

    def _quantity(self, variable: Variable, text: str, notes: list[Problem], implied: Unit | None) -> float:
        try:
            return read_quantity(_filled(text, variable), variable.unit, self.decimal, notes, implied)
        except Refusal as refusal:
            if refusal.problems and refusal.problems[0].code in ("not-a-number", "unknown-unit", "dimension"):
                raise _mistaken_for_a_quantity(text, variable) or refusal from None
            raise


def _lacking_per_cent(items: list[Text], numbers: Column, variable: Variable) -> list[Problem]:
    """Returns a warning for the 25 of [50 %, 25, 25 %], which is a hundred times its neighbour."""
    bare = [index for index, item in enumerate(items) if not item.endswith("%")]
    if len(bare) == len(items) or not (large := [index for index in bare if 2 < numbers[index] < LEFT_OUT]):
        return []
    item = items[large[0]]
    message = f"{quoted(item)} stands among per cents, but counts as {100 * numbers[large[0]]:g} %."
    doubt = warning("per-cent", message, "Write every item with %, or none.")
    return located([doubt], item.place, f"{variable.name}, item {large[0] + 1}")


def _filled(text: str, variable: Variable) -> str:
    if text == REPORTED:
        raise Refusal()
    if not text.strip():
        raise refuse("empty", "no value is given.", f"Write {example_of(variable)}.")
    return text


def _mistaken_for_a_quantity(text: str, variable: Variable) -> Refusal | None:
    if variable.is_list and re.search(r"(?:;|, ) *[-+]?\d", text):
        hint = "Write a list in square brackets, with a comma and a space between items: [0 mm, 70 mm]."
        return refuse("not-a-number", f"{quoted(text)} has several values.", hint)
    if re.fullmatch(r"(?i)n[/.]?[ad]\.?|b[/.]?d\.?|none|brak|nie dotyczy|tbd|\?+", text.strip()):
        hint = f"Write {example_of(variable)}; or 0 if that is meant, or remove it if it does not apply."
        return refuse("not-a-number", f"{quoted(text)} is not a value.", hint)
    fit = re.fullmatch(r"[Ø⌀]?([\d.,]+) ?(?:mm )?([A-Za-z]{1,2}\d\d?(?:/[a-z]{1,2}\d\d?)?)", text.strip())
    if fit and variable.unit.dimension == LENGTH and not re.fullmatch(r"(?:[cdm]?m|in)\d", fit[2]):
        hint = f"Write the size alone, {fit[1]} mm, or with its deviations in numbers."
        return refuse("not-a-number", f"{quoted(text)} has the tolerance class {fit[2]}, which is not read.", hint)
    if re.fullmatch(r"[\d.]+ ?[*/] ?[^\W\d][\w.]*|[^\W\d][\w.]* ?[*/+] ?[\w.]+", text):
        return refuse("not-a-number", f"{quoted(text)} looks like a formula.", f"Start it with =, as in: = {text}")
    return None


def _choice(variable: Variable, text: str, notes: list[Problem]) -> str:
    def plain(word: str) -> str:
        return re.sub(r"[\s_–-]+", "-", word.strip().casefold())

    if text in variable.choices:
        return str(text)
    alike = [
        word
        for word, said in variable.choices.items()
        if plain(text) in {plain(word), *(plain(t) for _, t in said.texts)}
        and not (variable.match_case and text.strip().casefold() == word.casefold())
    ]
    if len(alike) != 1:
        guess = did_you_mean(text, variable.choices, " ").strip()
        hint = f"{guess} Write {example_of(variable)}.".strip()
        raise refuse("not-a-choice", f"{quoted(text)} is not one of its choices.", hint)
    # Letter case means nothing in a word such as Pulsating, but H7 and h7 are different things.
    if text.strip().casefold() == alike[0].casefold() and not re.fullmatch(r"[a-z _-]{3,}", alike[0]):
        notes.append(case_note(text, alike[0]))
    return alike[0]


def list_items(node: Items | Entries) -> tuple[list[Text], Text | None]:
    """Returns the items of `[0 mm, 70 mm]` or `{values: [0, 70], unit: mm}`, and the unit if it stands apart."""
    items = node if isinstance(node, Items) else node.get("values")
    unit = node.text("unit") if isinstance(node, Entries) else None
    other_keys = isinstance(node, Entries) and len(node) > 1 + bool(unit)
    texts = [item for item in items if isinstance(item, Text)] if isinstance(items, Items) else []
    if other_keys or not texts or len(texts) != len(items or ()):
        hint = "Write [0 mm, 70 mm], or {values: [0, 70], unit: mm}."
        raise refuse("structure", "this is not a list of values.", hint)
    if len(texts) == 1 and re.match(r"[-+]?\d+ \d{3}", texts[0]):
        hint = "Put a comma and a space between items, or write one number without spaces."
        raise refuse("ambiguous-number", f"{quoted(texts[0])} could be one item or several.", hint)
    if len(texts) > limits.LIST_ITEMS:
        raise limits.past("the list is", f"{limits.LIST_ITEMS:,} items", "Split the design into parts.")
    return texts, unit


def breaches(variable: Variable, numbers: Column) -> Column:
    """Returns where numbers break an input's fixed bounds, or are not whole as they should be."""
    broken = FALSE
    if variable.group:
        numbers = np.where(numbers == LEFT_OUT, np.nan, numbers)[()]
    for bound in variable.bounds:
        if bound.fixed is not None:
            broken = broken | (bound.holds(numbers, number_column(bound.fixed)) == 0)
    return broken | ~(is_whole(numbers) | np.isnan(numbers)) if variable.integer else broken


def out_of_bounds(variable: Variable, number: float) -> Refusal:
    fixed = ((bound, number_column(bound.fixed)) for bound in variable.bounds if bound.fixed is not None)
    bound = next((bound for bound, limit in fixed if bound.holds(number_column(number), limit) == 0), None)
    breach = variable.breach(number, bound, (bound.fixed or 0.0) if bound else 0.0).removeprefix(f"{variable.name} ")
    guard = bound.guard if bound else variable.guard
    hint = guard.say() or "Check the number, its sign and its unit."
    return refuse("out-of-bounds", f"it {breach}", hint, guard=guard)


def refuse_range_of_count(variable: Variable) -> None:
    if variable.integer:
        raise refuse("range", "a whole number cannot have a range.", "Give each of its values in a load case.")


def admitted(variable: Variable, numbers: Column) -> Column:
    if (broken := breaches(variable, numbers)).any():
        raise out_of_bounds(variable, float(np.ravel(numbers)[np.argmax(broken)]))
    return numbers


def list_problems(
    rules: RuleSet, given: Mapping[str, Value], places: Mapping[str, Place], otherwise: Place
) -> Iterator[Problem]:
    lengths = own_lengths(rules, given)
    for group in rules.list_groups:
        own = {member: lengths[member] for member in lengths if member in group}
        if len(set(own.values())) > 1:
            counts = listed(
                f"{'a list in the rule set' if name.isdigit() else name} has {n}" for name, n in own.items()
            )
            shortest = min((name for name in own if name in places), key=own.__getitem__, default="")
            hint = (
                "Give each the same number of items, or a single value without brackets where all items are the same."
            )
            message = f"These lists go together, but differ in length: {counts} items."
            yield error("uneven-lists", message, hint, places.get(shortest, otherwise))
    if (work := largest_work(rules, all_lengths(rules, lengths))) > limits.PAIRS_OF_ITEMS:
        what = f"The groups that meet in a 'for' make {work:,} pairs of items, which is"
        yield from limits.past(what, f"{limits.PAIRS_OF_ITEMS:,}", "Give one of them fewer items.", otherwise).problems
    elif max(lengths.values(), default=0) * sum(bool(kind.lists) for kind in rules.kinds.values()) > limits.LIST_CELLS:
        what = "Over all the values of the rule set, the lists are"
        yield from limits.past(what, f"{limits.LIST_CELLS:,} items", "Split the design into parts.", otherwise).problems
