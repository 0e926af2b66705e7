"""One person's notes while they are added to and rewritten."""

from collections.abc import Callable, Sequence

from pfif_out.ledger.database import WriteTransaction
from pfif_out.ledger.rows import NoteRow, PersonRow, date_after, note_row, stamped
from pfif_out.ledger.tables import State
from pfif_out.model.ids import note_id
from pfif_out.model.quoting import withdrawn
from pfif_out.model.records import Note, Status, latest_status
from pfif_out.model.times import later

# The statuses that end a search.
FINAL_STATUSES = (Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD, Status.IS_NOTE_AUTHOR)


class Notebook:
    """A rewritten note keeps its id, so that it replaces the old one wherever that went.

    It is dated a second later, since those who follow our feeds keep the version with the latest date.
    """

    def __init__(self, change: WriteTransaction, row: PersonRow, stored: Sequence[NoteRow] = ()) -> None:
        self._change, self._row = change, row
        self._stored = {one.id: one for one in stored}
        self._notes = {one.id: one.note for one in stored}
        self.first_status = self.status
        self._count, self.last_date = row.note_count, row.noted
        # The date of the note of each dated update, by the update's mark.
        self.update_dates = dict(entry.split("@") for entry in row.updates.split())
        # The earlier form of each note that has been written here: None if it is new.
        self.replaced: dict[str, NoteRow | None] = {}

    @property
    def notes(self) -> list[Note]:
        """Oldest first."""
        return sorted(self._notes.values(), key=lambda note: note.source_date)

    @property
    def status(self) -> str:
        return latest_status(self._notes.values())

    @property
    def has_rewritten(self) -> bool:
        return any(self.replaced.values())

    def is_ours(self, note: Note) -> bool:
        stored = self._stored.get(note.note_record_id)
        return not stored or stored.origin is None

    def numbered(self) -> list[Note]:
        """The notes that were made here about this person alone: not a link, or a note from elsewhere."""
        stem = note_id(self._row.id, 0).removesuffix("0")
        return [note for note in self.notes if note.note_record_id.startswith(stem)]

    def of_the_row(self) -> list[Note]:
        """Those of them that are not of the row's dated updates."""
        of_updates = set(self.update_dates.values())
        return [note for note in self.numbered() if note.source_date not in of_updates]

    def standing(self) -> Note | None:
        """Our note whose status is shown, or would be if ours were the only notes."""
        return next((note for note in reversed(self.notes) if note.status and self.is_ours(note)), None)

    def add(self, note: Note) -> None:
        """With the date that it has."""
        self._count += 1
        self._put(note._replace(note_record_id=note_id(self._row.id, self._count), person_record_id=self._row.id))

    def add_latest(self, note: Note, now: str | None = None) -> None:
        """Dated after all others: by its own date if that will do, and else by `now`."""
        date = date_after(self.last_date, note.source_date, self._change.now if now is None else now)
        self.add(note._replace(source_date=date))

    def _put(self, note: Note) -> None:
        self.replaced.setdefault(note.note_record_id, self._stored.get(note.note_record_id))
        self._notes[note.note_record_id] = note
        self.last_date = max(self.last_date, note.source_date)

    def rewrite(self, note: Note) -> None:
        """Puts this in the place of the note with its id."""
        old = self._notes[note.note_record_id]
        note = note._replace(source_date=old.source_date, entry_date=old.entry_date)
        if note == old:
            return
        if note.note_record_id in self.replaced:
            self._put(note)
            return
        followers = [one for one in self.notes if one.source_date > old.source_date and self.is_ours(one)]
        date = later(old.source_date, 1)
        moved = {old.source_date: date}
        self._put(note._replace(source_date=date))
        # The status shown is that of the latest note, so the order must hold.
        for follower in followers:
            if follower.source_date > date:
                break
            date = moved[follower.source_date] = later(date, 1)
            self._put(follower._replace(source_date=date))
        self.update_dates = {mark: moved.get(date, date) for mark, date in self.update_dates.items()}

    def rewrite_each(self, notes: Sequence[Note], changed: Callable[[Note], Note]) -> None:
        for note in notes:
            self.rewrite(changed(self._notes[note.note_record_id]))

    def withdraw_status(self) -> None:
        """Withdraws the notes that gave the status shown. An earlier "missing" shows again, and no earlier outcome."""
        wrong = standing.status if (standing := self.standing()) else ""
        while (standing := self.standing()) and standing.status == wrong:
            self.rewrite(withdrawn(standing))
        while (standing := self.standing()) and standing.status in FINAL_STATUSES:
            self.rewrite(standing._replace(status=""))

    def close(self, row: PersonRow) -> tuple[PersonRow, list[NoteRow]]:
        """The person's row with what it keeps of the notes, and the notes to store."""
        change = self._change
        # Person Finder works the status out afresh only when the person is sent again.
        if self.has_rewritten and row.revision == self._row.revision and row.state == State.LIVE:
            row = stamped(change, row, row.person)
        updates = " ".join(f"{mark}@{date}" for mark, date in self.update_dates.items())
        written = [
            note_row(change, self._notes[an_id], old.source if old else row.source, old.origin if old else None)
            for an_id, old in self.replaced.items()
        ]
        return row._replace(note_count=self._count, noted=self.last_date, updates=updates), written
