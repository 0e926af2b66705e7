"""Feeding a saved page to a spider."""

import json

import pytest

from pfif_out import HarvestError
from scrapers import JsonSpider, TableSpider, rows_on_page
from tests.support.site import html_table
from tests.support.workspace import invented_rows

ROWS = invented_rows(3)


@pytest.mark.parametrize(("base", "page"), [(TableSpider, html_table(ROWS)), (JsonSpider, json.dumps({"data": ROWS}))])
def test_a_page_gives_its_rows_as_text_bytes_or_a_file(base, page, tmp_path):
    spider = type("Mine", (base,), {"name": "mine"})
    (tmp_path / "page").write_text(page)
    assert [rows_on_page(spider, given) for given in (page, page.encode(), tmp_path / "page")] == [ROWS] * 3


def test_an_instance_is_refused():
    with pytest.raises(HarvestError, match="no brackets"):
        rows_on_page(TableSpider("mine"), "")
