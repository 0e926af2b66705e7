"""What every base spider shares: asking for a list's pages in turn, and handing on their rows."""

import json
import re
from collections.abc import AsyncIterator, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any
from urllib.parse import quote, urlencode

from scrapy import Request, Spider
from scrapy.downloadermiddlewares.retry import get_retry_request
from scrapy.exceptions import UsageError
from scrapy.http import Response
from scrapy.settings import BaseSettings

from adapters import Adapter, Row
from adapters.readers.context import UnreadableError
from adapters.readers.json_lists import at_path
from adapters.readers.markup import select, text_of
from adapters.row import row_from
from pfif_out.model.addresses import is_web_address
from scrapers.bases.page import Page
from scrapers.bases.page_sequence import PageSequence
from scrapers.crawl.state import NOT_IN_A_WORKSPACE, Crawl
from scrapers.exceptions import SourceError
from scrapers.extraction.barriers import barrier_in
from scrapers.extraction.letters import letter_links
from scrapers.extraction.totals import stated_total
from scrapers.items import PageItem, items_are_watched
from scrapers.middlewares.hosts import NEEDED
from scrapers.pagination import NextLink, Paginator

_SEQUENCE = "pfif_sequence"
# What a site answers for a page beyond its last.
_PAST_END = [400, 404, 416]


