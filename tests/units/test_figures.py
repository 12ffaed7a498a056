import pytest

from designcheck.units.figures import digits_apart, figure, rounded_towards, utilisation_figure


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (91.8064, "91.81"),
        (123456.7, "123457"),
        (0.00012344, "0.0001234"),
        (0.99996, "1"),
        (1200, "1200"),
        (-0.0, "0"),
        (2.1e11, "2.1e11"),
        (-3.14159e-7, "-3.142e-7"),
    ],
)
def test_a_figure(number, text):
    assert figure(number) == text


@pytest.mark.parametrize(("first", "second", "digits"), [(1, 2, 4), (105.004, 105, 6), (0.1 + 0.2, 0.3, 4)])
def test_digits_that_tell_two_numbers_apart(first, second, digits):
    assert digits_apart(first, second) == digits


@pytest.mark.parametrize(
    ("number", "upwards", "rounded"),
    [(16.671, True, 16.68), (3.8799, False, 3.879), (-3.8791, False, -3.88), (0.1 + 0.2, True, 0.3)],
)
def test_a_limit_is_rounded_to_its_safe_side(number, upwards, rounded):
    assert rounded_towards(number, upwards) == rounded


@pytest.mark.parametrize(
    ("utilisation", "holds", "text"), [(0.8743, True, "0.874"), (1.00004, False, "1.00004"), (2e-4, True, "0.0002")]
)
def test_a_utilisation_never_contradicts_its_verdict(utilisation, holds, text):
    assert utilisation_figure(utilisation, holds) == text
