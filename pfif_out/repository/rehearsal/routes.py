"""Person Finder's API over a `Store`."""

import io
import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from xml.sax.saxutils import escape

from lxml import etree

from pfif_out.feeds.query import MAX_RESULTS, FeedQuery, whole_number
from pfif_out.formats.writing import Output, write_records
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Note, Person, Record, public
from pfif_out.model.values import mend_note, mend_person
from pfif_out.model.warnings import Warnings
from pfif_out.repository.rehearsal.store import Store, parse

Reply = tuple[int, bytes]

_IDEOGRAPH = re.compile("[\u3400-\u9fff]")


def _search_words(text: str) -> list[str]:
    """In capitals, without accents and apostrophes, and with each ideograph a word. Nothing else is evened out."""
    kept = (sign for sign in unicodedata.normalize("NFD", text.upper()) if unicodedata.category(sign) != "Mn")
    letters = "".join(sign if sign.isalpha() else " " for sign in kept if sign != "'")
    return _IDEOGRAPH.sub(r" \g<0> ", letters).split()


def _has(person: Person, words: list[str]) -> bool:
    names = _search_words(f"{person.full_name} {person.given_name} {person.family_name} {person.alternate_names}")
    return all(any(name.startswith(word) for name in names) for word in words)


@dataclass
class Api:
    store: Store
    key: str
    full_read: bool = True
    max_skip: int = 800

    def answer(self, method: str, path: str, params: Mapping[str, str], body: bytes) -> Reply:
        route = (method, "/".join(path.split("/")[-2:]))
        handlers = {
            ("POST", "api/write"): lambda: self._write(body),
            ("GET", "api/read"): lambda: self._read(params),
            ("GET", "api/search"): lambda: self._search(params),
            ("GET", "feeds/person"): lambda: self._feed("person", FeedQuery.of(params)),
            ("GET", "feeds/note"): lambda: self._feed("note", FeedQuery.of(params)),
        }
        if route not in handlers:
            return 404, b"Not found"
        if params.get("key", "") != self.key:
            return 403, b"Missing or invalid authorization key"
        try:
            return handlers[route]()
        except HarvestError as error:
            return 400, str(error).encode()

    def _write(self, body: bytes) -> Reply:
        try:
            found = parse(body)
        except etree.XMLSyntaxError as error:
            return 400, f"Invalid XML: {error}".encode()
        reply = '<status:status xmlns:status="http://zesty.ca/pfif/1.4/status" xmlns:pfif="http://zesty.ca/pfif/1.4">'
        for kind, records in found.items():
            outcome = self.store.write(kind, records)
            skipped = "".join(
                f"<pfif:{kind}_record_id>{escape(an_id)}</pfif:{kind}_record_id><status:error>{escape(error)}</status:error>"
                for an_id, error in outcome.skipped
            )
            reply += (
                f"\n<status:write><status:record_type>pfif:{kind}</status:record_type>"
                f"<status:parsed>{outcome.parsed}</status:parsed><status:written>{outcome.written}</status:written>"
                f"<status:skipped>{skipped}</status:skipped></status:write>"
            )
        return 200, f'<?xml version="1.0"?>\n{reply}\n</status:status>\n'.encode()

    def _notes(self) -> list[Note]:
        store = self.store
        notes = store.notes.values()
        return [note._replace(text="") if note.note_record_id in store.hidden_notes else note for note in notes]

    def _render(self, records: list[Record], dialect: str, container: str) -> Reply:
        """Mended first, since the store takes values that our writer would refuse."""
        by_person: dict[str, list[Note]] = defaultdict(list)
        for note in self._notes() if any(isinstance(record, Person) for record in records) else ():
            if container == "atom" or note.note_record_id not in self.store.hidden_notes:
                by_person[note.person_record_id].append(note)

        def shown(record: Record) -> Record:
            if isinstance(record, Note):
                return mend_note(record._asdict(), lambda _: None)
            notes = tuple(mend_note(note._asdict(), lambda _: None) for note in by_person[record.person_record_id])
            return mend_person(record._asdict(), lambda _: None)._replace(notes=notes)

        file = io.BytesIO()
        chosen = (shown(record) if self.full_read else public(shown(record)) for record in records)
        write_records(chosen, file, Output(dialect=dialect, container=container, title="Rehearsal"), Warnings())
        return 200, file.getvalue()

    def _read(self, params: Mapping[str, str]) -> Reply:
        if params.get("id", "") not in self.store.persons:
            return 400, b"No person record with that ID"
        return self._render([self.store.person(params["id"])], FeedQuery.of(params).dialect.name, "xml")

    def _search(self, params: Mapping[str, str]) -> Reply:
        if not (params.get("id") or params.get("q")):
            return 400, b"Neither id nor q parameter specified"
        persons = (person for an_id in self.store.persons if not (person := self.store.person(an_id)).is_placeholder)
        an_id, words = params.get("id"), _search_words(params.get("q", ""))
        found: list[Record] = [one for one in persons if (one.person_record_id == an_id if an_id else _has(one, words))]
        limit = min(whole_number(params, "max_results") or 100, MAX_RESULTS)
        return self._render(found[:limit], FeedQuery.of(params).dialect.name, "xml")

    def _feed(self, kind: str, query: FeedQuery) -> Reply:
        if query.since and not query.since.startswith("2"):
            return 400, b"Invalid parameter min_entry_date: the year must be from 2000 to 2999"
        records: list[Record] = [note for note in self._notes() if query.person_id in ("", note.person_record_id)]
        if kind == "person":
            records = list(map(self.store.person, self.store.persons))
        records = sorted((one for one in records if one.entry_date >= query.since), key=lambda one: one.entry_date)
        skip = min(query.skip, self.max_skip)
        page = (records if query.since else records[::-1])[skip : skip + query.size]
        return self._render(page, query.dialect.name, "atom")
