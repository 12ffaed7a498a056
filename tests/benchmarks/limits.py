"""Run by hand, on Linux: python tests/benchmarks/limits.py [WORD]

Under a cap on memory, a file past a limit must be refused within two seconds, and below the limits ten times the input
must cost about ten times as much. Times are processor time, so that a busy machine does not count.
"""

import resource
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import openpyxl

MEMORY = 4 << 30
MOST_SECONDS, MOST_RATIO = 2, 15
INPUTS = "inputs: {Q: 7 kN, thread: M12, k_r: 140 MPa}\n"
HOOK = f"rules: bolt-axial\n{INPUTS}"
TABLED = HOOK + "load_cases: loads.csv"
# The check alone, without the start of the process, which would hide how the cost grows.
TIMED = """
import gc, time, designcheck.checking.running as running, jsonschema
gc.set_threshold(200_000, 10, 10)
running.check("warm.yaml")
start = time.process_time()
result = running.check("case.yaml")
print(time.process_time() - start, result.status)
"""


def each(count, line):
    return "".join(line.replace("#", str(number)).replace("@", str(number + 1)) for number in range(count))


def own(values="", require="a <= 2", inputs="", name="own", use=""):
    return (
        f"format: 1\nid: {name}\nversion: 1.0.0\ntitle: Own\nsource: Example\nuse: [{use}]\n"
        f"inputs:\n  a: {{title: a, default: 1}}\n  x: {{title: x, list: true, default: 1}}\n{inputs}"
        f"values:\n  v0: {{title: v, formula: a}}\n{values}checks:\n  {name}: {{title: c, require: {require}}}\n"
    )


def with_rules(rules, case=""):
    return {"rules/own.yaml": rules, "case.yaml": f"rules: own\n{case}"}


def uses(depth, width=1):
    """Each level uses all of the next."""
    return {
        f"rules/r{level}x{at}.yaml": own(
            name=f"r{level}x{at}", use=", ".join(f"r{level + 1}x{n}" for n in range(width * (level < depth)))
        )
        for level in range(depth + 1)
        for at in range(width)
    } | {"case.yaml": "rules: r0x0"}


def workbook(cell, padding=0):
    def write(path):
        book = openpyxl.Workbook()
        book.active["A1"], book.active[cell] = "Q [kN]", 7
        book.save(path)
        with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive, archive.open("padding", "w") as member:
            for _ in range(padding):
                member.write(bytes(1 << 20))

    return {"case.yaml": HOOK + "load_cases: loads.xlsx", "loads.xlsx": write}


