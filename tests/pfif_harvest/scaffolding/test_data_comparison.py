"""When the data behind a page is read in its place, and what the page teaches about it."""

from tests.pfif_harvest.scaffolding.test_status_codes import draft_of
from tests.support.drafts import expected, mixed, published
from tests.support.workspace import invented_rows

ROWS = mixed(invented_rows(12))


def renamed(rows, header):
    return [{header if column == "Status" else column: cell for column, cell in row.items()} for row in rows]


def test_a_column_with_an_unknown_header_is_the_status_if_the_page_agrees(desk, site, no_browser):
    text, shape = draft_of(desk, site, "", ROWS, renamed(ROWS, "xq_code"))
    assert (shape.base, '"status": "xq_code"' in text) == ("JsonSpider", True), text
    assert (desk.crawl().verdict, published(desk)) == ("complete", expected(ROWS))


def test_a_column_that_differs_from_the_page_for_one_person_is_not_the_status(desk, site, no_browser):
    data = renamed([{**ROWS[0], "Status": "Found safe"}, *ROWS[1:]], "xq_code")
    assert draft_of(desk, site, "", ROWS, data)[1].base == "CardSpider"


def test_one_name_that_the_page_has_tidied_does_not_cost_the_data(desk, site, no_browser):
    data = [{**ROWS[0], "Name": "Quill", "Nickname": "Pip"}, *ROWS[1:]]
    assert draft_of(desk, site, "", [{**ROWS[0], "Name": "Pip"}, *ROWS[1:]], data)[1].base == "JsonSpider"


def test_data_that_lacks_one_person_on_the_page_is_not_read(desk, site, no_browser):
    assert draft_of(desk, site, "", ROWS, ROWS[1:])[1].base == "CardSpider"


def test_data_with_no_statuses_beats_a_page_that_cuts_the_list_off(desk, site, no_browser):
    data = [{column: cell for column, cell in row.items() if column != "Status"} for row in ROWS]
    _, shape = draft_of(desk, site, "", ROWS[:6], data)
    assert (shape.base, len(shape.rows), "statuses that were not found" in " ".join(shape.unsure)) == (
        "JsonSpider",
        12,
        True,
    )


def test_a_page_that_cuts_the_list_off_and_contradicts_its_data_does_not_publish(desk, site, no_browser):
    text, shape = draft_of(desk, site, "", ROWS[:6], [{**row, "Status": "Found safe"} for row in ROWS])
    assert ("has 6 people whom the page does not show" in shape.failures[0], "unverified =" in text) == (True, True)
