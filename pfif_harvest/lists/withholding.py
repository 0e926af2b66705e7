"""When a source withholds more than it did, the same is taken out of what it has stored."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

from adapters.batch import Batch
from adapters.columns.headers import NAME_ROLES
from adapters.converting.privacy import is_minor, minor_without_details
from adapters.vocabulary import header_phrase
from pfif_out.ledger.amending.amendment import amending
from pfif_out.ledger.amending.clearing import clear_source, drop_earlier_versions, drop_quoted_cells
from pfif_out.ledger.corrections import PERSON_FIELDS
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run
from pfif_out.ledger.source_memory import SourceMemory, recall, remember
from pfif_out.model.drafts import Quoted
from pfif_out.model.other import Other, field_name
from pfif_out.model.quoting import STATUS_ROLES, NoteLabels, as_for_a_minor
from pfif_out.model.records import Note, Person, with_fields
from pfif_out.model.times import moment_of

_NOTE_FIELDS = ("email_of_found_person", "phone_of_found_person", "author_made_contact")


def _former_columns(batch: Batch, memory: SourceMemory, names: list[str]) -> dict[str, Quoted]:
    """How the withheld columns were read. The first release kept no account of that, so there the header must tell."""
    keys = set(map(header_phrase, names))
    former = {column: quoted for column, quoted in memory.columns.items() if header_phrase(column) in keys}
    still_read = {quoted.role for quoted in batch.quoted_columns().values()}
    for name in () if memory.columns else names:
        for column in batch.columns_called(name) or [name]:
            role = next((role for role in batch.declared.headers.roles(column) if role not in still_read), "")
            former[column] = Quoted(role, column.rstrip(":"))
    return former


class _Clearer:
    def __init__(self, former: dict[str, Quoted], labels: NoteLabels, minors_on: date | None) -> None:
        self._labels, self._minors_on = labels, minors_on
        self._withheld_labels = NoteLabels(former).roles
        self._roles = {quoted.role for quoted in former.values()} - set(NAME_ROLES)
        # In `other`, a kept value stands under its column's name, and a bad one under its role.
        self._foreign_names = {*map(field_name, former), *self._roles}

    def __call__(self, person: Person) -> Person:
        notes = tuple(map(self._note, person.notes))
        if self._minors_on and is_minor(person, self._minors_on):
            notes = tuple(as_for_a_minor(note, self._labels, person.source_name) for note in notes)
            return minor_without_details(person)._replace(notes=notes)
        other = person.other
        kept = Other(
            "" if "description" in self._roles else other.description,
            tuple(field for field in other.fields if field[0].partition("/")[2] not in self._foreign_names),
        )
        values = dict.fromkeys(self._roles.intersection(PERSON_FIELDS), "")
        values["description"] = person.description if kept == other else kept.as_description()
        return with_fields(person, values)._replace(notes=notes)

    def _note(self, note: Note) -> Note:
        parts = [part for part in self._labels.parts(note) if part.label in self._withheld_labels]
        if any(self._labels.has_role(part, STATUS_ROLES) for part in parts):
            note = note._replace(status="")
        note = self._labels.without(note, parts.__contains__)
        return with_fields(note, dict.fromkeys(self._roles.intersection(_NOTE_FIELDS), ""))


@contextmanager
def withholding_more(ledger: Ledger, run: Run, batch: Batch) -> Iterator[None]:
    """Goes around the storing of a settled batch, and first clears what the source did not withhold before."""
    columns, minors = list(batch.declared.fields.get("withhold", ())), batch.declared.adapter.withhold_minors
    with ledger.reading() as view:
        memory = recall(view, run.source)
    if (columns, minors) == (memory.withheld_columns, memory.withholds_minors):
        yield
        return
    added = [column for column in columns if column not in memory.withheld_columns]
    adds_minors = minors and not memory.withholds_minors
    former = _former_columns(batch, memory, added)
    labels = NoteLabels(memory.columns | batch.quoted_columns() | former)
    with amending(ledger) as amendment:
        if added or adds_minors:
            today = moment_of(run.started).date() if adds_minors else None
            clear_source(amendment, run.source, _Clearer(former, labels, today))
        cleared = len(amendment.result.changes)
        is_more = bool(cleared or (memory.columns and (added or adds_minors)))
        if is_more:
            drop_quoted_cells(amendment.change, run.source)
            drop_earlier_versions(amendment.change, run.source)
        memory.withheld_columns, memory.withholds_minors = columns, minors
        remember(amendment.change, run.source, memory)
    if cleared:
        run.notices.append(f"What is now withheld was cleared from {cleared:,} stored records.")
    try:
        yield
    finally:
        if is_more:
            with ledger.writing() as change:
                drop_earlier_versions(change, run.source)
