"""The rule sets and tables that a project can use: found by id and version, loaded once, held to the lock."""

import os
import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from designcheck import bundled
from designcheck.problems import (
    NOWHERE,
    Place,
    Problem,
    Refusal,
    did_you_mean,
    error,
    gathering,
    listed,
    quoted,
    refuse,
    warning,
)
from designcheck.reading import limits
from designcheck.reading.files import LOCK_NAME, project_root, real, shown
from designcheck.reading.nodes import Entries, Text, place_of
from designcheck.reading.structure import conforming
from designcheck.rulesets.lock import SECTIONS, Lock, read_lock
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.rule_files import load_rule_set, table_references
from designcheck.rulesets.shelves import Volume, volumes_in
from designcheck.rulesets.table_files import load_table
from designcheck.rulesets.tables import Table

_REFERENCE = re.compile(r"\s*([\w.-]+)\s*(?:@\s*([0-9]{1,9}(?:\.[0-9]{1,9}){0,2})\s*)?")
_RELOCK = "run 'designcheck lock' and have the change reviewed."


class Library:
    def __init__(
        self,
        shelves: Sequence[tuple[Path, Path]],
        lock: Lock | None = None,
        locked: bool = False,
        extra: Sequence[Volume] = (),
    ) -> None:
        """Each shelf is a folder, with the project that its files may not leave."""
        self.lock, self.locked = lock, locked
        self.problems: list[Problem] = []
        # What has been asked for, by section and id@version: the content of a lock.
        self.used: dict[str, dict[str, str]] = {section: {} for section in SECTIONS}
        self._shelves, self._extra = shelves, extra
        self._loaded: dict[Volume, RuleSet | Table | Refusal] = {}
        self._resolved: dict[tuple[str, bool], RuleSet | Table] = {}
        self._loading: list[Volume] = []

    @cached_property
    def volumes(self) -> list[Volume]:
        found = [volume for folder, project in self._shelves for volume in volumes_in(folder, project)]
        copies: dict[object, Volume] = {}
        for volume in (*found, *self._extra):
            copies.setdefault((volume.content or volume.path, volume.number), volume)
        return list(copies.values())

    def rule_set(self, reference: str) -> RuleSet:
        found = self._resolve(reference, False)
        assert isinstance(found, RuleSet)
        return found

    def table(self, reference: str) -> Table:
        found = self._resolve(reference, True)
        assert isinstance(found, Table)
        return found

    def either(self, reference: str) -> RuleSet | Table:
        name = reference.partition("@")[0]
        return self._resolve(reference, name in self.ids(tables=True) and name not in self.ids(tables=False))

    def for_case(self, reference: str) -> RuleSet:
        if not (rules := self.rule_set(reference)).checks:
            hint = "It is a building block for other rule sets. Name one with checks: see 'designcheck list'."
            raise refuse("no-checks", f"{rules.id} has no checks, so nothing could pass.", hint, place_of(reference))
        return rules

    def everything(self, problems: list[Problem]) -> list[RuleSet | Table]:
        found: dict[RuleSet | Table, None] = {}
        for volume in sorted(self.volumes, key=lambda volume: (volume.id, volume.numbers)):
            with gathering(problems):
                found[self._resolve(self.load(volume).reference, bool(volume.is_table))] = None
        return list(found)

    def ids(self, tables: bool) -> list[str]:
        return sorted({volume.id for volume in self.volumes if volume.is_table == tables})

    def _resolve(self, reference: str, is_table: bool) -> RuleSet | Table:
        if (reference, is_table) not in self._resolved:
            copies = self._copies(reference, is_table)
            first, *others = (self.load(volume) for volume in copies)
            for other in others:
                if other.digest != first.digest:
                    message = f"{first.reference} exists twice with different meanings: here and in {first.place.file}."
                    raise refuse(
                        "two-digests", message, "Give the changed one a new version or id, or remove one.", other.place
                    )
            self._hold_to_lock(first, SECTIONS[is_table])
            self._resolved[reference, is_table] = first
        return self._resolved[reference, is_table]

    def _copies(self, reference: str, is_table: bool) -> list[Volume]:
        """The volumes of the version that a reference comes to."""
        what, place = "table" if is_table else "rule set", place_of(reference)
        if not (match := _REFERENCE.fullmatch(reference)):
            hint = "Write its id, not its file, and if you like a version: bolt-axial, bolt-axial@1, bolt-axial@1.0.0."
            raise refuse("unknown-rules", f"{quoted(reference)} cannot name a {what}.", hint, place)
        name, wanted = match[1], tuple(map(int, match[2].split("."))) if match[2] else ()
        named = [volume for volume in self.volumes if volume.id == name and volume.is_table in (is_table, None)]
        # One whose version cannot be read may be the newest, so it must not be passed over.
        for volume in named:
            if not volume.numbers:
                self.load(volume)
        if not named:
            hint = did_you_mean(
                name,
                self.ids(is_table),
                "Run 'designcheck list' to see them all. Your own go in rules/ at the project's root.",
            )
            broken = [problem for volume in self.volumes for problem in volume.problems]
            raise Refusal(error("unknown-rules", f"There is no {what} {quoted(name)}.", hint, place), *broken)
        locked = (
            [tuple(map(int, version.split("."))) for version in self.lock.versions(SECTIONS[is_table], name)]
            if self.lock
            else []
        )
        locked = [numbers for numbers in locked if numbers[: len(wanted)] == wanted]
        newest = max(
            locked or (volume.numbers for volume in named if volume.numbers[: len(wanted)] == wanted), default=()
        )
        if copies := [volume for volume in named if volume.numbers == newest]:
            return copies
        there = listed(sorted({volume.version for volume in named}))
        if locked:
            message = f"The lock holds {name}@{'.'.join(map(str, newest))}, which is no longer there; there is {there}."
            raise refuse("lock", message, f"Put that version back, or {_RELOCK}", place)
        raise refuse("unknown-version", f"There is no version {match[2]} of {name}.", f"There is {there}.", place)

    def _hold_to_lock(self, found: RuleSet | Table, section: str) -> None:
        self.used[section][found.reference] = found.digest
        if self.lock is None:
            return
        digest = self.lock.digests[section].get(found.reference)
        if digest is None:
            cause = (
                "not-locked",
                f"{found.reference} is not in the lock.",
                f"To use it, {_RELOCK}",
                Place(shown(self.lock.path)),
            )
            if self.locked:
                raise refuse(*cause)
            self.problems.append(warning(*cause, reference=found.reference))
        elif digest != found.digest:
            message = f"The meaning of {found.reference} has changed since it was locked."
            raise refuse("lock", message, f"Undo the change; or give it a new version, {_RELOCK}", found.place)

    def load(self, volume: Volume) -> RuleSet | Table:
        if volume not in self._loaded:
            self._loading.append(volume)
            try:
                self._loaded[volume] = self._load(volume)
            except Refusal as refusal:
                self._loaded[volume] = refusal
            finally:
                self._loading.pop()
        if isinstance(found := self._loaded[volume], Refusal):
            raise Refusal(*found.problems)
        return found

    def _load(self, volume: Volume) -> RuleSet | Table:
        root, faults = _conforming(volume, shown(volume.path))
        self.problems += [problem for problem in faults if problem.severity != "error"]
        if volume.is_table:
            return _table(volume, shown(volume.path))
        problems: list[Problem] = []
        uses, tables = {}, {}
        for reference in root.texts("use"):
            with gathering(problems):
                uses[reference] = self._used(reference)
        if problems:
            raise Refusal(*faults, *problems)
        for reference in table_references(root):
            with gathering(problems):
                tables[str(reference)] = self.table(reference)
        return _rule_set(volume, shown(volume.path), tuple(uses.items()), tuple(tables.items()), tuple(problems))

    def _used(self, reference: Text) -> RuleSet:
        if any(volume in self._loading for volume in self._copies(reference, False)):
            chain = " -> ".join([*(volume.id for volume in self._loading), reference])
            raise refuse(
                "cycle",
                f"These rule sets use each other in a cycle: {chain}.",
                "Move what they share to a third.",
                reference.place,
            )
        used = self.rule_set(reference) if len(self._loading) <= limits.USE_DEPTH else None
        if used is None or used.depth >= limits.USE_DEPTH:
            raise limits.past(
                "The depth of use is", f"{limits.USE_DEPTH} levels", "Use the rule sets side by side.", reference.place
            )
        return used


