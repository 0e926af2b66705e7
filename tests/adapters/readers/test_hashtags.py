"""A row of HXL hashtags is a header, and never a person."""

import pytest

TAGS = "#beneficiary+name,#beneficiary +age,#loc+name,#status\n"
ROW = "Ana Prueba,34,Gym,Missing\n"


@pytest.mark.parametrize(
    "above", ["Name,Age,Place,Status\n", "", "Flood list,,,\n", "Jina,Umri,Mahali,Hali\n", "Name,Umri,Place,Hali\n"]
)
def test_the_tags_name_the_columns_that_the_header_does_not(desk, above):
    run = desk.load(above + TAGS + ROW + TAGS)
    person = desk.person()
    assert (run.counts.read, person.full_name, person.age) == (1, "Ana Prueba", "34")
    assert (person.status, person.notes[0].last_known_location) == ("believed_missing", "Gym")


def test_a_tag_does_not_make_somebody_elses_status_the_persons(desk):
    desk.load("Name,Age,Place,Status of mother\n" + TAGS + ROW)
    assert desk.person().status == ""


def test_a_person_with_a_hashtag_in_a_cell_is_read(desk):
    assert desk.load("ID,Name,Notes\n#a1,Ana Prueba,#missing\n").counts.new == 1
