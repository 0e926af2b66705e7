"""Tells the pipelines on which page a plain spider's dict was found."""

from collections.abc import AsyncIterator
from typing import Any, Self

from scrapy.crawler import Crawler
from scrapy.http import Response

from adapters.row import Origin, Row
from scrapers.crawl.state import Crawl
from scrapers.extraction.barriers import barrier_in


class RowOriginMiddleware:
    """Turns each dict into a `Row`, which is still a dict to the spider's own pipelines."""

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
                origin, number = origin or self._origin(response), number + 1
                item = Row(item)
                item.origin, item.number = origin, number
            yield item
        is_unexplained = is_empty and not hasattr(self._crawler.spider, "read_rows") and not self._crawl.batch.count
        if is_unexplained and (barrier := barrier_in(response.body, response.url)):
            self._crawl.fault(barrier, response.url)

    def _origin(self, response: Response) -> Origin:
        """A page that is not itself a start URL belongs to the list at the first one."""
        first = next(iter(getattr(self._crawler.spider, "start_urls", ())), "")
        list_url = response.url if response.meta.get("is_start_request") or not first else first
        return self._crawl.reading(response.url, list_url).origin._replace(unit="item")
