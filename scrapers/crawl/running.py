"""One run of one source, in this process. A reactor cannot restart, so a process does this once."""

from collections.abc import Mapping
from contextlib import closing
from dataclasses import dataclass

from scrapy import Spider, signals
from scrapy.crawler import AsyncCrawlerProcess
from scrapy.settings import Settings

from adapters.batch import where_raised
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.erasure import ERASURES
from pfif_out.ledger.intake.intake import Terms
from pfif_out.ledger.runs import Run, Verdict, running
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import moment_of
from scrapers.crawl.logs import redact_log
from scrapers.crawl.pages import Pages
from scrapers.crawl.state import Crawl
from scrapers.harvest.previewing import comparable, samples_of
from scrapers.harvest.storing import store_batch

# A first run accepts the output of this many rows, spread over the list. `pfif check --accept` takes them all.
_FIRST_ACCEPTED = 300


@dataclass(frozen=True)
class Options:
    job: str = ""
    confirmed: bool = False
    keeps_pages: bool = True


def project_settings(overrides: Mapping[str, str]) -> Settings:
    settings = Settings()
    settings.setmodule("scrapers.settings", priority="project")
    settings.setdict(dict(overrides), priority="cmdline")
    return settings


def crawl_now(crawl: Crawl, settings: Settings, arguments: Mapping[str, str] | None = None) -> None:
    """Runs Scrapy to its end. Whatever goes wrong is in `crawl.faults` afterwards."""
    process = AsyncCrawlerProcess(settings)
    crawler = process.create_crawler(crawl.spider)
    crawl.attach(crawler)

    def opened() -> None:
        redact_log(crawl.without_key)

    crawler.signals.connect(opened, signals.spider_opened)
    task = process.crawl(crawler, **(arguments or {}))
    process.start()
    error = task.exception() if task.done() and not task.cancelled() else None
    if isinstance(error, HarvestError):
        crawl.fault(str(error))
    elif error:
        crawl.fault(f"the spider could not start: {where_raised(error)}", str(error))
    if not crawl.batch.count and getattr(crawl.spider, "skeleton", False):
        crawl.fault(f"the source is still a skeleton: fill in sources/{crawl.name}.py, whose first comment says why")
    elif not crawl.batch.count and not crawl.faults:
        crawl.fault("the crawl found no rows. The site may have changed: look with `pfif preview`")


def run_source(
    ledger: Ledger,
    spider: type[Spider],
    settings: Settings,
    options: Options,
    arguments: Mapping[str, str] | None = None,
) -> Run:
    with running(ledger, spider.name, "crawl", options.job) as run:
        try:
            if hasattr(spider, "pull"):
                spider.pull(ledger, run)
            else:
                with closing(Crawl(ledger.workspace, spider)) as crawl:
                    _run(ledger, run, crawl, settings, options, arguments)
        except HarvestError as error:
            run.end(Verdict.FAILED, str(error))
        except OSError as error:
            run.end(Verdict.FAILED, f"a file could not be used: {error.strerror}")
    return run


def _run(
    ledger: Ledger, run: Run, crawl: Crawl, settings: Settings, options: Options, arguments: Mapping[str, str] | None
) -> None:
    workspace = ledger.workspace
    with ledger.reading() as view:
        erasures = view.get(ERASURES)
    if options.keeps_pages:
        crawl.pages, crawl.previous = Pages.new(), Pages.open(workspace.pages(crawl.name, "latest"))
    crawl_now(crawl, settings, arguments)
    run.details += crawl.details
    if not crawl.batch.count:
        run.notices += crawl.batch.notices
        run.end(Verdict.FAILED, "; ".join(crawl.causes()))
        return
    terms = Terms(
        crawl.domain, is_crawl=True, rolling=getattr(crawl.spider, "rolling", False), confirmed=options.confirmed
    )
    lists_erased = store_batch(ledger, run, crawl.batch, terms, crawl.causes())
    if not crawl.pages or lists_erased or run.verdict == Verdict.FAILED:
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
