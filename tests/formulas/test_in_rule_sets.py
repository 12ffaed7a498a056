"""Formulas from a user's rule file through to the verdict."""

import pytest

RULES = """
format: 1
id: own
version: 1.0.0
title: Own rule
source: Example
inputs:
  a: {title: A, unit: mm}
  b: {title: B, unit: mm}
values:
  λ:
    title: Value
    formula: %s
checks:
  only:
    title: Only check
    require: %s
"""


@pytest.mark.parametrize(
    ("a", "b", "formula", "require", "status"),
    [
        ("2 mm", "3 mm", "b / a", "335 MPa - 0.62 MPa·lambda^2 ≤ 333.61 [N/mm^2]", "pass"),
        ("2 mm", "3 mm", "b / a", "335 MPa - 0.62 MPa·lambda^2 ≤ 333.60 [N/mm^2]", "fail"),
        ("0.1 mm", "0.2 mm", "(a + b) / (1 mm)", "λ <= 0.3", "pass"),
        ("1 500 mm", "1 m", "a / b", "λ <= 1", "fail"),
        ("2 mm", "-3 mm", "a / b", "a <= b", "fail"),
        ("0 mm", "3 mm", "b / a if a > 0 mm else 0", "λ <= 1", "pass"),
        ("0 mm", "3 mm", "1 / (b / a)", "λ <= 1", "error"),
        ("2 mm", "3 mm", "min(0.5, sqrt((a - b) / a))", "λ <= 1", "error"),
    ],
)
def test_the_verdict(project, a, b, formula, require, status):
    project.write("rules/own.yaml", RULES % (formula, require))
    assert project.part(f"rules: own\ninputs: {{a: {a}, b: {b}}}").checks["only"].status == status
