"""What Person Finder does with the records of a write. It shares no parsing with our reader, which forgives more."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from lxml import etree

from pfif_out.formats.dialects import BY_NAMESPACE, model_name
from pfif_out.formats.person_finder import LONG_FIELDS, MAX_SHORT_BYTES, MULTILINE_FIELDS
from pfif_out.formats.xml_stream import split_tag
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Status, as_of, domain_of
from pfif_out.model.times import Clock, later, parse_timestamp, stamp, system_clock
from pfif_out.model.values import FORMS

Fields = dict[str, str]

_PUT_BATCH = 100
_DEFAULT_LIFETIME = 40 * 86400


@dataclass
class Outcome:
    parsed: int = 0
    written: int = 0
    skipped: list[tuple[str, str]] = field(default_factory=list)


def parse(body: bytes) -> dict[str, list[Fields]]:
    """The records in PFIF's own namespaces. Anything else is passed over without a word."""
    root = etree.fromstring(body, etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True))
    found: dict[str, list[Fields]] = {"person": [], "note": []}
    for element in root.iter("{*}person", "{*}note"):
        namespace, kind = split_tag(str(element.tag))
        if namespace in BY_NAMESPACE and BY_NAMESPACE[namespace].name != "edxl":
            fields = {model_name(split_tag(str(child.tag))[1]): (child.text or "").strip() for child in element}
            parent = element.getparent()
            if kind == "note" and parent is not None and str(parent.tag).endswith("person"):
                fields["person_record_id"] = (parent.findtext("{*}person_record_id") or "").strip()
            found[kind].append(fields)
    return found


@dataclass
class Store:
    domain: str
    may_report_dead: bool = True
    clock: Clock = system_clock
    # Asked before each batch of up to 100 records is stored. True makes the datastore fail, in silence.
    datastore_fails: Callable[[list[str]], bool] = lambda ids: False
    persons: dict[str, Person] = field(default_factory=dict)
    notes: dict[str, Note] = field(default_factory=dict)
    # The status that the site displays for a person, with the date of the note that gave it.
    statuses: dict[str, tuple[str, str]] = field(default_factory=dict)
    notes_disabled: set[str] = field(default_factory=set)
    hidden_notes: set[str] = field(default_factory=set)
    # Those whom the periodic job has found expired. Until then, a placeholder's notes stay on show.
    deleted: set[str] = field(default_factory=set)

    def status(self, person_id: str) -> str:
        return self.statuses.get(person_id, ("", ""))[0]

    def person(self, person_id: str) -> Person:
        """The person as the site shows them now."""
        person = self.persons[person_id]
        expiry = person.expiry_date or later(person.source_date or person.entry_date, _DEFAULT_LIFETIME)
        shown = as_of(person._replace(expiry_date=expiry), stamp(self.clock()))
        return shown if shown.is_placeholder else person

    def notes_on_page(self, person_id: str) -> list[Note]:
        """A person's page also shows the notes of any record that one of its notes links to."""
        own = [note for note in self.notes.values() if note.person_record_id == person_id]
        linked = {note.linked_person_record_id for note in own}
        return own + [note for note in self.notes.values() if note.person_record_id in linked]

    def run_jobs(self) -> None:
        """What Person Finder does on its own: every four hours for expiry, and every 15 minutes for statuses."""
        self.deleted = {an_id for an_id in self.persons if self.person(an_id).is_placeholder}
        self.notes = {an_id: note for an_id, note in self.notes.items() if note.person_record_id not in self.deleted}
        shown = (note for note in self.notes.values() if note.status and note.note_record_id not in self.hidden_notes)
        by_date = sorted(shown, key=lambda note: note.source_date)
        self.statuses = {note.person_record_id: (note.status, note.source_date) for note in by_date}

    def write(self, kind: str, records: list[Fields]) -> Outcome:
        outcome = Outcome(len(records))
        accepted: dict[str, Fields] = {}
        for fields in records:
            an_id = fields.get(f"{kind}_record_id", "")
            if error := self._error(kind, an_id, fields):
                outcome.skipped.append((an_id, error))
            else:
                accepted[an_id] = fields
        ids = list(accepted)
        for batch in (ids[start : start + _PUT_BATCH] for start in range(0, len(ids), _PUT_BATCH)):
            short = (value for an_id in batch for name, value in accepted[an_id].items() if name not in LONG_FIELDS)
            if all(len(value.encode()) <= MAX_SHORT_BYTES for value in short) and not self.datastore_fails(batch):
                for an_id in batch:
                    self._put(kind, accepted[an_id])
                outcome.written += len(batch)
        return outcome

    def _error(self, kind: str, an_id: str, fields: Fields) -> str:
        for name in PERSON_FIELDS if kind == "person" else NOTE_FIELDS:
            value = fields.get(name, "")
            if name in ("source_date", "expiry_date") and value and parse_timestamp(value) != value:
                return f"ValueError: Bad datetime: {value!r}"
            if name not in MULTILINE_FIELDS and "\n" in value:
                return f"BadValueError: Property {name} is not multi-line"
            if name not in LONG_FIELDS and len(value) > MAX_SHORT_BYTES:
                return f"BadValueError: Property {name} is {len(value)} characters long; it must be 1500 or less."
        if domain_of(an_id) != self.domain:
            return f"Not in authorized domain: {an_id!r}"
        if kind == "person":
            return ""
        person_id = fields.get("person_record_id", "")
        if not fields.get("source_date"):
            return "AssertionError: source_date is required"
        if person_id not in self.persons or person_id in self.deleted:
            return f"There is no person record with the person_record_id {person_id!r}"
        if fields.get("status") == Status.BELIEVED_DEAD and not self.may_report_dead:
            return 'Not authorized to post notes with the status "believed_dead"'
        return "The author has disabled new commenting on this record" if person_id in self.notes_disabled else ""

    def _put(self, kind: str, fields: Fields) -> None:
        for name in ("age", "sex", "date_of_birth", "status"):
            if not re.fullmatch(FORMS[name].pattern, fields.get(name, "")):
                fields[name] = ""
        fields["entry_date"] = stamp(self.clock())
        if kind == "person":
            joined = f"{fields.get('given_name', '')} {fields.get('family_name', '')}".strip()
            fields["full_name"] = fields.get("full_name") or joined
            person = Person._make([*(fields.get(name, "") for name in PERSON_FIELDS), ()])
            # Whatever its source_date, this replaces the person and the status displayed for them.
            self.persons.pop(person.person_record_id, None)
            self.persons[person.person_record_id] = person
            self.statuses.pop(person.person_record_id, None)
            self.deleted.discard(person.person_record_id)
            return
        note = Note._make(fields.get(name, "") for name in NOTE_FIELDS)
        self.notes.pop(note.note_record_id, None)
        self.notes[note.note_record_id] = note
        if note.status and note.source_date >= self.statuses.get(note.person_record_id, ("", ""))[1]:
            self.statuses[note.person_record_id] = note.status, note.source_date
