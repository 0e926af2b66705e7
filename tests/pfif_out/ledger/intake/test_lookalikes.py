"""Rows that may be somebody who is no longer listed."""

import pytest

from tests.support.lists import NAME, berta
from tests.support.mirrors import DEAD
from tests.support.workspace import invented_rows, without_ids

OTHERS = without_ids(invented_rows(4))


def test_a_typo_fixed_with_new_news_is_asked_about_until_somebody_decides(desk):
    desk.load([*OTHERS, {"Name": "Yolanda Prueva Ficticia", "Age": "34", "Status": "Missing"}])
    desk.load([*OTHERS, {"Name": "Yolanda Prueba Ficticia", "Age": "34", "Status": "Found"}])
    desk.load([*OTHERS, {"Name": "Yolanda Prueba Ficticia", "Age": "34", "Status": "Found alive"}])
    old, new = desk.id_of("Yolanda Prueva Ficticia"), desk.id_of("Yolanda Prueba Ficticia")
    [question] = desk.findings()
    assert question.cases[0].detail.startswith(f"pfif merge {old} {new} --by ")
    desk.api.links.reject(old, new)
    assert desk.findings() == []


@pytest.mark.parametrize(
    ("name", "age", "is_asked"),
    [
        ("Ensayo Dos, Beto", "43", True),
        ("Beto Ensayo", "", True),
        ("Gilberto Dos Ensayo", "41", True),
        ("Gilberto Dos Ensayo", "12", False),
        ("Marta Dos Fabula", "41", False),
    ],
)
def test_a_reworked_name_is_asked_about_and_a_relative_is_not(desk, name, age, is_asked):
    desk.load([*OTHERS, {"Name": "Beto Dos Ensayo", "Age": "41", "Status": "Missing"}])
    desk.load([*OTHERS, {"Name": name, "Age": age, "Status": "Found alive"}])
    assert ("lookalike" in desk.concerns()) == is_asked


def test_somebody_unlike_those_who_left_is_not_asked_about(desk):
    desk.load([*OTHERS, {"Name": "Yolanda Prueba Ficticia", "Age": "34"}])
    desk.load([*OTHERS, {"Name": "Ramiro Prueba Quimera", "Age": "71"}])
    assert "lookalike" not in desk.concerns()


@pytest.mark.parametrize("name", ["Ines Nueve Recien", "Ciro Prueba Uno"])
def test_another_name_under_a_known_id_inherits_nothing_and_is_asked_about(desk, name):
    desk.load([berta("Deceased")])
    for _ in range(2):
        desk.load([berta("", Name=name)])
        assert desk.statuses() == {NAME: DEAD, name: ""}
        assert "lookalike" in desk.concerns()


@pytest.mark.parametrize(
    ("before", "after"),
    [(NAME, "Bertha Prueba Uno"), (NAME, "Prueba Uno, Berta"), (NAME, "B. Prueba"), ("Unknown female", NAME)],
)
def test_the_same_person_under_a_known_id_keeps_it(desk, before, after):
    desk.load([berta(Name=before)])
    desk.load([berta(Name=after)])
    assert len(desk.persons()) == 1


@pytest.mark.parametrize("added", ["Notes", "Hair", "Shoe size"])
def test_400_namesakes_survive_an_added_column(desk, added):
    rows = [{"Name": "Ana Prueba", "Status": "Missing", "Location": f"Sector {number}"} for number in range(400)]
    desk.load(rows)
    before = {one.person_record_id: one.notes[0].last_known_location for one in desk.persons()}
    desk.load([one | {added: "Grey"} for one in reversed(rows)])
    assert {one.person_record_id: one.notes[-1].last_known_location for one in desk.persons()} == before


@pytest.mark.parametrize(
    "later",
    [
        {"Name": "Zorbalina Quixtrel Vumbo", "Status": "Found alive"},
        {"Name": "", "Status": "Found alive", "Notes": "Ask about Zorbalina Quixtrel Vumbo, please"},
        {"Name": "", "Status": "Zorbalina", "Notes": "Quixtrell Vumbo"},
    ],
)
def test_a_forgotten_person_returns_neither_by_a_typo_nor_in_a_held_row(desk, later):
    desk.load([*OTHERS, {"Name": "Zorbalina Quixtrell Vumbo", "Status": "Missing"}])
    desk.api.forget(desk.id_of("Zorbalina Quixtrell Vumbo"))
    assert desk.load([*OTHERS, later]).counts.suppressed == 1
    assert desk.files_holding("Zorbalina") == []
