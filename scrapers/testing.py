"""Feeding a saved page to a spider, for a source's own tests. Nothing is fetched or stored."""

import os
from contextlib import closing
from pathlib import Path

from scrapy import Request, Spider
from scrapy.crawler import Crawler
from scrapy.responsetypes import responsetypes

from adapters import Row
from adapters.row import row_from
from pfif_out.model.errors import UsageError
from scrapers.bases.lists import ListSpider
from scrapers.bases.page import Page
from scrapers.crawl.process import project_settings
from scrapers.crawl.state import Crawl


def rows_on_page(spider: type[Spider], page: str | bytes | os.PathLike[str], url: str = "") -> list[Row]:
    """The rows that a spider reads from one page, given as text, bytes or a path. They can go to `Adapter.convert`.

    The page is taken to be at `url`, or else at the spider's first start URL. No link in it is followed.
    """
    if not (isinstance(spider, type) and issubclass(spider, Spider)):
        raise UsageError("Give the spider's class, with no brackets after it.")
    if isinstance(page, os.PathLike):
        page = Path(page).read_bytes()
    if not isinstance(page, str | bytes):
        raise UsageError(f"A page is text, bytes or a Path, and not {type(page).__name__}.")
    body = page.encode() if isinstance(page, str) else page
    url = url or next(iter(getattr(spider, "start_urls", ())), "https://example.org/")
    response = responsetypes.from_args(body=body)(url, body=body, request=Request(url))
    with closing(Crawl(spider)) as crawl:
        crawler = Crawler(spider, project_settings({}))
        crawl.attach(crawler)
        instance = spider.from_crawler(crawler)
        context = crawl.reading(url, url)
        if isinstance(instance, ListSpider):
            return instance.rows_of(Page(response, context))
        items = [item for item in instance.parse(response) or () if isinstance(item, dict)]
        return [row_from(item, context.origin._replace(unit="item"), at) for at, item in enumerate(items, 1)]
