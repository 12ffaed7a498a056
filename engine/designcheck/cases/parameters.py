"""A case's parameters, and the = formulas that read them and other parts."""

import ast
import re
from collections.abc import Collection, Container, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import NoReturn

import numpy as np

from designcheck.cases.inputs import GAP, InputReader, list_items
from designcheck.cases.names import Parameters
from designcheck.cases.ranges import Range, without_ranges
from designcheck.formulas.columns import FALSE, TRUE, Picks, Value, number_column, number_in
from designcheck.formulas.dimension_check import Proof, misfit
from designcheck.formulas.kinds import Kind, fits, kind_of
from designcheck.formulas.names import RESERVED, ascii_name, declared_name, prefixes_of
from designcheck.formulas.parsing import parse
from designcheck.formulas.rotation import rotation_doubts
from designcheck.formulas.tree import Formula, Quantity
from designcheck.phrasing import did_you_mean, quoted
from designcheck.problems import REPORTED, Problem, Refusal, error, gathering, has_errors, located, refuse, warning
from designcheck.reading.nodes import Entries, Items, Node, Text, place_of
from designcheck.rulesets.calculation import LEFT_OUT
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable
from designcheck.rulesets.wording import TRUTHS
from designcheck.units.numbers import DecimalMark
from designcheck.units.quantities import read_any_quantity, read_quantity
from designcheck.units.spellings import read_unit

_RANGE_SIGN = re.compile(r"\.\.(?!\.)|±|\+ ?/ ?[-−]|\+[-−]")
# As arithmetic, 1 +0.05/-0.02 would be -1.5.
_DEVIATIONS = re.compile(r"[-+][\d.,]+ ?%? ?/ ?[-+−][\d.,]+ ?[\w%°]*\s*$")


def is_formula(node: Node) -> bool:
    return isinstance(node, Text) and node.startswith("=")


def has_formula(node: Node) -> bool:
    """Returns whether a node is a formula, or a list with one among its items."""
    return is_formula(node) or (isinstance(node, Items) and any(map(is_formula, node)))


def ends_of(formula: str, per_cents: Container[str] = ()) -> tuple[str, str] | None:
    """Returns the texts of the ends of a range such as `= a .. b` or `= W / 2 ± 10 %`, if the formula is one.

    `per_cents` has the parameters that are written in per cent, and so count as the 10 % does.
    """
    if not (sign := _RANGE_SIGN.search(formula)):
        return None
    first, second = formula[1 : sign.start()], formula[sign.end() :].strip().removeprefix("=")
    if first.count("(") != first.count(")") or first.count("[") != first.count("]") or _RANGE_SIGN.search(second):
        hint = "Put one range round the whole formula, = 2 * W ± 10 %; or make the range a parameter, and name that."
        raise refuse("range", "a range cannot stand inside a formula.", hint)
    if sign[0] == "..":
        return first, second
    is_share = second.endswith("%") or ascii_name(second) in per_cents
    reach = f"abs({first}) * ({second})" if is_share else f"({second})"
    return f"({first}) - {reach}", f"({first}) + {reach}"


def formula_name(part: str) -> str:
    return re.sub(r"[- ]", "_", ascii_name(part))


