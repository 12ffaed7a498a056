"""Units as drawings and handbooks spell them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, product

from designcheck.problems import Refusal, did_you_mean, quoted, refuse
from designcheck.units.dimensions import (
    FORCE,
    LENGTH,
    NUMBER,
    TEMPERATURE,
    UNIT_NAMES,
    Dimension,
    Terms,
    base_terms,
    measure,
    spelled,
)

_ALSO_SPELLED = {
    "um": "µm μm micron microns",
    "in": 'inch inches cal cale cali "',
    "ft": "foot feet",
    "l": "L",
    "N": "newton newtons",
    "kgf": "kG kp kGf",
    "tf": "Mp",
    "t": "tonne tonnes",
    "lb": "lbs lbm",
    "kip": "kips klbf",
    "Mpsi": "Msi",
    "metric_horsepower": "KM PS",
    "s": "sec",
    "h": "hr godz",
    "deg": "° degree degrees st stopni",
    "arcmin": "′",
    "rad": "radian radians",
    "turn": "rev obr revolution",
    "percent": "%",
    "permille": "‰",
    "delta_degC": "degC °C ℃ Δ°C",
    "delta_degF": "degF °F ℉ Δ°F",
}
_NAMES = {name: name for name in UNIT_NAMES} | {
    spelling: name for name, spellings in _ALSO_SPELLED.items() for spelling in spellings.split()
}
_SHORT = {"percent": "%"}
# Units that are written together without a sign: Nm, kGcm, ftlbf, Pas, W/mK.
_FORCES = ("N", "mN", "daN", "kN", "MN", "kG", "kp", "kgf", "tf", "lbf", "ozf", "kip", "kg", "t", "lb", "lbs")
_JOINED = {
    **{force + length: (force, length) for force in _FORCES for length in ("mm", "cm", "m", "in", "ft")},
    **{length + force: (length, force) for force in ("lbf", "ozf", "kip", "lb", "lbs") for length in ("in", "ft")},
    **{
        first + second: (first, second)
        for first, second in (("Pa", "s"), ("mPa", "s"), ("N", "s"), ("m", "K"), ("kg", "K"), ("kW", "h"))
    },
}
del _JOINED["tin"], _JOINED["tft"]
_WORDS: dict[str, tuple[str, ...]] = {
    **{word: (_NAMES[first], _NAMES[second]) for word, (first, second) in _JOINED.items()},
    **{word: (name,) for word, name in _NAMES.items()},
}
_FOLDED: dict[str, list[tuple[str, ...]]] = {}
for _word, _meaning in _WORDS.items():
    # Nobody who types "mpa" means a millipascal.
    if "mPa" not in _meaning and _meaning not in _FOLDED.setdefault(_word.lower(), []):
        _FOLDED[_word.lower()].append(_meaning)
# A scale's unit, and where its zero lies in kelvins.
_SCALES = {
    **dict.fromkeys(("degC", "°C", "℃"), ("degC", "delta_degC", 273.15)),
    **dict.fromkeys(("degF", "°F", "℉"), ("degF", "delta_degF", 459.67 / 1.8)),
}
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–·⋅∙•×º˚”“″’[]", '0123456789---*****°°"""\'()')
_TOKEN = re.compile(
    r"\s*(?:(?P<word>(?:Δ?°[CFcf]|[^\W\d]+|[°%‰\"′℃℉]))|(?P<sign>[*/(]|[.-](?=\s*[^\W\d]))|(?P<close>\)))"
    r"(?:(?:\s*(?:\^|\*\*)\s*(?:\((?P<bracketed>-?\d)\)|(?P<raised>-?\d))|(?<![*/(.-])(?P<bare>-?\d))(?!\d))?"
)


@dataclass(frozen=True)
class Unit:
    text: str
    factor: float
    dimension: Dimension
    # Only a temperature scale has one.
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_base(self, number: float) -> float:
        # Fifteen digits drop the dust of the conversion and nothing else.
        return float(f"{(number - self.offset) / self.factor:.15g}") + 0.0


PURE = Unit("", 1.0, NUMBER)
DEGREE = Unit("deg", *measure((("deg", 1),)))


def is_unit(word: str) -> bool:
    return word in _WORDS


def unit_from(terms: Terms) -> Unit:
    return Unit(spelled((_SHORT.get(name, name), power) for name, power in terms), *measure(terms))


