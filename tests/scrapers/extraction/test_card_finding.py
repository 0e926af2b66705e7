"""The cards that are found on a page, and the people that they become."""

import pytest

from adapters import Adapter, Status
from adapters.columns.declarations import Declarations
from adapters.readers.markup import parse_page
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.trial import Trial
from scrapers import CardSpider, rows_on_page
from scrapers.extraction.card_finding import find_cards
from tests.support.drafts import CARD, each, mixed
from tests.support.workspace import invented_rows

ROWS = mixed(invented_rows(6))
NAMES = [row["Name"] for row in ROWS]
MISSING, ALIVE, DEAD = Status.BELIEVED_MISSING, Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD
AS_LISTED = [MISSING, MISSING, ALIVE] * 2
DECLARED = Declarations(type("English", (Adapter,), {"language": "en"})())


def rows_on(page, cards=""):
    cards = cards or find_cards(parse_page(page), DECLARED.headers)[0].selector
    spider = type("Cards", (CardSpider,), {"name": "cards", "cards": cards})
    return rows_on_page(spider, page, "https://example.org/missing")


def people_on(page, cards=""):
    """The names and the statuses, on a list whose address says "missing"."""
    rows = rows_on(page, cards)
    for row in rows:
        row.origin = row.origin._replace(list_url="https://example.org/missing")
    people = Trial(DECLARED).people(Shape("CardSpider", rows=rows, lists={"missing": MISSING}))
    return people.names, [statuses.pop() for statuses in people.statuses.values()]


