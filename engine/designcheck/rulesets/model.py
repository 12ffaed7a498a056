"""What a rule set is, once it is loaded and proved."""

import ast
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import field
from functools import cached_property
from pathlib import Path

from designcheck.formulas.graph import reached
from designcheck.formulas.kinds import Kind, Length
from designcheck.formulas.printing import printed
from designcheck.formulas.tree import (
    SIGNS,
    Call,
    Formula,
    Given,
    Quantity,
    TableColumn,
    Unknown,
    children,
    has_own_scope,
    names_in,
    walk,
)
from designcheck.frozen import frozen
from designcheck.problems import Place, Problem
from designcheck.reading.nodes import Entries
from designcheck.rulesets.corrections import Correction
from designcheck.rulesets.diagrams import Diagram
from designcheck.rulesets.tables import Table
from designcheck.rulesets.variables import Variable
from designcheck.rulesets.wording import Wording
from designcheck.units.dimensions import NUMBER
from designcheck.units.spellings import PURE, Unit, natural_unit


@frozen
class Check:
    name: str
    title: Wording
    require: Formula
    when: Formula | None
    is_warning: bool
    adjust: tuple[str, ...]
    description: Wording
    source: Wording
    place: Place
    owner: str
    # The check of a used rule set that this one replaces.
    replaced: "Check | None" = None

    @property
    def comparison(self) -> ast.Compare:
        assert isinstance(self.require.tree, ast.Compare)
        return self.require.tree

    @cached_property
    def sides(self) -> tuple[ast.expr, ...]:
        return (self.comparison.left, *self.comparison.comparators)

    @cached_property
    def signs(self) -> tuple[str, ...]:
        return tuple(SIGNS[type(op)] for op in self.comparison.ops)

    @cached_property
    def text(self) -> str:
        return printed(self.require.tree)

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.when, self.require) if self.when else (self.require,)


@frozen
class Curve:
    """One value against another while an input is swept."""

    title: Wording
    vary: str
    start: Formula
    end: Formula
    x: Formula
    y: Formula
    also: tuple[tuple[Wording, Formula], ...]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return (self.start, self.end, self.x, self.y, *(formula for _, formula in self.also))


@frozen
class Pattern:
    """Points or lines drawn to scale, with arrows."""

    title: Wording
    parts: Mapping[str, Formula]

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(self.parts.values())


Plot = Curve | Pattern | Diagram


