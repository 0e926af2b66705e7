"""Each person's changes, with what the latest runs replaced so that they can be undone."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from sqlalchemy import delete, select, update

from pfif_out.ledger.codec import CONTENT_FIELDS
from pfif_out.ledger.database import AnyRow, Transaction, WriteTransaction
from pfif_out.ledger.rows import NoteRow, PersonRow
from pfif_out.ledger.source_memory import recall
from pfif_out.ledger.tables import history, persons
from pfif_out.model.records import Person
from pfif_out.model.text import storable

KEPT_FOR_A_PERSON = 20
UNDOABLE_RUNS = 5


class Action(StrEnum):
    ADDED = "added"
    CHANGED = "changed"
    CORRECTED = "corrected"
    MERGED = "merged"
    UNMERGED = "unmerged"
    WITHDRAWN = "withdrawn"
    WITHHELD = "withheld"
    UNDONE = "undone"


class Change(NamedTuple):
    """One change to one person. `place` is the source's row, and `by` is empty unless somebody decided."""

    person_record_id: str
    action: str
    summary: str = ""
    place: str = ""
    by: str = ""
    reason: str = ""
    date: str = ""


class Replaced(NamedTuple):
    """What stood before a change. A note that is None was added by it, and the last two are rows of their tables."""

    row: PersonRow | None
    notes: Mapping[str, NoteRow | None]
    remarks: Sequence[Mapping[str, Any]] = ()
    corrections: Sequence[Mapping[str, Any]] = ()

    def encode(self) -> str:
        notes = {an_id: one and one._asdict() for an_id, one in self.notes.items()}
        fields = self._asdict() | {"row": self.row and self.row._asdict(), "notes": notes}
        return json.dumps(fields, ensure_ascii=False)

    @classmethod
    def decode(cls, text: str) -> "Replaced":
        fields = json.loads(text)
        notes = {an_id: one and NoteRow(**one) for an_id, one in fields["notes"].items()}
        return cls(**fields | {"row": fields["row"] and PersonRow(**fields["row"]), "notes": notes})


def describe(before: Person, after: Person, statuses: tuple[str, str], notes: Mapping[str, NoteRow | None]) -> str:
    """It names fields and never quotes them, so that it cannot keep what was later withheld."""
    old, new = (status or "none" for status in statuses)
    parts = [f"status {old} to {new}"] if old != new else []
    parts += [name for name in CONTENT_FIELDS if getattr(before, name) != getattr(after, name)]
    rewritten = sum(map(bool, notes.values()))
    for count, verb in ((len(notes) - rewritten, "added"), (rewritten, "rewritten")):
        if count:
            parts.append(f"{count} {'note' if count == 1 else 'notes'} {verb}")
    return ", ".join(parts)


class Journal:
    """Gathers the changes of one transaction. `run` is the number of the run that makes them, if one does."""

    def __init__(self, change: WriteTransaction, run: int | None = None) -> None:
        self._change, self._run = change, run
        self._rows: list[tuple[Any, ...]] = []
        # Those who may have earlier entries.
        self._known: set[str] = set()

    def add(self, source: str, entry: Change, replaced: Replaced | None = None, is_first: bool = False) -> None:
        change = self._change
        if self._run and not self._rows:
            self._open_run(source)
        texts = (str(entry.action), *map(storable, (entry.summary, entry.place, entry.by, entry.reason)))
        kept = replaced.encode() if replaced else ""
        self._rows.append((change.next_revision(), entry.person_record_id, source, self._run, change.now, *texts, kept))
        if not is_first:
            self._known.add(entry.person_record_id)

    def _open_run(self, source: str) -> None:
        """The run's own row keeps what the source remembered before it. The oldest run stops being undoable."""
        change = self._change
        runs = [row.run for row in undoable_runs(change, source)]
        if self._run in runs:
            return
        kept = recall(change, source).as_json()
        change.insert(history, [(change.next_revision(), None, source, self._run, change.now, *[""] * 5, kept)])
        close_runs(change, runs[UNDOABLE_RUNS - 1 :])

    def write(self) -> None:
        change = self._change
        change.insert(history, self._rows)
        revisions: dict[str, list[int]] = defaultdict(list)
        query = select(history.c.person_id, history.c.revision).where(history.c.action != Action.MERGED)
        for person_id, revision in change.where_in(query, history.c.person_id, self._known):
            revisions[person_id].append(revision)
        oldest = [revision for listed in revisions.values() for revision in sorted(listed)[:-KEPT_FOR_A_PERSON]]
        change.change_in(delete(history), history.c.revision, oldest)
        self._rows, self._known = [], set()


def undoable_runs(view: Transaction, source: str) -> Sequence[AnyRow]:
    """The rows of the source's runs, newest first."""
    query = select(history).where(history.c.person_id.is_(None), history.c.source == source)
    return view.execute(query.order_by(history.c.revision.desc())).all()


def close_runs(change: WriteTransaction, runs: Iterable[int]) -> None:
    """Drops what these runs replaced. Their changes stay in each person's history."""
    for run in runs:
        change.execute(delete(history).where(history.c.run == run, history.c.person_id.is_(None)))
        change.execute(update(history).where(history.c.run == run).values(run=None, replaced=""))


def history_of(view: Transaction, now: str, person_id: str) -> list[Change]:
    """Nothing of somebody who has expired, even before that has been carried out."""
    if view.scalar(select(persons.c.id).where(persons.c.id == person_id, persons.c.expires <= now)):
        return []
    rows = view.execute(select(history).where(history.c.person_id == person_id).order_by(history.c.revision))
    return [Change(person_id, row.action, row.summary, row.place, row.decided_by, row.reason, row.date) for row in rows]
