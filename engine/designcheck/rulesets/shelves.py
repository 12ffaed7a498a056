"""Which rule sets and tables a folder holds, learnt without loading them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from designcheck.problems import Place, Problem, Refusal, error, gathering
from designcheck.reading.documents import Document, parse_documents
from designcheck.reading.files import inside, read_bytes, shown, yaml_files
from designcheck.reading.nodes import Entries, Node
from designcheck.reading.text import decode

_HEADING = re.compile(
    rb"""^(?:\xef\xbb\xbf)?(id|version|columns|---)(?::[ \t]*["']?([\w.-]*)["']?)?[ \t]*(?:#[^\n]*)?\r?$""",
    re.MULTILINE,
)
VERSION = re.compile(r"[0-9]{1,9}\.[0-9]{1,9}\.[0-9]{1,9}")


@dataclass(frozen=True)
class Volume:
    """One rule set or table on a shelf. A file too broken to tell is taken to be what its name says."""

    id: str
    version: str
    is_table: bool | None
    path: Path
    content: bytes = field(repr=False)
    # The folder that its paths may not leave.
    project: Path
    number: int = 0
    problems: tuple[Problem, ...] = ()

    @property
    def numbers(self) -> tuple[int, ...]:
        return tuple(map(int, self.version.split("."))) if VERSION.fullmatch(self.version) else ()

    def document(self) -> Document:
        if self.problems:
            raise Refusal(*self.problems)
        return _documents(self.content, shown(self.path))[self.number]


@lru_cache(maxsize=256)
def _documents(content: bytes, file: str) -> list[Document]:
    notes: list[Problem] = []
    return parse_documents(decode(content, file, notes), file, notes)


def is_rule_file(root: Node) -> bool:
    """Whether a document is plainly a rule set or a table, and not a case."""
    if not isinstance(root, Entries) or "rules" in root or "parts" in root:
        return False
    return any(key in root for key in ("checks", "columns")) or (
        "id" in root and any(key in root for key in ("version", "values", "use"))
    )


def volumes_in(folder: Path, project: Path) -> Iterator[Volume]:
    for path in yaml_files(folder):
        yield from volumes_of(path, project)


def volumes_of(path: Path, project: Path) -> list[Volume]:
    problems: list[Problem] = []
    content, heading = b"", {}
    with gathering(problems):
        content = read_bytes(inside(project, path.parent, path.name, Place(shown(path))))
        pairs = _HEADING.findall(content)
        heading = {key.decode(): value.decode() for key, value in pairs}
        plain = len(pairs) == len(heading) and "---" not in heading and heading.get("id") and heading.get("version")
        if plain and (b"columns" in content) == ("columns" in heading):
            return [Volume(heading["id"], heading["version"], "columns" in heading, path, content, project)]
        return [
            Volume(
                str(root.text("id") or path.stem),
                str(root.text("version") or ""),
                "columns" in root,
                path,
                content,
                project,
                number,
            )
            for number, root in enumerate(document.root for document in _documents(content, shown(path)))
            if isinstance(root, Entries) and is_rule_file(root)
        ]
    return [Volume(heading.get("id") or path.stem, "", None, path, content, project, problems=tuple(problems))]


def not_a_rule_file(path: Path) -> Problem:
    hint = "A rule set has id, version, inputs and checks; a table has id, version, columns and rows."
    return error("structure", "This is neither a rule set nor a table.", hint, Place(shown(path), 1))
