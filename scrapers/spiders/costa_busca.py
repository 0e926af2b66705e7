"""JSON in numbered pages."""

from adapters.sites.costa_busca import CostaBuscaAdapter
from scrapers import JsonSpider, PageNumber


class CostaBuscaSpider(JsonSpider):
    name = "costa_busca"
    start_urls = ["http://127.0.0.1:8765/costa/api/personas"]
    rows = "personas"
    paging = PageNumber("page")
    adapter = CostaBuscaAdapter
