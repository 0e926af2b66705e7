"""`pfif import`: lists become our own records, and PFIF becomes clones."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from itertools import islice
from pathlib import Path

from adapters import Adapter
from adapters.batch import Batch
from adapters.columns.declarations import Declarations
from adapters.converting.privacy import MinorFilter
from adapters.options import Options, as_flags, edition_options, joined, named_columns, options_of, with_options
from pfif_harvest.lists.files import add_file, source_name_for
from pfif_harvest.lists.pfif_files import file_records, is_xml
from pfif_harvest.lists.preview import Preview, preview_batch, preview_records
from pfif_harvest.lists.storing import store_batch
from pfif_harvest.lists.withholding import withholding_more
from pfif_out.formats.xml_stream import XmlStream, opened
from pfif_out.ledger.clock_jumps import check_clock
from pfif_out.ledger.clones import store_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.intake.options import Edition, IntakeOptions
from pfif_out.ledger.runs import Run, Verdict, log_run, recorded_run
from pfif_out.ledger.source_memory import recall, remember
from pfif_out.model.drafts import Counts, check_source_name
from pfif_out.model.errors import HarvestError
from pfif_out.model.progress import OnProgress, ignore_progress
from pfif_out.model.records import Record
from pfif_out.model.text import storable
from pfif_out.model.times import moment_of, system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.workspace.folder import WorkspaceFolder

_KEPT_EDITIONS = 100


@dataclass(frozen=True)
class ImportOptions:
    source: str = ""
    encoding: str = ""
    confirmed: bool = False
    reread: bool = False
    # Remembered options to drop, such as "withhold=Notes".
    lifted: Sequence[str] = ()
    on_progress: OnProgress = ignore_progress
    # The status that the list gave is withdrawn, and it is left open whether the list has another.
    takes_back_default: bool = False


def import_files(ledger: Ledger, paths: Sequence[Path], adapter: Adapter, options: ImportOptions) -> list[Run]:
    """One run for all the files if a source is named, and else one for each file, named after it."""
    check_clock(ledger, options.confirmed)
    # Wrong options are reported as they were given, before they are joined with those that a source remembers.
    Declarations(adapter)
    groups: dict[str, list[Path]] = {}
    for path in paths:
        name = check_source_name(options.source) if options.source else source_name_for(path)
        groups.setdefault(name, []).append(path)
    runs = []
    for name, files in groups.items():
        with closing(_Import(ledger, name, files, adapter, options)) as one:
            runs.append(one.run())
        log_run(runs[-1])
    return runs


def declarations_for(workspace: WorkspaceFolder, adapter: Adapter, in_force: Options) -> Declarations:
    """The adapter, with what its source remembers. A column that only an earlier edition had may be missing."""
    declared = Declarations(with_options(adapter, in_force), workspace.added_words())
    declared.may_lack = set(named_columns(in_force)) - set(named_columns(options_of(adapter)))
    return declared


def edition_mark(ledger: Ledger, paths: Sequence[Path]) -> str:
    """A hash of the files' contents."""
    digests = []
    for path in paths:
        with path.open("rb") as file:
            digests.append(hashlib.file_digest(file, "sha256").hexdigest())
    return ledger.hash.text(" ".join(sorted(digests)))


