"""A number with its unit, read for a place that wants a certain dimension."""

import re
from functools import lru_cache

from designcheck.problems import Problem, Refusal, note, quoted, refuse
from designcheck.reading import limits
from designcheck.reading.nodes import Text
from designcheck.units.dimensions import ANGLE, LENGTH, MASS, NUMBER, TEMPERATURE, TIME, Dimension, described
from designcheck.units.numbers import DecimalMark, split_number
from designcheck.units.spellings import (
    DEGREE,
    PURE,
    Unit,
    as_force,
    exact_readings,
    folded_readings,
    natural_unit,
    read_unit,
    two_readings,
    unknown_unit,
)

_MINUTES = re.compile(r"[°º˚]\s*(\d{1,2}(?:[.,]\d+)?)\s*['′](?:\s*(\d{1,2}(?:[.,]\d+)?)\s*(?:''|′′|[\"″”]))?", re.ASCII)
_TONS = re.compile(r"\b(?:tons?|ton[ay])\b", re.IGNORECASE)


class Measured(Text):
    """A quantity that a program gave, so that there is nothing to read. Its text is for messages."""

    base: float
    dimension: Dimension


def read_quantity(
    text: str, wanted: Unit, decimal: DecimalMark, notes: list[Problem], implied: Unit | None = None
) -> float:
    """The quantity in base units. `implied` is the unit of a bare number, where a header or a list gives one."""
    if isinstance(text, Measured):
        if text.dimension != wanted.dimension:
            raise _wrong_dimension(text, text.dimension, wanted)
        return text.base
    number, rest = _split(text, decimal)
    if rest:
        unit = fitting_unit(rest, wanted, notes, text)
    elif implied or wanted.dimension == NUMBER:
        if not implied and wanted.factor != 1 and number != 0:
            message = f"{quoted(text)} could be {number:g} {wanted.text} or {wanted.from_base(number):g} {wanted.text}."
            raise refuse("no-unit", message, "Write the unit after the number.")
        unit = implied or PURE
    elif number == 0 and not wanted.offset:
        unit = wanted
    else:
        hint = f"Write its unit after it: {text} {wanted.text}, if that is what you mean."
        raise refuse("no-unit", f"{quoted(text)} has no unit, and {described(wanted.dimension)} is needed.", hint)
    return _finite(unit.to_base(number), text)


def read_any_quantity(text: str, decimal: DecimalMark, notes: list[Problem]) -> tuple[float, Unit]:
    """A quantity of whatever dimension it has, in base units, and its unit."""
    if isinstance(text, Measured):
        return text.base, natural_unit(text.dimension)
    number, rest = _split(text, decimal)
    _refuse_doubtful(rest)
    likely = [] if exact_readings(rest) else folded_readings(rest)
    unit = fitting_unit(rest, likely[0], notes) if len(likely) == 1 else read_unit(rest)
    return _finite(unit.to_base(number), text), unit


def _finite(base: float, text: str) -> float:
    if abs(base) > 1e300:
        raise refuse("not-a-number", f"{quoted(text)} is too large to calculate with.", "Check its exponent.")
    return base


def _split(text: str, decimal: DecimalMark) -> tuple[float, str]:
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise limits.past(
            "The quantity's length is", f"{limits.QUANTITY_CHARACTERS} characters", "Write one number and its unit."
        )
    number, rest = split_number(text, decimal)
    if angle := _MINUTES.fullmatch(rest):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups())
        if max(minutes, seconds) >= 60 or not number.is_integer():
            raise refuse(
                "not-a-number", f"{quoted(text)} is not an angle.", "Write whole degrees, then minutes below 60."
            )
        size = abs(number) + minutes / 60 + seconds / 3600
        return -size if str(number).startswith("-") else size, DEGREE.text
    if re.match(r"[-+*/^×·x±:(]*\s*[\d.,]", rest) and not re.match(r"\(?1\s*/\s*[^\d\s]", rest):
        hint = "Write one number and its unit. To calculate, start with =, as in: = 2 * 3.5 kN."
        raise refuse("not-a-number", f"{quoted(text)} is not a single number.", hint)
    return number, rest


