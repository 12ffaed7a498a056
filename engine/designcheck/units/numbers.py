"""Numbers as people type them, read only where they have one meaning."""

import math
import re
import unicodedata
from typing import Literal, TypeAlias

from designcheck.problems import Refusal, quoted, refuse
from designcheck.reading.text import plain_spaces

# What a case says of its decimal mark. "unsure" is for a table that has decimal commas but no such word.
DecimalMark: TypeAlias = Literal["comma", "point", "unsure"] | None

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = str.maketrans("−–‒‐‑⁄’", "-----/'")
_POWER = r"10\s*(?:(?:\^|\*\*)\s*(?:\((?P<bracketed>[-+]?\d+)\)|(?P<raised>[-+]?\d+))|(?P<high>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))"
_TEN = re.compile(_POWER, re.ASCII)
_EXPONENT = re.compile(rf"\s?[eE](?P<e>[-+]?\d+)|\s*[*·⋅∙•×xX]\s*{_POWER}", re.ASCII)
_FRACTION = re.compile(r"(?:(\d+)(?: +|-))?(\d+)\s*/\s*(\d+)(?![\d.,])", re.ASCII)
_DIGITS = re.compile(r"[.,]?\d+(?:(?! 1 ?/ ?[^\d ])[.,' ]\d+)*(?:[.,](?= |$|[eE][-+]?\d))?", re.ASCII)
_GROUPED = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+"
# Which of 7,000 and 7.000 could be either 7 or 7000.
DOUBTFUL: dict[DecimalMark, str] = {None: ",", "comma": ".", "point": "", "unsure": ",."}


def split_number(text: str, decimal: DecimalMark) -> tuple[float, str]:
    """The number that the text starts with, and the rest."""
    rest = _plain(text)
    sign = -1.0 if rest.startswith("-") else 1.0
    rest = re.sub(r"^[-+]\s*", "", rest)
    if match := _TEN.match(rest):
        number = _scaled("1", match)
    elif match := _FRACTION.match(rest):
        number = _fraction(match)
    elif match := _DIGITS.match(rest):
        exponent = _EXPONENT.match(rest, match.end())
        number = _scaled(plain_decimal(match[0], decimal, scientific=bool(exponent)), exponent)
        match = exponent or match
    else:
        raise refuse("not-a-number", f"{quoted(text)} does not start with a number.", "Write a number, such as 7.5.")
    if not math.isfinite(number):
        raise refuse("not-a-number", f"{quoted(text)} is too large to calculate with.", "Check its exponent.")
    return sign * number, rest[match.end() :].strip()


def _plain(text: str) -> str:
    if not text.isascii():
        text = re.sub("[¼-¾⅐-⅞]", lambda vulgar: " " + unicodedata.normalize("NFKC", vulgar[0]), plain_spaces(text))
        text = re.sub(r"^\s*[⌀ØøΦφϕ∅]\s*(?=[\d.,])", "", text.translate(_SIGNS))
    return text.strip()


def _scaled(digits: str, exponent: re.Match[str] | None) -> float:
    power = next(filter(None, exponent.groups())).translate(_SUPERSCRIPTS) if exponent else "0"
    number = float(f"{digits}e{power}")
    if number == 0 and float(digits) != 0:
        raise refuse("not-a-number", f"{digits}e{power} is too small to calculate with.", "Check its exponent.")
    return number


def _fraction(match: re.Match[str]) -> float:
    whole, above, below = (float(digits or 0) for digits in match.groups())
    if below == 0:
        raise refuse("not-a-number", f"{quoted(match[0])} divides by zero.", "Write it as a decimal number.")
    # 11/2 is what a lost space makes of 1 1/2.
    lost_space = len(match[2]) > 1 and 0 < float(match[2][1:]) < below
    if above >= below and (match[1] or lost_space):
        other = f"{match[2][0]} {match[2][1:]}/{match[3]}" if lost_space and not match[1] else "a slip"
        message = f"{quoted(match[0])} could be {whole + above / below:g} or {other}."
        raise refuse("ambiguous-number", message, "Write it as a decimal number.")
    return whole + above / below


def plain_decimal(digits: str, decimal: DecimalMark, scientific: bool = False) -> str:
    """Digits with their separators, as Python's float reads them."""
    if either := re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}", digits):
        mark = either[1]
        if mark in DOUBTFUL[decimal] and not scientific:
            raise _thousands_or_decimals(digits, mark, decimal)
        return digits.replace(",", "" if decimal == "point" and not scientific else ".")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, marks in ((" ", ".,"), ("'", ".,"), (",", "."), (r"\.", ",")):
        if match := re.fullmatch(rf"({_GROUPED.format(group)})(?:[{marks}](\d*))?", digits):
            return re.sub(r"\D", "", match[1]) + "." + (match[2] or "")
    if re.fullmatch(r"(?:\d+|[1-9]\d{0,2}(?: \d{3})+)[.,](?:\d{3} )+\d{1,3}", digits):
        return digits.replace(" ", "").replace(",", ".")
    hint = "Write one number, with one decimal mark, and with thousands in groups of three: 12 500.5."
    raise refuse("not-a-number", f"{quoted(digits)} is not a number.", hint)


def _thousands_or_decimals(digits: str, mark: str, decimal: DecimalMark) -> Refusal:
    large, small = digits.replace(mark, ""), f"{float(digits.replace(',', '.')):g}"
    if decimal == "comma":
        hint = f"This case has decimal: comma, so write {large} or {digits.replace('.', ',')}."
    else:
        hint = f"Write {large} or {small}, or add the line 'decimal: comma' or 'decimal: point' to the case."
        if decimal == "unsure":
            hint = "The table has decimal commas: add the line 'decimal: comma' to the case, and drop thousands marks."
    return refuse("ambiguous-number", f"{quoted(digits)} could be {large} or {small}.", hint)
