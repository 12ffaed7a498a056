"""YAML text to nodes. It is built from the parser's events, so that limits hold before anything grows."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from designcheck.frozen import frozen_value
from designcheck.phrasing import quoted
from designcheck.problems import REPORTED, Place, Problem, Refusal, error, refuse
from designcheck.reading import limits
from designcheck.reading.commas import Scalar, split_at_commas
from designcheck.reading.files import read_bytes, shown, within_size
from designcheck.reading.nodes import Entries, Items, Node, Text, text_at
from designcheck.reading.text import decode
from designcheck.reading.yaml_errors import syntax_problem, too_nested
from designcheck.reading.yaml_events import parse_events

_CURLY_QUOTED = re.compile(r"[“„”«]([^“”„«»]*)[”“»]|[‘‚]([^‘’‚]*)[’‘]")
_HARMLESS_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))}
_NOTHING = ("~", "null", "Null", "NULL")
_DOCUMENT_START = re.compile(r"^(?=---(?:\s|$))", re.MULTILINE)
# YAML refuses a tab even on a line that says nothing.
_TABS_ON_EMPTY_LINES = re.compile(r"^ *\t[ \t]*(?=#|$)", re.MULTILINE)


@frozen_value
class Document:
    root: Node
    problems: tuple[Problem, ...]
    sha256: str


def read_documents(path: Path, each_alone: bool = False, unsaved: str | None = None) -> list[Document]:
    """Returns the documents of a file, or of the `unsaved` text that is to become that file.

    With `each_alone`, a document that cannot be parsed has REPORTED for its root, and does not stop the others.
    """
    file = shown(path)
    notes: list[Problem] = []
    text = decode(
        read_bytes(path) if unsaved is None else within_size(unsaved.encode(errors="replace"), path), file, notes
    )
    try:
        return parse_documents(text, file, notes)
    except Refusal as refusal:
        if not each_alone or refusal.problems[0].code == "limit":
            raise
        return list(_parse_each_alone(text, file, notes))


def parse_documents(text: str, file: str, notes: list[Problem]) -> list[Document]:
    """Returns the documents of the text that are not empty."""
    return _Builder(file, notes, _digest(text)).documents(text)


def _parse_each_alone(text: str, file: str, notes: list[Problem]) -> Iterator[Document]:
    builder = _Builder(file, notes, _digest(text))
    for piece in _DOCUMENT_START.split(text):
        try:
            yield from builder.documents(piece)
        except Refusal as refusal:
            if refusal.problems[0].code == "limit":
                raise
            builder.grow(1, 0, Place(file, builder.lines_above + 1))
            yield Document(text_at(REPORTED, Place(file, 1)), (*notes, *refusal.problems), builder.sha256)
        builder.lines_above += piece.count("\n")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


@dataclass
class _Builder:
    file: str
    notes: list[Problem]
    sha256: str
    lines_above: int = 0
    events: Iterator[Any] = field(init=False)
    problems: list[Problem] = field(default_factory=list)
    # Each anchor's node, with the number of nodes and of levels that an alias to it adds.
    anchors: dict[str, tuple[Node, int, int]] = field(default_factory=dict)
    count: int = 0
    deepest: int = 0

    def documents(self, text: str) -> list[Document]:
        text = _TABS_ON_EMPTY_LINES.sub("", text) if "\t" in text else text
        self.events = parse_events(text)
        documents = []
        try:
            for event in self.events:
                if isinstance(event, yaml.DocumentStartEvent):
                    self.problems, self.anchors = list(self.notes), {}
                    if (root := self._node(next(self.events), 0)) != "":
                        documents.append(Document(root, tuple(self.problems), self.sha256))
        except yaml.YAMLError as failure:
            raise syntax_problem(failure, text, self.file, self.lines_above) from None
        return documents

    def grow(self, nodes: int, depth: int, place: Place) -> None:
        self.count += nodes
        if depth > self.deepest:
            self.deepest = depth
        if depth > limits.NESTING:
            raise too_nested(place)
        if self.count > limits.NODES:
            hint = "Split the file, or move its load cases to a CSV file."
            raise limits.past("With its aliases written out, the file is", f"{limits.NODES:,} nodes", hint, place)

    def _node(self, event: Any, depth: int) -> Node:
        start, end, first = event.start_mark, event.end_mark, self.lines_above + 1
        place = Place(self.file, first + start.line, start.column + 1, first + end.line, end.column + 1)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), depth, place)
        if event.tag not in _HARMLESS_TAGS:
            hint = "Remove it, or put quotes round text that starts with !."
            self.problems.append(error("yaml", f"The tag {quoted(event.tag)} means nothing here.", hint, place))
        before, deepest, self.deepest = self.count, self.deepest, depth
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            self.grow(1 + len(event.value) // limits.NODE_CHARACTERS, depth, place)
            node = _text(event)
        else:
            self.grow(1, depth + 1, place)
            node = self._collection(event, depth + 1)
            place = node.place._replace(file=place.file, line=place.line, column=place.column)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before, self.deepest - depth)
        if deepest > self.deepest:
            self.deepest = deepest
        return node

    def _alias(self, anchor: str, depth: int, place: Place) -> Node:
        if anchor not in self.anchors:
            hint = f"Mark an earlier entry of this case with &{anchor}, or put quotes round text that starts with *."
            raise refuse("yaml", f"*{anchor} refers to nothing above it.", hint, place)
        node, size, height = self.anchors[anchor]
        self.grow(size, depth + height, place)
        node.reused_at = place
        return node

    def _collection(self, start: Any, depth: int) -> Node:
        is_map = isinstance(start, yaml.MappingStartEvent)
        children: list[Node] = []
        scalars: list[Scalar | None] = []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            children.append(child := self._node(event, depth))
            if start.flow_style:
                plain = isinstance(event, yaml.ScalarEvent) and not event.style
                scalars.append(Scalar(event.value, child.place, event.end_mark.column + 1) if plain else None)
        if start.flow_style:
            children = split_at_commas(children, scalars, is_map, self.problems)
        node = self._entries(children) if is_map else Items(children)
        # YAML ends a block where the next key starts, past any comments, so its last value says where it ends.
        closing = Place(end_line=self.lines_above + event.end_mark.line + 1, end_column=event.end_mark.column + 1)
        node.place = children[-1].place if children and not start.flow_style else closing
        return node

    def _entries(self, children: list[Node]) -> Entries:
        entries, merged = Entries(), Entries()
        lines: dict[str, int | None] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Text):
                hint = "Write name: value, with one pair of braces at most."
                self.problems.append(error("yaml", "A name is expected before the colon.", hint, key.place))
            elif key == "<<":
                self._merge(value, merged, key.place)
            elif key in entries:
                message = f"{quoted(key)} is given twice: here and on line {lines[key]}."
                hint = "Keep one of the two." + " To start another case, put a line --- before it." * (key == "rules")
                self.problems.append(error("duplicate-key", message, hint, key.place))
            else:
                entries[key], lines[key] = value if value != "" else text_at("", key.place), key.place.line
        for name, node in merged.items():
            entries.setdefault(name, node)
        return entries

    def _merge(self, sources: Node, merged: Entries, place: Place) -> None:
        for source in sources if isinstance(sources, Items) else [sources]:
            if not isinstance(source, Entries):
                message = "<< takes in names with values, and this is something else."
                self.problems.append(error("yaml", message, "Write <<: *name, for an entry marked &name.", place))
                continue
            for name, node in source.items():
                merged.setdefault(name, node)


def _text(event: Any) -> Text:
    if event.style:
        # Only an escape can give a NUL, which no path or report can hold.
        return Text(event.value.replace("\0", "\ufffd"))
    if event.value in _NOTHING:
        return Text("")
    curly = None if event.value.isascii() else _CURLY_QUOTED.fullmatch(event.value)
    return Text(curly[1] or curly[2] or "" if curly else event.value)
