"""Ditto marks."""

import pytest

from tests.support.lists import xlsx
from tests.support.statuses import DEAD, statuses


@pytest.mark.parametrize("mark", ["〃", "同上", "Ditto", "IDEM", "-do-", "”"])
def test_a_ditto_mark_repeats_the_cell_above(desk, mark):
    desk.load(
        f"Surname,First name,City,Status\nPrueba,Ana,Coro,Deceased\n{mark},Eva,{mark},{mark}\n{mark},Ida,{mark},\n"
    )
    assert [(one.full_name, one.home_city, one.status) for one in desk.persons()] == [
        ("Ana Prueba", "Coro", DEAD),
        ("Eva Prueba", "Coro", DEAD),
        ("Ida Prueba", "Coro", ""),
    ]


def test_same_may_mean_unchanged_and_repeats_nothing(desk):
    desk.load("Name,Status\nAna Prueba,Deceased\nEva Muestra,Same\n")
    assert statuses(desk) == [DEAD, ""]


def test_nothing_is_repeated_from_another_tab(desk):
    desk.load(
        xlsx({"a": [["Name", "Status"], ["Ana Prueba", "Dead"]], "b": [["Name", "Status"], ["Eva Muestra", "〃"]]})
    )
    assert statuses(desk) == [DEAD, ""]


def test_a_ditto_for_the_whole_name_is_held(desk):
    assert desk.load("Name,Age\nAna Prueba,3\n〃,4\n").counts.held == 1