@frozen
class RuleSet:
    """A proved rule set: what its own file declares, and all that it takes in with `use`."""

    id: str
    version: str
    digest: str
    title: Wording
    description: Wording
    source: Wording
    assumes: tuple[Wording, ...]
    not_covered: tuple[Wording, ...]
    variables: Mapping[str, Variable]
    checks: Mapping[str, Check]
    plots: tuple[Plot, ...]
    sketch: Path | None
    examples: tuple[Entries, ...]
    uses: tuple["RuleSet", ...]
    place: Place
    # The folder of the rule file.
    folder: Path
    # The values and inputs that guard the whole rule set.
    guards: tuple[str, ...]
    corrects: tuple[Correction, ...] = ()
    # The inputs and values that a drawing needs, for the report's first page.
    drawing: tuple[str, ...] = ()
    # Warnings about its own file.
    doubts: tuple[Problem, ...] = ()
    # The kind of each variable, and of each node of each formula.
    kinds: Mapping[str, Kind] = field(default_factory=dict)
    node_kinds: Mapping[ast.expr, Kind] = field(default_factory=dict)
    # Lists that must be equally long. A member that is a number is the length of a list written in a formula.
    list_groups: tuple[frozenset[str], ...] = ()
    # The lengths of the lists that are made from others, and of the tables whose columns it reads.
    made_lengths: Mapping[str, Length] = field(default_factory=dict)
    tables_read: tuple[Table, ...] = ()

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.version}"

    @cached_property
    def inputs(self) -> Mapping[str, Variable]:
        return {name: variable for name, variable in self.variables.items() if variable.is_input}

    @cached_property
    def values(self) -> Mapping[str, Variable]:
        return {
            name: variable for name, variable in self.variables.items() if not (variable.is_input or variable.is_column)
        }

    @cached_property
    def groups(self) -> Mapping[str, tuple[str, ...]]:
        """Returns the inputs of each named group."""
        names = dict.fromkeys(variable.group for variable in self.inputs.values() if variable.group)
        return {group: tuple(name for name, each in self.inputs.items() if each.group == group) for group in names}

    @cached_property
    def list_shapes(self) -> set[tuple[str, ...]]:
        """Returns, for each list that is worked out, a member of each group it runs over. Their lengths multiply."""
        kinds = [kind for name, kind in self.kinds.items() if not self.variables[name].is_column]
        kinds += [kind for node, kind in self.node_kinds.items() if not isinstance(node, ast.Name | TableColumn)]
        shapes = {kind.lists if len(kind.groups) > 1 else frozenset([min(kind.lists)]) for kind in kinds if kind.lists}
        for node, kind in self.node_kinds.items():
            if isinstance(node, Call) and node.group:
                inner = [each for each, _ in walk(node) if isinstance(each, Call) and each.group]
                shapes.add(
                    kind.lists.union(f"@{each.group}" for each in inner if self.node_kinds[each].lists or each is node)
                )
        return {tuple(_one_of_each_group(shape)) for shape in shapes}

    def outer_parts(self, node: ast.expr) -> list[ast.expr]:
        """Returns a node's children; of a `for` or an equation, the largest parts that have a value outside it."""
        if not has_own_scope(node):
            return children(node)
        found, pending = [], list(reversed(children(node)))
        while pending:
            part = pending.pop()
            if len(self.node_kinds[part].groups) > 1 or any(isinstance(each, Unknown) for each, _ in walk(part)):
                pending += reversed(children(part))
            else:
                found.append(part)
        return found

    @cached_property
    def warnings(self) -> set[str]:
        """Returns the names of the checks of severity warning."""
        return {name for name, check in self.checks.items() if check.is_warning}

    @cached_property
    def checks_over_lists(self) -> list[str]:
        return [name for name, check in self.checks.items() if self.node_kinds[check.require.tree].lists]

    @cached_property
    def depth(self) -> int:
        return max((used.depth + 1 for used in self.uses), default=0)

    @cached_property
    def depends_on(self) -> tuple["RuleSet | Table", ...]:
        """Returns every rule set and table that this one rests on, however indirectly."""
        found: list[RuleSet | Table] = [each for used in self.uses for each in (used, *used.depends_on)]
        found += self.tables_read
        return tuple(dict.fromkeys(found + [variable.table for variable in self.variables.values() if variable.table]))

    @cached_property
    def referred_to(self) -> frozenset[str]:
        """Returns the names that some variable or check is worked out from."""
        items: list[Variable | Check] = [*self.variables.values(), *self.checks.values()]
        return frozenset(name for item in items for formula in item.formulas for name in formula.names)

    @cached_property
    def asked_about(self) -> frozenset[str]:
        """Returns the inputs that some formula names in `given`."""
        return frozenset(node.name for node in self.node_kinds if isinstance(node, Given))

    def own(self) -> Iterator[Variable | Check]:
        """Yields what this rule set's own file declares."""
        yield from (variable for variable in self.variables.values() if variable.owner == self.id)
        yield from (check for check in self.checks.values() if check.owner == self.id)

    def unit_for(self, *nodes: ast.expr) -> Unit:
        """Returns the unit to show formulas of one kind in: that of a name among them, else one that they use."""
        if nodes not in self._units:
            self._units[nodes] = self._unit_for(nodes)
        return self._units[nodes]

    @cached_property
    def _units(self) -> dict[tuple[ast.expr, ...], Unit]:
        return {}

    def _unit_for(self, nodes: tuple[ast.expr, ...]) -> Unit:
        kind = next((kind for node in nodes if not (kind := self.node_kinds[node]).zero), Kind())
        bare = [node.id for node in nodes if isinstance(node, ast.Name)]
        if kind.dimension == NUMBER and not bare:
            return PURE
        written = [part.unit for node in nodes for part, _ in walk(node) if isinstance(part, Quantity)]
        named = [self.variables[name].unit for name in (*bare, *(name for node in nodes for name in names_in(node)))]
        units = (
            unit
            for unit in (*named, *written)
            if (unit.dimension, bool(unit.offset)) == (kind.dimension, kind.on_scale)
        )
        return next(units, natural_unit(kind.dimension))

    def needs(self, formulas: Iterable[Formula], given: Container[str] = ()) -> dict[str, None]:
        """Returns every name that the formulas may come to, in any branch, when these inputs are given."""
        starts = (name for formula in formulas for name in formula.names)
        return reached(starts, lambda name: self.variables[name].needs(name in given))

    def moved_by(self, inputs: Iterable[str], given: Container[str]) -> dict[str, None]:
        """Returns these inputs and all that may change with them. `given` has the inputs that are always given."""

        def readers(name: str) -> Iterator[str]:
            for reader, formula in self._readers.get(name, ()):
                if reader.uses(formula, reader.name in given) and (name in formula.names or name in unsure):
                    yield reader.name

        inputs = list(inputs)
        unsure = {name for name in inputs if name not in given}
        return reached(inputs, readers)

    @cached_property
    def _readers(self) -> dict[str, list[tuple[Variable, Formula]]]:
        readers: dict[str, list[tuple[Variable, Formula]]] = {}
        for variable in self.variables.values():
            for formula in variable.formulas:
                for name in (*formula.names, *formula.asked_about):
                    readers.setdefault(name, []).append((variable, formula))
        return readers


def _one_of_each_group(members: frozenset[str]) -> list[str]:
    nameless = sorted(each for each in members if each[0] != "@")
    return [*sorted(members.difference(nameless)), *nameless[:1]]
