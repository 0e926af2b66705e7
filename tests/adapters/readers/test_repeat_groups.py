"""A row with numbered groups of columns is several people, unless the numbers mean something else."""

import pytest

from tests.support.lists import rows_read, xlsx

ROWS = "Gym,Ana Prueba,34,Luis Ejemplo,6\nPier,Eva Muestra,70,n/a,n/a\n"


@pytest.mark.parametrize(
    "header",
    [
        "member[1]/name,member[1]/age,member[2]/name,member[2]/age",
        "member_1_name,member_1_age,member_2_name,member_2_age",
        "members.0.name,members.0.age,members.1.name,members.1.age",
        "Name 1,Age 1,Name 2,Age 2",
        "Name,Age,Name 2,Age 2",
        "Name,Age,Name,Age",
        "Name,Age,Child 1 name,Child 1 age",
        "Person 1,Age of person 1,Person 2,Age of person 2",
        "nombre_hijo1,edad_hijo1,nombre_hijo2,edad_hijo2",
        "p1_name,p1_age,p2_name,p2_age",
    ],
)
def test_each_member_is_a_person_with_the_rows_place(desk, header):
    run = desk.load(f"Shelter,{header}\n{ROWS}")
    assert {(one.full_name, one.age, one.notes[0].last_known_location) for one in desk.persons()} == {
        ("Ana Prueba", "34", "Gym"),
        ("Luis Ejemplo", "6", "Gym"),
        ("Eva Muestra", "70", "Pier"),
    }
    assert (run.counts.read, run.verdict) == (3, "complete")


@pytest.mark.parametrize(
    "columns",
    [
        "Surname 1,Phone 1,Surname 2,Phone 2",
        "Surname 1,Status 1,Surname 2,Status 2",
        "Contact 1 name,Contact 1 age,Contact 2 name,Contact 2 age",
        "Parent 1 name,Parent 1 age,Parent 2 name,Parent 2 age",
        "reporter[1]/name,reporter[1]/age,reporter[2]/name,reporter[2]/age",
        "Pet 1 name,Pet 1 age,Pet 2 name,Pet 2 age",
    ],
)
def test_other_numbered_columns_are_no_people(desk, columns):
    run = desk.load(f"Name,Age,{columns}\nAna,3,Luis Ejemplo,40,Eva Muestra,41\n")
    assert (run.counts.read, run.verdict) == (1, "complete")


def test_a_status_for_the_whole_row_is_no_members_own(desk):
    desk.load("Name 1,Age 1,Name 2,Age 2,Status\nAna Prueba,3,Luis Ejemplo,4,Deceased\n")
    assert [person.status for person in desk.persons()] == ["", ""]


def test_a_shifted_row_holds_all_its_members(desk):
    run = desk.load("Name 1,Age 1,Name 2,Age 2\nPrueba, Ana,3,Luis Ejemplo,4\n")
    assert (run.counts.new, run.counts.held) == (0, 2)


def test_an_unclear_group_leaves_the_run_incomplete_until_it_is_withheld(desk):
    content = "Name,Age,Escort 1 name,Escort 1 age\nAna Prueba,3,Luis Ejemplo,40\n"
    assert '--withhold "Escort 1 name"' in desk.load(content).cause
    assert desk.load(content, withhold=["Escort 1 name"]).verdict == "complete"


def test_a_hidden_column_of_one_member_is_not_published(desk):
    def hide(sheet):
        sheet.column_dimensions["D"].hidden = True

    rows = [["Name 1", "Age 1", "Name 2", "Age 2"], ["Ana Prueba", 3, "Luis Ejemplo", 4]]
    desk.load(xlsx({"a": rows}, prepare=hide))
    assert [person.age for person in desk.persons()] == ["3", ""]


@pytest.mark.parametrize(
    ("header", "count"),
    [("First name 1,Last name 1,First name 2,Last name 2", 2), ("Nombre 1,Nombre 2,Apellido 1,Apellido 2", 1)],
)
def test_names_alone_are_several_people_only_if_each_is_whole(header, count):
    assert len([row for row in rows_read(f"{header}\nAna,Prueba,Luis,Ejemplo\n") if not row.fault]) == count


@pytest.mark.parametrize(("age", "count"), [("unknown", 1), ("40", 2)])
def test_an_unknown_member_is_a_row_only_if_something_is_known_of_them(age, count):
    assert len(rows_read(f"Name 1,Age 1,Name 2,Age 2\nAna Prueba,3,unknown,{age}\n")) == count
