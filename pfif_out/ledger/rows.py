"""The rows of the `persons` and `notes` tables."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import delete, select

from pfif_out.ledger.codec import decode_note, decode_person, encode_note, encode_person
from pfif_out.ledger.database import Transaction, WriteTransaction
from pfif_out.ledger.tables import State, notes, persons
from pfif_out.model.records import Note, Person
from pfif_out.model.times import later
from pfif_out.model.version import RULES_VERSION


class PersonRow(NamedTuple):
    """A row of `persons`, in the order of its columns."""

    revision: int
    id: str
    source: str
    origin: str | None
    entry_date: str
    source_date: str
    expires: str | None
    state: str
    record: str
    handle: str | None = None
    fingerprint: int | None = None
    identity: str | None = None
    digest: int | None = None
    said: int | None = None
    note_count: int = 0
    noted: str = ""
    updates: str = ""
    row_mark: int | None = None
    rules_version: int = RULES_VERSION
    row_date: str = ""
    by_default: bool | None = None
    merged_into: str | None = None

    @property
    def person(self) -> Person:
        return decode_person(self.record)


class NoteRow(NamedTuple):
    """A row of `notes`, in the order of its columns."""

    revision: int
    id: str
    person_id: str
    source: str
    origin: str | None
    entry_date: str
    source_date: str
    status: str
    record: str

    @property
    def note(self) -> Note:
        return decode_note(self.record)


def stamped(change: WriteTransaction, row: PersonRow, person: Person, state: str = State.LIVE) -> PersonRow:
    """The row with a new version of its person, entered now."""
    return row._replace(
        revision=change.next_revision(),
        id=person.person_record_id,
        entry_date=change.entry_date,
        source_date=person.source_date,
        expires=person.expiry_date if state == State.LIVE and person.expiry_date else None,
        state=str(state),
        record=encode_person(person._replace(entry_date=change.entry_date)),
    )


def date_after(previous: str, site_date: str, now: str) -> str:
    """The site's date if that is a step forward, else the present, and in any case after `previous`."""
    if site_date > previous:
        return site_date
    return now if now > previous else later(previous, 1)


def next_version(change: WriteTransaction, row: PersonRow, person: Person) -> PersonRow:
    """Other repositories keep the version with the latest `source_date`, so any change must move that too."""
    return stamped(change, row, person._replace(source_date=date_after(row.source_date, "", change.now)))


def blank_row(an_id: str, source: str, origin: str | None) -> PersonRow:
    """The row of a person who has never been stored."""
    return PersonRow(
        0, an_id, source, origin, entry_date="", source_date="", expires=None, state=State.EXPIRED, record=""
    )


def note_row(change: WriteTransaction, note: Note, source: str, origin: str | None) -> NoteRow:
    return NoteRow(
        revision=change.next_revision(),
        id=note.note_record_id,
        person_id=note.person_record_id,
        source=source,
        origin=origin,
        entry_date=change.entry_date,
        source_date=note.source_date,
        status=str(note.status),
        record=encode_note(note._replace(entry_date=change.entry_date)),
    )


def load_persons(view: Transaction, ids: Iterable[str]) -> dict[str, PersonRow]:
    rows = map(PersonRow._make, view.where_in(select(persons), persons.c.id, ids))
    return {row.id: row for row in rows}


def load_notes(view: Transaction, person_ids: Iterable[str]) -> dict[str, list[NoteRow]]:
    """The notes on each person, oldest first."""
    rows = map(NoteRow._make, view.where_in(select(notes), notes.c.person_id, person_ids))
    by_person: dict[str, list[NoteRow]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: (row.source_date, row.revision)):
        by_person[row.person_id].append(row)
    return by_person


def replace_persons(change: WriteTransaction, rows: list[PersonRow]) -> None:
    change.change_in(delete(persons), persons.c.id, [row.id for row in rows])
    change.insert(persons, rows)


def replace_notes(change: WriteTransaction, rows: list[NoteRow]) -> None:
    change.change_in(delete(notes), notes.c.id, [row.id for row in rows])
    change.insert(notes, rows)
