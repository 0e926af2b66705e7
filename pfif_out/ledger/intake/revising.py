"""Turning a draft into the next version of its person, and into the notes that say what changed."""

from collections.abc import Sequence
from typing import NamedTuple

from pfif_out.ledger.corrections import LOCATION, STATUS, Correction, corrected, value_in
from pfif_out.ledger.database import Ledger, WriteTransaction
from pfif_out.ledger.intake.options import IntakeOptions
from pfif_out.ledger.intake.retracting import Retractor
from pfif_out.ledger.intake.staging import Staged
from pfif_out.ledger.notebook import Notebook
from pfif_out.ledger.rows import NoteRow, PersonRow, date_after, next_version, stamped
from pfif_out.ledger.tables import State
from pfif_out.model.drafts import Concern, Draft, Remark, Stance
from pfif_out.model.quoting import DETAIL_ROLES, PLACE_ROLES, NoteLabels
from pfif_out.model.records import Note, latest_status
from pfif_out.model.times import later
from pfif_out.model.version import RULES_VERSION

_DAY = 86400


def expiry_dates(ledger: Ledger) -> tuple[str, str]:
    """The expiry date of a record minted now, and the date before which an expiry is due for renewal."""
    now, lifetime = ledger.now(), ledger.workspace.config.expiry_days * _DAY
    return later(now, lifetime), later(now, lifetime / 4)


def renewed(change: WriteTransaction, row: PersonRow, expiry: str) -> PersonRow:
    return next_version(change, row, row.person._replace(expiry_date=expiry))


class Revision(NamedTuple):
    """What one draft made of one person."""

    row: PersonRow
    notes: list[NoteRow]
    book: Notebook
    # Whether the draft said anything new.
    is_changed: bool
    corrections: list[Correction]
    remarks: list[Remark]


class Reviser:
    """Makes the new versions of one transaction."""

    def __init__(self, ledger: Ledger, change: WriteTransaction, options: IntakeOptions) -> None:
        self._ledger, self._change, self._options = ledger, change, options
        self._expiry, self._renew_before = expiry_dates(ledger)
        self._labels = NoteLabels(options.columns)

    def revise(self, old: PersonRow, staged: Staged, notes: Sequence[NoteRow], held: Sequence[Correction]) -> Revision:
        """`notes` and `held` are the person's stored notes and corrections."""
        draft, book = staged.draft, Notebook(self._change, old, notes)
        corrections, remarks = self._still_held(draft, held)
        is_changed = old.state != State.LIVE or staged.digest != old.digest
        row = self._next_row(old, draft, corrections, is_changed)

        is_status_held = any(one.field == STATUS for one in corrections)
        said = old.said if staged.said is None else staged.said
        if notes and old.state == State.LIVE:
            Retractor(self._options, self._labels, old, staged, book).take_back(is_status_held)
            if book.has_rewritten:
                said = staged.said
        self._add_news(book, old, staged, corrections)
        if draft.facts.stance == Stance.UNREAD and book.status and not is_status_held:
            remarks.append(Remark(Concern.STILL_SHOWN, str(book.status)))

        has_status = draft.facts.stance in (Stance.OWN, Stance.DEFAULT)
        row, written = book.close(row)
        row = row._replace(
            handle=staged.handle,
            fingerprint=staged.fingerprint,
            row_mark=staged.row_mark,
            rules_version=RULES_VERSION,
            identity=staged.identity,
            digest=staged.digest,
            said=said,
            row_date=draft.facts.date,
            by_default=draft.facts.stance == Stance.DEFAULT if has_status else old.by_default,
        )
        return Revision(row, written, book, is_changed or bool(written), corrections, remarks)

    def _next_row(self, old: PersonRow, draft: Draft, corrections: list[Correction], is_changed: bool) -> PersonRow:
        change = self._change
        if not is_changed:
            return renewed(change, old, self._expiry) if (old.expires or "") < self._renew_before else old
        person = draft.person._replace(
            person_record_id=old.id,
            expiry_date=self._expiry,
            source_date=date_after(old.source_date, draft.person.source_date, change.now),
            source_url=draft.person.source_url or draft.list_url,
        )
        return stamped(change, old, corrected(person, corrections))

    def _still_held(self, draft: Draft, held: Sequence[Correction]) -> tuple[list[Correction], list[Remark]]:
        """A correction ends when the row comes to agree with it. If the row says a third thing, somebody is asked."""
        kept, questions = [], []
        for one in held:
            value = _said_of(draft, one.field)
            if value is None:
                value = one.row_value
            if value == one.value:
                continue
            kept.append(one._replace(row_value=value))
            if self._ledger.hash.number(value) != one.overruled:
                detail = f"the row now says “{value or 'none'}”, and “{one.value or 'none'}” is shown"
                questions.append(Remark(Concern.CORRECTED, one.field, detail))
        return kept, questions

    def _add_news(self, book: Notebook, old: PersonRow, staged: Staged, corrections: list[Correction]) -> None:
        draft, before = staged.draft, book.last_date
        is_status_held = any(one.field == STATUS for one in corrections)
        added = self._new_updates(book, draft)
        for note in added:
            book.add(note._replace(status="") if is_status_held else note)
        state = draft.state and self._under_corrections(draft.state, corrections)
        if not state:
            return
        # The row's own status is the site's last word, so an update must not end up displayed in its place.
        newer = latest_status(note for note in added if note.source_date > before)
        is_overtaken = bool(state.status) and newer not in ("", state.status)
        if is_overtaken or (staged.said != old.said and not _repeats_the_last(book, state)):
            # Beside an update that has just come, the row is as old as that update, and not news of today.
            book.add_latest(state, self._change.now if book.last_date == before else "")

    def _under_corrections(self, state: Note, corrections: list[Correction]) -> Note | None:
        """The row's note without what an operator has overruled, or None if that leaves nothing."""
        labels = self._labels
        for one in corrections:
            if one.field == STATUS:
                if not any(labels.has_role(part, DETAIL_ROLES) for part in labels.parts(state)):
                    return None
                state = labels.without(state._replace(status=""), lambda part: not labels.has_role(part, DETAIL_ROLES))
            elif one.field == LOCATION:
                state = labels.without(state, lambda part: labels.has_role(part, PLACE_ROLES))
                state = state._replace(last_known_location=one.value)
        return state

    def _new_updates(self, book: Notebook, draft: Draft) -> list[Note]:
        """Updates keep their own dates, so that one entered late does not pass for the latest news."""
        dates, last = book.update_dates, book.last_date
        used = {*dates.values(), last}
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
        return added


def _said_of(draft: Draft, field: str) -> str | None:
    """What the row says of a field, or None if it is silent on the status."""
    if field != STATUS:
        return value_in(draft.person, draft.state, field)
    status = value_in(draft.person, draft.state, STATUS) or latest_status(draft.updates)
    return str(status) if status or draft.facts.stance == Stance.DOUBTED else None


def _repeats_the_last(book: Notebook, state: Note) -> bool:
    """Rewriting may have left the last note saying just what the row says now."""
    if not book.has_rewritten:
        return False
    last = book.notes[-1]
    return state._replace(source_date="") == last._replace(
        note_record_id="", person_record_id="", entry_date="", source_date=""
    )
