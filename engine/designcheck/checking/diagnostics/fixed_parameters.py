"""Warns where load cases or `find` change an input, while formulas go on reading the parameter of the same name."""

from collections.abc import Collection, Iterator

from designcheck.cases.model import Case, LoadTable, Part
from designcheck.formulas.names import ascii_name
from designcheck.problems import Problem, warning


def fixed_parameters(case: Case) -> Iterator[Problem]:
    changes = [(part, names) for part in case.parts for names in _changed_together(part)]
    changes = [(part, names) for part, names in changes if not names.isdisjoint(case.parameters.written)]
    for part in case.parts if changes else ():
        for name in part.inputs.written:
            # A part that sets this input in its own way does not count on another part to do it.
            is_set_here = any(name in names for names in _changed_together(part))
            others = (names for owner, names in changes if (name not in names if owner is part else not is_set_here))
            for stale in sorted(set().union(*others).intersection(_parameters_read(case, part, name))):
                message = f"{name} reads the parameter {stale}, which stays as it is when the input {stale} changes."
                hint = (
                    "Set both wherever one is set, or read the input from its part. "
                    "If the parameter is meant to stay, rename it."
                )
                formula = part.inputs.formulas.get(name)
                yield warning("fixed-parameter", message, hint, formula.place if formula else part.place)


def _changed_together(part: Part) -> list[set[str]]:
    """Returns the inputs that each load case sets, and those that `find` does."""
    found = {unknown.name for unknown in part.unknowns}
    if isinstance(part.load_cases, LoadTable):
        return [found, set(part.load_cases.inputs)]
    of_case = part.inputs.places
    return [found, *({name for name, at in each.places.items() if at != of_case.get(name)} for each in part.load_cases)]


def _parameters_read(case: Case, part: Part, name: str) -> Collection[str]:
    formula = part.inputs.formulas.get(name)
    # A formula that only names a parameter has been replaced by its value.
    read = case.parameters.names_under(formula) if formula else [ascii_name(part.inputs.written[name][1:].strip())]
    return [each for each in read if each in case.parameters.written]
