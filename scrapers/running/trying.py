"""Trying a source or a file without publishing anything."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import islice
from pathlib import Path

from adapters import Adapter
from adapters.batch import Batch
from pfif_out.formats.writing import as_dict
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.workspace.folder import Workspace
from scrapers.harvest.declaring import declarations
from scrapers.harvest.files import add_file, source_name_for
from scrapers.harvest.pfif_files import file_records, is_xml
from scrapers.harvest.previewing import Preview, Sample, preview_batch
from scrapers.harvest.results import Check
from scrapers.running.discovery import Source, discover
from scrapers.running.processes import call


def preview_file(workspace: Workspace | None, path: Path, adapter: Adapter, encoding: str, limit: int) -> Preview:
    name, domain = source_name_for(path), workspace.config.domain if workspace else "example.org"
    if is_xml(path):
        samples = [Sample(record[0], {}, as_dict(record)) for record in islice(file_records(path, Warnings()), limit)]
        return Preview(name, len(samples), samples)
    with closing(Batch(declarations(adapter, workspace), name, domain)) as batch:
        add_file(batch, path, encoding)
        return preview_batch(batch, name, domain, system_clock(), limit)


def _time_limit(workspace: Workspace, source: Source) -> float:
    if source.fault:
        raise HarvestError(f"{source.fault}. {source.detail}".strip())
    return source.time_limit or workspace.config.time_limit


def preview_source(
    workspace: Workspace, name: str, settings: Mapping[str, str], limit: int, accept: bool = False
) -> Preview:
    """With `accept`, the pages are saved as the source's test, unless they could hold somebody who was forgotten."""
    [source] = discover(workspace.sources, [name], workspace.config.time_limit)
    if accept:
        from pfif_out.ledger.database import Ledger
        from pfif_out.ledger.suppression import Suppressions

        with Ledger(workspace) as ledger, ledger.reading() as view:
            accept = not Suppressions(ledger, view, name)
    preview: Preview = call(
        "preview", workspace.root, source, settings, limit, accept, time_limit=_time_limit(workspace, source)
    )
    return preview


def check_sources(workspace: Workspace, names: Sequence[str], accept: bool, latest: bool) -> list[Check]:
    def one(source: Source) -> Check:
        try:
            check: Check = call(
                "check", workspace.root, source, accept, latest, time_limit=_time_limit(workspace, source)
            )
        except HarvestError as error:
            return Check(source.name, faults=[str(error)])
        return check

    sources = discover(workspace.sources, names, workspace.config.time_limit)
    if not sources:
        raise HarvestError("There are no sources to check. `pfif new NAME URL` writes one.")
    with ThreadPoolExecutor(workspace.config.parallel) as pool:
        return list(pool.map(one, sources))
