"""What each of a part's load cases gives, so that `diff` sees a change in one that does not govern."""

import numpy as np

from designcheck.cases.batches import Batch
from designcheck.cases.ranges import label_of
from designcheck.formulas.columns import any_undefined, rows_of
from designcheck.judging.display_values import Entry, entry_of
from designcheck.judging.rows import Rows
from designcheck.rulesets.calculation import Calculation
from designcheck.rulesets.model import RuleSet


def load_case_inputs(rows: Rows) -> dict[str, dict[str, Entry]]:
    """Returns, for load cases that are written in the case, the inputs that differ and the ranges behind those."""
    return {batch.name: _entries(rows.rules, batch) for batch in rows if batch.name is not None}


def varying_inputs(calculation: Calculation, row: Batch) -> dict[str, Entry]:
    """Returns what one load case has for the inputs that differ between them."""
    rules = calculation.rules
    values = {name: calculation.value(name) for name in rules.inputs if name in row.varying}
    return {name: entry_of(rules, name, value) for name, value in values.items() if not any_undefined(value)}


def _entries(rules: RuleSet, batch: Batch) -> dict[str, Entry]:
    entries = varying_inputs(Calculation(rules, batch.given), batch)
    for key in batch.ranges_behind(batch.varying) if batch.ranges else ():
        each = batch.ranges[key]
        low, nominal, high = (
            each.unit.from_base(float(rows_of(end, 0))) for end in (each.low, each.nominal, each.high)
        )
        if np.isfinite([low, nominal, high]).all():
            entries[label_of(key, batch.ranges)] = Entry(nominal, each.unit.text, low=low, high=high)
    return entries
