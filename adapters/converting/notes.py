"""The note that a row or an update makes. Its text quotes the source's own words."""

from contextlib import suppress
from typing import NamedTuple

from adapters.converting.cells import Cells
from adapters.normalizers import BadValueError
from adapters.normalizers.dates import looks_like_date, read_time
from adapters.normalizers.private import scrub_cell
from adapters.statuses.evidence import Ruling
from adapters.vocabulary import phrase
from pfif_out.model.other import Field
from pfif_out.model.records import Note, Status

_DATED_BY: dict[Status | None, str] = {Status.BELIEVED_ALIVE: "found_date", Status.BELIEVED_DEAD: "death_date"}
_BOOLEANS = {True: "true", False: "false", None: ""}


class News(NamedTuple):
    """What a row says of how and where the person is."""

    ruling: Ruling
    status_words: list[Field]
    location: str
    details: list[Field]
    # Whether the person was reached, and how they can be.
    made_contact: str = ""
    email: str = ""
    phone: str = ""

    def without_details(self) -> "News":
        return News(self.ruling, self.status_words, "", [], self.made_contact)


def remarks_of(cells: Cells) -> list[Field]:
    return [(column, cells.prose(text)) for column, text in cells.each("text")]


def read_news(cells: Cells, ruling: Ruling, status_words: list[Field], remarks: list[Field]) -> News:
    location, details = cells.location()
    if not location and ruling.status and ruling.claim and ruling.claim.place:
        location = cells.place(ruling.claim.place)
    details += [(column, cells.prose(text)) for column, text in cells.each("seen_date")]
    contacted = cells.line("author_made_contact")
    return News(
        ruling,
        status_words,
        location,
        details + remarks,
        made_contact=contacted and _BOOLEANS[cells.vocabulary.flag(contacted)],
        email=cells.contact("email_of_found_person"),
        phone=cells.contact("phone_of_found_person"),
    )


def note_of(cells: Cells, news: News, list_words: str, source_name: str, date: str) -> tuple[Note | None, str]:
    """The note, if the row says anything, and the values in it whose change calls for another."""
    quoted, status = news.status_words + news.details, str(news.ruling.status or "")
    if not (quoted or status):
        return None, ""
    lines = cells.layout.wording.lines(quoted)
    if status and (news.ruling.is_default or not quoted):
        lines.insert(0, cells.layout.wording.listed(source_name, list_words))
    note = Note(
        author_name=source_name,
        source_date=date,
        author_made_contact=news.made_contact,
        status=status,
        email_of_found_person=news.email,
        phone_of_found_person=news.phone,
        last_known_location=news.location,
        text="\n".join(lines),
    )
    # "3 hours ago" is no news when it was "2 hours ago" an hour before.
    ageing = cells.layout.roles.get("seen_date", ())
    values = sorted([phrase(text) for column, text in quoted if column not in ageing])
    return note, "\n".join([status, *values, news.made_contact, news.email, news.phone])


def status_date(cells: Cells, status: Status | None) -> str:
    """When a row's status came about, if a column says so."""
    for column, text in cells.each(_DATED_BY.get(status, "")):
        with suppress(BadValueError):
            return read_time(text, cells.layout.styles[column], cells.vocabulary, cells.layout.now)
    return ""


def update_note(cells: Cells, news: News, source_name: str, hide_details: bool) -> Note | None:
    """An item of a row's list of updates."""
    described = [(column, cells.prose(text)) for column, text in cells.each("description")]
    news = news.without_details() if hide_details else news._replace(details=news.details + described)
    written = cells.line("source_date") or cells.line("updated_date")
    note, said = note_of(cells, news, "", source_name, cells.time("source_date") or cells.time("updated_date"))
    if not note:
        return None
    text, author = note.text, ""
    if not hide_details:
        text = "\n".join([text, *(f"{cells.label(role)}: {value}" for role, value in cells.spoiled)])
        author = scrub_cell(cells.line("author_name") or cells.line("full_name"), cells.vocabulary)[0]
    is_fixed = looks_like_date(written, cells.vocabulary) or written.isdecimal()
    mark = f"{cells.line('key')} {written if is_fixed else ''} {said}"
    return note._replace(note_record_id=mark, author_name=author or source_name, text=text)
