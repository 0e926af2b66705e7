"""Putting back what a change replaced. Dates only move forward, so the old content returns as a new version."""

from sqlalchemy import delete, insert

from pfif_out.ledger.amending.amendment import Amendment
from pfif_out.ledger.amending.correcting import clear_status
from pfif_out.ledger.corrections import STATUS, Correction, corrected, load_corrections, replace_corrections
from pfif_out.ledger.history import Replaced
from pfif_out.ledger.notebook import Notebook
from pfif_out.ledger.remarks import of_its_row
from pfif_out.ledger.rows import PersonRow, load_notes, next_version, note_row, replace_notes, replace_persons, stamped
from pfif_out.ledger.tables import State, notes, remarks
from pfif_out.model.quoting import withdrawn
from pfif_out.model.records import Note


def restore(amendment: Amendment, row: PersonRow, replaced: Replaced) -> str:
    """Says what has changed. A correction that was made since still holds."""
    change, old = amendment.change, replaced.row
    _restore_cloned_notes(amendment, row, replaced)
    if old and old.origin is not None:
        replace_persons(change, [stamped(change, old, old.person)])
        return "the earlier copy is back"

    held = {one["field"]: Correction(**one) for one in replaced.corrections}
    held |= {one.field: one for one in load_corrections(change, [row.id])[row.id]}
    replace_corrections(change, row.id, held.values())
    book = amendment.notebook(row)
    for note in book.notes:
        if note.note_record_id in replaced.notes and book.is_ours(note):
            earlier = replaced.notes[note.note_record_id]
            book.rewrite(earlier.note if earlier else withdrawn(note))
    if STATUS in held:
        _show(book, held[STATUS].value)

    new = stamped(change, row, row.person) if row.state == State.LIVE else row
    if old:
        marks = dict(entry.split("@") for entry in old.updates.split())
        book.update_dates = {mark: book.update_dates.get(mark, date) for mark, date in marks.items()}
        expiry = max(old.expires or "", row.expires or "")
        person = corrected(old.person, held.values())._replace(expiry_date=expiry)
        new = next_version(change, old._replace(source_date=row.source_date), person)
        change.execute(delete(remarks).where(remarks.c.person_id == row.id, of_its_row()))
        for remark in replaced.remarks:
            change.execute(insert(remarks).values(remark))
    if not new.record:
        replace_notes(change, book.close(new)[1])
        return "notes taken back"
    return amendment.save(row, new, book)


def _show(book: Notebook, status: str) -> None:
    if book.status != status:
        clear_status(book)
        if status:
            book.add_latest(Note(author_name="-", status=status, text=f"status: {status}"))


def _restore_cloned_notes(amendment: Amendment, row: PersonRow, replaced: Replaced) -> None:
    """Another repository's notes are not ours to rewrite, so they go back to just what they were."""
    change = amendment.change
    cloned = [
        one.id for one in load_notes(change, [row.id])[row.id] if one.origin is not None and one.id in replaced.notes
    ]
    change.change_in(delete(notes), notes.c.id, cloned)
    earlier = filter(None, (replaced.notes[an_id] for an_id in cloned))
    replace_notes(change, [note_row(change, one.note, one.source, one.origin) for one in earlier])