class _Import:
    """The files of one source."""

    def __init__(
        self, ledger: Ledger, source: str, paths: list[Path], adapter: Adapter, options: ImportOptions
    ) -> None:
        self._ledger, self._source, self._paths, self._given, self._options = ledger, source, paths, adapter, options
        with ledger.reading() as view:
            self._memory = recall(view, source)
        self._in_force = joined(self._memory.options, options_of(adapter), options.lifted)
        declared = declarations_for(ledger.workspace, adapter, self._in_force)
        self._batch = Batch(declared, source, ledger.workspace.config.domain, options.on_progress)

    def close(self) -> None:
        self._batch.close()

    def _read(self) -> list[Path]:
        """Adds the lists to the batch, and returns the PFIF documents. A broken file is found before any is stored."""
        documents = []
        for path in self._paths:
            if not is_xml(path):
                add_file(self._batch, path, self._options.encoding)
                continue
            with opened(path) as file:
                sum(1 for _ in XmlStream(file, str(path)))
            next(file_records(path, Warnings()), None)
            if self._batch.declared.adapter.withhold:
                raise HarvestError(
                    f"{path} is PFIF, whose records are copied whole, so --withhold cannot apply. Leave it out or lift"
                    " it, or make a CSV with `pfif convert` and import that."
                )
            documents.append(path)
        return documents

    def _edition(self) -> tuple[str, int, Edition]:
        """The files' hash, when they were saved, and what those make them."""
        mark = edition_mark(self._ledger, self._paths)
        saved, known = max(path.stat().st_mtime_ns for path in self._paths), self._memory.editions
        if mark not in known:
            return mark, saved, Edition.NEW
        if mark == list(known)[-1]:
            return mark, saved, Edition.SAME_AS_LAST
        return mark, saved, Edition.EARLIER if known[mark] == saved else Edition.LIKE_AN_EARLIER

    def run(self) -> Run:
        ledger, batch, options = self._ledger, self._batch, self._options
        try:
            documents = self._read()
        except HarvestError as error:
            return Run(self._source, Verdict.FAILED, str(error), kind="import")
        mark, saved, edition = self._edition()
        intake = IntakeOptions(
            ledger.workspace.config.domain,
            confirmed=options.confirmed,
            reread=options.reread,
            files=[path.name for path in self._paths],
            edition=edition,
            is_named_after_file=not options.source,
            says_no_default=options.takes_back_default,
        )
        with recorded_run(ledger, self._source, "import") as run:
            if flags := as_flags(self._in_force, self._given):
                run.notices.append(f"As in its earlier imports: {', '.join(flags)}. --lift drops one of these.")
            cloned = self._store_documents(run, documents)
            is_stored = True
            if len(documents) < len(self._paths):
                is_stored = store_batch(ledger, run, batch, intake).is_current
            else:
                run.end(Verdict.COMPLETE)
            run.counts.add(cloned)
            self._remember(run, {mark: saved} if is_stored else {})
            if run.verdict == Verdict.FAILED and not (run.counts.held and run.columns):
                # The user is there to see it, and will try again: it is not a source that broke.
                run.is_kept = False
        return run

    def _store_documents(self, run: Run, documents: list[Path]) -> Counts:
        cloned, warnings, declared = Counts(), Warnings(), self._batch.declared
        for path in documents:
            with withholding_more(self._ledger, run, self._batch):
                records = _withholding(declared, moment_of(run.started), partial(file_records, path), warnings)
                cloned.add(store_records(self._ledger, records, run, ""))
        run.notices += warnings.lines()
        return cloned

    def _remember(self, run: Run, edition: dict[str, int]) -> None:
        """Of a failed import, only what it has withheld."""
        with self._ledger.writing() as change:
            memory = recall(change, self._source)
            before = memory.as_json()
            if run.verdict != Verdict.FAILED:
                memory.options = self._in_force
                editions = [item for item in memory.editions.items() if item[0] not in edition] + [*edition.items()]
                memory.editions = dict(editions[-_KEPT_EDITIONS:])
            if edition and run.verdict != Verdict.FAILED:
                memory.last_files = [storable(str(path.absolute())) for path in self._paths]
                memory.last_encoding, memory.last_options = self._options.encoding, edition_options(self._given)
            memory.options |= {"withhold": memory.withheld_columns} if memory.withheld_columns else {}
            memory.options |= {"withhold_minors": True} if memory.withholds_minors else {}
            if memory.as_json() != before:
                remember(change, self._source, memory)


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
        left_out = add_file(batch, path, encoding)
        return replace(preview_batch(batch, name, domain, system_clock(), limit), left_out=left_out)
