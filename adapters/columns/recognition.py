"""The role of each column of one layout: as declared, or else by the first rule that has something to say."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from adapters.columns.doubts import add_doubts
from adapters.columns.headers import NAME_ROLES, Headers
from adapters.columns.plan import Plan, find_column
from adapters.columns.profile import ColumnProfile
from adapters.columns.rules import (
    HEADER_RULES,
    ROW_FLAGS,
    VALUE_RULES,
    Table,
    has_one_word_names,
    is_part_of_a_birth_date,
)
from adapters.columns.survey import Survey
from adapters.locale import Locale
from adapters.vocabulary import header_phrase
from pfif_out.model.records import Status

# Roles that several recognised columns can share. For the others the first column counts.
_SHARED = {
    *ROW_FLAGS,
    "status",
    "flag",
    "found_date",
    "death_date",
    "text",
    "description",
    "keep",
    "alternate_names",
    "profile_urls",
    "serial",
    "national_id",
    "last_known_location",
    "author_name",
    "updates",
}
_WHOLE_NAMES = {"full_name", "family_first_name"}
# These publish nothing, and protect somebody. So they count even in a column that the sheet hides.
_PROTECTIVE = {*ROW_FLAGS, "national_id", "serial"}


class Recogniser:
    """Makes the plan for one layout."""

    def __init__(self, headers: Headers, locale: Locale, survey: Survey) -> None:
        self._survey = survey
        self._columns = [ColumnProfile(name, column, headers, locale) for name, column in survey.columns.items()]
        self._plan = Plan()
        # The roles that the user has filled, or said that no column has.
        self._settled: set[str] = set()

    def plan(
        self,
        fields: Mapping[str, Sequence[str]],
        flags: Mapping[str, Status | None] | None = None,
        not_status: Sequence[str] = (),
    ) -> Plan:
        plan = self._plan
        self._take_declared(fields, flags or {})
        plan.not_status = [found for name in not_status if (found := find_column(name, self._survey))]
        free = [column for column in self._columns if column.name not in plan.rules]
        table = Table(self._columns, self._sure_roles(free), plan)
        for column in sorted(free, key=_rank):
            self._by_header(column, table)
        self._by_values(table)
        add_doubts(table, self._settled)
        return plan

    def _take_declared(self, fields: Mapping[str, Sequence[str]], flags: Mapping[str, Status | None]) -> None:
        plan = self._plan
        for role, names in fields.items():
            for name in names:
                if column := find_column(name, self._survey):
                    plan.assign(role, column, "declared")
                    if role == "flag" and (status := flags[name]):
                        plan.flags[column] = status
        self._settled = {role for role, names in fields.items() if role in plan.roles or not names} - {"keep", "flag"}
        if self._settled & _WHOLE_NAMES:
            self._settled.update(NAME_ROLES, ("middle_name", "second_family_name"))

    def _sure_roles(self, free: Sequence[ColumnProfile]) -> set[str]:
        shown = [column for column in free if column.name not in self._survey.hidden]
        sure = {column.roles[0] for column in shown if len(column.roles) == 1} | self._plan.roles.keys()
        if any("family_name" in column.roles and "full_name" not in column.roles for column in shown):
            sure |= {"family_name"} if has_one_word_names(shown) else set()
        return sure

    def _by_header(self, column: ColumnProfile, table: Table) -> None:
        plan = self._plan
        rule, role = next(
            (rule.name, role) for rule in HEADER_RULES if (role := rule.role_of(column, table)) is not None
        )
        if not role:
            plan.withhold(column.name, rule)
        elif obstacle := self._obstacle(role, column, table):
            plan.withhold(column.name, obstacle)
        else:
            plan.assign(role, column.name, rule)
            if role == "flag" and column.flagged_status:
                plan.flags[column.name] = column.flagged_status

    def _obstacle(self, role: str, column: ColumnProfile, table: Table) -> str:
        """Why the column cannot have the role that its rule gave it, or ""."""
        plan = self._plan
        if column.name in self._survey.hidden and role not in _PROTECTIVE:
            return "the sheet hides it"
        if column.name in plan.not_status and role in ("status", "flag", "found_date", "death_date"):
            return "declared to hold no status"
        # An age in months stands beside the one in years.
        is_shared = role in _SHARED or (role == "age" and column.has_word("months", "weeks", "days"))
        is_shared |= role == "date_of_birth" and is_part_of_a_birth_date(column, table)
        is_taken = plan.columns_of(*(_WHOLE_NAMES if role in _WHOLE_NAMES else [role])) and not is_shared
        return f"another column is the {role}" if role in self._settled or is_taken else ""

    def _by_values(self, table: Table) -> None:
        plan = self._plan
        for rule in VALUE_RULES:
            claims: dict[str, list[ColumnProfile]] = defaultdict(list)
            for column in self._columns:
                if column.name in plan.withheld and (role := rule.role_of(column, table)):
                    claims[role].append(column)
            for role, columns in claims.items():
                if len(columns) == 1 and not self._obstacle(role, columns[0], table):
                    plan.assign(role, columns[0].name, rule.name)


def _rank(column: ColumnProfile) -> int:
    """Of two columns with one role, "id" beats "case id", "name" beats "name_en", and "age" beats "age in months"."""
    if header_phrase(column.name) == "id":
        return 0
    is_exact = column.vocabulary.roles(header_phrase(column.name))
    return 2 if not is_exact and column.has_word("qualifiers", "months", "weeks", "days") else 1
