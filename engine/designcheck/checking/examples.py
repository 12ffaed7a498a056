"""A rule set's own examples, run as tests, and what they leave untried."""

import ast
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.inputs import InputReader, list_items, list_problems, unknown_input
from designcheck.checking.causes import Inquiry, missing_input
from designcheck.checking.entries import entry_of
from designcheck.checking.verdicts import ERROR, STATUSES, Policy, Verdicts, judge
from designcheck.formulas.columns import Picks, Value, any_undefined
from designcheck.formulas.names import ascii_name
from designcheck.formulas.printing import printed
from designcheck.formulas.tree import children, walk
from designcheck.problems import Problem, did_you_mean, error, gathering, has_errors, quoted, refuse
from designcheck.reading.nodes import Entries, Node, Text, place_of
from designcheck.rulesets.declarations import TRUTHS
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.tables import Row, Table
from designcheck.units.numbers import split_number
from designcheck.units.quantities import fitting_unit, read_quantity
from designcheck.units.spellings import PURE, Unit


@dataclass(frozen=True)
class Tried:
    reference: str
    passed: int
    failed: int
    untried: int
    failures: tuple[Problem, ...]


@dataclass
class Coverage:
    verdicts: set[tuple[str, str]] = field(default_factory=set)
    branches: set[ast.expr] = field(default_factory=set)

    def see(self, worked: Verdicts, expected: list[str]) -> None:
        calculation, rules = worked.calculation, worked.calculation.rules
        self.verdicts |= {(name, STATUSES[status]) for name, status in worked.statuses.items()}
        used = calculation.traced(
            [*(name for reads in worked.reads.values() for name in reads), *expected, *rules.guards]
        )
        pending = [check.when.tree for check in rules.checks.values() if check.when]
        pending += [check.require.tree for name, check in rules.checks.items() if worked.outcomes[name].links]
        for variable in (rules.variables[name] for name in used):
            worked_out = variable.name not in calculation.given and (
                not variable.when or calculation.evaluate(variable.when.tree) == 1
            )
            pending += [formula.tree for formula in variable.formulas if formula is not variable.formula or worked_out]
        while pending:
            node = pending.pop()
            if isinstance(node, ast.IfExp):
                test = calculation.evaluate(node.test)
                taken = [branch for branch, side in ((node.body, 1), (node.orelse, 0)) if (test == side).any()]
                self.branches.update(taken)
                pending += [node.test, *taken]
            else:
                pending += children(node)

    def gaps(self, rules: RuleSet) -> Iterator[Problem]:
        for item in rules.own():
            if item is rules.checks.get(item.name):
                for seen, words in ((("pass",), "passing"), (("fail", "warn"), "failing")):
                    if not any((item.name, status) in self.verdicts for status in seen):
                        yield error(
                            "coverage",
                            f"No example shows the check {item.name} {words}.",
                            "Add one that does.",
                            item.place,
                        )
            for formula in item.formulas:
                for node in (node for node, _ in walk(formula.tree) if isinstance(node, ast.IfExp)):
                    for branch, side in ((node.body, "holds"), (node.orelse, "does not hold")):
                        if branch not in self.branches:
                            message = f"{item.name}: no example takes the branch where {printed(node.test)} {side}."
                            yield error(
                                "coverage",
                                message,
                                "Add one that does, and expect a value that depends on it.",
                                formula.place,
                            )


def try_rule_sets(library: Iterable[RuleSet | Table], with_coverage: bool, faults: list[Problem]) -> list[Tried]:
    """Faults of the examples themselves go into `faults`."""
    tried = []
    for rules in (each for each in library if isinstance(each, RuleSet)):
        coverage = Coverage()
        outcomes = [_run(rules, example, coverage) for example in rules.examples]
        faults += [fault for _, own_faults in outcomes for fault in own_faults]
        failed = sum(any(outcome) for outcome in outcomes)
        gaps = list(coverage.gaps(rules)) if with_coverage else []
        differences = [difference for own_differences, _ in outcomes for difference in own_differences]
        tried.append(Tried(rules.reference, len(outcomes) - failed, failed, len(gaps), (*differences, *gaps)))
    if not any(each.passed or each.failures for each in tried) and not has_errors(faults):
        faults.append(
            error(
                "no-examples",
                "No example was found, so nothing was tested.",
                "Add examples to the rule set, each with inputs and expect.",
            )
        )
    return tried


