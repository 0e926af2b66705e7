"""The tables of a batch that are under PFIF's own names. A whole id makes a clone; a bare one is ours to complete."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from functools import partial
from typing import NamedTuple, Protocol

from adapters.batch import Batch
from adapters.converting import privacy
from adapters.converting.cells import Cells
from adapters.converting.converter import clean, held
from adapters.converting.persons import tagged
from adapters.converting.pfif_rows import PfifRows, unknown_columns
from adapters.row import Row
from pfif_out.model.drafts import Draft, Identity, Outcome, Skipped, local_id
from pfif_out.model.records import NOTE_FIELDS, Note, Person, Record
from pfif_out.model.text import fold
from pfif_out.model.times import UNDATED
from pfif_out.model.warnings import Warnings

# What a note says, as against who wrote it and when.
_NEWS_FIELDS = NOTE_FIELDS[NOTE_FIELDS.index("author_made_contact") :]


class Ids(Protocol):
    """What the ledger knows of a source's ids."""

    def hash_text(self, text: str) -> str: ...

    def person_for(self, key: str, is_private: bool) -> Person:
        """The stored person who has the site's id, or an empty one with the id that they would get."""


class RecordGroup(NamedTuple):
    records: Iterator[Record]
    # "" for clones, and None for notes minted here.
    origin: str | None
    counts_as_rows: bool


class _TableRow(NamedTuple):
    reader: PfifRows
    row: Row
    cells: Cells
    fields: dict[str, str]

    @property
    def key(self) -> str:
        return self.fields.get("person_record_id", "")

    @property
    def is_bare(self) -> bool:
        return "/" not in self.key

    @property
    def name(self) -> str:
        halves = f"{self.fields.get('given_name', '')} {self.fields.get('family_name', '')}"
        return self.fields.get("full_name") or halves.strip()


