"""Deciding which stored person each new or changed row is about, once the whole run has been seen."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from operator import attrgetter

from sqlalchemy import select

from pfif_out.formats.writing import batched
from pfif_out.ledger.codec import CONTENT_FIELDS, decode_note
from pfif_out.ledger.database import Transaction
from pfif_out.ledger.intake.hashes import RowHashes, row_identity, stored_likeness
from pfif_out.ledger.intake.likeness import (
    Likeness,
    best_pairs,
    blocks,
    has_unrelated_name,
    is_same_person,
    is_someone_else,
    is_unchanged,
    only_pairs,
)
from pfif_out.ledger.intake.lookalikes import find_lookalikes
from pfif_out.ledger.intake.namesakes import details_of, pair_by_details
from pfif_out.ledger.intake.rereading import Unlisted, claims_on
from pfif_out.ledger.intake.staging import Staged, Staging
from pfif_out.ledger.rows import PersonRow, load_persons
from pfif_out.ledger.tables import State, notes, persons
from pfif_out.model.drafts import Identity

# With more rows than this of one identity, comparing all pairs would take too long.
_MAX_RIVALS = 300
# Where each run brings other people, being unlisted says nothing, and only a close resemblance is worth a question.
_ALIKE_IN_ANOTHER_BATCH = 0.9
# What can tell namesakes apart: all that a record says but who reported it.
_details = attrgetter(
    *(field for field in CONTENT_FIELDS if not field.startswith("author_") and field != "source_name")
)


@dataclass
class Matches:
    # By the number of the staged row.
    person_ids: dict[int, str] = field(default_factory=dict)
    duplicates: set[int] = field(default_factory=set)
    undecided: set[int] = field(default_factory=set)
    # Rows that cannot be told from that of a forgotten namesake.
    perhaps_forgotten: set[int] = field(default_factory=set)
    # Handles that several listed people share, with those of them whose rows are unchanged.
    clashes: dict[str, list[str]] = field(default_factory=dict)
    # Rows whose id stood for an unrelated name before.
    renamed: int = 0
    # Rows that were known under another id.
    shifted: int = 0
    # New rows that bear the name of a person who is no longer listed.
    reborn: int = 0
    # The unlisted persons whom a new row may be about.
    lookalikes: dict[int, list[str]] = field(default_factory=dict)
    # Rows that are older than what is stored, with the fingerprints of the newer ones.
    older: dict[int, int | None] = field(default_factory=dict)

    def is_settled(self, row: Staged) -> bool:
        settled = (self.person_ids, self.duplicates, self.undecided, self.perhaps_forgotten)
        return any(row.number in numbers for numbers in settled)


class Matcher:
    def __init__(
        self,
        view: Transaction,
        hashes: RowHashes,
        staging: Staging,
        seen: set[int],
        is_whole: bool,
        unnamed_words: Collection[str],
    ) -> None:
        self._unnamed_words = unnamed_words
        self._view, self._hashes, self._staging, self._seen, self._is_whole = view, hashes, staging, seen, is_whole
        self.matches = Matches()
        # The rows whose id stood for another name before.
        self._displaced: set[int] = set()

    def by_fingerprint(self, person_ids: Mapping[int, str]) -> None:
        """For rows that are converted again although the ledger knows them."""
        for row in self._staging if person_ids else ():
            if row.fingerprint in person_ids:
                self.matches.person_ids[row.number] = person_ids[row.fingerprint]

    def by_handle(self, source: str) -> None:
        is_known = self._view.scalar(select(persons.c.revision).where(persons.c.source == source).limit(1)) is not None
        for batch in batched(self._staging.handles(), 900):
            members: dict[str, list[PersonRow]] = defaultdict(list)
            for row in self._view.where_in(select(persons), persons.c.handle, dict(batch) if is_known else ()):
                members[row.handle].append(PersonRow._make(row))
            for handle, count in batch:
                if count > 1 or handle in members:
                    self._group(handle, self._staging.with_handle(handle), members[handle])
        if self._displaced:
            self._follow_shifted_ids(source)
        if is_known and self._staging.count > len(self.matches.person_ids):
            self._by_former_reading(source)

    def _by_former_reading(self, source: str) -> None:
        matches = self.matches
        taken = set(matches.person_ids.values())
        query = select(
            persons.c.id, persons.c.handle, persons.c.row_mark, persons.c.rules_version, persons.c.fingerprint
        ).where(persons.c.source == source, persons.c.handle.is_not(None))
        unlisted = [
            Unlisted(row.id, row.handle, row.row_mark, row.rules_version)
            for row in self._view.execute(query)
            if row.fingerprint not in self._seen and row.id not in taken
        ]
        unsettled = (row for row in self._staging if not matches.is_settled(row))
        for rows, person_ids in claims_on(unlisted, unsettled, self._hashes):
            free = [an_id for an_id in person_ids if an_id not in taken]
            pairs = [(free[0], rows[0])] if len(free) == len(rows) == 1 else self._among_former_namesakes(rows, free)
            matches.person_ids.update((row.number, an_id) for an_id, row in pairs)
            taken.update(an_id for an_id, _ in pairs)

    def _among_former_namesakes(self, rows: list[Staged], ids: list[str]) -> list[tuple[str, Staged]]:
        """Those whom the stored details do not tell apart are paired in their order, if their news is the same."""
        members = sorted(load_persons(self._view, ids).values(), key=lambda member: (len(member.id), member.id))
        live = [member for member in members if member.state == State.LIVE]
        pairs = {member.id: row for member, row in self._best_pairs(rows, live)}
        numbers = {row.number for row in pairs.values()}
        rows = sorted((row for row in rows if row.number not in numbers), key=lambda row: row.number)
        left = [member for member in members if member.id not in pairs]
        if len(left) == len(rows) == 1:
            pairs[left[0].id] = rows[0]
        elif any(member.state == State.FORGOTTEN for member in left):
            self.matches.perhaps_forgotten.update(row.number for row in rows)
        else:
            for member in left:
                if row := next((row for row in rows if row.said == member.said), None):
                    pairs[member.id] = row
                    rows.remove(row)
        return list(pairs.items())

    def _follow_shifted_ids(self, source: str) -> None:
        """An "id" may be a row number. A row goes to the person who had its very name and facts under another."""
        ids = self.matches.person_ids
        settled = {an_id for number, an_id in ids.items() if number not in self._displaced}
        by_name: dict[str, list[tuple[str, Likeness]]] = defaultdict(list)
        for an_id, old in self._unlisted(source, settled):
            by_name[old.identity.name].append((an_id, old))
        moved = dict(
            only_pairs(
                (row.number, an_id)
                for row in self._staging
                if row.number in self._displaced or not (row.number in ids or row.number in self.matches.duplicates)
                for an_id, old in by_name.get(row.draft.identity.name, ())[:_MAX_RIVALS]
                if is_unchanged(old.identity, self._hashes.identity(row.draft))
            )
        )
        # With the list in flux, an id alone is no reason to give a person another name.
        for number in self._displaced if moved else ():
            ids.pop(number, None)
        ids.update(moved)
        self.matches.shifted = len(moved)

    def _unlisted(self, source: str, taken: set[str]) -> Iterator[tuple[str, Likeness]]:
        query = select(persons.c.id, persons.c.fingerprint, persons.c.identity, persons.c.said).where(
            persons.c.source == source, persons.c.identity.is_not(None)
        )
        for an_id, fingerprint, identity, said in self._view.execute(query):
            if fingerprint not in self._seen and an_id not in taken:
                yield an_id, stored_likeness(identity, said)

    def _group(self, handle: str, rows: list[Staged], members: list[PersonRow]) -> None:
        listed = [member for member in members if member.fingerprint in self._seen]
        free = [member for member in members if member.fingerprint not in self._seen]
        rows = [row for row in rows if row.number not in self.matches.person_ids]
        if len(rows) + len(listed) > 1:
            rows = self._without_repeats(rows, listed)
        if len(rows) + len(listed) > 1:
            self.matches.clashes[handle] = [member.id for member in listed if member.state == State.LIVE]
        if not (rows and free):
            return
        names = {old.name for member in free if (old := row_identity(member))}
        self._displaced.update(
            row.number for row in rows if row.draft.key and names and row.draft.identity.name not in names
        )
        if len(rows) == len(members) == 1:
            pairs = [] if self._is_someone_else(free[0], rows[0]) else [(free[0], rows[0])]
        else:
            pairs = self._among_namesakes(rows, free)
        self.matches.person_ids.update((row.number, member.id) for member, row in pairs)
        named = [old for member in free if (old := row_identity(member)) and not self._is_unnamed(old)]
        for row in rows if named and rows[0].draft.key else ():
            self.matches.renamed += all(has_unrelated_name(old, row.draft.identity) for old in named)

    def _is_unnamed(self, identity: Identity) -> bool:
        """Such as "Unknown", "Unknown male" and "NN 14"."""
        words = identity.name.split()
        return any(" ".join(words[:count]) in self._unnamed_words for count in range(1, len(words) + 1))

    def _without_repeats(self, rows: list[Staged], listed: list[PersonRow]) -> list[Staged]:
        """A site's id twice with the same content is one row, whatever a withheld column says."""
        known = {(member.digest, member.said) for member in listed}
        kept = []
        for row in rows:
            content = (row.digest, row.said)
            if row.draft.key and content in known and not row.draft.updates:
                self.matches.duplicates.add(row.number)
            else:
                known.add(content)
                kept.append(row)
        return kept

    def _is_someone_else(self, member: PersonRow, row: Staged) -> bool:
        old = row_identity(member)
        if not (old and row.draft.key) or row.row_mark == member.row_mark:
            return False
        new = self._hashes.identity(row.draft)
        # Somebody who was not identified may be given any name.
        return (
            not is_unchanged(old._replace(name=new.name), new) if self._is_unnamed(old) else is_someone_else(old, new)
        )

    def _best_pairs(self, rows: list[Staged], free: list[PersonRow]) -> list[tuple[PersonRow, Staged]]:
        query = select(notes.c.person_id, notes.c.record).order_by(notes.c.source_date)
        found = self._view.where_in(query, notes.c.person_id, [member.id for member in free])
        latest = {person_id: decode_note(record) for person_id, record in found}
        stored = {member.id: member.person for member in free}
        pairs: list[tuple[PersonRow, Staged]] = []
        if len(rows) * len(free) > _MAX_RIVALS**2:
            live = sorted((one for one in free if one.state == State.LIVE), key=lambda one: (len(one.id), one.id))
            pairs = pair_by_details(
                {member: details_of(stored[member.id], latest.get(member.id)) for member in live},
                {row: details_of(row.draft.person, row.draft.state) for row in sorted(rows, key=attrgetter("number"))},
            )
            paired = {one for pair in pairs for one in pair}
            free, rows = [one for one in free if one not in paired], [one for one in rows if one not in paired]
        if len(rows) * len(free) > _MAX_RIVALS**2:
            return pairs

        def score(member: PersonRow, row: Staged) -> int:
            if self._is_someone_else(member, row):
                return -1
            draft, note = row.draft, latest.get(member.id)
            details = zip(_details(stored[member.id]), _details(draft.person), strict=True)
            points = 4 * sum(bool(old) and old == new for old, new in details)
            if note and draft.state:
                lines = set(note.text.split("\n")) & set(draft.state.text.split("\n"))
                place = draft.state.last_known_location
                points += len(lines) + 2 * (bool(place) and place == note.last_known_location)
            return points + (member.said == row.said)

        return pairs + best_pairs(free, rows, score)

    def _among_namesakes(self, rows: list[Staged], free: list[PersonRow]) -> list[tuple[PersonRow, Staged]]:
        pairs = self._best_pairs(rows, free)
        if not self._is_whole and len(free) > len(rows):
            # The row may be about the namesake on a page that was lost.
            unsure = [(member, row) for member, row in pairs if member.said != row.said]
            self.matches.undecided.update(row.number for _, row in unsure if not row.draft.key)
            return [pair for pair in pairs if pair[1].number not in self.matches.undecided]
        return pairs

    def by_likeness(self, source: str, ids_may_differ: bool) -> dict[int, str]:
        """Rows that appeared, paired with persons who vanished. The caller decides whether to believe in them."""
        matches = self.matches
        vanished: dict[tuple[object, ...], list[tuple[str, Likeness]]] = defaultdict(list)
        for an_id, old in self._unlisted(source, set(matches.person_ids.values())):
            for block in blocks(old):
                vanished[block].append((an_id, old))
        candidates = []
        for row in self._staging if vanished else ():
            if matches.is_settled(row) or row.handle in matches.clashes:
                continue
            new = self._hashes.likeness(row.draft)
            matches.reborn += (new.identity.name,) in vanished
            for block in blocks(new):
                if len(rivals := vanished.get(block, ())) <= _MAX_RIVALS:
                    candidates += [
                        (row.number, an_id)
                        for an_id, old in rivals
                        if (ids_may_differ or not (old.is_keyed and new.is_keyed)) and is_same_person(old, new)
                    ]
        return dict(only_pairs(candidates))

    def find_lookalikes(self, source: str, is_relisting: bool) -> None:
        """Once all else is settled: whom each new row resembles, or whose id it has, among those no longer listed."""
        matches = self.matches
        taken = set(matches.person_ids.values())
        # Somebody who was taken down or had expired is new again.
        erased = select(persons.c.id).where(persons.c.state == State.EXPIRED)
        revived = {row.id for row in self._view.where_in(erased, persons.c.id, taken)}
        if self._staging.count == len(matches.person_ids) and not revived:
            return
        query = select(persons.c.id, persons.c.handle, persons.c.fingerprint, persons.c.identity).where(
            persons.c.source == source, persons.c.identity.is_not(None), persons.c.state == State.LIVE
        )
        unlisted = [
            row for row in self._view.execute(query) if row.fingerprint not in self._seen and row.id not in taken
        ]
        if not unlisted:
            return
        by_handle = {row.handle: row.id for row in unlisted}

        def new_rows() -> Iterator[Staged]:
            return (
                row
                for row in self._staging
                if not matches.is_settled(row) or matches.person_ids.get(row.number) in revived
            )

        matches.lookalikes = find_lookalikes(
            ((row.id, stored_likeness(row.identity, None).identity) for row in unlisted),
            ((row.number, self._hashes.identity(row.draft)) for row in new_rows() if not row.draft.is_unnamed),
            0 if is_relisting else _ALIKE_IN_ANOTHER_BATCH,
        )
        for row in new_rows():
            if row.handle in by_handle:
                matches.lookalikes.setdefault(row.number, [by_handle[row.handle]])
