"""What changed between two stored results."""

import math
from collections import defaultdict, deque
from collections.abc import Callable, Iterator, Mapping
from typing import Any, Literal, get_args

from designcheck.diff.input_changes import entry_text, input_change
from designcheck.frozen import frozen_value
from designcheck.results.stored import Stored
from designcheck.units.figures import digits_apart, figure

Topic = Literal["verdicts", "utilisations", "inputs", "rules", "scope"]
_BADNESS = {"skipped": 1, "pass": 1, "warn": 2, "waived": 3, "fail": 4, "error": 5}
# Keys that pair an old case with a new one, the surest first: file and title; file alone; the text, if it moved.
_CASE_KEYS: tuple[Callable[[Stored], object], ...] = (
    lambda case: (case["file"], case["title"]),
    lambda case: case["file"],
    lambda case: case.get("sha256") and (case["sha256"], case.get("document")),
)


@frozen_value
class Change:
    """One difference. `old` is empty for what was added, and `new` for what was removed."""

    topic: Topic
    where: str
    what: str
    old: str
    new: str
    worse: bool = False
    # Of the changes of one topic, the larger come first.
    size: float = 0.0
    # Whether it is of a size that `find` chose.
    is_found: bool = False


def differences(old: Stored, new: Stored) -> list[Change]:
    topics = get_args(Topic)
    return sorted(_compare_runs(old, new), key=lambda each: (topics.index(each.topic), not each.worse, -each.size))


def _compare_runs(old: Stored, new: Stored) -> Iterator[Change]:
    if old["status"] != new["status"]:
        yield Change("verdicts", "", "the whole run", old["status"], new["status"], _is_worse(old, new))
    shared_files = {case["file"] for case in (*old["cases"], *new["cases"]) if case.get("document", 1) > 1}
    for before, after in _paired_cases(list(filter(_existed, old["cases"])), new["cases"]):
        case = after or before or {}
        where = f"{case['file']} ({case['title']})" if case["file"] in shared_files else case["file"]
        if before and after:
            yield from _compare_cases(where, before, after)
        else:
            yield _added_or_removed(where, "case", before, after)
            for part in after["parts"] if after else ():
                yield from _compare_waivers(_part_label(where, part["name"]), None, part)


def _existed(case: Stored) -> bool:
    """Returns False for the entry of a missing path, as cases/ is before the pull request that first adds it."""
    return bool(case.get("sha256") or case["parts"]) or all(each["code"] != "no-file" for each in case["problems"])


def _paired_cases(old: list[Stored], new: list[Stored]) -> list[tuple[Stored | None, Stored | None]]:
    unpaired = dict(enumerate(old))
    earlier: dict[int, Stored] = {}
    for key_of in _CASE_KEYS:
        waiting: dict[object, deque[int]] = defaultdict(deque)
        for number, case in unpaired.items():
            waiting[key_of(case)].append(number)
        for number, case in enumerate(new):
            if number not in earlier and (key := key_of(case)) and waiting[key]:
                earlier[number] = unpaired.pop(waiting[key].popleft())
    kept_or_added = [(earlier.get(number), case) for number, case in enumerate(new)]
    return [*kept_or_added, *((case, None) for case in unpaired.values())]


