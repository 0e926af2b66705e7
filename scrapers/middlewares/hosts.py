"""Keeps every request, redirects included, on the source's own hosts, and its key with them."""

from typing import Self
from urllib.parse import urlsplit

from scrapy import Request
from scrapy.crawler import Crawler
from scrapy.exceptions import IgnoreRequest
from scrapy.http import Response

from pfif_out.model.addresses import may_carry_key
from scrapers.crawl.hosts import AllowedHosts, site_of
from scrapers.crawl.state import Crawl

# In a request's meta: the page is part of the list, so that not following it loses people.
NEEDED = "pfif_needed"


class UnwantedError(IgnoreRequest):
    """A request that is dropped with nothing lost."""


class AllowedHostsMiddleware:
    """Drops a request to any other host, and adds the key only for the source's own."""

    def __init__(self, crawler: Crawler) -> None:
        self._crawler, self._crawl = crawler, Crawl.of(crawler)
        self._hosts: AllowedHosts | None = None
        self._asked = 0

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    def process_request(self, request: Request) -> None:
        crawl, meta, spider = self._crawl, request.meta, self._crawler.spider
        self._hosts = hosts = self._hosts or AllowedHosts(spider)
        is_redirect = "redirect_times" in meta
        if meta.get("is_start_request") and not is_redirect:
            hosts.add([request.url])
        if not hosts.allow(request.url):
            target = urlsplit(request.url).netloc.rpartition("@")[2] or "a local file"
            advice = f"{'a redirect' if is_redirect else 'a link'} to {target} is off the source's hosts"
            if is_redirect or meta.get(NEEDED) or meta.get("is_start_request"):
                raise IgnoreRequest(f"{advice}. If it is right, add it to allowed_domains")
            if (notice := f"Not followed: {advice}.") not in crawl.batch.notices and len(crawl.batch.notices) < 10:
                crawl.batch.notices.append(notice)
            raise UnwantedError
        if crawl.page_limit and not (is_redirect or meta.get("retry_times") or meta.get("dont_obey_robotstxt")):
            self._asked += 1
            if self._asked > crawl.page_limit:
                raise UnwantedError
        if crawl.key:
            self._place_key(request, hosts)

    def _place_key(self, request: Request, hosts: AllowedHosts) -> None:
        key = self._crawl.key
        headers = {
            name: value for name, value in getattr(self._crawler.spider, "headers", {}).items() if "{key}" in value
        }
        is_own = site_of(request.url) in hosts.own
        if (key in request.url and not is_own) or not (may_carry_key(request.url) or not is_own):
            raise IgnoreRequest("a key is sent only to the source's own host, and only over HTTPS")
        for name, value in headers.items():
            request.headers.pop(name, None)
            if is_own and not request.meta.get("dont_obey_robotstxt"):
                request.headers[name] = value.replace("{key}", key)

    def process_response(self, request: Request, response: Response) -> Response:
        # A browser follows redirects by itself.
        if self._hosts and response.url != request.url and not self._hosts.allow(response.url):
            self._crawl.fault(f"the browser was sent off the source's hosts, to {urlsplit(response.url).hostname}")
            raise UnwantedError
        return response
