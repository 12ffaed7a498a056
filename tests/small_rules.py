"""Small rule sets for tests, a line for each name."""

import yaml


def write_rules(project, inputs, checks, values=None, id="own"):
    """An input is the text inside its braces. A value or a check is its formula, or a mapping of all its keys."""

    def entries(items, key):
        whole = {name: each if isinstance(each, dict) else {key: each} for name, each in items.items()}
        return {name: {"title": name, **each} for name, each in whole.items()}

    declared = {name: yaml.load(f"{{{text}}}", yaml.BaseLoader) for name, text in inputs.items()}
    rules = {"format": 1, "id": id, "version": "1.0.0", "title": id, "source": "A test"}
    rules |= {"inputs": entries(declared, ""), "checks": entries(checks, "require")}
    if values:
        rules["values"] = entries(values, "formula")
    project.write(f"rules/{id}.yaml", yaml.safe_dump(rules, sort_keys=False, allow_unicode=True))


def codes(result):
    return [problem.code for case in result.cases for problem in case.problems]


def said(result):
    return "\n".join(str(problem) for case in result.cases for problem in case.problems)
