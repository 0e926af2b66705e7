"""`pfif merge`."""

import pytest

from pfif_out import HarvestError
from tests.support.lists import berta
from tests.support.mirrors import ALIVE, DEAD, DECIDED, MISSING
from tests.support.workspace import DOMAIN, invented_rows, without_ids

OTHERS = without_ids(invented_rows(3))
BETO = {"Name": "Beto Dos Ensayo", "Age": "41", "Status": "Missing", "Notes": "Blue coat"}
ROBERTO = {"Name": "Roberto Ensayo Fábula", "Age": "43", "Status": "Found alive"}


@pytest.fixture
def pair(desk, mirrors):
    desk.load([*OTHERS, BETO])
    desk.load([*OTHERS, ROBERTO])
    mirrors.check()
    ids = desk.id_of(BETO["Name"]), desk.id_of(ROBERTO["Name"])
    desk.api.merge(*ids, **DECIDED)
    return ids


def test_a_merge_keeps_the_notes_and_holds_when_the_stale_row_is_listed_again(desk, mirrors, pair):
    assert desk.load([*OTHERS, BETO, ROBERTO]).counts.duplicate == 1
    mirrors.check()
    assert BETO["Name"] not in desk.statuses()
    assert [note.status for note in desk.person(ROBERTO["Name"]).notes] == [MISSING, ALIVE]
    assert desk.findings() == []


def test_news_in_the_stale_row_is_asked_about(desk, pair):
    desk.load([*OTHERS, BETO | {"Status": "Deceased"}, ROBERTO])
    assert (desk.statuses()[ROBERTO["Name"]], desk.concerns()) == (ALIVE, ["merged_news"])


def test_a_merge_can_be_undone(desk, mirrors, pair):
    mirrors.check()
    desk.api.unmerge(*pair)
    mirrors.check()
    assert (desk.statuses()[BETO["Name"]], desk.statuses()[ROBERTO["Name"]]) == (MISSING, ALIVE)
    assert "Blue coat" not in repr(desk.person(ROBERTO["Name"]))
    assert desk.load([*OTHERS, BETO, ROBERTO]).counts.unchanged == 5


def test_undoing_the_run_does_not_lose_the_merged_person(desk, pair):
    assert pair[1] in desk.api.undo("list").notices[1]
    assert desk.statuses()[ROBERTO["Name"]] == ALIVE


@pytest.mark.parametrize("side", [0, 1])
def test_a_takedown_reaches_both_records(desk, mirrors, pair, side):
    desk.api.forget(pair[side])
    assert desk.load([*OTHERS, BETO, ROBERTO]).counts.suppressed == 2
    mirrors.check()
    assert desk.files_holding("Ensayo") == desk.files_holding("Blue coat") == []


def test_expiry_reaches_the_stale_record(desk, pair):
    desk.days_later = 61
    desk.load(OTHERS, confirmed=True)
    assert desk.files_holding("Ensayo") == []


def test_records_of_two_sources_are_linked_and_not_merged(desk):
    desk.load([berta()], "one")
    desk.load([berta()], "two")
    with pytest.raises(HarvestError, match="pfif link accept"):
        desk.api.merge(f"{DOMAIN}/one.C1", f"{DOMAIN}/two.C1", **DECIDED)


def test_an_outcome_that_the_kept_row_lacks_is_not_carried_over(desk):
    desk.load([*OTHERS, BETO | {"Status": "Deceased"}])
    desk.load([*OTHERS, ROBERTO | {"Status": ""}])
    merged = desk.api.merge(desk.id_of(BETO["Name"]), desk.id_of(ROBERTO["Name"]), **DECIDED)
    assert desk.statuses()[ROBERTO["Name"]] == "" and DEAD in merged.notices[0]
