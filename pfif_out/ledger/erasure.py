"""Expiry and takedown: a person becomes a placeholder, and their details leave every file that we keep."""

import json
from collections.abc import Sequence

from sqlalchemy import delete, or_, select, update

from pfif_out.ledger.database import AnyRow, Ledger, WriteTransaction
from pfif_out.ledger.intake.hashes import stored_likeness
from pfif_out.ledger.intake.likeness import Likeness
from pfif_out.ledger.intake.revising import date_after
from pfif_out.ledger.rows import PersonRow, blank_row, load_persons, note_row, replace_notes, replace_persons, stamped
from pfif_out.ledger.suppression import suppression_rows
from pfif_out.ledger.tables import State, links, notes, persons, refusals, remarks, sources, suppressions
from pfif_out.model.drafts import Concern, Identity
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Note, Person, placeholder
from pfif_out.model.text import fold
from pfif_out.model.times import later

# Names in `meta`: the sources whose files still need scrubbing, and a count by which a run notices an erasure.
_UNSCRUBBED = "unscrubbed"
ERASURES = "erasures"

_BATCH = 5000
_WITHDRAWN = "This note was withdrawn."


def link_note_id(ledger: Ledger, person_id: str, other_id: str, round_number: int, domain: str) -> str:
    return f"{domain}/link.{ledger.hash.text(f'{person_id} {other_id}')}.{round_number}"


def erase(
    ledger: Ledger, change: WriteTransaction, pairs: Sequence[tuple[PersonRow, Person]], state: State
) -> list[PersonRow]:
    """Replaces each row's person with the placeholder beside it, and removes all else that tells of them."""
    ids = [row.id for row, _ in pairs]
    rows = []
    for row, left in pairs:
        fingerprint = None if state == State.EXPIRED else row.fingerprint
        blank = row._replace(fingerprint=fingerprint, identity=None, digest=None, said=None, updates="")
        rows.append(stamped(change, blank, left, state))
    replace_persons(change, rows)

    # A placeholder takes its notes with it wherever it goes, but we cannot send one for somebody else's person.
    foreign = {row.id for row in rows if row.origin is not None}
    ours = select(notes).where(notes.c.origin.is_(None))
    to_blank = change.where_in(ours, notes.c.person_id, foreign)
    to_blank += _link_notes_about(ledger, change, set(ids))
    had_contents = any(row.record for row, _ in pairs) or change.where_in(select(notes.c.id), notes.c.person_id, ids)
    change.change_in(delete(notes), notes.c.person_id, ids)
    blanks = {
        row.id: (
            Note(row.id, row.person_id, author_name="-", source_date=later(row.source_date, 1), text=_WITHDRAWN),
            row,
        )
        for row in to_blank
    }
    replace_notes(change, [note_row(change, note, row.source, None) for note, row in blanks.values()])
    change.change_in(delete(remarks), remarks.c.person_id, ids)
    # The sample values of a question about a whole list are tied to nobody, so they could be these people's.
    samples = update(remarks).where(remarks.c.concern == Concern.NO_STATUS).values(detail="")
    change.change_in(samples, remarks.c.source, {row.source for row in rows})
    change.change_in(delete(refusals), refusals.c.person_id, ids)

    if had_contents:
        pending = {*json.loads(change.get(_UNSCRUBBED, "[]")), *(row.source for row in rows)}
        change.put(_UNSCRUBBED, json.dumps(sorted(pending)))
        change.put(ERASURES, str(int(change.get(ERASURES, "0")) + 1))
    return rows


def _link_notes_about(ledger: Ledger, change: WriteTransaction, ids: set[str]) -> list[AnyRow]:
    """Our notes on other persons that link them to these: the reason given may tell of the erased person."""
    found = []
    for a, b in change.execute(select(links.c.a, links.c.b)).all():
        if a in ids or b in ids:
            gone, kept = (a, b) if a in ids else (b, a)
            stem = link_note_id(ledger, kept, gone, 0, "")[:-1]
            on_kept = change.execute(select(notes).where(notes.c.person_id == kept, notes.c.origin.is_(None)))
            found += [row for row in on_kept if stem in row.id and kept not in ids]
            change.execute(delete(links).where(links.c.a == a, links.c.b == b))
    return found


