"""A quantity printed in any supported style reads back the same."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from designcheck.problems import Refusal
from designcheck.units.quantities import read_quantity
from designcheck.units.spellings import read_unit

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
FORCES = {"N": 1, "kN": 1e3, "daN": 10, "MN": 1e6, "kG": 9.80665, "lbf": 4.4482216152605, "kip": 4448.2216152605}
LENGTHS = {"mm": 1, "cm": 10, "m": 1e3, "in": 25.4, "ft": 304.8}


def one_of(*choices):
    return st.sampled_from(choices)


@st.composite
def numbers(draw):
    """The text, its exact value, and the decimal mark that it was printed with."""
    whole, decimals = draw(st.integers(0, 999) | st.integers(0, 10**9)), draw(st.text("0123456789", max_size=4))
    mark = draw(one_of(".", ","))
    group = draw(one_of("", " ", "\xa0", "\u202f", "\u2009", "'", "," if mark == "." else "."))
    text = f"{whole:,}".replace(",", group) + (mark + decimals if decimals else "")
    value = Fraction(f"{whole}.{decimals}0")
    if power := draw(st.just(0) | st.integers(-9, 9)):
        styles = [f"·10^{power}", f" x 10^({power})", f"*10**{power}", f"×10{str(power).translate(SUPERSCRIPTS)}"]
        # No program writes thousands marks before an E.
        text += draw(one_of(*styles, *[f"e{power}", f"E{power:+03}"] * (whole < 1000)))
        value *= Fraction(10) ** power
    sign = draw(one_of("", "+", "-", "−", "–"))
    return sign + text, value if sign in "+" else -value, "comma" if mark == "," else "point"


@st.composite
def units(draw):
    """The text, its factor, and a unit of its dimension."""
    force, length = draw(one_of(*FORCES)), draw(one_of(*LENGTHS))
    power = draw(one_of(0, 1, -1, -2))
    spellings = {
        0: [force],
        1: [f"{force}{sign}{length}" for sign in ("*", "·", ".", " ", "-", " * ")],
        -1: [f"{force}/{length}", f"{force} / {length}", f"{force}·{length}⁻¹", f"{force} {length}-1"],
        -2: [f"{force}/{length}{square}" for square in ("2", "²", "^2", "**2")] + [f"{force}*{length}^-2"],
    }
    text = draw(one_of(" {}", "{}", "\xa0{}", " [{}]", " ({})")).format(draw(one_of(*spellings[power])))
    return text, FORCES[force] * LENGTHS[length] ** power, read_unit(f"N*mm^{power}" if power else "N")


@settings(max_examples=400)
@given(numbers(), units(), st.booleans())
def test_a_printed_quantity_reads_back_the_same(number, unit, declared):
    (digits, value, mark), (spelling, factor, wanted) = number, unit
    # A lone thousands point is 7.000, which is 7 by the rule unless the case says otherwise.
    lone_point = mark == "comma" and digits.count(".") == 1 and "," not in digits
    try:
        read = read_quantity(digits + spelling, wanted, mark if declared or lone_point else None, [])
    except Refusal as refusal:
        assert refusal.problems[0].code == "ambiguous-number"
        assert lone_point or (not declared and digits.count(",") == 1 and "." not in digits)
    else:
        assert read == pytest.approx(float(value) * factor, rel=1e-12, abs=0)


@given(st.integers(0, 99), one_of(2, 4, 8, 16, 32, 64), st.data(), one_of(" ", "-", "\xa0"), one_of('"', "″", " in"))
def test_a_fraction_of_an_inch_reads_back_the_same(whole, below, data, gap, mark):
    above = data.draw(st.integers(1, below - 1))
    text = f"{whole}{gap}" * bool(whole) + f"{above}/{below}{mark}"
    assert read_quantity(text, read_unit("mm"), None, []) == pytest.approx((whole + above / below) * 25.4)
