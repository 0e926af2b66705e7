"""What an adapter makes of a row, before the ledger gives it ids and dates."""

import re
from dataclasses import dataclass, fields
from enum import StrEnum
from typing import NamedTuple
from urllib.parse import quote

from pfif_out.model.answers import Answer
from pfif_out.model.errors import UsageError
from pfif_out.model.records import Note, Person


class Concern(StrEnum):
    """Why something awaits review."""

    HELD = "held"
    NO_STATUS = "no_status"
    COLUMN = "column"
    LABEL = "label"
    LANGUAGE = "language"
    CALENDAR = "calendar"
    HALF_NAME = "half_name"
    WHOSE_CONTACT = "whose_contact"
    EXPOSED_ID = "exposed_id"
    UNKNOWN_WORDS = "unknown_words"
    CONFLICT = "conflict"
    CLASH = "clash"
    FAMILY = "family"
    BAD_VALUE = "bad_value"
    CONTACT = "contact"
    HIDDEN = "hidden"
    FORGOTTEN = "forgotten"
    STILL_SHOWN = "still_shown"
    LOOKALIKE = "lookalike"
    CORRECTED = "corrected"
    MERGED_NEWS = "merged_news"
    OLDER = "older"


class Remark(NamedTuple):
    """Something about one row that awaits review."""

    concern: str
    # What remarks of a kind are grouped by: the unknown words, or the column and its fault.
    subject: str
    detail: str = ""
    answers: tuple[Answer, ...] = ()


class Identity(NamedTuple):
    """The few values that say who a row is about, folded. Never a status, a location or a position."""

    name: str
    national_id: str = ""
    date_of_birth: str = ""
    age: str = ""
    sex: str = ""
    home: str = ""


class FormerReadings(NamedTuple):
    """What may have identified a row when its columns were read in another way."""

    keys: tuple[str, ...] = ()
    # For each field of `Identity`, the values that it may have had, likeliest first.
    choices: tuple[tuple[str, ...], ...] = ()


class Stance(StrEnum):
    """How a row stands to a status."""

    OWN = "its own words give one"
    DEFAULT = "its list gives one"
    DOUBTED = "it doubts, denies or retracts one"
    UNREAD = "it has words that were not understood"
    SILENT = "it says nothing of one"


class RowFacts(NamedTuple):
    """What shows whether a row takes back something that it said before."""

    stance: str = Stance.SILENT.value
    # The labels under which a note would quote the cells that are there but blank.
    blank_labels: tuple[str, ...] = ()
    # When the source last changed the row, if it says.
    date: str = ""
    # The person is a minor whose details are withheld.
    is_protected: bool = False


class Quoted(NamedTuple):
    """A column's role, and the label under which a note quotes its cells."""

    role: str
    label: str


class Draft(NamedTuple):
    """A row as a person and notes."""

    place: str
    # The site's own id, or "".
    key: str
    # The key holds a name or an ID number, so only its hash may be published.
    key_is_private: bool
    identity: Identity
    # With the site's date, if any, and with the row's own link, if any.
    person: Person
    # Stands in for a missing link. It is no part of the record's content: rows move between lists.
    list_url: str = ""
    # What the row says now, and the values in it whose change makes a new note.
    state: Note | None = None
    said: str = ""
    # Dated messages. The `note_record_id` of each is any text that tells it from the others.
    updates: tuple[Note, ...] = ()
    remarks: tuple[Remark, ...] = ()
    # Part of the row was lost, so it must not replace a person who is known already.
    is_partial: bool = False
    # The name is such as "Unknown", so other rows with the same identity are to be expected.
    is_unnamed: bool = False
    former: FormerReadings = FormerReadings()
    facts: RowFacts = RowFacts()


class Held(NamedTuple):
    """A row that cannot become a person."""

    place: str
    reason: str
    cells: dict[str, str]


class Skipped(NamedTuple):
    """A row that the site hides, or that the adapter leaves out on purpose."""

    place: str
    key: str = ""


Outcome = Draft | Held | Skipped


@dataclass
class Counts:
    """What became of the rows of a run, and how many records it wrote."""

    new: int = 0
    changed: int = 0
    unchanged: int = 0
    duplicate: int = 0
    held: int = 0
    suppressed: int = 0
    read: int = 0
    persons: int = 0
    notes: int = 0

    def add(self, other: "Counts") -> None:
        for field in fields(self):
            setattr(self, field.name, getattr(self, field.name) + getattr(other, field.name))


_PLAIN_KEY = re.compile(r"[\w.-]+", re.ASCII)


def local_id(key: str) -> str:
    """A site's id in ASCII. `~` is escaped too, which leaves it free to mark namesakes and notes."""
    return key if _PLAIN_KEY.fullmatch(key) else quote(key, safe="", errors="replace").replace("~", "%7E")


def check_source_name(name: str) -> str:
    if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z0-9][\w-]{0,79}", name, re.ASCII):
        raise UsageError(f"{name!r} cannot name a source. Use up to 80 of a-z, 0-9, _ and -, as in bayou_shelter.")
    return name