def expire(ledger: Ledger) -> int:
    """Turns every record that is past its `expiry_date` into a placeholder, and drops rows held for as long."""
    now = ledger.now()
    due = select(persons).where(persons.c.expires <= now).limit(_BATCH)
    cutoff = later(now, -86400 * ledger.workspace.config.expiry_days)
    stale = (remarks.c.person_id.is_(None), remarks.c.date < cutoff)
    with ledger.reading() as view:
        if not (view.execute(due.limit(1)).first() or view.execute(select(remarks).where(*stale).limit(1)).first()):
            return 0
    count = 0
    with ledger.records_lock():
        while True:
            with ledger.writing() as change:
                change.execute(delete(remarks).where(*stale))
                rows = [PersonRow._make(row) for row in change.execute(due)]
                if not rows:
                    return count
                pairs = [(row, placeholder(row.person, date_after(row.source_date, "", change.now))) for row in rows]
                erased = erase(ledger, change, pairs, State.EXPIRED)
                # A clone's home may have renewed it before today. That version must still win when it arrives.
                dates = zip(erased, rows, strict=True)
                kept = [new._replace(source_date=old.source_date) for new, old in dates if old.origin is not None]
                replace_persons(change, kept)
                count += len(rows)


def forget(ledger: Ledger, ids: Sequence[str]) -> None:
    """Expires persons now, for good. Nothing is done unless every id is known."""
    with ledger.records_lock(), ledger.writing() as change:
        rows = load_persons(change, ids)
        for person_id, source in change.where_in(select(notes.c.person_id, notes.c.source), notes.c.person_id, ids):
            rows.setdefault(person_id, blank_row(person_id, source, ""))
        if unknown := [an_id for an_id in ids if an_id not in rows]:
            raise HarvestError(f"No person has the id {', '.join(unknown)}. `pfif find NAME` shows ids.")
        pairs = []
        for row in rows.values():
            if row.state == State.FORGOTTEN:
                continue
            if row.state == State.LIVE:
                _suppress(ledger, change, row)
            date = date_after(row.source_date, "", change.now)
            pairs.append((row, Person(row.id, expiry_date=change.now, source_date=date)))
        erase(ledger, change, pairs, State.FORGOTTEN)
        change.change_in(delete(remarks).where(remarks.c.concern == Concern.HIDDEN), remarks.c.subject, ids)


def _suppress(ledger: Ledger, change: WriteTransaction, row: PersonRow) -> None:
    name = fold(row.person.full_name.partition("\n")[0])
    unknown = Likeness(Identity(name, age=row.person.age), None, False)
    likeness = stored_likeness(row.identity, row.said) if row.identity else unknown
    change.insert(suppressions, suppression_rows(ledger, row.source, likeness))
    words = name.replace(",", " ").split()
    held = select(remarks.c.detail).where(or_(remarks.c.concern == Concern.HELD, remarks.c.concern == Concern.CONTACT))
    naming = [
        detail for detail in change.execute(held).scalars() if words and all(word in fold(detail) for word in words)
    ]
    change.change_in(delete(remarks), remarks.c.detail, naming)


def scrub(ledger: Ledger) -> bool:
    """Clears the saved pages and the database's free space after an erasure. False if it must be tried again."""
    with ledger.reading() as view:
        if not view.get(_UNSCRUBBED):
            return True
    with ledger.records_lock():
        with ledger.reading() as view:
            erased_from = set(json.loads(view.get(_UNSCRUBBED, "[]")))
            stored = set(view.execute(select(sources.c.name)).scalars())
        # The pages of a source that has never stored a record could hold anybody.
        for path in ledger.workspace.saved_pages.glob("*"):
            source = path.name.lstrip(".").partition(".")[0]
            if source in erased_from or source not in stored:
                path.unlink(missing_ok=True)
        with ledger.explained():
            if not ledger.backend.scrub():
                return False
        with ledger.writing() as change:
            change.put(_UNSCRUBBED, "")
    return True
