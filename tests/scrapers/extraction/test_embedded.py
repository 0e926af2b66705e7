"""Data in a page's scripts that is not plain JSON."""

import json

from adapters.readers.markup import parse_page
from scrapers.extraction.embedded import embedded_json


def data_in(*scripts):
    return embedded_json(parse_page("".join(f"<script>{text}</script>" for text in scripts)), "script")


def test_flight_data_stands_under_the_names_of_its_props():
    person = {"name": "Ana Prueba", "note": "$2", "seen": "$D2026-06-24T00:00:00Z", "age": "$undefined"}
    tree = ["$", "main", None, {"children": [["$", "$L1", None, {"people": [person]}]]}]
    stream = f'1:I[7,[],"List"]\n2:T6,niña\n3:{json.dumps(tree)}\n'
    scripts = [f"self.__next_f.push([1,{json.dumps(part)}])" for part in (stream[:50], stream[50:])]
    assert data_in(*scripts)["__next_f"]["people"] == [
        {"name": "Ana Prueba", "note": "niña\n", "seen": "2026-06-24T00:00:00Z", "age": None}
    ]


def test_a_prop_that_each_card_is_given_becomes_a_list():
    cards = [["$", "$L1", name, {"person": {"name": name}}] for name in ("Ana Prueba", "Luis Ejemplo")]
    script = f"self.__next_f.push([1,{json.dumps('4:' + json.dumps(cards))}])"
    assert data_in(script)["__next_f"]["person"] == [{"name": "Ana Prueba"}, {"name": "Luis Ejemplo"}]


def test_lists_in_javascripts_own_notation_are_read_and_not_run():
    script = (
        """let a = ref([ // people\n {name: 'Ana Prueba', found: !0,}]); var b = JSON.parse('[{"name": "Luis"}]')"""
    )
    assert data_in(script) == {"a": [{"name": "Ana Prueba", "found": True}], "b": [{"name": "Luis"}]}
