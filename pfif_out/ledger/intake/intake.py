"""One run of one source, from its rows to the ledger.

Rows that the ledger has seen before, byte for byte, are only counted. The rest are adapted and staged, since who a
row is about can depend on rows that come later. Then they are matched with stored persons, and written.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Generic, TypeVar

from sqlalchemy import bindparam, delete, insert, select, update

from pfif_out.formats.writing import batched
from pfif_out.ledger.codec import decode_person
from pfif_out.ledger.database import AnyRow, Ledger, Transaction, WriteTransaction
from pfif_out.ledger.intake.hashes import RowHashes
from pfif_out.ledger.intake.matching import Matcher, Matches
from pfif_out.ledger.intake.revising import Reviser, expiry_dates, renewed
from pfif_out.ledger.intake.staging import Packed, Staging, pack_draft
from pfif_out.ledger.intake.storing import Storer
from pfif_out.ledger.remarks import PlacedRemark, insert_remarks
from pfif_out.ledger.rows import load_persons, replace_persons
from pfif_out.ledger.suppression import Suppressions
from pfif_out.ledger.tables import State, persons, remarks, sources
from pfif_out.model.drafts import Concern, Counts, Held, Outcome, Remark, Skipped
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Person
from pfif_out.model.version import RULES_VERSION

T = TypeVar("T")

_READ_BATCH = 900
_WRITE_BATCH = 10_000
# Below these sizes, "most" means little.
_MIN_REPLACED = 3
_MIN_STRANGERS = 10
_KNOWN = select(persons.c.fingerprint, persons.c.id, persons.c.state, persons.c.expires, persons.c.row_mark)


@dataclass(frozen=True)
class IntakeOptions:
    """What kind of run it is."""

    domain: str
    is_crawl: bool = False
    # Old rows drop off the list by design.
    rolling: bool = False
    confirmed: bool = False
    # The names of the files that an import has read.
    files: Sequence[str] = ()


@dataclass(frozen=True)
class RowReader(Generic[T]):
    """What the ledger needs to know of rows, whatever they are."""

    # Everything on which a row's outcome depends, the adapter's own rules included. It is called in the rows' order.
    outcome_text: Callable[[T], str]
    # The row alone, however it is read.
    cells_text: Callable[[T], str]
    convert: Callable[[T], Outcome]


class IdsReplacedError(HarvestError):
    """Publishing the run would list the same people twice, or hand one person's id to another."""


def listed_before(view: Transaction, source: str) -> int:
    return view.scalar(select(sources.c.listed).where(sources.c.name == source)) or 0


