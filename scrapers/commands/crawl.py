"""`scrapy crawl NAME`, doing what `pfif run NAME` does. Scrapy's own exits 0 however the crawl went."""

import argparse
import sys

from scrapy.commands import crawl
from scrapy.exceptions import UsageError

from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run, Verdict, record_failure
from pfif_out.model.errors import HarvestError
from pfif_out.model.text import printable
from pfif_out.outbox.folder import bring_up_to_date
from pfif_out.workspace.folder import Workspace
from scrapers.crawl.running import Options, run_source
from scrapers.harvest.faults import SourceError
from scrapers.loader import SourceLoader, workspace_root


class Command(crawl.Command):
    requires_crawler_process = False

    def run(self, args: list[str], opts: argparse.Namespace) -> None:
        if len(args) != 1:
            raise UsageError
        try:
            lines = self._run(args[0], opts.spargs)
        except HarvestError as error:
            self.exitcode, lines = 1, [str(error)]
        print(printable("\n".join(lines)), file=sys.stderr)

    def _run(self, name: str, arguments: dict[str, str]) -> list[str]:
        assert self.settings
        workspace = Workspace(workspace_root(self.settings))
        # Scrapyd names its job. A worker keeps no file with people in it: nothing could erase them there.
        job = arguments.get("_job", "")
        options = Options(job=job, confirmed=self.settings.getbool("PFIF_CONFIRM"), keeps_pages=not job)
        with Ledger(workspace) as ledger:
            try:
                spider = SourceLoader(workspace.sources).load(name)
            except KeyError:
                raise HarvestError(f"There is no source called {name} in {workspace.sources}.") from None
            except SourceError as error:
                run = record_failure(ledger, name, str(error), job)
                run.details.append(error.detail)
            else:
                run = run_source(ledger, spider, self.settings, options, arguments)
            self.exitcode = int(run.verdict != Verdict.COMPLETE)
            return [_summary(run)] + ([] if job else [*run.details, *run.notices, *bring_up_to_date(ledger)])


def _summary(run: Run) -> str:
    counts = ", ".join(f"{count} {name}" for name, count in vars(run.counts).items())
    return f"{run.source}: {run.verdict}{f': {run.cause}' if run.cause else ''} ({counts})"
