"""Drafts that wait on disk until the whole run has been seen."""

import marshal
import sqlite3
from collections.abc import Iterator
from typing import NamedTuple

from pfif_out.ledger.intake.hashes import RowHashes
from pfif_out.model.answers import Answer
from pfif_out.model.drafts import Draft, FormerReadings, Identity, Remark, RowFacts
from pfif_out.model.records import Note, Person

# Above this, rows are stored in the order of their ids, so that the ledger's indexes grow at one end.
_SORT_ABOVE = 50_000


class Staged(NamedTuple):
    """A draft, with the hashes that the ledger is to remember of it."""

    number: int
    # `<source>.<local>`: what the row's id would be if nobody shared it.
    handle: str
    fingerprint: int
    row_mark: int
    draft: Draft
    digest: int
    said: int | None
    identity: str


# A draft's handle, and the rest.
Packed = tuple[str, bytes]


def pack_draft(draft: Draft, hashes: RowHashes) -> Packed:
    """`marshal` is several times faster than `pickle`, but takes only plain tuples."""
    fields = draft._asdict()
    fields["identity"], fields["person"] = tuple(draft.identity), tuple(draft.person)
    fields["state"] = draft.state and tuple(draft.state)
    fields["updates"] = [tuple(note) for note in draft.updates]
    fields["remarks"] = [
        (str(one.concern), one.subject, one.detail, [tuple(answer) for answer in one.answers]) for one in draft.remarks
    ]
    fields["former"], fields["facts"] = tuple(draft.former), tuple(draft.facts)
    marks = hashes.digest(draft), hashes.said(draft), hashes.stored_identity(draft)
    return hashes.handles.of_draft(draft), marshal.dumps((tuple(fields.values()), marks))


def _unpack(number: int, fingerprint: int, row_mark: int, handle: str, blob: bytes) -> Staged:
    values, (digest, said, identity) = marshal.loads(blob)
    fields = dict(zip(Draft._fields, values, strict=True))
    fields["identity"], fields["person"] = Identity._make(fields["identity"]), Person._make(fields["person"])
    fields["state"] = fields["state"] and Note._make(fields["state"])
    fields["updates"] = tuple(map(Note._make, fields["updates"]))
    fields["remarks"] = tuple(
        Remark(concern, subject, detail, tuple(map(Answer._make, answers)))
        for concern, subject, detail, answers in fields["remarks"]
    )
    fields["former"] = FormerReadings._make(fields["former"])
    fields["facts"] = RowFacts._make(fields["facts"])
    return Staged(number, handle, fingerprint, row_mark, Draft._make(fields.values()), digest, said, identity)


class Staging:
    """The drafts of one run, in a database of their own."""

    def __init__(self) -> None:
        # A database with no name is deleted when it closes, and even if the process is killed.
        self._db = sqlite3.connect("", check_same_thread=False)
        self._db.execute("PRAGMA journal_mode = OFF")
        self._db.execute(
            "CREATE TABLE staged (number INTEGER PRIMARY KEY, fingerprint INT, row_mark INT, handle TEXT, draft BLOB)"
        )
        self.count = 0

    def close(self) -> None:
        self._db.close()

    def add(self, drafts: list[tuple[int, int, str, bytes]]) -> None:
        """Takes each packed draft behind its row's fingerprint and mark."""
        self._db.executemany("INSERT INTO staged VALUES (NULL, ?, ?, ?, ?)", drafts)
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
