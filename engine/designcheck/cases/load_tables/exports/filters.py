"""Which rows of an export are kept: fill_down, only and except."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from designcheck.cases.load_tables.exports.file_columns import FileColumn, FileHeader
from designcheck.cases.load_tables.exports.filling import Filling, Mask, last_filled
from designcheck.cases.load_tables.exports.misfits import how_to_mend, refuse_overflow, without_stars
from designcheck.cases.load_tables.exports.second_tables import LaterPages, repeated_headers
from designcheck.cases.load_tables.exports.section import Section
from designcheck.phrasing import did_you_mean, listed, quoted
from designcheck.problems import Problem, error, refuse
from designcheck.reading.nodes import Text
from designcheck.spreadsheets.sheets import Block, FileCells, ListCells

_MOST_EXAMPLES = 40
_SAMPLE = 2_000
_ANY_TEXT = r"[\s\S]*"


@dataclass
class Counts:
    """What the filters have met so far, on all sheets."""

    read: int = 0
    kept: int = 0
    # The pairs of a Max and a Min row among those kept.
    paired: int = 0
    # By the key and the heading of the first filter that drops a row.
    dropped: Counter[tuple[str, str]] = field(default_factory=Counter)
    # The values of `only` that a kept row has, and the first different texts of each column in `only`.
    matched: set[tuple[str, str]] = field(default_factory=set)
    examples: dict[str, dict[str, None]] = field(default_factory=dict)


class Filters:
    """One pass through one sheet."""

    def __init__(self, section: Section, header: FileHeader, of_numbers: Sequence[int], counts: Counts) -> None:
        """`of_numbers` has the mapped columns that hold numbers."""
        self._of_numbers = of_numbers
        self._section, self._header, self._counts = section, header, counts
        self._columns = {heading: header.called(heading) for heading in section.labels}
        self._fillings = [Filling(index) for index in {self._columns[each].index for each in section.fill_down}]
        self._pages = LaterPages(header, section.units.values())
        # For each column in `only`, whether its last text was wanted.
        self._was_wanted: dict[int, bool] = {}
        self._starts_blank: dict[int, bool] = {}

    def kept(self, block: Block) -> Block:
        self._counts.read += len(block.lines)
        self._pages.watch(block)
        refuse_overflow(block, self._header)
        block = self._filled_down(self._without_misfits(block))
        keep = np.ones(len(block.lines), bool)
        for heading, values in self._section.excepted.items():
            keep = self._dropping(keep, self._cells(block, heading).reading_as(_excepting(values)), "except", heading)
        not_excepted = keep
        for heading, values in self._section.only.items():
            wanted = self._cells(block, heading).reading_as(_keeping(values))
            self._refuse_unfilled(block, heading, wanted, not_excepted)
            self._keep_examples(block, heading)
            keep = self._dropping(keep, ~wanted, "only", heading)
        kept = block if keep.all() else block.taken(np.flatnonzero(keep))
        self._counts.kept += len(kept.lines)
        self._note_matches(kept)
        return kept

    def _cells(self, block: Block, heading: Text) -> FileCells:
        return block.columns[self._columns[heading].index]

    def _dropping(self, keep: Mask, unwanted: Mask, key: str, heading: str) -> Mask:
        self._counts.dropped[key, str(heading)] += int(np.count_nonzero(keep & unwanted))
        return keep & ~unwanted

    def _without_misfits(self, block: Block) -> Block:
        """Returns the block without the lines that are no rows. `only` cannot judge one, so `except` must name it."""
        misfits = dict.fromkeys(block.overlong, "This row has more cells than the header.")
        misfits |= {row: f"The line {quoted(text)} does not fit the columns." for row, text in block.strays.items()}
        repeats = repeated_headers(block, self._header, self._of_numbers)
        misfits |= dict.fromkeys(repeats, "This row repeats the header.")
        if not misfits:
            return block
        rows = np.array(sorted(misfits))
        odd, left = block.taken(rows), np.ones(len(rows), bool)
        for heading, values in self._section.excepted.items():
            left = self._dropping(left, _is_named(odd, self._columns[heading], values), "except", heading)
        if left.any():
            at = int(np.argmax(left))
            place = self._header.place._replace(line=int(odd.lines[at]))
            raise refuse("cells", misfits[int(rows[at])], how_to_mend(odd, at, self._header), place)
        return block.taken(np.setdiff1d(np.arange(len(block.lines)), rows))

    def _filled_down(self, block: Block) -> Block:
        columns = list(block.columns)
        for filling in self._fillings if len(block.lines) else ():
            columns[filling.index] = filling.filled(block, self._unwanted(block, filling.index))
        return replace(block, columns=columns)

    def _unwanted(self, block: Block, index: int) -> Mask:
        """Returns the rows that the filters on one column drop."""
        cells, unwanted = block.columns[index], np.zeros(len(block.lines), bool)
        for heading, values in self._section.excepted.items():
            if self._columns[heading].index == index:
                unwanted |= cells.reading_as(_excepting(values))
        for heading, values in self._section.only.items():
            if self._columns[heading].index == index:
                unwanted |= ~cells.reading_as(_keeping(values))
        return unwanted

    def _refuse_unfilled(self, block: Block, heading: Text, wanted: Mask, not_excepted: Mask) -> None:
        """Refuses to drop a blank under a wanted text: a joint named only on its first row would lose the rest."""
        index = self._columns[heading].index
        if not len(wanted):
            return
        blank = block.columns[index].reading_as("")
        if any(each.index == index for each in self._fillings) and (lost := blank & ~wanted & not_excepted).any():
            message = f"fill_down finds no {quoted(heading)} above this row to repeat, so only would drop it."
            hint = (
                "Export the table again with a label on its first row. "
                f'If such rows are not wanted, add except: {{{heading}: ""}}.'
            )
            raise refuse("blank-label", message, hint, self._header.place._replace(line=int(block.lines[lost][0])))
        follows_wanted = np.append(self._was_wanted.get(index, False), wanted)
        if blank.any():
            follows_wanted = follows_wanted[last_filled(np.append(False, blank))]
        self._was_wanted[index] = bool(follows_wanted[-1])
        lost = blank & follows_wanted[1:] & ~wanted & not_excepted
        if not self._starts_blank.setdefault(index, bool(blank[0])) and lost.any():
            message = f"only would drop this row for its blank {quoted(heading)}, though it keeps the row above."
            hint = (
                f"If a blank repeats the cell above, add fill_down: [{heading}] under load_cases. "
                f'If such rows are not wanted, add except: {{{heading}: ""}}.'
            )
            place = self._header.place._replace(line=int(block.lines[np.argmax(lost)]))
            raise refuse("blank-label", message, hint, place)

    def _keep_examples(self, block: Block, heading: Text) -> None:
        if len(examples := self._counts.examples.setdefault(heading, {})) < _MOST_EXAMPLES and len(block.lines):
            texts, _ = self._cells(block, heading).distinct(np.arange(min(len(block.lines), _SAMPLE)))
            examples |= dict.fromkeys(filter(None, texts))

    def _note_matches(self, kept: Block) -> None:
        for heading, values in self._section.only.items():
            if len(kept.lines) and (unseen := [each for each in values if (heading, each) not in self._counts.matched]):
                texts = ListCells(self._cells(kept, heading).distinct()[0])
                self._counts.matched |= {(heading, each) for each in unseen if texts.matching(_keeping([each])).any()}


def idle_filters(section: Section, counts: Counts, file: str) -> Iterator[Problem]:
    """Yields an error for each value of `only` that no kept row has, or one if no row is kept at all."""
    unmatched = [
        (h, value) for h, values in section.only.items() for value in values if (h, value) not in counts.matched
    ]
    absent = [
        (h, value)
        for h, value in unmatched
        if not any(re.fullmatch(_keeping([value]), text) for text in counts.examples[h])
    ]
    # Where no row is kept, every value is unmatched, and those that the file lacks are to blame.
    for heading, value in unmatched if counts.kept else absent:
        examples = counts.examples[heading]
        if (heading, value) in absent:
            message = f"No row of {file} that is kept has {quoted(value)} under {quoted(heading)}."
            hint = f"{did_you_mean(value, examples, ' ')} The column starts with {listed(examples)}.".strip()
        else:
            message = f"The other filters drop every row of {file} that has {quoted(value)} under {quoted(heading)}."
            hint = "Remove this value, or loosen only or except."
        yield error("no-match", message, hint, value.place)
    if not counts.kept and not absent:
        message = f"only and except keep none of the {counts.read:,} rows of {file}."
        place = next(iter((*section.excepted, *section.only))).place
        yield error("no-rows", message, "Loosen them. A row is kept if it meets all of only and none of except.", place)


def _pattern(values: Sequence[str], inner_star: str = _ANY_TEXT) -> str:
    """Returns a pattern for any of the values, in the syntax that `re` and polars share. Spaces count as one.

    Three stars or more were copied from the file, and match only stars.
    """
    special = {" ": r"\s+", "*": _ANY_TEXT, "**": _ANY_TEXT, "***": r"\*{3,}"}

    def piece(match: re.Match[str]) -> str:
        is_inner = match[0] == "*" and 0 < match.start() < len(match.string) - 1
        return inner_star if is_inner else special.get(match[0][:3], "\\" + match[0])

    return "|".join(re.sub(r"\*+|[ \\.+?()|\[\]{}^$]", piece, " ".join(value.split())) for value in values)


def _excepting(values: Sequence[str]) -> str:
    """Returns the pattern for `except`. A star within a value may mean "times": 1.0*G must not drop 1.0*E+0.9*G."""
    return _pattern(values, inner_star=r"(?:\*|[^*]*)")


def _keeping(values: Sequence[str]) -> str:
    """Returns the pattern for `only`, which also keeps a whole number that is written another way: 7.0 or 07 for 7."""
    wholes = (match[1] for value in values if (match := re.fullmatch(r"0*([0-9]{1,20})(?:[.,]0+)?", value)))
    return "|".join([_pattern(values), *(rf"\+?0*{each}(?:[.,]0*)?(?:[eE][-+]?0+)?" for each in wholes)])


def _is_match(value: str, text: str) -> bool:
    return bool(re.fullmatch(_excepting([value]), text))


def _is_named(block: Block, column: FileColumn, values: Sequence[str]) -> Mask:
    """Returns the rows that have one of the values. A stray line also goes by all its text, or its first word."""
    named = block.columns[column.index].reading_as(_excepting(values)).copy()
    for row, text in block.strays.items():
        # A blank that stands for "could not be placed" is not the blank that the case means.
        named[row] &= bool(block.columns[column.index].distinct(np.array([row]))[0][0])
        if column.index == 0 or not text[0].isdigit():
            spellings = (text, without_stars(text))
            named[row] |= any(
                _is_match(value, each) or value == each.partition(" ")[0] for value in values for each in spellings
            )
    return named
