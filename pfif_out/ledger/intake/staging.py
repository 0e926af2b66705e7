"""Drafts that wait on disk until the whole run has been seen."""

import marshal
import sqlite3
from collections.abc import Iterator
from typing import Any, NamedTuple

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


def _pack(draft: Draft) -> bytes:
    place, key, private, identity, person, list_url, state, said, updates, remarks, _ = draft
    parts: tuple[Any, ...] = (
        tuple(identity),
        tuple(person),
        state and tuple(state),
        [*map(tuple, updates)],
        [*map(tuple, remarks)],
    )
    return marshal.dumps((place, key, private, list_url, said, *parts))


def _unpack(number: int, handle: str, fingerprint: int, blob: bytes) -> Staged:
    place, key, private, list_url, said, identity, person, state, updates, remarks = marshal.loads(blob)
    lists = (tuple(map(Note._make, updates)), tuple(map(Remark._make, remarks)))
    who = (Identity._make(identity), Person._make(person))
    draft = Draft._make((place, key, private, *who, list_url, state and Note._make(state), said, *lists, False))
    return Staged(number, handle, fingerprint, draft)


class Staging:
    def __init__(self) -> None:
        # A database with no name is deleted when it closes, and even if the process is killed.
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.execute("PRAGMA journal_mode = OFF")
        self._db.execute("CREATE TABLE staged (number INTEGER PRIMARY KEY, handle TEXT, fingerprint INT, draft BLOB)")
        self.count = 0

    def close(self) -> None:
        self._db.close()

    def add(self, drafts: list[tuple[str, int, Draft]]) -> None:
        rows = [(handle, fingerprint, _pack(draft)) for handle, fingerprint, draft in drafts]
        self._db.executemany("INSERT INTO staged VALUES (NULL, ?, ?, ?)", rows)
        self.count += len(rows)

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
