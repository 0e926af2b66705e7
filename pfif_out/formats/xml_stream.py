"""An XML file as a stream of finished elements, in flat memory, with no entity expanded and nothing fetched."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path
from typing import BinaryIO, cast

from lxml import etree

from pfif_out.model.errors import HarvestError
from pfif_out.model.text import marked_encoding

Element = etree._Element

_CHUNK = 1 << 17
# libxml2 refuses a text of over 10,000,000 bytes and nesting over 256 deep. This bounds a whole record as well.
MAX_RECORD_BYTES = 50_000_000
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)["']""")


class BrokenXmlError(HarvestError):
    def __init__(self, name: str, line: int, cause: str, remedy: str = "mend the file or fetch it again") -> None:
        super().__init__(f"{name}, line {line}: {cause}; {remedy}")
        self.line, self.cause, self.remedy = line, cause, remedy


@contextmanager
def opened(path: Path, name: str = "") -> Iterator[BinaryIO]:
    """A file's bytes, unpacked if it is gzipped."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise HarvestError(f"{path}: {error.strerror}. Check the file's name.") from error
    with file:
        try:
            yield cast(BinaryIO, gzip.GzipFile(fileobj=file)) if file.peek(2)[:2] == b"\x1f\x8b" else file
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise HarvestError(
                f"{name or path}: the gzip data is damaged or cut short. Fetch the file again."
            ) from error


# The tag of an element. Comments and entities, whose tags are not text, never reach a reader.
tag_of: Callable[[Element], str] = attrgetter("tag")


def split_tag(tag: str) -> tuple[str, str]:
    namespace, _, local = tag.rpartition("}")
    return namespace[1:], local


def _encoding_of(head: bytes) -> str:
    if marked := marked_encoding(head):
        return marked
    declared = _DECLARED.match(head)
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return "utf-8" if not declared or declared[1].lower().startswith(b"utf-16") else declared[1].decode()


def _utf8_chunks(file: BinaryIO, name: str) -> Iterator[bytes]:
    """Python decodes, since it knows more encodings than every build of libxml2 does."""
    chunk = file.read(_CHUNK)
    encoding = _encoding_of(chunk)
    try:
        codec = codecs.lookup(encoding).name
        # Files that declare Latin-1 come from Windows, whose curly quotes would turn into control characters.
        codec = (
            "cp1252" if codec in ("iso8859-1", "ascii") and not re.search(b"[\x81\x8d\x8f\x90\x9d]", chunk) else codec
        )
        b"<".decode(codec, "ignore")
    except LookupError:
        raise BrokenXmlError(name, 1, f"the encoding {encoding} is unknown", "save the file as UTF-8") from None
    if codec == "utf-8":
        while chunk:
            yield chunk
            chunk = file.read(_CHUNK)
        return
    decoder, line = codecs.getincrementaldecoder(codec)(), 1
    while chunk:
        try:
            yield decoder.decode(chunk).encode()
        except UnicodeError as error:
            line += chunk.count(b"\n", 0, getattr(error, "start", 0))
            raise BrokenXmlError(name, line, f"the text is not {encoding}", "correct the encoding") from None
        line += chunk.count(b"\n")
        chunk = file.read(_CHUNK)


def _parser(tag: str | None) -> "etree.XMLPullParser[Element]":
    return etree.XMLPullParser(
        events=("start",),
        tag=tag,
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )


class XmlStream:
    """The children of a document's root (of the channel, in RSS), each given once it is whole."""

    def __init__(self, file: BinaryIO | bytes, name: str) -> None:
        self.name = name
        self._chunks = _utf8_chunks(io.BytesIO(file) if isinstance(file, bytes) else file, name)
        self.padded = False
        self._has_doctype = False
        with self._explained():
            head, tag = self._find_root()
            self._parser = _parser(tag)
            self._parser.feed(head)
            self.root: Element = next(iter(self._parser.read_events()))[1]

    def _find_root(self) -> tuple[bytes, str]:
        probe, head = _parser(None), b""
        for chunk in self._chunks:
            if not head:
                self.padded = chunk[:1].isspace() and chunk.lstrip().startswith(b"<?xml")
                chunk = chunk.lstrip() if self.padded else chunk
            head += chunk
            if b"<!ENTITY" in re.split(rb"<[^!?]", re.sub(rb"(?s)<!--.*?-->", b"", head), maxsplit=1)[0]:
                raise self._entity_error(head.count(b"\n", 0, head.index(b"<!ENTITY")) + 1)
            # In small pieces, so that the probe stops near the root's start.
            for start in range(0, len(chunk), 512):
                probe.feed(chunk[start : start + 512])
                for _, root in probe.read_events():
                    self._has_doctype = bool(root.getroottree().docinfo.doctype)
                    return head, str(root.tag)
            if len(head) > 10 * _CHUNK:
                break
        raise BrokenXmlError(self.name, 1, "there is no XML element", "check that this is the right file")

    def _entity_error(self, line: int) -> BrokenXmlError:
        return BrokenXmlError(self.name, line, "DTD entities are never expanded", "write their text out in full")

    def __iter__(self) -> Iterator[Element]:
        with self._explained():
            pending = 0
            for chunk in self._chunks:
                self._parser.feed(chunk)
                pending += len(chunk)
                for element in self._take(leave=1):
                    pending = 0
                    yield element
                if pending > MAX_RECORD_BYTES:
                    line = self.root[-1].sourceline if len(self.root) else 1
                    raise BrokenXmlError(self.name, line or 1, f"one element is over {MAX_RECORD_BYTES:,} bytes")
            self._parser.close()
            yield from self._take(leave=0)

    def _take(self, leave: int) -> Iterator[Element]:
        if self._has_doctype and (entity := next(self.root.iter(etree.Entity), None)) is not None:
            raise self._entity_error(entity.sourceline or 1)
        holder = self.root
        if len(holder) and split_tag(str(holder[-1].tag))[1] == "channel":
            holder = holder[-1]
        count = max(len(holder) - leave, 0)
        yield from holder[:count]
        del holder[:count]

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except etree.XMLSyntaxError as error:
            cause = re.sub(r",? (line \d+, column \d+|(use|try) XML_PARSE_HUGE.*)", "", error.msg, flags=re.DOTALL)
            cause, remedy = " ".join(cause.split()), "mend the file or fetch it again"
            if "depth" in cause:
                cause = "elements are nested more than 256 deep"
            elif re.search("too long|too big|limit exceeded", cause):
                cause = "a field is over 10,000,000 bytes"
            elif "encoding" in cause:
                cause, remedy = "the text is not UTF-8", "name its encoding in the XML declaration"
            elif "Start tag expected" in cause:
                cause, remedy = "this is not XML", "for a CSV or JSON Lines dump, use `pfif convert`"
            elif "Premature end" in cause:
                cause = f"the file is cut short ({cause})"
            raise BrokenXmlError(self.name, error.lineno or 1, cause, remedy) from None
