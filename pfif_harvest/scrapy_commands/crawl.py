"""`scrapy crawl NAME`, doing what `pfif run NAME` does. Scrapy's own exits 0 however the crawl went."""

import argparse
import sys

from scrapy.commands import crawl
from scrapy.exceptions import UsageError

from pfif_harvest.sources.crawling import CrawlOptions, run_source
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run, Verdict, record_failure
from pfif_out.model.errors import HarvestError
from pfif_out.model.text import printable
from pfif_out.outbox.folder import bring_up_to_date
from pfif_out.workspace.folder import WorkspaceFolder
from scrapers.exceptions import SourceError
from scrapers.spiderloader import SourceLoader, workspace_root


class Command(crawl.Command):
    requires_crawler_process = False

    def run(self, args: list[str], opts: argparse.Namespace) -> None:
        if len(args) != 1:
            raise UsageError
        try:
            lines = self._run(args[0], opts.spargs)
        except HarvestError as error:
            self.exitcode, lines = 1, [f"{error} {getattr(error, 'detail', '')}".strip()]
        print(printable("\n".join(lines)), file=sys.stderr)

    def crawl(self, ledger: Ledger, name: str, options: CrawlOptions) -> Run:
        assert self.settings
        try:
            spider = SourceLoader(ledger.workspace.sources).load(name)
        except KeyError:
            raise HarvestError(f"There is no source called {name} in {ledger.workspace.sources}.") from None
        except SourceError as error:
            run = record_failure(ledger, name, str(error), options.job)
            run.details.append(error.detail)
            return run
        return run_source(ledger, spider, self.settings, options)

    def _run(self, name: str, arguments: dict[str, str]) -> list[str]:
        assert self.settings
        # Scrapyd names its job. A worker keeps no file with people in it: nothing could erase them there.
        job = arguments.get("_job", "")
        confirmed, reread = self.settings.getbool("PFIF_CONFIRM"), self.settings.getbool("PFIF_REREAD")
        options = CrawlOptions(job, confirmed, reread, keeps_pages=not job, arguments=arguments)
        with Ledger(WorkspaceFolder(workspace_root(self.settings))) as ledger:
            run = self.crawl(ledger, name, options)
            self.exitcode = int(run.verdict != Verdict.COMPLETE)
            return [_summary(run)] + ([] if job else [*run.details, *run.notices, *bring_up_to_date(ledger)])


def _summary(run: Run) -> str:
    counts = ", ".join(f"{count} {name}" for name, count in vars(run.counts).items())
    return f"{run.source}: {run.verdict}{f': {run.cause}' if run.cause else ''} ({counts})"
