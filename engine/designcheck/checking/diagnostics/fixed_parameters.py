"""Warns where load cases or `find` change an input, while formulas go on reading the parameter of the same name."""

from collections.abc import Collection, Iterator
from itertools import chain

from designcheck.cases.model import Case, Part
from designcheck.formulas.names import ascii_name
from designcheck.problems import Problem, warning


def fixed_parameters(case: Case) -> Iterator[Problem]:
    if not case.parameters.written:
        return
    changes = {part.name: _changed_together(part) for part in case.parts}
    anywhere = set[str]().union(*chain.from_iterable(changes.values())).intersection(case.parameters.written)
    for part in case.parts if anywhere else ():
        own = changes[part.name]
        for name in part.inputs.written:
            # A part that sets this input in its own way does not count on another part to do it.
            is_set_here = any(name in names for names in own)
            changed = set[str]().union(*(names for names in own if name not in names)) if is_set_here else anywhere
            for stale in sorted(changed.intersection(_parameters_read(case, part, name))):
                message = f"{name} reads the parameter {stale}, which stays as it is when the input {stale} changes."
                hint = (
                    "Set both wherever one is set, or read the input from its part. "
                    "If the parameter is meant to stay, rename it."
                )
                formula = part.inputs.formulas.get(name)
                yield warning("fixed-parameter", message, hint, formula.place if formula else part.place)


def _changed_together(part: Part) -> list[frozenset[str]]:
    """Returns the inputs that `find` sets, and those that each load case does."""
    return [frozenset(unknown.name for unknown in part.unknowns), *part.set_by_load_cases]


def _parameters_read(case: Case, part: Part, name: str) -> Collection[str]:
    formula = part.inputs.formulas.get(name)
    # A formula that only names a parameter has been replaced by its value.
    read = case.parameters.names_under(formula) if formula else [ascii_name(part.inputs.written[name][1:].strip())]
    return [each for each in read if each in case.parameters.written]
