"""An HTML table with a Next link and a stated total."""

from adapters.sites.bayou_shelter import BayouShelterAdapter
from scrapers import TableSpider


class BayouShelterSpider(TableSpider):
    name = "bayou_shelter"
    start_urls = ["http://127.0.0.1:8765/bayou/board"]
    total = "p.count"
    adapter = BayouShelterAdapter