class Scope:
    """Reads and proves the formulas of one case."""

    def __init__(
        self, written: Entries, parts: Mapping[str, RuleSet | None], decimal: DecimalMark, problems: list[Problem]
    ) -> None:
        self._decimal, self._problems = decimal, problems
        self._rules = {formula_name(name): rules for name, rules in parts.items()}
        self._parts = {formula_name(name): name for name in parts}
        self._nodes: dict[str, Node] = {}
        self._constants: dict[str, Value] = {}
        self._ranges: dict[str, Range] = {}
        self._formulas: dict[str, Formula] = {}
        self._kinds: dict[str, Kind] = {}
        # Why a parameter cannot be calculated with. It may still name a row, so that is said only on use.
        self._unusable: dict[str, tuple[Problem, ...]] = {}
        self._reads_parts: dict[str, dict[str, None]] = {}
        # What reading a parameter had to say. Where it is only passed on to an input, reading that input says it.
        self._notes: dict[str, list[Problem]] = {}
        self._used: set[str] = set()
        self._columns: set[str] = set()
        self._proof = Proof(self._kinds)
        for key, node in written.items():
            with gathering(problems, place_of(key)):
                if (name := declared_name(key)) in self._nodes or name in self._parts:
                    raise refuse(
                        "duplicate-key", f"{name} is already the name of a parameter or a part.", "Rename one."
                    )
                self._nodes[name] = node
        self._declared = {*self._nodes, *(f"{part}." for part in self._parts)}
        members = (
            (part, name) for part, rules in self._rules.items() if rules for name in rules.variables if "." in name
        )
        self._declared |= prefixes_of({f"{part}.{name}" for part, name in members})
        self._read_parameters()

    def _read_parameters(self) -> None:
        formulas: dict[str, Formula] = {}
        for name, node in self._nodes.items():
            with self._noting_faults(name):
                if isinstance(node, Text) and is_formula(node):
                    formulas[name] = self.parsed(node)
                else:
                    self._constant(name, node)
        for name in self._in_order(formulas):
            with self._noting_faults(name):
                self._kinds[name] = self._prove(formulas[name])
                self._formulas[name], self._reads_parts[name] = formulas[name], self.parts_read_by(formulas[name])
        for name, faults in self._unusable.items():
            if is_formula(self._nodes[name]):
                self._problems += faults

    @contextmanager
    def _noting_faults(self, name: str) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self._unusable[name] = tuple(located(refusal.problems, self._nodes[name].place, name))

    def _in_order(self, formulas: Mapping[str, Formula]) -> list[str]:
        """Returns the names of the formulas, each after those that it needs; none if there is a cycle."""
        graph = {name: formula.names for name, formula in formulas.items()}
        try:
            return [name for name in TopologicalSorter(graph).static_order() if name in formulas]
        except CycleError as cycle:
            names = cycle.args[1]
        message = f"These parameters wait for each other in a cycle: {' -> '.join(names[:12])}."
        problem = error("cycle", message, "Give one of them a value.", formulas[names[0]].place)
        self._unusable |= dict.fromkeys(formulas, (problem,))
        return []

    def _constant(self, name: str, node: Node) -> None:
        notes: list[Problem] = []
        is_word = isinstance(node, Text) and node[:1].isalpha() and node[0] not in "ØøΦφ"
        node, ranges = (node, []) if is_word else without_ranges(name, node, None, self._decimal, notes)
        if has_errors(notes):
            raise Refusal(*notes)
        self._ranges |= {each.label: each for each in ranges}
        if not isinstance(node, Text):
            items, unit_text = list_items(node)
            unit = read_unit(unit_text) if unit_text else read_any_quantity(items[0], self._decimal, notes)[1]
            numbers = [read_quantity(item, unit, self._decimal, notes, unit if unit_text else None) for item in items]
            self._constants[name], self._kinds[name] = np.array(numbers)[:, None], kind_of(unit, frozenset([name]))
        elif node in ("", REPORTED):
            raise refuse("empty", "no value is given.", "Write a number with its unit.")
        elif node.lower() in TRUTHS:
            self._constants[name], self._kinds[name] = TRUE if TRUTHS[node.lower()] else FALSE, Kind("condition")
        elif is_word:
            self._constants[name], self._kinds[name] = Picks((str(node),)), Kind("word")
        else:
            base, unit = read_any_quantity(node, self._decimal, notes)
            self._constants[name], self._kinds[name] = number_column(base), kind_of(unit)
        self._notes[name] = located(notes, node.place, name)

    def _prove(self, formula: Formula) -> Kind:
        self._used.update(formula.names)
        for name in formula.names:
            part, dot, _ = name.partition(".")
            self._problems += self._notes.pop(name, [])
            if name in self._unusable:
                raise Refusal(*self._unusable[name])
            if name not in self._kinds and dot:
                self._learn_members(part, formula)
            elif name not in self._kinds:
                self._refuse_unknown(name)
        kind = self._proof.kind(formula.tree)
        self._problems += [*formula.doubts, *rotation_doubts("The formula", formula, self._proof.kinds)]
        return kind

    def _learn_members(self, part: str, formula: Formula) -> None:
        if (rules := self._rules[part]) is None:
            message = f"This depends on the part {self._parts[part]}, which could not be checked."
            raise refuse("part-error", message, "Mend that part first.", formula.place)
        for member, kind in rules.kinds.items():
            name = f"{part}.{member}"
            self._kinds[name] = replace(kind, lists=frozenset([name] if kind.lists else []))

    def _refuse_unknown(self, name: str) -> NoReturn:
        if part := next((each for each in self._parts if name == each or each.startswith(f"{name}_")), None):
            hint = f"To read the part {self._parts[part]}, write {part}.Q, with the name that you want in place of Q."
            raise refuse("unknown-name", f"{name} is not a parameter.", hint)
        otherwise = "Declare it under parameters, or name a part's input or value as part.Q."
        hint = did_you_mean(name, [*self._nodes, *self._parts], otherwise)
        raise refuse("unknown-name", f"{quoted(name)} is neither a parameter nor a part.", hint)

    def parsed(self, text: Text) -> Formula:
        """Returns the formula of a single value. What looks like a range is never taken for arithmetic."""
        if ends_of(text) or _DEVIATIONS.search(text):
            hint = "Make the range a parameter, such as scatter: 0.9..1.1, and name that here."
            raise refuse("range", "a formula here cannot be a range.", hint, text.place)
        formula = parse(text[1:], text.place, self._declared, self._decimal)
        if "÷" in text and isinstance(formula.tree, ast.BinOp) and isinstance(formula.tree.op, ast.Div):
            message, hint = "In a formula, ÷ was read as a division.", "Write / to divide, or = a .. b for a range."
            return replace(formula, doubts=(*formula.doubts, warning("division-sign", message, hint, text.place)))
        return formula

    @property
    def parameter_names(self) -> Collection[str]:
        return self._nodes.keys()

    @cached_property
    def per_cents(self) -> set[str]:
        return {name for name, node in self._nodes.items() if isinstance(node, Text) and node.endswith("%")}

    def is_free(self, name: str) -> bool:
        """Returns whether a name means nothing in this case's formulas, so that it can stand for a column."""
        return not (name in self._declared or name in RESERVED or "." in name)

    def name_for_column(self, liked: str, taken: Container[str]) -> str:
        """Returns a free name that no other column of the case has, since a range is known everywhere by its name."""
        while not self.is_free(liked) or liked in taken or liked in self._columns:
            liked += "_"
        self._columns.add(liked)
        return liked

    @contextmanager
    def reading_columns(self, kinds: Mapping[str, Kind]) -> Iterator[None]:
        """Lets the formulas that are proved meanwhile read the columns of an export, by these free names."""
        self._kinds.update(kinds)
        try:
            yield
        finally:
            for name in kinds:
                del self._kinds[name]

    def formula_for(self, variable: Variable, wanted: Kind, text: Text) -> tuple[Formula, Node | None]:
        """Returns the proved formula and, if it only names a parameter, that parameter as written."""
        formula = self.parsed(text)
        if isinstance(formula.tree, ast.Name) and self._is_plain(formula.tree.id):
            self._used.add(formula.tree.id)
            return formula, self._nodes[formula.tree.id]
        found = self._prove(formula)
        if variable.unit.text == "%" and isinstance(formula.tree, ast.Name):
            self._refuse_bare_range(formula.tree.id)
        if not (fits(found, wanted) or (found.what == "word" and wanted.what == "row")):
            raise misfit(formula.tree, found, wanted)
        if found.lists and not variable.is_list:
            raise refuse(
                "formula", "the formula gives a list, where a single value is needed.", "Use sum, mean, min or max."
            )
        return formula, None

    def _refuse_bare_range(self, name: str) -> None:
        """Refuses 70..80 for an input in per cent, as reading the input refuses a plain 70."""
        if name in self._ranges and "%" not in str(self._nodes[name]):
            raise refuse("no-unit", f"the parameter {name} could be per cents or fractions.", "Write it with %.")

    def gives_list(self, formula: Formula) -> bool:
        """Returns whether a formula that has been proved gives a list."""
        return bool(self._proof.kinds[formula.tree].lists)

    def _is_plain(self, name: str) -> bool:
        """Returns whether a name is a parameter with one value, which an input can read as if it stood there."""
        is_ranged = any(each.name == name for each in self._ranges.values())
        is_bad_range = any(problem.code == "range" for problem in self._unusable.get(name, ()))
        return name in self._nodes and not (is_formula(self._nodes[name]) or is_ranged or is_bad_range)

    def range_formulas(self, wanted: Kind, text: Text, low: str, high: str) -> list[Formula]:
        """Returns the proved formulas of the low end, the middle and the high end of a range."""
        texts = (low, f"({low}) + (({high}) - ({low})) / 2", high)
        formulas = [parse(each, text.place, self._declared, self._decimal) for each in texts]
        for formula in formulas[::2] + formulas[1:2]:
            if not fits(found := self._prove(formula), wanted):
                raise misfit(formula.tree, found, wanted)
            if found.lists:
                raise refuse("range", "an end of this range is a list.", "Use min or max of it.")
        return formulas

    def formula_of_items(self, variable: Variable, node: Items, reader: InputReader) -> Formula:
        """Returns a list as one formula, where some of its items are formulas and the others plain values."""
        if not (variable.is_list and variable.is_number):
            hint = "Write one value for all items." if variable.is_list else "To try several values, use load_cases."
            raise refuse("structure", "a list of formulas cannot stand here.", hint)
        trees: list[ast.expr] = []
        single = replace(variable, is_list=False)
        for number, item in enumerate(list_items(node)[0], 1):
            problems: list[Problem] = []
            with gathering(problems, item.place, f"{variable.name}, item {number}"):
                formula, plain = (
                    self.formula_for(single, kind_of(variable.unit), item) if is_formula(item) else (None, item)
                )
                if formula and plain is None:
                    trees.append(formula.tree)
                elif plain is not None:
                    base = LEFT_OUT if plain is GAP else reader.read(single, plain)
                    trees.append(Quantity(variable.unit.from_base(number_in(base)), variable.unit))
            if problems:
                raise Refusal(*problems)
        whole = Formula(ast.List(trees), node.place)
        self._proof.kind(whole.tree)
        return whole

    def parts_read_by(self, formula: Formula) -> dict[str, None]:
        found: dict[str, None] = {}
        for name in formula.names:
            found |= {self._parts[name.partition(".")[0]]: None} if "." in name else self._reads_parts.get(name, {})
        return found

    def finish(self, report_unused: bool) -> Parameters:
        for name, node in self._nodes.items() if report_unused else ():
            if name not in self._used:
                message, hint = f"The parameter {name} is not used.", f"Use it, as in Q: = {name}, or remove it."
                self._problems.append(warning("unused-parameter", message, hint, node.place, name=name))
        written = {
            name: str(node) if isinstance(node, Text) else _list_text(node) for name, node in self._nodes.items()
        }
        return Parameters(self._constants, self._formulas, written, self._parts, self._proof, self._ranges)


def _list_text(node: Node) -> str:
    items = node.sequence("values") if isinstance(node, Entries) else node
    unit = node.text("unit") if isinstance(node, Entries) else None
    return f"{'; '.join(map(str, items[:12]))}{'; …' * (len(items) > 12)} {unit or ''}".strip()
