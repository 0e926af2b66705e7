"""Knowing rows again."""

from tests.support.statuses import DEAD, MISSING, statuses


def test_unnamed_people_are_never_duplicates_of_each_other(desk):
    text = "Name,Sex,Status\n" + "Unknown,M,Deceased\n" * 3
    assert desk.load(text).counts.new == 3
    assert (desk.load(text).counts.unchanged, desk.findings()) == (3, [])
    assert desk.load(text + "Unknown,M,Deceased\n").counts.new == 1


def test_one_of_several_unnamed_people_can_change(desk):
    desk.load("Name,Status\nUnknown,Missing\nUnknown,Missing\n")
    desk.load("Name,Status\nUnknown,Deceased\nUnknown,Missing\n")
    assert sorted(statuses(desk)) == [DEAD, MISSING]


def test_the_same_id_or_serial_number_again_is_the_same_unnamed_person(desk):
    for source, header in (("keyed", "ID"), ("numbered", "SN")):
        counts = desk.load(f"{header},Name,Sex\n1,Unknown,M\n2,Unknown,M\n2,Unknown,M\n", source).counts
        assert (counts.new, counts.duplicate) == (2, 1)


def test_namesakes_keep_their_ids_when_a_column_is_read_in_another_way(desk):
    text = "Name,Xq,Status\n" + "".join(f"Ana Prueba,{age},Missing\n" for age in (30, 41, 52))
    desk.load(text)
    before = {person.person_record_id for person in desk.persons()}
    desk.load(text, fields={"age": "Xq"})
    assert {person.person_record_id for person in desk.persons()} == before
    assert sorted(person.age for person in desk.persons()) == ["30", "41", "52"]
