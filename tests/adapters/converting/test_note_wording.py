"""What a family reads in a note."""

import json

import pytest

from tests.support.statuses import MISSING


def text_of(desk, item, **declared):
    desk.load(json.dumps([item]), **declared)
    return desk.person().notes[-1].text


def test_a_note_is_in_the_lists_language_with_plain_labels(desk):
    item = {"nombre": "Ana Prueba", "ubicacion": {"nombre": "Liceo Sol", "municipio": "Coro"}, "notes": "Ropa azul"}
    assert text_of(desk, item, status=MISSING, source_name="Costa").splitlines() == [
        "Figura en la lista de Costa.",
        "Lugar: Liceo Sol, Coro",
        "Observaciones: Ropa azul",
    ]


def test_a_header_that_was_written_for_people_stays(desk):
    assert text_of(desk, {"Nombre": "Ana Prueba", "Albergue": "Liceo Sol"}) == "Albergue: Liceo Sol"


@pytest.mark.parametrize(("region", "first_line"), [("CN", "列于list的名单。"), ("TW", "列於list的名單。")])
def test_a_region_may_have_its_own_wording(desk, region, first_line):
    assert text_of(desk, {"name": "Ana Prueba"}, status=MISSING, language="zh", region=region) == first_line


def test_another_wording_makes_no_new_note(desk):
    for language in ("en", "es"):
        text_of(desk, {"name": "Ana Prueba", "last_seen_location": "Coro"}, status=MISSING, language=language)
    assert len(desk.person().notes) == 1


def test_another_hospital_is_no_location(desk):
    cells = ("Transferred to another hospital", "Transferred to Elk Hollow Hospital")
    desk.load([{"Name": name, "Status": cell} for name, cell in zip(("Ana Prueba", "Bo Muestra"), cells, strict=True)])
    places = [desk.person(name).notes[0].last_known_location for name in ("Ana Prueba", "Bo Muestra")]
    assert places == ["", "Elk Hollow Hospital"]
