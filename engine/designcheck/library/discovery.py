"""Where rule sets and tables are kept, and which of them a folder holds, learnt without loading them."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from designcheck import bundled
from designcheck.frozen import frozen_value
from designcheck.phrasing import nearest
from designcheck.problems import Place, Problem, Refusal, refuse
from designcheck.reading.documents import Document, parse_documents
from designcheck.reading.files import inside, project_root, read_bytes, real, shown, yaml_files
from designcheck.reading.nodes import Entries, Node
from designcheck.reading.text import decode
from designcheck.rulesets.version_numbers import version_numbers

# It opens with a line break, not with ^, because `re` skips quickly only to a literal.
_HEADING = re.compile(
    rb"""\n(?:\xef\xbb\xbf)?(id|version|columns|---)(?::[ \t]+["']?([\w.-]*)["']?|:)?(?:[ \t]+(?:#[^\n]*)?)?\r?$""",
    re.MULTILINE,
)


class RuleFolder(NamedTuple):
    path: Path
    # The folder that its files may not leave.
    project: Path


@frozen_value
class LibraryFile:
    """One rule set or table, not yet loaded. If its file is too broken to give an id, the file's name stands in."""

    id: str
    version: str
    is_table: bool | None
    path: Path
    content: bytes = field(repr=False)
    # The folder that its paths may not leave.
    project: Path
    # Which of its file's documents it is, from 0.
    number: int = 0
    problems: tuple[Problem, ...] = ()

    @property
    def numbers(self) -> tuple[int, ...]:
        return version_numbers(self.version)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def kind(self) -> str:
        """Returns the name of its schema."""
        return "table" if self.is_table else "rule-set"

    @property
    def is_bundled(self) -> bool:
        return self.project == bundled.RULES

    @property
    def is_frozen(self) -> bool:
        """Returns whether it is a bundled version that a later one has replaced."""
        return self.is_bundled and self.path.parent.name == "superseded"

    def document(self) -> Document:
        if self.problems:
            raise Refusal(*self.problems)
        return _documents(self.content, shown(self.path))[self.number]


@lru_cache(maxsize=256)
def _documents(content: bytes, file: str) -> list[Document]:
    notes: list[Problem] = []
    return parse_documents(decode(content, file, notes), file, notes)


def is_rule_file(root: Node) -> bool:
    """Returns whether a document is plainly a rule set or a table, and not a case."""
    if not isinstance(root, Entries) or "rules" in root or "parts" in root:
        return False
    if any(root.text(key) and nearest(key, ("rules",), 0.8) for key in list(root)[:200]):
        return False
    # A case that says checks: bolt-axial@1 for rules is still a case.
    if any(key in root and not root.text(key) for key in ("checks", "columns")):
        return True
    # A case may have a drawing's id and version too, but it gives its inputs values, where a rule set declares them.
    gives_values = any(not isinstance(node, Entries) or "values" in node for node in root.entries("inputs").values())
    is_case = gives_values or any(nearest(key, ("parts", "load_cases", "find"), 0.8) for key in list(root)[:200])
    inner = (each for key in root if key != "use" for each in root.entries(key).values())
    is_case = is_case or any(isinstance(each, Entries) and each.text("rules") for each in inner)
    return "id" in root and any(key in root for key in ("version", "values", "use")) and not is_case


def rule_folders(root: Path, folders: Sequence[Path]) -> list[RuleFolder]:
    """Returns the bundled folder, those of --rules, and the project's own. Their order gives no priority."""
    projects = {bundled.RULES: bundled.RULES}
    for folder in folders:
        if not folder.is_dir():
            message = f"There is no folder {shown(folder)} for --rules."
            raise refuse("no-file", message, "Name the folder that holds your rule sets.")
        projects.setdefault(real(folder), project_root(folder))
    if (root / "rules").is_dir():
        projects.setdefault(real(root / "rules"), root)
    return [RuleFolder(*each) for each in projects.items()]


def files_in(folder: Path, project: Path) -> Iterator[LibraryFile]:
    return iter(_bundled_files()) if folder == project == bundled.RULES else _read_files(folder, project)


def _read_files(folder: Path, project: Path) -> Iterator[LibraryFile]:
    for path in yaml_files(folder):
        yield from read_library_file(path, project)


@lru_cache(maxsize=1)
def _bundled_files() -> tuple[LibraryFile, ...]:
    """Returns the bundled files, which are read once in a process because they are part of the program."""
    return tuple(_read_files(bundled.RULES, bundled.RULES))


def read_library_file(path: Path, project: Path) -> list[LibraryFile]:
    content = b""
    try:
        content = _content(path, project)
        return _by_heading(path, content, project) or _by_parsing(path, content, project)
    except Refusal as refusal:
        name = dict(_HEADING.findall(b"\n" + content)).get(b"id", b"").decode() or path.stem
        return [LibraryFile(name, "", None, path, content, project, problems=refusal.problems)]


def _content(path: Path, project: Path) -> bytes:
    if project == bundled.RULES:
        # Every run reads all the bundled files, and the checks that a user's file needs would triple that time.
        with suppress(OSError):
            return path.read_bytes()
    return read_bytes(inside(project, path.parent, path.name, Place(shown(path))))


def _by_heading(path: Path, content: bytes, project: Path) -> list[LibraryFile]:
    """Returns what the id, version and columns lines say, or nothing if in doubt. Parsing every file would be slow."""
    lines = _HEADING.findall(b"\n" + content)
    heading = {key.decode(): value.decode() for key, value in lines}
    is_table = "columns" in heading
    in_doubt = len(lines) != len(heading) or "---" in heading or (b"columns" in content) != is_table
    if in_doubt or not heading.get("id") or not heading.get("version"):
        return []
    return [LibraryFile(heading["id"], heading["version"], is_table, path, content, project)]


def _by_parsing(path: Path, content: bytes, project: Path) -> list[LibraryFile]:
    files = []
    for number, document in enumerate(_documents(content, shown(path))):
        if isinstance(root := document.root, Entries) and is_rule_file(root):
            name, version = str(root.text("id") or path.stem), str(root.text("version") or "")
            files.append(LibraryFile(name, version, "columns" in root, path, content, project, number))
    return files
