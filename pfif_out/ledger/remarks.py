"""Storing what awaits review."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from sqlalchemy import delete, select

from pfif_out.ledger.database import Ledger, Transaction, Writing
from pfif_out.ledger.tables import notes, persons, remarks
from pfif_out.model.answers import encode_answers
from pfif_out.model.drafts import Concern, Remark

# Thousands of rows ask the same question.
_encoded = lru_cache(maxsize=256)(encode_answers)


class PlacedRemark(NamedTuple):
    """A remark, with the row that it is about and the person that the row became, if any."""

    remark: Remark
    place: str = ""
    person_id: str | None = None


def insert_remarks(change: Writing, source: str, placed: Iterable[PlacedRemark]) -> None:
    rows = [
        (source, person_id, str(one.concern), one.subject, one.detail, place, change.now, _encoded(one.answers))
        for one, place, person_id in placed
    ]
    change.insert(remarks, rows)


def has_any_status(view: Transaction, source: str) -> bool:
    joined = persons.join(notes, notes.c.person_id == persons.c.id)
    query = select(notes.c.revision).select_from(joined).where(persons.c.source == source, notes.c.status != "")
    return view.scalar(query.limit(1)) is not None


def ask_about_the_list(ledger: Ledger, source: str, questions: Sequence[Remark]) -> None:
    """Replaces the question whether the whole list has a status."""
    with ledger.writing() as change:
        change.execute(delete(remarks).where(remarks.c.source == source, remarks.c.concern == Concern.NO_STATUS))
        insert_remarks(change, source, map(PlacedRemark, questions))
