"""A part worked through: its inputs, and for each check the steps that lead to it."""

import ast
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from markupsafe import Markup

from designcheck.formulas.columns import Picks, any_undefined, picks_in
from designcheck.formulas.tree import Quantity, TableColumn
from designcheck.judging.display_values import Entry, entry_of
from designcheck.reporting import phrases
from designcheck.reporting.language import Language
from designcheck.reporting.maths.boxes import Words, separated
from designcheck.reporting.maths.calculator import digits_needed, typed_digits
from designcheck.reporting.maths.layout import Laid, number
from designcheck.reporting.maths.substitution import Numbers, Symbols, group_of
from designcheck.reporting.sheet import view
from designcheck.reporting.sheet.equations import equation, look_up
from designcheck.reporting.sheet.grids import is_shown_in_table, item_grids
from designcheck.reporting.sheet.reasons import branch_reasons, in_words, reasons_for
from designcheck.reporting.sheet.typesetting import EQUALS, Typesetter
from designcheck.results.model import PartDetail, PartResult
from designcheck.results.workings import Workings
from designcheck.rulesets.model import Check, RuleSet
from designcheck.rulesets.tables import Row, Table
from designcheck.rulesets.variables import Variable
from designcheck.units.figures import DIGITS


@dataclass
class Sources:
    """A case's sources, numbered as they are first cited."""

    numbers: dict[str, int] = field(default_factory=dict)

    def cite(self, text: str) -> int | None:
        return self.numbers.setdefault(text, len(self.numbers) + 1) if text else None