def _run(rules: RuleSet, example: Entries, coverage: Coverage) -> tuple[list[Problem], list[Problem]]:
    """The expectations that did not hold, and the faults of the example itself."""
    name, faults, differences = str(example.get("name")), list[Problem](), list[Problem]()
    expect = {ascii_name(key): node for key, node in example.entries("expect").items()}
    given = {}
    for key, node in example.entries("inputs").items():
        if variable := rules.inputs.get(ascii_name(key)):
            given[variable.name] = InputReader(None, faults).read(variable, node)
        else:
            faults.append(unknown_input(key, rules, place_of(key)))
    faults += list_problems(rules, given, {}, example.place)
    # An example may show that an input outside its bounds is refused.
    if "error" in expect.values():
        faults = [fault for fault in faults if fault.code not in ("out-of-bounds", "uneven-lists", "refused-row")]
    tolerance = None
    written = example.get("tolerance") or (
        expect.pop("tolerance", None) if "tolerance" not in rules.variables else None
    )
    if isinstance(written, Text):
        with gathering(faults, written.place, "tolerance"):
            tolerance = read_quantity(written, PURE, None, [])
    if not has_errors(faults):
        worked = judge(rules, Batch(given), Policy())
        for key, node in expect.items():
            with gathering(faults, node.place, key):
                if found := _difference(worked, key, node, tolerance):
                    differences.append(
                        error(
                            "example",
                            f"{quoted(name)}: {key} {found}.",
                            _why_undefined(worked, key) or "Check the formula and the hand calculation.",
                            node.place,
                        )
                    )
        coverage.see(worked, [key for key in expect if key in rules.variables])
    return differences, [fault for fault in faults if fault.severity == "error"]


def _why_undefined(worked: Verdicts, key: str) -> str:
    rules, inquiry = worked.calculation.rules, Inquiry(worked.calculation, worked.batch, worked.calculation.rules.place)
    if key in rules.checks and worked.outcomes[key].status == ERROR:
        inquiry.about_check(key)
    elif key in rules.variables and any_undefined(worked.calculation.value(key)):
        inquiry.about(key)
    for guard in (guard for guard in rules.guards if worked.calculation.outside(guard).any()):
        inquiry.about(guard)
    missing = [missing_input(rules.inputs[name], others, None, rules.place) for name, others in inquiry.missing.items()]
    return " ".join(problem.message for problem in (*missing, *inquiry.problems))


def _difference(worked: Verdicts, key: str, expected: Node, tolerance: float | None) -> str | None:
    calculation, rules = worked.calculation, worked.calculation.rules
    if key in rules.checks and (expected in STATUSES or key not in rules.variables):
        if expected not in STATUSES:
            raise refuse("example", f"{quoted(expected)} is not a verdict.", did_you_mean(str(expected), STATUSES))
        status = STATUSES[worked.statuses[key]]
        return None if status == expected else f"gives {status}, not {expected}"
    if key not in rules.variables:
        raise refuse(
            "unknown-name",
            f"{rules.id} has no value or check of that name.",
            did_you_mean(key, [*rules.variables, *rules.checks]),
        )
    value = calculation.value(key)
    if any_undefined(value):
        return None if expected == "error" else "is undefined"
    agrees = _agrees(value, rules.kinds[key].what == "condition", rules.variables[key].unit, expected, tolerance)
    wanted = expected if isinstance(expected, Text) else "the list expected"
    return None if agrees else f"is {entry_of(calculation, key, value).text(7)}, not {wanted}"


def _agrees(value: Value, is_condition: bool, unit: Unit, expected: Node, tolerance: float | None) -> bool:
    if isinstance(value, Picks):
        return value.only.answers_to(str(expected)) if isinstance(value.only, Row) else value.only == expected
    items, shared = ([expected] * np.size(value), None) if isinstance(expected, Text) else list_items(expected)
    if len(items) != np.size(value) or expected == "error":
        return False
    if is_condition:
        return all(TRUTHS.get(item.lower()) == bool(each) for item, each in zip(items, np.ravel(value), strict=True))
    implied = fitting_unit(shared, unit, []) if shared else None
    return all(
        _close(float(each), item, unit, implied, tolerance) for item, each in zip(items, np.ravel(value), strict=True)
    )


def _close(value: float, text: Text, unit: Unit, implied: Unit | None, tolerance: float | None) -> bool:
    expected = read_quantity(text, unit, None, [], implied)
    number, rest = split_number(text, None)
    factor = (fitting_unit(rest, unit, []) if rest and not re.match(r"°\s*\d", rest) else implied or unit).factor
    if tolerance is not None:
        return abs(value - expected) <= max(tolerance * abs(expected), 1e-9 * factor)
    # Half of the last digit written; 7.48e6 is written to the ten thousands.
    written = re.search(r"(\d*)[.,]?(\d*)", text.removesuffix(rest).replace(" ", "").lstrip("+-−"))
    digits = "".join(written.groups()).lstrip("0") if written else ""
    last = Decimal(repr(abs(number))).adjusted() - len(digits) + 1 if digits else -len(written[2]) if written else 0
    return abs(value - expected) <= 0.5 * 10.0**last * factor * (1 + 1e-9)
