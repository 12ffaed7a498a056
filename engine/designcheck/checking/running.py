"""A whole run: every case that it is given, each part after those that it reads."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import TypeAlias

from designcheck.cases.case_files import read_case, unreadable_case
from designcheck.cases.discovery import find_cases
from designcheck.cases.mappings import MAPPING, document_from
from designcheck.cases.model import Case, Part
from designcheck.checking.diagnostics.fixed_parameters import fixed_parameters
from designcheck.checking.diagnostics.superseded import superseded, with_sizes_held
from designcheck.checking.linking import Links
from designcheck.checking.options import Options
from designcheck.checking.parameter_figures import with_figures
from designcheck.checking.parts import check_part
from designcheck.judging.rows import Rows
from designcheck.judging.verdicts import overall
from designcheck.library.libraries import Libraries
from designcheck.phrasing import listed
from designcheck.problems import Problem, Refusal, distinct, error, has_errors, internal
from designcheck.reading.files import naming_files_from, project_root
from designcheck.results.model import CaseDetail, CaseResult, PartResult, Result
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.tables import Table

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


def check_text(text: str, path: Path, folder: Path, options: Options, rules: Sequence[Path] = ()) -> Result:
    """Returns the result that the file at `path` would give if it held this text. Files are named from `folder`."""
    with naming_files_from(folder):
        return check_paths([path], Libraries(rules), options, {path: text})


def check_paths(
    paths: Sequence[Path], libraries: Libraries, options: Options, unsaved: Mapping[Path, str] | None = None
) -> Result:
    problems: list[Problem] = []
    cases = [check_case(case, options) for case in find_cases(paths, libraries, problems, options.progress, unsaved)]
    if not paths:
        problems.append(error("no-case", "No case was given.", "Name a case file, or a folder of them."))
    return _result(cases, [*problems, *libraries.problems], options)


def _result(cases: list[CaseResult], problems: list[Problem], options: Options) -> Result:
    return Result(overall([case.status for case in cases], problems, options.strict), distinct(problems), tuple(cases))


def check_case(case: Case, options: Options) -> CaseResult:
    try:
        parts = _check_parts(case, options)
        problems = [*case.problems, *_problems_of(case, parts), *fixed_parameters(case)]
        problems += _superseded(case, parts, options)
    except Exception as failure:  # One case must not stop the others.
        parts, problems = {}, [*case.problems, internal(failure, case.place)]
    results = tuple(parts[part.name] for part in case.parts if part.name in parts)
    status = overall((part.status for part in results), problems, options.strict)
    used = (each for part in case.parts if part.rules for each in part.rules.depends_on if isinstance(each, Table))
    paths = [*(table.path for part in case.parts for table in part.tables), *(table.catalogue for table in used)]
    sources = (*case.sources, *filter(None, paths))
    detail = CaseDetail(
        case.place, case.document, case.sha256, case.description, case.meta, with_figures(case.parameters), sources
    )
    return CaseResult(case.file, case.title, status, distinct(problems), results, detail)


def _check_parts(case: Case, options: Options) -> dict[str, PartResult]:
    """Returns each part's result, in the order in which they were checked."""
    results: dict[str, PartResult] = {}
    sound: dict[str, Rows] = {}
    for part in _in_order(case.parts):
        if part.rules is None:
            results[part.name] = PartResult(part.name, part.reference.partition("@")[0], "error")
            continue
        linked, rows = _linked(part, part.rules, case, sound, options)
        results[part.name], rows = check_part(linked, rows, options, has_errors(case.problems))
        if results[part.name].status != "error":
            sound[part.name] = rows
    return results


def _problems_of(case: Case, results: Mapping[str, PartResult]) -> list[Problem]:
    as_read = {part.name: part.problems for part in case.parts}
    return [each for name, part in results.items() for each in (part.detail.problems if part.detail else as_read[name])]


def _superseded(case: Case, results: Mapping[str, PartResult], options: Options) -> list[Problem]:
    outdated = [part for part in case.parts if part.corrections and results[part.name].status != "error"]
    if not (case.corrected and outdated):
        return []
    corrected = with_sizes_held(case.corrected, results)
    moved = _check_parts(corrected, replace(options, strict=False, with_pictures=False, with_rows=False))
    problems = [*corrected.problems, *_problems_of(corrected, moved)]
    return [superseded(part, case, results, moved, problems) for part in outdated]


def _linked(part: Part, rules: RuleSet, case: Case, sound: Mapping[str, Rows], options: Options) -> tuple[Part, Rows]:
    """Returns the part with any problems between it and the parts that it reads, and its load cases."""
    unsound = [name for name in part.waits_for if name not in sound]
    if unsound and part.understood:
        message = f"The part {part.name} depends on {listed(unsound)}, which could not be checked."
        part = _with_error(part, error("part-error", message, "Mend that part first.", part.place))
    links = Links(part, rules, case.parameters, {} if unsound else {name: sound[name] for name in part.waits_for})
    rows = replace(links.rows(options.progress), read_by_others=_read_of(part, case))
    with suppress(Refusal):  # Checking the part meets the same refusal, and reports it.
        part = replace(part, problems=(*part.problems, *links.unmatched_load_cases(rows)))
    return part, rows


def _read_of(part: Part, case: Case) -> list[str]:
    """Returns the inputs and values of a part that the other parts' formulas read."""
    formulas = (formula for other in case.parts if part.name in other.waits_for for formula in other.formulas)
    read = (each for formula in formulas for each in case.parameters.members_read(formula))
    return list(dict.fromkeys(member for _, owner, member in read if owner == part.name))


def _with_error(part: Part, problem: Problem) -> Part:
    return replace(part, problems=(*part.problems, problem), understood=False)


def _in_order(parts: tuple[Part, ...]) -> list[Part]:
    """Returns the parts, each after those that it reads. Parts in a cycle are errors, and wait for nothing."""
    by_name = {part.name: part for part in parts}
    graph = {part.name: part.waits_for for part in parts}
    while True:
        try:
            return [by_name[name] for name in TopologicalSorter(graph).static_order()]
        except CycleError as cycle:
            names = cycle.args[1][::-1]
        message = f"These parts wait for each other in a cycle: {' -> '.join(names[:12])}."
        if len(names) == 2:
            message = f"A formula of the part {names[0]} reads that same part, which is a cycle."
        hint = "Put what is shared under parameters, and read it from there."
        problem = error("cycle", message, hint, by_name[names[0]].place)
        for name in names[1:]:
            by_name[name], graph[name] = _with_error(by_name[name], problem), ()
