"""Ditto marks, each of which stands for the cell above it."""

from collections import defaultdict
from collections.abc import Sequence

from adapters.columns.headers import Headers
from adapters.row import Row


class DittoFiller:
    """Is given the rows of a run in their order."""

    def __init__(self, headers: Headers) -> None:
        self._headers = headers
        written = headers.vocabulary.written("ditto_marks", any_language=True)
        self._marks = {form for mark in written for form in (mark, mark.capitalize(), mark.upper())}
        self._above = Row()
        # The marks that were seen, by column.
        self.seen: dict[str, set[str]] = defaultdict(set)

    def fill(self, rows: Sequence[Row]) -> None:
        for row in rows:
            if row.origin.is_grid and not self._marks.isdisjoint(row.values()):
                self._fill(row)
            self._above = row

    def _fill(self, row: Row) -> None:
        # Nothing is carried over into another file, tab or section, or from a row whose cells may be shifted.
        is_below = self._above.origin == row.origin and not self._above.fault
        for column, cell in row.items():
            if cell in self._marks and is_below and self._can_be_shared(column):
                self.seen[column].add(cell)
                row[column] = self._above.get(column, "")

    def _can_be_shared(self, column: str) -> bool:
        """Two people may share a family name. A ditto for the whole name may only continue the row above."""
        return not {"full_name", "family_first_name", "given_name", "key"}.intersection(self._headers.roles(column))
