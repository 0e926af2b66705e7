"""What has been decided about the columns of one layout."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from adapters.columns.headers import NAME_ROLES
from adapters.columns.survey import Survey
from adapters.row import HEADING, TAB, URL_ID
from adapters.vocabulary import header_phrase
from pfif_out.model.records import Status

IMPLIED = (TAB, HEADING, URL_ID)
# The role that a name column gets when another column has the name already, in another script.
SECOND_SPELLING = {
    "full_name": "alternate_full_name",
    "family_first_name": "alternate_full_name",
    "given_name": "alternate_given_name",
    "family_name": "alternate_family_name",
}
# How a role is described to the user, where that is not by its name.
_USES = {
    "withhold": "withheld, as asked",
    "serial": "row number: not used",
    "national_id": "withheld: tells people apart, and is never published",
    "hidden": "hides a row",
    "visible": "shows or hides a row",
    "minor": "marks a minor",
    "keep": "kept in other",
    "key": "the site's id",
    "flag": "status, as a flag",
    "found_date": "status, as the date found",
    "death_date": "status, as the date of death",
    "updates": "a note for each item",
    "family_first_name": "full_name, family name first",
    "seen_date": "quoted in the note",
    **dict.fromkeys(SECOND_SPELLING.values(), "alternate_names"),
}


class Doubt(NamedTuple):
    """A column that may hold a field, and was not read as one."""

    column: str
    field: str
    # Its header or its values point that way. Otherwise there is only nothing to rule it out.
    is_likely: bool = True


@dataclass
class Plan:
    """The role of each column, and what is in doubt about the others."""

    # The columns of each role.
    roles: dict[str, list[str]] = field(default_factory=dict)
    flags: dict[str, Status] = field(default_factory=dict)
    withheld: list[str] = field(default_factory=list)
    # The name of the rule that settled each column.
    rules: dict[str, str] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    # Withheld columns that tell of somebody else, or of how things were.
    about_others: list[str] = field(default_factory=list)
    # Columns and labels that the user has said hold no status.
    not_status: list[str] = field(default_factory=list)

    def assign(self, role: str, column: str, rule: str) -> None:
        if column in self.withheld:
            self.withheld.remove(column)
        self.roles.setdefault(role, []).append(column)
        self.rules[column] = rule

    def withhold(self, column: str, rule: str) -> None:
        self.withheld.append(column)
        self.rules[column] = rule

    def columns_of(self, *roles: str) -> list[str]:
        return [column for role in roles for column in self.roles.get(role, ())]

    def doubts_of(self, *fields: str) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.field in fields]

    @property
    def has_name(self) -> bool:
        return bool(self.columns_of(*NAME_ROLES))

    def described(self) -> list[tuple[str, str]]:
        used = [(column, _USES.get(role, role)) for role, columns in self.roles.items() for column in columns]
        return used + [(column, "withheld") for column in self.withheld]


def find_column(name: str, survey: Survey) -> str | None:
    """A declared column, whatever its case, accents and spacing are today. `column 3` is the third of a grid."""
    if name in survey.columns or name in IMPLIED:
        return name
    key = header_phrase(name)
    for column in survey.columns:
        if key and header_phrase(column) == key:
            return column
    position = re.fullmatch(r"column ([1-9]\d{0,3})", key)
    if position and int(position[1]) <= len(survey.grid):
        return survey.grid[int(position[1]) - 1]
    return None
