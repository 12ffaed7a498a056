"""The lock that a project's cases call for."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from designcheck.cases.finding import case_files, find_cases
from designcheck.problems import Problem, Refusal, has_errors
from designcheck.reading.files import LOCK_NAME, project_root, real
from designcheck.rulesets.library import Libraries
from designcheck.rulesets.lock import SECTIONS, Lock, read_lock


@dataclass(frozen=True)
class Relocking:
    old: Lock | None
    new: Lock

    def changes(self) -> list[tuple[str, str]]:
        found = []
        for section in SECTIONS:
            old, new = self.old.digests[section] if self.old else {}, self.new.digests[section]
            for entry in sorted({*old, *new}):
                if old.get(entry) != new.get(entry):
                    found.append(
                        (
                            "added"
                            if entry not in old
                            else "removed"
                            if entry not in new
                            else "CHANGED under the same version",
                            entry,
                        )
                    )
        return found


def relock(paths: Sequence[Path], folders: Sequence[Path]) -> list[Relocking]:
    """One lock for each project that the paths reach. It refuses if a case's rules cannot be told."""
    problems: list[Problem] = []
    libraries = Libraries(folders, afresh=True)
    for case in find_cases(paths, libraries, problems):
        # A wrong number in a case is no reason not to lock; not knowing its rules is.
        if not case.parts or not all(part.rules for part in case.parts):
            problems += [
                *case.problems,
                *(problem for part in case.parts if not part.rules for problem in part.problems),
            ]
    if has_errors(problems):
        raise Refusal(*problems)
    relockings = []
    for root in dict.fromkeys(project_root(file.parent) for file in case_files(paths, problems)):
        used, path = libraries.of(root).used, root / LOCK_NAME
        if used["rules"]:
            old = read_lock(path) if os.path.lexists(path) else None
            # Locking a few cases must not unlock the rest.
            kept = old.digests if old and not any(root.is_relative_to(real(each)) for each in paths) else {}
            relockings.append(
                Relocking(
                    old, Lock(path, {section: {**kept.get(section, {}), **used[section]} for section in SECTIONS})
                )
            )
    return relockings
