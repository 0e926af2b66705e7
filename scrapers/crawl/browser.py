"""Pages that need JavaScript, through scrapy-playwright."""

import os
import shutil
from typing import Any
from urllib.parse import urlsplit

from scrapers.crawl.hosts import AllowedHosts
from scrapers.crawl.state import Crawl

_HANDLER = "scrapy_playwright.handler.ScrapyPlaywrightDownloadHandler"
_PROGRAMS = ("chromium", "chromium-browser", "google-chrome")


def find_chromium() -> str | None:
    """None leaves it to Playwright, which has its own if `playwright install chromium` was run."""
    return os.environ.get("PFIF_CHROMIUM") or next(filter(None, map(shutil.which, _PROGRAMS)), None)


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
        "PLAYWRIGHT_LAUNCH_OPTIONS": {"executable_path": find_chromium(), "args": ["--disable-quic"]},
        "PLAYWRIGHT_ABORT_REQUEST": is_unwanted,
    }


def browser_meta(wait_for: str) -> dict[str, Any]:
    from scrapy_playwright.page import PageMethod

    wait = PageMethod("wait_for_selector", wait_for) if wait_for else PageMethod("wait_for_load_state", "networkidle")
    return {"playwright": True, "playwright_page_methods": [wait]}
