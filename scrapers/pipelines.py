"""The item pipelines, which run before and after any of the user's own."""

from contextvars import ContextVar
from typing import Any, Self

from itemadapter import ItemAdapter
from scrapy.crawler import Crawler

from adapters.row import Origin, Row, flattened
from scrapers.crawl.state import Crawl
from scrapers.items import PageItem

# The row as the spider gave it. Each item goes through the pipelines in a context of its own.
_AS_SCRAPED: ContextVar[Row | None] = ContextVar("row as scraped", default=None)


class RememberRowPipeline:
    """A user's pipeline may return a new dict, and the row's tab, heading and list can give a status."""

    def process_item(self, item: Any) -> Any:
        _AS_SCRAPED.set(item if isinstance(item, Row) else None)
        return item


class BatchPipeline:
    """Adds each row to the run's batch. They are converted and stored once the crawl has ended."""

    def __init__(self, crawl: Crawl) -> None:
        self._crawl = crawl

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(Crawl.of(crawler))

    def process_item(self, item: Any) -> Any:
        self._crawl.batch.add(item.rows if isinstance(item, PageItem) else [self._row(item)])
        return item

    def _row(self, item: Any) -> Row:
        row = Row(flattened(item if isinstance(item, dict) else ItemAdapter(item).asdict()))
        if (scraped := _AS_SCRAPED.get()) is not None:
            vars(row).update(vars(scraped))
        else:
            first = self._crawl.first_url
            row.origin, row.number = Origin(self._crawl.name, "item", first, first), self._crawl.batch.count + 1
        return row
