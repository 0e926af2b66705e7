"""Who is left out and what is withheld, whatever the input."""

import io
import json

import openpyxl
import pytest

from tests.support.documents import document, element
from tests.support.lists import xlsx
from tests.support.statuses import ALIVE, MISSING, column, options, questions

DETAILS = {"date_of_birth": "2019-03-04", "home_street": "Elm Street", "photo_url": "https://example.org/7.jpg"}
NOTE = {"status": ALIVE, "last_known_location": "North Gym", "text": "Alone at night"}


def published(desk):
    return repr(desk.records())


def has_details(desk):
    return [one for one in (*DETAILS.values(), NOTE["last_known_location"], NOTE["text"]) if one in published(desk)]


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"person_record_id": "7"},
        {"person_record_id": "7", "note_record_id": "1"},
        {"person_record_id": "far.example.net/7", "note_record_id": "far.example.net/n", "source_date": "2026-06-24"},
    ],
)
@pytest.mark.parametrize("is_asked", [True, False])
def test_a_minors_details_are_withheld_under_any_headers(desk, more, is_asked):
    desk.load([{**more, "full_name": "Kira Fictive", **DETAILS, **NOTE}], withhold_minors=is_asked)
    assert (desk.person().status, len(has_details(desk))) == (ALIVE, 0 if is_asked else 5)


def test_a_later_note_on_a_minor_loses_its_details_too(desk):
    desk.load([{"person_record_id": "7", "full_name": "Kira Fictive", "age": "9"}], withhold_minors=True)
    note = {"person_record_id": "7", "source_date": "2026-06-24", "author_name": "Eva", **NOTE}
    desk.load([note], withhold_minors=True)
    assert (desk.person().status, has_details(desk)) == (ALIVE, [])


def test_a_minors_details_are_withheld_from_a_pfif_document(desk):
    desk.load(document(element(**DETAILS)), withhold_minors=True)
    assert (len(desk.persons()), has_details(desk)) == (1, [])


@pytest.mark.parametrize(("age", "is_shown"), [("17", False), ("18", True), ("15-25", False)])
def test_a_minor_is_under_eighteen(desk, age, is_shown):
    desk.load([{"Name": "Kira Fictive", "Age": age, "Street": "Elm Street"}], withhold_minors=True)
    assert ("Elm" in published(desk)) == is_shown


def test_ids_and_house_numbers_leave_a_table_under_pfif_names(desk):
    row = {"person_record_id": "V-20004817", "full_name": "Ana Prueba", "home_street": "4817 Elm Street"}
    desk.load([{**row, "note_record_id": "1", "text": "SSN 000-00-4817", "status": MISSING}])
    assert ("4817" in published(desk), desk.person().status) == (False, MISSING)


@pytest.mark.parametrize(
    ("header", "yes", "no"),
    [
        ("autorizacion_informacion_publica", "SI", "NO"),
        ("Consent", "Yes", "Declined"),
        ("May we share your details?", "Yes, please", "No, thank you"),
        ("Do not list", "no", "yes"),
        ("公表の可否", "可", "不可"),
    ],
)
@pytest.mark.parametrize("names", [("id", "Name"), ("person_record_id", "full_name")])
def test_a_refusal_of_consent_skips_the_row(desk, header, yes, no, names):
    rows = [("1", "Ana Prueba", yes), ("2", "Eva Reservada", no)]
    run = desk.load([dict(zip((*names, header), row, strict=True)) for row in rows])
    assert (desk.person().full_name, run.counts.suppressed, desk.files_holding("Reservada")) == ("Ana Prueba", 1, [])


@pytest.mark.parametrize(("header", "value"), [("Consent to treatment", "No"), ("Consent", "ask her son")])
def test_a_row_whose_consent_is_unclear_is_held(desk, header, value):
    column(desk, header, ["Yes", value])
    assert (len(desk.persons()), desk.findings()[0].concern) == (1, "held")
    column(desk, header, ["Yes", value], withhold=[header])
    assert len(desk.persons()) == 2


