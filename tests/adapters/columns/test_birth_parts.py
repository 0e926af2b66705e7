"""A birth date in three cells."""

import pytest


@pytest.mark.parametrize(
    ("content", "born"),
    [
        ("Name,Birth day,Birth month,Birth year\nAna Prueba,4,3,1980\n", "1980-03-04"),
        ("Name,dob.month,dob.day,dob.year\nAna Prueba,March,4,1980\n", "1980-03-04"),
        ("Nombre,Día de nacimiento,Mes de nacimiento,Año de nacimiento\nAna Prueba,,3,1980\n", "1980-03"),
        ("Name,Birth day,Birth month,Birth year\nAna Prueba,4,,1980\n", "1980"),
        ("Name,Birth day,Birth month,Birth year\nAna Prueba,4,3,\n", ""),
        ("姓名,出生年,出生月,出生日\n陈试例,1980,3,4\n", "1980-03-04"),
        ("Name,Day,Month,Year\nAna Prueba,4,3,1980\n", ""),
    ],
)
def test_the_parts_are_joined_as_far_as_they_are_known(desk, content, born):
    desk.load(content)
    assert [person.date_of_birth for person in desk.persons()] == [born]


def test_bare_parts_count_when_they_are_declared(desk):
    desk.load("Name,Day,Month,Year\nAna Prueba,4,3,1980\n", fields={"date_of_birth": ["Day", "Month", "Year"]})
    assert desk.person().date_of_birth == "1980-03-04"
