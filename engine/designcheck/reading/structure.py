"""Holds a document to its JSON Schema, and says what is wrong in the user's terms."""

import json
import re
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import TYPE_CHECKING, Any

from designcheck.bundled import SCHEMAS
from designcheck.problems import Place, Problem, did_you_mean, error, listed, nearest, quoted, refuse
from designcheck.reading.nodes import Entries, Node, place_of
from designcheck.reading.syntax import SPOILT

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

    def inlined(node: Any) -> Any:
        # Following a $ref costs more than the test that it leads to.
        if isinstance(node, dict):
            target = schema(kind)["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else None
            return (
                inlined(target) if target else {k: inlined(v) for k, v in node.items() if k not in ("$defs", "$schema")}
            )
        return [inlined(item) for item in node] if isinstance(node, list) else node

    return Draft202012Validator(inlined(schema(kind)))


def require_known_format(found: object, what: str, place: Place) -> None:
    if str(found) != str(FORMAT):
        newer = re.fullmatch(r"[0-9]{1,9}", str(found)) and int(str(found)) > FORMAT
        message = f"This {what} has format {quoted(found)}; this designcheck reads format {FORMAT}."
        hint = "It comes from a newer designcheck: upgrade to read it." if newer else f"The format should be {FORMAT}."
        raise refuse("format", message, hint, place)


def conforming(root: Node, kind: str, problems: list[Problem]) -> Entries:
    """The document's top map. Its faults go into `problems`, and the rest of it can still be read."""
    what = kind.replace("-", " ")
    if not isinstance(root, Entries):
        hint = "Write it as names with values, each name followed by a colon and a space."
        raise refuse("structure", f"This is not a {what}.", hint, root.place)
    if "format" in root:
        require_known_format(root["format"], what, root["format"].place)
    for failure in islice(validator(kind).iter_errors(root), _MOST_REPORTED):
        problems.extend(_explained(failure, root, what))
    return root


def _explained(failure: "ValidationError", root: Entries, what: str) -> Iterator[Problem]:
    found: Any = failure.instance
    wanted: Any = failure.validator_value
    rules: Any = failure.schema
    path = list(failure.absolute_path)
    subject = next((step for step in reversed(path) if isinstance(step, str)), f"The {what}")
    place = place_of(found, root.place)
    if found == SPOILT:
        return
    match failure.validator:
        case "additionalProperties":
            for key in found:
                if key not in rules["properties"]:
                    hint = did_you_mean(
                        key,
                        rules["properties"],
                        f"Check its indent. Here can stand {listed(rules['properties'], 'or', 30)}.",
                    )
                    yield error("unknown-key", f"{quoted(key)} means nothing here.", hint, place_of(key, place))
        case "required":
            meant = {nearest(key, rules["properties"]) for key in found if key not in rules["properties"]}
            for key in wanted:
                if key not in found and key not in meant:
                    about = rules["properties"][key].get("description", "")
                    yield error("missing-key", f"{subject} has no {key}.", f"Add {key}. {about}".strip(), place)
        case "type":
            kinds = [wanted] if isinstance(wanted, str) else wanted
            if not (found == "" and "null" in kinds):
                shapes = listed((_SHAPES[kind] for kind in kinds if kind in _SHAPES), "or")
                hint = (
                    "Check the indent and the space after each colon; put quotes round text with a colon or a bracket."
                )
                yield error("structure", f"{subject} takes {shapes}.", hint, place)
        case "enum":
            words = [word for word in wanted if isinstance(word, str)]
            yield error("structure", f"{subject} cannot be {quoted(found)}.", did_you_mean(str(found), words), place)
        case "minLength" | "minItems" | "minProperties":
            yield error(
                "structure", f"{subject} is empty.", f"Fill it in. {rules.get('description', '')}".strip(), place
            )
        case _:
            yield error("structure", f"{subject} cannot be {quoted(found)}.", rules.get("description", ""), place)
