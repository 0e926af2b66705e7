"""A run that read only a part is incomplete, and names the attribute that settles it."""

import pytest

from tests.support.drafts import CARD, each
from tests.support.site import html_table, page_of
from tests.support.workspace import invented_rows

ROWS = invented_rows(25)
CARDS = each(CARD, ROWS[:8])
PARTS = {
    "total = False": "<p>25 people registered</p>" + CARDS,
    "paging = None": CARDS + "<button>Load more</button>",
    'ignore = "article"': CARDS + each("<article><h3>{Name}</h3><p>Age: {Age}</p></article>", ROWS[8:10]),
    'cells = {"name": "u"}': each('<div class="who"><h3>Elk Hollow</h3><u>{Name}</u><p>Age: {Age}</p></div>', ROWS),
}


@pytest.mark.parametrize("attribute", PARTS)
def test_the_message_names_the_attribute_that_settles_it(desk, site, attribute):
    site.pages["/"] = PARTS[attribute]
    desk.source("doubted", "CardSpider", site.url, 'cards = "div.who"')
    desk.source("settled", "CardSpider", site.url, f'cards = "div.who"\n{attribute}')
    runs = desk.crawl()
    assert (runs["doubted"].verdict, runs["settled"].verdict) == ("incomplete", "complete"), runs
    assert attribute.partition(" ")[0] in runs["doubted"].cause


def test_a_total_that_equals_the_pages_size_is_not_believed(desk, site):
    site.pages["/"] = lambda asked: {"data": (rows := page_of(ROWS, asked)), "total": len(rows)}
    desk.source("api", "JsonSpider", site.url, "paging = PageNumber()")
    run = desk.crawl()
    assert (run.verdict, run.counts.new) == ("complete", 25), run


def test_two_lists_keep_their_own_columns_and_may_share_one_count(desk, site):
    def listing(rows):
        onward = '<p>25 people</p><a href="?page=2">Next</a>'
        return lambda asked: html_table(page_of(rows, asked), "" if asked.query else onward)

    site.pages["/a"] = listing(ROWS[:13])
    site.pages["/b"] = listing([{"Full name": row["Name"], "Years": row["Age"], "Sex": "F"} for row in ROWS[13:]])
    desk.source("both", "TableSpider", [f"{site.url}/a", f"{site.url}/b"])
    run = desk.crawl()
    assert (run.verdict, {one.full_name for one in desk.persons()}) == ("complete", {row["Name"] for row in ROWS})
