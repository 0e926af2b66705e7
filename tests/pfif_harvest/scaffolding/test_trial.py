"""A draft is tested against its page, and one that fails does not publish."""

import pytest

from tests.support.chromium import needs_chromium
from tests.support.drafts import CARD, drafted, each, expected, published
from tests.support.site import Reply
from tests.support.workspace import invented_rows

ROWS = invented_rows(8)
FIGURES = [{"word": word} for word in ("Reportadas", "Sin contacto", "Localizadas")]


def test_a_part_of_a_stated_count_is_written_so_that_it_publishes_nothing_until_it_is_mended(desk, site):
    site.pages["/"] = "<p>4,310 people reported</p>" + each(CARD, ROWS)
    said = desk.pfif("new", "made", f"{site.url}/", expect=1).stderr
    assert ("states 4310" in said, "will not publish" in said) == (True, True)
    run = desk.crawl()
    assert (run.verdict, "unverified" in run.cause, desk.persons()) == ("failed", True, [])
    path = desk.root / "sources/made.py"
    path.write_text(path.read_text().replace("    unverified =", "    total = False\n    # "))
    assert (desk.crawl().verdict, published(desk)) == ("complete", expected(ROWS))


FAILING = {
    "control for more": each(CARD, ROWS) + "<button>Load more</button>",
    "look like people": each(CARD, ROWS[:6])
    + "<section>"
    + each("<figure><b>{Name}</b><br><i>Age: {Age}</i></figure>", ROWS[6:])
    + "</section>",
    "menu": "".join(f"<div class='tile'><h3>{title}</h3></div>" for title in ("Give Blood", "Send Money", "Get Help")),
}


@pytest.mark.parametrize("reason", FAILING)
def test_a_draft_that_fails_says_why(desk, site, reason):
    site.pages["/"] = FAILING[reason]
    text, shape = drafted(desk, f"{site.url}/")
    assert (reason in " ".join(shape.failures), "unverified =" in text) == (True, True), text


def test_json_with_only_the_newest_few_loses_to_the_cards_of_everybody(desk, site, no_browser):
    newest = each('{{"name": "{Name}", "age": {Age}, "status": "{Status}"}},', ROWS[:3]).rstrip(",")
    site.pages["/"] = f"<script>var newest = [{newest}]</script>" + each(CARD, ROWS)
    text, shape = drafted(desk, f"{site.url}/")
    assert (shape.base, shape.failures, len(shape.rows)) == ("CardSpider", [], 8), text


def test_the_rows_of_a_table_are_not_read_as_cards_which_have_no_headers(desk, site, no_browser):
    row = "<tr class='one'><td>{Name}</td><td>Elk Hollow</td><td>{Status}</td></tr>"
    site.pages["/"] = f"<table><tr><th>Name</th><th>Hamlet</th><th>What we heard</th></tr>{each(row, ROWS)}</table>"
    site.pages["/"] += "<table><tr class='one'><td>Elk Hollow</td><td>Upper Valley</td></tr></table>"
    text, shape = drafted(desk, f"{site.url}/")
    assert (shape.base, list(shape.rows[0])) == ("TableSpider", ["Name", "Hamlet", "What we heard"]), text


def test_a_page_is_a_page_whatever_the_server_prints_before_it(desk, site, no_browser):
    site.pages["/"] = "Notice: undefined index, line 4 <!DOCTYPE html><html><body>" + each(CARD, ROWS)
    text, shape = drafted(desk, f"{site.url}/")
    assert (shape.base, shape.failures, len(shape.rows)) == ("CardSpider", [], 8), text


def test_a_front_page_with_the_newest_few_leads_to_the_whole_list(desk, site):
    site.pages |= {"/": each(CARD, ROWS[:3]) + '<a href="/everybody">See all</a>', "/everybody": each(CARD, ROWS)}
    assert drafted(desk, f"{site.url}/")[1].urls == [f"{site.url}/everybody"]


@pytest.mark.parametrize(("title", "status"), [("Deceased | Flood desk", "believed_dead"), ("Guests | Found", None)])
def test_only_the_pages_own_title_gives_its_list_a_status(desk, site, title, status):
    site.pages["/"] = f"<title>{title}</title>" + each("<div class='who'><h3>{Name}</h3>Age: {Age}</div>", ROWS)
    drafted(desk, f"{site.url}/")
    desk.crawl()
    assert {one.status or None for one in desk.persons()} == {status}


def test_a_link_header_that_names_a_font_is_no_next_page(desk, site):
    site.pages["/"] = Reply(each(CARD, ROWS), headers={"Link": "</_next/a.woff2>; rel=preload"})
    assert drafted(desk, f"{site.url}/")[1].is_paged is False


def test_a_more_button_that_looks_like_the_cards_is_nobody(desk, site):
    cards = each("<button><h3>{Name}</h3><p>Age: {Age}</p></button>", ROWS)
    site.pages["/"] = f"<div class='list'>{cards}<button>Show more</button></div>"
    desk.source("cards", "CardSpider", site.url, 'cards = "div.list > button"')
    assert (desk.crawl().verdict, len(desk.persons())) == ("incomplete", len(ROWS))


def test_a_box_of_figures_is_nobody(desk, site):
    figures = each("<div class='stat'><div>—</div><div>{word}</div></div>", FIGURES)
    site.pages["/"] = f"<div class='stats-strip'>{figures}</div>"
    shape = drafted(desk, f"{site.url}/", language="es")[1]
    assert "box of figures" in " ".join(shape.failures), shape


def test_a_filter_that_was_not_pressed_is_named_in_the_source(desk, site):
    site.pages["/"] = "<div><button class='active'>Missing</button><button>Found</button></div>" + each(CARD, ROWS)
    text, shape = drafted(desk, f"{site.url}/")
    assert ("“Found”" in text, "“Found”" in " ".join(shape.unsure)) == (True, True)


@needs_chromium
def test_a_filter_that_a_script_has_set_is_named_too(desk, site):
    choice = "<select><option value=''>All</option><option>Missing</option><option>Found</option></select>"
    site.pages["/"] = f"{choice}{each(CARD, ROWS)}<script>document.querySelector('select').value = 'Missing'</script>"
    assert "“Found”" in " ".join(drafted(desk, f"{site.url}/")[1].unsure)


def test_the_forms_that_a_menu_links_are_not_peoples_pages(desk, site, no_browser):
    form = "<h1>{}</h1><p>Sex: choose one</p><p>Age: in years</p>"
    site.pages |= {
        "/": '<nav><a href="/report">Report</a><a href="/volunteer">Volunteer</a></nav><p>Welcome</p>',
        "/report": form.format("Tell Us"),
        "/volunteer": form.format("Join Us"),
    }
    text, shape = drafted(desk, f"{site.url}/")
    assert (shape.rows, bool(shape.obstacle)) == ([], True), text


def test_a_search_form_above_the_cards_is_no_table(desk, site, no_browser):
    labels = "<div><div>Name</div><div>Sex</div></div>"
    boxes = "<div><div>Least Age<input></div><div>Most Age<input></div></div>"
    site.pages["/"] = f"<section>{labels}{boxes * 2}</section>" + each(CARD, ROWS[:2])
    text, shape = drafted(desk, f"{site.url}/")
    assert (shape.base, shape.failures) == ("CardSpider", []), text
