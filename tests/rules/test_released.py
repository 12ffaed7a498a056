import pytest

from designcheck.rulesets.lock import read_lock
from own_rules import CHECKOUT
from rules.released import PATH, breaches, bundled_digests


def test_no_released_version_has_changed():
    found = list(breaches(read_lock(PATH).digests, bundled_digests()))
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("current", "said"),
    [
        ({"a@1.0.0": "other"}, "give it a new version"),
        ({}, "is gone"),
        ({"a@1.0.0": "one", "a@1.1.0": "two"}, "add it"),
    ],
)
def test_each_breach_says_its_mend(current, said):
    (breach,) = breaches({"rules": {"a@1.0.0": "one"}, "tables": {}}, {"rules": current, "tables": {}})
    assert said in breach


def test_the_rule_reference_is_current(project):
    written = (CHECKOUT / "docs/rule-reference.md").read_text(encoding="utf-8")
    if written != project.run("list", "--format", "markdown").out:
        pytest.fail("It is out of date. Run: designcheck list --format markdown > docs/rule-reference.md")
