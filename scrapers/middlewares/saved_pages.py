"""Saving each page, asking for it next time only if it has changed, and replaying saved pages offline."""

from email.utils import parsedate_to_datetime
from typing import Self

from scrapy import Request
from scrapy.crawler import Crawler
from scrapy.http import Headers, Response
from scrapy.responsetypes import responsetypes

from scrapers.crawl.saved_pages import SavedPage, page_key
from scrapers.crawl.state import Crawl
from scrapers.middlewares.hosts import UnwantedError


def _response(request: Request, page: SavedPage) -> Response:
    headers = Headers(page.headers, encoding="latin-1")
    kind = responsetypes.from_args(headers=headers, url=request.url, body=page.body)
    return kind(request.url, status=page.status, headers=headers, body=page.body, request=request)


def _condition(page: SavedPage) -> dict[str, str]:
    if tags := page.headers.get("Etag"):
        return {"If-None-Match": tags[0]}
    try:
        modified, sent = page.headers["Last-Modified"][0], page.headers["Date"][0]
        # A page can change twice within the second that Last-Modified names.
        is_settled = (parsedate_to_datetime(sent) - parsedate_to_datetime(modified)).total_seconds() >= 2
    except (KeyError, ValueError, TypeError):
        return {}
    return {"If-Modified-Since": modified} if is_settled else {}


class SavedPagesMiddleware:
    """The last middleware before the network, which it stands in for in a replay."""

    def __init__(self, crawl: Crawl) -> None:
        self._crawl = crawl

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(Crawl.of(crawler))

    def _key(self, request: Request) -> str:
        return page_key(
            request.method, request.url.replace(self._crawl.key, "") if self._crawl.key else request.url, request.body
        )

    def process_request(self, request: Request) -> Response | None:
        crawl = self._crawl
        if crawl.replayed:
            if page := crawl.replayed.get(self._key(request)):
                return _response(request, page)
            raise UnwantedError
        # A redirect or a retry is a copy, with the condition of the request before it.
        for name in ("If-None-Match", "If-Modified-Since"):
            request.headers.pop(name, None)
        is_plain = request.method == "GET" and not (request.meta.get("retry_times") or request.meta.get("playwright"))
        if is_plain and crawl.previous and (page := crawl.previous.get(self._key(request))) and page.status == 200:
            request.headers.update(_condition(page))
        return None

    def process_response(self, request: Request, response: Response) -> Response:
        crawl, key = self._crawl, self._key(request)
        if response.status == 304 and crawl.previous and (page := crawl.previous.get(key)):
            response = _response(request, page)
        if crawl.pages and response.status < 500:
            headers = {
                name.decode("latin-1"): [
                    crawl.public_url(value.decode("latin-1")) if crawl.key else value.decode("latin-1")
                    for value in values
                ]
                for name, values in response.headers.items()
                if name != b"Set-Cookie"
            }
            body = response.body.replace(crawl.key.encode(), b"") if len(crawl.key) > 7 else response.body
            crawl.pages.put(key, SavedPage(response.status, headers, body))
        return response
