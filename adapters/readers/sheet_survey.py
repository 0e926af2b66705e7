"""What a tab holds besides its values: how far it reaches, and what it hides or strikes out.

The library that reads the values tells none of this. It also holds a tab in memory as a full rectangle, and ends
the process if it cannot, so the size must be known before it is called.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from adapters.readers.context import MAX_COLUMNS, MAX_SHEET_CELLS, ReadContext

# The library takes 32 bytes for each cell of the rectangle. Up to this many, it does not matter how many are empty.
MAX_SPARSE_CELLS = 5_000_000
# Beyond that, at least one cell in this many must be filled.
MAX_CELLS_PER_FILLED = 20


def column_number(letters: str) -> int:
    """From 0 for A."""
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()))) - 1


def cell_name(row: int, column: int) -> str:
    letters, number = "", column + 1
    while number:
        number, last = divmod(number - 1, 26)
        letters = chr(65 + last) + letters
    return f"{letters}{row + 1}"


@dataclass
class Filter:
    """A filter that is switched on. Rows and columns count from 0."""

    rows: range
    # For each filtered column, the values that are shown. Empty where the rule is not a list of values.
    shown: dict[int, set[str]] = field(default_factory=dict)

    def hides(self, row: int, cells: Sequence[str]) -> bool:
        """A row that the filter would show was hidden by hand."""
        texts = dict(enumerate(cells))
        is_shown = all(texts.get(column, "").casefold() in values for column, values in self.shown.items())
        return row in self.rows and not is_shown


@dataclass
class SheetSurvey:
    """Rows and columns count from 0."""

    # The filled cells that lie furthest down and furthest right, as row and column.
    lowest: tuple[int, int] = (0, 0)
    rightmost: tuple[int, int] = (0, 0)
    # How many filled cells the file writes out, and how much room their repeats take, in cells.
    written: int = 0
    repeated: int = 0
    hidden_columns: set[int] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    filters: list[Filter] = field(default_factory=list)
    struck: set[tuple[int, int]] = field(default_factory=set)

    def add_cell(self, row: int, column: int) -> None:
        self.written += 1
        if row >= self.lowest[0]:
            self.lowest = (row, column)
        if column > self.rightmost[1]:
            self.rightmost = (row, column)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last, MAX_COLUMNS) + 1))

    @property
    def size(self) -> int:
        return (self.lowest[0] + 1) * (self.rightmost[1] + 1) + self.repeated

    def is_hidden_by_hand(self, row: int, cells: Sequence[str]) -> bool:
        return row in self.hidden_rows and not any(one.hides(row, cells) for one in self.filters)


def check_size(surveys: dict[str, SheetSurvey], reading: ReadContext) -> None:
    """The tabs count together, since the library loads all the tabs of an ODS or XLS file at once."""
    for tab, survey in surveys.items():
        if survey.rightmost[1] >= MAX_COLUMNS:
            raise reading.error(
                f"the tab {tab} has over {MAX_COLUMNS:,} columns, as far as cell {cell_name(*survey.rightmost)}."
                " Clear its stray cells."
            )
    size = sum(survey.size for survey in surveys.values())
    written = sum(survey.written for survey in surveys.values())
    if size > min(MAX_SHEET_CELLS, max(MAX_SPARSE_CELLS, written * MAX_CELLS_PER_FILLED)):
        tab, survey = max(surveys.items(), key=lambda found: found[1].size)
        corners = dict.fromkeys((cell_name(*survey.lowest), cell_name(*survey.rightmost)))
        raise reading.error(
            f"the tab {tab} reaches as far as cell {' and cell '.join(corners)}, which is too large to read."
            " Clear its stray cells, or save it as CSV."
        )
