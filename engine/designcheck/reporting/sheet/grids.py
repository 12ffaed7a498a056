"""Tables of figures: the items of lists, and the worst load cases."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from designcheck.checking.entries import entry_of
from designcheck.checking.result import PartDetail
from designcheck.checking.verdicts import ROW_STATUSES, STATUSES, Verdicts
from designcheck.formulas.columns import Column, any_undefined, is_list
from designcheck.reporting.maths.substitution import item_of, typed_digits
from designcheck.reporting.sheet import view
from designcheck.reporting.sheet.rules import counts_text
from designcheck.reporting.sheet.typesetting import Typesetter
from designcheck.rulesets.calculation import Calculation
from designcheck.units.figures import DIGITS, utilisation_figure

_MOST_ITEMS = 60
# What fits across a page.
_MOST_COLUMNS = 9
_MOST_INPUTS = 4


def item_grids(calculation: Calculation, used: Mapping[str, None], setter: Typesetter) -> list[view.Grid]:
    rules, language = calculation.rules, setter.language
    grids: list[view.Grid] = []
    for group in rules.list_groups:
        shown = [name for name, kind in rules.kinds.items() if name in used and kind.lists & group]
        lists = {
            name: value[:, 0]
            for name in shown
            if is_list(value := calculation.value(name)) and not any_undefined(value)
        }
        if not lists:
            continue
        count = len(next(iter(lists.values())))
        # Of a long list, the first items and the largest of each column.
        largest = [int(np.argmax(abs(items * 1.0))) for items in lists.values()]
        items = range(count) if count <= _MOST_ITEMS else sorted({*range(_MOST_ITEMS // 3), *largest})
        note = (
            language.say("items_left_out", shown=len(items), all=language.digits(str(count)))
            if len(items) < count
            else ""
        )
        for names in np.array_split(np.array(list(lists), dtype=object), -(-len(lists) // _MOST_COLUMNS)):
            variables = [rules.variables[name] for name in names]
            headings = [
                (language.say("item"), ""),
                *((setter.symbol(each), language.unit(each.unit.text)) for each in variables),
            ]
            columns = [_figures(calculation, name, lists[name], list(items), setter) for name in names]
            rows = [[str(item + 1), *cells] for item, cells in zip(items, zip(*columns, strict=True), strict=True)]
            grids.append(view.Grid("" if grids else language.say("items"), headings, rows, (), note))
    return grids


def _figures(calculation: Calculation, name: str, column: Column, items: list[int], setter: Typesetter) -> list[str]:
    language, unit = setter.language, calculation.rules.variables[name].unit
    if calculation.rules.kinds[name].what == "condition":
        return [language.say("yes" if column[item] else "no") for item in items]
    figures = [unit.from_base(float(item_of(column, item))) for item in items]
    return [language.number(each, typed_digits(each) if name in calculation.given else DIGITS) for each in figures]


def load_case_grid(detail: PartDetail, setter: Typesetter) -> view.Grid | None:
    if detail.worked.batch.name is None:
        return None
    language, rules = setter.language, detail.rules
    varying = [each for name, each in rules.inputs.items() if name in detail.worked.batch.varying][:_MOST_INPUTS]
    headings: list[tuple[str, str]] = [(language.say("load_case"), "")]
    headings += [(setter.symbol(each, each.is_number), language.unit(each.unit.text)) for each in varying]
    headings += [(language.say("governing_check"), ""), (language.say("utilisation"), "")]
    rows = [
        [worked.batch.name or "", *(_cell(worked, each.name, setter) for each in varying), *_governing(worked, setter)]
        for worked in detail.worst_rows
    ]
    statuses = [ROW_STATUSES[worked.worst_status] for worked in detail.worst_rows]
    counts = Counter[str]()
    for status, count in detail.row_counts.items():
        counts[ROW_STATUSES[STATUSES.index(status)]] += count
    total = counts.total()
    title = language.say("load_cases" if len(rows) == total else "worst_load_cases")
    return view.Grid(
        title,
        headings,
        rows,
        statuses,
        language.say("load_case_counts", all=language.digits(str(total)), counts=counts_text(counts, language)),
    )


def _cell(worked: Verdicts, name: str, setter: Typesetter) -> str:
    value = worked.calculation.value(name)
    if any_undefined(value):
        return ""
    entry = replace(entry_of(worked.calculation, name, value), unit="")
    return setter.language.entry(entry, typed_digits(entry.value) if isinstance(entry.value, float) else DIGITS)


def _governing(worked: Verdicts, setter: Typesetter) -> list[str]:
    checks = worked.calculation.rules.checks
    ranks = {
        name: (int(worked.statuses[name]), float(np.nan_to_num(worked.utilisation(name), nan=-1)))
        for name in checks
        if not checks[name].is_warning
    }
    if not ranks:
        return ["", ""]
    name = max(ranks, key=ranks.__getitem__)
    status, utilisation = ranks[name]
    return [
        setter.language.text(checks[name].title),
        setter.language.printed(utilisation_figure(utilisation, STATUSES[status] == "pass"))
        if utilisation >= 0
        else "",
    ]
