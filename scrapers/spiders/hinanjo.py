"""JSON inside a page."""

from adapters.sites.hinanjo import HinanjoAdapter
from scrapers import JsonSpider


class HinanjoSpider(JsonSpider):
    name = "hinanjo"
    start_urls = ["http://127.0.0.1:8765/hinanjo/"]
    inside = "script#__NEXT_DATA__"
    rows, total = "props.pageProps.避難者", "props.pageProps.件数"
    adapter = HinanjoAdapter
