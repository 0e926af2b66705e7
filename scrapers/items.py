"""The items of a crawl. Each is a `Row`: a dict of one person's cells that also knows where it stood.

Scrapy's cost for each item would be most of a crawl's time. So while no code but ours can see the items, a whole page
travels as one.
"""

from dataclasses import dataclass

from pydispatch.dispatcher import getAllReceivers, liveReceivers
from scrapy import signals
from scrapy.crawler import Crawler

from adapters import Row

_ITEM_SIGNALS = (signals.item_scraped, signals.item_dropped, signals.item_error)
_BUILT_IN = ("scrapy.", "scrapers.")


@dataclass
class PageItem:
    """The rows of a page. Nothing outside this package ever gets one."""

    rows: list[Row]


def items_are_watched(crawler: Crawler) -> bool:
    """Whether a feed export, or a user's pipeline, middleware or signal handler, would see the items."""
    settings = crawler.settings
    if settings.getdict("FEEDS") or settings.getint("CLOSESPIDER_ITEMCOUNT"):
        return True
    components = (*settings.getdict("ITEM_PIPELINES"), *settings.getdict("SPIDER_MIDDLEWARES"))
    modules = [one if isinstance(one, str) else one.__module__ for one in components]
    for signal in _ITEM_SIGNALS:
        receivers = liveReceivers(getAllReceivers(crawler.signals.sender, signal))
        modules += [getattr(receiver, "__module__", "") for receiver in receivers]
    return not all(module.startswith(_BUILT_IN) for module in modules)