def test_a_no_under_a_header_that_only_sounds_public_skips_nobody(desk):
    column(desk, "Shared room", ["Yes", "No"])
    assert len(desk.persons()) == 2


def with_hidden_column(rows, letter):
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"List": rows})))
    book["List"].column_dimensions[letter].hidden = True
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("header", [["ID", "Name", "Notes"], ["person_record_id", "full_name", "description"]])
def test_a_hidden_column_is_withheld_unless_the_user_names_it(desk, header):
    book = with_hidden_column([header, ["1", "Ana Prueba", "staff only"]], "C")
    desk.load(book)
    assert "staff only" not in published(desk)
    desk.load(book, fields={"description": header[2]})
    assert "staff only" in published(desk)


def test_a_hidden_column_still_refuses_consent_and_withholds_a_default(desk):
    desk.load(with_hidden_column([["Name", "Consent"], ["Ana Prueba", "no"], ["Eva Muestra", "yes"]], "B"), "one")
    desk.load(with_hidden_column([["Name", "Status"], ["Ida Ensayo", "Missing"]], "B"), "two", status=ALIVE)
    assert [(person.full_name, person.status) for person in desk.persons()] == [("Eva Muestra", ""), ("Ida Ensayo", "")]


@pytest.mark.parametrize(
    "cells",
    [
        {"Phone": "+15045550142", "Reported by": "Eva", "Status": "Missing"},
        {"Contact number": "+15045550142", "Status": "Safe"},
    ],
)
def test_a_phone_that_may_be_the_persons_own_is_not_the_reporters(desk, cells):
    header, row = next(iter(cells)), {"Name": "Ana Prueba", **cells}
    desk.load([row])
    assert (desk.files_holding("5550142"), questions(desk)) == ([], [("whose_contact", header)])
    assert any(f"author_phone={header}" in option for option in options(desk))
    desk.load([row], fields={"author_phone": header})
    assert desk.person().author_phone == "+15045550142"


def test_the_contact_on_a_notice_of_the_missing_is_whom_to_call(desk):
    desk.load([{"Name": "Ana Prueba", "Contact number": "+15045550142", "Status": "Missing"}])
    assert desk.person().author_phone == "+15045550142"


@pytest.mark.parametrize(
    ("header", "key", "declared", "is_hashed"),
    [
        ("id", "1234567", {}, True),
        ("id", "123456", {}, False),
        ("id", "35202-1234567-9", {}, True),
        ("uid", "123456789012345678", {}, True),
        ("uid", "1234567890123456789", {}, False),
        ("Case number", "20261234", {}, False),
        ("id", "900000018", {"key": "id", "region": "PS"}, False),
        ("id", "900000019", {"key": "id", "region": "PS"}, True),
        ("id", "prueba-ana", {"key": "id"}, True),
    ],
)
def test_a_key_that_could_be_a_national_id_is_hashed(desk, header, key, declared, is_hashed):
    desk.load(json.dumps([{header: key, "name": "Ana Prueba"}]), **declared)
    assert (key not in published(desk)) == is_hashed


def test_a_row_whose_hook_raised_is_held_and_not_taken_for_a_split_comma(desk):
    def prepare(_, row):
        row["Secret"] = "diagnosis xq"
        raise ValueError

    run = desk.load("Name,Status,Notes\nAna Prueba,Found,Called\n", prepare=prepare)
    assert (run.counts.held, desk.records()) == (1, [])


def test_controls_and_overrides_reach_neither_a_record_nor_the_terminal(desk):
    path = desk.file("list.csv", "Name,Status,X\x9b2J\nAna\u202e Prue\x90ba,lost\x9b31m\u2066,zeta\n")
    shown = [desk.pfif(*command) for command in (("import", path), ("review",), ("preview", path), ("dump",))]
    assert not set("".join(done.stdout + done.stderr for done in shown)) & set("\x9b\x90\u202e\u2066")
    assert desk.person().full_name == "Ana Prueba"
