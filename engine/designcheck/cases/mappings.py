"""A case that a program gives as a mapping, turned into what a file would have given."""

import hashlib
import numbers
import os
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import pint

from designcheck.problems import Place, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.documents import Document
from designcheck.reading.nodes import Entries, Items, Node, text_at
from designcheck.reading.text import plain_spaces
from designcheck.units.dimensions import Dimension, measure
from designcheck.units.quantities import Measured

MAPPING = Place("<mapping>")
_ROOT_UNITS = {"gram": "g", "meter": "m", "second": "s", "radian": "rad", "kelvin": "K"}


def in_base_units(quantity: Any) -> tuple[Any, Dimension]:
    """The magnitude of anyone's pint quantity in our base units, and its dimension."""
    root = quantity.to_root_units()
    terms = tuple((_ROOT_UNITS.get(name, ""), power) for name, power in root.unit_items())
    if not all(name for name, _ in terms):
        raise refuse(
            "dimension", f"{quoted(quantity.units)} is not a unit of mechanical design.", "Convert it first.", MAPPING
        )
    factor, dimension = measure(terms)
    return root.magnitude * factor, dimension


def is_quantity(value: object) -> bool:
    return isinstance(value, pint.facets.plain.PlainQuantity)


def document_from(mapping: Mapping[str, object]) -> Document:
    root = _Converter(mapping.get("decimal") == "comma").node(mapping, 0)
    return Document(root, (), hashlib.sha256(repr(root).encode(errors="replace")).hexdigest())


@dataclass
class _Converter:
    decimal_comma: bool
    count: int = 0

    def node(self, value: Any, depth: int) -> Node:
        self.count += 1
        if depth > limits.NESTING or self.count > limits.NODES:
            raise limits.past(
                "The mapping is",
                f"{limits.NESTING} levels or {limits.NODES:,} nodes",
                "For many rows, use evaluate.",
                MAPPING,
            )
        node: Node
        if isinstance(value, Mapping):
            node = Entries({text_at(str(key), MAPPING): self.node(item, depth + 1) for key, item in value.items()})
        elif isinstance(value, list | tuple) or np.ndim(getattr(value, "magnitude", value)) > 0:
            node = Items(self.node(item, depth + 1) for item in value)
        elif is_quantity(value):
            node = self._measured(value)
        else:
            node = text_at(self._text(value), MAPPING)
        node.place = MAPPING
        return node

    def _measured(self, quantity: Any) -> Node:
        base, dimension = in_base_units(quantity)
        if not np.isfinite(base) or np.iscomplexobj(base):
            return text_at(str(quantity), MAPPING)
        node = Measured(str(quantity))
        node.base, node.dimension = float(f"{base:.15g}"), dimension
        return node

    def _text(self, value: object) -> str:
        if isinstance(value, bool | np.bool_):
            return str(value).lower()
        if isinstance(value, numbers.Real):
            text = f"{float(value):.15g}" if abs(value) < 1e300 else "inf"  # type: ignore[operator]
            # A program's 7.125 is not 7125, whatever the case says of decimal marks.
            return f"{text}0" if self.decimal_comma and len(text.partition(".")[2]) == 3 and "e" not in text else text
        if isinstance(value, str | date | os.PathLike):
            return plain_spaces(str(value))
        return "" if value is None else str(value)
