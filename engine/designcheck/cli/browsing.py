"""list, show, new and schema."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import click

from designcheck.cli import console
from designcheck.cli.options import PATH, language_option, rules_option
from designcheck.problems import Problem, distinct, has_errors

if TYPE_CHECKING:
    from designcheck.rulesets.library import Library

_KINDS = ("case", "rule-set", "table", "lock", "result")


def _library(folders: tuple[Path, ...]) -> "Library":
    from designcheck.reading.files import project_root
    from designcheck.rulesets.library import Libraries

    return Libraries(folders, afresh=True).of(project_root(Path.cwd()))


@click.command("list")
@click.option(
    "--format",
    "format",
    type=click.Choice(["text", "markdown"]),
    default="text",
    help="markdown is the whole rule reference.",
)
@rules_option
@language_option
def list_(format: str, folders: tuple[Path, ...], language: str) -> int:
    """List the rule sets and tables."""
    from designcheck.reporting.manual import listing, reference

    problems: list[Problem] = []
    everything = _library(folders).everything(problems)
    console.say((reference if format == "markdown" else listing)(everything, language), is_file=format == "markdown")
    console.complain(distinct(problems))
    return 2 if has_errors(problems) else 0


@click.command()
@click.argument("name", metavar="RULES")
@rules_option
@language_option
def show(name: str, folders: tuple[Path, ...], language: str) -> int:
    """Explain one rule set or table."""
    from designcheck.reporting.manual import explanation

    console.say(explanation(_library(folders).either(name), language))
    return 0


@click.command()
@click.argument("name", metavar="RULES")
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write it to a new file.")
@rules_option
@language_option
def new(name: str, output: Path | None, folders: tuple[Path, ...], language: str) -> int:
    """Print a commented case to fill in."""
    from designcheck.reporting.blanks import blank_case
    from designcheck.reporting.saving import create

    text = blank_case(_library(folders).for_case(name), language)
    create(output, text + "\n") if output else console.say(text, is_file=True)
    return 0


@click.command()
@click.argument("name", metavar="[RULES]", required=False)
@click.option("--of", "kind", type=click.Choice(_KINDS), default="case", help="Without RULES: the kind of file.")
@rules_option
@language_option
def schema(name: str | None, kind: str, folders: tuple[Path, ...], language: str) -> int:
    """Print a JSON Schema for editors.

    With RULES, it is for a case of that rule set, and knows its inputs and their choices.
    """
    from designcheck.reading.structure import schema as general_schema
    from designcheck.reporting.blanks import case_schema

    found = case_schema(_library(folders).for_case(name), language) if name else general_schema(kind)
    console.say(json.dumps(found, indent=2, ensure_ascii=False), is_file=True)
    return 0
