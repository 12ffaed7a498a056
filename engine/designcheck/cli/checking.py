"""check, lock and diff. Each imports what it needs when it runs, so that --help is quick."""

from datetime import date
from pathlib import Path

import click

from designcheck.cli import console
from designcheck.cli.options import PATH, language_option, rules_option
from designcheck.problems import Problem, gathering


@click.command()
@click.argument("paths", nargs=-1, required=True, type=PATH, metavar="PATH...")
@click.option(
    "-o",
    "--output",
    "outputs",
    type=PATH,
    multiple=True,
    metavar="FILE",
    help="Write a .html, .pdf, .md, .json, .xml (JUnit), .sarif or .csv file. May be repeated.",
)
@click.option(
    "--format",
    "format",
    type=click.Choice(["text", "json", "markdown", "github"]),
    default="text",
    help="What goes to standard output.",
)
@rules_option
@language_option
@click.option("--template", type=PATH, metavar="FILE", help="A report template of your own.")
@click.option("--strict", is_flag=True, help="Make warnings fail.")
@click.option("--locked", is_flag=True, help="Refuse a missing or incomplete lock.")
def check(
    paths: tuple[Path, ...],
    outputs: tuple[Path, ...],
    format: str,
    folders: tuple[Path, ...],
    language: str,
    template: Path | None,
    strict: bool,
    locked: bool,
) -> int:
    """Check case files, or folders of them.

    Exits with 0 if every check holds, 1 if one fails, and 2 if something could not be checked.
    """
    from designcheck.checking.parts import Options
    from designcheck.checking.running import check_paths
    from designcheck.reporting.outputs import refuse_unusable, rendered, write
    from designcheck.reporting.phrases import every_problem
    from designcheck.rulesets.library import Libraries

    refuse_unusable(outputs, format, template)
    unwritten: list[Problem] = []
    with console.progress() as show:
        result = check_paths(paths, Libraries(folders, locked), Options(strict, date.today(), show))
        for number, output in enumerate(outputs):
            show("writing", number / len(outputs))
            with gathering(unwritten):
                write(result, output, lang=language, template=template)
    console.complain(every_problem(result))
    with gathering(unwritten):
        console.say(rendered(result, format, language, template), is_file=format in ("json", "markdown"))
    console.complain(unwritten)
    return 2 if unwritten else result.exit_code


@click.command()
@click.argument("paths", nargs=-1, type=PATH, metavar="[PATH...]")
@rules_option
def lock(paths: tuple[Path, ...], folders: tuple[Path, ...]) -> int:
    """Record the version and digest of all rules in use.

    Writes designcheck.lock at the project's root. Without PATH it looks at every case of the project.
    """
    from designcheck.checking.locking import relock
    from designcheck.reading.files import project_root, shown
    from designcheck.reporting.plain import inert
    from designcheck.reporting.saving import replacing

    for relocking in relock(paths or [project_root(Path.cwd())], folders):
        with replacing(relocking.new.path) as stream:
            stream.write(relocking.new.text().encode())
        changes = [f"  {entry}: {change}" for change, entry in relocking.changes()]
        console.say(
            "\n".join(map(inert, [f"{shown(relocking.new.path)}: {'written' if changes else 'unchanged'}", *changes]))
        )
    return 0


@click.command()
@click.argument("old", type=PATH, metavar="OLD.json")
@click.argument("new", type=PATH, metavar="NEW.json")
@click.option("--format", "format", type=click.Choice(["text", "markdown"]), default="text")
def diff(old: Path, new: Path, format: str) -> int:
    """Show what changed between two JSON results.

    Exits with 1 if a verdict got worse or a check disappeared.
    """
    from designcheck.checking.differences import differences, read_result
    from designcheck.reporting.changes import changes_markdown, changes_text

    changes = differences(read_result(old), read_result(new))
    console.say((changes_markdown if format == "markdown" else changes_text)(changes), is_file=format == "markdown")
    return int(any(change.worse for change in changes))
