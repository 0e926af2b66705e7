"""Running Scrapy on one spider, in this process. A reactor cannot restart, so a process does this once."""

import asyncio
import threading
from collections.abc import Mapping

from scrapy import signals
from scrapy.crawler import AsyncCrawlerProcess, Crawler
from scrapy.settings import Settings

from pfif_out.model.errors import HarvestError
from pfif_out.model.tracebacks import log_traceback, where_raised
from scrapers.crawl.state import Crawl
from scrapers.logformatter import redact_log

_SECONDS_BETWEEN_LOOKS = 0.1


def project_settings(overrides: Mapping[str, str]) -> Settings:
    settings = Settings()
    settings.setmodule("scrapers.settings", priority="project")
    settings.setdict(dict(overrides), priority="cmdline")
    return settings


async def _stop_when_told(crawler: Crawler, stop: threading.Event) -> None:
    while not stop.is_set():
        await asyncio.sleep(_SECONDS_BETWEEN_LOOKS)
    await crawler.stop_async()


def crawl_now(
    crawl: Crawl, settings: Settings, arguments: Mapping[str, str] | None = None, stop: threading.Event | None = None
) -> None:
    """Runs Scrapy to its end, or until `stop` is set. Whatever goes wrong is in `crawl.faults` afterwards."""
    process = AsyncCrawlerProcess(settings)
    crawler = process.create_crawler(crawl.spider)
    crawl.attach(crawler)
    # The event loop keeps only a weak reference to a task.
    watchers = []

    def opened() -> None:
        redact_log(crawl.without_key)
        if stop:
            watchers.append(asyncio.ensure_future(_stop_when_told(crawler, stop)))

    crawler.signals.connect(opened, signals.spider_opened)
    task = process.crawl(crawler, **(arguments or {}))
    process.start()
    error = task.exception() if task.done() and not task.cancelled() else None
    if isinstance(error, HarvestError):
        crawl.fault(str(error))
    elif error:
        log_traceback(error)
        crawl.fault(f"the spider could not start: {where_raised(error)}", str(error))
    if not crawl.batch.count and getattr(crawl.spider, "skeleton", False):
        crawl.fault(f"the source is still a skeleton: fill in sources/{crawl.name}.py, whose first comment says why")
    elif not crawl.batch.count and not crawl.faults:
        crawl.fault("the crawl found no rows. The site may have changed: look with `pfif preview`")
