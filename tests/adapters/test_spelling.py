"""A misspelt attribute is an error, and an author's own attribute is not."""

import pytest

from adapters import Adapter
from pfif_out import HarvestError
from scrapers import TableSpider
from scrapers.crawl.spider_checks import check_spider

ROWS = [{"Name": "Remy Example", "Notes": "Private matter"}]


@pytest.mark.parametrize(
    ("typed", "meant"), [("withold", "withhold"), ("feilds", "fields"), ("langauge", "language"), ("finnish", "finish")]
)
def test_an_adapters_misspelling_names_the_right_word(typed, meant):
    with pytest.raises(HarvestError, match=rf"{typed}.*{meant}"):
        type("Mine", (Adapter,), {typed: ["Notes"]})().convert(ROWS, domain="a.example.org", source="a")


@pytest.mark.parametrize(
    ("typed", "meant"), [("adaptor", "adapter"), ("start_url", "start_urls"), ("pageing", "paging")]
)
def test_a_spiders_misspelling_names_the_right_word(typed, meant):
    with pytest.raises(HarvestError, match=rf"{typed}.*{meant}"):
        check_spider(type("Mine", (TableSpider,), {"name": "a", typed: Adapter}))


def test_an_author_may_have_helpers():
    class Mine(Adapter):
        HOSPITALS = {"1": "North"}

        def tidy_ward(self, text):
            return text

    assert len(Mine().convert(ROWS, domain="a.example.org", source="a")) == 1
