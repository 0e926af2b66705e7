"""Cards, on a page for each status."""

from adapters.sites.vale_abrigos import ValeAbrigosAdapter
from scrapers import CardSpider


class ValeAbrigosSpider(CardSpider):
    name = "vale_abrigos"
    start_urls = ["http://127.0.0.1:8765/vale/desaparecidos", "http://127.0.0.1:8765/vale/encontrados"]
    cards = "div.card"
    adapter = ValeAbrigosAdapter
