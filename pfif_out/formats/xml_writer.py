"""The strict writer of every dialect: records as XML elements, and as whole documents."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from operator import itemgetter

from pfif_out.formats.dialects import Dialect
from pfif_out.formats.older import lower_note, lower_person
from pfif_out.model.errors import UsageError
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Record, record_id
from pfif_out.model.text import NOT_XML, storable
from pfif_out.model.warnings import Warnings

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_NEEDS_ESCAPE = re.compile("[&<>\r" + NOT_XML.pattern[1:])


def escape(text: str) -> str:
    if not _NEEDS_ESCAPE.search(text):
        return text
    # A parser turns a bare carriage return into a line feed.
    return storable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


class _Fields:
    """Renders the fields of one kind of record at one depth."""

    def __init__(self, dialect: Dialect, kind: str, indent: str) -> None:
        model = PERSON_FIELDS if kind == "person" else NOTE_FIELDS
        self._pick = itemgetter(*map(model.index, dialect.fields[kind]))
        prefix = dialect.root
        self._tags = [
            (f"{indent}  <{prefix}:{name}>", f"</{prefix}:{name}>\n", name in dialect.required[kind])
            for name in dialect.elements[kind]
        ]
        self._start, self._end = f"{indent}<{prefix}:{kind}>\n", f"{indent}</{prefix}:{kind}>\n"
        # The records of one list fill much the same fields.
        self._template = lru_cache(maxsize=1024)(self._template_for)

    def _template_for(self, filled: tuple[bool, ...]) -> str:
        tags = zip(self._tags, filled, strict=True)
        fields = [f"{start}{'%s' * has}{end}" for (start, end, is_required), has in tags if has or is_required]
        return f"{self._start}{''.join(fields)}%s{self._end}"

    def __call__(self, record: Record, inner: str = "") -> str:
        values: Sequence[str] = self._pick(record)
        if _NEEDS_ESCAPE.search("".join(values)):
            values = [escape(value) for value in values]
        return self._template(tuple(map(bool, values))) % (*filter(None, values), inner)


class XmlWriter:
    def __init__(self, dialect: Dialect, fold: bool = False) -> None:
        if fold and not dialect.has_other:
            raise UsageError("--fold is for PFIF 1.1 to 1.3, where `other` keeps the names as written. Add --to 1.2.")
        self.dialect, self._fold = dialect, fold
        self._person = _Fields(dialect, "person", "  ")
        self._note = _Fields(dialect, "note", "  ")
        self._inner_note = _Fields(dialect, "note", "    ")
        self.namespace = f'xmlns:{dialect.root}="{dialect.namespace}"'
        self.head = f"{DECLARATION}<{dialect.root}:{dialect.root} {self.namespace}>\n"
        self.tail = f"</{dialect.root}:{dialect.root}>\n"

    def expressible(self, records: Iterable[Record], warnings: Warnings) -> Iterator[Record]:
        """The records that the dialect can hold. The others are counted."""
        dialect = self.dialect
        for record in records:
            if isinstance(record, Note):
                if not dialect.has_lone_notes:
                    warnings.add(f"{dialect.title} cannot hold a note without its person: left out", record_id(record))
                    continue
            elif not dialect.has_placeholders and record.is_placeholder:
                warnings.add(f"{dialect.title} cannot hold a placeholder: left out", record_id(record))
                continue
            yield record

    def element(self, record: Record) -> str:
        older = self.dialect.has_other
        if isinstance(record, Note):
            return self._note(lower_note(record, self.dialect) if older else record)
        notes = [lower_note(note, self.dialect) for note in record.notes] if older else record.notes
        person = lower_person(record, self.dialect, self._fold) if older else record
        return self._person(person, "".join(map(self._inner_note, notes)))

    def stub_element(self, person: Person, note: Note) -> str:
        """A note inside the least of its person that PFIF 1.1 allows."""
        lowered = lower_person(person, self.dialect, self._fold)
        stub = Person(person.person_record_id, given_name=lowered.given_name, family_name=lowered.family_name)
        return self._person(stub, self._inner_note(lower_note(note, self.dialect)))

    def document(self, elements: Iterable[str]) -> bytes:
        return f"{self.head}{''.join(elements)}{self.tail}".encode()
