"""Following another repository's feeds: incrementally, by `min_entry_date` and `skip`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from pfif_out.formats.xml_reader import read_xml
from pfif_out.ledger.clones import store_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run
from pfif_out.model.addresses import without_secrets
from pfif_out.model.drafts import Counts
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Record, record_id
from pfif_out.model.times import later
from pfif_out.model.warnings import Warnings
from pfif_out.repository.client import Repository, RepositoryError

_PAGE = 200
# Person Finder answers 400 to any earlier year.
_EARLIEST = "2000-01-01T00:00:00Z"
_FEED_PATH = re.compile(r"/feeds/(person|note)/?(\?.*)?$")
_BOTH_FEEDS = ("/feeds/person", "/feeds/note")


@dataclass
class Pull:
    counts: Counts = field(default_factory=Counts)
    warnings: Warnings = field(default_factory=Warnings)
    # Why records may have been missed.
    gaps: list[str] = field(default_factory=list)


def base_address(url: str) -> str:
    """The repository that a feed belongs to; any other address stays as it is."""
    return _FEED_PATH.sub("", url) if _FEED_PATH.search(url) or urlsplit(url).query else url.rstrip("/")


def feeds_of(repository: Repository, url: str) -> tuple[str, ...]:
    """Both feeds of a repository, or "" for an address that is itself one feed or document."""
    if _FEED_PATH.search(url):
        return _BOTH_FEEDS
    if urlsplit(url).query or re.search(r"\.(xml|atom|rss|pfif)$", url):
        return ("",)
    try:
        page(repository, _BOTH_FEEDS[0], {"max_results": 1}, Warnings())
    except HarvestError as error:
        if isinstance(error, RepositoryError) and error.status != 404:
            raise
        return ("",)
    return _BOTH_FEEDS


def page(repository: Repository, feed: str, params: dict[str, str | int], warnings: Warnings) -> list[Record]:
    return list(read_xml(repository.call(feed, params), f"the feed of {repository.host}", warnings))


def follow(ledger: Ledger, run: Run, repository: Repository, url: str, pull: Pull) -> None:
    """Stores what is new in each feed. `pull` is kept current, so it tells what was stored before any failure."""
    origin = without_secrets(repository.url)
    for feed in feeds_of(repository, url):
        name = f"place {run.source} {ledger.hash.text(origin + feed)}"
        with ledger.reading() as view:
            place = max(view.get(name), _EARLIEST)
        for records, reached in _pages(repository, feed, place, pull):
            pull.counts.add(store_records(ledger, records, run, origin))
            if reached > place:
                # Only now, so that a crash repeats records and never skips them.
                with ledger.writing() as change:
                    change.put(name, place := reached)


def _pages(repository: Repository, feed: str, since: str, pull: Pull) -> Iterator[tuple[list[Record], str]]:
    """Each page's unseen records, with the date from which a later run can resume."""
    skip, has_gap, last_id = 0, False, ""
    seen: set[tuple[type, str, str]] = set()
    while True:
        try:
            params: dict[str, str | int] = {"min_entry_date": since, "skip": skip, "max_results": _PAGE}
            records = page(repository, feed, params, pull.warnings)
        except RepositoryError as error:
            if not (skip and error.status == 400):
                raise
            records = None
        if records == []:
            return
        fresh = [record for record in records or () if (type(record), record_id(record), record.entry_date) not in seen]
        if not fresh:
            if not feed and records and (skip <= len(records) or len(seen) <= len(records)):
                # A plain file ignores the parameters, and has given all that it has.
                return
            if not _ends_with(repository, feed, since, last_id):
                pull.gaps.append(
                    f"{repository.host} gives no more than {skip} of the records entered at {since}, so some may be"
                    " missing. Ask its owner for a dump, and import that"
                )
                has_gap = True
            if records and any(record.entry_date < since for record in records):
                return
            since, skip = later(since, 1), 0
            continue
        assert records
        newest = max(since, *(record.entry_date for record in records))
        in_last_second = sum(record.entry_date == newest for record in records)
        if newest == since:
            skip += len(fresh)
        else:
            since, skip, seen = newest, in_last_second, set()
        seen.update((type(record), record_id(record), record.entry_date) for record in records)
        last_id = records[-1][0]
        # A plain file is always read whole: its dates need not rise.
        yield fresh, "" if has_gap or not feed else since


def _ends_with(repository: Repository, feed: str, second: str, last_id: str) -> bool:
    """Whether the newest-first feed shows that the last record received is also the last of its second."""
    newest_first = page(repository, feed, {"max_results": _PAGE}, Warnings())
    return next((record_id(record) for record in newest_first if record.entry_date == second), None) == last_id
