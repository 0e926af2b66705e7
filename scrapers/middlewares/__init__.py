"""The downloader and spider middlewares. `scrapers/settings.py` lists them in their order."""

from scrapers.middlewares.backoff import BackoffMiddleware
from scrapers.middlewares.hosts import AllowedHostsMiddleware
from scrapers.middlewares.lost_pages import LostPageMiddleware
from scrapers.middlewares.row_origins import RowOriginMiddleware
from scrapers.middlewares.saved_pages import SavedPagesMiddleware

__all__ = [
    "AllowedHostsMiddleware",
    "BackoffMiddleware",
    "LostPageMiddleware",
    "RowOriginMiddleware",
    "SavedPagesMiddleware",
]
