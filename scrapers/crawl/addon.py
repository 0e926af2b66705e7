"""Settings that depend on the source, and our components. As an add-on, `custom_settings` cannot drop them."""

import importlib.util
from typing import Self
from urllib.parse import urlsplit

from scrapy.crawler import Crawler
from scrapy.exceptions import NotConfigured
from scrapy.settings import Settings

from pfif_out.model.addresses import is_loopback
from pfif_out.model.errors import HarvestError, missing_extra
from pfif_out.model.version import user_agent
from scrapers.crawl.state import Crawl

_COMPONENTS: dict[str, dict[str, int | None]] = {
    "DOWNLOADER_MIDDLEWARES": {
        "scrapers.crawl.losses.Losses": 10,
        "scrapers.crawl.guard.Guard": 50,
        # Ours also covers redirects and retries, and says when a page is lost by it.
        "scrapy.downloadermiddlewares.offsite.OffsiteMiddleware": None,
        "scrapers.crawl.patience.Patience": 560,
        "scrapers.crawl.recording.Recording": 950,
    },
    "SPIDER_MIDDLEWARES": {"scrapers.crawl.pipeline.Placing": 950},
    "ITEM_PIPELINES": {"scrapers.crawl.pipeline.Collecting": 1000},
}
# Scrapy imports an extension before it asks whether it is switched on.
_SLOW_TO_IMPORT = {
    "REMOTE_CONTROL_ENABLED": "scrapy.extensions.remote_control.RemoteControl",
    "TELNETCONSOLE_ENABLED": "scrapy.extensions.telnet.TelnetConsole",
}
# Of the time limit. The rest is for storing what was read.
_CRAWLING_SHARE = 0.75


class Harvest:
    def __init__(self, crawl: Crawl) -> None:
        self._crawl = crawl

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        try:
            return cls(Crawl.of(crawler))
        except HarvestError as error:
            # `scrapy shell` and `scrapy fetch` go without.
            raise NotConfigured(str(error)) from None

    def update_settings(self, settings: Settings) -> None:
        crawl = self._crawl
        for name, components in _COMPONENTS.items():
            settings.set(name, {**settings.getdict(name), **components}, priority=settings.getpriority(name) or 0)
        for switch, path in _SLOW_TO_IMPORT.items():
            if not settings.getbool(switch):
                settings["EXTENSIONS_BASE"].pop(path, None)
        values: dict[str, object] = {
            "USER_AGENT": user_agent(crawl.workspace.config.contact),
            "CLOSESPIDER_TIMEOUT": crawl.time_limit * _CRAWLING_SHARE,
            "DOWNLOAD_TIMEOUT": min(settings.getfloat("DOWNLOAD_TIMEOUT"), crawl.time_limit / 2),
        }
        hosts = [urlsplit(url).hostname or "" for url in getattr(crawl.spider, "start_urls", ())]
        if hosts and all(map(is_loopback, hosts)):
            values |= {"DOWNLOAD_DELAY": 0, "AUTOTHROTTLE_START_DELAY": 0}
        settings.setdict(values, priority="project")
        if crawl.replayed:
            offline = {
                "ROBOTSTXT_OBEY": False,
                "AUTOTHROTTLE_ENABLED": False,
                "DOWNLOAD_DELAY": 0,
                "PFIF_RETRY_PAUSE": 0,
            }
            settings.setdict(offline, priority="cmdline")
        elif getattr(crawl.spider, "browser", False):
            if not importlib.util.find_spec("scrapy_playwright"):
                raise missing_extra("A source with browser = True", "browser")
            from scrapers.crawl.browser import browser_settings

            settings.setdict(browser_settings(crawl), priority="project")
