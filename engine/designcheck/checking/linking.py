"""Which load cases a part is checked in, where its = formulas read other parts."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.model import LoadTable, Part
from designcheck.cases.names import Parameters
from designcheck.checking.following import usable, with_ranges_followed
from designcheck.checking.other_parts import LinkedNames
from designcheck.formulas.tree import Formula
from designcheck.judging.case_formulas import worked_out
from designcheck.judging.rows import Replay, Rows, in_step, names_of
from designcheck.phrasing import listed
from designcheck.problems import Problem, error, warning
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet


class Links:
    """A part, and the parts that it waits for. `others` lacks those that have an error."""

    def __init__(self, part: Part, rules: RuleSet, parameters: Parameters, others: Mapping[str, Rows]) -> None:
        self._part, self._rules, self._parameters, self._others = part, rules, parameters, others
        self._is_workable = len(others) == len(part.waits_for)
        # For each input, the parts through which its formula changes from one load case to the next.
        self._moved_by: dict[str, list[str]] = {}
        for batch in self._written() if self._is_workable else ():
            for name, formula in batch.formulas.items():
                self._moved_by.setdefault(name, []).extend(self._parts_varying_in(formula))
        movers = {name for names in self._moved_by.values() for name in names}
        self._matched = [name for name in others if name in movers]
        loaded = self._matched or [name for name, rows in others.items() if rows.has_load_cases]
        self._origin = part.name if part.load_cases else others[loaded[0]].origin if loaded else None

    def _written(self) -> tuple[Batch, ...]:
        load_cases = self._part.load_cases
        if isinstance(load_cases, LoadTable):
            return (replace(self._part.inputs, formulas={**self._part.inputs.formulas, **load_cases.formulas}),)
        return load_cases or (self._part.inputs,)

    def _parts_varying_in(self, formula: Formula) -> list[str]:
        read = self._parameters.members_read(formula)
        return [part for _, part, member in read if member in self._others[part].moving]

    def rows(self, progress: Callable[[str, float], None]) -> Rows:
        table = self._part.load_cases if isinstance(self._part.load_cases, LoadTable) else None
        tabled = table.inputs if table else frozenset()
        overridden = self._written()[0].varying if self._part.load_cases and not table else frozenset()
        varying = tabled | overridden | {name for name, movers in self._moved_by.items() if movers}
        always_given = tabled | frozenset.intersection(*(frozenset(batch.given) for batch in self._written()))

        def tell(done: int) -> None:
            if table:
                progress(f"{done:,} load cases", min(1, done / table.about_rows))

        return Rows(self._rules, Replay(lambda: self._batches(varying)), self._origin, always_given, varying, tell)

    def _batches(self, varying: frozenset[str]) -> Iterator[Batch]:
        whole = self._own() if self._origin in (None, self._part.name) else self._taken_over()
        for batch, beside in (piece for pair in whole for piece in self._cut_by_ranges(*pair)):
            if batch.formulas and self._is_workable:
                names = LinkedNames(self._parameters, self._others, batch, beside)
                batch = worked_out(batch, self._rules, names, self._part.place)
                if not np.all(batch.bad):
                    batch = with_ranges_followed(batch, self._rules, self._parameters, self._others, names)
            batch = usable(batch, self._rules, (each.name for each in self._part.unknowns), self._part.place)
            batch = batch if batch.varying == varying else replace(batch, varying=varying)
            yield from batch.pieces(Calculation(self._rules, batch.given).longest_list if batch.size > 1 else 1)

    def _cut_by_ranges(self, batch: Batch, beside: dict[str, Batch]) -> Iterator[tuple[Batch, dict[str, Batch]]]:
        """Yields runs of rows whose namesakes in other parts have the same ranges, as one batch must."""
        by_name = (self._others[name].by_name for name in self._matched if name not in beside and batch.size > 1)
        homes = [rows.homes(rows.rows_named(names_of(batch))) for rows in by_name if rows.has_ranges]
        if not homes:
            yield batch, beside
            return
        cuts = [0, *(np.flatnonzero(np.diff(homes).any(axis=0)) + 1).tolist(), batch.size]
        for start, stop in pairwise(cuts):
            yield batch.rows(start, stop), {name: rows.rows(start, stop) for name, rows in beside.items()}

    def _own(self) -> Iterator[tuple[Batch, dict[str, Batch]]]:
        table = self._part.load_cases
        for batch in table.batches(self._part.inputs) if isinstance(table, LoadTable) else self._written():
            # A formula may bring in a list, of any length that the other parts have.
            yield from ((piece, {}) for piece in batch.pieces(self._longest_list() if batch.size > 1 else 1))

    def _taken_over(self) -> Iterator[tuple[Batch, dict[str, Batch]]]:
        for beside in in_step({name: rows for name, rows in self._others.items() if rows.origin == self._origin}):
            led = next(iter(beside.values()))
            shape = {each: getattr(led, each) for each in ("size", "names", "file", "sheet", "lines", "carried")}
            yield replace(self._part.inputs, **shape), beside

    def _longest_list(self) -> int:
        return max((rows.first.longest_list for rows in self._others.values()), default=1)

    def unmatched_load_cases(self, rows: Rows) -> Iterator[Problem]:
        """Yields problems for the load cases of other parts that this part reads, but is never checked in."""
        part = self._part
        by_name = [name for name in self._matched if self._others[name].origin != self._origin]
        own = {name for batch in rows for name in names_of(batch)} if by_name else set()
        for other in by_name:
            if _labels_disagree(rows, self._others[other]):
                message = f"The load cases of {part.name} and {other} have no names, so they are paired by their order."
                hint = "In both tables, head the column that says which load case a row is: name."
                yield warning("paired-by-order", message, hint, part.place)
            if left := [name for name in self._others[other].by_name.numbers if name not in own]:
                # Load cases of its own are a choice; with none, it was meant to follow all of them.
                yield (warning if part.load_cases else error)(
                    "unmatched-load-case",
                    f"The part {part.name} reads {other}, but is not checked in its load case {listed(left, most=5)}.",
                    "Give both parts the same load cases.",
                    part.place,
                    part=part.name,
                    other=other,
                    names=", ".join(left[:5]),
                )


def _labels_disagree(ours: Rows, theirs: Rows) -> bool:
    """Returns whether two tables that number their rows both have labels, and no column of them is alike."""
    labels = [_labels_of_numbered(rows) for rows in (ours, theirs)]
    return all(labels) and not any(column in labels[1] for column in labels[0])


def _labels_of_numbered(rows: Rows) -> list[list[str]]:
    columns: dict[str, list[str]] = {}
    for batch in rows:
        if not isinstance(batch.names, range):
            return []
        for heading, cells in batch.carried.items():
            columns.setdefault(heading, []).extend(map(str, cells))
    return list(columns.values())