class PfifTables:
    """Gives first the drafts of our own persons, and then the notes and clones."""

    def __init__(self, batch: Batch, source: str, domain: str, ids: Ids, now: datetime) -> None:
        self._batch, self._source, self._domain, self._ids = batch, source, domain, ids
        self.warnings = Warnings()
        declared = batch.declared
        self._minors = privacy.MinorFilter(declared.adapter.withhold_minors, now.date())
        self._readers = {
            key: PfifRows(
                survey.columns,
                partial(batch.values_of, key),
                declared.locale,
                declared.vocabulary,
                now,
                self.warnings,
            )
            for key, survey in batch.surveys.items()
            if batch.is_pfif(key)
        }
        # The name first seen under each bare id.
        self._names: dict[str, str] = {}
        # The ids whose person was left out, and the bare ids that are published as a hash.
        self._left_out: set[str] = set()
        self._private_keys: set[str] = set()
        # The places of the rows that were counted with the drafts, and whether their notes are still to be stored.
        self._drafted: dict[str, bool] = {}

    def other_rows(self) -> Iterator[Row]:
        rows = self._batch.rows()
        return (row for row in rows if row.origin.layout not in self._readers) if self._readers else rows

    def _rows(self) -> Iterator[_TableRow]:
        for row in self._batch.rows() if self._readers else ():
            if not (reader := self._readers.get(row.origin.layout)):
                continue
            reader.realign(row)
            cells = Cells(self._batch.converters[row.origin.layout].layout, row)
            row.update({column: "" for column in row.origin.hidden_columns if not reader.is_id(column)})
            entry = _TableRow(reader, row, cells, reader.fields(row))
            if entry.is_bare:
                for fields in (entry.fields, *reader.nested_notes(row)):
                    clean(fields)
                    privacy.scrub_fields(fields, cells)
            yield entry

    def columns(self) -> list[tuple[str, str]]:
        surveys = [self._batch.surveys[key] for key in self._readers]
        return [
            (name, "withheld")
            for survey in surveys
            for name in dict.fromkeys((*unknown_columns(survey.columns), *sorted(survey.hidden)))
            if survey.columns[name].counts
        ]

    def drafts(self) -> Iterator[Outcome]:
        """The persons with no domain in their id, and the rows that are nothing."""
        for entry in self._rows():
            reader, row, _, fields = entry
            has_person = reader.has_person(fields)
            if outcome := self._not_published(entry):
                self._drafted[row.place] = False
                yield outcome
            elif has_person and entry.is_bare and not (entry.key in self._names and reader.has_note(fields)):
                # A person's row may be repeated for each of their notes.
                if entry.key:
                    self._names[entry.key] = entry.name
                self._drafted[row.place] = bool(entry.key and (fields.get("note_record_id") or row.get("notes")))
                yield self._draft(entry)

    def _not_published(self, entry: _TableRow) -> Outcome | None:
        if fault := entry.row.fault or self._fault(entry):
            return held(entry.row, fault)
        try:
            outcome = self._batch.converters[entry.row.origin.layout].left_out(entry.row, entry.cells, entry.key)
        except Exception as error:
            outcome = held(entry.row, self._batch.crashed(error))
        if outcome and entry.key and entry.reader.has_person(entry.fields):
            self._left_out.add(entry.key)
        return outcome or (Skipped(entry.row.place) if entry.key in self._left_out else None)

    def _fault(self, entry: _TableRow) -> str:
        if not entry.reader.has_person(entry.fields):
            is_note = entry.key and entry.reader.has_note(entry.fields)
            return "" if is_note else "it is neither a person nor a note with a person_record_id"
        if entry.is_bare and not entry.name:
            return "it has no name"
        if entry.is_bare and self._names.get(entry.key, entry.name) != entry.name:
            return "its person_record_id stands above for another name"
        return ""

    def _is_private(self, entry: _TableRow) -> bool:
        keys = self._batch.converters[entry.row.origin.layout].keys
        if keys.is_private(entry.key, fold(entry.name), entry.cells.national_id):
            self._private_keys.add(entry.key)
        return entry.key in self._private_keys

    def _draft(self, entry: _TableRow) -> Draft:
        reader, row, cells, fields = entry
        # The ledger gives the ids, and a date if the row has none.
        stand_in = f"{self._domain}/row"
        given = {"source_date": UNDATED, **fields, "person_record_id": stand_in, "note_record_id": stand_in}
        person = reader.person(given, row.place)
        source_name = person.source_name or self._batch.declared.adapter.source_name or self._source
        person = person._replace(
            person_record_id="",
            entry_date="",
            expiry_date="",
            source_name=source_name,
            source_date="" if person.source_date == UNDATED else person.source_date,
            description=tagged(person.other),
        )
        identity = Identity(
            name=fold(person.full_name),
            date_of_birth=person.date_of_birth,
            age=person.age,
            sex=person.sex,
            home=fold(person.home_city),
        )
        if reader.has_note(fields) and not self._drafted[row.place]:
            note = _quoting(reader.note(given, row.place), source_name)._replace(source_date=person.source_date)
            person = person._replace(notes=(note,))
        person = self._minors.person(person, entry.key, privacy.is_marked_as_minor(cells, person))
        state = next(iter(person.notes), None)
        return Draft(
            place=row.place,
            key=entry.key,
            key_is_private=self._is_private(entry),
            identity=identity,
            person=person._replace(notes=()),
            list_url=row.origin.list_url,
            state=state,
            said=repr(tuple(getattr(state, field) for field in _NEWS_FIELDS)) if state else "",
        )

    def _note_id(self, fields: Mapping[str, str]) -> str:
        an_id = fields.get("note_record_id", "").removesuffix(".0")
        if "/" in an_id:
            return an_id
        content = repr([fields.get(name, "") for name in NOTE_FIELDS if name != "entry_date"])
        return f"{self._domain}/{self._source}.note.{local_id(an_id) if an_id else self._ids.hash_text(content)}"

    def _records(self, counted: bool) -> Iterator[Record]:
        for entry in self._rows():
            reader, row, cells, fields = entry
            is_drafted = row.place in self._drafted
            if is_drafted == counted or (is_drafted and not self._drafted[row.place]):
                continue
            key, is_bare = entry.key, entry.is_bare
            if is_bare:
                stored = self._ids.person_for(key, self._is_private(entry))
                self._minors.person(stored, key)
                fields["person_record_id"] = stored.person_record_id
            record = reader.record(row, fields, self._note_id)
            if isinstance(record, Person) and not is_bare:
                yield self._minors.person(record, key, privacy.is_marked_as_minor(cells, record))
                continue
            for note in record.notes if isinstance(record, Person) else filter(None, [record]):
                yield self._minors.note(_quoting(note, self._source) if self._is_ours(note) else note, key)

    def _is_ours(self, record: Record) -> bool:
        return isinstance(record, Note) and record.note_record_id.startswith(f"{self._domain}/{self._source}.note.")

    def records(self) -> Iterator[RecordGroup]:
        """The other records, once `drafts` have been stored."""
        for counted in [True] * bool(self._readers) + [False] * any(self._drafted.values()):
            yield RecordGroup((one for one in self._records(counted) if not self._is_ours(one)), "", counted)
            yield RecordGroup(filter(self._is_ours, self._records(counted)), None, counted)


def _quoting(note: Note, source_name: str) -> Note:
    words = [f"{name}: {value}" for name in ("status", "last_known_location") if (value := getattr(note, name))]
    text = note.text or "\n".join(words) or f"Listed by {source_name}."
    return note._replace(author_name=note.author_name or source_name, text=text)
