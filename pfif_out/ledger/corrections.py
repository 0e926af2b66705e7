"""The values that an operator has put in the place of a row's own, and how a record takes them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import delete, select

from pfif_out.ledger.codec import CONTENT_FIELDS
from pfif_out.ledger.database import Transaction, WriteTransaction
from pfif_out.ledger.tables import corrections
from pfif_out.model.other import Other
from pfif_out.model.records import Note, Person, with_fields

STATUS, LOCATION = "status", "last_known_location"
PERSON_FIELDS = tuple(field for field in CONTENT_FIELDS if field != "source_name")


class Correction(NamedTuple):
    """A row of `corrections`, in the order of its columns."""

    person_id: str
    field: str
    value: str
    row_value: str
    overruled: int


def load_corrections(view: Transaction, person_ids: Iterable[str]) -> dict[str, list[Correction]]:
    by_person: dict[str, list[Correction]] = defaultdict(list)
    for row in view.where_in(select(corrections), corrections.c.person_id, person_ids):
        by_person[row.person_id].append(Correction._make(row))
    return by_person


def replace_corrections(change: WriteTransaction, person_id: str, rows: Iterable[Correction]) -> None:
    change.execute(delete(corrections).where(corrections.c.person_id == person_id))
    change.insert(corrections, list(rows))


def value_in(person: Person, note: Note | None, field: str) -> str:
    if field in (STATUS, LOCATION):
        return str(getattr(note, field)) if note else ""
    return person.other.description if field == "description" else str(getattr(person, field))


def corrected(person: Person, held: Iterable[Correction]) -> Person:
    for one in held:
        if one.field == "description":
            person = person._replace(description=Other(one.value, person.other.fields).as_description())
        elif one.field in PERSON_FIELDS:
            person = with_fields(person, {one.field: one.value})
    return person
