"""Pages that need JavaScript, through scrapy-playwright."""

import os
import shutil
from collections.abc import Iterable
from typing import Any
from urllib.parse import urlsplit

from pfif_out.model.addresses import is_loopback
from scrapers.crawl.hosts import AllowedHosts
from scrapers.crawl.state import Crawl
from scrapers.extraction.screens import Ending
from scrapers.middlewares.screens import VISIT

_HANDLER = "scrapy_playwright.handler.ScrapyPlaywrightDownloadHandler"
_PROGRAMS = ("chromium", "chromium-browser", "google-chrome")
_ONLY_THIS_MACHINE = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE ::1"
# Of the time limit. The rest is for opening the page, and for storing what was read.
_VISITING_SHARE = 0.6
_SECONDS_OF_A_PREVIEW, _PRESSES_OF_A_PREVIEW = 20, 2
# A service worker would make requests that are not seen.
CONTEXT_OPTIONS: dict[str, Any] = {"service_workers": "block", "viewport": {"width": 1366, "height": 900}}


def find_chromium() -> str | None:
    """None leaves it to Playwright, which has its own if `playwright install chromium` was run."""
    return os.environ.get("PFIF_CHROMIUM") or next(filter(None, map(shutil.which, _PROGRAMS)), None)


def launch_options(hosts: Iterable[str]) -> dict[str, Any]:
    """A browser that is only meant for this machine cannot even look up another."""
    confined = [_ONLY_THIS_MACHINE] if all(map(is_loopback, hosts)) else []
    return {"executable_path": find_chromium(), "args": ["--disable-quic", *confined]}


def browser_settings(crawl: Crawl) -> dict[str, Any]:
    hosts = AllowedHosts(crawl.spider)

    def is_unwanted(request: Any) -> bool:
        if request.resource_type in ("image", "media", "font"):
            return True
        if hosts.allow(request.url):
            return False
        notice = (
            f"The page asked for {urlsplit(request.url).hostname}. If it needs that host, add it to allowed_domains."
        )
        if notice not in crawl.batch.notices:
            crawl.batch.notices.append(notice)
        return True

    return {
        "DOWNLOAD_HANDLERS": {"http": _HANDLER, "https": _HANDLER},
        "PLAYWRIGHT_LAUNCH_OPTIONS": launch_options(hosts.names()),
        "PLAYWRIGHT_CONTEXTS": {"default": CONTEXT_OPTIONS},
        "PLAYWRIGHT_ABORT_REQUEST": is_unwanted,
    }


def browser_meta(crawl: Crawl, wait_for: str, control: str | None, pause: float) -> dict[str, Any]:
    """`control` is a selector for what to press, "" for the usual ones, or None to take the page as it opens."""
    from scrapy_playwright.page import PageMethod

    from scrapers.crawl.browsing import Visit, Visitor

    async def go_through(page: Any) -> Visit:
        seconds = crawl.time_limit * _VISITING_SHARE
        if crawl.page_limit:
            seconds = min(seconds, _SECONDS_OF_A_PREVIEW)
        visit = await Visitor(page, crawl.batch.declared.vocabulary, seconds, control or "", pause).go_through(
            _PRESSES_OF_A_PREVIEW if crawl.page_limit else None
        )
        if crawl.page_limit and visit.ending is Ending.OUT_OF_TIME:
            visit.ending = Ending.PREVIEWED
        return visit

    wait = PageMethod("wait_for_selector", wait_for) if wait_for else PageMethod("wait_for_load_state", "networkidle")
    if control is None:
        return {"playwright": True, "playwright_page_methods": [wait]}
    if wait_for:
        # The first match may be a hidden one, such as a card that is only for phones.
        wait = PageMethod("wait_for_selector", wait_for, state="attached")
    visit = PageMethod(go_through)
    return {"playwright": True, "playwright_page_methods": [wait, visit], VISIT: visit}