def natural_unit(dimension: Dimension) -> Unit:
    """The unit for a number that has no declared one, such as a side of a check."""
    if dimension == DEGREE.dimension:
        return DEGREE
    return Unit("MPa" if dimension == FORCE / LENGTH**2 else spelled(base_terms(dimension)), 1.0, dimension)


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    """A unit where nothing says which dimension is meant, so only an exact spelling will do."""
    exact = exact_readings(text)
    if len(exact) > 1:
        raise two_readings(text, exact)
    if not exact:
        raise unknown_unit(text, folded_readings(text))
    return exact[0]


def two_readings(text: str, units: list[Unit]) -> Refusal:
    first, second = (unit.text for unit in units[:2])
    return refuse("ambiguous-unit", f"{quoted(text)} could be {first} or {second}.", "Write the one that you mean.")


def unknown_unit(text: str, likely: list[Unit]) -> Refusal:
    hint = f"Did you mean {likely[0].text}?" if likely else "Write a unit such as kN, mm, MPa, N*m or N/mm^2."
    return refuse(
        "unknown-unit", f"{quoted(text)} is not a unit.", hint if likely else did_you_mean(text, _NAMES, hint)
    )


def exact_readings(text: str) -> list[Unit]:
    """What the text spells, letter for letter. There are two readings of `W/m*K`, and none of nonsense."""
    if (scale := _SCALES.get(_tidied(text))) is not None:
        return [Unit(scale[0], measure(((scale[1], 1),))[0], TEMPERATURE, scale[2])]
    return list(dict.fromkeys(unit_from(terms) for terms in _terms(text, fold=False)))


def folded_readings(text: str) -> list[Unit]:
    """What the text spells if letter case is ignored."""
    for spelling in _SCALES:
        if spelling.lower() == _tidied(text).lower():
            return exact_readings(spelling)
    return list({measure(terms): unit_from(terms) for terms in _terms(text, fold=True)}.values())


def as_force(text: str) -> Unit | None:
    """The unit that was meant if a mass in it stands for its weight: kg/cm2 for kgf/cm2."""
    weights = {"kg": "kgf", "t": "tf", "lb": "lbf"}
    for terms in _terms(text, fold=not exact_readings(text)):
        if any(name in weights for name, _ in terms):
            return unit_from(tuple((weights.get(name, name), power) for name, power in terms))
    return None


def _tidied(text: str) -> str:
    text = text.translate(_PLAIN).replace("''", '"').replace("° ", "°").strip().removesuffix(".")
    return text[1:-1].strip() if re.fullmatch(r"\([^()]*\)", text) else text


def _terms(text: str, fold: bool) -> Iterator[Terms]:
    tidied = _tidied(text)
    if tidied in ("", "-", "1"):
        yield ()
        return
    for greedy_slash in (False, True):
        words = _words(re.sub(r"^1\s*(?=/)", "", tidied), greedy_slash)
        if not words:
            return
        meanings = [_FOLDED.get(w.lower(), []) if fold else [_WORDS[w]] if w in _WORDS else [] for w, _, _ in words]
        for choice in islice(product(*meanings), 64):
            # In "Nmm2" the power belongs to the last unit alone.
            yield tuple(
                (name, outer * (power if index == len(names) - 1 else 1))
                for names, (_, power, outer) in zip(choice, words, strict=True)
                for index, name in enumerate(names)
            )


def _words(text: str, greedy_slash: bool) -> list[tuple[str, int, int]]:
    """Each word with its own power and the one that slashes and brackets give it; nothing if it is no product."""
    words: list[tuple[str, int, int]] = []
    opened: list[tuple[int, int]] = []
    sign, position, awaited = 1, 0, False
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            return []
        position = token.end()
        power = int(token["bracketed"] or token["raised"] or token["bare"] or 1)
        if power == 0 or (token["sign"] and power != 1):
            return []
        if token["sign"] == "(":
            opened.append((len(words), sign))
            sign = 1
        elif token["sign"]:
            if awaited or (token["sign"] != "/" and not words):
                return []
            sign, awaited = -1 if token["sign"] == "/" else sign, True
        else:
            if token["word"]:
                words.append((token["word"], power, sign))
            elif opened and not awaited:
                start, sign = opened.pop()
                words[start:] = [(word, own, outer * sign * power) for word, own, outer in words[start:]]
            else:
                return []
            sign, awaited = sign if greedy_slash else 1, False
    sane = len(words) <= 6 and all(abs(own * outer) <= 9 for _, own, outer in words)
    return words if sane and not opened and not awaited else []
