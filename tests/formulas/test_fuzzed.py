"""Texts that once broke a promise of tests/fuzz/promises.py."""

import pytest

from fuzz import promises


@pytest.mark.parametrize(
    ("promise", "text"),
    [
        (promises.units, "GN^9*GN^9*GN^9*GN^9*GN^9"),
        (promises.units, "mPa^9*mPa^9*mPa^9*mPa^9*mPa^9"),
        (promises.formulas, "w == '3/4\"'"),
    ],
)
def test_the_promise_holds(promise, text):
    promise(text)
