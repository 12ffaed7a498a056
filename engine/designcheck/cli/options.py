"""Arguments and options that several commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path, readable=False)

rules_option = click.option(
    "--rules", "folders", type=PATH, multiple=True, metavar="DIR", help="Another folder of rule sets and tables."
)
language_option = click.option(
    "--lang", "language", type=click.Choice(["en", "pl"]), default="en", help="The language of reports and rule texts."
)
