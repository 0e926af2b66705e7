"""What Person Finder refuses or drops although PFIF allows it, and records reshaped to get through."""

import re
from operator import attrgetter, itemgetter
from typing import TypeVar

from pfif_out.model.other import Other, format_fields
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Record, domain_of, record_id

MAX_PERSONS = 100
MAX_SHORT_BYTES = 1500
LONG_FIELDS = frozenset({"description", "text", "photo_url", "profile_urls"})
MULTILINE_FIELDS = LONG_FIELDS | {"full_name", "alternate_names", "author_name", "last_known_location"}

_LINE_BREAK = re.compile(r"\s*[\r\n]\s*")
_ONE_LINE = {
    kind: itemgetter(*[index for index, name in enumerate(names) if name not in MULTILINE_FIELDS])
    for kind, names in ((Person, PERSON_FIELDS), (Note, NOTE_FIELDS))
}
# Cut short, these would be wrong and not merely incomplete.
_WHOLE_OR_NOTHING = ("_url", "email", "phone", "age")

_person_texts = attrgetter(*PERSON_FIELDS)

R = TypeVar("R", Person, Note)


def fitted(record: Record) -> Record:
    """The record with one-line fields on one line, and what overflows a short field in its description or text."""
    if isinstance(record, Note):
        return _fitted(record, record)
    notes = tuple([_fitted(note, note) for note in record.notes])
    return _fitted(record if notes == record.notes else record._replace(notes=notes), _person_texts(record))


def _fitted(record: R, values: tuple[str, ...]) -> R:
    # No character takes more than four bytes.
    is_short = len("".join(values)) * 4 <= MAX_SHORT_BYTES or max(map(len, values)) * 4 <= MAX_SHORT_BYTES
    if is_short and "\n" not in "".join(_ONE_LINE[type(record)](values)):
        return record
    fields = record._asdict()
    overflow: list[tuple[str, str]] = []
    for name, value in zip(record._fields, values, strict=False):
        if name in LONG_FIELDS or name.endswith("_id"):
            continue
        short = value if name in MULTILINE_FIELDS else _LINE_BREAK.sub(" ", value)
        if len(short.encode()) > MAX_SHORT_BYTES:
            cut = short.encode()[: MAX_SHORT_BYTES - 3].decode(errors="ignore") + "…"
            short = "" if any(part in name for part in _WHOLE_OR_NOTHING) else cut
            if "email" not in name and "phone" not in name:
                overflow.append((f"{domain_of(record_id(record))}/{name}", value))
        fields[name] = short
    if overflow and isinstance(record, Person):
        fields["description"] = Other(record.other.description, (*overflow, *record.other.fields)).as_block()
    elif overflow:
        fields["text"] = f"{fields['text']}\n\n{format_fields(overflow)}".strip()
    return record._replace(**fields)
