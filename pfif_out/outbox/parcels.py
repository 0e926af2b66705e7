"""What a destination has yet to be sent about one person."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy import ColumnElement, Table, func, or_, select, true

from pfif_out.formats.dialects import DIALECTS
from pfif_out.formats.person_finder import fitted, with_search_spellings
from pfif_out.formats.xml_writer import XmlWriter
from pfif_out.ledger.codec import decode_note, decode_person
from pfif_out.ledger.database import Transaction
from pfif_out.ledger.tables import notes, persons
from pfif_out.model.quoting import is_withdrawn
from pfif_out.model.records import Note, Record, as_of
from pfif_out.workspace.config import Destination


class Parcel(NamedTuple):
    person_id: str
    # A person with all of its notes, or only the new notes.
    records: tuple[Record, ...]
    # Why the destination's dialect cannot be told, if so. There are no records then.
    obstacle: str = ""


class Refusal(NamedTuple):
    person_id: str
    kind: str
    record_id: str
    reason: str


def is_for(destination: Destination, table: Table) -> ColumnElement[bool]:
    """A key is good for one domain, and a clone never goes back to where it came from."""
    prefix = f"{destination.domain}/"
    elsewhere = or_(table.c.origin.is_(None), table.c.origin != destination.url) if destination.url else true()
    return (func.substr(table.c.id, 1, len(prefix)) == prefix) & elsewhere


def load_parcels(view: Transaction, destination: Destination, settled: Mapping[str, int], now: str) -> list[Parcel]:
    """A parcel for each person id, given the revision up to which the destination has its records."""
    dialect = DIALECTS[destination.version]
    query = select(persons.c.id, persons.c.revision, persons.c.record).where(is_for(destination, persons))
    stored = {an_id: rest for an_id, *rest in view.where_in(query, persons.c.id, settled)}
    columns = (notes.c.person_id, notes.c.source_date, notes.c.revision, notes.c.record)
    found = view.where_in(select(*columns).where(is_for(destination, notes)), notes.c.person_id, settled)
    by_person: dict[str, list[tuple[int, Note]]] = defaultdict(list)
    for person_id, _, revision, record in sorted(map(tuple, found)):
        by_person[person_id].append((revision, decode_note(record)))

    parcels = []
    for person_id, since in settled.items():
        its_notes = by_person.get(person_id, ())
        fresh = tuple([note for revision, note in its_notes if revision > since])
        revision, record = stored.get(person_id, (0, ""))
        records: tuple[Record, ...] = fresh
        obstacle = ""
        if revision > since or (record and fresh and not dialect.has_lone_notes):
            # Person Finder drops the displayed status of a person who arrives without their notes.
            person = as_of(decode_person(record), now)
            # A placeholder leaves the notes on show, so each is overwritten with its blank.
            records = (person, *filter(is_withdrawn, fresh))
            if not person.is_placeholder:
                records = (person._replace(notes=tuple([note for _, note in its_notes])),)
            elif not dialect.has_placeholders:
                obstacle = f"{dialect.title} has no placeholders: ask the destination to delete this person"
        elif fresh and not dialect.has_lone_notes:
            obstacle = f"{dialect.title} cannot hold a note without its person"
        parcels.append(
            Parcel(
                person_id,
                () if obstacle else tuple(fitted(with_search_spellings(record)) for record in records),
                obstacle,
            )
        )
    return parcels


def render(writer: XmlWriter, records: list[Record]) -> bytes:
    """A document with its persons first, as a note is refused unless its person is known."""
    ordered = sorted(records, key=lambda record: isinstance(record, Note))
    return writer.document(map(writer.element, ordered))
