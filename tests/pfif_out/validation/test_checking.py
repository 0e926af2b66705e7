"""Every problem comes with its line, its record and a remedy."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from pfif_out import validate, write
from pfif_out.formats.dialects import DIALECTS
from pfif_out.formats.schema import schema_text
from tests.support.documents import DATE, a_note, a_person, document, element


@pytest.fixture
def problems(tmp_path):
    def run(text, **options):
        (tmp_path / "in.xml").write_text(text, encoding="utf-8")
        return validate(tmp_path / "in.xml", **options)

    return run


def test_all_problems_are_found_with_their_lines_and_ids(problems):
    found = problems(document(element(age="old", sex="f"), element(person_record_id="b.org/2", full_name=None)))
    assert [(one.line, one.record_id) for one in found if one.severity == "error"] == [
        (6, "far.example.net/p.1"),
        (7, "far.example.net/p.1"),
        (10, "b.org/2"),
    ]
    assert all(one.remedy for one in found)


@pytest.mark.parametrize(
    ("elements", "message"),
    [
        ([element(), element()], "another person"),
        ([element(inner=element("note") + element("note"))], "another note"),
        ([element(inner=element("note", person_record_id="b.org/2"))], "names another"),
        ([element(date_of_birth="1990-02-31")], "impossible"),
        ([element(source_date="2026-02-30T00:00:00Z")], "impossible"),
        ([element(expiry_date=DATE)], "expired"),
        ([element(status="believed_alive")], "not a field"),
        ([element(person_record_id="17")], "person_record_id"),
        ([element("note")], "no <person_record_id>"),
        ([element(first_name="Ana")], "not a field"),
        ([element()[:-5]], ""),
    ],
    ids=range(11),
)
def test_what_schemas_miss_is_found_too(problems, elements, message):
    [problem] = problems(document(*elements))
    assert (problem.severity, message in problem.message) == ("error", True)


def test_a_placeholder_is_valid(problems):
    assert problems(document(element(full_name="", expiry_date=DATE))) == []


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"home_city": "é" * 800}, "1,500 bytes"),
        ({"home_city": "a\nb"}, "line break"),
        ({"source_date": "2026-06-24T21:30:00.5Z"}, "fraction"),
        ({"expiry_date": None}, "40 days"),
        ({"inner": element("note", status="believed_dead")}, "permission"),
        ({"inner": element("note", note_record_id="b.org/1")}, "one domain"),
    ],
)
def test_person_finders_limits_count_only_when_asked_for(problems, fields, message):
    text = document(element(**{"expiry_date": "2098-01-01T00:00:00Z", **fields}))
    assert problems(text) == []
    [problem] = problems(text, for_person_finder=True)
    assert message in problem.message


def test_person_finder_takes_a_hundred_persons(problems):
    many = [element(person_record_id=f"a.org/{number}", expiry_date="2098-01-01T00:00:00Z") for number in range(101)]
    assert problems(document(*many[:100]), for_person_finder=True) == []
    assert len(problems(document(*many), for_person_finder=True)) == 1


@pytest.mark.parametrize("dialect", DIALECTS)
@settings(max_examples=120)
@given(data=st.data())
def test_the_validator_and_the_schema_agree_on_a_damaged_document(tmp_path, dialect, data):
    person = a_person(
        given_name="A",
        family_name="B",
        age="3",
        sex="male",
        home_state="LA",
        home_postal_code="1",
        author_phone="1",
        notes=(a_note(status="believed_alive", author_made_contact="true"),),
    )
    write([person], tmp_path / "a.xml", dialect=dialect)
    root = etree.parse(tmp_path / "a.xml").getroot()
    field = data.draw(st.sampled_from([one for one in root.iter() if not len(one)]))
    damage = data.draw(st.sampled_from(["remove", "repeat", "first", "rename", "", "?", " male ", "12", "tail"]))
    parent = field.getparent()
    if damage == "remove":
        parent.remove(field)
    elif damage == "repeat":
        field.addnext(etree.fromstring(etree.tostring(field)))
    elif damage == "first":
        parent.insert(0, field)
    elif damage == "rename":
        field.tag += "x"
    elif damage == "tail":
        field.tail = "stray"
    else:
        field.text = damage
    (tmp_path / "a.xml").write_bytes(etree.tostring(root))
    errors = [one for one in validate(tmp_path / "a.xml") if one.severity == "error"]
    schema = etree.RelaxNG(etree.fromstring(schema_text(DIALECTS[dialect])))
    assert schema(etree.fromstring(etree.tostring(root))) == (not errors), errors
