"""A table's file, read and proved."""

from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter

from designcheck.formulas.kinds import Kind, kind_of
from designcheck.formulas.names import ascii_name, declared_name
from designcheck.formulas.proving import Proof, fits, misfit
from designcheck.formulas.tree import Formula
from designcheck.problems import Problem, Refusal, did_you_mean, error, gathering, has_errors, quoted
from designcheck.reading.nodes import Entries, Text, place_of
from designcheck.rulesets.digests import digest, formula_meaning, variable_meaning
from designcheck.rulesets.tables import PLACEHOLDER, Cells, Table, Template, folded, spaced
from designcheck.rulesets.variables import Variable, constant_or_formula, declared_variable
from designcheck.rulesets.wording import wording

_NOT_CELLS = ("family", "aliases", "designation", "refuse")


@dataclass
class _Reader:
    problems: list[Problem]
    columns: dict[str, Variable] = field(default_factory=dict)
    kinds: dict[str, Kind] = field(default_factory=dict)
    defaults: dict[str, Formula | str] = field(default_factory=dict)
    families: dict[str, Cells] = field(default_factory=dict)
    _proved: dict[tuple[str, str], Formula] = field(default_factory=dict)

    def read_columns(self, root: Entries) -> None:
        sections = root.sections("columns")
        names = {ascii_name(written) for written, _ in sections}
        for written, entry in sections:
            with gathering(self.problems, place_of(written)):
                name = declared_name(written)
                self.columns[name] = declared_variable(name, entry, place_of(written), names, self.problems)
                self.kinds[name] = Kind("word") if entry.flag("text") else kind_of(self.columns[name].unit)
        for written, entry in sections:
            if column := self.columns.get(ascii_name(written)):
                for bound in column.bounds:
                    with gathering(self.problems, bound.limit.place, column.name):
                        self._prove(bound.limit, column.name)
                if text := entry.text("default"):
                    self.defaults |= self.own_cells(Entries({written: text}))

    def _prove(self, formula: Formula, column: str) -> Formula:
        kind = Proof(self.kinds).kind(formula.tree)
        if not fits(kind, self.kinds[column]) or kind.lists:
            raise misfit(formula.tree, kind, self.kinds[column])
        return formula

    def own_cells(self, entry: Entries) -> dict[str, Formula | str]:
        cells: dict[str, Formula | str] = {}
        for written, text in entry.items():
            name = ascii_name(written)
            if name in _NOT_CELLS or not isinstance(text, Text) or not text:
                continue
            if name not in self.columns:
                self.problems.append(
                    error(
                        "unknown-name",
                        f"There is no column {quoted(name)}.",
                        did_you_mean(name, self.columns),
                        text.place,
                    )
                )
            elif self.kinds[name].what == "word":
                cells[name] = str(text)
            else:
                with gathering(self.problems, text.place, name):
                    if (name, text) not in self._proved:
                        self._proved[name, text] = self._prove(
                            constant_or_formula(text, self.columns[name].unit, self.columns), name
                        )
                    cells[name] = self._proved[name, text]
        return cells

    def cells(self, entry: Entries, supplied: tuple[str, ...] = ()) -> Cells:
        family = entry.text("family")
        if family and family not in self.families:
            self.problems.append(
                error(
                    "unknown-name",
                    f"There is no family {quoted(family)}.",
                    did_you_mean(family, self.families),
                    family.place,
                )
            )
        cells = {**self.defaults, **self.families.get(family or "", {}), **self.own_cells(entry)}
        graph = {
            name: cell.names
            for name, cell in cells.items()
            if isinstance(cell, Formula) and cell.names and name not in supplied
        }
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as cycle:
            self.problems.append(
                error(
                    "cycle",
                    f"These cells wait for each other: {' -> '.join(cycle.args[1])}.",
                    "Give one of them a number.",
                    entry.place,
                )
            )
        return cells

    def template(self, entry: Entries) -> Template:
        designation = entry.text("designation") or Text()
        placeholders = tuple(name for name in PLACEHOLDER.findall(designation) if name != "*")
        for name in placeholders:
            if self.kinds.get(name, Kind("word")).what != "number":
                message = f"{{{name}}} does not name a column of numbers."
                self.problems.append(
                    error("unknown-name", message, did_you_mean(name, self.columns), designation.place)
                )
        return Template(str(designation), self.cells(entry, placeholders), wording(entry.get("refuse")))

    def spellings(self, root: Entries) -> dict[str, str]:
        found: dict[str, str] = {}
        for key, entry in root.sections("rows"):
            for spelling in (key, *entry.texts("aliases")):
                if (other := found.setdefault(folded(spelling), str(key))) != key:
                    message = f"{quoted(spelling)} would match both {other} and {key}."
                    self.problems.append(
                        error(
                            "duplicate-key",
                            message,
                            "Keys match whatever their case and spacing: rename one.",
                            place_of(spelling),
                        )
                    )
        return found


def load_table(root: Entries, problems: list[Problem]) -> Table:
    reader = _Reader(problems)
    reader.read_columns(root)
    reader.families = {name: reader.own_cells(entry) for name, entry in root.sections("families")}
    table = Table(
        id=str(root.get("id")),
        version=str(root.get("version")),
        digest="",
        title=wording(root.get("title"), str(root.get("id"))),
        source=wording(root.get("source")),
        columns=reader.columns,
        kinds=reader.kinds,
        rows={str(key): reader.cells(entry) for key, entry in root.sections("rows")},
        spellings=reader.spellings(root),
        series={str(name): tuple(root.entries("series").texts(name)) for name in root.entries("series")},
        templates=tuple(map(reader.template, root.maps("templates"))),
        suffixes=tuple(str(suffix) for suffix in root.texts("suffixes") if folded(suffix)),
        ambiguous={spaced(key): wording(text) for key, text in root.entries("ambiguous").items()},
        sized_by=ascii_name(root.text("sized_by") or ""),
        place=root.key_place("id"),
    )
    if table.sized_by and table.kinds.get(table.sized_by, Kind("word")).what != "number":
        message = "sized_by does not name a column of numbers."
        problems.append(
            error("unknown-name", message, did_you_mean(table.sized_by, table.columns), place_of(root["sized_by"]))
        )
    for name, keys in table.series.items():
        for key in keys:
            if folded(key) not in table.spellings and not has_errors(problems):
                with gathering(problems, place_of(key), name):
                    table.row(key)
    if has_errors(problems):
        raise Refusal(*problems)
    return replace(table, digest=digest(_meaning(table)), _found={})


def _meaning(table: Table) -> object:
    def cells(row: Cells) -> object:
        return {name: formula_meaning(cell) for name, cell in row.items()}

    return {
        "columns": {name: [variable_meaning(column), table.kinds[name].what] for name, column in table.columns.items()},
        "rows": {key: cells(row) for key, row in table.rows.items()},
        "spellings": table.spellings,
        "series": table.series,
        "templates": [
            # A placeholder's number is in its column's unit, so there the unit is meaning.
            [
                t.designation,
                bool(t.refusal),
                cells(t.cells),
                [f"{table.columns[n].unit.factor:.12g}" for n in PLACEHOLDER.findall(t.designation) if n != "*"],
            ]
            for t in table.templates
        ],
        "suffixes": table.suffixes,
        "ambiguous": sorted(table.ambiguous),
        "sized_by": table.sized_by,
    }
