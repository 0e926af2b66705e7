"""A source remembers its import options."""

import pytest

from adapters import Status
from pfif_out import HarvestError
from tests.support.lists import NAME, berta
from tests.support.mirrors import ALIVE, DEAD

ROWS = [berta("Code 14", Notes="Zorbitis patient", Hair="Red")]
OPTIONS = {"withhold": ["Notes"], "keep": ["Hair"], "statuses": {"Code 14": Status.BELIEVED_ALIVE}, "region": "US"}


def test_a_later_edition_is_read_as_the_first_was(desk):
    desk.load(ROWS, **OPTIONS)
    run = desk.load([*ROWS, ROWS[0] | {"ID": "C2", "Name": "Ciro Prueba Dos"}])
    assert (run.counts.unchanged, set(desk.statuses().values())) == (1, {ALIVE})
    assert "withhold=Notes" in run.notices[0] and desk.files_holding("Zorbitis") == []


@pytest.mark.parametrize("how", [{"lift": ["withhold=notes"]}, {"lift": ["withhold"]}, {"fields": {"text": "Notes"}}])
def test_an_option_can_be_lifted_for_good(desk, how):
    desk.load(ROWS, **OPTIONS)
    desk.load(ROWS, **how)
    desk.load([ROWS[0] | {"Age": "31"}])
    assert "Zorbitis" in repr(desk.person()) and desk.person().status == ALIVE


def test_a_status_is_never_remembered(desk):
    desk.load([berta("")], status=Status.BELIEVED_DEAD)
    desk.load([berta(""), berta("", ID="C2", Name="Ciro Prueba Dos")])
    assert desk.statuses() == {NAME: DEAD, "Ciro Prueba Dos": ""}


def test_a_withheld_column_may_be_dropped_but_not_come_back_under_another_header(desk):
    desk.load(ROWS, **OPTIONS)
    fewer = {name: cell for name, cell in ROWS[0].items() if name not in ("Notes", "Hair")}
    assert desk.load([fewer]).verdict == "complete"
    run = desk.load([fewer | {"Remarks": "Zorbitis patient"}])
    assert run.verdict == "failed" and "--lift withhold=" in run.cause
    assert desk.files_holding("Zorbitis") == []


def test_a_wrong_lift_lists_the_options(desk):
    with pytest.raises(HarvestError, match="withhold-minors"):
        desk.load(ROWS, lift=["minors"])
