"""Writing matched rows: ids for the new people, new versions for the rest, and what awaits review."""

from collections import defaultdict
from typing import Any

from sqlalchemy import delete, func, select, update

from pfif_out.ledger.corrections import Correction, load_corrections, replace_corrections
from pfif_out.ledger.database import WriteTransaction
from pfif_out.ledger.history import Action, Change, Journal, Replaced, describe
from pfif_out.ledger.intake.hashes import RowHashes, shows_a_secret
from pfif_out.ledger.intake.matching import Matches
from pfif_out.ledger.intake.revising import Reviser, Revision
from pfif_out.ledger.intake.staging import Staged
from pfif_out.ledger.remarks import PlacedRemark, insert_remarks, of_its_row
from pfif_out.ledger.rows import NoteRow, PersonRow, blank_row, load_notes, load_persons
from pfif_out.ledger.suppression import Suppressions
from pfif_out.ledger.tables import State, notes, persons, remarks, suppressions
from pfif_out.model.drafts import Concern, Counts, Held, Remark
from pfif_out.model.ids import namesake_id
from pfif_out.model.records import latest_status
from pfif_out.model.text import fold

_UNDECIDED = "several people share this identity and the run was incomplete; the next complete run will place the row"


class Storer:
    """Stores the staged rows of one run, batch by batch, and counts what became of each."""

    def __init__(
        self, source: str, domain: str, hashes: RowHashes, matches: Matches, suppressions: Suppressions, counts: Counts
    ) -> None:
        self._source, self._domain, self._hashes = source, domain, hashes
        self._matches, self._suppressions, self._counts = matches, suppressions, counts
        self._last_namesake: dict[str, int] = {}
        self.held: list[Held] = []
        self.forgotten_places: list[str] = []
        self.saw_erased = False
        # The people who are listed only under a row that was merged into them.
        self.listed_by_proxy: set[str] = set()

    def store(self, change: WriteTransaction, reviser: Reviser, journal: Journal, batch: list[Staged]) -> None:
        known_ids = self._matches.person_ids
        stored = load_persons(change, {known_ids.get(row.number) or f"{self._domain}/{row.handle}" for row in batch})
        stored_notes, stored_corrections = load_notes(change, stored), load_corrections(change, stored)
        stored_remarks: dict[str, list[dict[str, Any]]] = defaultdict(list)
        for remark in change.where_in(select(remarks).where(of_its_row()), remarks.c.person_id, stored):
            stored_remarks[remark.person_id].append(remark._asdict())
        rows: dict[str, PersonRow] = {}
        written: list[NoteRow] = []
        remarked: list[PlacedRemark] = []
        for staged in batch:
            if not (old := self._person_for(change, staged, stored, rows)):
                continue
            its_notes, held = stored_notes.get(old.id, []), stored_corrections.get(old.id, [])
            revision = reviser.revise(old, staged, its_notes, held)
            rows[old.id] = revision.row
            written += revision.notes
            if held:
                replace_corrections(change, old.id, revision.corrections)
            self._count(old, revision)
            if revision.is_changed:
                self._record(journal, staged, old, revision, its_notes, stored_remarks.get(old.id, []), held)
            remarked += self._remarks(change, staged, old.id)
            remarked += [PlacedRemark(remark, staged.draft.place, old.id) for remark in revision.remarks]
        replaced = [an_id for an_id in rows if an_id in stored]
        change.change_in(delete(persons), persons.c.id, replaced)
        change.change_in(delete(remarks).where(of_its_row()), remarks.c.person_id, replaced)
        change.change_in(delete(notes), notes.c.id, [note.id for note in written if note.person_id in stored])
        change.insert(persons, list(rows.values()))
        change.insert(notes, written)
        insert_remarks(change, self._source, remarked)
        journal.write()

    def _count(self, old: PersonRow, revision: Revision) -> None:
        counts = self._counts
        counts.persons += revision.row.revision != old.revision
        counts.notes += len(revision.notes)
        if old.state != State.LIVE:
            counts.new += 1
        elif revision.is_changed:
            counts.changed += 1
        else:
            counts.unchanged += 1

    def _record(
        self,
        journal: Journal,
        staged: Staged,
        old: PersonRow,
        revision: Revision,
        old_notes: list[NoteRow],
        old_remarks: list[dict[str, Any]],
        held: list[Correction],
    ) -> None:
        book, place = revision.book, staged.draft.place
        if old.state != State.LIVE:
            entry = Change(old.id, Action.ADDED, f"status {book.status or 'none'}", place)
            journal.add(self._source, entry, is_first=not old.revision)
            return
        statuses = latest_status(one.note for one in old_notes), book.status
        entry = Change(
            old.id, Action.CHANGED, describe(old.person, revision.row.person, statuses, book.replaced), place
        )
        journal.add(self._source, entry, Replaced(old, book.replaced, old_remarks, [one._asdict() for one in held]))

    def _remarks(self, change: WriteTransaction, staged: Staged, an_id: str) -> list[PlacedRemark]:
        draft = staged.draft
        found = [PlacedRemark(remark, draft.place, an_id) for remark in draft.remarks]
        if draft.key_is_private or draft.identity.national_id:
            local = an_id.removeprefix(f"{self._domain}/{self._source}.").partition("~")[0]
            if shows_a_secret(local, draft):
                found.append(PlacedRemark(Remark(Concern.EXPOSED_ID, ""), draft.place, an_id))
        for other in self._matches.lookalikes.get(staged.number, ()):
            found.append(PlacedRemark(Remark(Concern.LOOKALIKE, other), draft.place, an_id))
        if staged.handle in self._matches.clashes and (draft.key or not draft.is_unnamed):
            found += self._clash(change, staged, an_id)
        return found

    def _person_for(
        self, change: WriteTransaction, staged: Staged, stored: dict[str, PersonRow], written: dict[str, PersonRow]
    ) -> PersonRow | None:
        """The row that the draft revises, blank for a new person. None, and counted, if it revises none."""
        draft = staged.draft
        if staged.number in self._matches.duplicates:
            self._counts.duplicate += 1
            return None
        if staged.number in self._matches.undecided:
            self.held.append(Held(draft.place, _UNDECIDED, {"name": draft.person.full_name}))
            return None
        old = stored.get(self._matches.person_ids.get(staged.number, ""))
        if old and staged.number in self._matches.older:
            self._leave_as_it_is(change, old, staged)
            return None
        if old and old.merged_into:
            self._follow_merged(change, old, staged)
            return None
        if not old and self._may_be_forgotten(staged):
            # A page's address can spell the name.
            is_telling = any(word in fold(draft.place) for word in draft.identity.name.split() if len(word) > 2)
            self.forgotten_places.append("" if is_telling else draft.place)
        else:
            old = old or self._unused(change, staged.handle, stored, written)
            if old.state != State.FORGOTTEN:
                return old
            self._follow_forgotten(change, old, staged)
        self._counts.suppressed += 1
        self.saw_erased = True
        return None

    def _leave_as_it_is(self, change: WriteTransaction, old: PersonRow, staged: Staged) -> None:
        self._counts.unchanged += 1
        change.execute(delete(remarks).where(remarks.c.person_id == old.id, remarks.c.concern == Concern.OLDER))
        insert_remarks(change, self._source, [PlacedRemark(Remark(Concern.OLDER, ""), staged.draft.place, old.id)])

    def _follow_merged(self, change: WriteTransaction, old: PersonRow, staged: Staged) -> None:
        """The row of a record that was merged away stays a duplicate. If it brings news, somebody is asked."""
        assert old.merged_into
        self._counts.duplicate += 1
        self.listed_by_proxy.add(old.merged_into)
        known_by = {name: getattr(staged, name) for name in ("handle", "fingerprint", "row_mark", "identity", "said")}
        change.execute(update(persons).where(persons.c.id == old.id).values(known_by))
        if staged.said != old.said:
            news = staged.draft.state.text if staged.draft.state else "nothing"
            question = Remark(Concern.MERGED_NEWS, "", f"the row of {old.id} now says “{news}”")
            insert_remarks(change, self._source, [PlacedRemark(question, staged.draft.place, old.merged_into)])

    def _may_be_forgotten(self, staged: Staged) -> bool:
        if staged.number in self._matches.perhaps_forgotten:
            return True
        return bool(self._suppressions) and self._suppressions.covers(self._hashes.likeness(staged.draft))

    def _follow_forgotten(self, change: WriteTransaction, old: PersonRow, staged: Staged) -> None:
        """A forgotten person's row that is now read in another way must be known again in that way too."""
        if old.handle != staged.handle:
            known_by = {"handle": staged.handle, "fingerprint": staged.fingerprint, "row_mark": staged.row_mark}
            change.execute(update(persons).where(persons.c.id == old.id).values(known_by))
            change.insert(suppressions, self._suppressions.rows_for(self._hashes.likeness(staged.draft)))

    def _unused(
        self, change: WriteTransaction, handle: str, stored: dict[str, PersonRow], written: dict[str, PersonRow]
    ) -> PersonRow:
        an_id = first = f"{self._domain}/{handle}"
        holder = written.get(an_id) or stored.get(an_id)
        if holder and holder.origin is not None:
            return _adopted(change, holder._replace(source=self._source, origin=None))
        while holder:
            number = self._last_namesake[handle] = self._last_namesake.get(handle, 1) + 1
            an_id = namesake_id(first, number)
            holder = load_persons(change, [an_id]).get(an_id)
        return blank_row(an_id, self._source, None)

    def _clash(self, change: WriteTransaction, staged: Staged, an_id: str) -> list[PlacedRemark]:
        unchanged, self._matches.clashes[staged.handle] = self._matches.clashes[staged.handle], []
        change.change_in(delete(remarks).where(remarks.c.concern == Concern.CLASH), remarks.c.person_id, unchanged)
        places = {an_id: staged.draft.place} | dict.fromkeys(unchanged, "")
        return [PlacedRemark(Remark(Concern.CLASH, staged.handle), place, who) for who, place in places.items()]


def _adopted(change: WriteTransaction, clone: PersonRow) -> PersonRow:
    """Our own record, back from a dump in a ledger that had lost it: its notes go on from where they were."""
    mine = notes.c.person_id == clone.id
    numbers = [an_id.rpartition("~note.")[2] for an_id in change.execute(select(notes.c.id).where(mine)).scalars()]
    count = max((int(number) for number in numbers if number.isdecimal()), default=0)
    return clone._replace(
        note_count=count, noted=change.scalar(select(func.max(notes.c.source_date)).where(mine)) or ""
    )
