"""`read`, `write` and `validate` with file objects and with wrong types."""

import gzip
import io

import pytest

from pfif_out import HarvestError, Note, Person, read, validate, write

PERSON = Person("a.example.org/1", source_date="2026-06-24T21:30:00Z", full_name="Añá 試験")


def document():
    file = io.BytesIO()
    write([PERSON], file)
    return file.getvalue()


@pytest.mark.parametrize("kind", [io.BytesIO, io.StringIO])
def test_a_file_in_memory_is_written_read_and_left_open(kind):
    file = kind()
    write([PERSON], file)
    file.seek(0)
    assert list(read(file)) == [PERSON]
    file.seek(0)
    assert validate(file) == []


def test_a_text_file_in_another_encoding_does_not_garble_the_document(tmp_path):
    with (tmp_path / "out.xml").open("w", encoding="cp1252") as file:
        write([PERSON], file)
    with (tmp_path / "out.xml").open(encoding="cp1252") as file:
        assert list(read(file)) == [PERSON]


def test_text_is_not_decoded_again_by_its_declaration():
    text = document().decode().replace("UTF-8", "ISO-8859-1").replace("utf-8", "ISO-8859-1")
    assert "ISO-8859-1" in text
    assert list(read(io.StringIO(text))) == [PERSON]


def test_a_gzipped_file_object_is_unpacked():
    assert list(read(io.BytesIO(gzip.compress(document())))) == [PERSON]


def test_a_failed_write_leaves_the_file_empty():
    file = io.BytesIO()
    with pytest.raises(HarvestError):
        write([PERSON, {"full_name": "Remy Example"}], file)
    assert file.getvalue() == b""


@pytest.mark.parametrize(
    "call",
    [
        lambda: read(None),
        lambda: read(b"<pfif/>"),
        lambda: validate(3),
        lambda: write([PERSON], None),
        lambda: write(PERSON, io.BytesIO()),
        lambda: write(None, io.BytesIO()),
        lambda: write([PERSON._replace(age=34)], io.BytesIO()),
        lambda: write([PERSON._replace(notes=[PERSON])], io.BytesIO()),
        lambda: write([Note("a.example.org/n", text=["x"])], io.BytesIO()),
        lambda: write([PERSON], io.BufferedReader(io.BytesIO())),
        lambda: write([PERSON], io.BytesIO(), dialect=None),
    ],
)
def test_a_wrong_type_is_our_error(call):
    with pytest.raises(HarvestError):
        call()
