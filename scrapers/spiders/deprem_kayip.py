"""A sitemap of detail pages, since robots.txt forbids the list."""

from adapters.sites.deprem_kayip import DepremKayipAdapter
from scrapers import DetailSpider


class DepremKayipSpider(DetailSpider):
    name = "deprem_kayip"
    start_urls = ["http://127.0.0.1:8765/deprem/sitemap.xml"]
    pattern = "/deprem/kisi/"
    adapter = DepremKayipAdapter
