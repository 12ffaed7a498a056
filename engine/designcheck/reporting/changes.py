"""The differences between two results, as text or as Markdown for a pull request."""

from itertools import groupby

from designcheck.checking.differences import Change
from designcheck.reporting.escaping import markdown_text
from designcheck.reporting.plain import counted, inert

_HEADINGS = {
    "verdicts": "Verdicts that changed",
    "utilisations": "Utilisations that moved",
    "inputs": "Inputs that changed",
    "rules": "Rules that changed",
    "scope": "Cases, checks and waivers added or removed",
}


def _closing(changes: list[Change]) -> str:
    if not changes:
        return "No change."
    worse = any(change.worse for change in changes)
    return f"{counted(len(changes), 'change')}: " + (
        "something got worse, or is no longer checked." if worse else "no verdict got worse."
    )


def changes_text(changes: list[Change]) -> str:
    lines = []
    for topic, group in groupby(changes, lambda change: change.topic):
        lines.append(_HEADINGS[topic])
        for change in group:
            subject = ": ".join(filter(None, (change.where, change.what)))
            lines.append(
                inert(
                    f"  {'WORSE' if change.worse else '     '} {subject}: "
                    f"{f'{change.old} -> ' * bool(change.old)}{change.new or 'none'}"
                )
            )
        lines.append("")
    return "\n".join([*lines, _closing(changes)])


def changes_markdown(changes: list[Change]) -> str:
    lines = [f"**{_closing(changes)}**"]
    for topic, group in groupby(changes, lambda change: change.topic):
        lines += [
            "",
            f"### {_HEADINGS[topic]}",
            "",
            "| | Case | What | Before | After |",
            "| --- | --- | --- | --- | --- |",
        ]
        for change in group:
            cells = map(markdown_text, (change.where, change.what, change.old, change.new))
            lines.append(f"| {'**✗ worse**' * change.worse} | {' | '.join(cells)} |")
    return "\n".join(lines)
