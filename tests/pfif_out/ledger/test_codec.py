"""The stored form, against text that the first release's ledger holds. `|` stands for the separator."""

from pfif_out import Note, Person
from pfif_out.ledger import codec
from pfif_out.model.drafts import Identity
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS

# Each field holds its own name.
STORED_PERSON = (
    "person_record_id|entry_date|expiry_date|author_name|author_email|author_phone|source_name|source_date|"
    "source_url|full_name|given_name|family_name|alternate_names|description|sex|date_of_birth|age|"
    "home_street|home_neighborhood|home_city|home_state|home_postal_code|home_country|photo_url|profile_urls"
).replace("|", "\x1f")
STORED_NOTE = (
    "note_record_id|person_record_id|linked_person_record_id|entry_date|author_name|author_email|"
    "author_phone|source_date|author_made_contact|status|email_of_found_person|phone_of_found_person|"
    "last_known_location|text|photo_url"
).replace("|", "\x1f")


def test_a_person_is_stored_as_it_was_released():
    person = Person(**{name: name for name in PERSON_FIELDS})
    assert (codec.encode_person(person), codec.decode_person(STORED_PERSON)) == (STORED_PERSON, person)


def test_a_note_is_stored_as_it_was_released():
    note = Note(**{name: name for name in NOTE_FIELDS})
    assert (codec.encode_note(note), codec.decode_note(STORED_NOTE)) == (STORED_NOTE, note)


def test_an_identity_is_stored_as_it_was_released():
    identity = Identity(name="remy", national_id="1", date_of_birth="1990", age="36", sex="male", home="ville")
    stored = "remy|1|1990|36|male|ville|keyed".replace("|", "\x1f")
    assert (codec.encode_identity(identity, True), codec.decode_identity(stored)) == (stored, (identity, True))


def test_a_separator_in_a_value_moves_no_field():
    person = codec.decode_person(codec.encode_person(Person("a.example.org/1", full_name="a\x1fb\0", age="3")))
    assert (person.given_name, person.age) == ("", "3")
