"""A part's load cases with its = formulas worked out, from parameters and from the parts checked before it."""

import ast
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.inputs import breaches, list_problems, out_of_bounds, undefined_for
from designcheck.cases.model import LoadTable, Parameters, Part
from designcheck.formulas.columns import UNDEFINED, Column, Value, is_list, rows_of, undefined, where
from designcheck.formulas.evaluating import Evaluator
from designcheck.formulas.printing import printed
from designcheck.formulas.tree import Formula, walk
from designcheck.problems import Problem, Refusal, error, listed, located, refuse
from designcheck.rulesets.calculation import Calculation, as_options
from designcheck.rulesets.model import RuleSet

# Up to this many cells a table is kept between passes; a longer one is read again.
_CELLS_KEPT = 24_000_000


@dataclass
class Rows:
    """A part's load cases, which can be gone through many times."""

    rules: RuleSet
    source: Callable[[], Iterator[Batch]]
    has_load_cases: bool
    found: Mapping[str, Value] = field(default_factory=dict)
    _kept: list[Batch] | None = None

    def __iter__(self) -> Iterator[Batch]:
        return (batch.with_given(self.found) for batch in (self._read() if self._kept is None else self._kept))

    def _read(self) -> Iterator[Batch]:
        kept: list[Batch] = []
        cells = 0
        for whole in self.source():
            cells += whole.size * (len(whole.varying) + 2 * len(whole.carried) + 3)
            if whole.names is None:
                # The only row: whoever takes it need not come back for the end.
                self._kept = [whole]
            for batch in whole.pieces(Calculation(self.rules, whole.given).longest_list if whole.size > 1 else 1):
                kept = kept if cells <= _CELLS_KEPT else []
                kept.append(batch)
                yield batch
        self._kept = kept if cells <= _CELLS_KEPT else None

    @cached_property
    def by_name(self) -> "_Named":
        return _Named(self.rules, list(self))


class _Named:
    """A part's load cases, for another that looks them up by name."""

    def __init__(self, rules: RuleSet, batches: list[Batch]) -> None:
        self.rules, self.batches = rules, batches
        self.starts = np.cumsum([0, *(batch.size for batch in batches)])
        self.numbers: dict[str, int] = {}
        for number, name in enumerate(str(name) for batch in batches for name in _each(batch.names)):
            self.numbers[name] = -1 if name in self.numbers else number
        self._columns: dict[str, Column] = {}

    def value(self, member: str, names: list[str]) -> Value:
        numbers = np.array([self.numbers.get(name, -1) for name in names])
        if len(names) == 1:
            at = int(np.searchsorted(self.starts, numbers[0], side="right")) - 1
            return (
                UNDEFINED
                if at < 0
                else Calculation(self.rules, self.batches[at].row(int(numbers[0] - self.starts[at])).given).value(
                    member
                )
            )
        if member not in self._columns:
            pieces = (
                np.broadcast_to(Calculation(self.rules, batch.given).value(member), batch.size)
                for batch in self.batches
            )
            self._columns[member] = np.concatenate([*pieces, [np.nan]])
        return self._columns[member][numbers]


def _each(names: object) -> list[str]:
    return names.to_list() if hasattr(names, "to_list") else list(names)  # type: ignore[no-any-return,call-overload]


