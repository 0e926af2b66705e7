"""Finding the people in an HTML page, or behind it: a table, JSON, cards, detail pages, a file or a sister list."""

import re
from typing import Any
from urllib.parse import urljoin, urlsplit

from adapters import Row
from adapters.readers.context import UnreadableError
from adapters.readers.html_tables import tables_of_people
from adapters.readers.json_paths import paths_of_people
from adapters.readers.json_rows import rows_at
from adapters.readers.markup import Element, link_in, select, text_of
from pfif_harvest.scaffolding.card_finding import find_cards, find_total, selector_of
from pfif_harvest.scaffolding.fetching import Fetched
from pfif_harvest.scaffolding.file_finding import linked_files
from pfif_harvest.scaffolding.paging import PagingFinder
from pfif_harvest.scaffolding.probing import Prober
from pfif_harvest.scaffolding.script_finding import empty_table_columns, loaded_addresses
from pfif_harvest.scaffolding.shape import Shape
from scrapers.bases.files import FILE_LINK
from scrapers.bases.platforms import SHEET_URL
from scrapers.extraction.barriers import barrier_in
from scrapers.extraction.embedded import embedded_json, json_selectors
from scrapers.extraction.envelope import Envelope
from scrapers.extraction.grids import with_grids_as_tables
from scrapers.extraction.letters import letter_links
from scrapers.extraction.listing import rows_of_cards, rows_of_tables
from scrapers.extraction.next_page import next_link
from scrapers.extraction.row_link import row_link
from scrapers.extraction.sections import without_helpers

_TRIED = 6