# These three are kept for the life of the process, by the file's content, so that a program can call us in a loop.
@lru_cache(maxsize=256)
def _conforming(volume: Volume, _shown_as: str) -> tuple[Entries, tuple[Problem, ...]]:
    document = volume.document()
    problems = list(document.problems)
    # The bundled files are held to their schemas by our own tests, not by every run.
    if volume.project == bundled.RULES and isinstance(document.root, Entries):
        return document.root, tuple(problems)
    return conforming(document.root, "table" if volume.is_table else "rule-set", problems), tuple(problems)


@lru_cache(maxsize=256)
def _table(volume: Volume, shown_as: str) -> Table:
    root, problems = _conforming(volume, shown_as)
    return load_table(root, list(problems))


@lru_cache(maxsize=256)
def _rule_set(
    volume: Volume,
    shown_as: str,
    uses: tuple[tuple[Text, RuleSet], ...],
    tables: tuple[tuple[str, Table], ...],
    problems: tuple[Problem, ...],
) -> RuleSet:
    root, faults = _conforming(volume, shown_as)
    return load_rule_set(root, volume.path, volume.project, dict(uses), dict(tables), [*faults, *problems])


class Libraries:
    """The library of each project that a run meets. Projects with no rules or lock of their own share one."""

    def __init__(self, folders: Sequence[Path] = (), locked: bool = False, afresh: bool = False) -> None:
        """`afresh` is for writing locks: those that exist are not read, and each project has a library to itself."""
        self._folders, self._locked, self._afresh = folders, locked, afresh
        self._by_root: dict[Path | None, Library] = {}

    @property
    def problems(self) -> list[Problem]:
        return [problem for library in self._by_root.values() for problem in library.problems]

    def of(self, root: Path) -> Library:
        has_lock = not self._afresh and os.path.lexists(root / LOCK_NAME)
        if self._locked and not has_lock:
            raise refuse(
                "no-lock",
                f"--locked needs {shown(root / LOCK_NAME)}, and there is none.",
                "Run 'designcheck lock' and commit the file.",
            )
        key = root if has_lock or self._afresh or (root / "rules").is_dir() else None
        if key not in self._by_root:
            self._by_root[key] = Library(
                self.shelves(root), read_lock(root / LOCK_NAME) if has_lock else None, self._locked
            )
        return self._by_root[key]

    def shelves(self, root: Path) -> list[tuple[Path, Path]]:
        shelves = {bundled.RULES: bundled.RULES}
        for folder in self._folders:
            if not folder.is_dir():
                raise refuse(
                    "no-file",
                    f"There is no folder {shown(folder)} for --rules.",
                    "Name the folder that holds your rule sets.",
                    NOWHERE,
                )
            shelves.setdefault(real(folder), project_root(folder))
        if (root / "rules").is_dir():
            shelves.setdefault(real(root / "rules"), root)
        return list(shelves.items())
