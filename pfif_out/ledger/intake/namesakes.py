"""Pairing rows with persons among hundreds who share one identity, where scoring every pair would take too long."""

from collections import defaultdict
from collections.abc import Mapping
from typing import TypeVar

from pfif_out.ledger.codec import CONTENT_FIELDS
from pfif_out.model.records import Note, Person

A = TypeVar("A")
B = TypeVar("B")

Details = frozenset[tuple[str, str]]


def details_of(person: Person, note: Note | None) -> Details:
    """Each line of what a record and its latest note say. A list's own address says nothing of one person."""
    texts = {field: getattr(person, field) for field in CONTENT_FIELDS if field != "source_url"}
    texts["description"] = person.other.description
    texts |= {name: value for name, value in person.other.fields if "/" in name}
    texts["note"] = note.text if note else ""
    return frozenset((field, line) for field, text in texts.items() for line in text.split("\n") if line)


def pair_by_details(members: Mapping[A, Details], rows: Mapping[B, Details]) -> list[tuple[A, B]]:
    """Pairs each person with the row that still says all that their record does. Those just alike go in their order."""
    order = {row: place for place, row in enumerate(rows)}
    rows_with: dict[tuple[str, str], set[B]] = defaultdict(set)
    for row, details in rows.items():
        for detail in details:
            rows_with[detail].add(row)
    alike: dict[Details, list[A]] = defaultdict(list)
    for member, details in members.items():
        alike[details].append(member)
    pairs: list[tuple[A, B]] = []
    taken: set[B] = set()
    # The fullest records first, since a row that says all of a full one also says all of a sparse one.
    for details in sorted(alike, key=len, reverse=True):
        rarest, *others = sorted((rows_with[detail] for detail in details), key=len)
        fitting = sorted(rarest.intersection(*others) - taken, key=order.__getitem__)
        if len(alike[details]) > 1 or len(fitting) == 1:
            found = list(zip(alike[details], fitting, strict=False))
            pairs += found
            taken.update(row for _, row in found)
    return pairs
