"""For someone about to write a case: one to fill in, and a schema for their editor."""

import ast
import copy
import json
import textwrap
from typing import Any

from designcheck.cases.inputs import example_of
from designcheck.formulas.printing import printed
from designcheck.formulas.tree import Quantity, children
from designcheck.reading.structure import schema
from designcheck.reporting.manual import limits_of
from designcheck.reporting.plain import one_line
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.variables import Variable


def required_inputs(rules: RuleSet) -> set[str]:
    """The inputs without a default that the checks come to when every default is taken."""
    blank = Calculation(rules, {})
    pending: list[ast.expr] = []
    for check in rules.checks.values():
        if not check.when or blank.evaluate(check.when.tree) != 0:
            pending += [formula.tree for formula in check.formulas]
    seen: set[str] = set()
    while pending:
        node = blank.taken(pending.pop())
        if isinstance(node, ast.Name) and node.id not in seen:
            seen.add(node.id)
            pending += [formula.tree for formula in rules.variables[node.id].formulas]
        elif not (isinstance(node, ast.BoolOp) and blank.evaluate(node) in (0, 1)):
            pending += children(node)
    return {name for name in seen if name in rules.inputs and not rules.inputs[name].formula}


def blank_case(rules: RuleSet, language: str) -> str:
    required = required_inputs(rules)
    lines = [
        "# Fill in the blanks, then run: designcheck check THIS_FILE -o report.html",
        f"# 'designcheck show {rules.id}' has the formulas and what they do not cover.",
        f"title: {json.dumps(rules.title.say(language), ensure_ascii=False)}",
        f"rules: {rules.id}@{rules.version.partition('.')[0]}",
        "inputs:",
    ]
    for name, variable in rules.inputs.items():
        if name in required:
            instead = [
                each.name
                for each in rules.inputs.values()
                if each.formula and variable.table and name in each.formula.names
            ]
            note = (
                f" Or leave it out and give its figures below: {', '.join(instead)}." if 0 < len(instead) <= 4 else ""
            )
            lines += [*_comment(variable, language, f"Write {example_of(variable)}.{note}"), f"  {name}:"]
    lines += [
        "",
        "  # The rest are optional: remove the # before a name to give it. Loads among them are 0 until you do.",
    ]
    for name, variable in rules.inputs.items():
        if name not in required:
            default = variable.formula.tree if variable.formula else None
            is_constant = isinstance(default, Quantity | ast.Constant)
            hint = f"Write {example_of(variable)}." + (
                f" Default: {printed(default)}." if default and not is_constant else ""
            )
            value = printed(default).strip('"').replace("[", "").replace("]", "") if default and is_constant else ""
            lines += ["", *_comment(variable, language, hint), f"  # {name}: {value}".rstrip()]
    return "\n".join(map(one_line, lines))


def _about(variable: Variable, language: str) -> str:
    return " ".join(
        text.say(language).removesuffix(".") + "." for text in (variable.title, variable.description) if text
    )


def _comment(variable: Variable, language: str, hint: str) -> list[str]:
    return textwrap.wrap(f"{_about(variable, language)} {hint}", 110, initial_indent="  # ", subsequent_indent="  # ")


def case_schema(rules: RuleSet, language: str) -> dict[str, Any]:
    """The schema of a one-part case of this rule set."""
    whole = copy.deepcopy(schema("case"))
    properties = whole["properties"]
    inputs = {name: _input_schema(variable, language) for name, variable in rules.inputs.items()}
    closed = {"type": ["object", "null"], "properties": inputs, "additionalProperties": False}
    del properties["parts"]
    properties["rules"] = {
        "type": "string",
        "pattern": f"^{rules.id.replace('.', '[.]')}(@[0-9.]+)?$",
        "default": rules.id,
    }
    properties["inputs"] = closed
    properties["load_cases"]["additionalProperties"] = closed
    properties["find"]["propertyNames"] = {"enum": list(inputs)}
    properties["waivers"]["items"]["properties"]["check"] = {"enum": list(rules.checks)}
    return {**whole, "title": rules.title.say(language), "required": ["rules"]}


def _input_schema(variable: Variable, language: str) -> dict[str, Any]:
    about = {
        "title": variable.title.say(language),
        "description": f"{_about(variable, language)} ({'; '.join(limits_of(variable)) or 'a number'})",
    }
    formula = {"type": "string", "pattern": "^="}
    if variable.choices or variable.boolean:
        words = list(variable.choices) or ["true", "false", "yes", "no"]
        typed = [
            json.loads(word)
            for word in words
            if word in ("true", "false") or (word.replace(".", "", 1).isdecimal() and word[0] != "0")
        ]
        return {**about, "anyOf": [{"enum": [*words, *typed]}, formula]}
    if variable.table:
        return {**about, "type": ["string", "number"], "examples": list(variable.table.rows)}
    # A quantity has something after its last digit, or a unit that ends in a power.
    with_unit = {"type": "string", "pattern": r"^=|^0$|[0-9¼-¾].*[^0-9.,eE+\s-]"}
    single = (
        [with_unit, {"const": 0}]
        if variable.unit.text
        else [{"type": "number"}, {"type": "string", "pattern": "^=|[0-9]"}]
    )
    return {**about, "anyOf": single + [{"type": ["array", "object"]}] * variable.is_list}
