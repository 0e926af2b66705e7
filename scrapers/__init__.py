"""The Scrapy project: a base spider for each shape of site, and the paginators that they take."""

from typing import TYPE_CHECKING

from pfif_out.model.lazy import lazy_exports

if TYPE_CHECKING:
    from scrapers.bases.feeds import FeedSpider
    from scrapers.bases.files import FileSpider
    from scrapers.bases.json_api import JsonSpider
    from scrapers.bases.pages import CardSpider, DetailSpider, TableSpider
    from scrapers.bases.platforms import KoboSpider, PostgrestSpider, SheetSpider
    from scrapers.pagination import Cursor, LinkHeader, NextLink, Offset, PageNumber
else:
    # Importing a file needs this package and not Scrapy, which takes a third of a second to load.
    __getattr__ = lazy_exports(
        __name__,
        {
            "scrapers.bases.feeds": ("FeedSpider",),
            "scrapers.bases.files": ("FileSpider",),
            "scrapers.bases.json_api": ("JsonSpider",),
            "scrapers.bases.pages": ("CardSpider", "DetailSpider", "TableSpider"),
            "scrapers.bases.platforms": ("KoboSpider", "PostgrestSpider", "SheetSpider"),
            "scrapers.pagination": ("Cursor", "LinkHeader", "NextLink", "Offset", "PageNumber"),
        },
    )

__all__ = [
    "CardSpider",
    "Cursor",
    "DetailSpider",
    "FeedSpider",
    "FileSpider",
    "JsonSpider",
    "KoboSpider",
    "LinkHeader",
    "NextLink",
    "Offset",
    "PageNumber",
    "PostgrestSpider",
    "SheetSpider",
    "TableSpider",
]
