"""The outbox is a view of the ledger (record rule 10)."""

from pfif_out import Note, validate
from pfif_out.outbox.folder import Outbox
from tests.support.workspace import invented_rows


def mark_delivered(desk, *names):
    with desk.ledger() as ledger:
        return Outbox(ledger, ledger.workspace.destinations()[0]).mark_delivered(names)


def test_documents_hold_at_most_a_hundred_persons_and_suit_person_finder(any_desk):
    any_desk.load(invented_rows(250))
    assert [path.read_text().count("<pfif:person>") for path in any_desk.documents()] == [100, 100, 50]
    assert [validate(path, for_person_finder=True) for path in any_desk.documents()] == [[], [], []]


def test_only_the_newest_version_waits(any_desk):
    rows = invented_rows(150)
    any_desk.load(rows)
    any_desk.load([rows[0] | {"Age": "99"}, *rows[1:], *invented_rows(151)[150:]])
    waiting = any_desk.waiting()
    assert len(waiting) == len({person[0] for person in waiting}) == 151
    assert [person.age for person in waiting if person.full_name == rows[0]["Name"]] == ["99"]
    assert len(any_desk.documents()) == 2


def test_news_travels_as_a_note_and_a_changed_person_with_all_its_notes(any_desk):
    [row] = invented_rows(1)
    any_desk.load([row])
    mark_delivered(any_desk)
    any_desk.load([row | {"Status": "Found"}])
    assert [(type(record), record.status) for record in any_desk.waiting()] == [(Note, "believed_alive")]
    mark_delivered(any_desk)
    any_desk.load([row | {"Status": "Found", "Age": "21"}])
    assert [len(person.notes) for person in any_desk.waiting()] == [2]


def test_in_pfif_1_1_a_new_note_brings_its_person(any_desk):
    any_desk.configure({"main": {"version": "1.1"}})
    any_desk.load(invented_rows(1))
    mark_delivered(any_desk)
    any_desk.load(invented_rows(1, Status="Found"))
    assert [len(person.notes) for person in any_desk.waiting()] == [2]


def test_a_lost_or_damaged_document_is_written_again(any_desk):
    any_desk.load(invented_rows(250))
    first, second, _ = any_desk.documents()
    first.unlink()
    second.write_bytes(b"")
    (first.parent / "notes.txt").write_text("The operator's own")
    any_desk.load(invented_rows(250))
    assert (first.parent / "notes.txt").read_text() == "The operator's own"
    (first.parent / "notes.txt").unlink()
    assert len(any_desk.waiting()) == 250


def test_named_files_can_be_marked_as_delivered(any_desk):
    any_desk.load(invented_rows(150))
    assert mark_delivered(any_desk, any_desk.documents()[0].name) == 1
    any_desk.load(invented_rows(150))
    assert len(any_desk.waiting()) == 50


def test_a_destination_receives_only_its_own_domain(any_desk):
    any_desk.configure({"main": {}, "other": {"domain": "other.example.org"}})
    any_desk.load(invented_rows(2))
    assert (len(any_desk.waiting()), any_desk.waiting("other")) == (2, [])


def test_overlong_and_broken_short_fields_are_reshaped_with_nothing_lost(desk):
    city, place = "é" * 900, "山" * 600
    desk.load(invented_rows(1, City=city, Shelter=place), source_name="Two\nlines")
    [person] = desk.waiting()
    assert validate(desk.documents()[0], for_person_finder=True) == []
    assert (person.source_name, city in person.description, place in person.notes[0].text) == ("Two lines", True, True)
    assert desk.person().home_city == city
