"""The tables of a batch that are under PFIF's own names. A whole id makes a clone; a bare one is ours to complete."""

from collections.abc import Callable, Iterator, Mapping
from datetime import datetime
from functools import partial

from adapters.batch import Batch
from adapters.converting.converter import held
from adapters.converting.pfif_rows import PfifRows, unknown_columns
from adapters.normalizers.private import scrub_cell
from adapters.row import Row
from pfif_out.model.drafts import Draft, Identity, Outcome, local_id
from pfif_out.model.other import CREATOR, Other
from pfif_out.model.records import NOTE_FIELDS, Note, Person, Record
from pfif_out.model.text import fold
from pfif_out.model.times import UNDATED
from pfif_out.model.version import PROGRAM
from pfif_out.model.warnings import Warnings


class PfifTables:
    def __init__(self, batch: Batch, source: str, domain: str, hash_text: Callable[[str], str], now: datetime) -> None:
        self._batch, self._source, self._domain, self._hash = batch, source, domain, hash_text
        self.warnings = Warnings()
        declared = batch.declared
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
        # The name first seen under each bare id, and the rows that were counted as persons.
        self._names: dict[str, str] = {}
        self._drafted: dict[str, bool] = {}

    def other_rows(self) -> Iterator[Row]:
        rows = self._batch.rows()
        return (row for row in rows if row.origin.layout not in self._readers) if self._readers else rows

    def _rows(self) -> Iterator[tuple[PfifRows, Row, dict[str, str]]]:
        for row in self._batch.rows() if self._readers else ():
            if reader := self._readers.get(row.origin.layout):
                yield reader, row, reader.fields(row)

    def columns(self) -> list[tuple[str, str]]:
        surveys = [self._batch.surveys[key] for key in self._readers]
        return [
            (name, "withheld")
            for survey in surveys
            for name in unknown_columns(survey.columns)
            if survey.columns[name].values
        ]

    def drafts(self) -> Iterator[Outcome]:
        """The persons with no domain in their id, and the rows that are nothing."""
        for reader, row, fields in self._rows():
            an_id, has_person = fields.get("person_record_id", ""), reader.has_person(fields)
            name = fields.get("full_name") or f"{fields.get('given_name', '')} {fields.get('family_name', '')}".strip()
            fault = row.fault
            if not has_person and not (an_id and reader.has_note(fields)):
                fault = fault or "it is neither a person nor a note with a person_record_id"
            elif has_person and "/" not in an_id and not name:
                fault = fault or "it has no name"
            elif has_person and an_id and "/" not in an_id and self._names.get(an_id, name) != name:
                fault = fault or "its person_record_id stands above for another name"
            if fault:
                self._drafted[row.place] = False
                yield held(row, fault)
            elif has_person and "/" not in an_id and not (an_id in self._names and reader.has_note(fields)):
                # A person's row may be repeated for each of their notes.
                self._names.update({an_id: name} if an_id else {})
                self._drafted[row.place] = bool(an_id and (fields.get("note_record_id") or row.get("notes")))
                yield self._draft(reader, row, fields)

    def _draft(self, reader: PfifRows, row: Row, fields: dict[str, str]) -> Draft:
        key = fields.get("person_record_id", "")
        whole = {
            "person_record_id": f"{self._domain}/row",
            "note_record_id": f"{self._domain}/row",
            "source_date": UNDATED,
        }
        given = whole | fields | {name: whole[name] for name in ("person_record_id", "note_record_id")}
        person = reader.person(given, row.place)
        source_name = person.source_name or self._batch.declared.adapter.source_name or self._source
        date, name = (
            "" if person.source_date == UNDATED else person.source_date,
            scrub_cell(person.full_name, self._batch.declared.vocabulary)[0],
        )
        tagged = (*(field for field in person.other.fields if field[0] != CREATOR), (CREATOR, PROGRAM))
        description = Other(person.other.description, tagged).as_block()
        person = person._replace(person_record_id="", entry_date="", expiry_date="", source_name=source_name)
        person = person._replace(source_date=date, full_name=name, description=description)
        state, said = None, ""
        if reader.has_note(fields) and not self._drafted[row.place]:
            state = self._quoting(reader.note(given, row.place), source_name)._replace(source_date=date)
            said = repr(state[8:])
        identity = Identity(fold(name), "", person.date_of_birth, person.age, person.sex, fold(person.home_city))
        return Draft(row.place, key, False, identity, person, row.origin.list_url, state, said)

    @staticmethod
    def _quoting(note: Note, source_name: str) -> Note:
        words = [f"{name}: {value}" for name in ("status", "last_known_location") if (value := getattr(note, name))]
        text = note.text or "\n".join(words) or f"Listed by {source_name}."
        return note._replace(author_name=note.author_name or source_name, text=text)

    def _note_id(self, fields: Mapping[str, str]) -> str:
        an_id = fields.get("note_record_id", "").removesuffix(".0")
        if "/" in an_id:
            return an_id
        content = repr([fields.get(name, "") for name in NOTE_FIELDS if name != "entry_date"])
        return f"{self._domain}/{self._source}.note.{local_id(an_id) if an_id else self._hash(content)}"

    def _records(self, counted: bool) -> Iterator[Record]:
        for reader, row, fields in self._rows():
            is_drafted = row.place in self._drafted
            if is_drafted == counted or (is_drafted and not self._drafted[row.place]):
                continue
            if is_bare := "/" not in fields["person_record_id"]:
                fields["person_record_id"] = f"{self._domain}/{self._source}.{local_id(fields['person_record_id'])}"
            record = reader.record(row, fields, self._note_id)
            notes = record.notes if isinstance(record, Person) else (record,) if record else ()
            mine = [note for note in notes if self._is_ours(note)]
            if isinstance(record, Person) and not is_bare:
                yield record
            else:
                yield from (self._quoting(note, self._source) if note in mine else note for note in notes)

    def _is_ours(self, record: Record) -> bool:
        return isinstance(record, Note) and record[0].startswith(f"{self._domain}/{self._source}.note.")

    def records(self) -> Iterator[tuple[Iterator[Record], str | None, bool]]:
        """After `drafts`: the other records in groups, with their origin and whether each counts as a row."""
        if self._readers:
            yield (record for record in self._records(True) if not self._is_ours(record)), "", True
            yield filter(self._is_ours, self._records(True)), None, True
        if any(self._drafted.values()):
            yield (record for record in self._records(False) if not self._is_ours(record)), "", False
            yield filter(self._is_ours, self._records(False)), None, False
