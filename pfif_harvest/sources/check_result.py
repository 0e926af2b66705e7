"""What replaying a source's saved pages showed."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Difference(NamedTuple):
    """One field of one row that is no longer what was accepted."""

    place: str
    field: str
    accepted: str
    now: str


@dataclass
class Check:
    """A source's saved pages replayed, against the output that was accepted for them."""

    source: str
    rows: int = 0
    differences: list[Difference] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    is_accepted: bool = False
    note: str = ""

    @property
    def is_ok(self) -> bool:
        return not self.faults and (self.is_accepted or not self.differences)
