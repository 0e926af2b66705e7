"""`scrapy runspider FILE`, doing what `scrapy crawl` does for a source that may be outside `sources/`."""

from pathlib import Path

from pfif_harvest.scrapy_commands import crawl
from pfif_harvest.sources.crawling import CrawlOptions, run_source
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run
from pfif_out.model.errors import HarvestError
from scrapers.spiderloader import spiders_in


class Command(crawl.Command):
    def syntax(self) -> str:
        return "[options] <spider_file>"

    def short_desc(self) -> str:
        return "Run the source in a file"

    def crawl(self, ledger: Ledger, name: str, options: CrawlOptions) -> Run:
        assert self.settings
        if not Path(name).is_file():
            raise HarvestError(f"There is no file called {name}.")
        spiders = spiders_in(Path(name).resolve())
        if len(spiders) != 1:
            raise HarvestError(f"{name} must hold one spider, and has {len(spiders)}. Use `scrapy crawl NAME`.")
        return run_source(ledger, spiders[0], self.settings, options)