def _pairs(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    return ((key, old.get(key), new.get(key)) for key in {**old, **new})


def _part_label(case: str, part: str) -> str:
    return case if part == "main" else f"{case} / {part}"


def _is_worse(old: Stored, new: Stored) -> bool:
    # A check that stops applying has disappeared, unless it had no verdict before either.
    disappeared = new["status"] == "skipped" and old["status"] != "error"
    return disappeared or _BADNESS[new["status"]] > _BADNESS[old["status"]]


def _added_or_removed(where: str, what: str, old: Stored | None, new: Stored | None) -> Change:
    worse = new is None or new["status"] in ("fail", "error") or _has_waived(new)
    return Change("scope", where, what, old["status"] if old else "", new["status"] if new else "", worse)


def _has_waived(added: Stored) -> bool:
    """Returns whether a check is waived, or whether a case or a part has a check that is."""
    inner = [*added.get("parts", ()), *added.get("checks", {}).values()]
    return added["status"] == "waived" or any(map(_has_waived, inner))


def _compare_cases(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    if old["file"] != new["file"]:
        yield Change("scope", where, "file", old["file"], new["file"])
    changes: list[Change] = []
    old_parts, new_parts = ({part["name"]: part for part in case["parts"]} for case in (old, new))
    for name, before, after in _pairs(old_parts, new_parts):
        changes += _compare_parts(_part_label(where, name), before, after)
    told = any(change.topic == "verdicts" and change.new.startswith(new["status"]) for change in changes)
    if old["status"] != new["status"] and not told:
        yield Change("verdicts", where, "case", old["status"], new["status"], _is_worse(old, new))
    yield from changes
    for code in sorted(_warnings(new) - _warnings(old)):
        yield Change("scope", where, f"warning {code}", "", "warn")


def _warnings(case: Stored) -> set[str]:
    return {each["code"] for each in case["problems"] if each["severity"] == "warning"}


def _compare_parts(where: str, old: Stored | None, new: Stored | None) -> Iterator[Change]:
    if old is None or new is None:
        yield _added_or_removed(where, "part", old, new)
    else:
        for name, before, after in _pairs(old["checks"], new["checks"]):
            if before and after:
                yield from _compare_checks(where, name, before, after)
            else:
                yield _added_or_removed(where, f"check {name}", before, after)
        # A part whose rules could not be loaded has no inputs, rules or waivers to compare.
        if old["checks"] and new["checks"]:
            yield from _compare_load_cases(where, old, new)
            yield from _compare_inputs(where, old, new)
            yield from _compare_each_load_case(where, old, new)
            yield from _compare_tables(where, old, new)
            yield from _compare_mappings(where, old, new)
            yield from _compare_rules(where, _rules(old), _rules(new))
    yield from _compare_waivers(where, old, new)


def _compare_checks(where: str, name: str, old: Stored, new: Stored) -> Iterator[Change]:
    before, after = old["utilisation"], new["utilisation"]
    digits = 3 if None in (before, after) else digits_apart(before, after, 3)
    texts = ["" if each is None else figure(each, max(digits, digits_apart(each, 1, 3))) for each in (before, after)]
    if old["status"] != new["status"]:
        was, now = (f"{check['status']} {text}".strip() for check, text in zip((old, new), texts, strict=True))
        yield Change("verdicts", where, name, was, now, _is_worse(old, new))
        return
    # One failing load case must not hide that another has joined it.
    counts = [check.get("counts", {}).get(new["status"], 1) for check in (old, new)]
    if _BADNESS[new["status"]] > _BADNESS["pass"] and counts[0] != counts[1]:
        was, now = (f"{new['status']} in {count:,}" for count in counts)
        yield Change("verdicts", where, f"{name}, load cases", was, now, counts[1] > counts[0])
    if before != after and (None in (before, after) or not math.isclose(before, after, rel_tol=1e-9)):
        was, now = (text or "none" for text in texts)
        yield Change("utilisations", where, name, was, now, size=abs((after or 0) - (before or 0)))


def _compare_load_cases(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    before, after = (sum(next(iter(part["checks"].values())).get("counts", {}).values()) for part in (old, new))
    if before != after:
        yield Change("scope", where, "load cases", f"{before:,}", f"{after:,}")
    # A part's inputs are those of its worst load case, so they change with it.
    if old.get("load_case") != new.get("load_case"):
        yield Change("inputs", where, "worst load case", old.get("load_case") or "", new.get("load_case") or "")


def _compare_inputs(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    for name, before, after in _pairs(old["inputs"], new["inputs"]):
        if changed := input_change(name, before, after):
            yield Change("inputs", where, *changed, is_found=name in new.get("found", ()))


def _compare_each_load_case(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    """Yields the changes in the load cases that are written in the case. An older result does not list them."""
    if "load_cases" not in old or "load_cases" not in new:
        return
    told = {(change.what, change.old, change.new) for change in _compare_inputs(where, old, new)}
    old_shared, new_shared = map(_shared_inputs, (old, new))
    for load_case, before, after in _pairs(old["load_cases"], new["load_cases"]):
        if before is None or after is None:
            yield Change("inputs", where, f"load case {load_case}", _load_text(before), _load_text(after))
            continue
        for name, was, now in _pairs(before, after):
            changed = input_change(name, was or old_shared.get(name), now or new_shared.get(name))
            if changed and not (changed in told and old.get("load_case") == load_case == new.get("load_case")):
                yield Change("inputs", where, f"{changed[0]} in load case {load_case}", *changed[1:])


def _shared_inputs(part: Stored) -> Stored:
    differing = {name for entries in part["load_cases"].values() for name in entries}
    return {name: entry for name, entry in part["inputs"].items() if name not in differing}


def _load_text(entries: Stored | None) -> str:
    return "" if entries is None else "; ".join(f"{name} = {entry_text(each)}" for name, each in entries.items()) or "-"


def _compare_tables(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    """Yields the tables of loads that have other contents. Their rows are too many for a result to hold."""
    before, after = ({each["file"]: each["sha256"] for each in part.get("tables", ())} for part in (old, new))
    if len(before) == len(after) == 1:
        before = dict(zip(after, before.values(), strict=True))
    for file, digest in after.items():
        if before.get(file, digest) != digest:
            yield Change("inputs", where, f"contents of {file}", before[file][:8], digest[:8])


def _compare_mappings(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    """Yields the changes in how an export is read, which may touch only rows that do not govern."""
    if old.get("export") and new.get("export"):
        for key, before, after in _pairs(_mapping(old["export"]), _mapping(new["export"])):
            if before != after:
                yield Change("inputs", where, key, before or "", after or "")


def _mapping(export: Stored) -> dict[str, str]:
    """Returns what the case writes under load_cases, by its keys."""
    columns = {f"columns: {name}": column["source"] for name, column in export["columns"].items()}
    filters = {f"{each['key']}: {each['heading']}": ", ".join(each["values"]) for each in export["filters"]}
    lists = {"sheet": export["sheets"], "ignore": export["ignored"], "fill_down": export["filled_down"]}
    others = {key: ", ".join(texts) for key, texts in lists.items()} | {"envelope": export["envelope"] or ""}
    return {f"load_cases: {key}": text for key, text in (columns | filters | others).items()}


def _rules(part: Stored) -> dict[str, dict[str, str]]:
    """Returns the digest of each version of each rule set and table."""
    found: dict[str, dict[str, str]] = defaultdict(dict)
    found[part["rules"]][str(part.get("version"))] = str(part.get("digest"))
    for each in part.get("depends_on", ()):
        found[f"table {each['id']}" if each["kind"] == "table" else each["id"]][each["version"]] = each["digest"]
    return dict(found)


def _compare_rules(where: str, old: Stored, new: Stored) -> Iterator[Change]:
    for name, before, after in _pairs(old, new):
        before, after = before or {}, after or {}
        if set(before) != set(after):
            yield Change("rules", where, name, ", ".join(before), ", ".join(after))
        for version in before:
            if after.get(version, before[version]) != before[version]:
                was, now = (f"{version} ({digests[version][7:15]})" for digests in (before, after))
                yield Change("rules", where, name, was, f"{now}, CHANGED under the same version", size=1)


def _compare_waivers(where: str, old: Stored | None, new: Stored | None) -> Iterator[Change]:
    if new and new["checks"]:
        for name, before, after in _pairs(_waivers(old or {}), _waivers(new)):
            if before != after:
                yield Change("scope", where, f"waiver of {name}", before or "", after or "")


def _waivers(part: Stored) -> dict[str, str]:
    texts = {}
    for waiver in part.get("waivers", ()):
        limit = f"up to {figure(waiver['up_to'], 12)}" if waiver.get("up_to") else "with no limit"
        texts[waiver["check"]] = f"{waiver['reason']} ({waiver['approved_by']}, until {waiver['expires']}, {limit})"
    return texts
