"""What the parts of one crawl share."""

import os
from collections import Counter
from weakref import WeakKeyDictionary

from scrapy import Spider
from scrapy.crawler import Crawler

from adapters import Adapter
from adapters.batch import Batch
from adapters.readers.reading import Reading
from adapters.row import Origin
from pfif_out.model.addresses import redacted, without_secrets
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import parse_duration
from pfif_out.workspace.config import check_domain
from pfif_out.workspace.folder import Workspace
from scrapers.crawl.pages import Pages
from scrapers.harvest.declaring import declarations

_CRAWLS: WeakKeyDictionary[Crawler, "Crawl"] = WeakKeyDictionary()
_MAX_DETAILS = 5


class Crawl:
    def __init__(self, workspace: Workspace, spider: type[Spider]) -> None:
        adapter = getattr(spider, "adapter", Adapter)
        if not (isinstance(adapter, type) and issubclass(adapter, Adapter)):
            raise HarvestError(f"{spider.__name__}.adapter must be a subclass of Adapter, with no brackets after it")
        if hasattr(spider, "start_requests"):
            raise HarvestError(
                f"{spider.__name__} defines start_requests, which Scrapy no longer calls. Use `async def start`"
            )
        self.workspace, self.spider, self.name = workspace, spider, spider.name
        self.domain = check_domain(getattr(spider, "domain", "") or workspace.config.domain)
        limit = getattr(spider, "time_limit", "")
        self.time_limit = parse_duration(limit) if limit else workspace.config.time_limit
        self.batch = Batch(declarations(adapter(), workspace), self.name, self.domain)
        self.key = os.environ.get(getattr(spider, "key_env", ""), "").strip()
        # The pages of this crawl, those of the last one, and those that stand in for the network.
        self.pages: Pages | None = None
        self.previous: Pages | None = None
        self.replayed: Pages | None = None
        # For a preview: how many pages to ask for.
        self.page_limit: int | None = None
        self.faults: Counter[str] = Counter()
        self.details: list[str] = []

    def close(self) -> None:
        self.batch.close()
        for pages in filter(None, (self.pages, self.previous, self.replayed)):
            pages.close()

    def attach(self, crawler: Crawler) -> None:
        _CRAWLS[crawler] = self

    @staticmethod
    def of(crawler: Crawler) -> "Crawl":
        if crawler not in _CRAWLS:
            raise HarvestError("Run a source with `pfif run NAME` or `scrapy crawl NAME`, or nothing would be stored.")
        return _CRAWLS[crawler]

    def without_key(self, text: str) -> str:
        return redacted(text.replace(self.key, "…") if len(self.key) > 3 else text)

    def public_url(self, url: str) -> str:
        url = without_secrets(url)
        return url.replace(self.key, "") if len(self.key) > 3 else url

    def fault(self, cause: str, detail: str = "") -> None:
        """Makes the run incomplete. The cause is stored and passed on, so it holds no address and no cell."""
        self.faults[cause] += 1
        if detail and len(self.details) < _MAX_DETAILS:
            self.details.append(self.without_key(detail))

    def causes(self) -> list[str]:
        return [cause if count == 1 else f"{cause} ({count} times)" for cause, count in self.faults.items()]

    def reading(self, url: str, list_url: str = "", page: int = 1) -> Reading:
        url = self.public_url(url)
        origin = Origin(f"{url} (page {page})" if page > 1 else url, page_url=url, list_url=self.public_url(list_url))
        declared = self.batch.declared
        encoding = getattr(self.spider, "encoding", "")
        tabs = tuple(declared.adapter.tabs)
        return Reading(origin, declared.headers, encoding, tabs, self.batch.notices, self.batch.unread)
