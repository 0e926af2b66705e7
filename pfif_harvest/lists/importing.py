"""`pfif import`: lists become our own records, and PFIF becomes clones."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from datetime import datetime
from functools import partial
from itertools import islice
from pathlib import Path

from adapters import Adapter
from adapters.batch import Batch
from adapters.columns.declarations import Declarations
from adapters.converting.privacy import MinorFilter
from pfif_harvest.lists.files import add_file, source_name_for
from pfif_harvest.lists.pfif_files import file_records, is_xml
from pfif_harvest.lists.preview import Preview, preview_batch, preview_records
from pfif_harvest.lists.storing import store_batch
from pfif_out.formats.xml_stream import XmlStream, opened
from pfif_out.ledger.clones import store_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.intake.intake import IntakeOptions
from pfif_out.ledger.runs import Run, Verdict, log_run, recorded_run
from pfif_out.model.drafts import Counts, check_source_name
from pfif_out.model.errors import HarvestError
from pfif_out.model.progress import OnProgress, ignore_progress
from pfif_out.model.records import Record
from pfif_out.model.times import moment_of, system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.workspace.folder import WorkspaceFolder


def import_files(
    ledger: Ledger,
    paths: Sequence[Path],
    adapter: Adapter,
    source: str = "",
    encoding: str = "",
    confirmed: bool = False,
    on_progress: OnProgress = ignore_progress,
) -> list[Run]:
    """One run for all the files if `source` is given, and else one for each file, named after it."""
    declared = Declarations(adapter, ledger.workspace.added_words())
    groups: dict[str, list[Path]] = {}
    for path in paths:
        groups.setdefault(check_source_name(source) if source else source_name_for(path), []).append(path)
    runs = []
    for name, files in groups.items():
        options = IntakeOptions(
            ledger.workspace.config.domain, confirmed=confirmed, files=[path.name for path in files]
        )
        with closing(Batch(declared, name, options.domain, on_progress)) as batch:
            runs.append(_import(ledger, name, files, batch, options, encoding))
        log_run(runs[-1])
    return runs


def _import(ledger: Ledger, source: str, paths: list[Path], batch: Batch, options: IntakeOptions, encoding: str) -> Run:
    documents = []
    try:
        # Every file is read to its end first, so that a broken one stores nothing, and leaves no mark on the source.
        for path in paths:
            if is_xml(path):
                with opened(path) as file:
                    sum(1 for _ in XmlStream(file, str(path)))
                next(file_records(path, Warnings()), None)
                if batch.declared.adapter.withhold:
                    raise HarvestError(
                        f"{path} is PFIF, whose records are copied whole, so --withhold cannot apply. Leave it out, or"
                        " make a CSV with `pfif convert` and import that."
                    )
                documents.append(path)
            else:
                add_file(batch, path, encoding)
    except HarvestError as error:
        return Run(source, Verdict.FAILED, str(error), kind="import")
    with recorded_run(ledger, source, "import") as run:
        cloned, warnings = Counts(), Warnings()
        for path in documents:
            records = _withholding(batch.declared, moment_of(run.started), partial(file_records, path), warnings)
            cloned.add(store_records(ledger, records, source, ""))
        if len(documents) < len(paths):
            store_batch(ledger, run, batch, options)
        else:
            run.end(Verdict.COMPLETE)
        run.counts.add(cloned)
        run.notices += warnings.lines()
        if run.verdict == Verdict.FAILED and not (run.counts.held and run.columns):
            # The user is there to see it, and will try again: it is not a source that broke.
            run.is_kept = False
    return run


def _withholding(
    declared: Declarations, now: datetime, read: Callable[[Warnings], Iterator[Record]], warnings: Warnings
) -> Iterator[Record]:
    """A document's records, without minors' details if the user has asked for that."""
    if not declared.adapter.withhold_minors:
        return read(warnings)
    minors = MinorFilter(is_on=True, today=now.date())
    # A note may stand before its person, so the minors are found first.
    for record in read(Warnings()):
        minors.record(record)
    return map(minors.record, read(warnings))


def preview_file(workspace: WorkspaceFolder | None, path: Path, adapter: Adapter, encoding: str, limit: int) -> Preview:
    """What importing a file would give. With no workspace, the ids have an example domain."""
    name = source_name_for(path)
    if is_xml(path):
        warnings = Warnings()
        return preview_records(name, islice(file_records(path, warnings), limit), warnings)
    domain = workspace.config.domain if workspace else "example.org"
    declared = Declarations(adapter, workspace.added_words() if workspace else None)
    with closing(Batch(declared, name, domain)) as batch:
        add_file(batch, path, encoding)
        return preview_batch(batch, name, domain, system_clock(), limit)
