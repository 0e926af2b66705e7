"""Everybody is read, however JSON nests them, and takes from a parent only what is also theirs."""

import json

import pytest

from adapters.columns.headers import Headers
from adapters.row import ENCLOSING
from adapters.vocabulary import Vocabulary
from tests.support.lists import rows_read

ANA = {"name": "Ana Prueba", "age": 34, "sex": "F", "status": "missing"}
LUIS = {"name": "Luis Ejemplo", "age": 6}
EVA = {"name": "Eva Muestra"}
EVERYONE = ["Ana Prueba", "Eva Muestra", "Luis Ejemplo"]
SHAPES = {
    "cases in a list": [{"case_id": 1, "people": [ANA, LUIS]}, {"case_id": 2, "people": [EVA]}],
    "cases under numbers": {"Case 1": {"xs": [ANA, LUIS]}, "Case 2": {"xs": [EVA]}},
    "parents under words": {"North": {"n": 2, "people": [ANA, LUIS]}, "St. Mary": {"n": 1, "people": [EVA]}},
    "towns": {"updated": "today", "Coro": [ANA], "Mérida": [LUIS], "San Luis": [EVA]},
    "regions and towns": {"data": {"West": {"Coro": [ANA], "Punto": [LUIS]}, "East": {"Cumaná": [EVA]}}},
    "three levels": {"sectors": [{"name": "A", "households": [{"members": [ANA, LUIS]}, {"members": [EVA]}]}]},
    "members under ids": [{"hh": 1, "members": {"m1": ANA, "m2": LUIS}}, {"hh": 2, "members": {"m3": EVA}}],
    "lists in a list": [[ANA, LUIS], [EVA]],
    "two lists in a parent": [{"household": 1, "adults": [ANA], "children": [LUIS, EVA]}],
    "family members": {"families": [{"name": "Prueba", "family_members": [ANA, LUIS, EVA]}]},
    "a head as an object": [{"household_id": 1, "head": ANA, "members": [LUIS, EVA]}],
    "a head in columns": [{"head_name": "Ana Prueba", "head_age": 34, "members": [LUIS, EVA]}],
    "a lone member with no list": [{"case": 1, "person": ANA}, {"case": 2, "person": [LUIS, EVA]}],
    "members under any keys": [{"id": 1, "members": {"a": EVA, "b": LUIS}}, {"id": 2, "members": {"c": ANA}}],
    "one household": {**ANA, "members": [LUIS, EVA]},
    "a person's children": [{**ANA, "children": [{**LUIS, "children": [EVA]}]}],
    "bare names": [{"sector": "A", "people": ["Ana Prueba", "Luis Ejemplo"]}, {"sector": "B", "people": EVERYONE[1:2]}],
    "bare names by status": {"missing": ["Ana Prueba", "Luis Ejemplo"], "found": ["Eva Muestra"]},
    "a list with fewer columns": {"missing": [ANA, LUIS], "found": [EVA]},
    "prefixed keys": [{"id": 1, "sought": [{"sought_name": name} for name in EVERYONE]}],
    "numbered keys": [{"member_1_name": "Ana Prueba", "member_2_name": "Luis Ejemplo"}, {"member_1_name": EVERYONE[1]}],
    "empty members": [{"case": 1, "people": [ANA, {"name": "n/a", "age": None}, {}, None, LUIS, EVA]}, {"case": 2}],
}


def statuses(desk):
    return {person.full_name: person.status for person in desk.persons()}


@pytest.mark.parametrize("shape", SHAPES)
def test_everybody_is_read_and_nobody_else(desk, shape):
    run = desk.load(json.dumps(SHAPES[shape]))
    assert (sorted(statuses(desk)), run.counts.read, run.verdict) == (EVERYONE, 3, "complete")


@pytest.mark.parametrize("shape", list(SHAPES)[:8])
def test_one_nesting_path_is_one_layout(shape):
    assert len({row.origin.layout for row in rows_read(json.dumps(SHAPES[shape]))}) == 1