class Intake:
    """Takes a run's rows in, and then stores them."""

    def __init__(self, ledger: Ledger, source: str, domain: str = "") -> None:
        self._ledger, self._source = ledger, source
        self._domain = domain or ledger.workspace.config.domain
        self._hashes = RowHashes(ledger, source)
        self._staging = Staging()
        self._seen: set[int] = set()
        self._renew_before = expiry_dates(ledger)[1]
        self._due: list[str] = []
        self._new_marks: list[dict[str, object]] = []
        self._held: list[Held] = []
        self._skipped: list[Skipped] = []
        self._forgotten_places: list[str] = []
        self.counts = Counts()
        # Whether the source still lists somebody whose details must not be kept.
        self.saw_erased = False

    def close(self) -> None:
        self._staging.close()

    def take(self, rows: Iterable[T], reader: RowReader[T]) -> None:
        for batch in batched(self._unknown(rows, reader), _READ_BATCH):
            drafts = []
            for row, fingerprint in batch:
                # Converting changes the row's cells, so its mark is taken first.
                mark = self._row_mark(row, reader)
                if fingerprint in self._seen:
                    self.counts.duplicate += 1
                elif packed := self._sort(reader.convert(row), fingerprint):
                    self._seen.add(fingerprint)
                    drafts.append((fingerprint, mark, *packed))
            with self._ledger.explained():
                self._staging.add(drafts)

    def _row_mark(self, row: T, reader: RowReader[T]) -> int:
        return self._ledger.hash.number(f"cells {self._source} {reader.cells_text(row)}")

    def _unknown(self, rows: Iterable[T], reader: RowReader[T]) -> Iterator[tuple[T, int]]:
        """The rows that must be converted, with their fingerprints. The others are counted."""
        number, counts, seen = self._ledger.hash.number, self.counts, self._seen
        for batch in batched(rows, _READ_BATCH):
            fingerprints = [number(f"{self._source} {reader.outcome_text(row)}") for row in batch]
            with self._ledger.reading() as view:
                known = {row.fingerprint: row for row in view.where_in(_KNOWN, persons.c.fingerprint, fingerprints)}
            counts.read += len(batch)
            for row, fingerprint in zip(batch, fingerprints, strict=True):
                if fingerprint in seen:
                    counts.duplicate += 1
                elif stored := known.get(fingerprint):
                    seen.add(fingerprint)
                    self._count_known(stored)
                    if stored.row_mark is None:
                        self._new_marks.append({"who": stored.id, "row_mark": self._row_mark(row, reader)})
                else:
                    yield row, fingerprint

    def has_persons_of_older_rules(self) -> bool:
        older = (
            persons.c.source == self._source,
            persons.c.handle.is_not(None),
            persons.c.rules_version < RULES_VERSION,
        )
        with self._ledger.reading() as view:
            return view.scalar(select(persons.c.revision).where(*older).limit(1)) is not None

    def hash_text(self, text: str) -> str:
        return self._ledger.hash.text(text)

    def person_for(self, key: str, is_private: bool) -> Person:
        """The stored person who has the site's id, or an empty one with the id that they would get."""
        handles = [self._hashes.handles.of_key(key, one) for one in (is_private, not is_private)]
        query = select(persons.c.record).where(persons.c.handle.in_(handles)).order_by(persons.c.id).limit(1)
        with self._ledger.reading() as view:
            record = view.scalar(query)
        return decode_person(record) if record else Person(f"{self._domain}/{handles[0]}")

    def _sort(self, outcome: Outcome, fingerprint: int) -> Packed | None:
        """A draft that is to be staged. Any other outcome is put where it belongs."""
        if isinstance(outcome, Held):
            self._held.append(outcome)
        elif isinstance(outcome, Skipped):
            self._skipped.append(outcome)
            self.counts.suppressed += 1
        elif outcome.is_partial and (stored := self._stored(self._hashes.handles.of_draft(outcome))):
            self._seen.add(stored.fingerprint or fingerprint)
            self._count_known(stored)
        else:
            return pack_draft(outcome, self._hashes)
        return None

    def _stored(self, handle: str) -> AnyRow | None:
        with self._ledger.reading() as view:
            return view.execute(_KNOWN.where(persons.c.handle == handle, persons.c.state != State.EXPIRED)).first()

    def _count_known(self, stored: AnyRow) -> None:
        if stored.state != State.LIVE:
            self.counts.suppressed += 1
            self.saw_erased = True
            return
        self.counts.unchanged += 1
        if stored.expires < self._renew_before:
            self._due.append(stored.id)

    @property
    def people(self) -> int:
        """How many distinct rows are about a person."""
        return len(self._seen)

    def finish(self, options: IntakeOptions, is_whole: bool) -> None:
        """Stores the run. `is_whole`: nothing was lost on the way."""
        is_crawl, rolling, confirmed, files = options.is_crawl, options.rolling, options.confirmed, options.files
        with self._ledger.records_lock():
            with self._ledger.reading() as view:
                before = listed_before(view, self._source)
                suppressions = Suppressions(self._ledger, view, self._source)
                matcher = Matcher(view, self._hashes, self._staging, self._seen, is_whole)
                matcher.by_handle(self._source)
                matches = matcher.matches
                likely: dict[int, str] = {}
                if before and self.people * 2 >= before and self._staging.count > len(matches.person_ids):
                    likely = matcher.by_likeness(self._source, ids_may_differ=confirmed)
            again = self.people - self._staging.count + len(matches.person_ids)
            # Only when this is the same list again does a vanished row say anything about one that appeared.
            is_relisting = is_whole and not rolling and (again + len(likely)) * 2 >= before
            if is_relisting:
                matches.person_ids.update(likely)
                again += len(likely)
            if not confirmed and not rolling:
                self._refuse_replaced_ids(matches, before, again, is_crawl)
            self._write(matches, suppressions)
            with self._ledger.writing() as change:
                self._note_the_run(change, suppressions, is_relisting or (is_whole and is_crawl), files)
                is_baseline = is_relisting or (is_whole and (is_crawl or confirmed))
                listed = self.people if is_baseline else max(before, self.people)
                change.execute(delete(sources).where(sources.c.name == self._source))
                change.execute(insert(sources).values(name=self._source, listed=listed))

    def _refuse_replaced_ids(self, matches: Matches, before: int, again: int, is_crawl: bool) -> None:
        if (renamed := max(matches.renamed, matches.shifted)) >= _MIN_REPLACED and renamed * 2 > again:
            cause = f"{renamed} of {again} known ids now stand for other names: is the key a row number?"
        elif again * 2 < before and (
            (matches.reborn >= _MIN_REPLACED and matches.reborn * 2 >= before)
            or (is_crawl and before >= _MIN_STRANGERS and (self.people - again) * 2 > before)
        ):
            new = self.people - again
            cause = f"only {again} of the {before} people listed before have the same id, and {new} are new."
        else:
            return
        self.counts.held += self._staging.count + len(self._held)
        raise IdsReplacedError(
            f"most ids were replaced: {cause} Nothing was stored. If the list is right, run again with --confirm"
        )

    def _write(self, matches: Matches, suppressions: Suppressions) -> None:
        storer = Storer(self._source, self._domain, self._hashes, matches, suppressions, self.counts)
        # Small batches stay in the processor's cache, and large transactions wait less for the disk.
        batches = batched(self._staging, _READ_BATCH)
        for first in batches:
            with self._ledger.writing() as change:
                for batch in chain([first], islice(batches, _WRITE_BATCH // _READ_BATCH)):
                    storer.store(change, Reviser(self._ledger, change), batch)
        self._held += storer.held
        self._forgotten_places = storer.forgotten_places
        self.saw_erased |= storer.saw_erased
        for marks in batched(self._new_marks, _WRITE_BATCH):
            with self._ledger.writing() as change:
                change.execute(update(persons).where(persons.c.id == bindparam("who")), marks)
        expiry = expiry_dates(self._ledger)[0]
        for ids in batched(self._due, _WRITE_BATCH):
            with self._ledger.writing() as change:
                rows = [row for row in load_persons(change, ids).values() if row.state == State.LIVE]
                replace_persons(change, [renewed(change, row, expiry) for row in rows])

    def _note_the_run(
        self, change: WriteTransaction, suppressions: Suppressions, is_all_there_is: bool, files: Sequence[str]
    ) -> None:
        """Replaces the remarks that are about rows and not about persons, and drops those on people now unlisted."""
        ours = remarks.c.source == self._source
        found = [PlacedRemark(Remark(Concern.FORGOTTEN, ""), place) for place in self._forgotten_places]
        for held in self._held:
            if suppressions and any(map(suppressions.is_name, held.cells.values())):
                self.counts.suppressed += 1
                self.saw_erased = True
            else:
                self.counts.held += 1
                cells = json.dumps(held.cells, ensure_ascii=False)
                found.append(PlacedRemark(Remark(Concern.HELD, held.reason, cells), held.place))
        places = {
            self._hashes.handles.of_key(row.key, is_private): row.place
            for row in self._skipped
            if row.key
            for is_private in (False, True)
        }
        query = select(persons.c.id, persons.c.handle, persons.c.fingerprint).where(persons.c.state == State.LIVE)
        for an_id, handle, fingerprint in change.where_in(query, persons.c.handle, places):
            if fingerprint not in self._seen:
                found.append(PlacedRemark(Remark(Concern.HIDDEN, an_id), places[handle]))

        joined = remarks.outerjoin(persons, persons.c.id == remarks.c.person_id)
        remarked = select(remarks.c.person_id, remarks.c.place, persons.c.fingerprint).select_from(joined).where(ours)
        said_again, read_whole = {one.place for one in found}, tuple(f"{name}, " for name in files)
        gone, gone_places = set(), set()
        for an_id, place, fingerprint in change.execute(remarked).all():
            is_covered = is_all_there_is or place.startswith(read_whole)
            if an_id and is_covered and fingerprint not in self._seen:
                gone.add(an_id)
            elif not an_id and (is_covered or place in said_again):
                gone_places.add(place)
        change.change_in(delete(remarks), remarks.c.person_id, gone)
        change.change_in(delete(remarks).where(ours, remarks.c.person_id.is_(None)), remarks.c.place, gone_places)
        insert_remarks(change, self._source, found)
