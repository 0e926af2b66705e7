"""Importing a list that was handed in, and reading a source's last edition again."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from adapters import Adapter
from adapters.options import Options, joined, with_options
from pfif_harvest.delivery import refresh_outbox
from pfif_harvest.lists.importing import ImportOptions, edition_mark, import_files
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.review import findings
from pfif_out.ledger.runs import Run, Verdict
from pfif_out.ledger.source_memory import SourceMemory, recall
from pfif_out.model.drafts import Concern
from pfif_out.model.progress import OnProgress
from pfif_out.workspace.uploads import Uploads, delete_folder


def files_in(folder: Path) -> list[Path]:
    return sorted(folder.glob("*"))


def import_with(ledger: Ledger, paths: Sequence[Path], given: Options, options: ImportOptions) -> Run:
    [run] = import_files(ledger, paths, with_options(Adapter(), given), options)
    refresh_outbox(ledger)
    return run


def keep_if_needed(ledger: Ledger, run: Run, files: Path) -> None:
    """An answer can only be applied to rows that are at hand. But a list that names somebody erased must go."""
    with ledger.reading() as view:
        found = findings(view, ledger.now(), run.source)
    uploads = Uploads(ledger.workspace)
    if not run.counts.suppressed and any(one.answers or one.concern == Concern.HELD for one in found):
        uploads.keep(run.source, files)
    else:
        uploads.delete_kept(run.source)


def _is_last_edition(ledger: Ledger, memory: SourceMemory, paths: Sequence[Path]) -> bool:
    with suppress(OSError):
        return bool(paths) and [edition_mark(ledger, paths)] == list(memory.editions)[-1:]
    return False


def read_again(
    ledger: Ledger, source: str, given: Options, on_progress: OnProgress, takes_back_default: bool = False
) -> Run | None:
    """Imports the last edition with more options. None if its files are neither kept nor unchanged where they were."""
    with ledger.reading() as view:
        memory = recall(view, source)
    given = joined(memory.last_options, given)
    options = ImportOptions(
        source, memory.last_encoding, on_progress=on_progress, takes_back_default=takes_back_default
    )
    uploads = Uploads(ledger.workspace)
    folder = uploads.new_folder()
    files = folder / "files"
    try:
        if uploads.take_out(source, files) and _is_last_edition(ledger, memory, files_in(files)):
            return _read_kept_files(ledger, files, given, options)
        paths = list(map(Path, memory.last_files))
        return import_with(ledger, paths, given, options) if _is_last_edition(ledger, memory, paths) else None
    finally:
        delete_folder(folder)


def _read_kept_files(ledger: Ledger, files: Path, given: Options, options: ImportOptions) -> Run:
    run = Run(options.source, Verdict.FAILED)
    try:
        run = import_with(ledger, files_in(files), given, options)
    finally:
        if run.verdict == Verdict.FAILED:
            Uploads(ledger.workspace).keep(run.source, files)
        else:
            keep_if_needed(ledger, run, files)
    return run
