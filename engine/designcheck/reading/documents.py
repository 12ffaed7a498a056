"""YAML text to nodes. It is built from the parser's events, so that limits hold before anything grows."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from designcheck.problems import Place, Problem, error, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.files import read_bytes, shown
from designcheck.reading.nodes import Entries, Items, Node, Text, place_of, text_at
from designcheck.reading.syntax import Scalar, split_at_commas, syntax_problem, too_nested
from designcheck.reading.text import decode

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CURLY_QUOTED = re.compile(r"[“„‘‚«]([^“”„]*)[”“’»]")
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}


@dataclass(frozen=True)
class Document:
    root: Node
    problems: tuple[Problem, ...]
    sha256: str


def read_documents(path: Path) -> list[Document]:
    file = shown(path)
    notes: list[Problem] = []
    return parse_documents(decode(read_bytes(path), file, notes), file, notes)


def parse_documents(text: str, file: str, notes: list[Problem]) -> list[Document]:
    """Every document of the text that has something in it."""
    digest = hashlib.sha256(text.encode()).hexdigest()
    documents = []
    builder = _Builder(file, yaml.parse(text, Loader=_LOADER))
    try:
        for event in builder.events:
            if isinstance(event, yaml.DocumentStartEvent):
                builder.problems, builder.anchors = list(notes), {}
                root = builder.build(next(builder.events), 0)
                if root != "":
                    documents.append(Document(root, tuple(builder.problems), digest))
    except yaml.YAMLError as failure:
        raise syntax_problem(failure, text, file) from None
    return documents


@dataclass
class _Builder:
    file: str
    events: Iterator[Any]
    problems: list[Problem] = field(default_factory=list)
    # Each anchor's node, with the number of nodes and of levels that an alias to it adds.
    anchors: dict[str, tuple[Node, int, int]] = field(default_factory=dict)
    count: int = 0
    deepest: int = 0

    def build(self, event: Any, depth: int) -> Node:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                hint = f"Mark an earlier entry with &{event.anchor}, or put quotes round text that starts with *."
                raise refuse("yaml", f"*{event.anchor} refers to nothing above it.", hint, place)
            node, size, height = self.anchors[event.anchor]
            self._grow(size, depth + height, place)
            return node
        if event.tag not in _HARMLESS_TAGS:
            hint = "Remove it, or put quotes round text that starts with !."
            self.problems.append(error("yaml", f"The tag {quoted(event.tag)} means nothing here.", hint, place))
        before, deepest, self.deepest = self.count, self.deepest, depth
        if isinstance(event, yaml.ScalarEvent):
            self._grow(1, depth, place)
            curly = None if event.style or event.value.isascii() else _CURLY_QUOTED.fullmatch(event.value)
            node = Text(curly[1] if curly else event.value)
        else:
            self._grow(1, depth + 1, place)
            node = self._collection(event, depth + 1)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest)
        return node

    def _grow(self, nodes: int, depth: int, place: Place) -> None:
        self.count += nodes
        self.deepest = max(self.deepest, depth)
        if depth > limits.NESTING:
            raise too_nested(place)
        if self.count > limits.NODES:
            hint = "Split the file, or move its load cases to a CSV file."
            raise limits.past("With its aliases written out, the file is", f"{limits.NODES:,} nodes", hint, place)

    def _collection(self, start: Any, depth: int) -> Node:
        is_map = isinstance(start, yaml.MappingStartEvent)
        children: list[Node] = []
        scalars: list[Scalar | None] = []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            children.append(child := self.build(event, depth))
            if start.flow_style:
                plain = isinstance(event, yaml.ScalarEvent) and not event.style and isinstance(child, Text)
                scalars.append(Scalar(event.value, child.place, event.end_mark.column + 1) if plain else None)
        if start.flow_style:
            children = split_at_commas(children, scalars, is_map, self.problems)
        return self._entries(children) if is_map else Items(children)

    def _entries(self, children: list[Node]) -> Entries:
        entries, merged = Entries(), Entries()
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                self.problems.append(
                    error("yaml", "A name is expected before the colon.", "Write name: value.", key.place)
                )
            elif key == "<<":
                for source in value if isinstance(value, Items) else [value]:
                    if isinstance(source, Entries):
                        merged.update({name: node for name, node in source.items() if name not in merged})
                    else:
                        self.problems.append(error("yaml", "<< takes in a map.", "Write <<: *anchor.", key.place))
            elif key in entries:
                message = f"{quoted(key)} is given twice: here and on line {place_of(entries[key]).line}."
                self.problems.append(error("duplicate-key", message, "Keep one of the two.", key.place))
            else:
                entries[key] = value if value != "" else text_at("", key.place)
        entries.update({name: node for name, node in merged.items() if name not in entries})
        return entries
