"""What changed between two stored results."""

import json
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from designcheck.checking.entries import Entry
from designcheck.problems import Place, Refusal, refuse
from designcheck.reading.files import opened, shown
from designcheck.reading.structure import require_known_format, validator
from designcheck.reading.text import encoding_of
from designcheck.rulesets.tables import folded
from designcheck.units.figures import digits_apart, figure
from designcheck.units.spellings import read_unit

Topic = Literal["verdicts", "utilisations", "inputs", "rules", "scope"]
TOPICS: tuple[Topic, ...] = ("verdicts", "utilisations", "inputs", "rules", "scope")
_BADNESS = {"skipped": 1, "pass": 1, "warn": 2, "waived": 3, "fail": 4, "error": 5}
Stored = Mapping[str, Any]


@dataclass(frozen=True)
class Change:
    topic: Topic
    where: str
    what: str
    old: str
    new: str
    worse: bool = False
    size: float = 0.0


def read_result(path: Path, whole: bool = True) -> Stored:
    """A stored result. Unless `whole`, only its outline is held to the schema, which is far quicker."""
    place, hint = Place(shown(path), 1), "Write it again with: designcheck check ... -o result.json"
    with opened(path) as stream:
        content = stream.read()
    try:
        stored = json.loads(content.decode(encoding_of(content, shown(path), [])), parse_constant=int)
    except (ValueError, RecursionError) as failure:
        raise refuse(
            "result", "This result is damaged, or is not JSON.", hint, Place(place.file, getattr(failure, "lineno", 1))
        ) from None
    if not isinstance(stored, dict) or "format" not in stored:
        raise refuse("result", "This is not a result of designcheck.", hint, place)
    require_known_format(stored["format"], "result", place)
    outline = stored if whole or not isinstance(stored.get("cases"), list) else {**stored, "cases": stored["cases"][:1]}
    if flaw := next(validator("result").iter_errors(outline), None):
        where = "/".join(map(str, flaw.absolute_path)) or "the top"
        raise refuse("result", f"This result is damaged at {where}: {flaw.message[:120]}.", hint, place)
    return stored


def differences(old: Stored, new: Stored) -> list[Change]:
    changes = list(_of_runs(old, new))
    return sorted(changes, key=lambda change: (TOPICS.index(change.topic), not change.worse, -change.size))


def _keyed(cases: list[Stored]) -> dict[str, Stored]:
    """By file; the cases of a file that has several, by title too."""
    files, seen = Counter(case["file"] for case in cases), Counter[str]()
    keyed = {}
    for case in cases:
        key = case["file"] if files[case["file"]] == 1 else f"{case['file']} ({case['title']})"
        seen[key] += 1
        keyed[key if seen[key] == 1 else f"{key} {seen[key]}"] = case
    return keyed


