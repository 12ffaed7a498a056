"""Arguments and options that several commands share."""

from collections.abc import Callable
from pathlib import Path

import click
from click.decorators import FC

PATH = click.Path(path_type=Path, readable=False)

rules_option = click.option(
    "--rules", "folders", type=PATH, multiple=True, metavar="DIR", help="Another folder of rule sets and tables."
)
language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "pl"]), default="en", help="The language of reports and rule texts."
)


def format_option(*formats: str, help: str) -> Callable[[FC], FC]:
    """The first is the default."""
    return click.option("--format", "format", type=click.Choice(formats), default=formats[0], help=help)
