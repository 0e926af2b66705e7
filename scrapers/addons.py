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

_COMPONENT_SETTINGS = ("DOWNLOADER_MIDDLEWARES", "SPIDER_MIDDLEWARES", "ITEM_PIPELINES")
# Scrapy imports an extension before it asks whether it is switched on.
_SLOW_TO_IMPORT = {
    "REMOTE_CONTROL_ENABLED": "scrapy.extensions.remote_control.RemoteControl",
    "TELNETCONSOLE_ENABLED": "scrapy.extensions.telnet.TelnetConsole",
}
# Of the time limit. The rest is for storing what was read.
_CRAWLING_SHARE = 0.75


class HarvestAddon:
    """Adds our components to those of the spider, and fits the settings to its source."""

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
        for name in _COMPONENT_SETTINGS:
            components = settings.getdict(f"PFIF_{name}")
            settings.set(name, {**settings.getdict(name), **components}, priority=settings.getpriority(name) or 0)
        for switch, path in _SLOW_TO_IMPORT.items():
            if not settings.getbool(switch):
                settings["EXTENSIONS_BASE"].pop(path, None)
        values: dict[str, object] = {
            "USER_AGENT": user_agent(crawl.contact),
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
