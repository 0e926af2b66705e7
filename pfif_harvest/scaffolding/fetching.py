"""The few polite requests with which a source is looked at."""

import contextlib
import time
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit

import httpx
from protego import Protego

from pfif_out.model.addresses import is_loopback, is_web_address, redacted
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import retry_after
from pfif_out.model.version import user_agent
from pfif_out.repository.client import http_client, read_bounded
from scrapers.crawl.hosts import site_of
from scrapers.extraction.barriers import barrier_in, claimed_charset

_PAUSE = 0.6
_MAX_REDIRECTS = 8
_MAX_WAIT = 30


class NotFetchedError(HarvestError):
    def __init__(self, message: str, status: int = 0, is_forbidden: bool = False) -> None:
        super().__init__(message)
        self.status, self.is_forbidden = status, is_forbidden


class Fetched(NamedTuple):
    url: str
    body: bytes
    charset: str
    headers: httpx.Headers


class Fetcher:
    def __init__(self, url: str, contact: str) -> None:
        self._site, self._agent = site_of(url), user_agent(contact)
        self._http = http_client(url, contact)
        self._pause = 0 if is_loopback(urlsplit(url).hostname or "") else _PAUSE
        self._robots = Protego.parse("")
        with contextlib.suppress(NotFetchedError):
            self._robots = Protego.parse(self.get(urljoin(url, "/robots.txt")).body.decode(errors="replace"))

    def close(self) -> None:
        self._http.close()

    @property
    def sitemaps(self) -> list[str]:
        return list(self._robots.sitemaps)

    def is_own(self, url: str) -> bool:
        return is_web_address(url) and site_of(url) == self._site

    def get(self, url: str) -> Fetched:
        retries = 2
        for _ in range(_MAX_REDIRECTS):
            if not self.is_own(url):
                raise NotFetchedError(
                    f"the address leads to another host, {urlsplit(url).netloc}. If that is the list, give its address"
                )
            if not self._robots.can_fetch(url, self._agent):
                raise NotFetchedError(
                    "robots.txt forbids this page. Ask the site's owner for the list", is_forbidden=True
                )
            time.sleep(self._pause)
            try:
                with self._http.stream("GET", url) as response:
                    body = read_bounded(response)
            except (httpx.RequestError, httpx.InvalidURL) as error:
                raise NotFetchedError(
                    f"the site cannot be reached ({redacted(str(error)) or type(error).__name__})"
                ) from None
            status = response.status_code
            if response.is_redirect:
                url = urljoin(url, response.headers.get("Location", ""))
            elif (status == 429 or status >= 500) and retries:
                retries -= 1
                time.sleep(min(retry_after(response.headers.get("Retry-After", "")) or 0.3, _MAX_WAIT))
            elif status >= 300:
                cause = barrier_in(body, url, status) or f"the site answered HTTP {status}"
                hint = (
                    ". It may want a POST: copy the request's JSON from the browser into `body`"
                    if status == 405
                    else ""
                )
                raise NotFetchedError(cause + hint, status)
            else:
                return Fetched(url, body, claimed_charset(response), response.headers)
        raise NotFetchedError("the address redirects without end")

    def try_get(self, url: str) -> Fetched | None:
        try:
            return self.get(url)
        except NotFetchedError:
            return None
