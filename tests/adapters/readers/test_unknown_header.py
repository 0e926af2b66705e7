"""A header in unknown words is told from a person by the values below it."""

import pytest

from tests.support.lists import rows_read


@pytest.mark.parametrize(
    "content",
    [
        "שם מלא,גיל\nדוגמה בדויה,66\nניסיון מומצא,53\n",
        "Lista,\nImię i nazwisko,Urodzony\nJan Próbny,1990-01-02\nEwa Wzorcowa,1985-03-04\n",
        "Volledige Naam,Leeftijd,Gezien\nJan Proef,30,1/2/2026\nEva Model,40,2/2/2026\n",
    ],
)
def test_words_above_numbers_are_the_header(content):
    assert [row.fault for row in rows_read(content)] == ["", ""]


@pytest.mark.parametrize(
    "content",
    [
        "Ana Prueba,3\nLuis Ejemplo,4\n",
        "Ana Prueba,unknown\nLuis Ejemplo,4\n",
        "Ana Prueba,Found\nLuis Ejemplo,Missing\n",
        "Ana Prueba\nLuis Ejemplo\n",
        "דוגמה בדויה,עיר\nניסיון מומצא,עיר\n",
    ],
)
def test_a_list_with_no_header_keeps_its_first_person(desk, content):
    assert desk.load(content, fields={"full_name": "column 1"}).counts.new == 2


@pytest.mark.parametrize(
    "content",
    [
        "სრული სახელი,დასახლება\nნიმუში მოგონილი,ქალაქი\n",
        "Ana Prueba,Infant\nLuis Ejemplo,4\n",
        "HỌ TÊN,NƠI Ở\nLÊ THỬ,HUẾ\n",
    ],
)
def test_a_first_line_that_could_be_either_is_held(desk, content):
    counts = desk.load(content, fields={"full_name": "column 1"}).counts
    assert (counts.new, counts.held) == (1, 1)
    assert "--map full_name=" in rows_read(content)[0].fault


@pytest.mark.parametrize(("numbers", "is_header"), [(4, True), (3, False)])
def test_four_values_in_five_make_a_column_of_numbers(numbers, is_header):
    ages = ["30"] * numbers + ["ა", "ბ"][: 5 - numbers]
    rows = rows_read("სახელი,ასაკი\n" + "".join(f"ნიმუში {'ა' * at},{age}\n" for at, age in enumerate(ages, 1)))
    assert ("სახელი" in rows[0]) == is_header


@pytest.mark.parametrize(("repeats", "is_held"), [(3, True), (2, False)])
def test_a_value_unlike_a_columns_few_choices_may_be_a_header(repeats, is_held):
    rows = rows_read("Volledige Naam,Plaats\n" + "Jan Proef,Ede\n" * repeats)
    assert bool(rows[0].fault) == is_held


def test_a_person_above_the_header_leaves_the_run_incomplete(desk):
    assert desk.load("Eva Muestra,5,Coro\nName,Age,City\nAna Prueba,3,Coro\n").verdict == "incomplete"


def test_a_second_header_of_mostly_unknown_words_is_no_person(desk):
    desk.load("Name,Brigade\nAna Prueba,x\nName,Age,Foo,Bar,Baz\nLuis Ejemplo,4,a,b,c\n")
    assert [(person.full_name, person.age) for person in desk.persons()] == [("Ana Prueba", ""), ("Luis Ejemplo", "4")]
