"""A PostgREST view that needs a key."""

from adapters.sites.posko_warga import PoskoWargaAdapter
from scrapers import PostgrestSpider


class PoskoWargaSpider(PostgrestSpider):
    name = "posko_warga"
    start_urls = ["http://127.0.0.1:8765/posko/rest/v1/warga"]
    key_env = "POSKO_KEY"
    adapter = PoskoWargaAdapter
