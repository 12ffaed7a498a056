"""JUnit XML: a suite for each case, and a test for each check."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from designcheck.checking.result import CaseResult, PartResult, Result
from designcheck.problems import Problem
from designcheck.reporting.phrases import verdict_message
from designcheck.reporting.plain import printable

_OUTCOMES = {"fail": "failure", "error": "error", "skipped": "skipped", "waived": "skipped"}


def junit_text(result: Result) -> str:
    root = Element("testsuites", name="designcheck")
    for case in result.cases:
        suite = _child(root, "testsuite", name=case.title, file=case.file)
        for part in case.parts:
            for name in part.checks:
                _check(suite, case, part, name)
        told = {check.status for part in case.parts for check in part.checks.values()}
        if case.status != "pass" and case.status not in told:
            _problems(suite, case.file, case.status, case.problems)
        elif case.problems:
            _child(suite, "system-err", "\n".join(map(str, case.problems)))
    if any(problem.severity == "error" for problem in result.problems) or result.status not in (
        "pass",
        *(case.status for case in result.cases),
    ):
        _problems(_child(root, "testsuite", name="designcheck"), "designcheck", result.status, result.problems)
    for element in (root, *root):
        for attribute, tag in (
            ("tests", "testcase"),
            ("failures", "failure"),
            ("errors", "error"),
            ("skipped", "skipped"),
        ):
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n"


def _child(parent: Element, tag: str, text: str = "", **attributes: object) -> Element:
    child = SubElement(parent, tag, {key: printable(value) for key, value in attributes.items() if value is not None})
    child.text = printable(text) or None
    return child


def _check(suite: Element, case: CaseResult, part: PartResult, name: str) -> None:
    check = part.checks[name]
    owner = case.file + (f"#{case.detail.document}" if case.detail.document > 1 else "")
    test = _child(
        suite,
        "testcase",
        classname=f"{owner}::{part.name}",
        name=name,
        file=check.detail.place.file,
        line=check.detail.place.line,
    )
    message = verdict_message(part, name)
    if check.status == "error":
        causes = [problem for problem in case.problems if problem.severity == "error"]
        _child(
            test,
            "error",
            "\n".join([message, *map(str, causes)]),
            message=causes[0].message if causes else message,
            type="error",
        )
    elif check.status in _OUTCOMES:
        said = check.reason or f"{'WAIVED: ' * (check.status == 'waived')}{message}"
        _child(test, _OUTCOMES[check.status], said, message=said, type=check.status)
    else:
        _child(test, "system-out", f"{'WARNING: ' * (check.status == 'warn')}{message}")


def _problems(suite: Element, owner: str, status: str, problems: tuple[Problem, ...]) -> None:
    """A verdict that no check carries still has to turn the suite red."""
    first = next(
        (problem.message for problem in problems if problem.severity == ("error" if status == "error" else "warning")),
        status,
    )
    _child(
        _child(suite, "testcase", classname=owner, name="(file)"),
        _OUTCOMES[status],
        "\n".join(map(str, problems)),
        message=first,
        type=status,
    )
