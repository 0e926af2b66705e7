"""The shape of a list in JSON: where its rows are, how it is paged, and how large a page may be."""

import json
from collections.abc import Sequence
from typing import Any
from urllib.parse import parse_qsl, urljoin

from scrapy import Request

from adapters import Row
from adapters.readers.context import ReadContext, UnreadableError
from adapters.readers.json_lists import at_path
from adapters.readers.json_paths import paths_of_people
from adapters.readers.json_rows import rows_at
from adapters.readers.json_text import parse_json
from adapters.readers.markup import decode_page
from pfif_harvest.scaffolding.fetching import Fetched, Fetcher
from pfif_harvest.scaffolding.first_page import first_page
from pfif_harvest.scaffolding.paging import PagingFinder, parameters_of
from pfif_harvest.scaffolding.shape import Code, Shape
from scrapers.extraction.envelope import Envelope
from scrapers.extraction.firestore import plain_documents
from scrapers.pagination import next_in_header

# Where DataTables and its kin look for their rows.
_TABLE_DATA = ("data", "aaData", "rows", "")


def _fits(items: object, columns: Sequence[str]) -> bool:
    first = items[0] if isinstance(items, list) and items else None
    return isinstance(first, list) and len(first) == len(columns) > 0


class JsonProber:
    """Looks at one reply, and those like it. `columns` are those of the empty table that it may fill."""

    def __init__(self, fetcher: Fetcher, reading: ReadContext, reply: Fetched, columns: Sequence[str] = ()) -> None:
        self._fetcher, self._reading, self._vocabulary = fetcher, reading, reading.headers.vocabulary
        data = parse_json(decode_page(reply.body, reading, reply.charset), reading)
        documents = plain_documents(data)
        self._is_firestore, data = documents is not None, documents or data
        paths = paths_of_people(data, reading)
        self._columns = () if paths else columns
        self._paths = paths or [path for path in _TABLE_DATA if _fits(at_path(data, path), columns)][:1]
        self.rows = self._rows_in(data)

    def _data(self, reply: Fetched) -> Any:
        data = parse_json(decode_page(reply.body, self._reading, reply.charset), self._reading)
        return plain_documents(data) or data

    def _rows_in(self, data: Any) -> list[Row]:
        return list(rows_at(data, self._paths, self._reading, self._columns))

    def rows_at(self, request: Request) -> list[Row] | None:
        reply = self._fetcher.try_send(request)
        try:
            return self._rows_in(self._data(reply)) if reply else None
        except UnreadableError:
            return None

    def shape_from_the_start(self, request: Request, counts_in_path: bool) -> Shape | None:
        """For a request that a page made, which may have been for a later page of the list."""
        first = first_page(request, self.rows_at, counts_in_path)
        reply = self._fetcher.try_send(first)
        return self.shape(first, reply, counts_in_path) if reply else None

    def shape(self, request: Request, reply: Fetched, counts_in_path: bool = False) -> Shape:
        if not self._paths:
            obstacle = "the JSON has no list of objects with a field that is known as a name"
            return Shape("JsonSpider", [request.url], {"rows": ""}, obstacle=obstacle)
        data = self._data(reply)
        shape = Shape("FirebaseSpider" if self._is_firestore else "JsonSpider", [request.url], {}, self._rows_in(data))
        if self._is_firestore:
            shape.is_paged = bool(at_path(data, "nextPageToken"))
        else:
            shape.attributes["rows"] = self._paths[0] if len(self._paths) == 1 else self._paths
            request = self._add_paging(shape, request, reply, counts_in_path)
        if self._columns:
            shape.attributes["columns"] = list(self._columns)
            shape.unsure.append("The values have no names, so the table's headers were taken in order: check columns.")
        shape.urls = [request.url]
        if request.body.startswith(b"{"):
            shape.attributes["body"] = json.loads(request.body)
        elif request.method == "POST":
            shape.attributes["form"] = dict(parse_qsl(request.body.decode(), keep_blank_values=True))
        return shape

    def _envelope(self, reply: Fetched) -> Envelope:
        return Envelope(self._data(reply), self._paths[0], self._vocabulary)

    def _add_paging(self, shape: Shape, request: Request, reply: Fetched, counts_in_path: bool) -> Request:
        """Gives the request with the largest page that the site honours."""
        around = self._envelope(reply)
        finder = PagingFinder(request, shape.rows, around, self.rows_at, self._vocabulary)
        in_header = bool(next_in_header(reply.headers.get("Link", "")))
        is_linked = in_header or bool(around.next_address())
        # A link that leaves out the request's filters or its body leads into another list.
        paging = None if is_linked and self._link_keeps(request, reply) else finder.find()
        if not paging and is_linked:
            paging = Code("LinkHeader()" if in_header else "NextLink()")
        paging = paging or (finder.by_path() if counts_in_path else None)
        shape.is_paged = is_linked or finder.has_seen_more
        if paging:
            shape.attributes["paging"] = paging
        if not shape.is_paged and around.promises_more(len(shape.rows)):
            shape.failures.append("the site has more rows than it gave, and no way to them was found. Set paging")
        elif not paging:
            shape.unsure.append(
                "No paging was found, so one reply is taken for the whole list. Check that against the site."
            )
        if not (paging and shape.is_paged) or paging.startswith("PageInPath"):
            return request
        larger = finder.with_largest_page(around.total(len(shape.rows)))
        larger_reply = self._fetcher.try_send(larger) if larger is not request else None
        if not larger_reply:
            return request
        if "Link" in paging and not self._link_keeps(larger, larger_reply):
            if not (paging := finder.find()):
                return request
            shape.attributes["paging"] = paging
        shape.rows = self._rows_in(self._data(larger_reply))
        return larger

    def _link_keeps(self, request: Request, reply: Fetched) -> bool:
        """Whether the address of the next page, if there is one, has every parameter that this request had."""
        link = self._envelope(reply).next_address()
        if not link:
            return True
        kept = parameters_of(Request(urljoin(request.url, link)))
        return kept.keys() >= parameters_of(request).keys()
