"""Writing a stream of records in any dialect and container."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice
from typing import BinaryIO, TypeVar

from pfif_out.formats.dialects import LATEST, dialect_named
from pfif_out.formats.schema import require_valid
from pfif_out.formats.xml_writer import XmlWriter
from pfif_out.model.columns import COLUMNS, guard_cell
from pfif_out.model.errors import UsageError
from pfif_out.model.records import Note, Person, Record
from pfif_out.model.times import stamp, system_clock
from pfif_out.model.warnings import Warnings

CONTAINERS = ("xml", "atom", "rss", "csv", "jsonl")
_BATCH = 200

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Output:
    """How records are to be written."""

    dialect: str = LATEST.name
    container: str = "xml"
    # Notes only, each on its own: a note feed, in Atom or RSS.
    notes: bool = False
    # Names and places in capitals with no accents, as older readers of PFIF 1.2 expect.
    fold: bool = False
    # A feed's name and address.
    title: str = "Missing and found people"
    url: str = "urn:x-pfif-harvest:feed"

    def __post_init__(self) -> None:
        XmlWriter(dialect_named(self.dialect), self.fold)
        if self.container not in CONTAINERS:
            raise UsageError(f"{self.container!r} is not a format. Choose from {', '.join(CONTAINERS)}.")
        if self.container in ("csv", "jsonl") and dialect_named(self.dialect).has_other:
            raise UsageError(f"{self.container} always has the fields of PFIF 1.4. Leave out --to, or choose xml.")


@dataclass
class Written:
    """How many records a file got."""

    persons: int = 0
    notes: int = 0


def batched(items: Iterable[T], size: int) -> Iterator[list[T]]:
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def write_records(records: Iterable[Record], file: BinaryIO, output: Output, warnings: Warnings) -> Written:
    written = Written()
    writer = XmlWriter(dialect_named(output.dialect), output.fold)
    if output.notes and writer.dialect.has_lone_notes:
        records = (note for record in records for note in ((record,) if isinstance(record, Note) else record.notes))
    records = _counted(writer.expressible(records, warnings), written, output.notes)
    if output.container == "csv":
        chunks = _csv(records)
    elif output.container == "jsonl":
        chunks = ("".join(map(_json_line, batch)) for batch in batched(records, _BATCH))
    else:
        chunks = _xml(records, writer, output)
    for chunk in chunks:
        file.write(chunk.encode(errors="replace"))
    return written


def _counted(records: Iterable[Record], written: Written, notes_only: bool) -> Iterator[Record]:
    for record in records:
        if isinstance(record, Note):
            written.notes += 1
        else:
            written.persons += not notes_only
            written.notes += len(record.notes)
        yield record


def _xml(records: Iterable[Record], writer: XmlWriter, output: Output) -> Iterator[str]:
    feed = None
    if output.container != "xml":
        from pfif_out.formats.feeds import AtomFeed, FeedInfo, RssFeed

        info = FeedInfo(output.title, output.url, stamp(system_clock()))
        feed = (AtomFeed if output.container == "atom" else RssFeed)(writer, info)
    wrapper = ("<pfif:pfif>\n", "</pfif:pfif>\n") if writer.dialect.wraps_feed_entries else ("", "")
    yield (feed or writer).head
    # lxml validates without the interpreter's lock, so one batch is checked while the next is rendered.
    with ThreadPoolExecutor(1) as checker:
        checking: Future[None] | None = None
        for batch in batched(records, _BATCH):
            parts = list(_elements(batch, writer, output))
            body = "".join([element for _, element in parts])
            if checking:
                checking.result()
            checking = checker.submit(require_valid, writer.document([body]), writer.dialect)
            yield "".join(feed.entry(about, element.join(wrapper)) for about, element in parts) if feed else body
        if checking:
            checking.result()
    yield (feed or writer).tail


def _elements(records: list[Record], writer: XmlWriter, output: Output) -> Iterator[tuple[Record, str]]:
    for record in records:
        if not (output.notes and isinstance(record, Person)):
            yield record, writer.element(record)
        elif output.container != "xml":
            yield from ((note, writer.stub_element(record, note)) for note in record.notes)
        elif record.notes:
            yield record, writer.element(record)


def _csv(records: Iterable[Record]) -> Iterator[str]:
    """A row for each person and each note: they share column names such as `source_date`, so cannot share a row."""
    # Excel reads UTF-8 only after a byte-order mark.
    yield "\ufeff" + ",".join(COLUMNS) + "\r\n"
    for batch in batched(records, _BATCH):
        text = io.StringIO()
        rows = csv.writer(text)
        for record in batch:
            for one in (record, *getattr(record, "notes", ())):
                fields = one._asdict()
                rows.writerow([guard_cell(fields.get(name, "")) for name in COLUMNS])
        yield text.getvalue()


def as_dict(record: Record) -> dict[str, object]:
    fields: dict[str, object] = {name: value for name, value in zip(record._fields, record, strict=True) if value}
    if isinstance(record, Person):
        fields["notes"] = [as_dict(note) for note in record.notes]
    return fields


def _json_line(record: Record) -> str:
    line = json.dumps(as_dict(record), ensure_ascii=False)
    # Some readers end a line at these.
    return line.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085") + "\n"
