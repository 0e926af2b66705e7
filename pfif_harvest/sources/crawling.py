"""One run of one source, in this process: the crawl, the storing of its rows, and the saving of its pages."""

import threading
from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass, field

from scrapy import Spider
from scrapy.settings import Settings

from pfif_harvest.lists.preview import comparable, samples_of
from pfif_harvest.lists.storing import store_batch
from pfif_out.ledger.clock_jumps import check_clock
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.erasure import ERASURES
from pfif_out.ledger.intake.options import IntakeOptions
from pfif_out.ledger.runs import Run, Verdict, recorded_run
from pfif_out.model.errors import HarvestError
from pfif_out.model.progress import OnProgress, ignore_progress
from pfif_out.model.times import moment_of
from scrapers.bases.feeds import FeedSpider
from scrapers.crawl.process import crawl_now
from scrapers.crawl.saved_pages import SavedPages
from scrapers.crawl.state import Crawl

# A first run accepts the output of this many rows, spread over the list. `pfif check --accept` takes them all.
_FIRST_ACCEPTED = 300


@dataclass(frozen=True)
class CrawlOptions:
    # Lets whoever started the process find the run afterwards.
    job: str = ""
    confirmed: bool = False
    reread: bool = False
    keeps_pages: bool = True
    # The spider's own, from `scrapy crawl -a`.
    arguments: Mapping[str, str] = field(default_factory=dict)
    stop: threading.Event | None = None
    on_progress: OnProgress = ignore_progress


def run_source(ledger: Ledger, spider: type[Spider], settings: Settings, options: CrawlOptions) -> Run:
    with recorded_run(ledger, spider.name, "crawl", options.job) as run:
        try:
            check_clock(ledger, options.confirmed)
            if issubclass(spider, FeedSpider):
                spider.pull(ledger, run)
            else:
                with closing(Crawl(spider, ledger.workspace, options.on_progress)) as crawl:
                    _run(ledger, run, crawl, settings, options)
        except HarvestError as error:
            run.end(Verdict.FAILED, str(error))
        except OSError as error:
            run.end(Verdict.FAILED, f"a file could not be used: {error.strerror}")
    return run


def _run(ledger: Ledger, run: Run, crawl: Crawl, settings: Settings, options: CrawlOptions) -> None:
    workspace = ledger.workspace
    with ledger.reading() as view:
        erasures = view.get(ERASURES)
    if options.keeps_pages:
        crawl.pages, crawl.previous = SavedPages.new(), SavedPages.open(workspace.pages(crawl.name, "latest"))
    crawl_now(crawl, settings, options.arguments, options.stop)
    run.details += crawl.details
    if not crawl.batch.count:
        run.notices += crawl.batch.notices
        run.end(Verdict.FAILED, "; ".join(crawl.causes()))
        return
    rolling = getattr(crawl.spider, "rolling", False)
    intake = IntakeOptions(
        crawl.domain, is_crawl=True, rolling=rolling, confirmed=options.confirmed, reread=options.reread
    )
    stored = store_batch(ledger, run, crawl.batch, intake, crawl.causes())
    if not crawl.pages or stored.lists_erased or run.verdict == Verdict.FAILED:
        return
    accepted, facts = workspace.pages(crawl.name, "accepted"), {"time": run.started}
    output = None
    if run.verdict == Verdict.COMPLETE and not accepted.exists():
        step = -(-crawl.batch.count // _FIRST_ACCEPTED)
        samples = samples_of(crawl.batch, crawl.name, crawl.domain, moment_of(run.started), step)
        output = {sample.place: comparable(sample.result) for sample in samples}
    with ledger.records_lock():
        with ledger.reading() as view:
            # Somebody who was erased during the crawl may be in its pages.
            if view.get(ERASURES) != erasures:
                return
        crawl.pages.save(workspace.pages(crawl.name, "latest"), **facts)
        if output is not None:
            crawl.pages.save(accepted, **facts, rows=crawl.batch.count, output=output)