def _pairs(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    return ((key, old.get(key), new.get(key)) for key in {**old, **new})


def _verdict(where: str, what: str, old: str, new: str) -> Change:
    # A check that stops applying has, for the reader, disappeared.
    return Change("verdicts", where, what, old, new, _BADNESS[new] > _BADNESS[old] or new == "skipped")


def _came_or_went(where: str, what: str, old: Stored | None, new: Stored | None) -> Change:
    if new is None:
        return Change("scope", where, what, old["status"] if old else "", "removed", True)
    return Change("scope", where, what, "", f"added: {new['status']}", new["status"] in ("fail", "error", "waived"))


def _of_runs(old: Stored, new: Stored) -> Iterator[Change]:
    if old["status"] != new["status"]:
        yield _verdict("", "the whole run", old["status"], new["status"])
    for where, before, after in _pairs(_keyed(old["cases"]), _keyed(new["cases"])):
        if before is None or after is None:
            yield _came_or_went(where, "case", before, after)
            continue
        inner = [
            change
            for name, one, other in _pairs(
                *({part["name"]: part for part in case["parts"]} for case in (before, after))
            )
            for change in _of_parts(where if name == "main" else f"{where} / {name}", one, other)
        ]
        told = any(change.topic == "verdicts" and change.new.startswith(after["status"]) for change in inner)
        if before["status"] != after["status"] and not told:
            yield _verdict(where, "case", before["status"], after["status"])
        yield from inner


def _of_parts(where: str, old: Stored | None, new: Stored | None) -> Iterator[Change]:
    if old is None or new is None:
        yield _came_or_went(where, "part", old, new)
        return
    for name, before, after in _pairs(old["checks"], new["checks"]):
        if before is None or after is None:
            yield _came_or_went(where, f"check {name}", before, after)
        else:
            yield from _of_checks(where, name, before, after)
    for name, before, after in _pairs(old["inputs"], new["inputs"]):
        if before is None or after is None or not _same(before, after):
            both = [each["value"] for each in (before, after) if each and type(each["value"]) in (int, float)]
            digits = digits_apart(*both) if len(both) == 2 else 4
            yield Change("inputs", where, name, _text(before, digits), _text(after, digits))
    for name, before, after in _pairs(_rules(old), _rules(new)):
        if before != after:
            texts = [f"{each[0]} ({str(each[1])[7:15]})" if each else "" for each in (before, after)]
            same_version = before and after and before[0] == after[0]
            yield Change(
                "rules",
                where,
                name,
                texts[0],
                texts[1] + " CHANGED under the same version" * bool(same_version) or "removed",
            )
    for name, before, after in _pairs(
        *({waiver["check"]: _waiver(waiver) for waiver in part.get("waivers", [])} for part in (old, new))
    ):
        if before != after:
            yield Change(
                "scope",
                where,
                f"waiver of {name}",
                before or "",
                "removed" if after is None else after if before else f"added: {after}",
            )


def _of_checks(where: str, name: str, old: Stored, new: Stored) -> Iterator[Change]:
    before, after = old["utilisation"], new["utilisation"]
    digits = digits_apart(before, after, 3) if before is not None and after is not None else 3
    shown_before, shown_after = ("" if each is None else figure(each, digits) for each in (before, after))
    if old["status"] != new["status"]:
        change = _verdict(where, name, old["status"], new["status"])
        yield Change(
            "verdicts",
            where,
            name,
            f"{change.old} {shown_before}".strip(),
            f"{change.new} {shown_after}".strip(),
            change.worse,
        )
    elif (before is None) != (after is None) or (before is not None and not math.isclose(before, after, rel_tol=1e-9)):
        yield Change("utilisations", where, name, shown_before, shown_after, size=abs((after or 0) - (before or 0)))


def _rules(part: Stored) -> dict[str, tuple[object, object]]:
    used = {each["id"]: (each["version"], each["digest"]) for each in part.get("depends_on", [])}
    return {part["rules"]: (part.get("version"), part.get("digest")), **used} if part.get("digest") else {}


def _waiver(waiver: Stored) -> str:
    limit = f", up to {waiver['up_to']:g}" if waiver.get("up_to") else ""
    return f"{waiver['reason']} ({waiver['approved_by']}, until {waiver['expires']}{limit})"


def _text(stored: Stored | None, digits: int) -> str:
    if stored is None:
        return ""
    return Entry(tuple(stored["value"]) if isinstance(stored["value"], list) else stored["value"], stored["unit"]).text(
        digits
    )


def _same(old: Stored, new: Stored) -> bool:
    """The same quantity in another unit is no change."""
    if isinstance(old["value"], str) or isinstance(new["value"], str):
        return folded(str(old["value"])) == folded(str(new["value"]))
    try:
        units = [read_unit(each["unit"]) for each in (old, new)]
    except Refusal:
        return bool((old["value"], old["unit"]) == (new["value"], new["unit"]))
    before, after = (
        [unit.to_base(n) for n in (each["value"] if isinstance(each["value"], list) else [each["value"]])]
        for unit, each in zip(units, (old, new), strict=True)
    )
    return (
        units[0].dimension == units[1].dimension
        and len(before) == len(after)
        and all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(before, after, strict=True))
    )
