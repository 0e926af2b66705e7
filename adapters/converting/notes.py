"""The note that a row or an update makes. Its text quotes the source's own words."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from adapters.converting.cells import Cells
from adapters.converting.listed import Listed
from adapters.converting.statuses import read_status
from adapters.normalizers import BadValueError
from adapters.normalizers.dates import looks_like_date, read_time
from adapters.normalizers.private import scrub_cell
from adapters.row import HEADING, TAB
from adapters.vocabulary import phrase
from pfif_out.model.other import Field
from pfif_out.model.records import Note, Status

_LABELS = {TAB: "List", HEADING: "Heading"}
_DATED_BY: dict[Status | None, str] = {Status.BELIEVED_ALIVE: "found_date", Status.BELIEVED_DEAD: "death_date"}


class News(NamedTuple):
    status: Status | None
    is_own: bool
    status_words: list[Field]
    location: str
    details: list[Field]


def read_news(
    cells: Cells, listed: Listed, asides: Sequence[Field] = (), remarks: Sequence[Field] = (), name: str = ""
) -> News:
    location, details = cells.location()
    messages = [(column, cells.prose(text)) for column, text in cells.each("text")] + list(remarks)
    reading = read_status(cells, listed, asides, messages, name)
    details += [(column, cells.prose(text)) for column, text in cells.each("seen_date")]
    return News(reading.status, reading.is_own, reading.quoted, location, details + messages)


def without_details(news: News) -> News:
    return news._replace(location="", details=[])


def note_of(cells: Cells, news: News, listed: Listed, source_name: str, date: str) -> tuple[Note | None, str]:
    """The note, if the row says anything, and the values in it whose change calls for another."""
    quoted = news.status_words + news.details
    if not (quoted or news.status):
        return None, ""
    lines = [f"{_LABELS.get(column, column).rstrip(':')}: {text}" for column, text in quoted]
    if news.status and not (news.is_own and quoted):
        lines.insert(0, f"Listed {f'under “{listed.words}” ' if listed.words else ''}by {source_name}.")
    roles = cells.layout.roles
    found = ("", "", "")
    if "phone_of_found_person" in roles or "email_of_found_person" in roles or "author_made_contact" in roles:
        contacted = {True: "true", False: "false", None: ""}[cells.vocabulary.flag(cells.line("author_made_contact"))]
        found = (contacted, cells.contact("email_of_found_person"), cells.contact("phone_of_found_person"))
    status = str(news.status or "")
    note = Note(
        "", "", "", "", source_name, "", "", date, found[0], status, *found[1:], news.location, "\n".join(lines)
    )
    # "3 hours ago" is no news when it was "2 hours ago" an hour before.
    ageing = roles.get("seen_date", ())
    values = sorted([phrase(text) for column, text in quoted if column not in ageing])
    return note, "\n".join([status, *values, *found])


def status_date(cells: Cells, status: Status | None) -> str:
    """When a row's status came about, if a column says so."""
    role = _DATED_BY.get(status)
    for column, text in cells.each(role) if role else ():
        with suppress(BadValueError):
            return read_time(text, cells.layout.styles[column], cells.vocabulary, cells.layout.now)
    return ""


def update_note(cells: Cells, source_name: str, hide_details: bool) -> Note | None:
    """An item of a row's list of updates."""
    news = read_news(cells, Listed())
    news = news._replace(
        details=news.details + [(column, cells.prose(text)) for column, text in cells.each("description")]
    )
    written = cells.line("source_date") or cells.line("updated_date")
    date = cells.time("source_date") or cells.time("updated_date")
    note, said = note_of(cells, without_details(news) if hide_details else news, Listed(), source_name, date)
    if not note:
        return None
    text = "\n".join([note.text, *(f"{cells.label(role)}: {value}" for role, value in cells.spoiled)])
    author = (
        "" if hide_details else scrub_cell(cells.line("author_name") or cells.line("full_name"), cells.vocabulary)[0]
    )
    is_fixed = looks_like_date(written, cells.vocabulary) or written.isdecimal()
    mark = f"{cells.line('key')} {written if is_fixed else ''} {said}"
    return note._replace(note_record_id=mark, author_name=author or source_name, text=text)
