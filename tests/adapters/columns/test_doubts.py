"""Columns that were not read: which of them could hold a status or half of a name."""

import pytest

from tests.support.statuses import ALIVE, DEAD, MISSING, column, options, questions, status_of, statuses
from tests.support.workspace import invented_name


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("Xq", ["zeta", "omega"]),
        ("Xq", ["Safe", "Missing"]),
        ("Xq", ["0", "1"]),
        ("Xq", ["✅", "❌"]),
        ("Xq", ["D", "A"]),
        ("Xq status", ["7", "9"]),
        ("Reported status", ["zeta", "omega"]),
        ("区分", ["確認6日", "確認7日"]),
    ],
)
def test_an_unread_column_that_could_hold_the_status_withholds_the_default(desk, header, values):
    column(desk, header, [*values, ""], status=DEAD)
    assert (statuses(desk), questions(desk)) == (["", "", DEAD], [("column", header)])
    assert desk.findings()[0].samples == values
    column(desk, header, [*values, ""], status=DEAD, not_status=[header])
    assert (statuses(desk), questions(desk)) == ([DEAD] * 3, [])


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("Xq", ["2026-06-24", "25 June 2026"]),
        ("Xq", ["+1 504 555 0142", "504-555-0143"]),
        ("Xq", ["a@example.org", "https://example.org/1"]),
        ("Xq", ["12.5", "B-17"]),
        ("Xq", ["16 years", "3 months"]),
        ("Xq", ["male", "female", "child"]),
        ("Xq", ["n/a", "unknown"]),
        ("Religion", ["zeta", "omega"]),
        ("Marital status", ["zeta", "omega"]),
        ("Place of arrest", ["zeta", "omega"]),
        ("Mother's status", ["Deceased", "Missing"]),
        ("Previous status", ["Deceased", "Missing"]),
        ("Pet", ["Deceased", "Missing"]),
    ],
)
def test_dates_phones_and_other_peoples_statuses_leave_the_default(desk, header, values):
    column(desk, header, values, status=ALIVE)
    assert (set(statuses(desk)), questions(desk)) == ({ALIVE}, [])


def test_what_a_relative_says_is_still_a_hint(desk):
    assert status_of(desk, {"Mother's comment": "Deceased"}, status=ALIVE) == ""


@pytest.mark.parametrize(("count", "status"), [(20, ""), (21, ALIVE)])
def test_many_different_proper_nouns_are_no_statuses(desk, count, status):
    column(desk, "Xq", [invented_name(100 + number) for number in range(count)], status=ALIVE)
    assert set(statuses(desk)) == {status}


@pytest.mark.parametrize(("length", "status"), [(60, ""), (61, ALIVE)])
def test_prose_is_left_to_the_guard_on_remarks(desk, length, status):
    assert status_of(desk, {"Xq": "came by bus ".ljust(length, "z")}, status=ALIVE) == status


@pytest.mark.parametrize(("others", "is_asked"), [(3, True), (4, False)])
def test_status_words_alone_make_a_question_and_no_status(desk, others, is_asked):
    column(desk, "Xq", ["Safe", *["zeta"] * others], status=None)
    assert set(statuses(desk)) == {""}
    assert (len(desk.findings()[0].cases) > 1) == is_asked


def test_a_status_under_an_unknown_header_is_read_once_the_user_says_so(desk):
    column(desk, "Xq", ["Safe", "Deceased"])
    assert "--map status=Xq" in options(desk)
    column(desk, "Xq", ["Safe", "Deceased"], fields={"status": "Xq"})
    assert (statuses(desk), questions(desk)) == ([ALIVE, DEAD], [])


def test_an_unread_status_that_differs_from_the_rows_own_withholds_it(desk):
    assert status_of(desk, {"status": "Missing", "Xq": "Found safe"}) == ""
    assert status_of(desk, {"status": "Missing", "Xq": "Still missing"}) == MISSING


@pytest.mark.parametrize(
    ("text", "option", "declared"),
    [
        ("Surname,Title,Vorname\nPrueba,Ms.,Ana\n", "--map given_name=Vorname", {"given_name": "Vorname"}),
        ("Nome,Cognomm\nAna,Prueba\n", "--map family_name=Cognomm", {"family_name": "Cognomm"}),
        ("Surname,Age\nAna Prueba,3\n", "--map full_name=Surname", {"full_name": "Surname"}),
    ],
)
def test_half_a_name_is_a_question_whose_answer_doubles_nobody(desk, text, option, declared):
    desk.load(text, status=None)
    an_id = desk.person().person_record_id
    assert option in options(desk)
    desk.load(text, status=None, fields=declared)
    assert (desk.person("Ana Prueba").person_record_id, len(desk.persons()), questions(desk)) == (an_id, 1, [])


def test_a_single_name_with_no_other_beside_it_is_no_question(desk):
    desk.load("Nama,Umur,Kota,Xq\nSriuji,30,Contoh,Lain\n", status=None)
    assert questions(desk) == []
