"""designcheck.lock: the version and digest of every rule set and table that a project has agreed on."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from designcheck.problems import Place, Problem, Refusal, error, gathering, has_errors, refuse
from designcheck.reading.documents import read_documents
from designcheck.reading.files import inside, shown
from designcheck.reading.nodes import Entries, Text, place_of
from designcheck.reading.structure import FORMAT, conforming

SECTIONS = ("rules", "tables")
_MEND = "Restore it from version control; or delete it, run 'designcheck lock' and review the change."


@dataclass(frozen=True)
class Lock:
    path: Path
    # By section, then by id@version.
    digests: Mapping[str, Mapping[str, str]]

    def versions(self, section: str, name: str) -> list[str]:
        return [entry.partition("@")[2] for entry in self.digests[section] if entry.partition("@")[0] == name]

    def text(self) -> str:
        lines = ["# Written by 'designcheck lock'. A change here is a change of rules: review it.", f"format: {FORMAT}"]
        for section in SECTIONS:
            entries = sorted(self.digests[section].items())
            lines += [
                f"{section}:" + ("" if entries else " {}"),
                *(f"  {entry}: {digest}" for entry, digest in entries),
            ]
        return "\n".join(lines) + "\n"


def read_lock(path: Path) -> Lock:
    problems: list[Problem] = []
    root = Entries()
    with gathering(problems):
        documents = read_documents(inside(path.parent, path.parent, path.name, Place(shown(path))))
        if len(documents) != 1:
            raise refuse("lock", "It is empty, or has several documents.", "", Place(shown(path), 1))
        problems += documents[0].problems
        root = conforming(documents[0].root, "lock", problems)
    for section in SECTIONS:
        for entry, digest in root.entries(section).items():
            if not (
                isinstance(digest, Text)
                and re.fullmatch(r"[\w.-]+@\d+\.\d+\.\d+ sha256:[0-9a-f]{64}", f"{entry} {digest}")
            ):
                problems.append(error("lock", "This line is not id@version: sha256:digest.", "", place_of(entry)))
    if has_errors(problems):
        first = next(problem for problem in problems if problem.severity == "error")
        if first.code == "format":
            raise Refusal(first)
        raise refuse(
            "lock", f"The lock is damaged. {first.message}", _MEND, Place(first.file, first.line, first.column)
        )
    return Lock(
        path, {section: {entry: str(digest) for entry, digest in root.entries(section).items()} for section in SECTIONS}
    )
