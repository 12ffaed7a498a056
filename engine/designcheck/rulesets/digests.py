"""The digest of a file's meaning. Lock files hold these, so what goes into one may never change."""

import hashlib
import json

from designcheck.formulas.tree import Formula, dimension_key
from designcheck.rulesets.variables import Variable


def digest(meaning: object) -> str:
    return "sha256:" + hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()


def formula_meaning(formula: Formula | str | None) -> str | None:
    return formula.meaning if isinstance(formula, Formula) else formula


def variable_meaning(variable: Variable) -> dict[str, object]:
    """Only what is set, so that a key added to the language leaves older digests as they are."""
    meaning = {
        "input": variable.is_input,
        "dimension": dimension_key(variable.unit),
        "formula": formula_meaning(variable.formula),
        "when": formula_meaning(variable.when),
        "bounds": sorted(f"{bound.relation} {bound.limit.meaning}" for bound in variable.bounds),
        "integer": variable.integer,
        "list": variable.is_list,
        "boolean": variable.boolean,
        "choices": variable.is_input and sorted(variable.choices),
    }
    return {key: value for key, value in meaning.items() if value}
