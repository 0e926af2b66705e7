"""What runs in a source's own process. Only here is a workspace's code imported."""

from collections.abc import Mapping
from pathlib import Path

# Scrapy's slower parts and our bases are loaded here, so that no child has to load them again.
import scrapy.core.downloader.handlers.http11
import scrapy.downloadermiddlewares.cookies  # noqa: F401
from scrapy import Spider

import scrapers.bases.json_api
import scrapers.bases.pages  # noqa: F401
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import parse_duration
from pfif_out.model.tuning import tune_interpreter
from pfif_out.workspace.folder import Workspace
from scrapers.crawl.checking import check_source, preview_source
from scrapers.crawl.running import Options, project_settings, run_source
from scrapers.harvest.faults import SourceError
from scrapers.harvest.previewing import Preview
from scrapers.harvest.results import Check
from scrapers.loader import spiders_in
from scrapers.running.discovery import Source

tune_interpreter()


def describe(path: Path) -> list[Source]:
    def seconds(spider: type[Spider], attribute: str) -> float:
        return parse_duration(text) if (text := getattr(spider, attribute, "")) else 0

    try:
        return [
            Source(spider.name, path, seconds(spider, "every"), seconds(spider, "time_limit"))
            for spider in spiders_in(path)
        ]
    except SourceError as error:
        return [Source.broken(path, str(error), error.detail)]


def _spider(source: Source) -> type[Spider]:
    spider = next((spider for spider in spiders_in(source.path) if spider.name == source.name), None)
    if not spider:
        raise HarvestError(f"sources/{source.path.name} no longer has a spider called {source.name}")
    return spider


def run(root: Path, source: Source, settings: Mapping[str, str], job: str, confirmed: bool) -> Run:
    with Ledger(Workspace(root)) as ledger:
        return run_source(ledger, _spider(source), project_settings(settings), Options(job, confirmed))


def preview(root: Path, source: Source, settings: Mapping[str, str], limit: int, accept: bool) -> Preview:
    return preview_source(Workspace(root), _spider(source), project_settings(settings), limit, accept)


def check(root: Path, source: Source, accept: bool, latest: bool) -> Check:
    return check_source(Workspace(root), _spider(source), project_settings({}), accept, latest)
