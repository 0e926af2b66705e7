"""Rows under PFIF's own field names, taken as they are: Person Finder's CSV and notes workbook, and our dumps."""

from collections.abc import Callable, Iterable, Mapping
from datetime import UTC, datetime, timedelta, timezone

from adapters.locale import Locale
from adapters.normalizers import BadValueError
from adapters.normalizers.dates import DateStyle, column_style, read_birth_date, read_time
from adapters.readers.grid_body import OVERLONG
from adapters.row import Row
from adapters.vocabulary import Vocabulary
from pfif_out.model.columns import COLUMNS, RENAMED, unguard_cell
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, Record
from pfif_out.model.times import parse_timestamp
from pfif_out.model.values import FORMS, mend_note, mend_person, mended
from pfif_out.model.warnings import Warnings

_NOTE_ONLY = [name for name in NOTE_FIELDS if name not in PERSON_FIELDS]
_PERSON_ONLY = [name for name in PERSON_FIELDS if name not in NOTE_FIELDS and name != "full_name"]
_TIMES = ("source_date", "entry_date", "expiry_date")


def _field(column: str) -> str:
    name = "_".join(column.lower().split())
    return RENAMED.get(name, name)


def is_pfif_layout(columns: Iterable[str]) -> bool:
    names = set(map(_field, columns))
    return "person_record_id" in names and len(names.intersection(COLUMNS)) * 2 > len(names)


def unknown_columns(columns: Iterable[str]) -> list[str]:
    return [column for column in columns if _field(column) not in (*COLUMNS, "notes")]


class PfifRows:
    def __init__(
        self,
        columns: Iterable[str],
        values_of: Callable[[str], Iterable[str]],
        locale: Locale,
        vocabulary: Vocabulary,
        now: datetime,
        warnings: Warnings,
    ) -> None:
        self._names = {column: _field(column) for column in columns if _field(column) in COLUMNS}
        self._vocabulary, self._now, self._warnings = vocabulary, now, warnings
        habit = DateStyle(locale.day_first, locale.zone or UTC, calendar=locale.calendar)
        self._styles = {
            name: column_style(column, values_of(column), habit, vocabulary, now.date())
            for column, name in self._names.items()
            if name in (*_TIMES, "date_of_birth")
        }
        self._realigned: set[str] = set()
        names = set(self._names.values())
        # The notes workbook has a full_name column, only to help whoever fills it in.
        self._has_persons = bool(names.intersection(_PERSON_ONLY)) or not names >= {
            "source_date",
            "author_name",
            "text",
        }

    def realign(self, row: Row) -> None:
        """A row with one comma too many, as Person Finder's own sample has, if one reading of it is plainly right."""
        columns, cells = row.origin.layout, list(row.values())
        if row.fault != OVERLONG or len(cells) != len(columns) + 1:
            return
        merits = {}
        for reading in {(*cells[:at], *cells[at + 1 :]) for at, cell in enumerate(cells) if not cell}:
            formed = [
                (self._names.get(column, ""), cell) for column, cell in zip(columns, reading, strict=True) if cell
            ]
            fits = [bool(mended(name, cell)) for name, cell in formed if name in FORMS and not name.endswith("_id")]
            if all(fits):
                merits[reading] = len(fits)
        best = [reading for reading, merit in merits.items() if merit == max(merits.values()) > 1]
        if len(best) == 1:
            row.clear()
            row.update(zip(columns, best[0], strict=True))
            row.fault = ""
            if row.place not in self._realigned:
                self._warnings.add("a row has an empty cell too many, and only one way to drop it fits", row.place)
            self._realigned.add(row.place)

    def is_id(self, column: str) -> bool:
        return self._names.get(column, "").endswith("_record_id")

    def fields(self, row: Row) -> dict[str, str]:
        self.realign(row)
        fields = {
            name: unguard_cell(cell) if row.origin.is_grid else cell
            for column, name in self._names.items()
            if isinstance(cell := row.get(column), str) and cell
        }
        for name in self._styles.keys() & fields.keys():
            fields[name] = self._date(name, fields[name], row.origin.utc_offset)
        if fields.get("status") and (status := self._vocabulary.status(fields["status"])):
            fields["status"] = str(status)
        if (flag := self._vocabulary.flag(fields.get("author_made_contact", ""))) is not None:
            fields["author_made_contact"] = str(flag).lower()
        if fields.get("person_record_id", "").endswith(".0") and fields["person_record_id"][:-2].isdecimal():
            fields["person_record_id"] = fields["person_record_id"][:-2]
        return fields

    def _date(self, name: str, text: str, utc_offset: float | None) -> str:
        style = self._styles[name]
        if text.endswith("Z") and parse_timestamp(text) and name != "date_of_birth":
            return text
        if utc_offset is not None:
            style = style._replace(zone=timezone(timedelta(hours=utc_offset)))
        try:
            if name == "date_of_birth":
                return read_birth_date(text, style, self._vocabulary, self._now.date())
            return read_time(
                text,
                style,
                self._vocabulary,
                self._now.replace(year=2099, day=1) if name == "expiry_date" else self._now,
            )
        except BadValueError as error:
            if "--region" in str(error):
                self._warnings.add(f"{name} {error}")
            return text

    def has_person(self, fields: Mapping[str, str]) -> bool:
        if fields.keys() & {"full_name", "given_name", "family_name"}:
            return self._has_persons
        return not self.has_note(fields) and bool(fields.keys() & set(_PERSON_ONLY))

    @staticmethod
    def has_note(fields: Mapping[str, str]) -> bool:
        return not fields.keys().isdisjoint(_NOTE_ONLY)

    def person(self, fields: Mapping[str, str], place: str) -> Person:
        return mend_person(fields, lambda message: self._warnings.add(message, place))

    def note(self, fields: Mapping[str, str], place: str) -> Note:
        # In a row that has both, the photo is the person's.
        own = {**fields, "photo_url": ""} if self.has_person(fields) else fields
        return mend_note(own, lambda message: self._warnings.add(message, place))

    @staticmethod
    def nested_notes(row: Row) -> list[dict[str, str]]:
        """The items themselves, so that a change to one of them is a change to the row."""
        items = row.get("notes")
        for item in items if isinstance(items, list) else ():
            for name in [name for name, cell in item.items() if not isinstance(cell, str)]:
                del item[name]
        return items if isinstance(items, list) else []

    def record(self, row: Row, fields: dict[str, str], note_id: Callable[[Mapping[str, str]], str]) -> Record | None:
        """The row's person with its notes, or its lone note. `note_id` completes or makes a note's id."""
        parts = [{"person_record_id": fields.get("person_record_id", ""), **item} for item in self.nested_notes(row)]
        parts += [fields] if self.has_note(fields) else []
        notes = tuple(self.note({**part, "note_record_id": note_id(part)}, row.place) for part in parts)
        if self.has_person(fields):
            return self.person(fields, row.place)._replace(notes=notes)
        return notes[0] if notes else None
