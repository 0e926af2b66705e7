"""`Workspace.links`: records that may be one person, and what somebody decided about them."""

from collections.abc import Callable

from pfif_harvest.delivery import refresh_outbox
from pfif_out.ledger.database import Ledger
from pfif_out.links import decisions
from pfif_out.links.suggestions import Suggestion, suggestions


class Links:
    """What `pfif link` does. `a` and `b` are person_record_ids."""

    def __init__(self, open_ledger: Callable[[], Ledger]) -> None:
        self._open_ledger = open_ledger

    def suggestions(self) -> list[Suggestion]:
        """The pairs that nobody has decided on, most urgent first."""
        with self._open_ledger() as ledger:
            return suggestions(ledger)

    def accept(self, a: str, b: str, *, by: str, reason: str) -> bool:
        """Links two records with a note on each. False if they were linked already."""
        with self._open_ledger() as ledger:
            is_new = decisions.accept(ledger, a, b, by, reason)
            refresh_outbox(ledger)
        return is_new

    def reject(self, a: str, b: str, *, by: str = "", reason: str = "") -> None:
        """Remembers that two records are different people. Nothing is published."""
        with self._open_ledger() as ledger:
            decisions.reject(ledger, a, b, ": ".join(filter(None, (by, reason))))

    def undo(self, a: str, b: str, *, by: str = "", reason: str = "") -> bool:
        """Retracts a link and returns True, or lifts a rejection and returns False."""
        with self._open_ledger() as ledger:
            undone = decisions.undo(ledger, a, b, by, reason)
            refresh_outbox(ledger)
        return undone == decisions.Decision.ACCEPTED
