"""Each file here has one fault (those named several-faults have more), and beside it all that a user is told.

After changing a message, run with DESIGNCHECK_PIN=1 and read the difference as someone who has never programmed.
"""

import os
from pathlib import Path

import pytest

import designcheck

HERE = Path(__file__).parent
# For each folder, the name that its files are given, and the case that leads to them.
SETTINGS = {
    "cases": ("case.yaml", ""),
    "tables": ("loads.csv", "rules: bolt-axial\ninputs: {thread: M12, k_r: 140 MPa}\nload_cases: loads.csv\n"),
    "rules": ("rules/own.yaml", "rules: own\ninputs: {a: 2 mm, b: 3 mm}\n"),
}
FILES = sorted(path for folder in SETTINGS for path in (HERE / folder).iterdir() if path.suffix != ".txt")


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_whole_message(project, path):
    name, case = SETTINGS[path.parent.name]
    project.write("case.yaml", case)
    project.write(name, path.read_bytes())
    result = designcheck.check("case.yaml")
    problems = [*result.problems, *(problem for case in result.cases for problem in case.problems)]
    said, pinned = "".join(f"{problem}\n" for problem in problems), path.with_suffix(".txt")
    if os.environ.get("DESIGNCHECK_PIN"):
        pinned.write_text(said, encoding="utf-8")
    assert result.status == "error"
    assert said == pinned.read_text(encoding="utf-8")
    assert all(problem.file and problem.line and problem.hint for problem in problems if problem.severity == "error")
