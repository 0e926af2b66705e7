"""`pfif merge`: two records of one source that are one person."""

from sqlalchemy import delete, select, update

from pfif_out.ledger.amending.amendment import Amendment
from pfif_out.ledger.amending.restoring import restore
from pfif_out.ledger.corrections import load_corrections
from pfif_out.ledger.erasure import erase, merged_into, placeholder_now
from pfif_out.ledger.history import Action, Replaced
from pfif_out.ledger.notebook import FINAL_STATUSES, Notebook
from pfif_out.ledger.rows import load_notes, load_persons, replace_persons
from pfif_out.ledger.tables import State, history, persons, remarks
from pfif_out.model.drafts import Concern
from pfif_out.model.errors import HarvestError, UsageError
from pfif_out.model.quoting import is_withdrawn
from pfif_out.model.records import Note
from pfif_out.model.times import later


def merge(amendment: Amendment, stale_id: str, kept_id: str) -> None:
    """The stale record becomes a placeholder that still knows its row, and its notes go to the kept one."""
    amendment.require_an_account()
    if stale_id == kept_id:
        raise UsageError("Name two different records.")
    change = amendment.change
    stale, kept = amendment.live_rows([stale_id, kept_id])
    if stale.source != kept.source or stale.origin is not None or kept.origin is not None:
        raise HarvestError("Only two records that were made from one source can be merged. Use `pfif link accept`.")
    stale_book, book = amendment.notebook(stale), amendment.notebook(kept)
    _carry_notes(stale_book, book)
    amendment.save(kept, kept, book)
    if stale_book.status not in ("", book.status):
        amendment.result.notices.append(
            f"The status shown is {book.status or 'none'}, and the stale record had {stale_book.status}."
            " If that is the right one, give it with `pfif correct`."
        )
    held = load_corrections(change, [stale_id])[stale_id]
    if held:
        fields = ", ".join(one.field for one in held)
        amendment.result.notices.append(f"The stale record's corrections ({fields}) do not pass to the kept one.")

    stale_notes = {
        one.id: one for one in load_notes(change, [stale_id])[stale_id] if not one.note.linked_person_record_id
    }
    replaced = Replaced(stale, stale_notes, corrections=[one._asdict() for one in held])
    earlier_merges = [row.id for row in merged_into(change, [stale_id])]
    change.change_in(update(persons).values(merged_into=kept_id), persons.c.id, earlier_merges)
    [erased] = erase(amendment.ledger, change, [(stale, placeholder_now(change, stale))], State.MERGED, True)
    replace_persons(change, [erased._replace(identity=stale.identity, said=stale.said, merged_into=kept_id)])
    change.execute(delete(remarks).where(remarks.c.person_id == kept_id, remarks.c.concern == Concern.CLASH))
    amendment.record(stale, Action.MERGED, f"merged into {kept_id}", replaced)
    amendment.record(kept, Action.MERGED, _took_in(stale_id), Replaced(None, book.replaced))


def _took_in(stale_id: str) -> str:
    return f"took in {stale_id}"


def _carry_notes(stale: Notebook, kept: Notebook) -> None:
    """All go before the kept record's own, whose row is the source's last word."""
    carried: list[Note] = [note for note in stale.numbered() if not is_withdrawn(note)]
    if not kept.status:
        # The edit that doubled the row may also have taken its status back.
        carried = [note for note in carried if note.status not in FINAL_STATUSES]
    limit = kept.notes[0].source_date if kept.notes else "~"
    for note in sorted(carried, key=lambda note: note.source_date, reverse=True):
        limit = note.source_date if note.source_date < limit else later(limit, -1)
        kept.add(note._replace(source_date=limit))


def unmerge(amendment: Amendment, stale_id: str, kept_id: str) -> None:
    change = amendment.change
    [kept] = amendment.live_rows([kept_id])
    stale = load_persons(change, [stale_id]).get(stale_id)
    if not stale or stale.merged_into != kept_id:
        raise HarvestError(f"{stale_id} was not merged into {kept_id}. `pfif find ID` shows a record's history.")
    is_of_stale = history.c.person_id == stale_id
    is_of_kept = (history.c.person_id == kept_id) & (history.c.summary == _took_in(stale_id))
    this_merge = (history.c.action == Action.MERGED, is_of_stale | is_of_kept, history.c.replaced != "")
    entries = {entry.person_id: entry.replaced for entry in change.execute(select(history).where(*this_merge))}
    change.execute(update(history).where(*this_merge).values(replaced=""))
    change.execute(delete(remarks).where(remarks.c.person_id == kept_id, remarks.c.concern == Concern.MERGED_NEWS))
    if kept_id in entries:
        restore(amendment, kept, Replaced.decode(entries[kept_id]))
    if stale_id in entries:
        restore(amendment, stale, Replaced.decode(entries[stale_id]))
    else:
        erase(amendment.ledger, change, [(stale, stale.person)], State.EXPIRED, blanks_notes=True)
        amendment.result.notices.append(f"{stale_id} comes back when its row is next read.")
    amendment.record(stale, Action.UNMERGED, f"parted from {kept_id}")
    amendment.record(kept, Action.UNMERGED, f"parted from {stale_id}")
