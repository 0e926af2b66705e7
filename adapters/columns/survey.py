"""What the values of each column look like, gathered as the rows go by."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

# Enough to judge a column by, and to hold every value of a column of sexes or statuses.
SAMPLE_SIZE = 300


@dataclass
class Column:
    # Distinct values, until the sample is full.
    values: set[str] = field(default_factory=set)
    # How many cells had text, by the time that the sample was full.
    filled: int = 0
    has_lists: bool = False

    @property
    def is_full(self) -> bool:
        return len(self.values) >= SAMPLE_SIZE

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(value)) for value in self.values) / len(self.values) if self.values else 0


class Survey:
    def __init__(self, names: Sequence[str] = ()) -> None:
        self.columns = {name: Column() for name in names}
        self.rows = 0
        # A survey of the items of each column that holds lists.
        self.nested: dict[str, Survey] = {}

    def values_of(self, name: str) -> set[str]:
        return self.columns[name].values

    def add(self, rows: Sequence[dict[str, Any]]) -> None:
        self.rows += len(rows)
        for names in dict.fromkeys(map(tuple, rows)):
            for name in names:
                if name not in self.columns:
                    self.columns[name] = Column()
        for name, column in self.columns.items():
            if column.is_full and not column.has_lists:
                continue
            cells = [cell for row in rows if (cell := row.get(name))]
            texts = [cell for cell in cells if isinstance(cell, str)]
            if len(texts) < len(cells):
                column.has_lists = True
                items = [item for cell in cells if not isinstance(cell, str) for item in cell]
                self.nested.setdefault(name, Survey()).add(items)
            if len(column.values) + len(new := set(texts) - column.values) < SAMPLE_SIZE:
                column.values |= new
                column.filled += len(texts)
                continue
            for text in texts:
                if column.is_full:
                    break
                column.values.add(text)
                column.filled += 1
