"""Warnings about a rule file that bear on every verdict, so that `check` gives them as well as `lint`."""

from collections import Counter
from collections.abc import Iterator

from designcheck.formulas.rotation import rotation_doubts
from designcheck.problems import Problem, warning
from designcheck.reading.nodes import Entries
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.named_uses import NamedUse
from designcheck.rulesets.variables import Variable

_WORK_UNITS = ("mJ", "J", "kJ", "MJ")


def doubts_about(rules: RuleSet, root: Entries, named_uses: list[NamedUse]) -> Iterator[Problem]:
    for item in rules.own():
        named = [rules.variables[name] for formula in item.formulas for name in formula.names]
        of_work = any(each.unit.text in _WORK_UNITS for each in (item, *named) if isinstance(each, Variable))
        for formula in item.formulas:
            yield from formula.doubts
            doubts = rotation_doubts(item.name, formula, rules.node_kinds, of_work)
            # An input in 1/min has a warning of its own, below.
            is_said = any(each.unit.text == "1/min" for each in named)
            yield from (each for each in doubts if not (is_said and each.code == "torque-frequency"))
        if isinstance(item, Variable) and item.unit.text == "1/min":
            message = f"{item.name} is in 1/min, a plain frequency, so a power worked out from it lacks 2π."
            hint = "For a speed of rotation write unit: rpm, and power as M * n / (1 rad). For strokes write unit: Hz."
            yield warning("plain-frequency", message, hint, item.place, name=item.name)
    for use in named_uses:
        for name, formula in use.inputs.items():
            yield from (*formula.doubts, *rotation_doubts(f"{use.prefix}.{name}", formula, rules.node_kinds))
    yield from _never_given(rules)
    seen: Counter[str] = Counter()
    for reference in root.texts("use"):
        seen[name := reference.partition("@")[0].strip()] += 1
        if seen[name] == 2:
            message = f"{name} is used twice, but both uses share their inputs, so it is checked only once."
            hint = "Remove one; or give each a name of its own: use: [{rules: ..., as: left}, {rules: ..., as: right}]."
            yield warning("used-twice", message, hint, reference.place, name=name)


def _never_given(rules: RuleSet) -> Iterator[Problem]:
    """Yields a warning where a used check waits for given(x) and this file supplies x, so that the check stays off."""
    for check in rules.checks.values():
        if check.when and check.owner != rules.id:
            for name in dict.fromkeys(check.when.asked_about):
                if (variable := rules.variables[name]).owner == rules.id and variable.formula:
                    message = f"The check {check.name} asks given({name}), which is false for what a rule set supplies."
                    hint = f"Let cases give {name}, or add a check of your own that does not wait for it."
                    yield warning("never-given", message, hint, variable.place)
