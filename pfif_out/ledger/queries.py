"""Records out of the ledger, as they may be shown now: an expired person is a placeholder with no notes."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from sqlalchemy import ColumnElement, and_, exists, or_, select

from pfif_out.ledger.codec import decode_note, decode_person
from pfif_out.ledger.database import Transaction
from pfif_out.ledger.tables import State, notes, persons
from pfif_out.model.records import Note, Person, Record, as_of
from pfif_out.model.text import fold

_JOINERS = re.compile(r"['’-]|(?<=[\u3040-\u9fff]) ")
_BATCH = 900


def _with_notes(view: Transaction, records: Sequence[str], now: str) -> list[Person]:
    found = [as_of(decode_person(record), now) for record in records]
    query = select(notes.c.person_id, notes.c.source_date, notes.c.revision, notes.c.record)
    wanted = [person.person_record_id for person in found if not person.is_placeholder]
    by_person: dict[str, list[Note]] = defaultdict(list)
    for person_id, _, _, record in sorted(map(tuple, view.where_in(query, notes.c.person_id, wanted))):
        by_person[person_id].append(decode_note(record))
    return [person._replace(notes=tuple(by_person.get(person.person_record_id, ()))) for person in found]


def _persons(view: Transaction, now: str, *conditions: ColumnElement[bool]) -> Iterator[Person]:
    query = select(persons.c.record).where(*conditions).order_by(persons.c.entry_date, persons.c.revision)
    for records in view.execute(query.execution_options(yield_per=_BATCH)).scalars().partitions():
        yield from _with_notes(view, records, now)


def is_live(now: str) -> ColumnElement[bool]:
    return and_(persons.c.state == State.LIVE, or_(persons.c.expires.is_(None), persons.c.expires > now))


def _is_shown(now: str) -> ColumnElement[bool]:
    return ~exists().where(persons.c.id == notes.c.person_id, ~is_live(now))


def all_records(
    view: Transaction, now: str, since: str = "", source: str = "", nested: bool = False
) -> Iterator[Record]:
    """Persons entered since a time with all their notes, then the newer notes on anybody else.

    With `nested`, for a dialect that has no lone notes, a new note brings its person along.
    """
    chosen = [persons.c.entry_date >= since, *([persons.c.source == source] if source else [])]
    fresh = [notes.c.entry_date >= since, *([notes.c.source == source] if source else [])]
    if nested and (since or source):
        chosen = [or_(and_(*chosen), exists().where(notes.c.person_id == persons.c.id, *fresh).correlate(persons))]
    yield from _persons(view, now, *chosen)
    if nested:
        chosen = []
    elsewhere = ~exists().where(persons.c.id == notes.c.person_id, *chosen)
    query = (
        select(notes.c.record).where(*fresh, elsewhere, _is_shown(now)).order_by(notes.c.entry_date, notes.c.revision)
    )
    yield from map(decode_note, view.execute(query.execution_options(yield_per=_BATCH)).scalars())


def all_notes(view: Transaction, now: str, since: str = "", source: str = "") -> Iterator[Note]:
    query = select(notes.c.record).where(notes.c.entry_date >= since, _is_shown(now))
    query = (query.where(notes.c.source == source) if source else query).order_by(notes.c.entry_date, notes.c.revision)
    return map(decode_note, view.execute(query.execution_options(yield_per=_BATCH)).scalars())


def _of_source(source: str) -> list[ColumnElement[bool]]:
    return [persons.c.source == source] if source else []


def live_persons(view: Transaction, now: str, source: str = "") -> Iterator[Person]:
    return _persons(view, now, is_live(now), *_of_source(source))


def persons_by_id(view: Transaction, now: str, ids: Iterable[str]) -> dict[str, Person]:
    records = [row.record for row in view.where_in(select(persons.c.record), persons.c.id, ids)]
    return {person.person_record_id: person for person in _with_notes(view, records, now)}


def person_page(view: Transaction, now: str, since: str, skip: int, size: int, live_only: bool) -> list[Person]:
    """Oldest first from `since`, or newest first without it. Revisions order the records that share a second."""
    order = (persons.c.entry_date, persons.c.revision)
    query = select(persons.c.record).where(persons.c.entry_date >= since).offset(skip).limit(size)
    query = query.where(is_live(now)) if live_only else query
    records = view.execute(query.order_by(*(order if since else [column.desc() for column in order]))).scalars().all()
    return _with_notes(view, records, now)


def note_page(
    view: Transaction, now: str, since: str, skip: int, size: int, person_id: str, nested: bool
) -> list[Note]:
    """As `person_page`. With `nested`, only notes whose person is here."""
    order = (notes.c.entry_date, notes.c.revision)
    query = select(notes.c.record).where(notes.c.entry_date >= since, _is_shown(now)).offset(skip).limit(size)
    query = query.where(notes.c.person_id == person_id) if person_id else query
    query = query.where(exists().where(persons.c.id == notes.c.person_id)) if nested else query
    records = view.execute(query.order_by(*(order if since else [column.desc() for column in order]))).scalars()
    return list(map(decode_note, records))


def has_name(person: Person, words: Sequence[str]) -> bool:
    """Whether each of some folded words is part of one of the person's names."""
    names = fold(" ".join((person.full_name, person.given_name, person.family_name, person.alternate_names)))
    # O'Test is typed as otest, and 試験 太郎 as 試験太郎.
    return all(word in names or word in _JOINERS.sub("", names) for word in words)


def find_persons(view: Transaction, now: str, name: str, source: str = "") -> list[Person]:
    words = fold(name).replace(",", " ").split()
    query = select(persons.c.record).where(*_of_source(source))
    records = view.execute(query.execution_options(yield_per=_BATCH)).scalars()
    found = [record for record in records if has_name(as_of(decode_person(record), now), words)] if words else []
    return _with_notes(view, found, now)
