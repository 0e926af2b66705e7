"""What Person Finder refuses or drops although PFIF allows it, and records reshaped to get through."""

import re
import unicodedata
from operator import attrgetter, itemgetter

from pfif_out.model.other import Other, format_fields
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, R, Record, domain_of, record_id

MAX_PERSONS = 100
MAX_SHORT_BYTES = 1500
LONG_FIELDS = frozenset({"description", "text", "photo_url", "profile_urls"})
MULTILINE_FIELDS = LONG_FIELDS | {"full_name", "alternate_names", "author_name", "last_known_location"}

_LINE_BREAK = re.compile(r"\s*[\r\n]\s*")
_TATWEEL = "\u0640"
_KANA = re.compile("[\u3041-\u30ff]")
_ONE_LINE = {
    kind: itemgetter(*[index for index, name in enumerate(names) if name not in MULTILINE_FIELDS])
    for kind, names in ((Person, PERSON_FIELDS), (Note, NOTE_FIELDS))
}
# Cut short, these would be wrong and not merely incomplete.
_WHOLE_OR_NOTHING = ("_url", "email", "phone", "age")

_person_texts = attrgetter(*PERSON_FIELDS)


def with_search_spellings(record: Record) -> Record:
    """Person Finder's search compares names decomposed and no more, so it is given the spellings that people type."""
    if isinstance(record, Note) or (record.full_name.isascii() and record.alternate_names.isascii()):
        return record
    names = [name for name in f"{record.full_name}\n{record.alternate_names}".split("\n") if name]
    known = {unicodedata.normalize("NFD", name) for name in names}
    plain = [" ".join(unicodedata.normalize("NFKC", name).replace(_TATWEEL, "").split()) for name in names]
    unspaced = [name.replace(" ", "") for name in plain if _KANA.search(name)]
    added = [name for name in dict.fromkeys(plain + unspaced) if unicodedata.normalize("NFD", name) not in known]
    if not added:
        return record
    return record._replace(alternate_names="\n".join(filter(None, [record.alternate_names, *added])))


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
