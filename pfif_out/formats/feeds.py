"""The Atom and RSS elements around records, as the specifications list them."""

import html
from email.utils import format_datetime
from typing import NamedTuple
from urllib.parse import quote
from xml.sax.saxutils import quoteattr

from pfif_out.formats.xml_writer import DECLARATION, XmlWriter, escape
from pfif_out.model.records import PERSON_FIELDS, Note, Record, record_id
from pfif_out.model.text import storable
from pfif_out.model.times import moment_of
from pfif_out.model.version import PROGRAM

_SHOWN = tuple(name for name in PERSON_FIELDS if name not in ("person_record_id", "entry_date"))
_EXCERPT = 80


class FeedInfo(NamedTuple):
    title: str
    url: str
    updated: str


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>" if text else ""


def _title(record: Record) -> str:
    if isinstance(record, Note):
        text = " ".join(record.text.split())
        return (text if len(text) <= _EXCERPT else text[: _EXCERPT - 1] + "…") or record.note_record_id
    return record.full_name.partition("\n")[0] or record.person_record_id


def _html(record: Record) -> str:
    def lines(text: str) -> str:
        return html.escape(text).replace("\n", "<br>")

    if isinstance(record, Note):
        return f"<p>{lines(record.text)}</p>"
    rows = [f"<dt>{name}</dt><dd>{lines(value)}</dd>" for name in _SHOWN if (value := getattr(record, name))]
    return f"<dl>{''.join(rows)}</dl>"


def _rfc822(timestamp: str) -> str:
    return format_datetime(moment_of(timestamp), usegmt=True)


class AtomFeed:
    tail = "</feed>\n"

    def __init__(self, writer: XmlWriter, info: FeedInfo) -> None:
        self._scheme, self._source = writer.dialect.root, f"<source>{_tag('title', info.title)}</source>"
        self._title = info.title
        self.head = (
            f'{DECLARATION}<feed xmlns="http://www.w3.org/2005/Atom" {writer.namespace}>\n'
            f"{_tag('id', info.url)}{_tag('title', info.title)}{_tag('subtitle', f'Exported by {PROGRAM}')}"
            f'{_tag("updated", info.updated)}<link rel="self" href={quoteattr(storable(info.url))}/>\n'
        )

    def entry(self, record: Record, element: str) -> str:
        uri = f"{self._scheme}:{quote(storable(record_id(record)), safe='/:@%~+,=')}"
        author = _tag("name", record.author_name or self._title) + _tag("email", record.author_email)
        return (
            f"<entry>\n{element}{_tag('id', uri)}{_tag('title', _title(record))}<author>{author}</author>"
            f'{_tag("updated", record.source_date)}<content type="html">{escape(_html(record))}</content>'
            f"{self._source}</entry>\n"
        )


class RssFeed:
    tail = "</channel></rss>\n"

    def __init__(self, writer: XmlWriter, info: FeedInfo) -> None:
        self._url = quoteattr(storable(info.url))
        self.head = (
            f'{DECLARATION}<rss version="2.0" {writer.namespace}><channel>\n'
            f"{_tag('title', info.title)}{_tag('description', f'Exported by {PROGRAM}')}"
            f"{_tag('lastBuildDate', _rfc822(info.updated))}{_tag('link', info.url)}\n"
        )

    def entry(self, record: Record, element: str) -> str:
        author = f"{record.author_email} ({record.author_name})".strip() if record.author_name else record.author_email
        origin = ""
        if not isinstance(record, Note):
            source = f"<source url={self._url}>{escape(record.source_name)}</source>" if record.source_name else ""
            origin = source + _tag("link", record.source_url)
        # Readers take an RSS title for HTML.
        title = html.escape(_title(record), quote=False)
        return (
            f'<item>\n{element}<guid isPermaLink="false">{escape(record_id(record))}</guid>{_tag("title", title)}'
            f"{_tag('author', author)}{_tag('pubDate', _rfc822(record.source_date))}"
            f"{_tag('description', _html(record))}{origin}</item>\n"
        )
