"""The rules that give a column its role."""

import json

import pytest

from tests.support.lists import xlsx
from tests.support.statuses import column, questions, statuses

DATES = ["2026-06-24", "2026-06-25"]


@pytest.mark.parametrize(
    ("header", "values", "use"),
    [
        ("Biological Sex", ["F", "M"], "sex"),
        ("InfoSection.Gender", ["F", "M"], "sex"),
        ("personal_info/age", ["3", "40"], "age"),
        ("גיל (Age)", ["3", "40"], "age"),
        ("Final status", ["Safe", "Missing"], "status"),
        ("Xq age", ["3", "40"], "age"),
        ("Xq age", ["3", "4", "5", "6", "old"], "age"),
        ("Xq age", ["3", "4", "5", "old"], "withheld"),
        ("Xq date of birth", DATES, "date_of_birth"),
        ("Xq Case Number", ["A-1", "A-2"], "the site's id"),
        ("Xq Case Number", ["A-1", "A-1"], "withheld"),
        ("Xq status", ["Safe", "Missing"], "withheld"),
        ("Status (previous)", ["Safe", "Missing"], "withheld"),
        ("Father age", ["50", "60"], "withheld"),
        ("Xq", ["female", "male"], "sex"),
        ("Xq", ["female", "female"], "withheld"),
        ("Missing From", DATES, "quoted in the note"),
        ("Missing From", [DATES[0], "Gym"], "quoted in the note"),
        ("Missing From", [DATES[0], "Gym", "Pier"], "last_known_location"),
        ("Town", DATES, "withheld"),
        ("ID", ["A", "A", "B", "B"], "the site's id"),
        ("ID", ["A", "A", "A", "B", "B"], "withheld"),
        ("Xq", ["1", "2", "3"], "row number: not used"),
        ("Xq", ["1", "2"], "withheld"),
        ("Xq", ["2", "3", "4"], "withheld"),
        ("Xq", [str(number % 9) for number in range(27)], "withheld"),
        ("Xq", [str(number % 10) for number in range(30)], "row number: not used"),
    ],
)
def test_a_header_is_read_by_its_parts_and_checked_against_the_values(desk, header, values, use):
    assert column(desk, header, values) == use


@pytest.mark.parametrize(("kinds", "cells", "use"), [(5, 10, "withheld"), (5, 9, "status"), (4, 30, "status")])
def test_a_status_column_with_hardly_a_status_in_it_is_a_question(desk, kinds, cells, use):
    ranks = [f"rank {'abcde'[number % kinds]}" for number in range(cells)]
    assert column(desk, "Status", ["Missing", *ranks]) == use
    assert (("column", "Status") in questions(desk), any(statuses(desk))) == (use == "withheld", use == "status")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"Legal First Name": "Ana", "Legal Last Name": "Prueba"}, {"full_name": "Ana Prueba"}),
        ({"xq_first_name": "Ana", "xq_last_name": "Prueba"}, {"full_name": "Ana Prueba"}),
        ({"name": "Ana Prueba", "Xq name": "Eva Muestra", "Xq age": 50}, {"full_name": "Ana Prueba", "age": ""}),
        ({"name_en": "Sami Mithal", "name": "سامي مثال"}, {"full_name": "سامي مثال", "alternate_names": "Sami Mithal"}),
        ({"name": "?", "name_ar": "سامي مثال"}, {"full_name": "سامي مثال", "alternate_names": ""}),
        (
            {"first_name": "Ivan", "last_name": "Primer", "first_name_ru": "Иван", "last_name_ru": "Пример"},
            {"full_name": "Ivan Primer", "alternate_names": "Иван Пример"},
        ),
        ({"name": "Ana Prueba", "age": 8, "Age unit": "Months"}, {"age": "0"}),
        ({"name": "Ana Prueba", "edad": 30, "Xq": "meses"}, {"age": "2"}),
        ({"name": "Ana Prueba", "age": 8, "Age unit": "Q"}, {"age": ""}),
        ({"name": "Ana Prueba", "Age (months)": 18}, {"age": "1"}),
        ({"name": "Ana Prueba", "age_months": 3, "age": 40}, {"age": "40"}),
        ({"name": "Ana Prueba", "age": "< 1 Year"}, {"age": "0"}),
        ({"name": "Ana Prueba", "age": "10歳未満"}, {"age": "0-9"}),
    ],
)
def test_columns_that_belong_together_are_read_together(desk, cells, expected):
    desk.load(json.dumps([cells]))
    assert {field: getattr(desk.person(), field) for field in expected} == expected


def test_a_name_that_is_merged_over_two_columns_is_read_once(desk):
    rows = [["Nombre", None, "Apellidos", "Edad"], ["Ana", None, "Prueba", 3]]
    desk.load(xlsx({"Hoja1": rows}, merged=["A1:B1", "A2:B2"]))
    assert desk.person().full_name == "Ana Prueba"


def test_a_list_with_no_name_column_is_refused_with_the_likeliest_option(desk):
    run = desk.load(json.dumps([{"a": "7", "n": "Ana Prueba", "age": 3}, {"a": "9", "n": "Eva Muestra", "age": 4}]))
    assert (run.verdict, "--map full_name=n" in run.details[0]) == ("failed", True)


def test_a_numbered_column_that_the_user_names_is_still_one_persons(desk):
    desk.load("Name 1,Age 1,Name 2,Age 2\nAna Prueba,3,Eva Muestra,40\n", fields={"full_name": "Name 1"})
    assert desk.person().full_name == "Ana Prueba"
