"""A case file as it stands on the page, saved or not."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path

from designcheck.frozen import frozen_value
from designcheck.problems import REPORTED, Refusal
from designcheck.reading.documents import read_documents
from designcheck.reading.nodes import Entries, Items, Node, Text
from designcheck.workbench.editing.contents import Changes, Route, are_alike, changed, contents_of, node_at
from designcheck.workbench.editing.rewriting import rewritten
from designcheck.workbench.refusals import declined


@frozen_value
class Draft:
    path: Path
    text: str
    # Which of the file's cases is being edited, from 1.
    number: int = 1
    # The unit that headed each column when its grid was last typed in, by the grid's key and the column's name.
    shown_units: Mapping[Route, str] = field(default_factory=dict)

    @cached_property
    def roots(self) -> list[Node]:
        try:
            return [each.root for each in read_documents(self.path, each_alone=True, unsaved=self.text)]
        except Refusal:
            return []

    @cached_property
    def root(self) -> Entries:
        """Returns the case's top map, which is empty where its text cannot be read."""
        root = self.roots[self.number - 1] if 0 < self.number <= len(self.roots) else None
        return root if isinstance(root, Entries) else Entries()

    def at(self, route: Route) -> Node | None:
        return node_at(self.root, route)

    def is_shared(self, route: Route) -> bool:
        """Returns whether an alias brings the value in elsewhere too, so that changing it would change both."""
        nearest = next(node for end in range(len(route), -1, -1) if (node := self.at(route[:end])) is not None)
        return id(nearest) in self._shared

    @cached_property
    def _shared(self) -> set[int]:
        # A value that << takes in may have no mark of its own, but it is met twice.
        met = Counter(map(id, _nodes(self.root)))
        shared = (node for node in _nodes(self.root) if node.reused_at or met[id(node)] > 1)
        return {id(inner) for node in shared for inner in _nodes(node)}

    def fits_a_field(self, route: Route) -> bool:
        """Returns whether there is nothing at the route, or one line of text that can be changed alone."""
        node = self.at(route)
        is_one_line = isinstance(node, Text) and node != REPORTED and node.place.line == node.place.end_line
        return (node is None or (is_one_line and "\n" not in node)) and not self.is_shared(route)

    def with_changes(self, changes: Changes) -> "Draft":
        """Returns the draft with only these changes. The new text is read again, and refused if it says otherwise."""
        try:
            wanted = changed(contents_of(self.root), changes)
            draft = replace(self, text=rewritten(self.text, self.root, wanted))
        except (LookupError, ValueError):
            raise declined("edit_as_text") from None
        expected = [wanted if root is self.root else contents_of(root) for root in self.roots]
        if not (self.root and are_alike([contents_of(root) for root in draft.roots], expected)):
            raise declined("edit_as_text")
        return draft


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    for inner in node.values() if isinstance(node, Entries) else node if isinstance(node, Items) else ():
        yield from _nodes(inner)
