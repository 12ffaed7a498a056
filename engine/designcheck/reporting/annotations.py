"""Findings pinned to lines of files: SARIF 2.1.0 and GitHub's workflow commands."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

from designcheck.checking.result import Result, WaiverResult
from designcheck.problems import Place
from designcheck.reporting.phrases import every_check, every_problem, verdict_message
from designcheck.reporting.plain import printable
from designcheck.reporting.terminal import closing_line
from designcheck.version import __version__

_LEVELS = {"fail": "error", "warn": "warning", "waived": "warning"}


@dataclass(frozen=True)
class Finding:
    rule: str
    title: str
    level: str
    message: str
    place: Place
    waiver: WaiverResult | None = None


def _findings(result: Result) -> Iterator[Finding]:
    for _, part, name, check in every_check(result):
        # A failure in one load case is not hidden by an error in another.
        status = "fail" if "fail" in check.counts else check.status
        if status in _LEVELS:
            waiver = next((waiver for waiver in part.waivers if waiver.check == name and status == "waived"), None)
            message = ("" if part.name == "main" else f"{part.name}: ") + verdict_message(part, name)
            yield Finding(f"{part.rules}/{name}", check.title, _LEVELS[status], message, check.detail.place, waiver)
    for problem in every_problem(result):
        place = Place(problem.file, problem.line, problem.column)
        yield Finding(problem.code, problem.code, problem.severity, f"{problem.message} {problem.hint}".strip(), place)


def github_text(result: Result) -> str:
    def data(text: object) -> str:
        return printable(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    lines = []
    for finding in _findings(result):
        title = f"{'WAIVED: ' * bool(finding.waiver)}{finding.title}"
        properties = {
            "file": finding.place.file,
            "line": finding.place.line,
            "col": finding.place.column,
            "title": title,
        }
        listed = ",".join(
            f"{key}={data(value).replace(':', '%3A').replace(',', '%2C')}" for key, value in properties.items() if value
        )
        lines.append(f"::{'notice' if finding.level == 'note' else finding.level} {listed}::{data(finding.message)}")
    return "\n".join([*lines, closing_line(result)])


def sarif_text(result: Result) -> str:
    findings = list(_findings(result))
    rules = {
        finding.rule: {"id": finding.rule, "shortDescription": {"text": _plain(finding.title)}} for finding in findings
    }
    numbers = {rule: number for number, rule in enumerate(rules)}
    run = {
        "tool": {"driver": {"name": "designcheck", "version": __version__, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": result.status != "error", "exitCode": result.exit_code}],
        "columnKind": "unicodeCodePoints",
        "results": [
            {"ruleId": finding.rule, "ruleIndex": numbers[finding.rule], **_sarif_result(finding)}
            for finding in findings
        ],
    }
    return (
        json.dumps(
            {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}, indent=1
        )
        + "\n"
    )


def _plain(text: str) -> str:
    """SARIF reads [text](target) in a message as a link."""
    return printable(text).replace("](", "] (")


def _sarif_result(finding: Finding) -> dict[str, Any]:
    stored: dict[str, Any] = {"level": finding.level, "message": {"text": _plain(finding.message)}}
    if file := finding.place.file:
        uri = Path(file).as_uri() if Path(file).is_absolute() else quote(file)
        region = {"startLine": finding.place.line or 1, "startColumn": finding.place.column or 1}
        stored["locations"] = [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}]
    if finding.waiver:
        stored["suppressions"] = [
            {"kind": "inSource", "status": "accepted", "justification": printable(finding.waiver.reason)}
        ]
    return stored
