"""A small rule set, table and case for tests to vary."""

from pathlib import Path

CHECKOUT = Path(__file__).parent.parent

BAR = """\
format: 1
id: bar
version: 1.0.0
title: Bar in tension
source: Force over area
inputs:
  F: {title: Force, unit: kN, min: 0}
  A: {title: Area, unit: mm^2, above: 0}
  grade: {title: Grade, table: grades}
  k: {title: Allowable stress, unit: MPa, default: grade.k}
  duty: {title: Duty, choices: [steady, shock], default: steady}
values:
  sigma:
    title: Stress
    formula: (2 if duty == "shock" else 1) * F / A
    unit: MPa
checks:
  strength: {title: Strength, require: sigma <= k, adjust: [A, F]}
  slim: {title: Slim, require: A <= 500 mm^2, severity: warning}
examples:
  - {name: Light, inputs: {F: 5 kN, A: 100 mm^2, k: 100 MPa}, expect: {sigma: 50.0 MPa, strength: pass, slim: pass}}
  - name: Struck
    inputs: {F: 60 kN, A: 600 mm^2, grade: soft, duty: shock}
    expect: {sigma: 200 MPa, strength: fail, slim: warn}
"""

GRADES = """\
format: 1
id: grades
version: 1.0.0
title: Grades
source: Made up
columns:
  k: {title: Allowable stress, unit: MPa, above: 0}
rows:
  soft: {k: 100}
  hard: {k: 200, aliases: [H1]}
"""


def edited(text, *replacements):
    """Each old text must be there, or the test would be trying nothing."""
    for old, new in zip(replacements[::2], replacements[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new)
    return text


def bar_case(force="5 kN", more="", rules="bar", area="100 mm^2"):
    """With these defaults the utilisation is the force over 10 kN."""
    return f"rules: {rules}\ninputs:\n  F: {force}\n  A: {area}\n  grade: soft\n{more}"


def waiver(check="strength", expires="2099-01-01", more=""):
    return f"waivers:\n  - {{check: {check}, reason: Proof-tested, approved_by: Office, expires: {expires}{more}}}\n"


def furnish(project, bar=BAR, grades=GRADES, case=None):
    project.write("rules/bar.yaml", bar)
    project.write("rules/grades.yaml", grades)
    project.write("case.yaml", case or bar_case())
    return project
