"""Whatever is written is valid, and reads back as it was."""

import feedparser
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pfif_harvest.lists.pfif_files import file_records
from pfif_out import Note, Other, Person, Status, read, validate, write
from pfif_out.formats.dialects import DIALECTS
from pfif_out.formats.schema import require_valid
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS
from pfif_out.model.text import storable
from pfif_out.model.values import FORMS
from pfif_out.model.warnings import Warnings
from tests.support.documents import DATE, a_note, a_person

AWKWARD = [
    "]]>", "<b>&amp;", "😀", "山田", "José",
    "\n", "\r", "\n\n", "\u2028", "\x85", "    ", "'", '"', ",", "=1+1", "+58", "x",
    "description:", "description:\n    a",
    "pfif/status: believed_alive", "pfif/carried: nothing", "pfif/full_name: B",
    "automated-record-creator: x", "a.org/hair: red", "US-LA", "70112",
]  # fmt: skip
text = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=3), max_size=4).map(
    lambda parts: storable("".join(parts)).strip()
)
VALID = {
    "entry_date": [DATE], "expiry_date": ["2098-02-28T00:00:00Z"], "author_email": ["a@example.org"],
    "email_of_found_person": ["b@example.org"], "author_phone": ["+584125550123"],
    "phone_of_found_person": ["(504) 555-0142"],
    "source_url": ["https://example.org/a?b=1&c=2"], "photo_url": ["http://example.org/ñ.jpg"],
    "sex": ["female", "other"],
    "date_of_birth": ["1961", "1961-03", "1960-02-29"], "age": ["0", "30-39"], "home_country": ["VE"],
    "author_made_contact": ["true", "false"], "status": list(map(str, Status)), "linked_person_record_id": ["b.org/2"],
}  # fmt: skip


def fields(names):
    free = {name: text for name in names if name not in FORMS}
    return st.fixed_dictionaries(
        {}, optional=free | {name: st.sampled_from(VALID[name]) for name in names if name in VALID}
    )


@st.composite
def persons(draw):
    notes = [a_note(number, **values) for number, values in enumerate(draw(st.lists(fields(NOTE_FIELDS), max_size=2)))]
    values = draw(fields(PERSON_FIELDS))
    return a_person(**values | {"full_name": values.get("full_name") or "Ana"}, notes=tuple(notes))


@pytest.mark.parametrize("container", ["xml", "atom", "rss"])
@pytest.mark.parametrize("dialect", DIALECTS)
@given(person=persons())
def test_a_record_survives_every_dialect_and_container(tmp_path, dialect, container, person):
    path = tmp_path / "out.xml"
    assert write([person], path, dialect=dialect, container=container) == []
    assert list(read(path)) == [person]
    assert [problem for problem in validate(path) if problem.severity == "error"] == []
    if container == "xml":
        require_valid(path.read_bytes(), DIALECTS[dialect])
    else:
        feed = feedparser.parse(path.read_bytes())
        assert not feed.bozo
        assert len(feed.entries) == 1


@pytest.mark.parametrize("container", ["csv", "jsonl"])
@given(person=persons())
def test_a_record_survives_the_table_formats(tmp_path, container, person):
    path = tmp_path / f"out.{container}"
    write([person], path, container=container)
    first, *lone = file_records(path, Warnings())
    assert first._replace(notes=(*first.notes, *lone)) == person


def test_gzip_is_written_by_name_and_read_by_content(tmp_path):
    write([a_person()], tmp_path / "a.xml.gz")
    assert (tmp_path / "a.xml.gz").read_bytes()[:2] == b"\x1f\x8b"
    assert list(read((tmp_path / "a.xml.gz").rename(tmp_path / "plain"))) == [a_person()]


