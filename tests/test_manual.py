"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

from designcheck.cli.main import designcheck as commands

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)


def test_the_readmes_case_gives_the_readmes_output(project):
    (case,), (transcript,) = blocks("README.md", "yaml"), blocks("README.md", "console")
    project.write("hook.yaml", case)
    command, _, output = transcript.partition("\n")
    run = project.run(*shlex.split(command)[2:])
    assert (run.code, run.out, run.err) == (1, output, "")


@pytest.mark.parametrize("case", blocks("docs/cases.md", "yaml"), ids=lambda case: case.partition("\n")[0])
def test_the_manuals_cases_pass_without_remark(project, case):
    result = project.check(case)
    assert (result.status, result.cases[0].problems) == ("pass", ())


@pytest.mark.parametrize(
    "page", [*PAGES, ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/rules/*.md"))], ids=lambda page: page.name
)
def test_links_lead_to_files_and_headings(page):
    text = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.S)
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\((?!https?:)([^)]*)\)", text)):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_every_command_and_option_of_check_is_described():
    page = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
    names = [*commands.commands, *(option.opts[0] for option in commands.commands["check"].params[1:])]
    assert [name for name in names if f"`{name}" not in page] == []