class ListSpider(Spider):
    """The base of all base spiders. It pages and checks a list, and a subclass gives it `read_rows`."""

    adapter: type[Adapter] = Adapter
    paging: Paginator | None = NextLink()
    # Where the site states its total: a CSS selector, or a dotted path in JSON. True finds the usual ones in JSON.
    total: str | bool = True
    # The site only ever shows its newest rows.
    rolling: bool = False
    # The list is parted by initial, and the page links each letter.
    letters: bool = False
    # Overrules what the server and the page say.
    encoding: str = ""

    # With `body` the list is asked for by a POST of JSON, and with `form` by a POST of a form.
    body: Mapping[str, Any] | None = None
    form: Mapping[str, str] | None = None
    # `{key}` in a header or a start URL stands for the environment variable that `key_env` names.
    headers: Mapping[str, str] = {}
    key_env: str = ""

    # Load pages in Chromium, until the network is idle or until something matches `wait_for`.
    browser: bool = False
    wait_for: str = ""

    # The prefix of this source's ids, its own interval and its own time limit, where not the workspace's.
    domain: str = ""
    every: str = ""
    time_limit: str = ""

    # `pfif new` found no rows, and left the source to be filled in.
    skeleton: bool = False

    # Whether a page with rows also had a login box or a captcha, which then tell nothing.
    _had_barrier = False

    @classmethod
    def update_settings(cls, settings: BaseSettings) -> None:
        if "PFIF_ITEM_PIPELINES" not in settings:
            # Scrapy's commands print this kind of error as it is, and exit with a failure.
            raise UsageError(NOT_IN_A_WORKSPACE, print_help=False)
        super().update_settings(settings)

    @cached_property
    def _letters_asked(self) -> set[str]:
        return set(self.start_urls)

    @property
    def crawl(self) -> Crawl:
        return Crawl.of(self.crawler)

    def read_rows(self, page: Page) -> Iterable[Mapping[str, Any]]:
        """The rows on one page of the list."""
        raise NotImplementedError

    def list_urls(self) -> Sequence[str]:
        return self.start_urls

    async def start(self) -> AsyncIterator[Any]:
        crawl = self.crawl
        if isinstance(self.start_urls, str) or not all(map(is_web_address, self.start_urls)):
            raise SourceError(
                'start_urls must be a list of http or https addresses, as in ["https://example.org/list"]'
            )
        if self.key_env and not crawl.key and not crawl.replayed:
            raise SourceError(f"the environment variable {self.key_env} is not set. Put the site's key in it")
        for given, url in zip(self.start_urls, self.list_urls(), strict=True):
            request = self._first_request(url.replace("{key}", quote(crawl.key, safe="")))
            request.meta[_SEQUENCE] = PageSequence(given, self.paging, self.rolling, crawl.fault)
            yield self.paging.first(request) if self.paging else request

    def request(self, url: str, callback: Any, **options: Any) -> Request:
        """A request for a page that is part of the list."""
        meta: dict[str, Any] = {NEEDED: True, **options.pop("meta", {})}
        if self.browser and not self.crawl.replayed:
            from scrapers.crawl.browser import browser_meta

            meta |= browser_meta(self.wait_for)
        headers = {name: value for name, value in self.headers.items() if "{key}" not in value} | options.pop(
            "headers", {}
        )
        return Request(url, callback, headers=headers, meta=meta, dont_filter=True, **options)

    def _first_request(self, url: str) -> Request:
        if self.body is None and self.form is None:
            return self.request(url, self.parse)
        kind = "application/x-www-form-urlencoded" if self.form is not None else "application/json"
        body = urlencode(self.form) if self.form is not None else json.dumps(self.body)
        return self.request(url, self.parse, method="POST", body=body, headers={"Content-Type": kind})

    def parse(self, response: Response, **kwargs: Any) -> Iterator[Any]:
        crawl = self.crawl
        sequence: PageSequence = response.meta.get(_SEQUENCE) or PageSequence(
            response.url, self.paging, self.rolling, crawl.fault
        )
        # The pages of a POST share one address.
        reading = crawl.reading(
            response.url, sequence.url, sequence.pages + 1 if response.request and response.request.body else 1
        )
        page = Page(response, reading, sequence.pages + 1, sequence.usual_count)
        try:
            rows = self.rows_of(page) if response.status < 300 else []
        except (UnreadableError, SourceError) as error:
            yield from self._unreadable(page, sequence, error)
            return
        page.count = len(rows)
        if self.letters and page.number == 1 and sequence.url in self.start_urls:
            yield from self._letters(page)
        if not rows:
            following = self._after_empty(page, sequence)
        elif sequence.is_repeat(rows):
            sequence.repeated(page)
            return
        else:
            if page.number == 1 and self.paging:
                self._had_barrier = bool(barrier_in(response.body, response.url))
            yield from self.hand_on(page, rows)
            following = sequence.filled(
                page, self._total(page), page.envelope.has_more() if self.paging or self.total else None
            )
        if following:
            if "retry_times" not in following.meta or rows or sequence.is_probing:
                following = self._onward(following, sequence)
            yield following

    def _letters(self, page: Page) -> Iterator[Request]:
        """Each letter is a list of its own, with its own pages."""
        urls = [page.urljoin(link) for link in letter_links(page.tree)]
        if not urls:
            self.crawl.fault("the page no longer links its letters, so rows may be missing", page.response.url)
        self._letters_asked.add(page.response.url)
        for url in urls:
            if url not in self._letters_asked:
                self._letters_asked.add(url)
                yield self.request(
                    url, self.parse, meta={_SEQUENCE: PageSequence(url, self.paging, self.rolling, self.crawl.fault)}
                )

    def hand_on(self, page: Page, rows: list[Row]) -> Iterator[Any]:
        yield from self.items(rows)

    def items(self, rows: list[Row]) -> Sequence[Row | PageItem]:
        """An item for each row, wherever a user's code could see them."""
        is_parse_ours = type(self).parse.__module__.startswith("scrapers.")
        return [PageItem(rows)] if is_parse_ours and not items_are_watched(self.crawler) else rows

    def rows_of(self, page: Page) -> list[Row]:
        origin = page.reading.origin._replace(unit="item")
        return [
            row if isinstance(row, Row) else row_from(row, origin, number)
            for number, row in enumerate(self.read_rows(page), 1)
        ]

    def _onward(self, request: Request, sequence: PageSequence) -> Request:
        """The next page's request, with nothing left of the redirects and retries of the last."""
        fresh = self.request(
            request.url, self.parse, method=request.method, body=request.body, meta={_SEQUENCE: sequence}
        )
        if kind := request.headers.get("Content-Type"):
            fresh.headers["Content-Type"] = kind
        if not sequence.is_expecting or sequence.is_probing:
            fresh.meta["handle_httpstatus_list"] = _PAST_END
        return fresh

    def _retry(self, page: Page, times: int | None) -> Request | None:
        return get_retry_request(page.request, spider=self, reason="no rows", max_retry_times=times)

    def _unreadable(self, page: Page, sequence: PageSequence, error: Exception) -> Iterator[Request]:
        if barrier := barrier_in(page.response.body, page.response.url):
            raise SourceError(barrier, page.response.url)
        if retry := self._retry(page, 1):
            yield retry
        elif not sequence.is_probing:
            raise error

    def _after_empty(self, page: Page, sequence: PageSequence) -> Request | None:
        response = page.response
        barrier = barrier_in(response.body, response.url) if page.is_html and response.status < 300 else ""
        if barrier and ("redirect_times" in response.meta or not self._had_barrier):
            raise SourceError(barrier, response.url)
        if (
            response.status < 300
            and not sequence.is_probing
            and (retry := self._retry(page, None if sequence.pages and sequence.is_expecting else 1))
        ):
            return retry
        if not sequence.pages:
            sequence.total = self._total(page)
            # Nobody's name may begin with some letter.
            if not (self.letters and letter_links(page.tree)):
                self.first_page_is_empty(page)
        return sequence.empty(page)

    def first_page_is_empty(self, page: Page) -> None:
        """One of several lists may be empty. A spider raises here if it can tell that the list is not even there."""

    def _total(self, page: Page) -> int | None:
        if not self.total:
            return None
        if self.total is True:
            stated = re.search(
                r"(?:^|/)(\d+)$",
                page.header("X-Total-Count") or page.header("X-WP-Total") or page.header("Content-Range"),
            )
            return int(stated[1]) if stated else page.envelope.total(page.count)
        if page.data is not None:
            text = str(at_path(page.data, self.total))
        else:
            text = " ".join(text_of(element) for element in select(page.tree, self.total)[:1])
        total = stated_total(text, page.reading.headers.vocabulary)
        if total is None and page.number == 1 and page.count:
            self.crawl.fault(
                f"the site's total is no longer at {self.total}, so rows may be missing", page.response.url
            )
        return total
