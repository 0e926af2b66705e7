"""The lenient reader of every dialect, as a document or a feed."""

import hashlib
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from operator import itemgetter
from typing import BinaryIO, NamedTuple

from pfif_out.formats.dialects import BY_NAMESPACE, DIALECTS, Dialect, model_name, nearest_dialect
from pfif_out.formats.older import CARRIED, description_of, raise_note, raise_person
from pfif_out.formats.xml_stream import Element, XmlStream, split_tag, tag_of
from pfif_out.model.errors import HarvestError
from pfif_out.model.other import Field
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Record, domain_of
from pfif_out.model.values import FORMS, UNKNOWN_DOMAIN, Warn, mend_note, mend_person, sure_pattern
from pfif_out.model.warnings import Warnings

_FIELDS = {"person": PERSON_FIELDS, "note": NOTE_FIELDS}
_CONTAINERS = {"feed", "rss", "RDF", *(dialect.root for dialect in DIALECTS.values())}
_DESCRIPTION, _FULL_NAME = PERSON_FIELDS.index("description"), PERSON_FIELDS.index("full_name")
_TEXT = NOTE_FIELDS.index("text")


def _sure_check(names: tuple[str, ...], needed: tuple[str, ...]) -> Callable[[list[str]], object]:
    formed = [name for name in names if name in FORMS]
    pick = itemgetter(*map(names.index, formed))
    pattern = "\0".join(f"(?:{sure_pattern(FORMS[name])}){'' if name in needed else '?'}" for name in formed)
    match = re.compile(pattern).fullmatch
    return lambda values: match("\0".join(pick(values)))


_IS_SURE = {
    "person": _sure_check(PERSON_FIELDS, ("person_record_id", "source_date")),
    "note": _sure_check(NOTE_FIELDS, ("note_record_id", "source_date")),
}


class _Shape(NamedTuple):
    """What a sequence of child tags means. A file has few of them, so each is worked out once."""

    dialect: Dialect
    names: tuple[str, ...]
    notes: tuple[int, ...]
    # Puts the children's texts, with one "" appended, in the model's order. None where the shape needs care.
    arrange: Callable[[list[str]], tuple[str, ...]] | None


@lru_cache(maxsize=4096)
def _shape(tag: str, children: tuple[str, ...]) -> _Shape:
    namespace, kind = split_tag(tag)
    dialect = nearest_dialect(namespace)
    locals_ = [split_tag(child)[1] for child in children]
    names = tuple(map(model_name, locals_))
    notes = tuple(index for index, name in enumerate(names) if name == "note" and kind == "person")
    regular = (
        namespace in BY_NAMESPACE
        and len(set(names) - {"note"}) + len(notes) == len(names)
        and all(local in dialect.elements[kind] or local == "note" for local in locals_)
    )
    order = (names.index(name) if name in names else len(names) for name in _FIELDS[kind])
    return _Shape(dialect, names, notes, itemgetter(*order) if regular else None)


def _texts(children: list[Element]) -> list[str]:
    return [(child.text or "").strip() if not len(child) else _flattened(child) for child in children]


def _flattened(element: Element) -> str:
    """The text of a field that someone put markup in."""
    if str(element.tag).endswith("note"):
        return ""
    return "".join(element.itertext()).strip()


