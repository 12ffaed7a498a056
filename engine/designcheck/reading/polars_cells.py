"""The quick way through a long CSV file, for stretches with one whole row on each line."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from designcheck.reading.sheets import Block, cell_text, thousands_pattern


@dataclass(frozen=True)
class PolarsCells:
    cells: pl.Series

    def numbers(self, unsure_marks: str) -> NDArray[np.float64]:
        cells = self.cells
        numbers = None if "." in unsure_marks else cells.cast(pl.Float64, strict=False)
        if numbers is None or numbers.has_nulls():
            cells = cells.str.strip_chars()
            unsure = cells.str.contains(f"^{thousands_pattern(unsure_marks)}$").to_numpy()
            numbers = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
            return np.where(unsure, np.nan, numbers.to_numpy())
        return numbers.to_numpy()

    def distinct(self, rows: NDArray[np.intp] | None = None) -> tuple[list[str], NDArray[np.intp]]:
        cells = self.cells if rows is None else self.cells.gather(rows)
        texts = cells.unique(maintain_order=True)
        index = cells.cast(pl.Enum(texts)).to_physical().to_numpy().astype(np.intp)
        return list(map(cell_text, texts)), index

    def texts(self) -> pl.Series:
        return self.cells.str.strip_chars()


def regular_block(text: str, delimiter: str, width: int, first_line: int, lines: int) -> Block | None:
    """None where anything is out of the ordinary; the careful reader then takes the stretch."""
    try:
        frame = pl.read_csv(text.encode(), has_header=False, separator=delimiter, infer_schema=False)
    except pl.exceptions.PolarsError:
        return None
    if frame.height != lines or frame.width < width or any(c.null_count() < lines for c in frame.get_columns()[width:]):
        return None
    numbers = np.arange(first_line, first_line + lines)
    if frame.to_series().has_nulls():
        filled = frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        frame, numbers = frame.filter(filled), numbers[filled.to_numpy()]
    columns = [column.fill_null("") if column.has_nulls() else column for column in frame.get_columns()[:width]]
    # A row of spaces alone is an empty row too, which the careful reader knows.
    if not len(numbers) or all((column.str.strip_chars() == "").any() for column in columns):
        return None
    return Block(numbers, [PolarsCells(column) for column in columns])
