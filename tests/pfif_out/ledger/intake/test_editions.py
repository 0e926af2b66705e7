"""Older editions, and a list under another name."""

import pytest

from tests.support.lists import berta
from tests.support.mirrors import ALIVE, MISSING
from tests.support.workspace import invented_rows, without_ids


def test_an_older_dated_row_changes_nothing_until_confirmed(desk):
    desk.load([berta("Found alive", Updated="2026-11-26")])
    older = [berta(Updated="2026-11-24")]
    assert "older" in desk.load(older).notices[-1]
    assert (desk.person().status, desk.concerns()) == (ALIVE, ["older"])
    desk.load(older, confirmed=True)
    assert (desk.person().status, desk.concerns()) == (MISSING, [])


@pytest.mark.parametrize(("count", "is_saved_again"), [(1, False), (3, True)])
def test_an_earlier_file_with_no_dates_does_not_undo_a_later(desk, count, is_saved_again):
    first = desk.file("monday.csv", invented_rows(count))
    desk.load(first)
    desk.load(invented_rows(count, Status="Found alive"))
    for _ in range(2):
        desk.load(invented_rows(count) if is_saved_again else first)
        assert set(desk.statuses().values()) == {ALIVE}


def test_a_known_list_under_a_new_file_name_is_refused_naming_its_source(desk):
    rows = without_ids(invented_rows(5))
    desk.load(desk.file("ward.csv", rows), source="")
    run = desk.load(desk.file("ward (1).csv", [*rows[1:], berta()]), source="")
    assert run.verdict == "failed" and "--source ward." in run.cause
    assert len(desk.persons()) == 5


def test_a_list_that_says_something_else_of_the_same_people_is_its_own(desk):
    desk.load(desk.file("sought.csv", invented_rows(5)), source="")
    assert desk.load(desk.file("safe.csv", invented_rows(5, Status="Safe")), source="").counts.new == 5
