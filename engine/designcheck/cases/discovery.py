"""The cases in the files and folders that a run is given."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from designcheck.cases.case_files import PART_KEYS, read_case, unreadable_case
from designcheck.cases.model import Case
from designcheck.library.discovery import is_rule_file
from designcheck.library.libraries import Libraries
from designcheck.phrasing import listed, nearest
from designcheck.problems import REPORTED, Place, Problem, Refusal, error, gathering, note, refuse, warning
from designcheck.reading.documents import Document, read_documents
from designcheck.reading.files import inside, project_root, real, shown, yaml_files
from designcheck.reading.nodes import Entries, Items, Node

_OTHER_TOOLS = ("jobs", "runs", "stages", "repos", "services", "apiVersion", "site_name")
_CASE_KEYS = (*PART_KEYS, "parts", "parameters")
_TITLE_KEYS = {"title", "description", "meta", "format"}


def case_files(paths: Sequence[Path], problems: list[Problem]) -> dict[Path, Path | None]:
    """Returns each case file once, with the folder that it was found in if it was not named itself."""
    files: dict[Path, tuple[Path, Path | None]] = {}
    passed_over: list[Path] = []
    for path in paths:
        if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises on a name that is too long
            files[real(path)] = (path, None)
            continue
        with gathering(problems):
            for file in yaml_files(path, passed_over):
                files.setdefault(real(file), (file, path))
    searched = [real(path) for path in paths]
    problems += [
        _not_searched(path)
        for path in passed_over
        if real(path) not in files and not (path.is_dir() and any(map(real(path).is_relative_to, searched)))
    ]
    return dict(files.values())


def _not_searched(path: Path) -> Problem:
    if path.is_dir():
        message = "This link to a folder was not followed, so no case in it is checked."
        return warning("linked-folder", message, "Name it in the command too, or remove it.", Place(shown(path)))
    message = "This file does not end in .yaml, so it is not checked."
    hint = f"If it is a case, rename it to {path.name.partition('.')[0]}.yaml."
    return warning("txt-ending", message, hint, Place(shown(path)))


def find_cases(
    paths: Sequence[Path],
    libraries: Libraries,
    problems: list[Problem],
    progress: Callable[[str, float], None] | None = None,
    unsaved: Mapping[Path, str] | None = None,
) -> Iterator[Case]:
    """Yields every case. `unsaved` has texts to read in place of the files at those paths, which need not exist."""
    roots: dict[Path, Path] = {}
    barren = {path: real(path) for path in paths if os.path.isdir(path)}  # noqa: PTH112
    files = case_files(paths, problems)
    no_cases: list[str] = []
    for number, (path, searched) in enumerate(files.items()):
        if progress:
            progress(f"file {number + 1:,} of {len(files):,}", number / len(files))
        if path.parent not in roots:
            roots[path.parent] = project_root(path.parent)
        for case in _cases_of(path, searched, roots[path.parent], libraries, no_cases, (unsaved or {}).get(path)):
            barren = {name: at for name, at in barren.items() if not real(path.parent).is_relative_to(at)}
            yield replace(case, sources=(path.absolute(), *case.sources))
    if no_cases:
        problems.append(_passed_over(no_cases))
    for folder in barren:
        hint = "A case is a .yaml file with rules and inputs; 'designcheck new bolt-axial' writes one."
        problems.append(error("no-case", "No case was found in this folder.", hint, Place(shown(folder))))


def _passed_over(files: list[str]) -> Problem:
    count = (
        "1 YAML file is no case, and was" if len(files) == 1 else f"{len(files):,} YAML files are no cases, and were"
    )
    hint = "If one is meant as a case, name it in the command to see what it lacks."
    return note("passed-over", f"{count} passed over: {listed(files, most=5)}.", hint, count=len(files))


def _cases_of(
    path: Path, searched: Path | None, root: Path, libraries: Libraries, no_cases: list[str], unsaved: str | None
) -> Iterator[Case]:
    file = shown(path)
    try:
        documents = _documents(path, searched, unsaved)
    except Refusal as refusal:
        yield unreadable_case(file, refusal.problems)
        return
    # In a file with a case every document is read, since a stray --- may have cut a piece off that case.
    wanted = not searched or not all(is_something_else(document.root) for document in documents)
    # Rule files in a folder of rules are where they belong, and nobody takes them for cases.
    at_home = "rules" in path.absolute().parts and all(is_rule_file(each.root) for each in documents)
    if not (wanted or at_home or any(each.root == REPORTED for each in documents)):
        no_cases.append(file)
    for number, document in enumerate(documents, 1):
        if document.root == REPORTED:
            yield unreadable_case(file, document.problems, number)
        elif wanted and not (searched and is_rule_file(document.root)):
            yield read_case(document, file, number, path.parent, root, libraries)


def _documents(path: Path, searched: Path | None, unsaved: str | None) -> list[Document]:
    if searched and path.is_symlink():
        inside(project_root(searched), path.parent, path.name, Place(shown(path)))
    if path.suffix.lower() in (".csv", ".tsv", ".xlsx"):
        hint = f"Check a case that has the line load_cases: {path.name}."
        raise refuse("not-a-case", "This is a table, not a case.", hint, Place(shown(path), 1))
    if documents := read_documents(path, each_alone=True, unsaved=unsaved):
        return documents
    hint = "Write a case in it: 'designcheck new bolt-axial' shows how."
    raise refuse("empty", "The file is empty.", hint, Place(shown(path), 1))


def is_something_else(root: Node) -> bool:
    """Returns whether a document is plainly no case. A case that was passed over for a slip would never fail."""
    if _names_rules(root, 2):
        return False
    if not isinstance(root, Entries):
        first = root[0] if isinstance(root, Items) and root else root
        return not any(key in first for key in ("rules", "inputs", "parts"))
    if "inputs" in root and any(root.text(key) and nearest(key, ("rules",), 0.8) for key in islice(root, 200)):
        return False
    of_other_tool = any(key in root for key in _OTHER_TOOLS) or ("extends" in root and "inputs" not in root)
    if is_rule_file(root) or of_other_tool or set(root) == {"rules"}:
        return True
    return not (set(root) <= _TITLE_KEYS or any(nearest(key, _CASE_KEYS, 0.8) for key in islice(root, 200)))


def _names_rules(node: Node, levels: int, at_top: bool = True) -> bool:
    """Returns whether a node names a rule set, itself or in a part, even one that has slipped under another key."""
    if isinstance(node, Entries) and node.text("rules") and (at_top or "inputs" in node):
        return True
    inner = node.values() if isinstance(node, Entries) else node if isinstance(node, Items) else ()
    return levels > 0 and any(_names_rules(each, levels - 1, False) for each in inner)
