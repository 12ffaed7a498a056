"""The rule files that `lint` and `test` are pointed at."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from designcheck import bundled
from designcheck.problems import Place, Problem, error, gathering
from designcheck.reading.files import project_root, real, shown, yaml_files
from designcheck.reading.structure import conforming
from designcheck.rulesets.library import Libraries, Library
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.shelves import Volume, not_a_rule_file, volumes_of
from designcheck.rulesets.tables import Table


def rule_files(paths: Sequence[Path], folders: Sequence[Path], problems: list[Problem]) -> Iterator[RuleSet | Table]:
    """Those that load. With no paths: those of --rules and of the project, else the bundled ones."""
    own = [
        folder
        for folder in (*folders, project_root(Path.cwd()) / "rules")
        if folder.is_dir() and any(yaml_files(folder))
    ]
    for path in paths or own or [bundled.RULES]:
        with gathering(problems):
            root = _root(path)
            project = bundled.RULES if real(path).is_relative_to(bundled.RULES) else root
            volumes = [
                volume
                for file in (yaml_files(path) if path.is_dir() else [path])
                for volume in volumes_of(file, project)
            ]
            if not volumes:
                problems.append(
                    error(
                        "no-rules",
                        "No rule set or table was found here.",
                        "Name the folder that holds them.",
                        Place(shown(path)),
                    )
                    if path.is_dir()
                    else not_a_rule_file(path)
                )
            library = Library(Libraries(folders).shelves(root), extra=volumes)
            for volume in volumes:
                with gathering(problems):
                    yield _loaded(volume, library, problems)
            problems += library.problems


def _root(path: Path) -> Path:
    """Outside a marked project, the folder above rules/ is what a case beside it would have as its root."""
    folder = real(path if path.is_dir() else path.parent)
    shelf = next((above for above in (folder, *folder.parents) if above.name == "rules"), None)
    root = project_root(folder)
    return shelf.parent if shelf and root == folder else root


def _loaded(volume: Volume, library: Library, problems: list[Problem]) -> RuleSet | Table:
    if volume.project == bundled.RULES:
        conforming(volume.document().root, "table" if volume.is_table else "rule-set", problems)
    found = library.load(
        next(
            (
                each
                for each in library.volumes
                if each.content and (each.content, each.number) == (volume.content, volume.number)
            ),
            volume,
        )
    )
    # Asked for by name too, so that another file with its id and version is compared with it.
    return library.table(found.reference) if isinstance(found, Table) else library.rule_set(found.reference)