class PageProber:
    def __init__(self, prober: Prober) -> None:
        self._prober, self._headers, self._fetcher = prober, prober.headers, prober.fetcher

    def shape(self, url: str, page: Fetched) -> Shape:
        tree = self._prober.tree(page)
        shape = self._listed_here(url, page, tree)
        shape = self._by_letter(shape, url, page, tree) or shape
        # Names with nothing that only people have may as well be a menu or a list of offices.
        if not shape or not self._traits(shape.rows):
            behind = self._behind(url, page, tree, is_empty=not shape or len(shape.rows) < 2)
            if behind and (
                not shape or self._traits(behind.rows) or len(behind.rows) > len(shape.rows) or not behind.rows
            ):
                shape = behind
        if not shape:
            return Shape("TableSpider", [url], obstacle=self._why_nothing(page, tree))
        if shape.urls == [url] and shape.base in ("TableSpider", "CardSpider"):
            self._add_sister_lists(shape, page, tree)
        shape.title = text_of(next(tree.iter("title"), tree.makeelement("title")))
        shape.language = tree.get("lang", "")
        return shape

    def _traits(self, rows: list[Row]) -> int:
        return self._headers.score(name for row in rows[:50] for name in row).traits

    def _richness(self, rows: list[Row]) -> int:
        return max(self._headers.score(name for row in rows[:50] for name in row).known - 1, 0)

    def _listed_here(self, url: str, page: Fetched, tree: Element) -> Shape | None:
        shapes = [
            shape for find in (self._table, self._embedded, self._cards) if (shape := find(url, tree)) and shape.rows
        ]

        def merit(shape: Shape) -> tuple[bool, bool, int]:
            traits = self._traits(shape.rows)
            return (
                traits > 0,
                traits > 0 and shape.base != "CardSpider",
                len(shape.rows) * (1 + self._richness(shape.rows)),
            )

        shape = max(shapes, key=merit, default=None)
        if shape:
            self._add_paging(shape, url, page, tree)
            if shape.base != "JsonSpider":
                self._add_details(shape, page)
        return shape

    def _by_letter(self, here: Shape | None, url: str, page: Fetched, tree: Element) -> Shape | None:
        """The list with its A to Z index, if some letter has people that this page has not."""
        addresses = [urljoin(page.url, link) for link in letter_links(tree)]
        known = set(map(repr, here.rows if here else ()))
        for address in [one for one in addresses if one != page.url][:_TRIED]:
            if not (other := self._fetcher.try_get(address)):
                continue
            other_tree = self._prober.tree(other)
            shape = here if here and self._traits(here.rows) else self._listed_here(address, other, other_tree)
            if shape and not known.issuperset(map(repr, self._rows(shape, address, other_tree))):
                # A total that each letter's page repeats is not that letter's.
                shape.attributes.pop("total", None)
                shape.urls, shape.attributes["letters"] = [url], True
                return shape
        return None

    def _rows(self, shape: Shape, url: str, tree: Element) -> list[Row]:
        reading = self._prober.reading(url)
        options: dict[str, Any] = shape.attributes
        if shape.base == "TableSpider":
            tables = tables_of_people(with_grids_as_tables(tree, self._headers), reading, options.get("table", ""))
            return without_helpers(rows_of_tables(tables, reading), reading)
        if shape.base == "JsonSpider":
            paths = options["rows"]
            return list(
                rows_at(embedded_json(tree, options["inside"]), [paths] if isinstance(paths, str) else paths, reading)
            )
        return without_helpers(rows_of_cards(tree, reading, options["cards"], {}, "lines" in options), reading)

    def _filled(self, shape: Shape, tree: Element) -> Shape:
        shape.rows = self._rows(shape, shape.urls[0], tree)
        return shape

    def _table(self, url: str, tree: Element) -> Shape | None:
        page, tree = tree, with_grids_as_tables(tree, self._headers)
        tables = tables_of_people(tree, self._prober.reading(url))
        if not tables:
            return None
        selector = selector_of(tables[0])
        is_telling = (
            len(tables) < len(list(tree.iter("table"))) and ">" not in selector and select(tree, selector) == tables
        )
        return self._filled(Shape("TableSpider", [url], {"table": selector} if is_telling else {}), page)

    def _embedded(self, url: str, tree: Element) -> Shape | None:
        found = []
        for selector in json_selectors(tree):
            if paths := paths_of_people(embedded_json(tree, selector), self._prober.reading(url)):
                options: dict[str, object] = {"inside": selector, "rows": paths[0] if len(paths) == 1 else paths}
                found.append(self._filled(Shape("JsonSpider", [url], options), tree))
        found = [shape for shape in found if self._traits(shape.rows)]
        return max(found, key=lambda shape: self._richness(shape.rows), default=None)

    def _cards(self, url: str, tree: Element) -> Shape | None:
        if not (cards := find_cards(tree, self._headers)):
            return None
        options: dict[str, object] = {"cards": cards.selector, **({"lines": True} if cards.by_line else {})}
        shape = self._filled(Shape("CardSpider", [url], options), tree)
        if not cards.richness:
            shape.unsure.append("The items have no labels: check that every one of them is a person.")
        return shape

    def _add_paging(self, shape: Shape, url: str, page: Fetched, tree: Element) -> None:
        is_paged = bool(next_link(tree, self._headers.vocabulary, 1)) or "next" in page.headers.get("Link", "")
        vocabulary = self._headers.vocabulary
        around, total = Envelope(None, "", vocabulary), ""
        if shape.base == "JsonSpider":
            around = Envelope(
                embedded_json(tree, str(shape.attributes["inside"])), str(shape.attributes["rows"]), vocabulary
            )
        else:
            total = find_total(tree, self._headers, len(shape.rows), is_paged)

        def rows_of(address: str) -> list[Row] | None:
            other = self._fetcher.try_get(address)
            return self._rows(shape, url, self._prober.tree(other)) if other else None

        has_button = any(
            self._headers.vocabulary.has_any("next", text_of(one))
            for one in tree.iter("button", "a")
            if len(text_of(one)) < 30
        )
        has_more_rows = has_button or around.promises_more(len(shape.rows))
        if not is_paged and (has_more_rows or total or urlsplit(url).query or around.entries):
            if paging := PagingFinder(url, shape.rows, around, rows_of, vocabulary).find():
                shape.attributes["paging"] = paging
            elif has_more_rows:
                shape.unsure.append("The page seems to have more rows, and no way to them was found. Set paging.")
        if total:
            shape.attributes["total"] = total

    def _add_details(self, shape: Shape, page: Fetched) -> None:
        """Worth a request for each person only if their own page tells more."""
        linked = [(row, link) for row in shape.rows if (link := row.url or row_link(row, self._headers))]
        if len({link for _, link in linked}) * 2 <= len(shape.rows):
            return
        known = {role for row in shape.rows for name in row for role in self._headers.roles(name)}
        details = [
            (row, found) for row, link in linked[:3] if (found := self._prober.detail_row(urljoin(page.url, link)))
        ]
        more = {
            self._headers.roles(name)[:1]
            for _, found in details
            for name in found
            if not known.intersection(self._headers.roles(name))
        }
        if more - {(), ("key",), ("full_name",)}:
            shape.attributes["details"] = True
            for row, found in details:
                row.update(
                    {
                        name: text
                        for name, text in found.items()
                        if name != "name" and not (name == "id" and "key" in known)
                    }
                )

    def _status_links(self, page: Fetched, tree: Element) -> dict[str, tuple[str, Any]]:
        """Links to lists of one status each, with the part of the address that marks each."""
        found = {}
        # A link to a place in the page names that place, and not the page.
        for link in (link for link in tree.iter("a") if link_in(link)):
            address, _, place = urljoin(page.url, link_in(link)).partition("#")
            if place and address == page.url:
                continue
            named = self._headers.vocabulary.status(re.sub(r"\s*\(?\d+\)?$", "", text_of(link)))
            marked = self._prober.status_of(address)
            if (
                self._fetcher.is_own(address)
                and not re.search(r"(?i)[?&](p|pag\w*|offset|sort|order)=", address)
                and (marked or named)
            ):
                parts = urlsplit(address)
                found[address] = marked or (parts.query or parts.path.strip("/").rpartition("/")[2], named)
        return found

    def _add_sister_lists(self, shape: Shape, page: Fetched, tree: Element) -> None:
        links = self._status_links(page, tree)
        own = self._prober.status_of(shape.urls[0]) or links.get(page.url)
        if not own:
            return
        shape.lists.update([own] if own[0] else [])
        for address, (part, status) in list(links.items())[:_TRIED]:
            if part and part not in shape.lists and address != page.url and (other := self._fetcher.try_get(address)):
                rows = self._rows(shape, address, self._prober.tree(other))
                # A filter of the same people would list each of them twice.
                if (
                    rows
                    and len(set(map(repr, rows)) & set(map(repr, shape.rows))) * 2 < len(rows)
                    and self._headers.score(rows[0]).has_name
                ):
                    shape.urls.append(address)
                    shape.lists[part] = status
                    shape.rows += rows

    def _behind(self, url: str, page: Fetched, tree: Element, is_empty: bool) -> Shape | None:
        links = [link for element in tree.iter("a") if (link := link_in(element))]
        frames = [
            urljoin(page.url, element.get("src") or element.get("href") or "")
            for element in tree.iter("iframe", "a", "link")
        ]
        if is_empty and (sheet := next((link for link in frames if SHEET_URL.match(link)), "")):
            return Shape("SheetSpider", [sheet])
        status_links = self._status_links(page, tree)
        links = [link for link in links if not FILE_LINK.search(link) and urljoin(page.url, link) not in status_links]
        if shape := linked_files(self._prober, url, page, tree) or self._prober.links_shape(page.url, links):
            shape.urls = [url]
            return shape
        if not is_empty:
            return None
        for address in list(status_links)[:_TRIED]:
            other = self._fetcher.try_get(address) if address != page.url else None
            if other and (shape := self._listed_here(address, other, other_tree := self._prober.tree(other))):
                self._add_sister_lists(shape, other._replace(url=address), other_tree)
                self._add_sister_lists(shape, page, tree)
                return shape
        columns = empty_table_columns(tree, self._prober.reading(url))
        feeds = [link for link in frames if re.search("(?i)pfif|/feeds/", link)]
        for address in [
            *(urljoin(page.url, one) for one in loaded_addresses(tree)[:_TRIED]),
            *feeds[:2],
            f"{url.partition('?')[0].rstrip('/')}/feeds/person",
        ]:
            other = self._fetcher.try_get(address)
            try:
                shape = other and self._prober.data_shape(address, other, columns)
            except UnreadableError:
                continue
            if shape and not shape.obstacle and (shape.base == "FeedSpider" or self._richness(shape.rows)):
                return shape
        return None

    def _why_nothing(self, page: Fetched, tree: Element) -> str:
        if barrier := barrier_in(page.body, page.url):
            return barrier
        if empty_table_columns(tree, self._prober.reading(page.url)):
            return (
                "the table has its headers and no rows. If a script fills it, give the address of the JSON that it"
                " loads, or set browser = True. If it is only empty today, try again later"
            )
        if tree.find(".//table") is not None:
            return 'no table has a column that is known as a name. Name it, as in fields = {"full_name": "Who"}'
        if tree.find(".//script") is not None and len(text_of(tree)) < 400:
            return (
                "the page is filled in by JavaScript. Give the address of the JSON that it loads, or set browser = True"
            )
        return "the page has no table, cards, JSON or linked file that lists people"
