"""One transaction of an operator's changes, which a dry run rolls back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from pfif_out.ledger.database import Ledger, WriteTransaction
from pfif_out.ledger.history import Action, Change, Journal, Replaced, describe
from pfif_out.ledger.notebook import Notebook
from pfif_out.ledger.rows import PersonRow, load_notes, load_persons, replace_notes, replace_persons
from pfif_out.ledger.runs import is_imported
from pfif_out.ledger.tables import State
from pfif_out.model.errors import HarvestError, UsageError


@dataclass
class Amended:
    """What a correction, merge, undo or withdrawal changed, or in a dry run would change."""

    changes: list[Change] = field(default_factory=list)
    # What the operator should know besides.
    notices: list[str] = field(default_factory=list)


class _DryRunError(Exception):
    pass


class Amendment:
    def __init__(self, ledger: Ledger, change: WriteTransaction, by: str, reason: str) -> None:
        self.ledger, self.change = ledger, change
        self.by, self.reason = by.strip(), reason.strip()
        self.journal = Journal(change)
        self.result = Amended()

    def require_an_account(self) -> None:
        if not self.by:
            raise UsageError("Say who decided, with --by NAME.")
        if not self.reason:
            raise UsageError("Say how you know, with --reason TEXT.")

    def live_rows(self, ids: Sequence[str]) -> list[PersonRow]:
        rows = load_persons(self.change, ids)
        for an_id in ids:
            row = rows.get(an_id)
            if row and row.merged_into:
                raise HarvestError(f"{an_id} was merged into {row.merged_into}. Name that record.")
            if not row or row.state != State.LIVE or (row.expires and row.expires <= self.change.now):
                raise HarvestError(f"No current person has the id {an_id}. `pfif find NAME` shows ids.")
        return [rows[an_id] for an_id in dict.fromkeys(ids)]

    def notebook(self, row: PersonRow) -> Notebook:
        return Notebook(self.change, row, load_notes(self.change, [row.id])[row.id])

    def save(self, old: PersonRow, new: PersonRow, book: Notebook) -> str:
        """Stores a person with their notes, and says what has changed."""
        new, written = book.close(new)
        replace_persons(self.change, [new])
        replace_notes(self.change, written)
        return describe(old.person, new.person, (book.first_status, book.status), book.replaced)

    def record(self, row: PersonRow, action: Action, summary: str, replaced: Replaced | None = None) -> None:
        entry = Change(row.id, action, summary, "", self.by, self.reason, self.change.now)
        self.journal.add(row.source, entry, replaced)
        self.result.changes.append(entry)

    def warn_of_return(self, source: str) -> None:
        if not is_imported(self.change, source):
            self.result.notices.append(
                f"The next run of {source}, on a schedule too, will bring this back if the site still says the same."
                " Mend the source first, or move its file out of sources/."
            )


@contextmanager
def amending(ledger: Ledger, by: str = "", reason: str = "", dry_run: bool = False) -> Iterator[Amendment]:
    with ledger.records_lock(), suppress(_DryRunError), ledger.writing() as change:
        amendment = Amendment(ledger, change, by, reason)
        yield amendment
        amendment.journal.write()
        if dry_run:
            raise _DryRunError
