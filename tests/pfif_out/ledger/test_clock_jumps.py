"""A clock that jumps ahead."""

import pytest

from pfif_out import HarvestError
from pfif_out.outbox.folder import bring_up_to_date
from tests.support.lists import NAME, berta
from tests.support.mirrors import MISSING
from tests.support.workspace import invented_name, invented_rows


def test_nothing_is_erased_or_stored_until_the_clock_is_confirmed(any_desk):
    any_desk.load(invented_rows(6))
    before, any_desk.days_later = any_desk.persons(), 400
    with any_desk.ledger() as ledger:
        assert "--confirm" in bring_up_to_date(ledger)[0]
    with pytest.raises(HarvestError, match="6 of its 6 records"):
        any_desk.load([berta()], "other")
    assert any_desk.statuses() == {}
    any_desk.days_later = 0
    assert any_desk.persons() == before
    any_desk.days_later = 400
    any_desk.load([berta()], "other", confirmed=True)
    any_desk.days_later = 0
    assert any_desk.statuses() == {NAME: MISSING}


def test_a_workspace_in_steady_use_lets_everybody_expire(desk):
    desk.load(invented_rows(6))
    for desk.days_later in range(10, 71, 10):
        desk.load([berta()], "other")
    assert desk.files_holding(invented_name(0)) == []
