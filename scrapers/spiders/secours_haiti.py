"""JSON by POST, with a cursor."""

from adapters.sites.secours_haiti import SecoursHaitiAdapter
from scrapers import Cursor, JsonSpider


class SecoursHaitiSpider(JsonSpider):
    name = "secours_haiti"
    start_urls = ["http://127.0.0.1:8765/secours/api/recherche"]
    body = {"limit": 10}
    rows = "data"
    paging = Cursor("next_cursor", "cursor")
    adapter = SecoursHaitiAdapter
