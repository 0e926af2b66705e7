"""What a change at the source does to a record (record rules 2 to 7, 9 and 11)."""

import json
import random

import pytest

from pfif_out import Note, Person, write
from tests.support.documents import DATE, a_note, a_person
from tests.support.workspace import invented_name, invented_rows


def row(**cells):
    return {"ID": "1", "Name": "Ana Prueba", "Status": "Missing", **cells}


def clone(desk, *records):
    write(records, desk.root.parent / "clones.xml")
    return desk.load(desk.root.parent / "clones.xml", "clones")


def test_missing_found_missing_is_three_notes_in_date_order(any_desk):
    for status in ("Missing", "Found", "Missing"):
        any_desk.load([row(Status=status, Date=DATE)])
    [person] = any_desk.waiting()
    assert [note.status for note in person.notes] == ["believed_missing", "believed_alive", "believed_missing"]
    assert [note.text for note in person.notes] == ["Status: Missing", "Status: Found", "Status: Missing"]
    dates = [note.source_date for note in person.notes]
    assert dates == sorted(set(dates))
    assert person.source_date == DATE


@pytest.mark.parametrize("cells", [{"Shelter": "Gym"}, {"Notes": "Called home"}])
def test_a_new_location_or_message_is_a_note(any_desk, cells):
    any_desk.load([row(Shelter="", Notes="")])
    assert any_desk.load([row(Shelter="", Notes="") | cells]).counts.changed == 1
    assert len(any_desk.person().notes) == 2


def test_source_date_moves_when_the_record_changes_and_only_then(any_desk):
    any_desk.load([row(Updated="2 hours ago", Views="1")])
    first = any_desk.person()
    assert any_desk.load([row(Updated="3 hours ago", Views="2")]).counts.unchanged == 1
    assert any_desk.person() == first
    any_desk.load([row(Name="Ana Prueba Díaz", Updated="5 hours ago", Views="2")])
    assert any_desk.person().source_date > first.source_date


def test_upgrading_the_program_changes_no_record(desk, monkeypatch):
    desk.load([row(Views="1")])
    before = desk.records()
    for module in ("adapters.converting.persons", "pfif_out.ledger.intake.hashes"):
        monkeypatch.setattr(f"{module}.PROGRAM", "pfif-harvest 99")
    desk.load([row(Views="2")])
    assert desk.records() == before
    desk.load([row(Views="2", Age="40")])
    assert desk.person().other.get("automated-record-creator") == "pfif-harvest 99"


def test_entry_date_never_decreases_when_the_clock_does(any_desk):
    any_desk.days_later = 2
    any_desk.load([row()])
    any_desk.days_later = 0
    any_desk.load([row(ID="2", Name="Luis Ejemplo")], "other")
    first, second = any_desk.persons()
    assert (first.full_name, second.entry_date) == ("Ana Prueba", first.entry_date)


def test_a_row_that_disappears_changes_nothing_until_it_expires(any_desk):
    stays, leaves = invented_rows(2)
    any_desk.load([stays, leaves])
    before = any_desk.person(leaves["Name"])
    any_desk.days_later = 50
    assert any_desk.load([stays]).counts.unchanged == 1
    assert any_desk.person(leaves["Name"]) == before
    renewed = any_desk.person(stays["Name"])
    assert renewed.expiry_date > before.expiry_date
    assert renewed.source_date > before.source_date
    any_desk.days_later = 61
    assert sorted(person.is_placeholder for person in any_desk.persons()) == [False, True]


def test_an_expired_person_who_is_listed_again_has_the_same_id(any_desk):
    any_desk.load([row()])
    first = any_desk.person()
    any_desk.days_later = 61
    any_desk.push()
    any_desk.load([row()])
    again = any_desk.person()
    assert (again.person_record_id, again.status) == (first.person_record_id, "believed_missing")
    assert again.notes[0].note_record_id != first.notes[0].note_record_id


def test_a_late_update_keeps_its_date_and_does_not_undo_newer_news(any_desk):
    found, missing = (
        {"date": "2026-06-26T10:00Z", "status": "found"},
        {"date": "2026-06-25T10:00Z", "status": "missing"},
    )
    for updates in ([found], [found, missing], [missing, found]):
        any_desk.load(json.dumps([{"id": 1, "name": "Ana Prueba", "updates": updates}]), status="believed_missing")
    assert [note.status for note in any_desk.person().notes] == ["believed_missing", "believed_alive"]


def test_the_rows_own_status_stays_the_one_shown_beside_a_new_update(any_desk):
    person = {"id": 1, "name": "Ana Prueba", "status": "missing"}
    any_desk.load(json.dumps([person | {"updates": []}]))
    any_desk.load(json.dumps([person | {"updates": [{"status": "found", "text": "A neighbour says"}]}]))
    assert any_desk.person().status == "believed_missing"
    assert len(any_desk.person().notes) == 3


@pytest.mark.parametrize("seed", range(4))
def test_the_row_counts_add_up_and_every_named_row_is_a_person(any_desk, seed):
    chance = random.Random(seed)
    for _ in range(6):
        rows = [
            {
                "ID": chance.choice(["", f"P{number}"]) if seed % 2 else "",
                "Name": chance.choice([invented_name(number)] * 6 + ["", "N/A"]),
                "Age": chance.choice(["", "30", "old"]),
                "Status": chance.choice(["Found", "Missing", "eh?"]),
                "Hidden": chance.choice(["no"] * 7 + ["yes"]),
            }
            for number in chance.choices(range(12), k=30)
        ]
        counts = any_desk.load(rows, confirmed=True).counts
        shown = [one for one in rows if one["Hidden"] == "no"]
        assert (counts.read, counts.suppressed) == (30, 30 - len(shown))
        assert counts.held == sum(one["Name"] in ("", "N/A") for one in shown)
        assert {one["Name"] for one in shown} - {"", "N/A"} <= {person.full_name for person in any_desk.persons()}
        again = any_desk.load(chance.sample(rows, 30)).counts
        assert (again.new, again.changed, again.notes) == (0, 0, 0)


def test_a_clone_keeps_its_fields_and_the_latest_version_wins(any_desk):
    newer = a_person(full_name="Ana Nueva", source_date="2026-07-01T00:00:00Z", entry_date=DATE, description="Tall")
    assert [clone(any_desk, person).counts.persons for person in (a_person(), newer, a_person())] == [1, 1, 0]
    stored = any_desk.person()
    assert stored.entry_date > DATE
    assert stored._replace(entry_date=DATE) == newer
    assert any_desk.waiting() == []


def test_a_note_may_arrive_before_its_person(any_desk):
    clone(any_desk, a_note(status="believed_alive"))
    assert isinstance(*any_desk.records(), Note)
    clone(any_desk, a_person())
    assert any_desk.person().status == "believed_alive"
    assert len(any_desk.records()) == 1


def test_a_placeholder_that_we_receive_takes_effect(any_desk):
    clone(any_desk, a_person(notes=(a_note(),)))
    clone(any_desk, Person("far.example.net/p.1", expiry_date=DATE, source_date="2026-06-25T00:00:00Z"))
    clone(any_desk, a_person(notes=(a_note(2),)))
    assert [record.is_placeholder for record in any_desk.records()] == [True]
    assert any_desk.files_holding("Ana Prueba") == []


def test_our_own_record_is_not_replaced_by_a_copy_that_comes_back(any_desk):
    any_desk.load([row()])
    ours = any_desk.person()
    clone(any_desk, ours._replace(full_name="Blanked", source_date="2030-01-01T00:00:00Z"))
    assert any_desk.person() == ours
