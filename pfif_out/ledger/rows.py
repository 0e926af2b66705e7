"""Records as rows of the ledger's tables, and back."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from sqlalchemy import delete, select

from pfif_out.ledger.database import Transaction, Writing
from pfif_out.ledger.tables import SEPARATOR, State, notes, persons
from pfif_out.model.records import Note, Person, Record
from pfif_out.model.text import storable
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

    @property
    def person(self) -> Person:
        return unpack_person(self.record)


def pack(record: Record) -> str:
    values: tuple[str, ...] = record[:-1] if isinstance(record, Person) else record
    text = SEPARATOR.join(values)
    if text.count(SEPARATOR) != len(values) - 1 or "\0" in text:
        return SEPARATOR.join(map(storable, values))
    return text


def unpack_person(text: str, its_notes: tuple[Note, ...] = ()) -> Person:
    return Person._make([*text.split(SEPARATOR), its_notes])


def unpack_note(text: str) -> Note:
    return Note._make(text.split(SEPARATOR))


def stamped(change: Writing, row: PersonRow, person: Person, state: str = State.LIVE) -> PersonRow:
    """The row with a new version of its person, entered now."""
    record = pack(Person._make((person[0], change.entry_date, *person[2:])))
    expires = (person.expiry_date or None) if state == State.LIVE else None
    head = (change.next_revision(), person[0], row.source, row.origin, change.entry_date, person.source_date)
    return PersonRow._make((*head, expires, str(state), record, *row[9:]))


def blank_row(an_id: str, source: str, origin: str | None) -> PersonRow:
    return PersonRow(0, an_id, source, origin, "", "", None, State.EXPIRED, "")


def note_row(change: Writing, note: Note, source: str, origin: str | None) -> tuple[Any, ...]:
    record = pack(Note._make((*note[:3], change.entry_date, *note[4:])))
    head = (change.next_revision(), note[0], note[1], source, origin)
    return (*head, change.entry_date, note.source_date, str(note.status), record)


def load_persons(view: Transaction, ids: Iterable[str]) -> dict[str, PersonRow]:
    return {row[1]: PersonRow._make(row) for row in view.where_in(select(persons), persons.c.id, ids)}


def replace_persons(change: Writing, rows: list[PersonRow]) -> None:
    change.change_in(delete(persons), persons.c.id, [row.id for row in rows])
    change.insert(persons, rows)


def replace_notes(change: Writing, rows: list[tuple[Any, ...]]) -> None:
    change.change_in(delete(notes), notes.c.id, [row[1] for row in rows])
    change.insert(notes, rows)