def test_pfif_1_1_has_capitals_and_keeps_the_name_as_written(tmp_path):
    description = Other("Tall", (("automated-record-creator", "pfif-harvest 9"),)).as_block()
    person = a_person(
        full_name="山田 José", given_name="José", family_name="山田", home_state="US-LA", description=description
    )
    write([person], tmp_path / "a.xml", dialect="1.1")
    written = (tmp_path / "a.xml").read_text()
    for expected in (
        ">JOSE<",
        ">SHAN TIAN<",
        ">LA<",
        "pfif/full_name: 山田 José",
        "automated-pfif-author: pfif-harvest 9",
    ):
        assert expected in written


@pytest.mark.parametrize(("dialect", "kept", "warned"), [("1.1", 0, 2), ("1.2", 1, 1), ("1.3", 2, 0)])
def test_what_a_dialect_cannot_hold_is_counted(tmp_path, dialect, kept, warned):
    records = [Person("a.org/gone", expiry_date=DATE, source_date=DATE), a_note()]
    assert len(write(records, tmp_path / "a.xml", dialect=dialect)) == warned
    assert len(list(read(tmp_path / "a.xml"))) == kept


def test_a_lone_note_joins_its_person_and_the_latest_version_wins(tmp_path):
    newer = a_person(full_name="Ana Nueva", source_date="2026-07-01T00:00:00Z")
    warnings = write([a_note(), newer, a_person(notes=(a_note(2),))], tmp_path / "a.xml", dialect="1.1")
    assert list(read(tmp_path / "a.xml")) == [newer._replace(notes=(a_note(), a_note(2)))]
    assert "repeated" in warnings[0]


def test_an_expired_person_is_written_as_a_placeholder(tmp_path):
    write([a_person(expiry_date="2026-07-01T00:00:00Z", notes=(a_note(),))], tmp_path / "a.xml")
    [person] = read(tmp_path / "a.xml")
    assert person.is_placeholder


def test_an_invalid_record_is_refused_and_leaves_no_file(tmp_path):
    with pytest.raises(Exception, match=r"far\.example\.net/p\.1 is not valid"):
        write([a_person(age="old")], tmp_path / "a.xml")
    assert list(tmp_path.iterdir()) == []


def test_control_characters_are_dropped_and_words_stay_apart(tmp_path):
    write([a_person(full_name="Ana\x0bPrueba\x00")], tmp_path / "a.xml")
    assert next(read(tmp_path / "a.xml")).full_name == "Ana Prueba"


@pytest.mark.parametrize("container", ["atom", "rss"])
def test_feed_html_shows_markup_as_text(tmp_path, container):
    person = a_person(
        full_name="<script>x</script> Ana",
        author_name="Desk",
        author_email="a@example.org",
        source_name="S",
        source_url="https://example.org/1",
    )
    write([person], tmp_path / "a.xml", container=container)
    [entry] = feedparser.parse((tmp_path / "a.xml").read_bytes(), sanitize_html=False).entries
    assert "&lt;script&gt;" in entry.summary
    assert "<script>" not in entry.summary
    assert entry.id.endswith(person.person_record_id)
    assert entry.author_detail.email == "a@example.org"
    assert entry.updated_parsed[:5] == (2026, 6, 24, 21, 30) if container == "atom" else entry.link == person.source_url


def test_csv_cells_cannot_run_as_formulas(tmp_path):
    write([a_person(full_name="=cmd()", author_phone="+584125550123")], tmp_path / "a.csv", container="csv")
    written = (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert written.startswith("\ufeffperson_record_id,")
    assert ",'=cmd()," in written
    assert ",'+584125550123," in written


@given(description=text, value=text)
def test_a_typed_line_cannot_pose_as_a_field_of_other(description, value):
    other = Other(description, (("a.org/hair", value),))
    assert Other.parse(other.as_block()) == other
    unindented = [line for line in other.as_block().splitlines() if line and not line.startswith(" ")]
    assert len(unindented) == 1 + bool(description)


def test_a_note_has_every_field_of_pfif_1_4():
    assert (len(PERSON_FIELDS), len(Note._fields)) == (25, 15)
