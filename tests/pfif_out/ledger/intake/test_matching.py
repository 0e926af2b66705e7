"""Who a row is about (record rule 1)."""

import random
import re

import pytest

from tests.support.workspace import DOMAIN, invented_rows, without_ids


def ids(desk):
    return {person.person_record_id: person.full_name for person in desk.persons()}


def row(name="Ana Prueba", age="34", status="Missing", **cells):
    return {"Name": name, "Age": age, "Status": status, **cells}


def test_an_id_is_the_sites_own_in_ascii(any_desk):
    any_desk.load([{"ID": key, "Name": f"Ana {name}"} for key, name in (("17", "Uno"), ("é 1/2~", "Dos"))])
    assert set(ids(any_desk)) == {f"{DOMAIN}/list.17", f"{DOMAIN}/list.%C3%A9%201%2F2%7E"}


@pytest.mark.parametrize("rows", [invented_rows(250), without_ids(invented_rows(250))], ids=["keyed", "unkeyed"])
def test_a_shuffled_list_changes_nothing(any_desk, rows):
    any_desk.load(rows)
    before = (any_desk.records(), [(path.name, path.stat().st_mtime_ns) for path in any_desk.documents()])
    run = any_desk.load(random.Random(1).sample(rows, len(rows)))
    assert run.counts.unchanged == 250
    assert (any_desk.records(), [(path.name, path.stat().st_mtime_ns) for path in any_desk.documents()]) == before
    assert len(before[1]) == 3


def test_status_location_and_serial_number_are_no_part_of_an_id(any_desk):
    any_desk.load([{"#": "1", **row(Shelter="Gym")}])
    before = ids(any_desk)
    any_desk.load([{"#": "7", **row(status="Found", Shelter="School")}])
    assert ids(any_desk) == before
    assert re.fullmatch(rf"{DOMAIN}/list\.[0-9a-f]{{16}}", *before)


def test_identical_rows_are_one_person_whatever_their_serial_numbers(any_desk):
    counts = any_desk.load([{"SN": "1", **row()}, {"SN": "2", **row()}]).counts
    assert (counts.new, counts.duplicate) == (1, 1)


@pytest.mark.parametrize("key", [{}, {"ID": "7"}], ids=["unkeyed", "keyed"])
def test_namesakes_stay_apart_through_reordering_and_news(any_desk, key):
    gym, school = row(Shelter="Gym", **key), row(Shelter="School", **key)
    any_desk.load([gym, school])
    by_place = {person.notes[-1].last_known_location: person.person_record_id for person in any_desk.persons()}
    assert [finding.concern for finding in any_desk.findings()] == ["clash"]
    any_desk.load([school | {"Status": "Found"}, gym | {"Status": "Deceased"}])
    statuses = {person.person_record_id: person.status for person in any_desk.persons()}
    assert statuses == {by_place["School"]: "believed_alive", by_place["Gym"]: "believed_dead"}
    any_desk.load([gym | {"Status": "Deceased"}])
    assert any_desk.findings() == []


def test_a_namesake_who_arrives_later_does_not_take_over_the_first(any_desk):
    any_desk.load([row()])
    [first] = ids(any_desk)
    any_desk.load([row(status="Found"), row()])
    assert {person.person_record_id: person.status for person in any_desk.persons()} == {
        first: "believed_missing",
        f"{first}~2": "believed_alive",
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (row(age=""), row()),
        (row(age=""), row(status="Found")),
        (row("Ana Preuba"), row()),
        (row("ANA PRUEBA"), row("Ána Prueba")),
        (row(age="43", City="Coro"), row(City="Coro")),
        (row(ID=""), row(ID="9")),
    ],
)
def test_a_person_keeps_the_id_when_a_blank_is_filled_or_a_typo_fixed(any_desk, old, new):
    others = [{**dict.fromkeys(old, ""), **one} for one in without_ids(invented_rows(3))]
    any_desk.load([old, *others])
    before = ids(any_desk).keys()
    any_desk.load([new, *others])
    assert ids(any_desk).keys() == before
    assert any_desk.person(new["Name"]).age == "34"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (row("Mario Prueba"), row("Maria Prueba")),
        (row("Ana Rojas"), row("Ana Rosas", status="Found")),
        (row("Ana Rojas", age=""), row("Ana Rosas", age="")),
        (row(age="8"), row(age="34")),
        (row("Unknown 1"), row("Unknown 2")),
        (row("山田 太郎"), row("山田 次郎")),
        (row(SSN="000-00-0001"), row(SSN="000-00-0002")),
    ],
)
def test_a_row_that_may_be_somebody_else_is_a_new_person(desk, old, new):
    desk.load([old])
    desk.load([new])
    assert len(desk.persons()) == 2


def test_a_few_new_rows_say_nothing_about_those_they_leave_out(any_desk):
    any_desk.load([row("Ana Rojas"), *without_ids(invented_rows(9))])
    assert any_desk.load([row("Ana Rosas")]).counts.new == 1


def test_an_id_that_the_site_gives_to_somebody_else_does_not_inherit_a_status(any_desk):
    any_desk.load([row(status="Found", ID="1")])
    any_desk.load([row("Luis Ejemplo", "61", "", ID="1")])
    assert {person.full_name: person.status for person in any_desk.persons()} == {
        "Ana Prueba": "believed_alive",
        "Luis Ejemplo": "",
    }


def test_replaced_ids_wait_for_confirmation_and_people_then_keep_theirs(any_desk):
    rows = invented_rows(12)
    any_desk.load(rows)
    before, redesigned = any_desk.records(), [one | {"ID": f"new-{one['ID']}"} for one in rows]
    run = any_desk.load(redesigned)
    assert (run.verdict, "--confirm" in run.cause) == ("failed", True)
    assert any_desk.load(redesigned, confirmed=True).counts.unchanged == 12
    assert any_desk.records() == before


def test_row_numbers_posing_as_ids_are_caught_when_they_shift(any_desk):
    names = ["Ana Prueba", "Luis Ejemplo", "Rosa Muestra", "Omar Ficticio", "Iris Modelo"]
    any_desk.load([{"ID": number, "Name": name} for number, name in enumerate(names[1:])])
    assert "row number" in any_desk.load([{"ID": number, "Name": name} for number, name in enumerate(names)]).cause


@pytest.mark.parametrize(
    ("column", "key"), [("Cédula", "12345678"), ("Slug", "ana-prueba-2"), ("Code", "V-00.000.001")]
)
def test_a_key_that_tells_of_the_person_is_published_as_a_hash(desk, column, key):
    desk.load([row(**{column: key})], key=column)
    assert re.fullmatch(rf"{DOMAIN}/list\.[0-9a-f]{{16}}", desk.person().person_record_id)