class _Reader:
    def __init__(self, name: str, warnings: Warnings) -> None:
        self._name, self._warnings = name, warnings

    def _warner(self, element: Element) -> Warn:
        return lambda message: self._warnings.add(message, f"{self._name}, line {element.sourceline}")

    def records(self, element: Element) -> Iterator[Record]:
        """The records in a child of the root: itself, or what a feed's entry holds."""
        kind = split_tag(str(element.tag))[1]
        if kind == "person":
            yield self._person(element)
        elif kind == "note":
            note = self._note(element, "")
            if note.person_record_id:
                yield note
            else:
                self._warner(element)("a note names no person and was left out")
        else:
            found = [record for child in element for record in self.records(child)]
            if kind in ("entry", "item"):
                found = self._entry(element, found)
            yield from found

    def _entry(self, entry: Element, found: list[Record]) -> list[Record]:
        if not found:
            self._warner(entry)("a feed entry holds no PFIF record")
        elif isinstance(person := found[0], Person) and len(person.notes) == 1:
            # A PFIF 1.1 note feed wraps each note in a stub of its person, which must not replace the real one.
            about = (entry.findtext("{*}id") or entry.findtext("{*}guid") or "").strip().removeprefix("pfif:")
            if about == person.notes[0].note_record_id != person.person_record_id or (
                about == person.person_record_id and _is_stub(entry)
            ):
                return [*person.notes, *found[1:]]
        return found

    def _person(self, element: Element) -> Person:
        children = list(element)
        shape = _shape(tag_of(element), tuple(map(tag_of, children)))
        texts = _texts(children)
        if shape.arrange:
            values = list(shape.arrange([*texts, ""]))
            if values[_FULL_NAME] and CARRIED not in values[_DESCRIPTION] and _IS_SURE["person"](values):
                if shape.dialect.has_other:
                    values[_DESCRIPTION] = description_of(values[_DESCRIPTION])
                notes = tuple([self._note(children[index], values[0]) for index in shape.notes])
                return Person._make([*values, notes])
        warn = self._warner(element)
        fields, extra = _gather(element, shape, texts, warn)
        if shape.dialect.has_other:
            raise_person(fields, shape.dialect)
        stray = {name: value for name, value in extra if name in NOTE_FIELDS and not name.endswith("_id")}
        extra = [field for field in extra if field[0] not in stray]
        if not fields.get("person_record_id"):
            warn("a person has no id, and was given one made from its contents")
            fields["person_record_id"] = f"{UNKNOWN_DOMAIN}/{_digest(fields)}"
        person = mend_person(fields, warn, extra)
        notes = tuple(self._note(children[index], person.person_record_id) for index in shape.notes)
        if stray:
            notes += (_note_from_stray_fields(person, stray, warn),)
        return person._replace(notes=notes)

    def _note(self, element: Element, parent: str) -> Note:
        children = list(element)
        shape = _shape(tag_of(element), tuple(map(tag_of, children)))
        texts = _texts(children)
        if shape.arrange:
            values = list(shape.arrange([*texts, ""]))
            if CARRIED not in values[_TEXT] and _IS_SURE["note"](values):
                if parent and values[1] not in ("", parent):
                    self._warner(element)(_NAMES_ANOTHER)
                values[1] = values[1] or parent
                return Note._make(values)
        warn = self._warner(element)
        fields, extra = _gather(element, shape, texts, warn)
        if shape.dialect.has_other:
            raise_note(fields, shape.dialect)
        fields["person_record_id"] = fields.get("person_record_id") or parent
        if not fields.get("note_record_id"):
            warn("a note has no id, and was given one made from its contents")
            fields["note_record_id"] = f"{domain_of(parent) or UNKNOWN_DOMAIN}/note.{_digest(fields)}"
        note = mend_note(fields, warn, extra)
        if parent and note.person_record_id != parent:
            warn(_NAMES_ANOTHER)
        return note


_NAMES_ANOTHER = "a note inside one person names another, and was kept with the one it names"


def _is_stub(entry: Element) -> bool:
    person = next(entry.iter("{*}person"))
    return split_tag(str(person.getparent().tag))[1] == "pfif" and len(person) <= 4  # type: ignore[union-attr]


def _gather(element: Element, shape: _Shape, texts: list[str], warn: Warn) -> tuple[dict[str, str], list[Field]]:
    namespace, kind = split_tag(str(element.tag))
    if namespace not in BY_NAMESPACE:
        warn(f"the namespace {namespace or '(none)'} is not PFIF's, and was read as {shape.dialect.title}")
    fields: dict[str, str] = {}
    extra: list[Field] = []
    for name, text in zip(shape.names, texts, strict=True):
        if not text or fields.get(name) == text:
            continue
        if name not in _FIELDS[kind]:
            warn(f"{name} is not a field of a {kind}, and was kept elsewhere in the record")
            extra.append((name, text))
        elif name in fields:
            warn(f"{name} is given twice, and the first was used")
            if "email" not in name and "phone" not in name:
                extra.append((f"{name}_2" if kind == "person" and name in NOTE_FIELDS else name, text))
        else:
            fields[name] = text
    return fields, extra


def _note_from_stray_fields(person: Person, stray: dict[str, str], warn: Warn) -> Note:
    """Feeds in the wild put `status` inside `person`."""
    words = "\n".join(f"{name}: {value}" for name, value in stray.items() if not name.endswith("found_person"))
    fields = {
        "note_record_id": f"{person.person_record_id}~note.{_digest({**stray, 'date': person.source_date})}",
        "person_record_id": person.person_record_id,
        "author_name": person.author_name or person.source_name,
        "source_date": person.source_date,
        "text": words,
    }
    return mend_note(fields | stray, warn)


def _digest(fields: dict[str, str]) -> str:
    stable = sorted((name, value) for name, value in fields.items() if name != "entry_date")
    return hashlib.sha256(repr(stable).encode()).hexdigest()[:16]


def read_xml(file: BinaryIO | bytes, name: str, warnings: Warnings) -> Iterator[Record]:
    """Each person with the notes inside it, and each note that stands alone."""
    stream = XmlStream(file, name)
    reader = _Reader(name, warnings)
    root = split_tag(str(stream.root.tag))[1]
    any_found = False
    for element in stream:
        for record in reader.records(element):
            any_found = True
            if isinstance(record, Person) and any(
                note.person_record_id != record.person_record_id for note in record.notes
            ):
                yield record._replace(
                    notes=tuple(note for note in record.notes if note.person_record_id == record.person_record_id)
                )
                yield from (note for note in record.notes if note.person_record_id != record.person_record_id)
            else:
                yield record
    if root not in _CONTAINERS:
        if not any_found:
            raise HarvestError(f"{name}: this is not PFIF: its root is <{root}> and it holds no person or note.")
        warnings.add(f"the root element is <{root}>, which is not PFIF's", name)
