"""When a row gets the status of its list, and when that is withheld."""

import pytest

from adapters import TAB
from tests.support.lists import xlsx
from tests.support.statuses import ALIVE, DEAD, MISSING, column, options, questions, status_of, statuses


def tabs(*names):
    return xlsx({name: [["Name"], [f"Ana {'abcdef'[at] * 3}"]] for at, name in enumerate(names)})


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["Northside", "Riverbend"], [MISSING, MISSING]),
        (["Northside", "Resolved"], [MISSING, ""]),
        (["Resolved"], [MISSING]),
        (["Northside", "Found so far"], ["", ""]),
        (["Deceased", "Northside", "North school", "Sheet2", "24 June"], [DEAD, "", MISSING, MISSING, MISSING]),
    ],
)
def test_a_tab_that_may_be_named_after_a_status_withholds_the_default(desk, names, expected):
    desk.load(tabs(*names), status=MISSING)
    assert statuses(desk) == expected
    assert sorted(questions(desk)) == sorted(
        ("label", name) for name, one in zip(names, expected, strict=True) if not one
    )


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ({"statuses": {"Resolved": ALIVE}}, ALIVE),
        ({"not_status": [TAB]}, MISSING),
        ({"fields": {"last_known_location": TAB}}, MISSING),
    ],
)
def test_an_answer_settles_a_tab(desk, answer, status):
    desk.load(tabs("North school", "Resolved"), status=MISSING, **answer)
    assert (statuses(desk), questions(desk)) == ([MISSING, status], [])


def test_a_heading_that_is_not_understood_withholds_the_default(desk):
    desk.load("Name,Age\nAna Prueba,3\nWith the angels now:,\nEva Muestra,4\nGroup two:,\nIda Ensayo,5\n", status=ALIVE)
    assert statuses(desk) == [ALIVE, "", ""]


@pytest.mark.parametrize(
    ("declared", "cells", "subject"),
    [
        ({"language": "pl"}, {"notes": "zmarła"}, "pl"),
        ({"language": "ta"}, {}, "ta"),
        ({"language": "en"}, {"notes": "загинула"}, "Cyrillic"),
        ({}, {"name": "Олена Пробна"}, "Cyrillic"),
    ],
)
def test_a_default_waits_where_there_are_no_words_to_check_the_row_with(desk, declared, cells, subject):
    assert status_of(desk, cells, status=ALIVE, **declared) == ""
    assert (questions(desk), options(desk)) == ([("language", subject)], ["--trust-default"])
    assert status_of(desk, cells, status=ALIVE, trust_default=True, **declared) == ALIVE


def test_trusting_the_default_does_not_silence_words_that_are_known(desk):
    assert status_of(desk, {"notes": "died later"}, status=ALIVE, language="pl", trust_default=True) == ""


def test_a_list_with_no_status_is_asked_about_with_the_columns_that_could_hold_one(desk):
    run = desk.load("Name,Age,Xq\nAna Prueba,3,zeta\nEva Muestra,4,omega\n")
    [finding] = desk.findings()
    assert (finding.concern, finding.samples) == ("no_status", ["Xq: zeta, omega"])
    assert {f"--status {DEAD}", "--status none", "--map status=Xq"} <= set(options(desk))
    assert run.notices == ["Nobody on this list has a status."]
    desk.load("Name,Age,Xq\nAna Prueba,3,zeta\nEva Muestra,4,omega\n", status=None)
    assert desk.findings() == []


@pytest.mark.parametrize(("blank", "filled", "is_asked"), [(10, 29, True), (10, 30, False), (9, 1, False)])
def test_a_list_is_asked_about_when_many_of_its_rows_say_nothing(desk, blank, filled, is_asked):
    column(desk, "Status", ["Deceased"] * filled + [""] * blank)
    assert questions(desk) == [("no_status", "")] * is_asked


def test_the_samples_of_a_list_leave_with_a_person_who_is_forgotten(desk):
    text = "Name,Age,Xq\nAna Prueba,3,anita\nEva Muestra,4,omega\n"
    desk.load(text)
    desk.pfif("forget", desk.person("Ana Prueba").person_record_id)
    desk.load(text)
    assert desk.files_holding("anita") == []
