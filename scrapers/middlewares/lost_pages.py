"""Noticing every page that is lost and every exception. Scrapy itself calls such a crawl finished."""

import re
from http import HTTPStatus
from typing import Any, Self

from scrapy import Request, signals
from scrapy.crawler import Crawler
from scrapy.exceptions import IgnoreRequest
from scrapy.http import Response, TextResponse
from twisted.python.failure import Failure

from adapters.readers.context import UnreadableError
from adapters.readers.markup import decode_page
from adapters.spelling import users_files
from pfif_out.model.errors import HarvestError
from pfif_out.model.tracebacks import as_our_bug, log_traceback, passed_through, passed_through_our_code, where_raised
from scrapers.crawl.state import Crawl
from scrapers.exceptions import SourceError
from scrapers.extraction.barriers import barrier_in, claimed_charset
from scrapers.middlewares.hosts import UnwantedError

_CAUSES = (
    ("robots.txt", "robots.txt forbids a page. Ask the site's owner, or look for a sitemap"),
    ("(?i)certificate|VerificationError", "the site's certificate is not valid"),
    ("(?i)max ?size|download_maxsize|larger than", "a reply is larger than the limit (DOWNLOAD_MAXSIZE)"),
    ("(?i)timeout|timed out|took longer", "a page was lost after retries: the site timed out"),
    ("(?i)refused", "a page was lost after retries: the site is down (connection refused)"),
    ("(?i)resolve|DNS", "a page was lost after retries: the site's name cannot be resolved"),
    ("(?i)DataLoss|ConnectionLost|ConnectionDone", "a page was lost after retries: the connection broke"),
    ("max redirections", "a page redirects without end"),
    (
        "Executable doesn't exist|executable doesn't exist",
        "Chromium was not found. Install it, or name it in PFIF_CHROMIUM",
    ),
)


class LostPageMiddleware:
    """The last downloader middleware that a reply passes: it sees only what retries could not save."""

    def __init__(self, crawler: Crawler) -> None:
        self._crawler, self._crawl = crawler, Crawl.of(crawler)
        self._users_files = users_files(self._crawl.spider)
        crawler.signals.connect(self._spider_error, signals.spider_error)
        crawler.signals.connect(self._spider_error, signals.item_error)
        crawler.signals.connect(self._closed, signals.spider_closed)

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    def process_exception(self, request: Request, exception: Exception) -> None:
        if isinstance(exception, UnwantedError) or request.meta.get("dont_obey_robotstxt"):
            return
        text = f"{type(exception).__name__} {exception}".replace(request.url, "")
        fallback = (
            str(exception)
            if type(exception) is IgnoreRequest
            else f"a page was lost after retries ({type(exception).__name__})"
        )
        cause = next((cause for pattern, cause in _CAUSES if re.search(pattern, text)), fallback)
        self._crawl.fault(fallback if "hosts" in fallback else cause, request.url)

    def process_response(self, request: Request, response: Response) -> Response:
        meta, status = request.meta, response.status
        if meta.get("dont_obey_robotstxt"):
            return response
        expected = meta.get("handle_httpstatus_list", getattr(self._crawler.spider, "handle_httpstatus_list", ()))
        if status >= 300 and status not in expected and not meta.get("handle_httpstatus_all"):
            phrase = HTTPStatus(status).phrase if status in tuple(HTTPStatus) else ""
            cause = (
                barrier_in(response.body, response.url, status)
                or f"a page was lost{' after retries' * ('retry_times' in meta)}"
            )
            self._crawl.fault(f"{cause}: HTTP {status} {phrase}".strip(), request.url)
        elif isinstance(response, TextResponse) and not meta.get("playwright"):
            return self._decoded(response)
        return response

    def _decoded(self, response: TextResponse) -> Response:
        """Scrapy trusts a wrong charset header, and guesses badly where there is none."""
        if hasattr(self._crawler.spider, "read_rows") or response.body.isascii():
            return response
        try:
            text = decode_page(response.body, self._crawl.reading(response.url), claimed_charset(response))
        except UnreadableError as error:
            self._spider_error(Failure(error))  # type: ignore[no-untyped-call]
            raise UnwantedError from None
        return response.replace(body=text.encode(), encoding="utf-8")

    def _spider_error(self, failure: Failure, **_: Any) -> None:
        error = failure.value
        assert error
        if isinstance(error, SourceError):
            self._crawl.fault(str(error), error.detail)
        elif isinstance(error, UnreadableError):
            self._crawl.fault(f"a page cannot be read: {error.cause}", str(error))
        elif isinstance(error, HarvestError):
            self._crawl.fault(self._crawl.without_key(str(error)))
        else:
            log_traceback(error)
            is_ours = passed_through_our_code(error) and not passed_through(error, self._users_files)
            cause = as_our_bug(error) if is_ours else f"the spider raised {where_raised(error)}"
            self._crawl.fault(cause, f"{type(error).__name__}: {error}")

    def _closed(self, reason: str) -> None:
        if reason == "closespider_timeout":
            self._crawl.fault("the crawl reached its time limit (time_limit)")
        elif reason == "shutdown":
            self._crawl.fault("the crawl was stopped before its end")
        elif reason != "finished" and not (reason == "start_error" and self._crawl.faults):
            self._crawl.fault("the spider closed early", reason)
