"""`pfif dump`: one consistent view of the ledger, to a file."""

from collections.abc import Iterable
from dataclasses import replace

from pfif_out.formats.dialects import dialect_named
from pfif_out.formats.files import Target, whole_file
from pfif_out.formats.writing import Output, Written, write_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.queries import all_notes, all_records
from pfif_out.ledger.runs import source_names
from pfif_out.model.errors import UsageError
from pfif_out.model.records import Person, Record, public
from pfif_out.model.times import parse_timestamp
from pfif_out.model.warnings import Warnings


def dump_ledger(
    ledger: Ledger, target: Target, output: Output, *, since: str = "", source: str = "", is_public: bool = False
) -> tuple[Written, Warnings]:
    start, now, domain = parse_timestamp(since), ledger.now(), ledger.workspace.config.domain
    if since and not start:
        raise UsageError(f"{since!r} is not a time. Write it as 2026-06-24T21:30:00Z, or as a date.")
    nested, warnings = not dialect_named(output.dialect).has_lone_notes, Warnings()
    output = replace(output, title=f"{'Notes' if output.notes else 'Persons'} at {domain}", url=f"https://{domain}/")
    with ledger.reading() as view:
        if source and source not in source_names(view):
            raise UsageError(
                f"No source called {source} has run. There are: {', '.join(source_names(view)) or 'none'}."
            )
        records: Iterable[Record] = all_records(view, now, start, source, nested)
        if output.notes and nested:
            records = (_with_notes_since(record, start) for record in records)
        elif output.notes:
            records = all_notes(view, now, start, source)
        with whole_file(target) as file:
            return write_records(map(public, records) if is_public else records, file, output, warnings), warnings


def _with_notes_since(record: Record, since: str) -> Record:
    if isinstance(record, Person):
        return record._replace(notes=tuple(note for note in record.notes if note.entry_date >= since))
    return record