def test_json_lines_are_read_the_same_way(desk):
    desk.load("\n".join(map(json.dumps, SHAPES["cases in a list"])))
    assert sorted(statuses(desk)) == EVERYONE


@pytest.mark.parametrize(("shape", "rows"), [("towns", "None"), ("towns", '"*"'), ("cases in a list", '""')])
def test_a_spider_reads_nested_people_too(desk, site, shape, rows):
    site.pages["/"] = SHAPES[shape]
    desk.source("nested", "JsonSpider", f"{site.url}/", f"rows = {rows}")
    desk.crawl()
    assert sorted(statuses(desk)) == EVERYONE


def test_a_spiders_path_into_one_item_reads_that_item_and_names_the_others(desk, site):
    site.pages["/"] = SHAPES["cases in a list"]
    desk.source("nested", "JsonSpider", f"{site.url}/", 'rows = "1.people"')
    assert 'set rows = ""' in str(desk.crawl().notices)
    assert list(statuses(desk)) == ["Eva Muestra"]


def test_a_wrapped_flat_list_keeps_its_path_and_takes_nothing_from_its_wrapper():
    [row] = rows_read(json.dumps([{"type": "header"}, {"type": "table", "name": "t", "data": [LUIS]}]))
    assert (row, row.origin.layout, row.tab) == ({"name": "Luis Ejemplo", "age": "6"}, ("1.data",), "data")


@pytest.mark.parametrize(
    "data",
    [
        {"missing": [LUIS], "deceased": [EVA]},
        {"missing": {"count": 1, "items": [LUIS]}, "deceased": {"count": 1, "items": [EVA]}},
        [{"sector": "A", "missing": [LUIS], "deceased": [EVA]}],
        {"missing": [{"case_id": 1, "people": [LUIS]}], "deceased": [{"case_id": 2, "people": [EVA]}]},
    ],
)
def test_the_key_that_people_are_grouped_under_is_their_tab(desk, data):
    desk.load(json.dumps(data))
    assert statuses(desk) == {"Luis Ejemplo": "believed_missing", "Eva Muestra": "believed_dead"}


def test_a_case_gives_its_status_and_place_to_those_who_have_none(desk):
    found = {**EVA, "status": "safe", "location": "Gym"}
    desk.load(json.dumps({"cases": [{"id": 7, "status": "missing", "location": "Pier", "people": [LUIS, found]}]}))
    assert statuses(desk) == {"Luis Ejemplo": "believed_missing", "Eva Muestra": "believed_alive"}
    assert {person.notes[0].last_known_location for person in desk.persons()} == {"Pier", "Gym"}


@pytest.mark.parametrize(
    "parent", [{"household_id": 1}, {"report_id": 1, "building": "B"}, {"name": "North School"}, ANA, {"id": 1}]
)
def test_the_status_of_anything_but_a_case_is_not_its_peoples(desk, parent):
    desk.load(json.dumps([{**parent, "status": "safe", "members": [LUIS]}]))
    assert desk.person("Luis Ejemplo").status == ""


@pytest.mark.parametrize(
    "data",
    [
        {"deceased": [{**EVA, "age": 70, "children": [LUIS]}]},
        [{**EVA, "age": 70, "deceased": True, "children": [LUIS]}],
    ],
)
def test_the_children_of_somebody_who_died_are_not_dead(desk, data):
    desk.load(json.dumps(data))
    assert statuses(desk) == {"Eva Muestra": "believed_dead", "Luis Ejemplo": ""}


def test_what_says_who_a_parent_is_never_becomes_the_childs():
    own = {"id": "7", "name": "Ana Prueba", "age": "34", "sex": "F", "dob": "1992-03-14", "ssn": "1", "photo": "a.jpg"}
    _, child = rows_read(json.dumps([{**own, "city": "Coro", "members": [{"first_name": "Luis"}]}]))
    assert child == {"first_name": "Luis", "city": "Coro", **{ENCLOSING + key: cell for key, cell in own.items()}}
    assert not any(Headers(Vocabulary()).roles(ENCLOSING + key) for key in own)


