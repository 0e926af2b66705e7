"""The form in which the ledger stores a record: its fields in a fixed order, joined by a character that none can hold.

The orders are written out here, and not taken from `Person` and `Note`, since stored ledgers depend on them.
"""

from operator import attrgetter, itemgetter

from pfif_out.model.drafts import Identity
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person
from pfif_out.model.text import storable

# XML forbids it, so no field holds it.
SEPARATOR = "\x1f"

_PERSON_ORDER = (
    "person_record_id",
    "entry_date",
    "expiry_date",
    "author_name",
    "author_email",
    "author_phone",
    "source_name",
    "source_date",
    "source_url",
    "full_name",
    "given_name",
    "family_name",
    "alternate_names",
    "description",
    "sex",
    "date_of_birth",
    "age",
    "home_street",
    "home_neighborhood",
    "home_city",
    "home_state",
    "home_postal_code",
    "home_country",
    "photo_url",
    "profile_urls",
)
_NOTE_ORDER = (
    "note_record_id",
    "person_record_id",
    "linked_person_record_id",
    "entry_date",
    "author_name",
    "author_email",
    "author_phone",
    "source_date",
    "author_made_contact",
    "status",
    "email_of_found_person",
    "phone_of_found_person",
    "last_known_location",
    "text",
    "photo_url",
)
_IDENTITY_ORDER = ("name", "national_id", "date_of_birth", "age", "sex", "home")
# What a person's record says, as against its id and dates.
CONTENT_FIELDS = tuple(
    field for field in _PERSON_ORDER if field not in ("person_record_id", "entry_date", "expiry_date", "source_date")
)

_values_of_person, _values_of_note = attrgetter(*_PERSON_ORDER), attrgetter(*_NOTE_ORDER)
_values_of_content, _values_of_identity = attrgetter(*CONTENT_FIELDS), attrgetter(*_IDENTITY_ORDER)
_in_person_order = itemgetter(*map(_PERSON_ORDER.index, PERSON_FIELDS))
_in_note_order = itemgetter(*map(_NOTE_ORDER.index, NOTE_FIELDS))


def _joined(values: tuple[str, ...]) -> str:
    text = SEPARATOR.join(values)
    if text.count(SEPARATOR) != len(values) - 1 or "\0" in text:
        return SEPARATOR.join(map(storable, values))
    return text


def encode_person(person: Person) -> str:
    """Without the notes, which are stored apart."""
    return _joined(_values_of_person(person))


def decode_person(text: str) -> Person:
    return Person(*_in_person_order(text.split(SEPARATOR)))


def encode_note(note: Note) -> str:
    return _joined(_values_of_note(note))


def decode_note(text: str) -> Note:
    return Note(*_in_note_order(text.split(SEPARATOR)))


def encode_content(person: Person) -> str:
    """The text whose hash shows whether a person has changed."""
    return SEPARATOR.join(_values_of_content(person))


def encode_identity(identity: Identity, is_keyed: bool) -> str:
    return SEPARATOR.join((*_values_of_identity(identity), "keyed" if is_keyed else ""))


def decode_identity(text: str) -> tuple[Identity, bool]:
    """The identity, and whether its row had a key."""
    *values, keyed = text.split(SEPARATOR)
    return Identity(**dict(zip(_IDENTITY_ORDER, values, strict=True))), bool(keyed)
