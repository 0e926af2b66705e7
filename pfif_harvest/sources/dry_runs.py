"""Trying a source without publishing anything."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor

from pfif_harvest.lists.preview import Preview
from pfif_harvest.sources.check_result import Check
from pfif_harvest.sources.discovery import Source, discover
from pfif_harvest.sources.processes import call
from pfif_out.model.errors import HarvestError
from pfif_out.workspace.folder import WorkspaceFolder


def _time_limit(workspace: WorkspaceFolder, source: Source) -> float:
    if source.fault:
        raise HarvestError(f"{source.fault}. {source.detail}".strip())
    return source.time_limit or workspace.config.time_limit


def preview_source(
    workspace: WorkspaceFolder, name: str, settings: Mapping[str, str], limit: int, accept: bool = False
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


def check_sources(workspace: WorkspaceFolder, names: Sequence[str], accept: bool, latest: bool) -> list[Check]:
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