@pytest.mark.parametrize(
    ("data", "place"),
    [
        ({"shelters": [{"name": "El Faro", "people": [LUIS]}]}, "El Faro"),
        ([{"name": "North School", "people": [LUIS]}], "North School"),
        ([{"sector_name": "West", "shelters": [{"name": "El Faro", "people": [LUIS]}]}], "El Faro, West"),
        ({"shelters": {"El Faro": [LUIS], "La Paz": [EVA]}}, "El Faro"),
    ],
)
def test_a_shelters_name_is_its_peoples_place(desk, data, place):
    desk.load(json.dumps(data))
    assert desk.person("Luis Ejemplo").notes[0].last_known_location == place


def test_a_parent_that_may_be_a_person_or_a_household_is_held(desk):
    run = desk.load(json.dumps([{**EVA, "members": [LUIS]}]))
    assert (list(statuses(desk)), run.counts.held) == (["Luis Ejemplo"], 1)


def test_people_with_the_same_number_in_different_households_stay_apart(desk):
    desk.load(json.dumps([{"hh": at, "members": [{"id": 1, **one}]} for at, one in enumerate((LUIS, EVA))]))
    assert len(desk.persons()) == 2


@pytest.mark.parametrize("key", ["relatives", "contacts", "family", "family_members", "siblings", "updates"])
def test_a_persons_relatives_and_contacts_are_named_and_not_listed(desk, key):
    run = desk.load(json.dumps([{**ANA, key: [LUIS]}]))
    assert (list(statuses(desk)), run.verdict) == (["Ana Prueba"], "complete")
    assert f"the names in {key}" in str(run.notices)


@pytest.mark.parametrize("key", ["tags", "pets", "aliases", "hospitals"])
def test_other_named_things_are_not_people(desk, key):
    run = desk.load(json.dumps([{"name": "Ana Prueba", "status": "missing", key: [{"name": "Big Blue"}]}]))
    assert (list(statuses(desk)), run.verdict) == (["Ana Prueba"], "complete")


def test_people_who_may_or_may_not_be_listed_leave_the_run_incomplete_until_the_user_says(desk):
    content = json.dumps([{**ANA, "travelling": [LUIS]}])
    run = desk.load(content)
    assert (run.verdict, '--withhold "travelling"' in run.cause, "Luis" in run.cause) == ("incomplete", True, False)
    assert desk.load(content, withhold=["travelling"]).verdict == "complete"


def test_a_list_of_names_and_little_else_is_read_or_left_as_the_user_says(desk):
    content = json.dumps({"coro": [ANA], "punto": [EVA]})
    assert "--tab" in desk.load(content).cause
    assert desk.load(content, tabs=["coro"]).verdict == "complete"
    assert desk.load(content, tabs=["coro", "punto"]).counts.read == 2


def test_a_source_with_a_name_and_a_status_is_not_published_as_a_person(desk):
    run = desk.load(json.dumps([{**EVA, "status": "missing", "source": [{"name": "Red Cross", "status": "found"}]}]))
    assert (list(statuses(desk)), run.verdict) == (["Eva Muestra"], "incomplete")


@pytest.mark.parametrize(("depth", "verdict"), [(32, "complete"), (33, "failed")])
def test_people_may_be_32_lists_deep(desk, depth, verdict):
    assert desk.load('[{"id": 1, "people":' * depth + json.dumps([LUIS]) + "}]" * depth).verdict == verdict


def test_a_second_list_of_people_with_no_known_name_leaves_the_run_incomplete(desk):
    assert desk.load(json.dumps({"a": [ANA], "b": [{"wer": "Luis Ejemplo", "age": 6}]})).verdict == "incomplete"
