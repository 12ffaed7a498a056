"""Holds a document to its JSON Schema, and says what is wrong in the user's terms."""

import json
import re
from collections.abc import Collection, Iterator
from functools import cache
from itertools import islice, pairwise
from typing import TYPE_CHECKING, Any

from designcheck.bundled import SCHEMAS
from designcheck.phrasing import did_you_mean, listed, nearest, quoted
from designcheck.problems import REPORTED, Place, Problem, error, refuse
from designcheck.reading.acceptor import is_surely_valid
from designcheck.reading.nodes import Entries, Node, Text, place_of

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

FORMAT = 1
_MOST_REPORTED = 200
_SHAPES = {"object": "names with values (name: value)", "array": "a list ([a, b])", "string": "a single value"}


@cache
def schema(kind: str) -> dict[str, Any]:
    found: dict[str, Any] = json.loads((SCHEMAS / f"{kind}.json").read_text(encoding="utf-8"))
    return found


@cache
def validator(kind: str) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator

    return Draft202012Validator(inlined_schema(kind))


@cache
def inlined_schema(kind: str) -> dict[str, Any]:
    """Returns the schema with each $ref written out, since following one costs more than the test it leads to."""

    def inlined(node: Any) -> Any:
        if isinstance(node, dict):
            target = schema(kind)["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else None
            return (
                inlined(target) if target else {k: inlined(v) for k, v in node.items() if k not in ("$defs", "$schema")}
            )
        return [inlined(item) for item in node] if isinstance(node, list) else node

    found: dict[str, Any] = inlined(schema(kind))
    return found


def require_known_format(found: object, what: str, place: Place) -> None:
    if str(found) != str(FORMAT):
        newer = re.fullmatch(r"[0-9]{1,9}", str(found)) and int(str(found)) > FORMAT
        message = f"This {what} has format {quoted(found)}; this designcheck reads format {FORMAT}."
        hint = "It comes from a newer designcheck: upgrade to read it." if newer else f"The format should be {FORMAT}."
        raise refuse("format", message, hint, place)


def conforming(root: Node, kind: str, problems: list[Problem]) -> Entries:
    """Returns the document's top map. Its faults go into `problems`, and the rest of it can still be read."""
    what = kind.replace("-", " ")
    if not isinstance(root, Entries):
        hint = "Write it as names with values, each name followed by a colon and a space."
        raise refuse("structure", f"This is not a {what}.", hint, root.place)
    if "format" in root:
        require_known_format(root["format"], what, root["format"].place)
    if is_surely_valid(root, inlined_schema(kind)):
        return root
    # The limit counts problems, not jsonschema's failures, so that harmless failures cannot hide a fault.
    faults = (fault for failure in validator(kind).iter_errors(root) for fault in _problems_of(failure, root, what))
    problems += islice(faults, _MOST_REPORTED)
    return root


def _problems_of(failure: "ValidationError", root: Entries, what: str) -> Iterator[Problem]:
    found: Any = failure.instance
    wanted: Any = failure.validator_value
    rules: Any = failure.schema
    path = list(failure.absolute_path)
    subject = next((step for step in reversed(path) if isinstance(step, str)), f"The {what}")
    place = place_of(found, root.place)
    if found == REPORTED:
        return
    match failure.validator:
        case "additionalProperties":
            yield from _unknown_keys(found, rules["properties"], found is root)
        case "required":
            strange = islice((key for key in found if key not in rules["properties"]), _MOST_REPORTED)
            meant = {nearest(key, rules["properties"]) for key in strange}
            for key in wanted:
                if key not in found and key not in meant:
                    about = rules["properties"][key].get("description", "")
                    yield error("missing-key", f"{subject} has no {key}.", f"Add {key}. {about}".strip(), place)
        case "type":
            kinds = [wanted] if isinstance(wanted, str) else wanted
            if not (found == "" and "null" in kinds):
                yield _wrong_shape(subject, found, kinds, place)
        case "enum":
            words = [word for word in wanted if isinstance(word, str)]
            yield error("structure", f"{subject} cannot be {quoted(found)}.", did_you_mean(str(found), words), place)
        case "minLength" | "minItems" | "minProperties":
            yield error(
                "structure", f"{subject} is empty.", f"Fill it in. {rules.get('description', '')}".strip(), place
            )
        case _:
            yield error("structure", f"{subject} cannot be {quoted(found)}.", rules.get("description", ""), place)


def _unknown_keys(found: Entries, known: Collection[str], at_top: bool) -> Iterator[Problem]:
    next_start = dict(pairwise(sorted(_start(place_of(key)) for key in found)))
    for key, node in found.items():
        if key in known:
            continue
        meant, place = nearest(key, known), place_of(key, found.place)
        # An entry that only holds an anchor is read wherever its alias stands.
        is_holder = at_top and _only_defines_anchors(node, place) and _is_read_from(node, next_start.get(_start(place)))
        if is_holder and not nearest(key, known, 0.8):
            continue
        hint = f"Did you mean {meant}?" if meant else f"Check its indent. Here can stand {listed(known, 'or', 30)}."
        if re.match(r"\w+:\S", key):
            hint = "Put a space after the colon."
        elif node == "" and not meant and place.line == found.place.line and place != found.place:
            hint = "If it goes on from the text before the comma, put that whole text in quotes."
        yield error("unknown-key", f"{quoted(key)} means nothing here.", hint, place, key=str(key))


def _only_defines_anchors(node: Node, named_at: Place) -> bool:
    """Returns whether the node only defines anchors that are used further on, and is not itself an alias."""
    if (node.place.line or 0) < (named_at.line or 0):
        return False
    inner = list(node.values()) if isinstance(node, Entries) else []
    return bool(node.reused_at) or (bool(inner) and all(_only_defines_anchors(each, named_at) for each in inner))


def _is_read_from(holder: Node, start: tuple[int, int] | None) -> bool:
    """Returns whether an alias at this line and column, or later, takes something from the holder."""
    pending = [holder]
    while start and pending:
        node = pending.pop()
        if node.reused_at and _start(node.reused_at) >= start:
            return True
        pending += node.values() if isinstance(node, Entries) else ()
    return False


def _start(place: Place) -> tuple[int, int]:
    return place.line or 0, place.column or 0


def _wrong_shape(subject: str, found: Node, kinds: list[str], place: Place) -> Problem:
    shapes = listed((_SHAPES[kind] for kind in kinds if kind in _SHAPES), "or")
    if found == "":
        hint = "Fill it in, with the lines that belong to it indented by two spaces; or remove it."
        return error("structure", f"{subject} is empty.", hint, place)
    if isinstance(found, Text):
        here, hint = f"the text {quoted(found)}", "Write each name with a colon and a space after it."
        if "object" not in kinds:
            hint = "Put it in square brackets."
    elif "object" in kinds:
        here, hint = "a list", "Remove the dashes or the square brackets, and write name: value on each line."
    elif "array" in kinds:
        here, hint = _SHAPES["object"], "Start each item with a dash and a space."
    else:
        here = _SHAPES["object"] if isinstance(found, Entries) else "a list"
        hint = "Check the indent of the lines below it. Put quotes round text that has a colon or a bracket."
    return error("structure", f"{subject} takes {shapes}, but has {here}.", hint, place)
