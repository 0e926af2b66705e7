"""What a changed row takes back from its earlier notes. A column that is missing takes back nothing."""

import re

from pfif_out.ledger.intake.options import Edition, IntakeOptions
from pfif_out.ledger.intake.staging import Staged
from pfif_out.ledger.notebook import Notebook
from pfif_out.ledger.rows import PersonRow
from pfif_out.model.drafts import Draft, Stance
from pfif_out.model.quoting import DETAIL_ROLES, STATUS_ROLES, NoteLabels, Part, as_for_a_minor, is_withdrawn, withdrawn
from pfif_out.model.records import Note
from pfif_out.model.text import fold

# How the first release began the text of a note whose status was its list's.
_FIRST_DEFAULT = re.compile("Listed (under|by) ")
_ANNOUNCEMENT = "The status that was given earlier has been withdrawn."
_WORD = re.compile(r"\w+")


class Retractor:
    """For one person and the row that is now about them."""

    def __init__(
        self, options: IntakeOptions, labels: NoteLabels, old: PersonRow, staged: Staged, book: Notebook
    ) -> None:
        self._options, self._labels, self._book = options, labels, book
        self._old, self._draft = old, staged.draft
        is_unmarked = old.row_mark is None and options.reread
        self._has_same_cells = is_unmarked or staged.row_mark == old.row_mark or staged.fingerprint == old.fingerprint
        # Otherwise the same cells may have moved to another tab or list, and that is news.
        self._is_read_again = self._has_same_cells and (options.reread or options.edition is Edition.SAME_AS_LAST)

    def take_back(self, is_status_held: bool) -> None:
        """Rewrites the notes that no longer hold. A status that an operator has given is not the row's to take back."""
        book, standing, source_name = self._book, self._book.standing(), self._draft.person.source_name
        if standing and not is_status_held and self._takes_back(standing):
            book.withdraw_status()
            book.add_latest(Note(author_name=source_name, text=_ANNOUNCEMENT))
        elif self._is_read_again and not is_status_held:
            self._replace_misread_note()
        book.rewrite_each(book.of_the_row(), lambda note: self._labels.without(note, self._is_erased))
        if self._draft.facts.is_protected:
            ours = [note for note in book.notes if book.is_ours(note) and note.text != _ANNOUNCEMENT]
            book.rewrite_each(ours, lambda note: as_for_a_minor(note, self._labels, source_name))

    def _is_by_default(self, note: Note) -> bool:
        return bool(_FIRST_DEFAULT.match(note.text) if self._old.by_default is None else self._old.by_default)

    def _takes_back(self, standing: Note) -> bool:
        facts, state = self._draft.facts, self._draft.state
        status = state.status if state else ""
        if status == standing.status:
            return False
        if standing not in self._book.of_the_row():
            # An update gave the status, and the row's own cells may be older than that.
            return False
        if facts.stance == Stance.DOUBTED:
            return True
        is_of_these_cells = standing == self._note_of_these_cells()
        if self._is_by_default(standing):
            if facts.stance == Stance.SILENT:
                return self._options.says_no_default
            is_denied = facts.stance == Stance.UNREAD and self._options.says_no_default
            return is_denied or (is_of_these_cells and self._is_read_again)
        if is_of_these_cells:
            return self._is_read_again or not status
        return facts.stance != Stance.OWN and self._was_blanked(standing)

    def _was_blanked(self, standing: Note) -> bool:
        blank, roles = set(self._draft.facts.blank_labels), self._labels.roles
        quoted = {part.label for part in self._labels.parts(standing)}
        if of_status := {label for label in quoted if roles.get(label) in STATUS_ROLES}:
            return not blank.isdisjoint(of_status)
        # A remark gave the status, or an operator who agreed with the row.
        is_status_blank = any(roles.get(label) in STATUS_ROLES for label in blank)
        return not blank.isdisjoint(quoted) or (quoted == {""} and is_status_blank)

    def _note_of_these_cells(self) -> Note | None:
        """The note that was made when the row last had just these cells, and not one from an earlier edition."""
        last = next((note for note in reversed(self._book.of_the_row()) if not is_withdrawn(note)), None)
        if not (self._has_same_cells and last) or last.text == _ANNOUNCEMENT:
            return None
        quotes_a_lost_column = any(part.label in self._options.absent_labels for part in self._labels.parts(last))
        return None if quotes_a_lost_column or last.author_name != self._old.person.source_name else last

    def _replace_misread_note(self) -> None:
        state, misread = self._draft.state, self._note_of_these_cells()
        if not misread:
            return
        if state and misread.status in ("", state.status):
            self._book.rewrite(state._replace(note_record_id=misread.note_record_id, person_record_id=self._old.id))
        elif not misread.status and self._labels.parts(misread)[-1].label:
            self._book.rewrite(withdrawn(misread))

    def _is_erased(self, part: Part) -> bool:
        """A remark or place that was blanked or cut down. One that gave way to other words was true in its time."""
        if not self._labels.has_role(part, DETAIL_ROLES):
            return False
        if part.label in self._draft.facts.blank_labels:
            return True
        return self._labels.has_role(part, ("text",)) and any(
            _words(now) < _words(part) for now in _parts_of(self._draft, self._labels) if now.label == part.label
        )


def _parts_of(draft: Draft, labels: NoteLabels) -> list[Part]:
    return labels.parts(draft.state) if draft.state else []


def _words(part: Part) -> set[str]:
    return set(_WORD.findall(fold(part.text)))
