"""`pfif correct`."""

import pytest

from pfif_out import HarvestError
from tests.support.lists import berta
from tests.support.mirrors import ALIVE, DECIDED, MISSING, mirrored
from tests.support.workspace import DOMAIN

ID = f"{DOMAIN}/list.C1"


def test_a_correction_reaches_everywhere_and_holds_while_the_row_changes_otherwise(any_desk):
    with mirrored(any_desk) as mirrors:
        any_desk.load([berta("Deceased")])
        mirrors.check()
        any_desk.api.correct(ID, {"status": MISSING, "age": 76}, **DECIDED)
        for edition in (berta("Deceased"), berta("Deceased", Notes="Blue coat", Sex="F")):
            any_desk.load([edition])
            mirrors.check()
            assert (any_desk.person().status, any_desk.person().age, any_desk.findings()) == (MISSING, "76", [])
    assert "Blue coat" in repr(any_desk.person()) and "Deceased" not in repr(any_desk.person())


def test_news_about_a_corrected_field_is_asked_about_and_either_answer_settles_it(desk):
    desk.load([berta("Deceased")])
    desk.api.correct(ID, {"status": None, "age": "76"}, **DECIDED)
    desk.load([berta("Found alive", Age="67")])
    assert (desk.person().status, desk.person().age) == ("", "76")
    assert sorted(one.subject for one in desk.findings()) == ["age", "status"]
    desk.api.correct(ID, {"status": ALIVE, "age": "76"}, **DECIDED)
    desk.load([berta("Found alive", Age="67")], reread=True)
    assert (desk.person().status, desk.person().age, desk.findings()) == (ALIVE, "76", [])
    desk.load([berta("", Age="67")])
    assert desk.person().status == ""


def test_a_row_that_comes_to_agree_is_followed_again(desk):
    desk.load([berta()])
    desk.api.correct(ID, {"age": "76"}, **DECIDED)
    desk.load([berta(Age="76")])
    desk.load([berta(Age="77")])
    assert (desk.person().age, desk.findings()) == ("77", [])


def test_a_wrong_name_and_place_stay_in_no_field(desk, mirrors):
    desk.load([berta(Name="Berta Wrongly", Location="Wrong Street")])
    mirrors.check()
    desk.api.correct(ID, {"full_name": "Berta Prueba", "last_known_location": "North Pier"}, **DECIDED)
    desk.load([berta("Found alive", Name="Berta Wrongly", Location="Wrong Street")])
    mirrors.check()
    assert "Wrong" not in repr(desk.person()) and desk.person().notes[-1].last_known_location == "North Pier"


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"agee": "3"}, "Did you mean age"),
        ({"age": "old"}, "cannot be the age"),
        ({"status": "ok"}, "not a status"),
        ({"full_name": ""}, "must have"),
        ({}, "Say what"),
    ],
)
def test_a_wrong_value_is_named_and_changes_nothing(desk, values, cause):
    desk.load([berta()])
    before = desk.person()
    with pytest.raises(HarvestError, match=cause):
        desk.api.correct(ID, values, **DECIDED)
    assert desk.person() == before
