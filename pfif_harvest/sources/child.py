"""What runs in a source's own process. Only here is a workspace's code imported."""

from collections.abc import Mapping
from pathlib import Path

# Scrapy's slower parts and our bases are loaded here, so that no child has to load them again.
import scrapy.core.downloader.handlers.http11
import scrapy.downloadermiddlewares.cookies  # noqa: F401
from scrapy import Spider

import scrapers.bases.json_api
import scrapers.bases.pages  # noqa: F401
from pfif_harvest.lists.preview import Preview
from pfif_harvest.sources.check_result import Check
from pfif_harvest.sources.crawling import CrawlOptions, run_source
from pfif_harvest.sources.discovery import Source
from pfif_harvest.sources.parent import Parent
from pfif_harvest.sources.replay import check_source, preview_source
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run
from pfif_out.model.errors import HarvestError
from pfif_out.model.interpreter import tune_interpreter
from pfif_out.model.times import parse_duration
from pfif_out.workspace.folder import WorkspaceFolder
from scrapers.crawl.process import project_settings
from scrapers.exceptions import SourceError
from scrapers.spiderloader import spiders_in

tune_interpreter()


def describe(_: Parent, path: Path) -> list[Source]:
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


def run(parent: Parent, root: Path, source: Source, settings: Mapping[str, str], job: str) -> Run:
    given = project_settings(settings)
    options = CrawlOptions(
        job,
        given.getbool("PFIF_CONFIRM"),
        given.getbool("PFIF_REREAD"),
        stop=parent.stop,
        on_progress=parent.show_progress,
    )
    with Ledger(WorkspaceFolder(root)) as ledger:
        return run_source(ledger, _spider(source), given, options)


def preview(_: Parent, root: Path, source: Source, settings: Mapping[str, str], limit: int, accept: bool) -> Preview:
    return preview_source(WorkspaceFolder(root), _spider(source), project_settings(settings), limit, accept)


def check(_: Parent, root: Path, source: Source, accept: bool, latest: bool) -> Check:
    return check_source(WorkspaceFolder(root), _spider(source), project_settings({}), accept, latest)
