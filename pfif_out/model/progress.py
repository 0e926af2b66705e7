"""How long work says how far it has come."""

from collections.abc import Callable
from typing import NamedTuple


class Progress(NamedTuple):
    """One step of the work on a source or a destination. It holds counts only."""

    name: str
    stage: str
    done: int = 0
    # None where the end is not known beforehand.
    total: int | None = None


OnProgress = Callable[[Progress], None]


def ignore_progress(_: Progress) -> None:
    """For callers who do not watch."""
