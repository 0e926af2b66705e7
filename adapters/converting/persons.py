"""The person that a row's cells describe."""

from functools import lru_cache
from urllib.parse import urlsplit

from adapters.converting.cells import Cells, Layout
from adapters.converting.name_cells import NameCell, identifying_name
from adapters.normalizers import BadValueError
from adapters.normalizers.contacts import read_url
from adapters.normalizers.places import read_country, read_postal_code, state_code
from adapters.normalizers.private import scrub_cell
from adapters.normalizers.sexes import read_sex
from adapters.row import Row
from pfif_out.model.drafts import Identity
from pfif_out.model.errors import UsageError
from pfif_out.model.other import CREATOR, Other, field_name
from pfif_out.model.records import Person
from pfif_out.model.text import fold
from pfif_out.model.values import mend_person
from pfif_out.model.version import PROGRAM


def tagged(other: Other) -> str:
    """A description that ends by naming this program as its maker."""
    fields = [field for field in other.fields if field[0] != CREATOR]
    return Other(other.description, (*fields, (CREATOR, PROGRAM))).as_block()


def identity_of(cells: Cells, name: NameCell, person: Person) -> Identity:
    return Identity(
        name=identifying_name(name.folded),
        national_id=cells.national_id,
        # As they were understood, so that a date cell and the same date typed are one person.
        date_of_birth=person.date_of_birth or fold(cells.line("date_of_birth")),
        age=person.age or fold(cells.line("age")),
        sex=fold(cells.line("sex")),
        home=fold(person.home_city),
    )


class PersonReader:
    """For one layout. `site` is the adapter's, and `domain` stands in where a row has no address either."""

    def __init__(self, layout: Layout, sex_letters: dict[str, str], source_name: str, site: str, domain: str) -> None:
        self._layout, self._roles, self._vocabulary = layout, layout.roles, layout.vocabulary
        self._sex_letters, self._source_name = sex_letters, source_name
        self._kept_names = {column: field_name(column) for column in self._roles.get("keep", ())}
        self._tag_alone = tagged(Other())
        self._has_links = bool(layout.plan.columns_of("source_url", "photo_url", "profile_urls"))

        @lru_cache(maxsize=256)
        def site_of(list_url: str) -> str:
            return field_name(site or (urlsplit(list_url).hostname or "").removeprefix("www.") or domain)

        self._site = site_of

    def read(self, cells: Cells, row: Row, name: NameCell, date: str) -> Person:
        vocabulary = self._vocabulary
        values = {"full_name": name.full, "given_name": name.given, "family_name": name.family}
        values["alternate_names"] = "\n".join(name.alternates)
        values["age"] = cells.age() or name.age
        values["sex"] = cells.value("sex", read_sex, vocabulary, self._sex_letters)
        if "date_of_birth" in self._roles:
            values["date_of_birth"] = cells.birth_date()
        values |= self._home(cells)
        if "author_name" in self._roles:
            values["author_name"] = scrub_cell(cells.line("author_name"), vocabulary)[0]
        values["author_phone"], values["author_email"] = cells.contact("author_phone"), cells.contact("author_email")
        if row.url or row.links or self._has_links:
            values["photo_url"] = next(iter(_links(cells, row, "photo_url")), "")
            values["profile_urls"] = "\n".join(_links(cells, row, "profile_urls"))
            values["source_url"] = next(iter(_links(cells, row, "source_url")), "") or self._own_page(row)
        values["source_name"], values["source_date"] = self._source_name, date
        return Person(**values, description=self._other(cells, row), notes=())

    def _home(self, cells: Cells) -> dict[str, str]:
        locale = self._layout.locale
        values = {"home_country": cells.value("home_country", read_country, locale.language, locale.region)}
        country = values["home_country"] or locale.region
        for role in ("home_city", "home_neighborhood", "home_state"):
            if role in self._roles:
                values[role] = cells.place(cells.line(role, ", "))
        if state := values.get("home_state"):
            values["home_state"] = state_code(state, country, locale.language) or state
        if "home_street" in self._roles:
            values["home_street"] = cells.street(cells.line("home_street", ", "))
        values["home_postal_code"] = cells.value("home_postal_code", read_postal_code, country)
        return values

    def _other(self, cells: Cells, row: Row) -> str:
        kept, described = cells.each("keep"), cells.each("description")
        if not (kept or described or cells.spoiled):
            return self._tag_alone
        site = self._site(row.origin.list_url)
        fields = [(f"{site}/{self._kept_names[column]}", cells.prose(text)) for column, text in kept]
        fields += [(f"{site}/{role}", text) for role, text in cells.spoiled]
        return tagged(Other("\n".join([cells.prose(text) for _, text in described]), tuple(fields)))

    def _own_page(self, row: Row) -> str:
        named = self._layout.plan.columns_of("full_name", "family_name", "given_name", "key")
        address = row.url or next((row.links[column] for column in named if column in row.links), "")
        try:
            return address and read_url(address, row.origin.page_url)
        except BadValueError:
            return ""

    def checked(self, changed: Person, before: Person, row: Row) -> Person:
        """What a hook made of a person, checked as a foreign record is."""
        if not isinstance(changed, Person):
            raise UsageError(f"finish must return the person, and returned {type(changed).__name__}")
        fields = {**changed._asdict(), "person_record_id": f"{self._site(row.origin.list_url)}/row"}
        mended = mend_person(fields, lambda _: None)
        return mended._replace(
            person_record_id="",
            source_date=mended.source_date if mended.source_date == changed.source_date else before.source_date,
            description=tagged(mended.other),
            full_name=mended.full_name or before.full_name,
        )


def _links(cells: Cells, row: Row, role: str) -> list[str]:
    found = []
    for column, text in cells.each(role):
        # In a page, a cell that reads "See photo" means its link, and one that shows a picture means that.
        if column in row.links and not (role == "photo_url" and "/" in text):
            addresses = [row.links[column]]
        else:
            addresses = text.split() if role == "profile_urls" else [text]
        for address in addresses:
            try:
                found.append(read_url(address, row.origin.page_url))
            except BadValueError as error:
                cells.spoil(role, address, error)
    return found
