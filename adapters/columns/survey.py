"""What the values of each column look like, gathered as the rows go by."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

# Enough to judge a column by, and to hold every value of a column of sexes or statuses.
SAMPLE_SIZE = 300


@dataclass
class Column:
    """A sample of one column: how often each value came, until there were enough different ones."""

    counts: Counter[str] = field(default_factory=Counter)
    has_lists: bool = False

    @property
    def values(self) -> set[str]:
        return set(self.counts)

    @property
    def is_full(self) -> bool:
        return len(self.counts) >= SAMPLE_SIZE

    def share(self, test: Callable[[str], object]) -> float:
        """The part of the different values that pass a test."""
        return sum(bool(test(value)) for value in self.counts) / len(self.counts) if self.counts else 0

    def without(self, test: Callable[[str], object]) -> "Column":
        kept = Counter({value: count for value, count in self.counts.items() if not test(value)})
        return Column(kept, self.has_lists)

    def add(self, texts: Sequence[str]) -> None:
        if len(self.counts.keys() | texts) < SAMPLE_SIZE:
            self.counts.update(texts)
            return
        for text in texts:
            if self.is_full:
                break
            self.counts[text] += 1


class Survey:
    """The columns of one layout."""

    def __init__(self, names: Sequence[str] = ()) -> None:
        self.columns = {name: Column() for name in names}
        self.rows = 0
        # A survey of the items of each column that holds lists.
        self.nested: dict[str, Survey] = {}
        # The columns of a grid in their order, by which `column 3` can be found.
        self.grid = tuple(names)
        # The columns that a sheet hides.
        self.hidden: set[str] = set()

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
            column.add(texts)
