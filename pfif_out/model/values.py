"""What each field may hold, and how a record with other values is mended on reading (record rule 7)."""

import re
from collections.abc import Callable, Mapping
from datetime import date
from typing import NamedTuple

from pfif_out.model.other import Field, Other, format_fields
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Status, domain_of
from pfif_out.model.text import storable
from pfif_out.model.times import UNDATED, parse_timestamp

Warn = Callable[[str], None]


class Form(NamedTuple):
    """A kind of value. The pattern means the same to Python and to XML Schema."""

    pattern: str
    remedy: str


RECORD_ID = Form("[^/\n\r]+/[^\n\r]+", "write a domain, a slash and a local id, as in example.org/person.1")
TIME = Form(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?Z", "write UTC, as in 2026-06-24T21:30:00Z"
)
EMAIL = Form("[^\n\r]+@[^\n\r]+", "write an e-mail address, or leave the field out")
PHONE = Form(r"[\-+()0-9 ]+", "write only digits, spaces and + - ( )")
URL = Form("https?://[^ \t\n\r/][^\n\r]*", "write a whole http or https address")
BOOLEAN = Form("true|false", "write true or false")
BIRTH_DATE = Form("[0-9]{4}(-[0-9]{2}(-[0-9]{2})?)?", "write yyyy, yyyy-mm or yyyy-mm-dd")

FORMS = {
    "person_record_id": RECORD_ID,
    "note_record_id": RECORD_ID,
    "linked_person_record_id": RECORD_ID,
    "entry_date": TIME,
    "expiry_date": TIME,
    "source_date": TIME,
    "author_email": EMAIL,
    "email_of_found_person": EMAIL,
    "author_phone": PHONE,
    "phone_of_found_person": PHONE,
    "source_url": URL,
    "photo_url": URL,
    "sex": Form("female|male|other", "write female, male or other, or leave the field out"),
    "date_of_birth": BIRTH_DATE,
    "age": Form("[0-9]+(-[0-9]+)?", "write a whole number, or a range such as 30-39"),
    "home_country": Form("[A-Z][A-Z]", "write a two-letter ISO 3166-1 code in capitals"),
    "author_made_contact": BOOLEAN,
    "status": Form("|".join(Status), f"write one of {', '.join(Status)}"),
}

# A note with no id is named after its person, so a record with no domain needs one that cannot be anybody's.
UNKNOWN_DOMAIN = "unknown.invalid"

# Dates that exist in every year, so that most values are accepted by one match with no calendar.
_MONTH_DAY = "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)"
_SURE = {
    TIME: f"[12][0-9]{{3}}-{_MONTH_DAY}T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z",
    BIRTH_DATE: f"[12][0-9]{{3}}(?:-{_MONTH_DAY}|-0[1-9]|-1[0-2])?",
}


def sure_pattern(form: Form) -> str:
    """A pattern that only valid values match, for use among values joined by NUL. Some valid values miss it."""
    return _SURE.get(form) or form.pattern.replace("[^", "[^\0")


def is_real_date(form: Form, value: str) -> bool:
    if form is TIME:
        return bool(parse_timestamp(value))
    if form is BIRTH_DATE:
        try:
            date.fromisoformat((value + "-01-01")[:10])
        except ValueError:
            return False
    return True


def mended(name: str, value: str) -> str:
    """A field's value in its strict form, or "" if it has none."""
    form = FORMS[name]
    if form is TIME:
        return parse_timestamp(value)
    if form is PHONE:
        value = re.sub("[.\u2010-\u2015]", "-", " ".join(value.split()))
    elif form is BOOLEAN:
        value = {"1": "true", "0": "false"}.get(value, value.lower())
    elif form is URL:
        value = re.sub("(?i)^https?", lambda scheme: scheme[0].lower(), value)
    elif name in ("sex", "status"):
        value = value.lower()
    elif name == "home_country":
        value = value.upper()
    elif name == "age":
        value = re.sub(r"\.0+$", "", re.sub(" ?[-–] ?", "-", value))
    return value if re.fullmatch(form.pattern, value) and is_real_date(form, value) else ""


def _mend_all(names: tuple[str, ...], raw: Mapping[str, str], warn: Warn) -> tuple[list[str], list[Field]]:
    values, invalid = [], []
    for name in names:
        value = storable(raw.get(name, "")).strip()
        if value and (form := FORMS.get(name)):
            if form is RECORD_ID:
                strict = _mend_id(name, value, warn)
            elif strict := mended(name, value):
                if strict != value:
                    warn(f"{name} was rewritten in PFIF's form")
            elif form in (EMAIL, PHONE):
                # Not kept: contact details must not end up in a field that everyone can read.
                warn(f"{name} is not valid and was left out")
            else:
                warn(f"{name} is not valid and was moved to the record's text")
                invalid.append((name, value))
            value = strict
        values.append(value)
    return values, invalid


def _mend_id(name: str, value: str, warn: Warn) -> str:
    if re.fullmatch(RECORD_ID.pattern, value):
        return value
    value = " ".join(value.split())
    warn(f"{name} is not of the form domain/id")
    return value if re.fullmatch(RECORD_ID.pattern, value) else f"{UNKNOWN_DOMAIN}/{value}"


def _foreign(record_id: str, fields: list[Field]) -> tuple[Field, ...]:
    domain = re.sub(r"[\s:]", "_", domain_of(record_id)) or UNKNOWN_DOMAIN
    return tuple((f"{domain}/{name}", value) for name, value in fields)


def mend_person(raw: Mapping[str, str], warn: Warn, extra: list[Field] | None = None) -> Person:
    """A valid person from fields as someone wrote them. What is invalid, and `extra`, go to `other`."""
    values, invalid = _mend_all(PERSON_FIELDS, raw, warn)
    person = Person._make([*values, ()])
    if moved := invalid + (extra or []):
        other = person.other
        fields = other.fields + _foreign(person.person_record_id, moved)
        person = person._replace(description=Other(other.description, fields).as_description())
    if not person.full_name and (name := f"{person.given_name} {person.family_name}".strip()):
        person = person._replace(full_name=name)
    if not person.source_date:
        warn("a person has no source_date, and was given its entry_date or else 1970-01-01")
        person = person._replace(source_date=person.entry_date or UNDATED)
    return person


def mend_note(raw: Mapping[str, str], warn: Warn, extra: list[Field] | None = None) -> Note:
    """A valid note from fields as someone wrote them. What is invalid, and `extra`, go to its text."""
    values, invalid = _mend_all(NOTE_FIELDS, raw, warn)
    note = Note._make(values)
    if moved := invalid + (extra or []):
        lines = format_fields(_foreign(note.note_record_id or note.person_record_id, moved))
        note = note._replace(text=f"{note.text}\n\n{lines}".strip())
    if not note.source_date:
        warn("a note has no source_date, and was given its entry_date or else 1970-01-01")
        note = note._replace(source_date=note.entry_date or UNDATED)
    return note
