"""The sources in a workspace, each file looked at in its own process so that none can harm this one."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from pfif_harvest.sources.processes import call
from pfif_out.model.errors import HarvestError, UsageError
from scrapers.source_files import source_files

_IMPORT_SECONDS = 20


class Source(NamedTuple):
    name: str
    path: Path
    # In seconds; 0 where the source leaves it to the workspace.
    every: float = 0
    time_limit: float = 0
    # Why it cannot run.
    fault: str = ""
    detail: str = ""

    @classmethod
    def broken(cls, path: Path, fault: str, detail: str = "") -> "Source":
        return cls(re.sub(r"[^\w-]", "_", path.stem, flags=re.ASCII), path, fault=fault, detail=detail)


def sources_in(path: Path, time_limit: float) -> list[Source]:
    try:
        found: list[Source] = call("describe", path, time_limit=min(max(time_limit, 5), _IMPORT_SECONDS))
    except HarvestError as error:
        return [Source.broken(path, f"sources/{path.name} cannot be imported: {error}")]
    return found


def without_rivals(sources: Sequence[Source]) -> list[Source]:
    """Two spiders with one name would write over each other's people, so neither runs."""
    counts = Counter(source.name for source in sources)
    kept = {source.name: source for source in sources}
    for name in (name for name, count in counts.items() if count > 1):
        files = " and ".join(f"sources/{source.path.name}" for source in sources if source.name == name)
        kept[name] = kept[name]._replace(fault=f"{files} both have a spider called {name}. Rename one")
    return list(kept.values())


def discover(folder: Path, names: Sequence[str], time_limit: float) -> list[Source]:
    """The named sources, or all of them."""
    from concurrent.futures import ThreadPoolExecutor

    def may_be_named(path: Path) -> bool:
        return not names or any(name == path.stem or name.encode() in path.read_bytes() for name in names)

    with ThreadPoolExecutor(8) as pool:
        files = pool.map(lambda path: sources_in(path, time_limit), filter(may_be_named, source_files(folder)))
        found = {source.name: source for source in without_rivals([source for sources in files for source in sources])}
    if unknown := [name for name in names if name not in found]:
        known = ", ".join(path.stem for path in source_files(folder)) or "none; `pfif new NAME URL` writes one"
        raise UsageError(f"There is no source called {unknown[0]}. The files in sources/ are: {known}.")
    return [found[name] for name in dict.fromkeys(names or found)]