PAST = {
    "file of 50 MB": lambda: "#" * (50 << 20),
    "nesting of a million": lambda: "a: " + "[" * 10**6,
    "a million nodes": lambda: "a: [" + "1, " * 10**6 + "]",
    "a million documents": lambda: "---\n" * 10**6,
    "aliases": lambda: "a0: &a0 [x]\n" + each(30, "a@: &a@ [*a#, *a#, *a#]\n"),
    "merge keys": lambda: "a0: &a0 {x: 1}\n" + each(30, "a@: &a@ {<<: [*a#, *a#, *a#]}\n"),
    "aliases of a long text": lambda: f"a: &a {'x' * 10**6}\nb: [{'*a, ' * 10**5}]",
    "quantity of 4 MB": lambda: HOOK.replace("7 kN", "7" * (4 << 20)),
    "formula of 4 MB": lambda: HOOK.replace("7 kN", "= " + "1+" * (2 << 20)),
    "formula 900 deep": lambda: HOOK.replace("7 kN", "= " + "(" * 900 + "7 kN" + ")" * 900),
    "list of 100,001": lambda: with_rules(own(), "inputs: {x: [" + "1, " * 100_001 + "]}"),
    "use 500 deep": lambda: uses(500),
    "21 million rows": lambda: {"case.yaml": TABLED, "loads.csv": "Q [kN]\n" + "7.25\n" * 21_000_000},
    "line of 100 MB": lambda: {"case.yaml": TABLED, "loads.csv": "Q [kN]\n" + "7," * (50 << 20)},
    "100,000 columns": lambda: {"case.yaml": TABLED, "loads.csv": "Q [kN]" + ",note" * 10**5 + "\n7"},
    "sheet of 16 billion cells": lambda: workbook("XFD1000000"),
    "workbook of 600 MB unpacked": lambda: workbook("A2", 600),
}
# The larger count, the status that it ends with, and the files for a count.
GROWING = {
    "nodes": (60_000, "error", lambda n: HOOK + "other:\n" + each(n, "  - [#, 1]\n")),
    "values in a chain": (
        5000,
        "pass",
        lambda n: with_rules(own(each(n, "  v@: {title: v, formula: v#}\n"), f"v{n} <= 2")),
    ),
    "inputs": (
        5000,
        "pass",
        lambda n: with_rules(own(inputs=each(n, "  i#: {title: i}\n")), "inputs:\n" + each(n, "  i#: 1\n")),
    ),
    "parameters in a chain": (
        5000,
        "pass",
        lambda n: "parameters:\n  p0: 7 kN\n" + each(n, "  p@: = p#\n") + HOOK.replace("7 kN", f"= p{n}"),
    ),
    "list items": (
        100_000,
        "pass",
        lambda n: with_rules(own(require="mean(x) <= 1e6"), f"inputs: {{x: [{each(n, '#, ')}]}}"),
    ),
    "inline load cases": (10_000, "pass", lambda n: HOOK + "load_cases:\n" + each(n, "  c#: {Q: 0.# kN}\n")),
    "parts": (2000, "pass", lambda n: "parts:\n" + each(n, f"  p#:\n    rules: bolt-axial\n    {INPUTS}")),
    "parts in a chain": (
        1000,
        "pass",
        lambda n: (
            f"parts:\n  p0:\n    rules: bolt-axial\n    {INPUTS}"
            + each(n, "  p@:\n    rules: bolt-axial\n    " + INPUTS.replace("7 kN", "= p#.Q"))
        ),
    ),
    "documents": (2000, "pass", lambda n: f"---\n{HOOK}" * n),
    "broken documents": (20_000, "error", lambda n: "---\na: [\n" * n),
    "unknown keys": (50_000, "error", lambda n: HOOK + each(n, "key#: 1\n")),
    "unknown inputs": (10_000, "error", lambda n: "rules: bolt-axial\ninputs:\n" + each(n, "  key#: 1\n")),
    "repeated keys": (50_000, "error", lambda n: HOOK + "title: Hook\n" * n),
    "decimal commas in a list": (50_000, "error", lambda n: with_rules(own(), f"inputs: {{x: [{each(n, '#,5, ')}]}}")),
    "aliases": (10_000, "pass", lambda n: HOOK + "load_cases:\n  c: &c {Q: 2 kN}\n" + each(n, "  c#: *c\n")),
    "merge keys": (10_000, "pass", lambda n: HOOK + "load_cases:\n  c: &c {Q: 2 kN}\n" + each(n, "  c#: {<<: *c}\n")),
    "rule sets that use each other": (20, "pass", lambda n: uses(n, 3)),
    "spaces in a title": (4_000_000, "pass", lambda n: HOOK + f"title: a{' ' * n}\tż"),
    "table rows": (100_000, "pass", lambda n: {"case.yaml": TABLED, "loads.csv": "Q [N]\n" + each(n, "0.#\n")}),
    "table rows with units": (
        100_000,
        "pass",
        lambda n: {"case.yaml": TABLED, "loads.csv": "Q\n" + each(n, "0.# N\n")},
    ),
    "bad table rows": (100_000, "error", lambda n: {"case.yaml": TABLED, "loads.csv": "Q\n" + each(n, "x#\n")}),
    "unknown rows of a table": (
        10_000,
        "error",
        lambda n: {"case.yaml": TABLED, "loads.csv": "thread\n" + each(n, "N#\n")},
    ),
    "table columns": (
        990,
        "pass",
        lambda n: {"case.yaml": TABLED, "loads.csv": f"Q [N]{each(n, ',note #')}\n" + f"7{each(n, ',text #')}\n" * 100},
    ),
}


def run(files, *command):
    """What the command printed, and the processor time that it took."""
    with tempfile.TemporaryDirectory() as name:
        for file, content in (
            {"warm.yaml": HOOK} | ({"case.yaml": files} if isinstance(files, str) else files)
        ).items():
            path = Path(name, file)
            path.parent.mkdir(exist_ok=True)
            if callable(content):
                content(path)
            else:
                path.write_text(content, encoding="utf-8")
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        done = subprocess.run([sys.executable, *command], cwd=name, capture_output=True, text=True, preexec_fn=confine)
    return done.stdout + done.stderr, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def confine():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))


def refusal(name):
    said, seconds = run(PAST[name](), "-m", "designcheck", "check", "case.yaml")
    return f"{name:32}{seconds:6.2f} s", "past the limit of" in said and seconds <= MOST_SECONDS


def growth(name):
    count, status, files = GROWING[name]
    outputs = [run(files(size), "-c", TIMED)[0].split() for size in (count // 10, count)]
    if any(output[1:] != [status] for output in outputs):
        return f"{name:32}did not end with {status}: {outputs[-1][-20:]}", False
    small, large = (float(output[0]) for output in outputs)
    return f"{name:32}{count:>10,}{large:7.2f} s{large / small:6.1f} times a tenth", large <= MOST_RATIO * small


def main(word=""):
    missed = 0
    for measure, names in ((refusal, PAST), (growth, GROWING)):
        for name in (name for name in names if word in name):
            line, holds = measure(name)
            print(line + "  MISSED" * (not holds), flush=True)
            missed += not holds
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
