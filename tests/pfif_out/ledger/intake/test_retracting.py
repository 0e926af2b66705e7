"""A source takes a status or a remark back."""

import json

import pytest

from adapters import Status
from tests.support.lists import NAME, berta
from tests.support.mirrors import ALIVE, DEAD, MISSING
from tests.support.workspace import invented_rows, without_ids


def texts(desk):
    return "\n".join(f"{note.text} {note.last_known_location}" for note in desk.person().notes)


@pytest.mark.parametrize(
    "later",
    [
        berta(""),
        berta("-"),
        berta("Unknown"),
        berta("Deceased?"),
        berta("Not deceased"),
        berta("Deceased", Notes="Wrong person"),
    ],
    ids=range(6),
)
def test_a_status_that_is_blanked_doubted_or_retracted_is_withdrawn_everywhere(desk, mirrors, later):
    desk.load([berta("Deceased")])
    mirrors.check()
    [first] = desk.person().notes
    desk.load([later])
    mirrors.check()
    rewritten, announcement, *_ = desk.person().notes
    assert (rewritten.note_record_id, desk.person().status) == (first.note_record_id, "")
    assert "Deceased" not in rewritten.text and "withdrawn" in announcement.text
    assert desk.load([later]).counts.unchanged == 1
    desk.load([berta("Deceased")])
    assert desk.person().status == DEAD


@pytest.mark.parametrize(("earlier", "shown"), [("Missing", MISSING), ("Found alive", "")])
def test_an_earlier_search_goes_on_but_no_earlier_outcome_comes_back(desk, mirrors, earlier, shown):
    for edition in (berta(earlier), berta("Deceased"), berta("Deceased", Notes="At the chapel"), berta("")):
        desk.load([edition])
        mirrors.check()
    assert desk.person().status == shown


def test_other_unknown_words_leave_the_status_and_the_review_names_it(desk):
    desk.load([berta("Deceased")])
    desk.load([berta("Code 14")])
    assert desk.person().status == DEAD
    assert ("still_shown", DEAD) in [(one.concern, one.subject) for one in desk.findings()]


def test_a_missing_column_takes_nothing_back(desk):
    desk.load([berta("Found alive", Notes="Blue coat")])
    desk.load([{"ID": "C1", "Name": NAME, "Age": "31"}])
    assert desk.person().status == ALIVE and "Blue coat" in texts(desk)


@pytest.mark.parametrize("later", [berta("Code 14"), {"ID": "C1", "Name": NAME, "Age": "31"}])
def test_rereading_takes_nothing_back_that_an_earlier_edition_said(desk, later):
    desk.load([berta("Found alive", Notes="")])
    desk.load([later])
    desk.load([later], reread=True)
    assert desk.person().status == ALIVE


def test_an_answer_about_words_gives_their_note_its_status(desk, mirrors):
    desk.load([berta()])
    desk.load([berta("Code 14")])
    mirrors.check()
    desk.load([berta("Code 14")], statuses={"Code 14": Status.BELIEVED_ALIVE})
    mirrors.check()
    assert [note.status for note in desk.person().notes] == [MISSING, ALIVE]


def test_a_status_that_a_remark_gave_goes_with_it(desk):
    desk.load([berta("", Notes="Deceased")])
    assert desk.person().status == DEAD
    desk.load([berta("")])
    assert desk.person().status == ""


def test_a_blank_status_cell_does_not_take_back_a_dated_update(desk):
    entry = {"id": 1, "name": NAME, "status": "", "updates": [{"status": "Found alive", "date": "2026-06-24"}]}
    desk.load(json.dumps([entry]))
    desk.load(json.dumps([entry | {"age": 30}]))
    assert desk.person().status == ALIVE


@pytest.mark.parametrize("left", ["", "She is at a shelter"])
def test_an_erased_remark_and_place_leave_every_note(desk, mirrors, left):
    remark = "She is at a shelter,\nfleeing her partner"
    desk.load([berta(Notes=remark, Location="Blue House")])
    desk.load([berta("Found alive", Notes=remark, Location="Blue House")])
    mirrors.check()
    desk.load([berta("Found alive", Notes=left)])
    mirrors.check()
    assert "partner" not in texts(desk) and "Blue House" not in texts(desk) and left in texts(desk)
    assert [note.status for note in desk.person().notes] == [MISSING, ALIVE] + [ALIVE] * bool(left)


def test_a_remark_that_gives_way_to_another_stays(desk):
    desk.load([berta(Notes="Seen at the dock")])
    desk.load([berta(Notes="Seen at the market")])
    assert "dock" in texts(desk)


def test_a_default_stays_when_left_out_and_goes_with_none(desk, mirrors):
    rows = [berta("", Location="Ward 2"), berta("Found alive", ID="C2", Name="Ciro Prueba Dos")]
    desk.load(rows, status=Status.BELIEVED_DEAD)
    desk.load(rows)
    mirrors.check()
    assert desk.statuses() == {NAME: DEAD, "Ciro Prueba Dos": ALIVE}
    desk.load(rows, status=None)
    mirrors.check()
    assert desk.statuses() == {NAME: "", "Ciro Prueba Dos": ALIVE}


def test_the_same_file_with_another_default_leaves_no_wrong_note(desk):
    desk.load([berta("")], status=Status.BELIEVED_DEAD)
    desk.load([berta("")], status=Status.BELIEVED_MISSING)
    assert [note.status for note in desk.person().notes if note.status] == [MISSING]


def test_a_wrong_answer_about_words_can_be_changed(desk):
    desk.load([berta("Code 14")], statuses={"Code 14": Status.BELIEVED_DEAD})
    desk.load([berta("Code 14")], statuses={"Code 14": None})
    assert desk.person().status == ""


@pytest.mark.parametrize("keyed", [True, False])
def test_reread_applies_mended_code_and_keeps_ids(desk, mirrors, monkeypatch, keyed):
    rows = [*invented_rows(3, Notes="Blue coat"), berta(Notes="Red hat"), berta(Notes="Tall", ID="C2")]
    rows = rows if keyed else without_ids(rows)
    with monkeypatch.context() as bug:
        bug.setattr("adapters.converting.converter.remarks_of", lambda cells: [("Notes", "garbled")])
        bug.setattr("adapters.converting.persons.PersonReader._home", lambda *_: {"home_city": "Garbled"})
        desk.load(rows)
    mirrors.check()
    ids = {person.person_record_id for person in desk.persons()}
    assert desk.load(rows).counts.unchanged == 5
    assert desk.load(rows + rows[:1], reread=True).counts.changed == 5
    mirrors.check()
    assert {person.person_record_id for person in desk.persons()} == ids
    assert "arbled" not in repr(desk.persons())
    assert desk.load(rows, reread=True).counts.unchanged == 5
    assert desk.push().persons == 0
