"""Finding the person of a row that is the same as before, but is now read in another way.

That comes about when a user answers a question about a column, and when a later release recognises more.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from pfif_out.ledger.intake.hashes import RowHashes
from pfif_out.ledger.intake.staging import Staged
from pfif_out.model.drafts import Identity
from pfif_out.model.version import RULES_VERSION


class Unlisted(NamedTuple):
    """A stored person whom no row of this run has been matched with."""

    id: str
    handle: str
    row_mark: int | None
    rules_version: int


class Claim(NamedTuple):
    """Rows, and the persons that they are about, though not yet which is about which."""

    rows: list[Staged]
    person_ids: list[str]


def claims_on(unlisted: Iterable[Unlisted], rows: Iterable[Staged], hashes: RowHashes) -> list[Claim]:
    known_by: dict[object, list[str]] = defaultdict(list)
    for person in unlisted:
        known_by[person.row_mark].append(person.id)
        known_by["key", person.handle].append(person.id)
        if person.rules_version < RULES_VERSION:
            known_by["former", person.handle].append(person.id)
    claims: dict[object, Claim] = {}
    for row in rows if known_by else ():
        if (sign := next((sign for sign in _signs(row, hashes) if sign in known_by), None)) is not None:
            claims.setdefault(sign, Claim([], known_by[sign])).rows.append(row)
    return list(claims.values())


def _signs(row: Staged, hashes: RowHashes) -> Iterator[object]:
    """What the row's person may be stored under, surest first."""
    draft = row.draft
    yield row.row_mark
    if draft.key and (other := hashes.handles.of_key(draft.key, not draft.key_is_private)) != row.handle:
        yield "key", other
    for key, is_private in product(draft.former.keys, (False, True)):
        yield "former", hashes.handles.of_key(key, is_private)
    identities = map(Identity._make, product(*draft.former.choices)) if draft.former.choices else ()
    # The fullest identity first, so that a row does not take the place of a namesake of whom less is known.
    for identity in sorted(identities, key=lambda one: one.count("")):
        if (handle := hashes.handles.of_identity(identity)) != row.handle:
            yield "former", handle
