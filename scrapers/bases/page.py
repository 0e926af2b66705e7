"""One page of a list, decoded and parsed at most once."""

from functools import cached_property
from typing import Any
from urllib.parse import urljoin

from scrapy import Request
from scrapy.http import Response

from adapters.readers.context import ReadContext
from adapters.readers.json_text import parse_json
from adapters.readers.markup import Element, decode_page, parse_page
from pfif_out.model.kinds import kind_of
from scrapers.extraction.barriers import claimed_charset
from scrapers.extraction.envelope import Envelope


class Page:
    """What `read_rows` and a paginator are given: `response`, `request`, `tree`, `data`, `number` and `count`."""

    def __init__(self, response: Response, reading: ReadContext, number: int = 1, usual_count: int = 0) -> None:
        assert response.request
        self.response, self.reading, self.number = response, reading, number
        self.request: Request = response.request
        # The rows on this page, once they have been read, and on the list's first.
        self.count, self.usual_count = 0, usual_count
        self.rows_path = ""

    def header(self, name: str) -> str:
        return b", ".join(self.response.headers.getlist(name)).decode("latin-1")

    @cached_property
    def text(self) -> str:
        if self.request.meta.get("playwright"):
            return self.response.body.decode(getattr(self.response, "encoding", "utf-8"), "replace")
        return decode_page(self.response.body, self.reading, claimed_charset(self.response))

    @cached_property
    def is_html(self) -> bool:
        return kind_of(self.response.body[:1024]) != "json"

    @cached_property
    def tree(self) -> Element:
        return parse_page(self.text)

    @cached_property
    def data(self) -> Any:
        """The reply's JSON. A spider sets it where the JSON is inside a page."""
        return None if self.is_html else parse_json(self.text, self.reading)

    @cached_property
    def envelope(self) -> Envelope:
        return Envelope(self.data, self.rows_path, self.reading.headers.vocabulary)

    def urljoin(self, link: str) -> str:
        base = self.tree.find("head/base[@href]") if self.is_html else None
        return urljoin(urljoin(self.response.url, "" if base is None else base.get("href", "")), link)
