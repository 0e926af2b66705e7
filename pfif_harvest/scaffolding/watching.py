"""Opening a page in Chromium, to see what it shows and which data it loads for that."""

import asyncio
import importlib.util
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from scrapy import Request

from adapters.vocabulary import Vocabulary
from pfif_harvest.scaffolding.fetching import Fetcher
from pfif_out.model.errors import HarvestError, missing_extra
from scrapers.crawl.browser import CONTEXT_OPTIONS, launch_options
from scrapers.extraction.screens import Ending

# A few pages show how a list goes on. The rest is for its runs.
_SECONDS, _MOST_PRESSES = 25, 4
_TRACKERS = re.compile(r"analytics|googletagmanager|doubleclick|googlesyndication|facebook\.|hotjar|sentry|clarity\.ms")


class NoBrowserError(HarvestError):
    """Says what to install, or why the page did not open."""


class Call(NamedTuple):
    """A request that the page's scripts made, and its reply."""

    request: Request
    body: bytes


@dataclass
class Watched:
    screens: list[str] = field(default_factory=list)
    ending: Ending = Ending.FINISHED
    presses: int = 0
    calls: list[Call] = field(default_factory=list)
    # The text of the page and its scripts, which every visitor is given.
    code: list[str] = field(default_factory=list)
    # Those that gave it scripts or data, besides its own.
    other_hosts: set[str] = field(default_factory=set)


def watch(url: str, fetcher: Fetcher, vocabulary: Vocabulary, with_search: bool = False) -> Watched:
    """`with_search` first presses the button of the page's search form, with nothing typed."""
    if not (importlib.util.find_spec("playwright") and importlib.util.find_spec("scrapy_playwright")):
        raise NoBrowserError(str(missing_extra("Opening it in a browser", "browser")))
    # In a thread, since the caller may have an event loop running, as a notebook does.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, _watch(url, fetcher, vocabulary, with_search)).result()


async def _watch(url: str, fetcher: Fetcher, vocabulary: Vocabulary, with_search: bool) -> Watched:
    from playwright.async_api import Error as BrowserError
    from playwright.async_api import async_playwright

    from scrapers.crawl.browsing import Visitor

    watched = Watched()

    async def filter_request(route: Any) -> None:
        request = route.request
        is_wanted = request.resource_type not in ("image", "media", "font") and fetcher.may_reach(request.url)
        is_tracker = not fetcher.is_own(request.url) and _TRACKERS.search(urlsplit(request.url).netloc)
        with suppress(BrowserError):
            await (route.continue_() if is_wanted and not is_tracker else route.abort())

    async def record(request: Any) -> None:
        with suppress(BrowserError, UnicodeError):
            await _record(request, watched, fetcher)

    async with async_playwright() as playwright:
        try:
            browser = await playwright.chromium.launch(**launch_options([urlsplit(url).hostname or ""]))
        except BrowserError:
            raise NoBrowserError(
                "Chromium did not start. Install it with `playwright install chromium`, or name it in PFIF_CHROMIUM"
            ) from None
        try:
            page = await browser.new_page(user_agent=fetcher.agent, **CONTEXT_OPTIONS)
            await page.route("**/*", filter_request)
            page.on("requestfinished", record)
            visitor = Visitor(page, vocabulary, _SECONDS, pause=fetcher.pause)
            await page.goto(url, wait_until="domcontentloaded")
            if with_search:
                await visitor.search_for_everybody()
            visit = await visitor.go_through(_MOST_PRESSES)
        except BrowserError:
            raise NoBrowserError("The page did not open in Chromium") from None
        finally:
            await browser.close()
    watched.screens, watched.ending, watched.presses = visit.screens, visit.ending, visit.presses
    return watched


async def _record(request: Any, watched: Watched, fetcher: Fetcher) -> None:
    response = await request.response()
    if request.resource_type not in ("document", "script", "xhr", "fetch") or not (response and response.ok):
        return
    if not fetcher.is_own(request.url):
        watched.other_hosts.add(urlsplit(request.url).hostname or "")
    body = await response.body()
    if request.resource_type in ("document", "script"):
        watched.code.append(body.decode(errors="replace"))
    elif request.method in ("GET", "POST"):
        asked = Request(request.url, method=request.method, headers=request.headers, body=request.post_data or "")
        watched.calls.append(Call(asked, body))
