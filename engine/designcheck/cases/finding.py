"""The cases in the files and folders that a run is given."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from designcheck.cases.case_files import PART_KEYS, read_case, unreadable_case
from designcheck.cases.model import Case
from designcheck.problems import Place, Problem, Refusal, error, gathering, nearest, refuse
from designcheck.reading.documents import read_documents
from designcheck.reading.files import inside, project_root, real, shown, yaml_files
from designcheck.reading.nodes import Entries, Node, Text
from designcheck.rulesets.library import Libraries
from designcheck.rulesets.shelves import is_rule_file

_OTHER_TOOLS = ("jobs", "runs", "stages", "repos", "services", "apiVersion", "site_name", "extends")
_CASE_KEYS = (*PART_KEYS, "parts", "parameters")


def case_files(paths: Sequence[Path], problems: list[Problem]) -> dict[Path, Path | None]:
    """Each file once, with the folder that it was found in if it was not named itself."""
    files: dict[Path, tuple[Path, Path | None]] = {}
    for path in paths:
        if not path.is_dir():
            files[real(path)] = (path, None)
            continue
        with gathering(problems):
            for file in yaml_files(path):
                files.setdefault(real(file), (file, path))
    return dict(files.values())


def find_cases(
    paths: Sequence[Path],
    libraries: Libraries,
    problems: list[Problem],
    progress: Callable[[str, float], None] | None = None,
) -> Iterator[Case]:
    roots: dict[Path, Path] = {}
    barren = {path for path in paths if path.is_dir()}
    files = case_files(paths, problems)
    for number, (path, searched) in enumerate(files.items()):
        if progress:
            progress(f"file {number + 1:,} of {len(files):,}", number / len(files))
        if path.parent not in roots:
            roots[path.parent] = project_root(path.parent)
        for case in _cases_of(path, searched, roots[path.parent], libraries):
            barren = {folder for folder in barren if not real(path).is_relative_to(real(folder))}
            yield case
    for folder in (path for path in dict.fromkeys(paths) if path in barren):
        hint = "A case is a .yaml file with rules and inputs; 'designcheck new bolt-axial' writes one."
        problems.append(error("no-case", "No case was found in this folder.", hint, Place(shown(folder))))


def _cases_of(path: Path, searched: Path | None, root: Path, libraries: Libraries) -> Iterator[Case]:
    file = shown(path)
    try:
        if searched and path.is_symlink():
            inside(project_root(searched), path.parent, path.name, Place(file))
        documents = read_documents(path)
        if not documents:
            raise refuse(
                "empty",
                "The file is empty.",
                "Write a case in it: 'designcheck new bolt-axial' shows how.",
                Place(file, 1),
            )
    except Refusal as refusal:
        yield unreadable_case(file, refusal.problems)
        return
    for number, document in enumerate(documents, 1):
        if not (searched and _is_something_else(document.root)):
            yield read_case(document, file, number, path.parent, root, libraries)


def _is_something_else(root: Node) -> bool:
    """Only what is plainly no case: one that is passed over for a slip would never fail."""
    if not isinstance(root, Entries):
        first = root if isinstance(root, Text) else root[0] if root else ""
        return not any(key in first for key in ("rules", "inputs", "parts"))
    if isinstance(root.get("rules"), Text):
        return False
    if is_rule_file(root) or any(key in root for key in _OTHER_TOOLS) or set(root) == {"rules"}:
        return True
    meant = any(nearest(key, _CASE_KEYS, 0.8) for key in root) or set(root) <= {
        "title",
        "description",
        "meta",
        "format",
    }
    # A case whose whole body has slipped under one key.
    return not meant and not any(
        isinstance(node, Entries) and node.text("rules") and "inputs" in node for node in root.values()
    )
