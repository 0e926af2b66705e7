"""Who a row would have been taken for under an earlier reading of its columns.

When a release recognises a column that the one before did not, or reads a value in a new way, the row's person is found
among these. That holds even if the row has changed since, so that its cells no longer tell.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from adapters.columns.headers import NAME_ROLES
from adapters.converting.cells import Cells
from adapters.converting.keys import key_part
from adapters.converting.name_cells import NameCell, NameReader, identifying_name
from adapters.normalizers import BadValueError
from adapters.normalizers.ages import is_age, read_age
from adapters.normalizers.dates import DateStyle, read_birth_date
from adapters.normalizers.names import join_name
from pfif_out.model.drafts import FormerReadings, Identity
from pfif_out.model.text import fold

_NAME_COLUMNS = (*NAME_ROLES, "alternate_full_name")


def _gregorian_births(cells: Cells) -> Iterator[str]:
    """The birth date when each cell was read by itself, as Gregorian, and with a year of two digits last."""
    layout = cells.layout
    yield fold(cells.line("date_of_birth"))
    for column, text in cells.each("date_of_birth"):
        for day_first in dict.fromkeys((layout.styles[column].day_first, True, False)):
            with suppress(BadValueError):
                yield read_birth_date(text, DateStyle(day_first), cells.vocabulary, layout.now.date())


def _day_for_month(date: str) -> str:
    """The date as it was read under another region."""
    return re.sub(r"^(\d{4})-(\d\d)-(0\d|1[012])$", r"\1-\3-\2", date)


def former_readings(cells: Cells, name: NameCell, identity: Identity, dittos: Mapping[str, set[str]]) -> FormerReadings:
    def as_written(role: str) -> list[str]:
        """The cells of a role, and the ditto marks that may have stood there."""
        columns = cells.layout.plan.columns_of(role)
        marks = [mark for column in columns for mark in sorted(dittos.get(column, ()))]
        return [fold(text) for text in (*(text for _, text in cells.written(columns)), *marks)]

    givens, families = as_written("given_name"), as_written("family_name")
    names = [identity.name, *(f"{given} {family}" for given in givens for family in families)]
    # A cell that was merged over two columns was read twice.
    names += [f"{given} {given} {family}" for given in givens for family in families]
    names += [identifying_name(text) for role in _NAME_COLUMNS for text in as_written(role)]
    for reader in (NameReader(cells, keeps_markup=True), NameReader(cells, keeps_last_part=True)):
        given, family, _ = reader.halves()
        names += [identifying_name(fold(text)) for text in (reader.whole(), join_name(given, family), given, family)]
    ages = [read_age(text, cells.vocabulary) if is_age(text, cells.vocabulary) else text for text in as_written("age")]
    births = [identity.date_of_birth, *_gregorian_births(cells)]
    choices = {
        "name": list(filter(None, names)),
        "national_id": [identity.national_id, ""],
        "date_of_birth": [*births, *map(_day_for_month, births), *as_written("date_of_birth"), ""],
        "age": [identity.age, *ages, *as_written("age"), name.age, ""],
        "sex": [identity.sex, *as_written("sex"), ""],
        "home": [identity.home, *as_written("home_city"), ""],
    }
    keys = tuple(key_part(text) for _, text in cells.each("national_id"))
    return FormerReadings(keys, tuple(tuple(dict.fromkeys(choices[field])) for field in Identity._fields))
