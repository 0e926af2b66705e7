"""`pfif undo` and `pfif withdraw`."""

import pytest
from sqlalchemy import func, select

from adapters import Status
from pfif_out import HarvestError, write
from pfif_out.ledger.tables import history
from tests.support.documents import a_note, a_person
from tests.support.lists import NAME, berta
from tests.support.mirrors import DEAD, DECIDED, MISSING, mirrored
from tests.support.site import html_table
from tests.support.workspace import DOMAIN, invented_rows

ID = f"{DOMAIN}/list.C1"


def contents(desk):
    return {
        one.person_record_id: (one.full_name, one.age, one.status, [note.text for note in one.notes if note.status])
        for one in desk.persons()
        if not one.is_placeholder
    }


def test_runs_are_taken_back_one_by_one_and_can_be_made_again(any_desk):
    editions = [[berta()], [berta("Found alive", Notes="Blue coat")], [berta("", Age="31"), *invented_rows(2)]]
    with mirrored(any_desk) as mirrors:
        states = []
        for edition in editions:
            states.append(contents(any_desk))
            any_desk.load(edition)
            any_desk.load(edition)
            mirrors.check()
        last = contents(any_desk)
        for state in reversed(states):
            any_desk.api.undo("list")
            mirrors.check()
            assert contents(any_desk) == state
        with pytest.raises(HarvestError, match="no run to undo"):
            any_desk.api.undo("list")
        assert any_desk.load(editions[-1]).counts.new == 3
        mirrors.check()
    assert contents(any_desk).keys() == last.keys()


def test_undo_brings_back_the_questions_and_options_but_not_what_was_corrected(desk):
    desk.load([berta("Code 14")])
    desk.load([berta("Code 14", Sex="F")], statuses={"Code 14": Status.BELIEVED_DEAD})
    desk.api.correct(ID, {"age": "76"}, **DECIDED)
    desk.api.undo("list")
    assert (desk.person().status, desk.person().sex, desk.person().age) == ("", "", "76")
    assert "unknown_words" in desk.concerns()
    desk.load([berta("Code 14", Sex="F")])
    assert desk.person().status == ""


def test_an_import_of_pfif_is_taken_back(desk, tmp_path):
    first = a_person("1", notes=(a_note("1", status=MISSING),))
    second = first._replace(source_date="2026-12-01T00:00:00Z", full_name="Other Example")
    second = second._replace(notes=(a_note("2", status=DEAD, source_date=second.source_date),))
    for records in ([first], [second, a_person("2")]):
        write(records, tmp_path / "far.xml")
        desk.load(tmp_path / "far.xml")
    desk.api.undo("list")
    assert desk.statuses() == {first.full_name: MISSING}
    assert desk.load(tmp_path / "far.xml").counts.changed == 2


def test_what_is_kept_is_bounded(desk):
    for number in range(30):
        desk.load([berta(Location=f"Ward {number}")])
    with desk.ledger() as ledger, ledger.reading() as view:
        kept = view.scalar(select(func.count()).where(history.c.replaced != "", history.c.person_id == ID))
    assert (len(desk.api.history(ID)), kept) == (20, 5)


@pytest.mark.parametrize("end", ["forget", "expire"])
def test_erasure_and_expiry_reach_the_history_and_corrections(desk, end):
    desk.load([berta(Notes="Quixotic scarf")])
    desk.load([berta(Age="31")])
    desk.api.correct(ID, {"home_city": "Zorbville"}, by="A. Example", reason="Her sister Vumbalina rang")
    desk.api.forget(ID) if end == "forget" else setattr(desk, "days_later", 61)
    desk.load(invented_rows(1), "other")
    assert [desk.files_holding(text) for text in ("Berta", "Quixotic", "Zorbville", "Vumbalina")] == [[]] * 4


@pytest.mark.parametrize("what", [{"ids": ID}, {"source": "list"}])
def test_a_withdrawn_person_goes_everywhere_and_may_come_back(desk, mirrors, what):
    desk.load([berta("Deceased")])
    mirrors.check()
    desk.api.withdraw(**what)
    mirrors.check()
    assert (desk.statuses(), desk.files_holding("Berta")) == ({}, [])
    assert desk.load([berta()]).counts.new == 1
    mirrors.check()
    assert (desk.id_of(NAME), desk.person().status) == (ID, MISSING)


def test_a_follower_that_missed_the_withdrawal_loses_the_wrong_note_too(desk, mirrors):
    desk.load([berta("Deceased")])
    mirrors.check()
    desk.api.withdraw(ID)
    desk.load([berta("")])
    mirrors.check()
    assert mirrors.follower.person().status == ""


def test_the_operator_is_told_that_a_crawl_would_bring_it_back(desk, site):
    site.pages["/list"] = html_table([berta()])
    desk.source("board", "TableSpider", f"{site.url}/list")
    desk.crawl()
    assert "on a schedule" in desk.api.undo("board").notices[-1]
