"""Rows to finished persons with no ledger. Ids are made as the ledger makes them, but nothing is remembered."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from copy import copy

from adapters.adapter import Adapter
from adapters.batch import Batch, ColumnError
from adapters.columns.declarations import Declarations
from adapters.row import Origin, Row, row_from
from pfif_out.model.drafts import Draft, Held, Outcome, check_source_name
from pfif_out.model.errors import HarvestError, UsageError
from pfif_out.model.ids import Handles, KeyedHash, check_domain, namesake_id, note_id
from pfif_out.model.records import DEFAULT_EXPIRY_DAYS, Note, Person
from pfif_out.model.times import later, moment_of, stamp, system_clock

_DAY = 86400


def convert_rows(
    adapter: Adapter,
    rows: Iterable[Mapping[str, object]],
    domain: str,
    source: str,
    secret: str,
    on_held: Callable[[Held], object] | None,
) -> list[Person]:
    domain, now = check_domain(domain), stamp(system_clock())
    handles = Handles(check_source_name(source), KeyedHash(secret))
    seen: dict[str, list[Draft]] = {}
    persons = []
    for outcome in _outcomes(adapter, rows, domain, source, now):
        if isinstance(outcome, Held):
            if not on_held:
                raise HarvestError(f"{outcome.place} cannot become a person: {outcome.reason}.")
            on_held(outcome)
        elif isinstance(outcome, Draft):
            first_id = f"{domain}/{handles.of_draft(outcome)}"
            namesakes = seen.setdefault(first_id, [])
            content = outcome._replace(place="")
            if content in namesakes and (outcome.key or not outcome.is_unnamed):
                continue
            namesakes.append(content)
            an_id = namesake_id(first_id, len(namesakes)) if len(namesakes) > 1 else first_id
            persons.append(_finished(outcome, an_id, now))
    return persons


def _as_rows(rows: Iterable[Mapping[str, object]], source: str) -> Iterator[Row]:
    if isinstance(rows, Mapping | str | bytes) or not isinstance(rows, Iterable):
        raise UsageError(f"Give a list of rows, each a dict, and not one {type(rows).__name__}.")
    for number, cells in enumerate(rows, 1):
        if isinstance(cells, Row):
            # A hook may change its row, and this one is the caller's.
            yield copy(cells)
        elif isinstance(cells, Mapping):
            yield row_from(dict(cells), Origin(source), number)
        else:
            raise UsageError(f"Row {number} must be a dict, and not {type(cells).__name__}.")


def _outcomes(
    adapter: Adapter, rows: Iterable[Mapping[str, object]], domain: str, source: str, now: str
) -> list[Outcome]:
    with closing(Batch(Declarations(adapter), source, domain)) as batch:
        batch.add(_as_rows(rows, source))
        try:
            batch.settle(moment_of(now))
        except ColumnError as error:
            raise HarvestError(f"{error}. {error.detail}".strip()) from None
        return [batch.convert(row).outcome for row in batch.rows()]


def _dated_notes(draft: Draft, now: str) -> list[Note]:
    """The row's own state comes last, since readers show the status of the latest note."""
    notes: list[Note] = []
    for update in draft.updates:
        date = update.source_date or now
        while any(note.source_date == date for note in notes):
            date = later(date, 1)
        notes.append(update._replace(source_date=date))
    if draft.state:
        after_updates = [later(note.source_date, 1) for note in notes]
        date = max([draft.state.source_date, *after_updates]) or now
        notes.append(draft.state._replace(source_date=date))
    return notes


def _finished(draft: Draft, an_id: str, now: str) -> Person:
    notes = tuple(
        note._replace(note_record_id=note_id(an_id, number), person_record_id=an_id, entry_date=now)
        for number, note in enumerate(_dated_notes(draft, now), 1)
    )
    return draft.person._replace(
        person_record_id=an_id,
        entry_date=now,
        expiry_date=later(now, DEFAULT_EXPIRY_DAYS * _DAY),
        source_date=draft.person.source_date or now,
        source_url=draft.person.source_url or draft.list_url,
        notes=notes,
    )
