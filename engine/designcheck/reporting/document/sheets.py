"""The whole document: the run's index, and for each case its first page, its parts and its records."""

from collections.abc import Iterator

from designcheck.judging.ranking import READING_ORDER
from designcheck.reporting.document.brief import brief_sheets
from designcheck.reporting.document.nodes import (
    Block,
    Document,
    Heading,
    Listing,
    Paragraph,
    Remarks,
    Row,
    Sheet,
    Span,
    Table,
    TitleBlock,
    Verdict,
)
from designcheck.reporting.document.parts import part_blocks
from designcheck.reporting.document.pieces import Words, bar, code, headings, listed_under, remarks, status
from designcheck.reporting.document.summary import summary
from designcheck.reporting.sheet import view


def document_of(report: view.Report) -> Document:
    sheets = [_sheet(case, report) for case in report.cases]
    pairs = zip(sheets, report.cases, strict=True)
    of_cases = [brief_sheets(sheet, case, report) if report.is_brief else [sheet] for sheet, case in pairs]
    return Document(list(_index(report)) if report.has_index else [], of_cases)


def _index(report: view.Report) -> Iterator[Block]:
    words = report.words
    yield Heading(1, words["report"])
    yield Verdict(report.status, report.verdict, report.headline)
    yield from remarks(report.problems)
    rows = [
        Row(
            [
                [status(case.mark, words), *[Span("below", [status("warn", words)])] * _is_warned(case)],
                [Span("link", case.title, case.anchor), Span("page", words["on_page"], case.anchor), _file(case)],
                case.governing.title if case.governing else "",
                bar(case.governing),
            ],
            case.mark,
        )
        for case in sorted(report.cases, key=lambda case: READING_ORDER.index(case.mark))
    ]
    if rows:
        yield Table("rules", headings(words, "status case governing_check utilisation"), (0, 1.3, 1, 0), rows)


def _is_warned(case: view.Case) -> bool:
    """Returns whether a case holds, but its first page has a warning."""
    doubts = [*(rule.status == "warn" for rule in case.rules), *(each.severity == "warning" for each in case.errors)]
    return case.status == "pass" and any(doubts)


def _file(case: view.Case) -> Span:
    return Span("below", [Span("code", case.file)])


def _sheet(case: view.Case, report: view.Report) -> Sheet:
    words = report.words
    fields = [*((words[key], text) for key, text in case.meta.items()), (words["file"], case.file)]
    parameters = listed_under(words["parameters"], [[Span("code", name), ": ", text] for name, text in case.parameters])
    signers = [Row([[Span("strong", words[role])], "", "", ""]) for role in ("prepared", "checked", "approved")]
    return Sheet(
        anchor=case.anchor,
        title=case.title,
        verdict=case.verdict,
        title_block=[TitleBlock(words["sheet"], case.title, fields, words["back"] if report.has_index else "")],
        summary=list(summary(case, words)),
        parts=[*parameters, *(block for part in case.parts for block in part_blocks(part, words))],
        remarks=list(_waivers_and_notes(case, words)),
        records=list(_records(case, report)),
        signatures=[Table("signatures", ["", *headings(words, "name date signature")], (0, 2, 1, 2), signers)],
    )


def _waivers_and_notes(case: view.Case, words: Words) -> Iterator[Block]:
    if case.waivers:
        rows = [
            Row(
                [
                    code(each.part, each.check)[1:],
                    *(each.reason, each.approved_by, each.expires, each.up_to),
                    [Span("strong", each.state_text)],
                ]
            )
            for each in case.waivers
        ]
        yield Heading(3, words["waivers"])
        yield Table(
            "labelled", headings(words, "check reason approved_by expires up_to status"), (0, 2, 1, 0, 0, 0), rows
        )
    if case.notes:
        yield Heading(3, words["notes"])
        yield Remarks(case.notes)


def _records(case: view.Case, report: view.Report) -> Iterator[Block]:
    words = report.words
    if case.sources:
        yield Heading(3, words["sources"])
        yield Listing(case.sources, "sources")
    yield Heading(3, words["records"])
    rows = [Row([f"{each.name} {each.version}".strip(), [Span("code", each.digest)]]) for each in case.records]
    if rows:
        yield Table("records", (), (1, 0), rows)
    yield Paragraph(", ".join(filter(None, (f"{words['checked_with']} {report.program}", report.date))) + ".", "aside")
