"""Drafts that wait on disk until the whole run has been seen."""

import marshal
import sqlite3
from collections.abc import Iterator
from typing import Any, NamedTuple

from pfif_out.ledger.intake.content import Content
from pfif_out.model.drafts import Draft, Identity, Remark
from pfif_out.model.records import Note, Person

# Above this, rows are stored in the order of their ids, so that the ledger's indexes grow at one end.
_SORT_ABOVE = 50_000


class Staged(NamedTuple):
    number: int
    # `<source>.<local>`: what the row's id would be if nobody shared it.
    handle: str
    fingerprint: int
    draft: Draft
    # What the ledger is to remember of the draft, as `Content` gives it.
    digest: int
    said: int | None
    identity: str


# A draft's handle, and the rest.
Packed = tuple[str, bytes]


def pack_draft(draft: Draft, content: Content) -> Packed:
    place, key, private, identity, person, list_url, state, said, updates, remarks, _ = draft
    parts: tuple[Any, ...] = (
        tuple(identity),
        tuple(person),
        state and tuple(state),
        updates and [*map(tuple, updates)],
        remarks and [*map(tuple, remarks)],
        (content.digest(draft), content.said(draft), content.stored_identity(draft)),
    )
    return content.handle(draft), marshal.dumps((place, key, private, list_url, said, *parts))


def _unpack(number: int, fingerprint: int, handle: str, blob: bytes) -> Staged:
    place, key, private, list_url, said, identity, person, state, updates, remarks, marks = marshal.loads(blob)
    who, what, state = Identity._make(identity), Person._make(person), state and Note._make(state)
    updates, remarks = updates and tuple(map(Note._make, updates)), remarks and tuple(map(Remark._make, remarks))
    draft = Draft._make((place, key, private, who, what, list_url, state, said, updates, remarks, False))
    return Staged._make((number, handle, fingerprint, draft, *marks))


class Staging:
    def __init__(self) -> None:
        # A database with no name is deleted when it closes, and even if the process is killed.
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.execute("PRAGMA journal_mode = OFF")
        self._db.execute("CREATE TABLE staged (number INTEGER PRIMARY KEY, fingerprint INT, handle TEXT, draft BLOB)")
        self.count = 0

    def close(self) -> None:
        self._db.close()

    def add(self, drafts: list[tuple[int, str, bytes]]) -> None:
        """Takes each packed draft behind its row's fingerprint."""
        self._db.executemany("INSERT INTO staged VALUES (NULL, ?, ?, ?)", drafts)
        self.count += len(drafts)

    def handles(self) -> Iterator[tuple[str, int]]:
        """Each handle, with the number of rows that have it."""
        self._db.execute("CREATE INDEX IF NOT EXISTS by_handle ON staged (handle)")
        return self._db.execute("SELECT handle, count(*) FROM staged GROUP BY handle")

    def with_handle(self, handle: str) -> list[Staged]:
        rows = self._db.execute("SELECT * FROM staged WHERE handle = ? ORDER BY fingerprint", (handle,))
        return [_unpack(*row) for row in rows]

    def __iter__(self) -> Iterator[Staged]:
        order = "handle" if self.count > _SORT_ABOVE else "number"
        return (_unpack(*row) for row in self._db.execute(f"SELECT * FROM staged ORDER BY {order}"))
