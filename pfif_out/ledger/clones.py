"""Storing records that come with their own ids (record rule 9)."""

from collections.abc import Iterable

from sqlalchemy import select

from pfif_out.formats.writing import batched
from pfif_out.ledger.codec import decode_note
from pfif_out.ledger.database import Ledger, WriteTransaction
from pfif_out.ledger.erasure import erase
from pfif_out.ledger.rows import (
    NoteRow,
    PersonRow,
    blank_row,
    load_persons,
    note_row,
    replace_notes,
    replace_persons,
    stamped,
)
from pfif_out.ledger.tables import State, notes
from pfif_out.model.drafts import Counts
from pfif_out.model.records import Note, Person, Record, as_of
from pfif_out.model.times import UNDATED

_BATCH = 2000


def store_records(ledger: Ledger, records: Iterable[Record], source: str, origin: str | None) -> Counts:
    """`origin` is the repository that the records came from, "" for a file, or None for notes minted here."""
    counts = Counts()
    for batch in batched(records, _BATCH):
        with ledger.records_lock(), ledger.writing() as change:
            _Batch(ledger, change, source, origin, counts).store(batch)
    return counts


class _Batch:
    def __init__(
        self, ledger: Ledger, change: WriteTransaction, source: str, origin: str | None, counts: Counts
    ) -> None:
        self._ledger, self._change, self._source, self._origin, self._counts = ledger, change, source, origin, counts
        self._persons: dict[str, PersonRow] = {}
        self._notes: dict[str, tuple[Note, str | None]] = {}
        self._person_rows: dict[str, PersonRow] = {}
        self._note_rows: dict[str, NoteRow] = {}

    def store(self, batch: list[Record]) -> None:
        change, counts = self._change, self._counts
        self._persons = load_persons(change, {record.person_record_id for record in batch})
        note_ids = {
            note.note_record_id
            for record in batch
            for note in (record.notes if isinstance(record, Person) else [record])
        }
        found = change.where_in(select(notes.c.id, notes.c.record, notes.c.origin), notes.c.id, note_ids)
        self._notes = {an_id: (decode_note(record), origin) for an_id, record, origin in found}
        seen: set[Record] = set()
        for record in batch:
            if record in seen:
                outcome = "duplicate"
            elif isinstance(record, Note):
                outcome = self._note(record)
            else:
                outcome = self._person(record)
                news = [self._note(note) for note in record.notes]
                if outcome == "unchanged" and {"new", "changed"}.intersection(news):
                    outcome = "changed"
            seen.add(record)
            setattr(counts, outcome, getattr(counts, outcome) + 1)
        counts.read += len(batch)
        self._flush()

    def _flush(self) -> None:
        replace_persons(self._change, list(self._person_rows.values()))
        replace_notes(self._change, list(self._note_rows.values()))
        self._person_rows, self._note_rows = {}, {}

    def _person(self, person: Person) -> str:
        old = self._persons.get(person.person_record_id)
        person = as_of(person, self._change.now)._replace(notes=())
        if old and old.state == State.FORGOTTEN:
            return "suppressed"
        if old and not self._is_newer(person, old):
            return "unchanged"
        row = old if old and old.origin is None else blank_row(person.person_record_id, self._source, self._origin)
        if person.is_placeholder:
            self._flush()
            state = State.WITHDRAWN if row.origin is None else State.EXPIRED
            [row] = erase(self._ledger, self._change, [(row, person)], state)
        else:
            row = self._person_rows[row.id] = stamped(self._change, row, person)
        self._persons[row.id] = row
        self._counts.persons += 1
        return "changed" if old else "new"

    @staticmethod
    def _is_newer(person: Person, old: PersonRow) -> bool:
        if person.is_placeholder:
            return old.state == State.LIVE and person.source_date >= old.source_date
        if old.origin is None:
            # We are the home of this record: whatever comes back is a copy, perhaps with fields blanked.
            return False
        if person.source_date == old.source_date == UNDATED:
            return person._replace(entry_date="") != old.person._replace(entry_date="")
        return person.source_date > old.source_date

    def _note(self, note: Note) -> str:
        if (person := self._persons.get(note.person_record_id)) and person.state != State.LIVE:
            return "suppressed"
        old, origin = self._notes.get(note.note_record_id, (None, None))
        if old:
            is_same = old._replace(entry_date="") == note._replace(entry_date="")
            # A repository blanks the text of a note that it has hidden, and leaves the date as it was.
            is_hidden = note.source_date == old.source_date and not note.text
            is_newer = note.source_date > old.source_date or is_hidden or self._origin is None
            if is_same or not is_newer or (origin is None) != (self._origin is None):
                return "unchanged"
        self._notes[note.note_record_id] = note, self._origin
        self._note_rows[note.note_record_id] = note_row(self._change, note, self._source, self._origin)
        self._counts.notes += 1
        return "changed" if old else "new"
