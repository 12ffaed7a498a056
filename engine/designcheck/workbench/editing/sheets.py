"""The items of a group and the load cases of a part, seen as rows and columns however they are written."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, count
from typing import TypeAlias

from designcheck.authoring.manual.outline import typed
from designcheck.formulas.names import ascii_name
from designcheck.formulas.tree import Quantity
from designcheck.frozen import frozen_value
from designcheck.reading.nodes import Entries, Items
from designcheck.units.spellings import exact_readings
from designcheck.workbench.editing.contents import Changes, Contents, Route, contents_of
from designcheck.workbench.editing.parts import DraftPart
from designcheck.workbench.refusals import declined

# The column of the load cases' names.
NAMES = ""
_NUMBER_AND_UNIT = re.compile(r"[-+−]?[\d .,±]+([^\d\s.,][^\s.]{0,20})")
# New texts by row, from 0, and column. A row past the last one is a new one.
Cells: TypeAlias = Mapping[tuple[int, str], str]


@frozen_value
class GroupSheet:
    part: DraftPart
    # Empty for lists that go together without a group's name.
    group: str
    members: tuple[str, ...]

    @property
    def key(self) -> Route:
        return (*self.part.route, "group", self.members[0])

    @property
    def route(self) -> Route:
        return self.part.route_of(self.group or self.members[0], "inputs")

    @property
    def is_elsewhere(self) -> bool:
        """Returns whether a table gives the items, or something else that is no list of records."""
        node = self.part.draft.at(self.route) if self.group else None
        return bool(node) and not self._records

    @cached_property
    def _records(self) -> list[Entries]:
        node = self.part.draft.at(self.route) if self.group else None
        items = node if isinstance(node, Items) else []
        records = [item for item in items if isinstance(item, Entries)]
        return records if len(records) == len(items) else []

    @cached_property
    def _lists(self) -> dict[str, Route]:
        """Returns the route of each input's own list of items, where it has one."""
        routes = {name: self.part.route_of(name, "inputs") for name in self.members}
        either = ((name, each) for name, route in routes.items() for each in (route, (*route, "values")))
        return {name: route for name, route in either if isinstance(self.part.draft.at(route), Items)}

    @property
    def rows(self) -> int:
        return max([len(self._records), *(len(self._items(name)) for name in self._lists)])

    @property
    def used(self) -> list[str]:
        """Returns the inputs that are given item by item."""
        in_records = (name for name in self.members for each in self._records if _key_in(each, name) in each)
        return list(dict.fromkeys([*self._lists, *in_records]))

    def unit(self, name: str) -> str:
        """Returns the unit that a bare number in this column is in."""
        return self._list_unit(name) or _column_unit(self, name)

    def implies_unit(self, name: str) -> bool:
        return bool(self._list_unit(name))

    def _list_unit(self, name: str) -> str:
        node = self.part.draft.at(self.part.route_of(name, "inputs"))
        return str(node.text("unit") or "") if isinstance(node, Entries) else ""

    def cell_route(self, row: int, name: str) -> Route:
        if not self._is_in_records(name):
            return (*self._lists.get(name, self.part.route_of(name, "inputs")), row)
        return (*self.route, row, _key_in(self._records[row] if row < len(self._records) else Entries(), name))

    def _is_in_records(self, name: str) -> bool:
        return bool(self.group) and name not in self._lists and bool(self._records or not self._lists)

    def _items(self, name: str) -> list[Contents]:
        node = self.part.draft.at(self._lists[name]) if name in self._lists else None
        return [contents_of(item) for item in node] if isinstance(node, Items) else []

    def with_cells(self, cells: Cells) -> Changes:
        rows = max([self.rows, *(row + 1 for (row, _), text in cells.items() if text)])
        touched = list(dict.fromkeys(name for (_, name), text in cells.items() if text or name in self.used))
        for name in filter(self.part.single_value, touched):
            self._keep_for_load_cases(name)
        changes: dict[Route, Contents | None] = {}
        for name in (name for name in dict.fromkeys([*self._lists, *touched]) if not self._is_in_records(name)):
            old = [*self._items(name), *[self.part.single_value(name) or self._default(name)] * rows][:rows]
            items = [cells.get((row, name), item) for row, item in enumerate(old)]
            whole = self.part.route_of(name, "inputs")
            changes |= {self._lists.get(name, whole): items} if any(items) else {whole: None}
        if in_records := [name for name in touched if self._is_in_records(name)]:
            changes |= {self.part.route_of(name, "inputs"): None for name in in_records if self.part.single_value(name)}
            changes[self.route] = [self._record(row, in_records, cells) for row in range(rows)]
        return changes

    def _keep_for_load_cases(self, name: str) -> None:
        """Refuses to turn a single value into items, where a load case with items of its own would lose it."""
        for load_case in self.part.load_cases:
            if self.group in (written := self.part.written_in("load_cases", load_case)) and name not in written:
                raise declined("value_shared", name=name, load_case=load_case)

    def _record(self, row: int, names: Sequence[str], cells: Cells) -> Contents:
        old = self._records[row] if row < len(self._records) else Entries()
        record = {str(key): contents_of(value) for key, value in old.items()}
        for name in names:
            key = _key_in(old, name)
            if text := cells.get((row, name), record.get(key) or self.part.single_value(name)):
                record[key] = text
            else:
                record.pop(key, None)
        return record

    def _default(self, name: str) -> str:
        formula = self.part.rules.inputs[name].formula
        return typed(formula) if formula and isinstance(formula.tree, Quantity) else ""

    def without_row(self, row: int) -> Changes:
        lists = [(self.part.route_of(name, "inputs"), route, self._items(name)) for name, route in self._lists.items()]
        lists += [(self.route, self.route, list(map(contents_of, self._records)))]
        return {(*route, row) if len(items) > 1 else whole: None for whole, route, items in lists if row < len(items)}


