"""A rule set over columns that a program holds: arrays in, arrays out."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.cases.batches import Batch
from designcheck.cases.inputs import undefined_for
from designcheck.cases.load_tables.arrays import array_batch
from designcheck.cases.mappings import MAPPING
from designcheck.cases.model import Part
from designcheck.checking.diagnostics.no_load import forgotten_loads
from designcheck.checking.running import PathLike, as_paths
from designcheck.formulas.columns import Column, Value, in_unit, numbers_in
from designcheck.formulas.names import ascii_name
from designcheck.judging.ranking import row_ranks
from designcheck.judging.tally import Tally
from designcheck.judging.verdicts import ERROR, ROW_STATUSES, Policy, Verdicts, judge
from designcheck.judging.why_undefined import Inquiry, missing_input
from designcheck.library.libraries import Libraries
from designcheck.library.library import Library
from designcheck.library.superseded import corrections_of
from designcheck.phrasing import did_you_mean, quoted
from designcheck.problems import Problem, Refusal, refuse, warning
from designcheck.reading.files import project_root
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet
from designcheck.rulesets.wording import joined

_ROW_STATUSES = np.array(ROW_STATUSES, dtype=object)


def evaluate(
    rule_set: str,
    columns: Any,
    *,
    inputs: Mapping[str, object] | None = None,
    values: Iterable[str] = (),
    rules: PathLike | Iterable[PathLike] = (),
) -> dict[str, NDArray[Any]]:
    """Check every row of a data frame, or of a mapping of arrays, headed as a table of load cases is: "Q [kN]".

    `inputs` are the same for all rows. The columns returned are "status" ("pass", "fail" or "error"), "utilisation",
    "<check> utilisation" for each check, and "<value> [<unit>]" for each of `values`. A row's answer depends on that
    row alone, so partitions can be mapped anywhere. A bad row has the status "error"; bad headings or inputs raise
    Refusal, and what `check` would warn of is a UserWarning.
    """
    library = Libraries(as_paths(rules)).of(project_root(Path.cwd()))
    found = library.for_case(rule_set)
    wanted = {_heading(found, name): ascii_name(name) for name in ([values] if isinstance(values, str) else values)}
    whole = array_batch(found, columns, inputs or {})
    headings = ["utilisation", *(f"{check} utilisation" for check in found.checks), *wanted]
    # One block of memory is quicker to fill than one for each column.
    numbers = dict(zip(headings, np.empty((len(headings), whole.size)), strict=True))
    statuses = np.empty(whole.size, dtype=np.int8)
    start, settled = 0, _same_in_every_row(found, whole)
    for batch in whole.pieces(Calculation(found, whole.given).longest_list) if whole.size else ():
        verdicts, span = (
            judge(found, batch, Policy(), partial(Calculation, settled=settled)),
            slice(start, start + batch.size),
        )
        if verdicts.worst_status.min() == ERROR:
            _refuse_missing(batch, found)
        statuses[span] = verdicts.worst_status
        for column, piece in zip(numbers.values(), _numbers(verdicts, wanted.values()), strict=True):
            column[span] = piece
        start += batch.size
    for doubt in (*library.problems, *whole.problems, *_doubts(found, whole, library)):
        if doubt.severity == "warning":
            warnings.warn(f"{doubt.message} {doubt.hint}", stacklevel=2)
    return {"status": _ROW_STATUSES.take(statuses), **numbers}


def _doubts(rules: RuleSet, whole: Batch, library: Library) -> Iterator[Problem]:
    if corrections := corrections_of(rules, library):
        reasons = joined(each.reason for each in corrections)
        yield warning("superseded", f"{rules.reference} has been corrected. {reasons}", "Ask for the newer version.")
    if whole.size and any(each.defaults_to_zero and name not in whole.given for name, each in rules.inputs.items()):
        tally = Tally()
        tally.add(judge(rules, whole.row(0), Policy()))
        yield from forgotten_loads(Part("main", rules.reference, MAPPING), rules, tally)


def _same_in_every_row(rules: RuleSet, whole: Batch) -> dict[str, Value]:
    calculation = Calculation(rules, whole.given)
    moving = rules.moved_by(whole.varying, whole.given)
    return calculation.settled(name for name in rules.variables if name not in moving)


def _numbers(verdicts: Verdicts, values: Iterable[str]) -> Iterator[Column]:
    rules = verdicts.calculation.rules
    yield row_ranks(verdicts).utilisation
    yield from map(verdicts.utilisation, rules.checks)
    for name in values:
        unit = rules.variables[name].unit
        numbers = numbers_in(verdicts.calculation.value(name))
        yield np.where(verdicts.unjudged, np.nan, in_unit(numbers, unit))


def _heading(rules: RuleSet, written: str) -> str:
    single = [name for name, kind in rules.kinds.items() if kind.what == "number" and not kind.lists]
    if (name := ascii_name(written)) not in single:
        raise refuse(
            "unknown-name", f"{rules.id} has no single number called {quoted(written)}.", did_you_mean(name, single)
        )
    return f"{name} [{rules.variables[name].unit.text or '-'}]"


def _refuse_missing(batch: Batch, rules: RuleSet) -> None:
    """Refuses an input that is missing whatever the rows hold: that is the caller's slip, not a bad row."""
    constants = {name: value for name, value in batch.given.items() if name not in batch.tabled}
    blank = judge(
        rules, Batch(constants | {name: undefined_for(rules.inputs[name]) for name in batch.tabled}), Policy()
    )
    inquiry = Inquiry(blank.calculation, blank.batch, MAPPING)
    inquiry.about_errors(blank.outcomes)
    missing = [missing_input(rules.inputs[name], others, None, MAPPING) for name, others in inquiry.missing.items()]
    if missing:
        raise Refusal(*missing)