class _Names(Evaluator):
    """The names of a case's formulas, for one batch."""

    def __init__(
        self, parameters: Parameters, others: Mapping[str, Rows], batch: Batch, leader: tuple[str, Batch] | None
    ) -> None:
        super().__init__()
        self._parameters, self._others, self._batch, self._leader = parameters, others, batch, leader
        self._values: dict[str, Value] = {}
        self._calculations: dict[str, Calculation] = {}
        self.unmatched: dict[str, None] = {}

    def prepare(self, formula: Formula) -> None:
        """Work out the parameters that a formula needs, from below, and see that its lists are even."""
        needed, pending = {}, list(formula.names)
        while pending:
            if (name := pending.pop()) in self._parameters.formulas and name not in needed:
                needed[name] = self._parameters.formulas[name]
                pending += needed[name].names
        for name in filter(needed.__contains__, self._parameters.formulas if needed else ()):
            self._even(needed[name])
            self._values[name] = self.evaluate(needed[name].tree)
        self._even(formula)

    def _even(self, formula: Formula) -> None:
        for node, _ in walk(formula.tree):
            self.items(node)

    def items(self, node: ast.expr) -> int | None:
        lists = sorted(self._parameters.proof.kinds[node].lists)
        lengths = {
            int(name) if name.isdigit() else len(value)
            for name in lists
            if name.isdigit() or is_list(value := self.value(name))
        }
        if len(lengths) > 1:
            raise refuse(
                "uneven-lists",
                f"{listed(lists)} go together here, but differ in length.",
                "Give each the same number of items.",
            )
        return next(iter(lengths), None)

    def value(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = self._of_part(*name.split(".")) if "." in name else self._parameters.constants[name]
        return self._values[name]

    def _of_part(self, spelled: str, member: str) -> Value:
        part = self._parameters.parts[spelled]
        rows = self._others[part]
        leads = self._leader is not None and self._leader[0] == part
        if rows.has_load_cases and not leads:
            names = list(map(str, _each(self._batch.names)))
            if any(rows.by_name.numbers.get(name, -1) < 0 for name in names):
                self.unmatched[part] = None
            return rows.by_name.value(member, names)
        if part not in self._calculations:
            self._calculations[part] = Calculation(
                rows.rules, (self._leader[1] if self._leader and leads else next(iter(rows))).given
            )
        return self._calculations[part].value(member)


def linked_rows(part: Part, rules: RuleSet, parameters: Parameters, others: Mapping[str, Rows]) -> Rows:
    """`others` holds the parts that it waits for, unless one of them has an error."""
    loaded = [name for name, rows in others.items() if rows.has_load_cases]
    leader = loaded[0] if loaded and not part.load_cases else None
    # Only plain numbers can be gathered by name for many rows at once.
    singly = (
        any(
            (kind.what not in ("number", "condition") or kind.lists)
            and isinstance(node, ast.Name)
            and parameters.parts.get(node.id.partition(".")[0]) in set(loaded) - {leader}
            for node, kind in parameters.proof.kinds.items()
        )
        if loaded
        else False
    )

    def own() -> Iterator[tuple[Batch, Batch | None]]:
        if leader:
            for led in others[leader]:
                for piece in led.pieces(10**9) if singly else [led]:
                    yield (
                        replace(
                            part.inputs,
                            size=piece.size,
                            names=piece.names,
                            file=piece.file,
                            lines=piece.lines,
                            carried=piece.carried,
                            varying=frozenset(),
                        ),
                        piece,
                    )
        else:
            batches = (
                part.load_cases.batches(part.inputs)
                if isinstance(part.load_cases, LoadTable)
                else part.load_cases or [part.inputs]
            )
            yield from ((piece, None) for batch in batches for piece in (batch.pieces(10**9) if singly else [batch]))

    def source() -> Iterator[Batch]:
        for batch, led in own():
            if batch.formulas and len(others) == len(part.waits_for):
                batch = _worked_out(
                    batch, part, rules, _Names(parameters, others, batch, (leader, led) if leader and led else None)
                )
            yield replace(batch, varying=batch.varying | frozenset(batch.formulas)) if loaded else batch

    return Rows(rules, source, bool(part.load_cases or leader))


def _worked_out(batch: Batch, part: Part, rules: RuleSet, names: _Names) -> Batch:
    given, problems, bad = dict(batch.given), list(batch.problems), batch.bad
    for name, formula in batch.formulas.items():
        variable, found = rules.inputs[name], list[Problem]()
        try:
            names.prepare(formula)
            value = names.evaluate(formula.tree)
        except Refusal as refusal:
            problems += located(refusal.problems, formula.place, name)
            continue
        value = as_options(variable, value) if variable.table or variable.choices else value
        broken = breaches(variable, value) if variable.is_number else np.False_
        if (lost := _by_row(undefined(value) | broken)).any():
            row = int(np.argmax(lost))
            found += (
                _why(names, formula)
                if not rows_of(broken, row).any()
                else out_of_bounds(
                    variable, float(np.ravel(rows_of(value, row))[np.argmax(rows_of(broken, row))])
                ).problems
            )
            value, bad = where(~lost, value, undefined_for(variable)), bad | lost if batch.names is not None else bad
            problems += located(
                found, formula.place, name if batch.names is None else f"{name}, in load case {batch.row(row).name}"
            )
        given[name] = value
    if uneven := list(list_problems(rules, given, batch.places, part.place)):
        problems, bad = problems + uneven, np.True_
    return replace(batch, given=given, problems=tuple(problems), bad=bad)


def _by_row(mask: Column) -> Column:
    if is_list(mask):
        mask = mask.any(axis=0)
    return mask[0] if np.size(mask) == 1 and np.ndim(mask) else mask


def _why(names: _Names, formula: Formula) -> list[Problem]:
    if names.unmatched:
        message = f"the part {listed(names.unmatched)} has no load case of that name, or has two."
        return [error("no-load-case", message, "Give both parts the same load cases, each name once.")]
    absent = [name for name in formula.names if undefined(names.value(name)).any()]
    if absent:
        return [
            error(
                "undefined",
                f"{listed(absent)} has no value.",
                "Give the inputs that it is worked out from, and check its formula.",
            )
        ]
    return [
        error(
            "undefined",
            f"{printed(formula.tree)} is undefined, or names no row or choice.",
            "Look for a division by zero or the root of a negative number.",
        )
    ]


def unmatched_load_cases(part: Part, rows: Rows, others: Mapping[str, Rows]) -> Iterator[tuple[str, list[str]]]:
    """The load cases of other parts that this one reads, but is never checked in."""
    loaded = [name for name, other in others.items() if other.has_load_cases]
    for name in loaded if part.load_cases else loaded[1:]:
        if left := [each for each in others[name].by_name.numbers if each not in rows.by_name.numbers]:
            yield name, left
