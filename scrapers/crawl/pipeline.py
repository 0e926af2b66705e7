"""The pipeline that gathers a spider's rows for the adapter."""

from collections.abc import AsyncIterator
from dataclasses import dataclass
from typing import Any, Self

from itemadapter import ItemAdapter
from scrapy.crawler import Crawler
from scrapy.http import Response

from adapters.row import Origin, Row, row_from
from scrapers.crawl.state import Crawl
from scrapers.extraction.barriers import barrier_in


@dataclass
class Rows:
    """One item for a whole page: Scrapy's cost for each item would be most of a crawl's time."""

    rows: list[Row]


class Placing:
    """Tells the pipeline on which page a plain spider's item was found."""

    def __init__(self, crawler: Crawler) -> None:
        self._crawler, self._crawl = crawler, Crawl.of(crawler)

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    async def process_spider_output(self, response: Response, result: AsyncIterator[Any]) -> AsyncIterator[Any]:
        origin, number, is_empty = None, 0, True
        async for item in result:
            is_empty = False
            if type(item) is dict:
                if not origin:
                    first = next(iter(getattr(self._crawler.spider, "start_urls", ())), "")
                    is_first = response.meta.get("is_start_request") or not first
                    origin = self._crawl.reading(response.url, response.url if is_first else first).origin._replace(
                        unit="item"
                    )
                number += 1
                # Still the spider's own dict, for any pipelines of its own.
                item = Row(item)
                item.origin, item.number = origin, number
            yield item
        is_unexplained = is_empty and not hasattr(self._crawler.spider, "read_rows") and not self._crawl.batch.count
        if is_unexplained and (barrier := barrier_in(response.body, response.url)):
            self._crawl.fault(barrier, response.url)


class Collecting:
    def __init__(self, crawl: Crawl) -> None:
        self._crawl = crawl

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(Crawl.of(crawler))

    def process_item(self, item: Any) -> Any:
        batch = self._crawl.batch
        if isinstance(item, Rows):
            batch.add(item.rows)
        elif isinstance(item, Row):
            row = row_from(item, item.origin, item.number)
            row.url = item.url
            batch.add([row])
        else:
            first = self._crawl.public_url(next(iter(getattr(self._crawl.spider, "start_urls", ())), ""))
            batch.add(
                [row_from(ItemAdapter(item).asdict(), Origin(self._crawl.name, "item", first, first), batch.count + 1)]
            )
        return item
