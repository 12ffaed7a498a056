"""Dimensions and factors, from pint. It sees only our own names, never what a user typed."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import TypeAlias

import pint
from pint.util import UnitsContainer

Dimension: TypeAlias = UnitsContainer
Terms: TypeAlias = tuple[tuple[str, int], ...]

_DEFINITIONS = [
    line
    for line in Path(__file__).with_name("definitions.txt").read_text(encoding="utf-8").splitlines()
    if line and not line.startswith("#")
]
UNIT_NAMES = tuple(line.partition(" = ")[0] for line in _DEFINITIONS)
_REGISTRY: pint.UnitRegistry = pint.UnitRegistry(None)  # type: ignore[type-arg]
_REGISTRY.load_definitions(_DEFINITIONS)

NUMBER = UnitsContainer()
FORCE, LENGTH, TIME, ANGLE, TEMPERATURE = (
    UnitsContainer({f"[{name}]": 1}) for name in ("force", "length", "time", "angle", "temperature")
)
MASS = FORCE * TIME**2 / LENGTH
_BASE_UNITS = {"[force]": "N", "[length]": "mm", "[time]": "s", "[angle]": "rad", "[temperature]": "K"}
_NAMED = {
    NUMBER: "a pure number",
    FORCE: "a force",
    LENGTH: "a length",
    TIME: "a time",
    ANGLE: "an angle",
    TEMPERATURE: "a temperature",
    MASS: "a mass",
    LENGTH**2: "an area (length^2)",
    LENGTH**3: "a volume or section modulus (length^3)",
    LENGTH**4: "a second moment of area (length^4)",
    FORCE * LENGTH: "a torque or moment",
    FORCE / LENGTH: "a force per length",
    FORCE / LENGTH**2: "a stress or pressure",
    FORCE * LENGTH / TIME: "a power",
    LENGTH / TIME: "a speed",
    LENGTH / TIME**2: "an acceleration",
    ANGLE / TIME: "a speed of rotation",
    TIME**-1: "a frequency",
}


@cache
def measure(terms: Terms) -> tuple[float, Dimension]:
    """The factor to base units, and the dimension, of a product of named units."""
    factor, dimension = 1.0, NUMBER
    for name, power in terms:
        unit = UnitsContainer({name: 1})
        factor *= float(_REGISTRY.get_root_units(unit)[0]) ** power  # type: ignore[arg-type]
        dimension *= _REGISTRY.get_dimensionality(unit) ** power
    return factor, dimension


def raised(dimension: Dimension, power: float) -> Dimension:
    return settled(dimension**power)


def settled(dimension: Dimension) -> Dimension:
    """Without the dust of fractional powers, so that three cube roots of a volume make a volume again."""
    powers = {name: float(power) for name, power in dimension.items()}  # type: ignore[arg-type]
    snapped = {
        name: round(power) if abs(power - round(power)) < 1e-9 else round(power, 12) for name, power in powers.items()
    }
    return UnitsContainer({name: power for name, power in snapped.items() if power})


def base_terms(dimension: Dimension) -> list[tuple[str, float]]:
    return [(unit, float(dimension[name])) for name, unit in _BASE_UNITS.items() if name in dimension]  # type: ignore[arg-type]


def spelled(terms: Iterable[tuple[str, float]]) -> str:
    """A product of units in ASCII: `N*m`, `N/mm^2`, `1/min`."""
    above: list[str] = []
    below: list[str] = []
    for name, power in terms:
        (above if power > 0 else below).append(name if abs(power) == 1 else f"{name}^{abs(power):g}")
    return "/".join(["*".join(above) or ("1" if below else ""), *below])


def described(dimension: Dimension) -> str:
    """`a force`, for messages."""
    if dimension in _NAMED:
        return _NAMED[dimension]
    return f"a quantity in {spelled(base_terms(dimension))}"
