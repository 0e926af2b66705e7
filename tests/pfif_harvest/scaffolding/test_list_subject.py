"""What a page's title and its list's address say of the people on it."""

import pytest

from tests.support.drafts import drafted
from tests.support.site import html_table
from tests.support.workspace import invented_rows

ALIVE, DEAD, MISSING = "believed_alive", "believed_dead", "believed_missing"
BARE = [{"Name": row["Name"], "Age": row["Age"]} for row in invented_rows(10)]


def with_column(name, *cells):
    return [{**row, name: cells[at % len(cells)]} for at, row in enumerate(BARE)]


def draft_of(desk, site, title, rows, path="/", **locale):
    site.pages[path] = f"<title>{title}</title>{html_table(rows)}"
    return drafted(desk, site.url + path, **locale)


def statuses_after_a_run(desk, rows):
    desk.crawl()
    by_name = {one.full_name: one.status or None for one in desk.persons()}
    return [by_name[row["Name"]] for row in rows]


@pytest.mark.parametrize(
    ("title", "header", "cell", "status"),
    [
        ("Elk Hollow martyrs", "Cause of death", "Flood", DEAD),
        ("Elk Hollow missing children", "Missing since", "2026-01-02", MISSING),
        ("Elk Hollow martyrs", "Cause of death", "", None),
        ("Elk Hollow martyrs", "Missing since", "2026-01-02", None),
        ("Elk Hollow", "Cause of death", "Flood", None),
    ],
)
def test_a_column_that_only_such_people_have_is_a_second_witness(desk, site, no_browser, title, header, cell, status):
    assert draft_of(desk, site, title, with_column(header, cell))[1].status == status


def test_a_group_that_title_and_data_both_name_is_written_with_its_evidence(desk, site, no_browser):
    site.pages["/"] = "<title>Elk Hollow Martyrs Memorial</title><script>fetch('data/martyrs.json')</script>"
    site.pages["/data/martyrs.json"] = BARE
    text, shape = drafted(desk, f"{site.url}/")
    assert "# Everybody is published as believed_dead" in text
    assert any("“Elk Hollow Martyrs Memorial”" in line and "“martyrs”" in line for line in shape.unsure)
    assert set(statuses_after_a_run(desk, BARE)) == {DEAD}


@pytest.mark.parametrize(
    ("title", "path", "status"),
    [
        ("Elk Hollow evacuees", "/get_evacuees.php", ALIVE),
        ("Evacuees RS", "/get_evacuees.php", ALIVE),
        ("Familias de los mártires", "/martyrs", None),
        ("Elk Hollow evacuees", "/people", None),
        ("Elk Hollow", "/martyrs", None),
        ("Martyrs Hospital", "/martyrs", None),
        ("Families of the martyrs", "/martyrs", None),
        ("Martyrs and missing", "/martyrs", None),
        ("Elk Hollow martyrs?", "/martyrs", None),
        ("Elk Hollow martyrs", "/martyrs/donors", None),
        ("Elk Hollow martyrs", "/martyrs-fund", None),
        ("Elk Hollow evacuees", "/martyrs", None),
        ("Guests | Elk Hollow martyrs", "/martyrs", None),
    ],
)
def test_a_title_that_only_names_a_group_needs_the_address_to_agree(desk, site, title, path, status):
    assert draft_of(desk, site, title, BARE, path, language="en")[1].status == status


@pytest.mark.parametrize(
    ("title", "cells", "expected"),
    [
        ("Missing Persons Reports", ("Active", "Found"), [MISSING, ALIVE]),
        ("Elk Hollow evacuees", ("Arrived", "Checked out"), [ALIVE, ALIVE]),
    ],
)
def test_a_title_tells_what_a_lists_own_words_mean(desk, site, title, cells, expected):
    rows = with_column("Status", *cells)
    text, _ = draft_of(desk, site, title, rows)
    assert f'"Status: {cells[0]}": Status.' in text
    assert statuses_after_a_run(desk, rows[:2]) == expected


@pytest.mark.parametrize(
    ("title", "cells"),
    [
        ("Elk Hollow register", ("Active", "Found")),
        ("Missing Persons Reports", ("Closed", "Checked out")),
        ("Missing persons team", ("Active",)),
        ("Elk Hollow evacuees", ("Active",)),
        ("Elk Hollow evacuees", ("Checked out", "Deceased")),
        ("Elk Hollow evacuees", ("Checked out", "Zorbled")),
        ("Elk Hollow patients", ("Checked out",)),
    ],
)
def test_words_that_the_title_does_not_settle_stay_a_question(desk, site, title, cells):
    assert draft_of(desk, site, title, with_column("Status", *cells))[1].statuses == {}


def test_on_a_list_of_the_dead_a_mishap_is_the_cause_unless_more_is_said(desk, site):
    rows = with_column("Notes", "Swept away by the flood", "Swept away, not found")
    draft_of(desk, site, "Deceased", rows)
    assert statuses_after_a_run(desk, rows[:2]) == [DEAD, None]


def test_on_a_list_of_the_living_a_mishap_still_withholds_the_status(desk, site):
    assert draft_of(desk, site, "Survivors", with_column("Notes", "Swept away"))[1].statuses == {}


@pytest.mark.parametrize(("dated", "status"), [(9, DEAD), (5, None)])
def test_dates_of_death_confirm_a_title_only_where_nearly_all_have_one(desk, site, dated, status):
    rows = with_column("Date of death", *["2024-03-02"] * dated, *[""] * (10 - dated))
    assert draft_of(desk, site, "The fallen of Elk Hollow", rows)[1].status == status
