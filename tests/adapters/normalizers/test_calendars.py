"""Dates in other calendars."""

import pytest

from tests.support.statuses import options, questions
from tests.support.workspace import invented_name


def births(desk, values, header="Date of birth", **declared):
    desk.load([{"Name": invented_name(at), header: value} for at, value in enumerate(values)], **declared)
    return [person.date_of_birth for person in desk.persons()]


@pytest.mark.parametrize(
    ("language", "written", "born"),
    [
        ("ne", "२०४५/०१/०१", "1988-04-13"),
        ("ne", "2010-01-01 वि.सं.", "1953-04-13"),
        ("ne", "१ बैशाख २०२०", "1963-04-14"),
        ("en-NP", "1 Baisakh 2020", "1963-04-14"),
        ("en-NP", "4 March 2015", "2015-03-04"),
        ("ne", "2045", ""),
        ("th", "4 มี.ค. 2523", "1980-03-04"),
        ("th", "พ.ศ. 2523", "1980"),
        ("zh-TW", "民國69年3月4日", "1980-03-04"),
        ("zh-TW", "0690304", "1980-03-04"),
        ("zh-CN", "80/03/04", "1980-03-04"),
        ("ja", "平成元年5月6日", "1989-05-06"),
        ("ja", "H5/3/4", "1993-03-04"),
        ("ja", "20/3/4", ""),
        ("ko", "1980년 3월 4일", "1980-03-04"),
        ("fa", "۱۳۵۹/۰۱/۰۱", "1980-03-21"),
        ("fa", "1 فروردین 1359", "1980-03-21"),
        ("ar", "1420/01/01 هـ", "1999-04-17"),
        ("ru", "4 марта 1980 г.", "1980-03-04"),
        ("en", "2045-01-01", ""),
    ],
)
def test_a_date_is_converted_where_its_calendar_is_beyond_doubt(desk, language, written, born):
    assert births(desk, [written], language=language) == [born]


def test_a_date_that_fits_two_calendars_is_a_question(desk):
    assert births(desk, ["2015-01-01"], language="ne", status=None) == [""]
    assert questions(desk) == [("calendar", "Date of birth")]
    assert options(desk) == ["--calendar gregorian", "--calendar bikram_sambat"]


@pytest.mark.parametrize(("calendar", "born"), [("gregorian", "2015-01-01"), ("bikram_sambat", "1958-04-13")])
def test_the_answer_settles_it_and_doubles_nobody(desk, calendar, born):
    births(desk, ["2015-01-01"], language="ne")
    assert births(desk, ["2015-01-01"], language="ne", calendar=calendar) == [born]


@pytest.mark.parametrize(
    ("others", "born"),
    [
        (["2060-01-01"], "1958-04-13"),
        (["1950-01-01"], "2015-01-01"),
        (["2060-01-01", "1950-01-01"], ""),
        (["2060-01-01", *(f"2010-01-{day}" for day in range(10, 25))], ""),
    ],
)
def test_the_other_rows_settle_the_column_if_they_agree_and_are_enough(desk, others, born):
    assert births(desk, ["2015-01-01", *others], language="ne")[0] == born


def test_the_header_settles_the_column(desk):
    assert births(desk, ["2015-01-01"], "Date of birth (BS)", region="NP") == ["1958-04-13"]


@pytest.mark.parametrize(
    ("language", "written", "day"),
    [("th", "28/3/68", "2025-03-28"), ("ne", "2015-04-25", "2015-04-25"), ("ja", "24/01/02", "2024-01-02")],
)
def test_the_date_of_a_report_is_in_the_calendar_in_which_it_is_recent(desk, language, written, day):
    desk.load([{"Name": "Ana Prueba", "Date": written}], language=language, timezone="UTC")
    assert desk.person().source_date[:10] == day
