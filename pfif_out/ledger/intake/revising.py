"""Turning a draft into the next version of its person, and into the notes that say what changed."""

from pfif_out.ledger.database import Ledger, WriteTransaction
from pfif_out.ledger.intake.staging import Staged
from pfif_out.ledger.rows import NoteRow, PersonRow, note_row, stamped
from pfif_out.ledger.tables import State
from pfif_out.model.drafts import Draft
from pfif_out.model.ids import note_id
from pfif_out.model.records import Note, latest_status
from pfif_out.model.times import later
from pfif_out.model.version import RULES_VERSION

_DAY = 86400


def expiry_dates(ledger: Ledger) -> tuple[str, str]:
    """The expiry date of a record minted now, and the date before which an expiry is due for renewal."""
    now, lifetime = ledger.now(), ledger.workspace.config.expiry_days * _DAY
    return later(now, lifetime), later(now, lifetime / 4)


def date_after(previous: str, site_date: str, now: str) -> str:
    """The site's date if that is a step forward, else the present, and in any case after `previous`."""
    if site_date > previous:
        return site_date
    return now if now > previous else later(previous, 1)


def renewed(change: WriteTransaction, row: PersonRow, expiry: str) -> PersonRow:
    """Other repositories keep the version with the latest `source_date`, so a renewal must move that too."""
    person = row.person._replace(expiry_date=expiry, source_date=date_after(row.source_date, "", change.now))
    return stamped(change, row, person)


class Reviser:
    """Makes the new versions of one transaction, and gathers their notes."""

    def __init__(self, ledger: Ledger, change: WriteTransaction) -> None:
        self._ledger, self._change = ledger, change
        self._expiry, self._renew_before = expiry_dates(ledger)
        self.notes: list[NoteRow] = []

    def revise(self, old: PersonRow, staged: Staged) -> tuple[PersonRow, bool]:
        """The person's row after this draft, and whether the draft said anything new."""
        draft, change = staged.draft, self._change
        is_changed = old.state != State.LIVE or staged.digest != old.digest
        row = old
        if is_changed:
            person = draft.person._replace(
                person_record_id=old.id,
                expiry_date=self._expiry,
                source_date=date_after(old.source_date, draft.person.source_date, change.now),
                source_url=draft.person.source_url or draft.list_url,
            )
            row = stamped(change, old, person)
        elif (old.expires or "") < self._renew_before:
            row = renewed(change, old, self._expiry)

        added, updates = self._new_updates(old, draft) if draft.updates else ([], old.updates)
        noted = max([old.noted, *(note.source_date for note in added)])
        if draft.state and (staged.said != old.said or self._is_overtaken(draft.state, added, old.noted)):
            # Beside an update that has just come, the row is as old as that update, and not news of today.
            noted = date_after(noted, draft.state.source_date, change.now if noted == old.noted else "")
            added.append(draft.state._replace(source_date=noted))
        for number, note in enumerate(added, old.note_count + 1):
            numbered = note._replace(note_record_id=note_id(old.id, number), person_record_id=old.id)
            self.notes.append(note_row(change, numbered, old.source, None))

        row = row._replace(
            handle=staged.handle,
            fingerprint=staged.fingerprint,
            row_mark=staged.row_mark,
            rules_version=RULES_VERSION,
            identity=staged.identity,
            digest=staged.digest,
            said=old.said if staged.said is None else staged.said,
            note_count=old.note_count + len(added),
            noted=noted,
            updates=updates,
        )
        return row, is_changed or bool(added)

    @staticmethod
    def _is_overtaken(state: Note, added: list[Note], noted: str) -> bool:
        """The row's own status is the site's last word, so an update must not end up displayed in its place."""
        newer = latest_status(note for note in added if note.source_date > noted)
        return bool(state.status) and newer not in ("", state.status)

    def _new_updates(self, old: PersonRow, draft: Draft) -> tuple[list[Note], str]:
        """Updates keep their own dates, so that one entered late does not pass for the latest news."""
        dates = dict(entry.split("@") for entry in old.updates.split())
        used, last = {*dates.values(), old.noted}, old.noted
        added = []
        for update in draft.updates:
            mark = self._ledger.hash.text(update.note_record_id)
            if mark in dates:
                continue
            date = update.source_date or date_after(last, "", self._change.now)
            while date in used:
                date = later(date, 1)
            dates[mark], last = date, max(last, date)
            used.add(date)
            added.append(update._replace(source_date=date))
        return added, " ".join(f"{mark}@{date}" for mark, date in dates.items())
