"""The rows of one layout to drafts."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import urlsplit

from adapters.columns.declarations import Declarations, status_named
from adapters.columns.recognition import IMPLIED
from adapters.converting.cells import Cells, Layout
from adapters.converting.listed import Listed, list_status
from adapters.converting.name_cells import NameCell, NoNameError, read_name
from adapters.converting.notes import note_of, read_news, status_date, update_note, without_details
from adapters.normalizers import BadValueError
from adapters.normalizers.ages import read_age
from adapters.normalizers.contacts import read_url
from adapters.normalizers.dates import read_birth_date
from adapters.normalizers.places import read_country, read_postal_code, state_code
from adapters.normalizers.private import looks_like_national_id, scrub_cell
from adapters.normalizers.sexes import read_sex
from adapters.normalizers.streets import read_street
from adapters.row import Origin, Row
from adapters.vocabulary.lookup import header_phrase
from pfif_out.model.addresses import without_secrets
from pfif_out.model.drafts import Draft, Held, Identity, Outcome, Skipped
from pfif_out.model.other import CREATOR, Other, field_name
from pfif_out.model.records import Note, Person, latest_status
from pfif_out.model.text import NOT_XML, fold, storable
from pfif_out.model.values import mend_person
from pfif_out.model.version import PROGRAM

_ADULT = 18
_UNCLEAN = re.compile("[\r\ufeff\u200b" + NOT_XML.pattern[1:])
_CODE = re.compile(r"[A-Za-z]{1,2}[\d-]+")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_KEPT_FOR_MINORS: tuple[str, ...] = (
    "source_name",
    "source_date",
    "source_url",
    "full_name",
    "given_name",
    "family_name",
    "alternate_names",
)
_KEPT_FOR_MINORS += ("sex", "age", "home_city", "home_state", "home_country")


def held(row: Row, reason: str) -> Held:
    return Held(row.place, reason, {storable(name): storable(str(cell)) for name, cell in row.items() if cell})


def _clean(cells: dict[str, Any]) -> None:
    """One spelling for each accent and line end, and nothing that XML cannot hold."""
    joined = "".join([cell for cell in cells.values() if type(cell) is str])
    if _UNCLEAN.search(joined) or not unicodedata.is_normalized("NFC", joined):
        for name, cell in cells.items():
            if type(cell) is str:
                text = re.sub("[\ufeff\u200b]", "", re.sub("\r\n?", "\n", storable(_COLOUR.sub("", cell))))
                cells[name] = unicodedata.normalize("NFC", text).strip()


class Converter:
    def __init__(
        self,
        declared: Declarations,
        layout: Layout,
        updates: Mapping[str, Layout],
        sexes: dict[str, str],
        source: str,
        domain: str,
        is_grid: bool,
    ) -> None:
        self._declared, self._adapter, self._layout, self._updates = declared, declared.adapter, layout, updates
        self._roles, self._vocabulary, self._sexes, self._domain = layout.roles, layout.vocabulary, sexes, domain
        self.source_name = storable(declared.adapter.source_name or source)
        self.implied = [column for column in IMPLIED if any(column in columns for columns in layout.roles.values())]
        self.listed = lru_cache(maxsize=256)(self._listed)
        self.context = lru_cache(maxsize=256)(self._context)
        self._site = lru_cache(maxsize=256)(self._site_of)
        self._tag_alone = Other(fields=((CREATOR, PROGRAM),)).as_block()
        self._kept_names = {column: field_name(column) for column in self._roles.get("keep", ())}
        self._key_is_private = any(
            role in ("national_id", "phone", "email", "author_phone", "author_email", "date_of_birth")
            for column in self._roles.get("key", ())
            for role in layout.vocabulary.roles(header_phrase(column))
        )
        # In a table written in Spanish, a bare "ID" is as often the cédula as the list's own number.
        self._key_may_be_cedula = (
            is_grid
            and layout.vocabulary.language == "es"
            and "key" not in declared.fields
            and [header_phrase(column) for column in self._roles.get("key", ())] == ["id"]
        )

    def _listed(self, origin: Origin) -> Listed:
        return list_status(origin, self._declared.lists, self._declared.status, self._vocabulary)

    def _context(self, origin: Origin) -> str:
        """What a row's outcome depends on besides its cells. The same row in two tabs is otherwise one person."""
        parts: list[object] = [
            self.listed(origin),
            *(sorted(self._vocabulary.mentions(label)) for label in (origin.tab, origin.heading)),
        ]
        if self.implied or self._declared.hooks:
            parts += [origin.tab, origin.heading, origin.list_url if self._declared.hooks else ""]
        return repr(parts)

    def _site_of(self, list_url: str) -> tuple[str, str]:
        host = (urlsplit(list_url).hostname or "").removeprefix("www.")
        return field_name(self._adapter.site or host or self._domain), without_secrets(list_url)

    def convert(self, row: Row) -> Outcome:
        if row.fault and not self._rejoin(row):
            return held(row, row.fault)
        for column in self.implied:
            row[column] = row.implied(column)
        _clean(row)
        cells = Cells(self._layout, row)
        key = self._key(cells)
        if self._is_hidden(cells) or ("skip" in self._declared.hooks and self._adapter.skip(row)):
            return Skipped(row.place, key)
        try:
            name = read_name(cells)
        except NoNameError as error:
            return held(row, str(error))
        if row.is_partial and not key:
            return held(row, "its detail page was lost, and without it the row cannot be told from others")
        # The lost page may have had words that beat the list's.
        listed = Listed() if row.is_partial else self.listed(row.origin)
        news = read_news(cells, listed, name.status_words, name.remarks, name.full)
        if "read_status" in self._declared.hooks:
            status = status_named(self._adapter.read_status(row, news.status), "read_status")
            news = news._replace(status=status, is_own=news.is_own or status != news.status)
        created, updated = cells.time("source_date"), cells.time("updated_date")
        person = self._person(cells, row, name, created or updated)
        identity = self._identity(cells, name, person)
        is_protected = self._adapter.withhold_minors and self._is_minor(cells, person)
        if is_protected:
            person = Person(
                **{field: getattr(person, field) for field in _KEPT_FOR_MINORS}, description=self._tag_alone
            )
            news = without_details(news)
        if "finish" in self._declared.hooks:
            person = self._finished(row, person)
        updates = self._update_notes(cells, is_protected) if self._updates else ()
        if not news.is_own and latest_status(updates):
            # The row's updates are its own words, and beat the list's default.
            news = news._replace(status=None)
        date = status_date(cells, news.status) or updated or created
        state, said = note_of(cells, news, listed, self.source_name, date)
        is_private = bool(key) and (self._key_is_private or self._gives_away(key, name, cells))
        list_url = self._site(row.origin.list_url)[1]
        return Draft(
            row.place,
            key,
            is_private,
            identity,
            person,
            list_url,
            state,
            said,
            updates,
            tuple(cells.remarks),
            row.is_partial,
        )

    def _rejoin(self, row: Row) -> bool:
        """Puts back a last cell that an unquoted comma has split, if the cell before it shows that nothing moved."""
        columns, cells = row.origin.layout, list(row.values())
        if not (row.origin.is_grid and len(cells) > len(columns) > 2):
            return False
        text, vocabulary = row[columns[-2]], self._vocabulary
        checks = {"status": vocabulary.knows_status(text), "sex": vocabulary.sexes(text), "age": text.isdecimal()}
        if not any(fits and columns[-2] in self._roles.get(role, ()) for role, fits in checks.items()):
            return False
        row[columns[-1]] = ", ".join(filter(None, cells[len(columns) - 1 :]))
        row.fault = ""
        return True

    def _key(self, cells: Cells) -> str:
        if "key" not in self._roles:
            return ""
        parts = []
        for _, text in cells.each("key"):
            part = unicodedata.normalize("NFKC", text)
            # A spreadsheet that has seen 17 as a number may save it as 17.0.
            parts.append(part[:-2] if part.endswith(".0") and part[:-2].isdecimal() else part)
        return "-".join(parts) if len(parts) == len(self._roles["key"]) else ""

    def _gives_away(self, key: str, name: NameCell, cells: Cells) -> bool:
        """An id outlives its record, so one that holds a name or an ID number is published as a hash."""
        if key.isdecimal():
            if self._key_may_be_cedula and 7 <= len(key) <= 10:
                return True
            return len(key) > 4 and key.lstrip("0") == cells.national_id
        if _CODE.fullmatch(key):
            return looks_like_national_id(key)
        words = set(re.findall(r"[^\W\d_]+", fold(key)))
        named = [
            word
            for word in name.folded.replace(",", " ").split()
            if word in words and not (word.isascii() and len(word) < 3)
        ]
        is_whole = name.folded.replace(" ", "") in re.sub(r"[\W_]", "", fold(key))
        return len(named) > 1 or is_whole or "@" in key or looks_like_national_id(key)

    def _is_hidden(self, cells: Cells) -> bool:
        if "hidden" not in self._roles and "visible" not in self._roles:
            return False
        flag = self._vocabulary.flag
        return any(flag(text) is not False for _, text in cells.each("hidden")) or any(
            flag(text) is False for _, text in cells.each("visible")
        )

    def _is_minor(self, cells: Cells, person: Person) -> bool:
        born = person.date_of_birth
        return (
            any(self._vocabulary.flag(text) is not False for _, text in cells.each("minor"))
            # An age that cannot be read may be "under 5".
            or (not person.age and not born and any(map(str.isalpha, cells.line("age"))))
            or (bool(person.age) and int(person.age.partition("-")[0]) < _ADULT)
            or (
                bool(born)
                and f"{int(born[:4]) + _ADULT}{born[4:]}{'-12-31'[len(born) - 4 :]}"
                > self._layout.now.date().isoformat()
            )
        )

    def _person(self, cells: Cells, row: Row, name: NameCell, date: str) -> Person:
        roles, vocabulary, layout = self._roles, self._vocabulary, self._layout
        values = {"full_name": name.full, "given_name": name.given, "family_name": name.family}
        values["alternate_names"] = "\n".join(name.alternates)
        values["age"] = cells.value("age", read_age, vocabulary) or name.age
        values["sex"] = cells.value("sex", read_sex, vocabulary, self._sexes)
        if "date_of_birth" in roles:
            style = layout.styles[cells.label("date_of_birth")]
            values["date_of_birth"] = cells.value(
                "date_of_birth", read_birth_date, style, vocabulary, layout.now.date()
            )
        self._read_home(cells, values)
        if "author_name" in roles:
            values["author_name"] = scrub_cell(cells.line("author_name"), vocabulary)[0]
        values["author_phone"], values["author_email"] = cells.contact("author_phone"), cells.contact("author_email")
        if row.url or row.links or "source_url" in roles or "photo_url" in roles or "profile_urls" in roles:
            self._read_links(cells, row, values)

        values["source_name"], values["source_date"] = self.source_name, date
        values["description"] = self._other(cells, row)
        return Person(**values)  # type: ignore[arg-type]

    def _other(self, cells: Cells, row: Row) -> str:
        kept, described = cells.each("keep"), cells.each("description")
        if not (kept or described or cells.spoiled):
            return self._tag_alone
        site = self._site(row.origin.list_url)[0]
        fields = [(f"{site}/{self._kept_names[column]}", cells.prose(text)) for column, text in kept]
        fields += [(f"{site}/{role}", text) for role, text in cells.spoiled]
        return Other("\n".join([cells.prose(text) for _, text in described]), (*fields, (CREATOR, PROGRAM))).as_block()

    def _read_home(self, cells: Cells, values: dict[str, str]) -> None:
        roles, locale = self._roles, self._layout.locale
        values["home_country"] = cells.value("home_country", read_country, locale.language, locale.region)
        country = values["home_country"] or locale.region
        for role in ("home_city", "home_neighborhood", "home_state"):
            if role in roles:
                values[role] = cells.place(cells.line(role, ", "))
        if state := values.get("home_state"):
            values["home_state"] = state_code(state, country, locale.language) or state
        if "home_street" in roles:
            values["home_street"] = read_street(
                scrub_cell(cells.line("home_street", ", "), self._vocabulary)[0], self._vocabulary
            )
        values["home_postal_code"] = cells.value("home_postal_code", read_postal_code, country)

    def _read_links(self, cells: Cells, row: Row, values: dict[str, str]) -> None:
        def links(role: str) -> list[str]:
            found = []
            for column, text in cells.each(role):
                # In a page, a cell that reads "See photo" means its link, and one that shows a picture means that.
                is_label = column in row.links and not (role == "photo_url" and "/" in text)
                for one in [row.links[column]] if is_label else text.split() if role == "profile_urls" else [text]:
                    try:
                        found.append(read_url(one, row.origin.page_url))
                    except BadValueError as error:
                        cells.spoil(role, one, error)
            return found

        values["photo_url"] = next(iter(links("photo_url")), "")
        values["profile_urls"] = "\n".join(links("profile_urls"))
        named = [
            column for role in ("full_name", "family_name", "given_name", "key") for column in self._roles.get(role, ())
        ]
        own = row.url or next((row.links[column] for column in named if column in row.links), "")
        try:
            values["source_url"] = next(iter(links("source_url")), "") or (own and read_url(own, row.origin.page_url))
        except BadValueError:
            values["source_url"] = ""

    def _identity(self, cells: Cells, name: NameCell, person: Person) -> Identity:
        # A birth date as it was understood, so that a date cell and the same date typed are one person.
        born = person.date_of_birth or fold(cells.line("date_of_birth"))
        age = person.age or fold(cells.line("age"))
        # "Prueba, Ana" is "Ana Prueba".
        family, _, given = name.folded.partition(", ")
        return Identity(
            f"{given} {family}".strip(), cells.national_id, born, age, fold(cells.line("sex")), fold(person.home_city)
        )

    def _finished(self, row: Row, person: Person) -> Person:
        """A hook's values are checked as a foreign record's are."""
        changed = self._adapter.finish(row, person)
        site = self._site(row.origin.list_url)[0]
        mended = mend_person({**changed._asdict(), "person_record_id": f"{site}/row"}, lambda _: None)
        other = mended.other
        fields = (*(field for field in other.fields if field[0] != CREATOR), (CREATOR, PROGRAM))
        date = mended.source_date if mended.source_date == changed.source_date else person.source_date
        description = Other(other.description, fields).as_block()
        return mended._replace(
            person_record_id="",
            source_date=date,
            description=description,
            full_name=mended.full_name or person.full_name,
        )

    def _update_notes(self, cells: Cells, hide_details: bool) -> tuple[Note, ...]:
        notes = []
        for column, layout in self._updates.items():
            items = cells.row.get(column)
            for item in items if isinstance(items, list) else ():
                _clean(item)
                update = Cells(layout, item)
                update.national_id = cells.national_id
                if not any(self._vocabulary.flag(text) for _, text in update.each("hidden")):
                    notes.append(update_note(update, self.source_name, hide_details))
                    cells.remarks += update.remarks
        found = [note for note in notes if note]
        return tuple(sorted(found, key=lambda note: note.source_date or "~"))
