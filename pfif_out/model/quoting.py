"""The text of a note that was made from a row: a part for each quoted cell, each starting with its label."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from pfif_out.model.drafts import Quoted
from pfif_out.model.records import Note

STATUS_ROLES = ("status", "flag", "found_date", "death_date")
PLACE_ROLES = ("last_known_location", "latitude", "longitude")
DETAIL_ROLES = (*PLACE_ROLES, "seen_date", "text")

_WITHDRAWN = "This note was withdrawn."
_WITHHELD = "The details are withheld."


class Part(NamedTuple):
    """A cell with its label, which may run over several lines. A sentence of our own has no label."""

    label: str
    text: str


class NoteLabels:
    """The labels that a source's notes may have, with the role of the column behind each."""

    def __init__(self, columns: Mapping[str, Quoted]) -> None:
        # The first release quoted each column under its own name.
        self.roles = {column.rstrip(":"): one.role for column, one in columns.items()}
        self.roles |= {one.label: one.role for one in columns.values()}

    def parts(self, note: Note) -> list[Part]:
        parts: list[Part] = []
        for line in note.text.split("\n"):
            label = next((label for label in self.roles if line.startswith(f"{label}: ")), "")
            if label or not parts:
                parts.append(Part(label, line))
            else:
                parts[-1] = parts[-1]._replace(text=f"{parts[-1].text}\n{line}")
        return parts

    def has_role(self, part: Part, roles: tuple[str, ...]) -> bool:
        return self.roles.get(part.label) in roles

    def without(self, note: Note, is_unwanted: Callable[[Part], bool]) -> Note:
        """The note without some parts, and without a location that came from one of them."""
        parts = self.parts(note)
        dropped = [part for part in parts if is_unwanted(part)]
        if not dropped:
            return note
        kept = [part for part in parts if part not in dropped]
        place = note.last_known_location
        was_quoted = any(self.has_role(part, PLACE_ROLES) or place in part.text for part in dropped)
        if was_quoted and not any(place in part.text for part in kept):
            note = note._replace(last_known_location="")
        return note._replace(text="\n".join(part.text for part in kept) or _stand_in(note))


def _stand_in(note: Note) -> str:
    return f"status: {note.status}" if note.status else _WITHHELD


def withdrawn(note: Note) -> Note:
    """A note that says nothing, to be sent in the place of this one."""
    return Note(
        note.note_record_id, note.person_record_id, author_name="-", source_date=note.source_date, text=_WITHDRAWN
    )


def is_withdrawn(note: Note) -> bool:
    return note.text == _WITHDRAWN


def note_without_details(note: Note, author_name: str) -> Note:
    """Only the status, of a note whose text may say anything."""
    return Note(
        note_record_id=note.note_record_id,
        person_record_id=note.person_record_id,
        linked_person_record_id=note.linked_person_record_id,
        entry_date=note.entry_date,
        author_name=author_name or "-",
        source_date=note.source_date,
        status=note.status,
        text=_stand_in(note),
    )


def as_for_a_minor(note: Note, labels: NoteLabels, source_name: str) -> Note:
    """The note as it is if it quotes nothing but status words, and else without its details."""
    has_details = note.last_known_location or note.email_of_found_person or note.phone_of_found_person or note.photo_url
    parts = labels.parts(note)
    is_bare = all(labels.has_role(part, STATUS_ROLES) and "\n" not in part.text for part in parts)
    is_one_line_of_status = bool(note.status) and "\n" not in note.text
    if is_withdrawn(note) or (not has_details and (is_bare or is_one_line_of_status)):
        return note
    return note_without_details(note, source_name)
