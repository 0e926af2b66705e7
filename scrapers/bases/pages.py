"""Lists in HTML: tables, cards, and lists or sitemaps that lead to a page for each person."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from scrapy.http import Response
from scrapy.utils.gz import gunzip, gzip_magic_number
from scrapy.utils.sitemap import Sitemap
from twisted.python.failure import Failure

from adapters import Row
from adapters.readers.html_tables import table_header, table_rows, tables_of_people
from adapters.readers.markup import Element, heading_above, link_in, select
from adapters.readers.reading import Reading
from adapters.row import id_in
from scrapers.bases.lists import ListSpider
from scrapers.bases.page import Page
from scrapers.crawl.guard import UnwantedError
from scrapers.crawl.pipeline import Rows
from scrapers.extraction.barriers import barrier_in
from scrapers.extraction.cards import card_cells, own_link
from scrapers.extraction.chrome import is_chrome
from scrapers.harvest.faults import SourceError


def detail_cells(tree: Element, reading: Reading, content: str, selectors: Mapping[str, str]) -> dict[str, str]:
    """The cells of a person's page. None at all unless some label is known, as a heading alone may be an error's."""
    scopes = select(tree, content) if content else [*tree.iter("main"), *tree.iter("article"), tree]
    for scope in scopes[:1] if content else (scopes[0], tree):
        cells = card_cells(scope, reading.headers, selectors)
        labelled = [name for name in cells if reading.headers.roles(name) and name not in ("name", "photo")]
        if (labelled or any(cells.get(name) for name in selectors)) and any(
            text and reading.headers.is_name(name) for name, text in cells.items()
        ):
            return cells
    return {}


class _PagesSpider(ListSpider):
    # Also read each row's own page: True for the row's first link, or the column that has the link.
    details: bool | str = False
    # The part of a detail page that is about the person.
    content: str = ""
    # Cells that have no label, as CSS selectors within a card or a detail page.
    cells: Mapping[str, str] = {}

    def hand_on(self, page: Page, rows: list[Row]) -> Iterator[Any]:
        if not self.details:
            yield Rows(rows)
            return
        for row in rows:
            link = (
                row.links.get(self.details, "")
                if isinstance(self.details, str)
                else row.url or self._link_of(row, page)
            )
            if link:
                row.url, row.links = self.crawl.public_url(page.urljoin(link)), {}
                self._give_id(row, page.reading)
                yield self.request(
                    page.urljoin(link), self._detail, errback=self._lost, cb_kwargs={"row": row}, priority=1
                )
            else:
                yield Rows([row])

    @staticmethod
    def _link_of(row: Row, page: Page) -> str:
        named = [link for column, link in row.links.items() if page.reading.headers.is_name(column)]
        return next(iter(named or list(row.links.values())[::-1]), "")

    @staticmethod
    def _give_id(row: Row, reading: Reading) -> None:
        if not any("key" in reading.headers.roles(name) for name in row):
            row["id"] = id_in(row.url)

    def _detail(self, response: Response, row: Row) -> Iterator[Any]:
        page = Page(response, self.crawl.reading(response.url))
        headers = page.reading.headers
        cells = detail_cells(page.tree, page.reading, self.content, self.cells)
        if not cells:
            yield from self.without_details(page, row)
            return
        if any(map(headers.is_name, row)):
            cells.pop("name", None)
        for name, text in cells.items():
            if name in row and row[name] and text and row[name] != text and "status" in headers.roles(name):
                # The list and the page disagree, so neither is believed.
                row[f"{name} (2)"] = text
            elif text or name not in row:
                row[name] = text
        row.origin = row.origin._replace(page_url=row.url)
        yield Rows([row])

    def without_details(self, page: Page, row: Row) -> Iterator[Any]:
        cause = barrier_in(page.response.body, page.response.url) or "a detail page had no name with labelled values"
        self.crawl.fault(cause, page.response.url)
        yield from self._partial(row, page.reading)

    def _lost(self, failure: Failure) -> Iterator[Any]:
        if not failure.check(UnwantedError):  # type: ignore[no-untyped-call]
            row = failure.request.cb_kwargs["row"]  # type: ignore[attr-defined]
            yield from self._partial(row, self.crawl.reading(row.url))

    @staticmethod
    def _partial(row: Row, reading: Reading) -> Iterator[Any]:
        if any(map(reading.headers.is_name, row)):
            row.is_partial = True
            yield Rows([row])


class TableSpider(_PagesSpider):
    """A list in an HTML table."""

    # A CSS selector, where the headers do not show which table it is.
    table: str = ""
    _name_columns: frozenset[str] | None = None

    def read_rows(self, page: Page) -> Iterable[Row]:
        reading = page.reading
        tables = tables_of_people(page.tree, reading, self.table)
        if not self.table and page.number > 1 and self._name_columns:
            # Beyond the last page, a table of hotlines may be the only one left with a name column.
            tables = [
                table
                for table in tables
                if len(self._name_columns.intersection(table_header(table, reading))) * 2 > len(self._name_columns)
            ]
        elif tables:
            self._name_columns = frozenset(table_header(tables[0], reading))
        elif page.number == 1 and not self.table:
            # The largest, so that the verdict can name its columns.
            tables = sorted(page.tree.iter("table"), key=lambda table: len(table.findall(".//tr")))[-1:]
        return [row for table in tables for row in table_rows(table, reading)]

    def first_page_is_empty(self, page: Page) -> None:
        if not select(page.tree, self.table or "table"):
            raise SourceError(f"the page has no rows: nothing matches {self.table or 'table'}", page.response.url)


class CardSpider(_PagesSpider):
    """A list of cards or list items."""

    # A CSS selector that matches each of them.
    cards: str = ""

    def read_rows(self, page: Page) -> Iterator[Row]:
        if not self.cards:
            raise SourceError('the spider needs a selector for its cards, as in cards = "div.person"')
        origin = page.reading.origin._replace(unit="card")
        for number, card in enumerate((card for card in select(page.tree, self.cards) if not is_chrome(card)), 1):
            row = Row(card_cells(card, page.reading.headers, {} if self.details else self.cells))
            row.origin, row.number = origin._replace(heading=heading_above(card)), number
            if link := own_link(card):
                row.url = self.crawl.public_url(page.urljoin(link))
            if row:
                yield row


class DetailSpider(_PagesSpider):
    """A sitemap, or a page of links, that leads to a page for each person."""

    # A CSS selector for the links, and a regular expression that their addresses must hold. Either will do.
    links: str = "a"
    pattern: str = ""
    details = True

    def read_rows(self, page: Page) -> Iterator[Row]:
        sitemap = self._sitemap(page)
        links = (
            [entry["loc"] for entry in sitemap]
            if sitemap
            else [link_in(element) for element in select(page.tree, self.links)]
        )
        is_index = bool(sitemap and sitemap.type == "sitemapindex")
        if not (sitemap or self.pattern or self.links != "a"):
            raise SourceError('the spider needs links or pattern, as in pattern = "/person/"')
        origin = page.reading.origin._replace(unit="link", layout=("sitemaps",) * is_index)
        urls = dict.fromkeys(link if sitemap else page.urljoin(link).partition("#")[0] for link in links if link)
        for number, url in enumerate((url for url in urls if is_index or re.search(self.pattern, url)), 1):
            row = Row(id=id_in(url))
            row.origin, row.number, row.url = origin, number, url
            yield row

    @staticmethod
    def _sitemap(page: Page) -> Sitemap | None:
        response = page.response
        body = gunzip(response.body, max_size=1 << 26) if gzip_magic_number(response) else response.body
        return Sitemap(body) if re.search(rb"<(\w+:)?(urlset|sitemapindex)\b", body[:2000]) else None

    def hand_on(self, page: Page, rows: list[Row]) -> Iterator[Any]:
        if rows[0].origin.layout:
            yield from (self.request(row.url, self.parse) for row in rows)
        else:
            yield from super().hand_on(page, rows)

    def without_details(self, page: Page, row: Row) -> Iterator[Any]:
        """A sitemap also lists pages such as "About us". Only where the source says which are people is one a loss."""
        if self.pattern or self.links != "a":
            yield from super().without_details(page, row)
        elif (
            notice := "Pages with no name and labelled values were passed over. Set pattern to be told of each."
        ) not in self.crawl.batch.notices:
            self.crawl.batch.notices.append(notice)
