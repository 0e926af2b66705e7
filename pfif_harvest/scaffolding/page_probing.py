"""Finding the people in a page as it is served: a table, JSON, cards, detail pages, a file or a sister list."""

import re
from typing import Any
from urllib.parse import urljoin, urlsplit

from scrapy import Request

from adapters import Row
from adapters.readers.context import UnreadableError
from adapters.readers.html_tables import tables_of_people
from adapters.readers.json_rows import rows_at
from adapters.readers.markup import Element, link_in, select, text_of
from pfif_harvest.scaffolding.fetching import Fetched
from pfif_harvest.scaffolding.file_finding import linked_files
from pfif_harvest.scaffolding.paging import PagingFinder
from pfif_harvest.scaffolding.probing import Prober
from pfif_harvest.scaffolding.script_finding import empty_table_columns, paths_without_examples
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.total_finding import find_total
from pfif_harvest.scaffolding.trial import Trial
from scrapers.bases.files import FILE_LINK
from scrapers.bases.platforms import SHEET_URL
from scrapers.extraction.boilerplate import is_boilerplate
from scrapers.extraction.card_finding import find_cards
from scrapers.extraction.embedded import embedded_json, json_selectors
from scrapers.extraction.envelope import Envelope
from scrapers.extraction.grids import with_grids_as_tables
from scrapers.extraction.letters import letter_links
from scrapers.extraction.listing import rows_of_cards, rows_of_tables
from scrapers.extraction.next_page import next_link
from scrapers.extraction.row_link import row_link
from scrapers.extraction.sections import without_helpers
from scrapers.extraction.selectors import selector_of
from scrapers.pagination import next_in_header

_TRIED = 6


