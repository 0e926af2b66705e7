"""Converting a file so that the result is valid whatever the input did: no id twice, no expired contents."""

import marshal
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing

from pfif_out.formats.dialects import dialect_named
from pfif_out.formats.files import Target, whole_file
from pfif_out.formats.writing import Output, Written, batched, write_records
from pfif_out.model.records import Note, Person, Record, as_of, record_id, text_fields
from pfif_out.model.warnings import Warnings

Reader = Callable[[Warnings], Iterable[Record]]


class _NeedsRegroupingError(Exception):
    pass


def convert(read: Reader | Iterable[Record], target: Target, output: Output, now: str) -> tuple[Written, Warnings]:
    """Writes records. A reader is faster: it is called a second time only if they turn out to need regrouping."""
    if not callable(read):
        return _write(lambda _: read, target, output, now, _regrouped)
    try:
        return _write(read, target, output, now, _watched)
    except _NeedsRegroupingError:
        return _write(read, target, output, now, _regrouped)


_Stage = Callable[[Iterable[Record], sqlite3.Connection, Output, Warnings], Iterator[Record]]


def _write(read: Reader, target: Target, output: Output, now: str, stage: _Stage) -> tuple[Written, Warnings]:
    warnings = Warnings()
    # Ids wait in a nameless temporary database, so that memory stays flat.
    with closing(sqlite3.connect("")) as scratch, whole_file(target) as file:
        records = _unexpired(stage(read(warnings), scratch, output, warnings), now, warnings)
        return write_records(records, file, output, warnings), warnings


def _unexpired(records: Iterable[Record], now: str, warnings: Warnings) -> Iterator[Record]:
    for record in records:
        if isinstance(record, Person) and (shown := as_of(record, now)) is not record:
            warnings.add("a person is past their expiry_date, and became a placeholder", record_id(record))
            record = shown
        yield record


def _watched(records: Iterable[Record], scratch: sqlite3.Connection, output: Output, _: Warnings) -> Iterator[Record]:
    """Passes records straight through, unless an id repeats or a lone note may have its person in the file."""
    scratch.execute("CREATE TABLE seen (id INTEGER)")
    nests = not dialect_named(output.dialect).has_lone_notes
    has_lone_notes = has_persons = False
    for batch in batched(records, 200):
        ids: list[tuple[int]] = []
        for record in batch:
            if isinstance(record, Note):
                has_lone_notes = True
                ids.append((~hash(record_id(record)),))
            else:
                has_persons = True
                ids.append((hash(record_id(record)),))
                ids.extend([(~hash(note.note_record_id),) for note in record.notes])
        if has_lone_notes and (has_persons or nests):
            raise _NeedsRegroupingError
        scratch.executemany("INSERT INTO seen VALUES (?)", ids)
        yield from batch
    if scratch.execute("SELECT 1 FROM seen GROUP BY id HAVING count(*) > 1 LIMIT 1").fetchone():
        raise _NeedsRegroupingError


def _regrouped(
    records: Iterable[Record], scratch: sqlite3.Connection, _: Output, warnings: Warnings
) -> Iterator[Record]:
    """The latest version of each record, with every note inside its person where the file has that person."""
    for table in ("person", "note"):
        scratch.execute(f"CREATE TABLE {table} (id TEXT UNIQUE, person TEXT, date TEXT, record BLOB)")
    scratch.execute("CREATE INDEX note_by_person ON note (person)")

    def keep(table: str, record: Record) -> None:
        row = (
            record_id(record),
            record.person_record_id,
            record.source_date,
            marshal.dumps(tuple(text_fields(record).values())),
        )
        if not scratch.execute(f"INSERT OR IGNORE INTO {table} VALUES (?, ?, ?, ?)", row).rowcount:
            warnings.add(
                f"a {table}'s id is repeated, and the version with the latest source_date was kept", record_id(record)
            )
            scratch.execute(f"UPDATE {table} SET person = ?2, date = ?3, record = ?4 WHERE id = ?1 AND date < ?3", row)

    for record in records:
        if isinstance(record, Person):
            keep("person", record)
        for note in record.notes if isinstance(record, Person) else (record,):
            keep("note", note)

    def notes(where: str, *values: str) -> Iterator[Note]:
        rows = scratch.execute(f"SELECT record FROM note WHERE {where} ORDER BY rowid", values)
        return (Note._make(marshal.loads(blob)) for (blob,) in rows)

    for an_id, blob in scratch.execute("SELECT id, record FROM person ORDER BY rowid"):
        yield Person(*marshal.loads(blob))._replace(notes=tuple(notes("person = ?", an_id)))
    yield from notes("person NOT IN (SELECT id FROM person)")