def fitting_unit(text: str, wanted: Unit, notes: list[Problem], whole: str = "") -> Unit:
    """The one unit of the wanted dimension that the text can mean. `whole` is the quantity that it ends."""
    try:
        unit, recased = _fitting(text, wanted)
    except _Misfit as misfit:
        raise _wrong_dimension(whole or text, misfit.dimension, wanted, text) from None
    if recased:
        hint = "Write it so to be rid of this note."
        notes.append(note("unit-case", f"{quoted(text)} was read as {unit.text}.", hint, typed=text, unit=unit.text))
    return unit


class _Misfit(Exception):
    def __init__(self, dimension: Dimension) -> None:
        self.dimension = dimension


@lru_cache(maxsize=1024)
def _fitting(text: str, wanted: Unit) -> tuple[Unit, bool]:
    _refuse_doubtful(text)
    if text in ("'", "′") and wanted.dimension in (LENGTH, ANGLE):
        return read_unit("ft" if wanted.dimension == LENGTH else "arcmin"), False
    exact = exact_readings(text)
    # A rate a minute counts revolutions; a rate a second may count radians, so it is not read for a rotation.
    if len(exact) == 1 and (exact[0].text, wanted.dimension) == ("1/min", ANGLE / TIME):
        return read_unit("rpm"), False
    if len(exact) == 1 and exact[0].text in ("rpm", "turn/min") and wanted.text == "1/min":
        return wanted, False
    fitting = [unit for unit in exact if unit.dimension == wanted.dimension]
    # kg is not kG typed carelessly: it is a mass.
    recased = not fitting and not (exact and as_force(text) and text != "KM")
    if recased:
        fitting = [unit for unit in folded_readings(text) if unit.dimension == wanted.dimension]
    if len(fitting) > 1:
        raise two_readings(text, fitting)
    if fitting:
        return _temperature(text, fitting[0], wanted) if wanted.dimension == TEMPERATURE else fitting[0], recased
    if others := exact or folded_readings(text):
        raise _Misfit(others[0].dimension)
    raise unknown_unit(text, [])


def _refuse_doubtful(text: str) -> None:
    if _TONS.search(text):
        message = f"{quoted(text)} could be a metric, a short or a long ton, and a mass or a force."
        raise refuse(
            "ambiguous-unit", message, "Write tf for a metric ton-force (9.807 kN), t for its mass, or use kN or kip."
        )
    if text.strip("[]() ") == "mPa":
        raise refuse(
            "ambiguous-unit", "'mPa' is a thousandth of a pascal, but could be a slip for MPa.", "Write MPa, or Pa."
        )


def _temperature(text: str, unit: Unit, wanted: Unit) -> Unit:
    if unit.offset and wanted.text.startswith("delta"):
        return read_unit(f"delta_{unit.text}")
    if unit.offset and not wanted.offset:
        message = f"In {text} this could be a temperature or a difference of two."
        raise refuse("ambiguous-unit", message, "Write it in K: 20 degC is 293.15 K, and a rise of 20 degC is 20 K.")
    if wanted.offset and unit.text.startswith("delta"):
        raise refuse(
            "dimension", f"{text} is a difference, and a temperature is needed.", f"Write it in {wanted.text}."
        )
    return unit


def _wrong_dimension(whole: str, found: Dimension, wanted: Unit, unit_text: str = "") -> Refusal:
    message = f"{described(wanted.dimension)} is needed, but {quoted(whole)} is {described(found)}."
    force = as_force(unit_text) if unit_text else None
    if force and force.dimension == wanted.dimension:
        if found != MASS:
            message = f"{described(wanted.dimension)} is needed, but {quoted(whole)} has a mass in place of a force."
        hint = f"Did you mean {whole.strip().removesuffix(unit_text)}{force.text}?"
    elif found == TIME**-1 and wanted.dimension == ANGLE / TIME:
        hint = "It could count revolutions or radians: write rpm, rev/s or rad/s."
    else:
        hint = f"Give it in a unit such as {wanted.text}." if wanted.dimension != NUMBER else "Write it without a unit."
    return refuse("dimension", message, hint)
