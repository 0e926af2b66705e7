"""Text files: telling a message or a bulletin from CSV, and reading it."""

import csv
import html
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from adapters.readers.context import ReadContext
from adapters.readers.texts.blocks import Paragraph
from adapters.readers.texts.document import Document
from adapters.readers.texts.entries import EntryReader, Kind
from adapters.readers.texts.tables import are_understood
from adapters.row import Row

MAX_TEXT_CHARACTERS = 10_000_000
NO_LIST = (
    "no list of people was found in it. Put each person on a line of their own, as in `1. Ana Prueba, 34`: names are"
    " not looked for in running text."
)
# This share of lines with the same number of cells makes a text a table.
_REGULAR = 0.8
_FEWEST_WORDS_OF_PROSE = 12
# Pasted text keeps the line ends of the page that it came from.
_LINE_END = re.compile(r"\r\n|[\n\r\v\f\x85\u2028\u2029]")
_BREAK = re.compile(r"(?i)<br\s*/?>|</(?:p|li|div)>")
_FRONT_MATTER = re.compile(r"\A---\r?\n(?=(?:layout|title|id|date):)(?:[a-z_ -].*\n){1,40}?---\r?\n")
_TYPED_COMMA = re.compile("[,;][ \u00a0]")
_MARKER = re.compile(r"^\s*(?:\d+[.)]|[^\w\s\"])\s+")


def paragraphs_of(text: str) -> Iterator[Paragraph]:
    # The settings at the top of a Markdown file are no part of its text.
    text = _FRONT_MATTER.sub(lambda match: "\n" * match[0].count("\n"), text.rstrip("\x1a"))
    for number, line in enumerate(_LINE_END.split(text), 1):
        pieces = _BREAK.split(line) if "<" in line else [line]
        yield from (
            Paragraph(number, html.unescape(piece) if "&" in piece else piece) for piece in pieces if piece or not line
        )


def is_running_text(sample: Sequence[str], separator: str, header: int | None, reading: ReadContext) -> bool:
    """Whether a file's first lines are a message and not a table. `header` is the line that seems to name columns."""
    document = Document(paragraphs_of("".join(sample)), reading)
    if header is not None:
        return _is_false_header(header, sample[header - 1], document)
    lines = [_MARKER.sub("", line) for line in sample if line.strip()]
    try:
        rows = list(csv.reader(lines, delimiter=separator))
    except csv.Error:
        return False
    width, count = (Counter(map(len, rows)).most_common(1) or [(0, 0)])[0]
    is_typed = separator in ",;" and all(len(_TYPED_COMMA.findall(line)) >= line.count(separator) for line in lines)
    if width < 2 or count < len(rows) * _REGULAR:
        return not _has_unknown_header(document)
    if any(line.startswith('"') or f'{separator}"' in line for line in lines):
        # Only a program puts quotes right beside a separator, and they are no part of a name.
        return False
    if is_typed:
        is_prose = all(len(line.split()) > _FEWEST_WORDS_OF_PROSE for line in lines)
        return (is_prose or document.lists_people()) and not _has_unknown_header(document)
    return document.lists_people() and are_understood(rows, EntryReader(document.headers))


def _has_unknown_header(document: Document) -> bool:
    """Whether the first line names the column of names in the text's language, which nobody has said yet."""
    first = next((entry.text for entry in document.entries), "")
    if not any(map(document.headers.is_name, re.split(r"[,;\t|]", first))):
        return False
    return not _is_false_header(document.entries[0].paragraph.number, first, document)


def _is_false_header(number: int, text: str, document: Document) -> bool:
    """A word such as "Patient" is a header, and also the title of a notice and a part of somebody's line."""
    first = next(iter(document.people), None)
    for entry in document.people:
        has_age = entry.person is not None and "age" in entry.person.cells
        is_listed_above = entry.paragraph.number < number and entry.paragraph.is_item
        if (entry.is_record and entry is first) or (has_age and entry.paragraph.number == number) or is_listed_above:
            return True
    if not any(entry.kind is Kind.HEADING and entry.paragraph.number == number for entry in document.entries):
        return False
    has_colon = text.rstrip("*_ \r\n").endswith((":", "："))
    if document.headers.vocabulary.mentions(text):
        return has_colon or any(entry.paragraph.is_item for entry in document.people)
    others = [entry for entry in document.entries if entry.kind is not Kind.PERSON and entry.paragraph.number != number]
    return has_colon and bool(others) and bool(document.people)


def text_rows(lines: Iterator[str], reading: ReadContext) -> list[Row]:
    text = ""
    while len(text) <= MAX_TEXT_CHARACTERS and (more := "".join(islice(lines, 10_000))):
        text += more
    if len(text) > MAX_TEXT_CHARACTERS:
        raise reading.error(
            f"the text has no header, and over {MAX_TEXT_CHARACTERS:,} characters. Add one, or split it."
        )
    document = Document(paragraphs_of(text), reading)
    if not document.lists_people():
        raise reading.error(NO_LIST)
    return document.rows()
