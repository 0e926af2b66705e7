"""Rows beside the records that they become, with nothing stored."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from adapters.batch import Batch, ColumnError
from pfif_out.formats.writing import as_dict
from pfif_out.model.drafts import Draft, Held, Outcome
from pfif_out.model.records import Note, Record
from pfif_out.model.version import PROGRAM
from scrapers.harvest.pfif_tables import PfifTables


class Sample(NamedTuple):
    place: str
    row: dict[str, Any]
    # The record's fields, or why there is no record.
    result: dict[str, Any]


@dataclass
class Preview:
    source: str
    rows: int = 0
    samples: list[Sample] = field(default_factory=list)
    columns: list[tuple[str, str]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def described(outcome: Outcome | Record) -> dict[str, Any]:
    """What a row became, without our version, which is no difference between two outputs."""
    if isinstance(outcome, Held):
        return {"held": outcome.reason}
    if not isinstance(outcome, Draft):
        return as_dict(outcome) if hasattr(outcome, "source_date") else {"skipped": "hidden by the site or the adapter"}  # type: ignore[arg-type]
    person = outcome.person._replace(source_url=outcome.person.source_url or outcome.list_url)
    fields = {"key": "(published as a hash)" if outcome.key_is_private else outcome.key} if outcome.key else {}
    notes: list[Note] = [*outcome.updates, *filter(None, [outcome.state])]
    result = fields | as_dict(
        person._replace(notes=tuple(note._replace(note_record_id="", person_record_id="") for note in notes))
    )
    return result | (
        {"review": [f"{one.concern}: {one.subject}".rstrip(": ") for one in outcome.remarks]} if outcome.remarks else {}
    )


def comparable(result: dict[str, Any]) -> dict[str, str]:
    fields = {name: "; ".join(value) if name == "review" else value for name, value in result.items()}
    flat = {name: str(value).replace(PROGRAM, "pfif-harvest") for name, value in fields.items() if name != "notes"}
    for number, note in enumerate(result.get("notes", ()), 1):
        flat.update({f"note {number} {name}": value for name, value in note.items()})
    return flat


def samples_of(batch: Batch, source: str, domain: str, now: datetime, step: int = 1) -> Iterator[Sample]:
    """Every `step`th row of a settled batch, converted."""
    tables = PfifTables(batch, source, domain, lambda _: "…", now)
    for index, row in enumerate(tables.other_rows()):
        if index % step == 0:
            yield Sample(row.place, dict(row), described(batch.convert(row)))
    for outcome in tables.drafts():
        yield Sample(outcome.place, {}, described(outcome))
    for number, record in enumerate((record for records, *_ in tables.records() for record in records), 1):
        yield Sample(f"record {number}", {}, described(record))


def preview_batch(batch: Batch, source: str, domain: str, now: datetime, limit: int | None) -> Preview:
    preview = Preview(source, batch.count)
    try:
        batch.settle(now, skip_pfif=True)
    except ColumnError as error:
        preview.faults.append(f"{error}. {error.detail}")
        return preview
    for sample in samples_of(batch, source, domain, now):
        if len(preview.samples) == limit:
            break
        preview.samples.append(sample)
    preview.rows, preview.columns, preview.notices = batch.count, batch.columns(), batch.notices
    preview.faults += [f"the adapter raised {place}: {message}" for place, message in batch.crashes.items()]
    return preview
