"""One column of a table of load cases, read as an input."""

from dataclasses import dataclass, field

import numpy as np

from designcheck.cases.headers import Heading
from designcheck.cases.inputs import InputReader, breaches, example_of, out_of_bounds
from designcheck.formulas.columns import Column, Option, Picks, Value, undefined
from designcheck.problems import Problem, Refusal, error, quoted, refuse
from designcheck.reading.sheets import Cells
from designcheck.reading.workbooks import UNCALCULATED
from designcheck.rulesets.variables import Variable
from designcheck.units.numbers import DOUBTFUL, DecimalMark
from designcheck.units.spellings import PURE

MOST_ROWS_NAMED = 20


@dataclass
class ColumnReader:
    heading: Heading
    variable: Variable
    decimal: DecimalMark
    # The row of each fault or note worth naming.
    found: list[tuple[int, Problem]] = field(default_factory=list)
    bad: Column = np.False_

    def read(self, cells: Cells) -> Value:
        if self.variable.is_number:
            return self._numbers(cells)
        texts, index = cells.distinct()
        options = self._each(texts, index, np.arange(len(index)))
        value: Value = Picks(tuple(options), index)
        if self.variable.boolean:
            value = value.numbers(float)
        self.bad = undefined(value)
        return value

    def _each(self, texts: list[str], index: Column, rows: Column) -> list[Option]:
        """Each different text is read once, however many rows have it."""
        reader = InputReader(self.decimal, [])
        read: list[Option] = []
        faults: dict[int, tuple[Problem, ...]] = {}
        for number, text in enumerate(texts):
            notes: list[Problem] = []
            try:
                self._refuse_marks(text)
                read.append(reader.single(self.variable, text, notes, self.heading.unit))  # type: ignore[arg-type]
            except Refusal as refusal:
                read.append(None)
                faults[number] = refusal.problems
            if notes and len(self.found) < 3:
                self.found += [(int(rows[np.argmax(index == number)]), each) for each in notes]
        for at in np.flatnonzero(np.isin(index, list(faults)))[:MOST_ROWS_NAMED] if faults else ():
            self.found += [(int(rows[at]), fault) for fault in faults[index[at]]]
        return read

    def _refuse_marks(self, text: str) -> None:
        if not text:
            wanted = "a number" if self.heading.unit else example_of(self.variable)
            raise refuse(
                "empty", "the cell is empty, which is not the same as zero.", f"Write {wanted}, or delete the row."
            )
        if text == UNCALCULATED:
            raise refuse(
                "cell",
                "the cell has a formula with no stored result.",
                "Open the file in a spreadsheet, let it calculate, and save it.",
            )
        if text.startswith("#DATE "):
            raise refuse(
                "cell",
                f"the spreadsheet has made the cell a date ({text[6:]}).",
                "Format the column as numbers and type it again.",
            )
        if text.startswith("#"):
            raise refuse(
                "cell",
                f"the cell holds the spreadsheet's error {quoted(text)}.",
                "Mend its formula in the spreadsheet.",
            )

    def _numbers(self, cells: Cells) -> Column:
        # Under decimal: point, 7,000 is not doubtful, but it is not a plain 7 either.
        plain = cells.numbers(DOUBTFUL[self.decimal] or ",")
        unit = self.heading.unit or PURE
        with np.errstate(over="ignore"):
            numbers = plain * unit.factor + unit.offset if (unit.factor, unit.offset) != (1, 0) else plain
        usual = np.isfinite(numbers)
        if not usual.all():
            rows = np.flatnonzero(~usual)
            texts, index = cells.distinct(rows)
            numbers = numbers.copy()
            numbers[rows] = Picks(tuple(self._each(texts, index, rows)), index).numbers(float)
            self.bad = np.isnan(numbers)
        if not self.heading.unit and self.variable.unit != PURE:
            bare = usual & ((plain != 0) | bool(self.variable.unit.offset))
            if bare.any():
                hint = (
                    "Put the unit in the header: "
                    f"{self.variable.name} [{self.variable.unit.text}], if that is what you mean."
                )
                self.found.append(
                    (int(np.argmax(bare)), error("no-unit", "neither the cell nor its header has a unit.", hint))
                )
                self.bad, numbers = self.bad | bare, np.where(bare, np.nan, numbers)
        if (broken := breaches(self.variable, numbers)).any():
            for row in np.flatnonzero(broken)[:MOST_ROWS_NAMED]:
                self.found += [
                    (int(row), fault) for fault in out_of_bounds(self.variable, float(numbers[row])).problems
                ]
            self.bad, numbers = self.bad | broken, np.where(broken, np.nan, numbers)
        return numbers
