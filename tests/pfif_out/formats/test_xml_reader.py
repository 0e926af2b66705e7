"""The reader forgives what feeds in the wild get wrong, and refuses what is broken or hostile."""

import pytest

from pfif_out import HarvestError, Note, read, validate
from tests.support.documents import DATE, a_person, document, element


@pytest.fixture
def reading(tmp_path):
    def run(content):
        path, warnings = tmp_path / "in.xml", []
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read(path, warn=warnings.append)), " ".join(warnings)

    return run


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "iso-8859-1", "cp850"]
)
def test_any_declared_encoding_is_read(reading, encoding):
    declared = encoding.removesuffix("-sig").removesuffix("-be")
    text = f'<?xml version="1.0" encoding="{declared}"?>' + document(element(full_name="José Ñ"))
    assert reading(text.encode(encoding))[0] == [a_person(full_name="José Ñ")]


@pytest.mark.parametrize("namespace", ["http://zesty.ca/pfif/1.4/", "urn:invented", ""])
def test_a_wrong_namespace_is_read_with_a_warning_and_fails_validation(reading, tmp_path, namespace):
    records, warnings = reading(document(element(), namespace=namespace))
    assert records == [a_person()]
    assert "namespace" in warnings
    assert "namespace" in validate(tmp_path / "in.xml")[0].message


def test_padding_offsets_and_letter_case_are_mended(reading):
    [person], warnings = reading(
        document(element(full_name="\n Ana Prueba ", source_date="2026-06-24T17:30:00.5-04:00", sex="Female"))
    )
    assert person == a_person(sex="female")
    assert "source_date" in warnings


def test_an_invalid_value_moves_to_other_but_a_contact_does_not(reading):
    note = element("note", status="fine", author_phone="ask Luis")
    [person], warnings = reading(
        document(element(inner=note, age="old", date_of_birth="1990-02-31", author_email="none"))
    )
    assert (person.age, person.date_of_birth, person.author_email, person.status) == ("", "", "", "")
    assert person.other.fields == (("far.example.net/date_of_birth", "1990-02-31"), ("far.example.net/age", "old"))
    assert person.notes[0].text == "Seen\n\nfar.example.net/status: fine"
    assert "author_phone" in warnings


def test_status_inside_a_person_becomes_a_note(reading):
    [person], warnings = reading(document(element(status="believed_alive", last_known_location="Gym")))
    assert (person.status, person.notes[0].last_known_location, person.notes[0].source_date) == (
        "believed_alive",
        "Gym",
        DATE,
    )
    assert "status" in warnings


def test_an_id_with_no_domain_gets_one_that_is_nobodys(reading):
    [person], _ = reading(document(element(person_record_id="17", inner=element("note", person_record_id="17"))))
    assert person.person_record_id == person.notes[0].person_record_id == "unknown.invalid/17"


def test_a_nested_note_that_names_another_person_is_not_given_to_this_one(reading):
    note = element("note", person_record_id="far.example.net/p.2", status="believed_dead")
    [person, lone], _ = reading(document(element(inner=note)))
    assert person.notes == ()
    assert isinstance(lone, Note)


def test_markup_inside_a_field_keeps_all_its_text(reading):
    [person], _ = reading(document(element(full_name="Ana <b>de</b> <!-- x -->Prueba")))
    assert person.full_name == "Ana de Prueba"


def test_a_pfif_1_1_note_feed_gives_notes_and_no_stub_persons(reading):
    stub = element(source_date=None, full_name=None, first_name="ANA", last_name="P", inner=element("note"))
    entry = f"<entry>{document(stub, namespace='http://zesty.ca/pfif/1.1')}<id>pfif:far.example.net/n.1</id></entry>"
    [note], _ = reading(f'<feed xmlns="http://www.w3.org/2005/Atom">{entry}</feed>')
    assert note.person_record_id == "far.example.net/p.1"
    assert isinstance(note, Note)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (document(element())[:-30], r"line \d+: "),
        (document(element(full_name="A & B")), "line 5"),
        ("", "no XML element"),
        ("<rules><rule/></rules>", "not PFIF"),
        ('<!DOCTYPE p [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>' + document(element(full_name="&b;")), "entities"),
        ('<!DOCTYPE p [<!ENTITY a SYSTEM "secret.txt">]>' + document(element(full_name="&a;")), "entities"),
        ('<!DOCTYPE p SYSTEM "outer.dtd">' + document(element(full_name="&a;")), "(?i)entit"),
        (document(element(description="<a>" * 300 + "</a>" * 300)), "256 deep"),
        (document(element(description="x" * 10_000_100)), "10,000,000"),
        (document(element(full_name="José")).encode("cp1252"), "not UTF-8"),
        (b"\x1f\x8b\x08\x00broken", "gzip"),
    ],
    ids=range(11),
)
def test_broken_or_hostile_xml_is_refused_with_its_cause(reading, content, cause):
    with pytest.raises(HarvestError, match=cause):
        reading(content)


def test_an_external_dtd_is_neither_fetched_nor_opened(reading, site, tmp_path):
    (tmp_path / "p.dtd").write_text("<!BROKEN")
    for address in (f"{site.url}/p.dtd", (tmp_path / "p.dtd").as_uri()):
        assert reading(f'<!DOCTYPE pfif SYSTEM "{address}">' + document(element()))[0] == [a_person()]
    assert site.asked == []