BADGE_BESIDE = (
    '<button class="flex"><div class="grow"><p>{Name}, {Age}</p><p>Elk Hollow</p></div><i>{Status}</i></button>'
)
LAYOUTS = {
    "a badge beside the text": BADGE_BESIDE,
    "rows of one class inside each card": (
        '<a class="flex tile" href="/{ID}"><div class="flex a"><h3>{Name}</h3><span>{Status}</span></div>'
        '<div class="flex b"><span>{Age} years</span><span>Elk Hollow {ID}</span></div></a>'
    ),
    "initials before the name": '<li><div class="round">XY</div><p>{Name}</p><p>{Age} years</p><p>{Status}</p></li>',
    "a name in bold before a colon": "<p><b>{Name}</b>: {Status}, {Age} years</p>",
    "a name before a colon": "<li>{Name}: {Status}</li>",
    "a dialog of its own": CARD.replace("</div>", '<div class="modal"><input><input></div></div>'),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_card_is_the_largest_block_that_holds_one_person(layout):
    assert people_on(f'<div class="list">{each(LAYOUTS[layout], ROWS)}</div>') == (NAMES, AS_LISTED)


def test_a_badge_is_not_the_name_of_a_card_whose_heading_is_empty():
    card = '<div class="card"><h3>{Name}</h3><span class="tag">Elk Hollow</span></div>'
    rows = rows_on(each(card, [*ROWS, {"Name": ""}]), "div.card")
    assert [row.get("name") for row in rows] == [*NAMES, ""]


def test_a_search_box_in_the_place_of_a_card_is_no_card_however_long_the_list():
    rows = mixed(invented_rows(62))
    box = '<div class="ask panel"><h2>Find Somebody</h2></div>'
    page = each(CARD.replace("who", "who panel"), rows) + box
    assert [row["name"] for row in rows_on(f"<main>{page}</main>")] == [row["Name"] for row in rows]


def test_a_short_form_with_a_colon_is_no_label():
    card = '<div class="card"><h3>{Name}</h3><p>Auto Driver</p><p>Age: {Age}</p></div>'
    page = each(card, [*ROWS, {"Name": "Md: Rahim Udahoron", "Age": "34"}])
    assert people_on(page)[0] == [*NAMES, "Md. Rahim Udahoron"]


def test_a_row_of_several_cards_is_no_card():
    page = "".join(f'<div class="row">{each(CARD, ROWS[at : at + 2])}</div>' for at in (0, 2, 4))
    assert people_on(page) == (NAMES, AS_LISTED)


@pytest.mark.parametrize(
    "block",
    [
        '<div class="step"><h3>{Name}</h3><label>Age</label><input><label>Sex</label><input></div>',
        '<div role="dialog"><div class="box"><h3>{Name}</h3><p>Age: {Age}</p></div></div>',
    ],
)
def test_forms_and_dialogs_are_no_cards(block):
    assert find_cards(parse_page(each(block, ROWS)), DECLARED.headers) == []


def test_a_description_is_held_and_is_no_name():
    page = each(CARD, [*ROWS, {"Name": "Male, 30 to 45", "Age": "", "Status": ""}])
    assert people_on(page)[0] == NAMES


@pytest.mark.parametrize("when", ["5 days, 2 hours ago", "1 year, 2 months ago", "3 weeks"])
def test_a_time_that_has_passed_is_no_age(when):
    rows = rows_on(each(f'<div class="post"><div>{when}</div><h4>{{Name}}</h4></div>', ROWS))
    assert [(row["name"], row.get("age")) for row in rows] == [(name, None) for name in NAMES]


def test_a_heading_in_a_box_of_its_own_beats_the_address():
    card = '<div class="col"><div class="who"><p>Name: {Name}</p><p>Age: {Age}</p></div></div>'
    page = "".join(
        f'<section><div class="col"><h2>{heading}</h2><input type="search"></div>{each(card, rows)}</section>'
        for heading, rows in (("Missing people", ROWS[:3]), ("Found people", ROWS[3:]))
    )
    assert people_on(page) == (NAMES, [MISSING] * 3 + [ALIVE] * 3)


def test_a_tile_of_figures_heads_nothing():
    tiles = "<div><h3>Missing</h3><p>6</p></div><div><h3>Found</h3><p>12</p></div>"
    page = tiles + each("<div class='who'><b>{Name}</b> Age: {Age}</div>", ROWS)
    assert ALIVE not in people_on(page)[1]


def test_found_and_not_alive_is_dead():
    card = "<div class='who'><h2>Found</h2><h6>{Name}</h6><p><b>Age:</b> {Age}</p><p><b>Alive? </b>{answer}</p></div>"
    page = each(card, [{**ROWS[0], "answer": "Yes"}, {**ROWS[1], "answer": "No"}])
    assert people_on(page) == (NAMES[:2], [ALIVE, DEAD])


def test_unknown_words_in_the_place_of_the_status_withhold_the_default():
    rows = [*ROWS[:5], {**ROWS[5], "Status": "Case closed out"}]
    page = each('<div class="who"><h3>{Name}</h3><p>Age: {Age}</p><em class="x1">{Status}</em></div>', rows)
    assert people_on(page)[1] == [*AS_LISTED[:5], None]


def test_a_badge_outside_a_declared_card_withholds_the_default():
    statuses = people_on(each(BADGE_BESIDE, ROWS), cards="div.grow")[1]
    assert (statuses[2], statuses[5]) == (None, None)


@pytest.mark.parametrize(
    "page",
    [
        each('<div class="person source-social"><h3>{Name}</h3></div>', ROWS),
        '<div class="content-sidebar-wrap">' + each('<div class="person"><h3>{Name}</h3></div>', ROWS) + "</div>",
        "<aside>" + each('<div class="person"><h3>{Name}</h3><p>Age: {Age}</p></div>', ROWS) + "</aside>",
    ],
)
def test_a_declared_selector_is_believed(page):
    assert people_on(page, cards="div.person")[0] == NAMES


def test_a_card_about_an_animal_is_held():
    card = '<div class="who"><h3>{Name}</h3><span class="badge">{Status}</span></div>'
    assert people_on(each(card, [*ROWS, {"Name": "Biscuit", "Status": "Missing dog"}]))[0] == NAMES


def test_name_in_a_row_of_a_table_ends_with_its_cell():
    lines = "".join(f"<tr><td>{name}</td><td>Exampleton</td><td>Deceased</td></tr>" for name in NAMES)
    assert people_on(f"<table>{lines}</table>", "tr")[0] == NAMES
