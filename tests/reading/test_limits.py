"""Past each limit there is a refusal that names it, and at the limit there is none."""

import io
import zipfile

import openpyxl
import pytest

import designcheck
from designcheck.reading import limits

HOOK = "rules: bolt-axial\ninputs: {Q: 7 kN, thread: M12, k_r: 140 MPa}\n"
RULES = (
    "{format: 1, id: %s, version: 1.0.0, title: Own, source: Example, use: [%s],"
    " inputs: {x: {title: x, list: true, default: 1}}, checks: {c%s: {title: Check, require: sum(x) <= 1e9}}}"
)


def limits_named(result):
    problems = [*result.problems, *(problem for case in result.cases for problem in case.problems)]
    return [problem.message.partition("past the limit of ")[2] for problem in problems if problem.code == "limit"]


def with_load(text):
    return f"rules: bolt-axial\ninputs:\n  thread: M12\n  k_r: 140 MPa\n  Q: {text}"


def with_table(project, content, name="loads.csv"):
    project.write(name, content)
    return HOOK + f"load_cases: {name}"


def with_uses(project, depth):
    for level in range(depth + 1):
        project.write(f"rules/r{level}.yaml", RULES % (f"r{level}", f"r{level + 1}@1.0.0" * (level < depth), level))
    return "rules: r0"


CASES = {
    "5 MB": (5 * 2**20, lambda _, size: (HOOK + "#").ljust(size, "x")),
    "50 levels": (50, lambda _, depth: "a: " + "[" * (depth - 1) + "]" * (depth - 1)),
    "200 characters": (200, lambda _, length: with_load("7 kN".rjust(length, "0"))),
    "2,000 characters": (2000, lambda _, length: with_load("=" + "7 kN".rjust(length))),
    "50 levels ": (50, lambda _, depth: with_load("= " + "abs(" * (depth - 1) + "7 kN" + ")" * (depth - 1))),
    "20 levels": (20, with_uses),
    "1,000 columns": (1000, lambda project, width: with_table(project, "Q [N]" + ",note" * (width - 1) + "\n7")),
    "131,072 characters": (131_072, lambda project, size: with_table(project, "Q [N],note\n7,a\n7," + "a" * size)),
}


@pytest.mark.parametrize("named", CASES)
def test_the_limit_is_exact(project, named):
    limit, case = CASES[named]
    assert limits_named(project.check(case(project, limit))) == []
    result = project.check(case(project, limit + 1))
    assert (result.status, limits_named(result)) == ("error", [f"{named.strip()}."])


def aliases(first, levels, each="[%s]"):
    lines = [f"a{n + 1}: &a{n + 1} {each % ', '.join([f'*a{n}'] * 9)}" for n in range(levels)]
    return "\n".join([f"a0: &a0 {first}", *lines, HOOK])


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (aliases("[x]", 9), "200,000 nodes."),
        (aliases("{x: 1}", 9, "{<<: [%s]}"), "200,000 nodes."),
        (aliases("x" * 100_000, 3), "200,000 nodes."),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(60)), "50 levels."),
        (with_load("[" * 100_000 + "]" * 100_000), "50 levels."),
        (with_load("= " + "(" * 900 + "7 kN" + ")" * 900), "50 levels."),
        (with_load("= " + "-" * 1900 + "7 kN"), "50 levels."),
        (with_load("= 7 kN" + "*1" * 900), "50 levels."),
    ],
    ids=["aliases", "merges", "long text", "nested aliases", "lists", "brackets", "signs", "a chain"],
)
def test_a_short_file_that_stands_for_a_vast_one(project, text, named):
    assert limits_named(project.check(text)) == [named]


def test_a_mapping_that_holds_itself():
    case = {"rules": "bolt-axial"}
    case["inputs"] = case
    assert limits_named(designcheck.check(case)) == ["50 levels."]


def workbook(cell):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Q [kN]"])
    book.active[cell] = 7
    book.save(saved)
    return saved.getvalue()


def without_declared_size(content):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"A1:XFD1000000", b"A1:A2"))
    return saved.getvalue()


@pytest.mark.parametrize("stored", [bytes, without_declared_size])
def test_a_stray_cell_far_out_in_a_workbook(project, stored):
    case = with_table(project, stored(workbook("XFD1000000")), "loads.xlsx")
    assert limits_named(project.check(case)) == ["20,000,000 cells."]


def test_a_line_without_end(project):
    assert limits_named(project.check(with_table(project, "Q [N]\n" + "7," * 2**20))) == ["1 MB."]


# These are lowered, to keep the test quick. tests/benchmarks/limits.py tries them at their real size.
@pytest.mark.parametrize(
    ("limit", "lowered", "case", "named"),
    [
        ("TABLE_ROWS", 3, lambda project: with_table(project, "Q [N]\n" + "7\n" * 4), "3 rows."),
        ("TABLE_ROWS", 3, lambda project: with_table(project, "Q [N]\n" + "7\n" * 400), "3 rows."),
        ("WORKBOOK_BYTES", 0, lambda project: with_table(project, workbook("A2"), "loads.xlsx"), "0 MB."),
        ("LIST_ITEMS", 3, lambda project: with_uses(project, 0) + "\ninputs: {x: [1, 2, 3, 4]}", "3 items."),
        ("LIST_CELLS", 3, lambda project: with_uses(project, 0) + "\ninputs: {x: [1, 2, 3, 4]}", "3 items."),
    ],
)
def test_a_large_limit(project, monkeypatch, limit, lowered, case, named):
    monkeypatch.setattr(limits, limit, lowered)
    assert limits_named(project.check(case(project))) == [named]