@frozen_value
class LoadCaseSheet:
    part: DraftPart

    @property
    def key(self) -> Route:
        return (*self.part.route, "group", "load_cases")

    @property
    def route(self) -> Route:
        return (*self.part.route, "load_cases")

    @property
    def members(self) -> tuple[str, ...]:
        return tuple(self.part.rules.inputs)

    @property
    def is_elsewhere(self) -> bool:
        return self.part.has_load_table

    @property
    def rows(self) -> int:
        return len(self.part.load_cases)

    @property
    def used(self) -> list[str]:
        written = (name for each in self.part.load_cases for name in self.part.written_in("load_cases", each))
        return list(dict.fromkeys(written))

    def unit(self, name: str) -> str:
        return _column_unit(self, name) if name in self.part.rules.inputs else ""

    def implies_unit(self, name: str) -> bool:
        return False

    def cell_route(self, row: int, name: str) -> Route:
        return self.part.route_of(name, "load_cases", self.part.load_cases[row])

    def with_cells(self, cells: Cells) -> Changes:
        old = self.part.load_cases
        names = self._names(cells)
        nodes = [self.part.draft.at((*self.route, name)) for name in old]
        entries: list[Contents] = [contents_of(node) if node else {} for node in nodes]
        entries += [{} for _ in names[len(old) :]]
        changes: dict[Route, Contents | None] = {self.route: dict(zip(names, entries, strict=True)) or None}
        for (row, name), text in cells.items():
            if name != NAMES and row < len(names):
                within = self.cell_route(row, name)[len(self.route) + 1 :] if row < len(old) else (name,)
                changes[(*self.route, names[row], *within)] = text or None
        return changes

    def _names(self, cells: Cells) -> list[str]:
        """Returns the names of all the rows. A new row without one gets a number."""
        old = self.part.load_cases
        rows = max([len(old), *(row + 1 for (row, _), text in cells.items() if text)])
        names = [cells.get((row, NAMES), old[row] if row < len(old) else "") for row in range(rows)]
        if not all(names[: len(old)]):
            raise declined("load_case_unnamed")
        taken = set(names)
        numbers = (str(number) for number in count(len(old) + 1) if str(number) not in taken)
        names = [name or next(numbers) for name in names]
        if len(set(names)) < len(names):
            raise declined("load_case_twice", name=next(name for name in names if names.count(name) > 1))
        return names

    def without_row(self, row: int) -> Changes:
        return {(*self.route, name): None for name in self.part.load_cases[row : row + 1]}


Sheet: TypeAlias = GroupSheet | LoadCaseSheet


def sheets_of(part: DraftPart) -> Iterator[Sheet]:
    rules = part.rules
    for group, members in rules.groups.items():
        yield GroupSheet(part, group, members)
    nameless = [name for name, each in rules.inputs.items() if each.is_list and not each.group]
    together = (next((each for each in rules.list_groups if name in each), frozenset([name])) for name in nameless)
    for names in dict.fromkeys(together):
        yield GroupSheet(part, "", tuple(name for name in nameless if name in names))
    yield LoadCaseSheet(part)


def _column_unit(sheet: Sheet, name: str) -> str:
    """Returns the unit that a column's figures have, or else the rule set's. A 5 typed under 4 kN is not 5 N."""
    wanted = sheet.part.rules.inputs[name].unit
    cells = (sheet.part.draft.at(sheet.cell_route(row, name)) for row in range(sheet.rows))
    # A column keeps its heading while its only figure is cleared and typed again.
    shown = sheet.part.draft.shown_units.get((*sheet.key, name), "")
    for text in chain(cells, [f"1 {shown}", sheet.part.single_value(name)]):
        match = _NUMBER_AND_UNIT.match(text) if isinstance(text, str) else None
        if match and any(unit.dimension == wanted.dimension for unit in exact_readings(match[1])):
            return match[1]
    return wanted.text


def _key_in(record: Entries, name: str) -> str:
    """Returns how a record spells an input, or would: under a named use, big.F is just F."""
    short = name.rpartition(".")[2]
    return next((str(key) for key in record if ascii_name(key) in (name, short)), short)
