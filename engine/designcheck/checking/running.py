"""A whole run: every case that it is given, each part after those that it reads."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import TypeAlias

from designcheck.cases.case_files import read_case, unreadable_case
from designcheck.cases.finding import find_cases
from designcheck.cases.mappings import MAPPING, document_from
from designcheck.cases.model import Case, Part
from designcheck.checking.linking import Rows, linked_rows, unmatched_load_cases
from designcheck.checking.parts import Options, check_part
from designcheck.checking.result import CaseResult, PartResult, Result, overall
from designcheck.problems import Problem, Refusal, distinct, error, internal, listed, warning
from designcheck.reading.files import project_root
from designcheck.rulesets.library import Libraries

PathLike: TypeAlias = str | os.PathLike[str]


def as_paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def check(
    source: PathLike | Iterable[PathLike] | Mapping[str, object],
    *,
    rules: PathLike | Iterable[PathLike] = (),
    strict: bool = False,
    locked: bool = False,
) -> Result:
    """Check case files, folders of them, or one case given as a mapping.

    Bad input does not raise: it gives a result whose status is "error". `rules`, `strict` and `locked` are the
    command's options of those names. A mapping belongs to the project of the working folder.
    """
    libraries, options = Libraries(as_paths(rules), locked), Options(strict, date.today())
    if not isinstance(source, Mapping):
        return check_paths(as_paths(source), libraries, options)
    try:
        case = read_case(document_from(source), str(MAPPING.file), 1, Path.cwd(), project_root(Path.cwd()), libraries)
    except Refusal as refusal:
        case = unreadable_case(str(MAPPING.file), refusal.problems)
    return _result([check_case(case, options)], libraries.problems, options)


def check_paths(paths: Sequence[Path], libraries: Libraries, options: Options) -> Result:
    problems: list[Problem] = []
    cases = [check_case(case, options) for case in find_cases(paths, libraries, problems, options.progress)]
    if not paths:
        problems.append(error("no-case", "No case was given.", "Name a case file, or a folder of them."))
    return _result(cases, [*problems, *libraries.problems], options)


def _result(cases: list[CaseResult], problems: list[Problem], options: Options) -> Result:
    return Result(overall([case.status for case in cases], problems, options.strict), distinct(problems), tuple(cases))


def check_case(case: Case, options: Options) -> CaseResult:
    try:
        return _check_case(case, options)
    except Exception as failure:  # One case must not stop the others.
        return CaseResult(case.file, case.title, "error", (*case.problems, internal(failure, case.place)), (), case)


def _check_case(case: Case, options: Options) -> CaseResult:
    problems = list(case.problems)
    results: dict[str, PartResult] = {}
    sound: dict[str, Rows] = {}
    for part in _in_order(case.parts):
        if (rules := part.rules) is None:
            results[part.name] = PartResult(part.name, part.reference.partition("@")[0], "error")
            problems += part.problems
            continue
        others = {name: sound[name] for name in part.waits_for if name in sound}
        if failed := [name for name in part.waits_for if name not in sound]:
            cause = error(
                "part-error",
                f"The part {part.name} depends on {listed(failed)}, which could not be checked.",
                "Mend that part first.",
                part.place,
            )
            part, others = replace(part, problems=(*part.problems, *[cause] * part.understood), understood=False), {}
        rows = linked_rows(part, rules, case.parameters, others)
        result = results[part.name] = check_part(_with_unmatched(part, rows, others), rows, options)
        problems += result.detail.problems if result.detail else ()
        if result.status != "error":
            sound[part.name] = rows
    parts = tuple(results[part.name] for part in case.parts)
    return CaseResult(
        case.file,
        case.title,
        overall([part.status for part in parts], problems, options.strict),
        distinct(problems),
        parts,
        case,
    )


def _with_unmatched(part: Part, rows: Rows, others: Mapping[str, Rows]) -> Part:
    problems = list(part.problems)
    try:
        for other, names in unmatched_load_cases(part, rows, others):
            message = (
                f"The part {part.name} reads {other}, but is not checked in its load case {listed(names, most=5)}."
            )
            # Load cases of its own are a choice; with none, it was meant to follow all of them.
            complain = warning if part.load_cases else error
            problems.append(
                complain(
                    "unmatched-load-case",
                    message,
                    "Give both parts the same load cases.",
                    part.place,
                    part=part.name,
                    other=other,
                    names=", ".join(names[:5]),
                )
            )
    except Refusal:
        return part  # Checking it meets the same refusal, and reports it.
    return replace(part, problems=tuple(problems))


def _in_order(parts: tuple[Part, ...]) -> list[Part]:
    by_name = {part.name: part for part in parts}
    graph = {part.name: part.waits_for for part in parts}
    while True:
        try:
            return [by_name[name] for name in TopologicalSorter(graph).static_order()]
        except CycleError as cycle:
            names = cycle.args[1][::-1]
            message = f"These parts wait for each other in a cycle: {' -> '.join(names[:12])}."
            for name in names:
                problem = error(
                    "cycle",
                    message,
                    "Put what they share under parameters, and let each read it from there.",
                    by_name[names[0]].place,
                )
                by_name[name], graph[name] = (
                    replace(by_name[name], problems=(*by_name[name].problems, problem), understood=False),
                    (),
                )