class PageProber:
    def __init__(self, prober: Prober, trial: Trial) -> None:
        self._prober, self._headers, self._fetcher = prober, prober.headers, prober.fetcher
        self._trial, self._traits = trial, trial.traits

    def shape(self, url: str, page: Fetched, tree: Element) -> Shape | None:
        shape = self._listed_here(url, page, tree)
        shape = self._by_letter(shape, url, page, tree) or shape
        # Names with nothing that only people have may as well be a menu or a list of offices.
        if not shape or not self._traits(shape.rows):
            is_empty = not shape or len(shape.rows) < 2 or bool(shape.failures)
            behind = self._behind(url, page, tree, is_empty)
            if behind and (
                not shape or self._traits(behind.rows) or len(behind.rows) > len(shape.rows) or not behind.rows
            ):
                return behind
        if shape and shape.base in ("TableSpider", "CardSpider"):
            self._add_sister_lists(shape, page, tree)
        if shape:
            self.test(shape, tree)
        return shape

    def test(self, shape: Shape, tree: Element) -> None:
        trial = self._trial
        shape.failures = self._doubts(shape, tree)
        shape.failures += trial.shortfall(shape, shape, tree) or trial.unfollowed_control(shape, tree)

    def _doubts(self, shape: Shape, tree: Element) -> list[str]:
        return self._trial.doubts_about_people(shape) or self._trial.people_left_over(shape, tree)

    def _richness(self, rows: list[Row]) -> int:
        return max(self._headers.score(name for row in rows[:50] for name in row).known - 1, 0)

    def best_draft(self, url: str, tree: Element, with_json: bool = True) -> Shape | None:
        """The likeliest way to read the page that passes the tests, or else the likeliest, with its failures."""

        def merit(shape: Shape) -> tuple[bool, bool, int]:
            traits = self._traits(shape.rows)
            return (
                traits > 0,
                traits > 0 and shape.base != "CardSpider",
                len(shape.rows) * (1 + self._richness(shape.rows)),
            )

        table, cards = self._table(url, tree), self._cards(url, tree)
        # A table's own rows pass for cards too, but lose their headers that way.
        rivals = [one for one in cards[:1] if not (table and table.rows and self._is_in_tables(one, url, tree))]
        found = [table, self._embedded(url, tree) if with_json else None, *rivals]
        drafts = [*sorted((one for one in found if one and one.rows), key=merit, reverse=True), *cards[len(rivals) :]]
        for draft in drafts:
            draft.lists.update(filter(None, [self._prober.status_of(url)]))
        markup = next((one for one in drafts if one.base != "JsonSpider" and not self._doubts(one, tree)), None)
        for draft in drafts:
            draft.failures = self._doubts(draft, tree)
            if markup and draft.base == "JsonSpider":
                is_less = self._trial.people(markup).tells_more_than(self._trial.people(draft))
                draft.failures += ["the page shows statuses that its JSON does not give"] * is_less
            if not draft.failures and self._may_stand_in(draft, drafts[0]):
                return draft
        return next(iter(drafts), None)

    def _is_in_tables(self, cards: Shape, url: str, tree: Element) -> bool:
        """Whether most of them are. The rest may be the rows of a table of places or of contacts."""
        tables = set(tables_of_people(tree, self._prober.reading(url)))
        elements = select(tree, str(cards.attributes["cards"]))
        return sum(not tables.isdisjoint(one.iterancestors()) for one in elements) * 2 > len(elements)

    def _may_stand_in(self, draft: Shape, likeliest: Shape) -> bool:
        """Where the likeliest draft does read people, and only misses some, another must read them too."""
        if draft is likeliest:
            return True
        if self._trial.doubts_about_people(likeliest):
            return self._traits(draft.rows) > 0 or not self._traits(likeliest.rows)
        people = self._trial.people(likeliest)
        return people.not_in(self._trial.people(draft)) * 2 < len(people.statuses)

    def _listed_here(self, url: str, page: Fetched, tree: Element) -> Shape | None:
        if shape := self.best_draft(url, tree):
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
            if shape and not known.issuperset(map(repr, self.rows(shape, address, other_tree))):
                # A total that each letter's page repeats is not that letter's.
                shape.attributes.pop("total", None)
                shape.urls, shape.attributes["letters"] = [url], True
                shape.is_paged = True
                return shape
        return None

    def rows(self, shape: Shape, url: str, tree: Element) -> list[Row]:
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
        shape.rows = self.rows(shape, shape.urls[0], tree)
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
            if paths := paths_without_examples(embedded_json(tree, selector), self._prober.reading(url)):
                options: dict[str, object] = {"inside": selector, "rows": paths[0] if len(paths) == 1 else paths}
                found.append(self._filled(Shape("JsonSpider", [url], options), tree))
        found = [shape for shape in found if self._traits(shape.rows)]
        return max(found, key=lambda shape: self._richness(shape.rows), default=None)

    def _cards(self, url: str, tree: Element) -> list[Shape]:
        shapes = []
        for cards in find_cards(tree, self._headers)[:_TRIED]:
            options: dict[str, object] = {"cards": cards.selector, **({"lines": True} if cards.by_line else {})}
            shapes.append(self._filled(Shape("CardSpider", [url], options), tree))
            if not cards.richness:
                shapes[-1].unsure.append("The items have no labels: check that every one of them is a person.")
        return [shape for shape in shapes if shape.rows]

    def links_on(self, tree: Element) -> bool:
        return bool(next_link(tree, self._headers.vocabulary, 1))

    def _add_paging(self, shape: Shape, url: str, page: Fetched, tree: Element) -> None:
        shape.is_paged = self.links_on(tree) or bool(next_in_header(page.headers.get("Link", "")))
        vocabulary = self._headers.vocabulary
        around, total = Envelope(None, "", vocabulary), ""
        if shape.base == "JsonSpider":
            around = Envelope(
                embedded_json(tree, str(shape.attributes["inside"])), str(shape.attributes["rows"]), vocabulary
            )
        else:
            total = find_total(tree, self._headers, len(shape.rows), shape.is_paged)

        def rows_of(request: Request) -> list[Row] | None:
            other = self._fetcher.try_get(request.url)
            return self.rows(shape, url, self._prober.tree(other)) if other else None

        seems_short = self._trial.unfollowed_control(shape, tree) or self._trial.shortfall(shape, shape, tree)
        if not shape.is_paged and (seems_short or total or urlsplit(url).query or around.entries):
            finder = PagingFinder(Request(url), shape.rows, around, rows_of, vocabulary)
            # An empty page shows the way only where nothing says that there are more rows today.
            if (paging := finder.find()) and (finder.has_seen_more or not seems_short):
                shape.attributes["paging"], shape.is_paged = paging, finder.has_seen_more
            elif around.promises_more(len(shape.rows)):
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

    def status_links(self, page: Fetched, tree: Element) -> dict[str, tuple[str, Any]]:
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
        links = self.status_links(page, tree)
        own = self._prober.status_of(shape.urls[0]) or links.get(page.url)
        if not own:
            return
        shape.lists.update([own] if own[0] else [])
        for address, (part, status) in list(links.items())[:_TRIED]:
            if part and part not in shape.lists and address != page.url and (other := self._fetcher.try_get(address)):
                rows = self.rows(shape, address, self._prober.tree(other))
                # A filter of the same people would list each of them twice.
                if (
                    rows
                    and len(set(map(repr, rows)) & set(map(repr, shape.rows))) * 2 < len(rows)
                    and self._headers.score(rows[0]).has_name
                    and not self._trial.doubts_about_people(Shape(shape.base, [address], {}, rows, {part: status}))
                ):
                    shape.urls.append(address)
                    shape.lists[part] = status
                    shape.rows += rows

    def _behind(self, url: str, page: Fetched, tree: Element, is_empty: bool) -> Shape | None:
        # A menu leads to forms and to pages about the site, which speak of ages and sexes too.
        links = [link for element in tree.iter("a") if (link := link_in(element)) and not is_boilerplate(element)]
        frames = [
            urljoin(page.url, element.get("src") or element.get("href") or "")
            for element in tree.iter("iframe", "a", "link")
        ]
        if is_empty and (sheet := next((link for link in frames if SHEET_URL.match(link)), "")):
            return Shape("SheetSpider", [sheet])
        status_links = self.status_links(page, tree)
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
                self.test(shape, other_tree)
                return shape
        feeds = [link for link in frames if re.search("(?i)pfif|/feeds/", link)]
        for address in [*feeds[:2], f"{url.partition('?')[0].rstrip('/')}/feeds/person"]:
            other = self._fetcher.try_get(address)
            try:
                shape = other and self._prober.data_shape(address, other)
            except UnreadableError:
                continue
            if shape and not shape.obstacle and (shape.base == "FeedSpider" or self._richness(shape.rows)):
                return shape
        return None

    def why_nothing(self, page: Fetched, tree: Element) -> str:
        if empty_table_columns(tree, self._prober.reading(page.url)):
            return (
                "the table has its headers and no rows. If a script fills it, give the address of the JSON that it"
                " loads. If it is only empty today, try again later"
            )
        if tree.find(".//table") is not None:
            return 'no table has a column that is known as a name. Name it, as in fields = {"full_name": "Who"}'
        if tree.find(".//script") is not None and len(text_of(tree)) < 400:
            return (
                "the page's JavaScript showed nobody. If it takes a search, give the address of the JSON that it loads"
            )
        return "the page has no table, cards, JSON or linked file that lists people"
