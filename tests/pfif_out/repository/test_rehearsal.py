"""The rehearsal repository has Person Finder's faults, over real HTTP."""

from datetime import timedelta

import httpx
import pytest

from pfif_out.formats.xml_reader import read_xml
from pfif_out.model.times import moment_of
from pfif_out.model.warnings import Warnings
from pfif_out.repository.receipt import read_receipt
from tests.support.documents import DATE, document, element
from tests.support.workspace import DOMAIN, KEY

ID = f"{DOMAIN}/1"
FAR = "2098-01-01T00:00:00Z"


def person(inner="", **fields):
    return element(inner=inner, **{"person_record_id": ID, "expiry_date": FAR, **fields})


def note(number=1, **fields):
    return element("note", **{"note_record_id": f"{DOMAIN}/n{number}", "person_record_id": ID, **fields})


@pytest.fixture
def api(repository):
    with httpx.Client(base_url=repository.url, params={"key": KEY}, trust_env=False) as client:

        class Api:
            http, store = client, repository.store

            def write(self, *elements, **options):
                return read_receipt(client.post("/api/write", content=document(*elements, **options)).content)

            def get(self, path, **params):
                return list(read_xml(client.get(path, params={"key": KEY, **params}).content, path, Warnings()))

        yield Api()


def test_a_person_sent_without_notes_loses_the_displayed_status(api):
    api.write(person(note(status="believed_alive")))
    assert api.store.status(ID) == "believed_alive"
    api.write(person())
    assert api.store.status(ID) == ""


def test_an_older_version_overwrites_a_newer_one(api):
    api.write(person())
    api.write(person(full_name="Older", source_date="2020-01-01T00:00:00Z"))
    assert api.store.persons[ID].full_name == "Older"


def test_a_short_field_over_1500_bytes_fails_the_batch_in_silence(api):
    assert api.write(person(home_city="é" * 800), person(person_record_id=f"{DOMAIN}/2"))["person"] == (2, 0, ())


def test_one_id_twice_is_parsed_twice_and_written_once(api):
    assert api.write(person(), person())["person"] == (2, 1, ())


@pytest.mark.parametrize(
    ("record", "kind", "reason"),
    [
        (person(home_city="a\nb"), "person", "multi-line"),
        (person(source_date="2026-06-24T21:30:00.5Z"), "person", "Bad datetime"),
        (person(person_record_id="other.org/1"), "person", "authorized domain"),
        (person(note(status="believed_dead")), "note", "believed_dead"),
        (note(), "note", "no person record"),
    ],
    ids=range(5),
)
def test_a_record_is_skipped_with_its_reason(api, record, kind, reason):
    api.store.may_report_dead = False
    [(_, error)] = api.write(record)[kind].skipped
    assert reason in error


def test_notes_can_be_disabled(api):
    api.store.notes_disabled.add(ID)
    assert "disabled" in api.write(person(note()))["note"].skipped[0][1]


def test_of_two_notes_with_one_date_the_last_read_wins(api):
    api.write(person(note(1, status="believed_alive") + note(2, status="believed_missing") + note(3)))
    assert api.store.status(ID) == "believed_missing"


def test_invalid_values_are_blanked_and_a_wrong_namespace_parses_nothing(api):
    assert api.write(person(age="old", sex="f"))["person"].written == 1
    assert (api.store.persons[ID].age, api.store.persons[ID].sex) == ("", "")
    assert api.write(person(), namespace="http://zesty.ca/pfif/1.4/")["person"].parsed == 0


def test_with_no_expiry_date_a_record_lasts_forty_days(api):
    api.write(person(expiry_date=None))
    for days, is_gone in ((39, False), (41, True)):
        api.store.clock = lambda days=days: moment_of(DATE) + timedelta(days)
        assert api.get("/feeds/person")[0].is_placeholder == is_gone


def test_a_bad_key_bad_xml_and_an_unknown_id_have_their_statuses(api):
    assert api.http.post("/api/write", params={"key": "wrong"}, content=document()).status_code == 403
    assert api.http.post("/api/write", content="<pfif").status_code == 400
    assert api.http.get("/api/read", params={"key": KEY, "id": ID}).status_code == 400


def test_feeds_and_search_have_their_defaults_and_caps(api):
    api.write(*(person(person_record_id=f"{DOMAIN}/{number}") for number in range(1100)))
    assert [one[0] for one in api.get("/feeds/person")] == [f"{DOMAIN}/{number}" for number in range(1099, 1089, -1)]
    assert (
        len(api.get("/feeds/person", max_results=500)) == len(api.get("/api/search", q="ana", max_results=500)) == 200
    )
    assert api.get("/feeds/person", min_entry_date=DATE, skip=900)[0][0] == f"{DOMAIN}/800"
    assert (len(api.get("/api/search", q="ana")), len(api.get("/api/search", id=ID))) == (100, 1)


def test_a_hidden_note_is_blank_and_sensitive_fields_need_permission(api, repository):
    api.write(person(note(author_phone="1"), date_of_birth="1961"))
    api.store.hidden_notes.add(f"{DOMAIN}/n1")
    repository.api.full_read = False
    [found] = api.get("/feeds/person")
    assert (found.date_of_birth, found.notes[0].text, found.notes[0].author_phone) == ("", "", "")


def test_a_receipt_is_read_with_undeclared_prefixes_and_empty_ids():
    skipped = "<pfif:note_record_id/><status:error>a</status:error>"
    skipped += "<pfif:note_record_id>x/1</pfif:note_record_id><status:error>b</status:error>"
    reply = (
        "<status:status><status:write><status:record_type>pfif:note</status:record_type><status:parsed>3</status:parsed>"
        f"<status:written>1</status:written><status:skipped>{skipped}</status:skipped></status:write></status:status>"
    )
    assert read_receipt(reply.encode())["note"] == (3, 1, (("", "a"), ("x/1", "b")))