@dataclass
class WorkedPart:
    """Makes the views of one part's inputs and steps, numbering the steps and citing their sources as it goes."""

    part: PartResult
    detail: PartDetail
    rules: Mapping[str, view.Rule]
    setter: Typesetter
    sources: Sources
    _steps: int = 0
    _printed: dict[str, tuple[list[Markup], str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        whole = self.detail.rules
        self._owners = {each.id: each for each in (*whole.depends_on, whole) if isinstance(each, RuleSet)}
        conditions = (name for name in whole.guards if whole.kinds[name].what == "condition")
        self._domain = {name: self.setter.language.text(whole.variables[name].title) for name in conditions}

    def inputs(self) -> list[view.Input]:
        """Returns the inputs that the case gives, in its own order, and then those that tables and defaults add."""
        order = {"given": 0, "formula": 0, "found": 0, "table": 1, "default": 2}
        written = {name: number for number, name in enumerate(self.detail.workings.row.given)}
        entries = sorted(
            self.part.inputs.items(), key=lambda pair: (order[pair[1].origin or "given"], written.get(pair[0], 0))
        )
        return [self._input(name, entry, self.detail.workings) for name, entry in entries]

    def _input(self, name: str, entry: Entry, workings: Workings) -> view.Input:
        language, variable = self.setter.language, self.detail.rules.inputs[name]
        origin = entry.origin or "given"
        defaulted = variable.formula.tree if variable.formula and origin in ("table", "default") else None
        if variable.choices:
            value = in_words(self.setter, variable, workings)
        elif entry.low is not None:
            value = language.span(entry, DIGITS + 2 * (origin == "given"))
        else:
            digits = DIGITS + (origin == "table") if defaulted else _digits_as_typed(entry)
            value = language.entry(phrases.chosen(self.part.found[name]) if name in self.part.found else entry, digits)
        has_no_step = defaulted and not _is_worked_out(variable, workings)
        reasons = reasons_for(self.setter, variable, workings) if has_no_step else []
        return view.Input(
            name=name,
            symbol=self.setter.symbol(variable, variable.is_number),
            title=self.setter.prose(language.text(variable.title)),
            value=value,
            origin=origin,
            origin_text=self._origin(variable, origin, workings) + _nominal(entry, language),
            # That a table's row is given needs no saying beside a figure from that row.
            reasons=[reason for reason in reasons if origin != "table" or not reason.is_about_presence],
        )

    def _origin(self, variable: Variable, origin: str, workings: Workings) -> str:
        say = self.setter.language.say
        if origin == "formula":
            return workings.row.written[variable.name]
        if origin == "table" and (cell := variable.default_cell(workings.at)):
            rows = picks_in(workings.at(cell.value))
            names = dict.fromkeys(str(rows.options[index]) for index in rows.index.ravel()[:12])
            assert isinstance(rows.only, Row)
            return f"{say('origin_table', row=', '.join(names))} [{self._cite_table(rows.only.table)}]"
        if origin == "default" and _is_worked_out(variable, workings):
            return say("origin_worked_out")
        if origin == "given" and workings.row.point and variable.name in workings.row.ranges_followed:
            return say("origin_worst_point")
        if origin == "given" and workings.row.name is not None and variable.name in workings.row.varying:
            return say("origin_load_case", name=workings.row.name)
        return say("origin_nearest_miss" if variable.name in self.detail.unsolved else f"origin_{origin}")

    def _cite_table(self, table: Table) -> int | None:
        keys = tuple(row.key for row in self._rows_used if row.table.id == table.id)
        return self.sources.cite(_table_source(table, keys, self.setter.language))

    @cached_property
    def _rows_used(self) -> list[Row]:
        picks = (value for value in self.detail.workings.values.values() if isinstance(value, Picks))
        options = (each.options[index] for each in picks for index in set(each.index.ravel().tolist()))
        return [option for option in options if isinstance(option, Row)]

    def workings(self) -> list[view.Working]:
        """Returns the workings of the worst load case in full, then of the others for the checks that they govern."""
        main, say = self.detail.workings, self.setter.language.say
        by_row: dict[Workings, list[str]] = {main: []}
        for name, check in self.part.checks.items():
            if check.sides:
                by_row.setdefault(check.detail.workings, []).append(name)
        left_out = {*self._domain}.union(
            *(other.checks[name].needs for other, names in by_row.items() if other is not main for name in names)
        )
        if main.row.ranges and not by_row[main]:
            by_row[main] = by_row.pop(main)
        found = []
        for workings, checks in by_row.items():
            done: dict[str, None] = {}
            steps = [step for name in checks for step in self._steps_to_check(name, workings, done)]
            title = say("calculation") if workings.row.name is None else say("calculation_in", name=workings.row.name)
            title += f" {say('at_worst_point')}" * bool(workings.row.point)
            changed = [] if workings is main else self._changed_inputs(workings, done)
            others = [name for name in self.part.values if name not in done and name not in left_out]
            further = self._value_steps(others, workings, done) if workings is main else []
            domain = [text for name, text in self._domain.items() if name in self.part.values and workings is main]
            grids = item_grids(workings, done, self.setter)
            found.append(view.Working(title, changed, steps, further, domain, grids))
        return [working for working in found if working.steps or (working.further and main.row.ranges)]

    def _changed_inputs(self, workings: Workings, used: Mapping[str, None]) -> list[view.Input]:
        changed = []
        for name in self.detail.rules.inputs:
            if name in used and not any_undefined(value := workings.values[name]):
                entry = entry_of(workings.rules, name, value, workings.origin(name))
                if name not in self.part.inputs or entry.value != self.part.inputs[name].value:
                    changed.append(self._input(name, entry, workings))
        return changed

    def _steps_to_check(self, name: str, workings: Workings, done: dict[str, None]) -> list[view.Step]:
        needed = dict(workings.checks[name].needs)
        needed |= dict.fromkeys(self._names_of_regimes(workings, needed))
        # In the order of the rule file, as far as each step can come after those that it needs.
        steps = self._value_steps(
            [each for each in self.detail.rules.values if each in needed] + list(needed), workings, done
        )
        check = self.detail.rules.checks[name]
        line, reasons = self._check_line(check, workings), branch_reasons(self.setter, check.require.tree, workings)
        return [*steps, self._step(check, [line], "", reasons)]

    def _names_of_regimes(self, workings: Workings, needed: Mapping[str, None]) -> list[str]:
        """Returns the values that only put a word to what a check needs, since those belong among its steps."""
        words = (name for name in self.part.values if self.detail.rules.kinds[name].what == "word")
        return [
            name for name in words if workings is self.detail.workings and needed.keys() >= workings.reads[name].keys()
        ]

    def _value_steps(self, names: Iterable[str], workings: Workings, done: dict[str, None]) -> list[view.Step]:
        steps = []
        for name in workings.traced(names):
            if name in done:
                continue
            done[name] = None
            variable, what = self.detail.rules.variables[name], self.detail.rules.kinds[name].what
            if (
                variable.formula
                and (what != "row" or _is_looked_up(variable, workings))
                and not variable.is_column
                and _is_worked_out(variable, workings)
                and not any_undefined(workings.values[name])
            ):
                steps += [] if is_shown_in_table(variable, workings) else self._value_step(variable, workings, what)
        return steps

    def _value_step(self, variable: Variable, workings: Workings, what: str) -> list[view.Step]:
        """Returns the value's step, unless it was last printed just so at another point of the ranges."""
        setter = self.setter
        if what == "number":
            lines, outcome = equation(setter, variable, workings), ""
        else:
            lines, outcome = (
                look_up(setter, variable, workings) if what == "row" else [],
                in_words(setter, variable, workings),
            )
        if workings.row.ranges and self._printed.get(variable.name) == (lines, outcome):
            return []
        self._printed[variable.name] = (lines, outcome)
        return [self._step(variable, lines, outcome, reasons_for(setter, variable, workings))]

    def _step(self, item: Variable | Check, lines: list[Markup], outcome: str, reasons: list[view.Reason]) -> view.Step:
        language = self.setter.language
        source = self.sources.cite(language.text(item.source or self._owners[item.owner].source))
        for table in _tables_read(item, self.detail.rules):
            self._cite_table(table)
        self._steps += 1
        rule = self.rules[item.name] if isinstance(item, Check) else None
        return view.Step(
            self._steps,
            item.name,
            self.setter.prose(language.text(item.title)),
            lines,
            outcome,
            [*(rule.reasons if rule else ()), *reasons],
            source,
            rule,
        )

    def _check_line(self, check: Check, workings: Workings) -> Markup:
        """Returns a check's line with the true sign, such as `σ = 91.81 MPa ≤ w·k_r = 0.75·140 MPa = 105 MPa`."""
        language = self.setter.language
        signs, digits = phrases.relations(self.part, check.name)
        symbols, sides = Symbols(language, workings), []
        for node, entry in zip(check.sides, self.part.checks[check.name].sides, strict=True):
            laid = symbols.lay(node)
            boxes = [laid.box]
            if not isinstance(node, ast.Name | Quantity):
                item = workings.checks[check.name].item
                items = {} if item is None else {group_of(workings.rules.node_kinds[check.require.tree]): item}
                boxes.append(
                    Numbers(language, workings, items, max(digits, digits_needed(node, workings))).lay(node).box
                )
            if not isinstance(node, Quantity):
                boxes.append(
                    number(language, entry.value, entry.unit, digits).box
                    if isinstance(entry.value, float)
                    else Words(language.entry(entry))
                )
            sides.append(Laid(separated(dict.fromkeys(boxes), EQUALS)))
        return self.setter.set(symbols.compared(sides, signs).box)


@lru_cache(maxsize=256)
def _table_source(table: Table, keys: tuple[str, ...], language: Language) -> str:
    sources = " ".join(map(language.text, table.sources(keys)))
    return ": ".join(filter(None, (language.text(table.title), sources)))


def _nominal(entry: Entry, language: Language) -> str:
    return "" if entry.low is None else f"; {language.say('nominal_is', value=language.entry(entry))}"


def _digits_as_typed(entry: Entry) -> int:
    items = entry.value[:12] if isinstance(entry.value, tuple) else [entry.value]
    return min((typed_digits(each) for each in items if isinstance(each, float)), default=DIGITS)


@lru_cache(maxsize=1024)
def _tables_read(item: Variable | Check, rules: RuleSet) -> list[Table]:
    names = [name for formula in item.formulas for name in formula.names]
    named = [rules.variables[name].table for name in names] + [getattr(item, "table", None)]
    columns = (formula.tree for name in names for formula in rules.variables[name].formulas)
    read = {tree.label.rpartition(".")[0] for tree in columns if isinstance(tree, TableColumn)}
    return [*filter(None, named), *(each for each in rules.depends_on if isinstance(each, Table) and each.id in read)]


def _is_looked_up(variable: Variable, workings: Workings) -> bool:
    return bool(variable.formula and workings.rules.node_kinds[variable.formula.tree].what == "number")


def _is_worked_out(variable: Variable, workings: Workings) -> bool:
    """Returns whether a variable is calculated: any value, or a default that is no constant and no table's cell."""
    if not variable.is_input:
        return True
    if variable.formula is None or variable.name in workings.given or isinstance(variable.formula.tree, Quantity):
        return False
    return not isinstance(workings.taken(variable.formula.tree), Quantity | ast.Constant | ast.Attribute | ast.List)
