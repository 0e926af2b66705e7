"""The role of each column of one layout."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from adapters.columns.declarations import known_roles
from adapters.columns.headers import NAME_ROLES, Headers
from adapters.columns.survey import Column, Survey
from adapters.locale import Locale
from adapters.normalizers.dates import looks_like_date
from adapters.normalizers.places import is_state
from adapters.normalizers.private import looks_like_national_id
from adapters.row import HEADING, TAB, URL_ID
from adapters.vocabulary.lookup import header_phrase
from pfif_out.model.records import Status

IMPLIED = (TAB, HEADING, URL_ID)
# Roles that several recognised columns can share. For the others the first column counts.
_SHARED = {
    "status",
    "flag",
    "text",
    "description",
    "keep",
    "alternate_names",
    "profile_urls",
    "hidden",
    "visible",
    "minor",
}
_SHARED |= {"serial", "national_id", "last_known_location", "found_date", "death_date", "author_name", "updates"}
_PICTURE = re.compile(r"(?i)\S+\.(jpe?g|png|gif|webp)(\?\S*)?")
# What a blog says of a post, and not of the person in it.
_POST_STATES = {"publish", "published"}
_UNPUBLISHED = {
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
}


@dataclass
class Plan:
    # The columns of each role.
    roles: dict[str, list[str]] = field(default_factory=dict)
    flags: dict[str, Status] = field(default_factory=dict)
    withheld: list[str] = field(default_factory=list)

    def assign(self, role: str, column: str) -> None:
        self.roles.setdefault(role, []).append(column)

    @property
    def has_name(self) -> bool:
        return any(self.roles.get(role) for role in NAME_ROLES)

    def described(self) -> list[tuple[str, str]]:
        used = [(column, _UNPUBLISHED.get(role, role)) for role, columns in self.roles.items() for column in columns]
        return used + [(column, "withheld") for column in self.withheld]


def find_column(name: str, survey: Survey) -> str | None:
    """A declared column, whatever its case, accents and spacing are today."""
    if name in survey.columns or name in IMPLIED:
        return name
    key = header_phrase(name)
    return next((column for column in survey.columns if key and header_phrase(column) == key), None)


class Recogniser:
    def __init__(self, headers: Headers, locale: Locale, survey: Survey) -> None:
        self._headers, self._vocabulary, self._locale, self._survey = headers, headers.vocabulary, locale, survey

    def plan(self, declared: Mapping[str, tuple[str, ...]], flags: Mapping[str, Status | None]) -> Plan:
        plan = Plan()
        for role, names in declared.items():
            for name in names:
                if column := find_column(name, self._survey):
                    plan.assign(role, column)
                    if role == "flag" and (status := flags[name]):
                        plan.flags[column] = status
        settled = {role for role, names in declared.items() if role in plan.roles or not names} - {"keep", "flag"}
        if settled & {"full_name", "family_first_name"}:
            settled.update(NAME_ROLES, ("middle_name", "second_family_name"))
        taken = {column for columns in plan.roles.values() for column in columns}
        free = {name: column for name, column in self._survey.columns.items() if name not in taken}
        candidates = {name: tuple(role for role in self._headers.roles(name) if role in known_roles()) for name in free}
        # Apelido is a family name beside one-word names, and a nickname beside whole ones.
        is_short = any(
            free[name].share(str.isalpha) >= 0.6 for name, roles in candidates.items() if "given_name" in roles
        )
        for name, roles in candidates.items():
            if set(roles) == {"family_name", "alternate_names"}:
                candidates[name] = ("family_name" if is_short else "alternate_names",)
        sure = {roles[0] for roles in candidates.values() if len(roles) == 1} | plan.roles.keys()

        # The column called just "id" has the first claim to be the key.
        for name in sorted(free, key=lambda name: header_phrase(name) != "id"):
            role = self._choose(name, free[name], candidates[name], sure, plan)
            if role in ("full_name", "family_first_name") and plan.roles.keys() & {"full_name", "family_first_name"}:
                role = ""
            if role and role not in settled and (role in _SHARED or role not in plan.roles):
                plan.assign(role, name)
            else:
                plan.withheld.append(name)
        self._by_values(plan, free, settled)
        return plan

    def _choose(self, name: str, column: Column, roles: tuple[str, ...], sure: set[str], plan: Plan) -> str:
        vocabulary = self._vocabulary
        if column.has_lists:
            return "updates" if "updates" in roles else ""
        values = Column({value for value in column.values if not vocabulary.is_blank(value)}, column.filled)
        is_flag = values.share(lambda value: vocabulary.flag(value) is not None) >= 0.5
        # "Yes - safe".
        is_answer = values.share(lambda value: vocabulary.flag(re.split(r"[\s,:;(-]", value)[0]) is not None) >= 0.5
        is_date = values.share(lambda value: looks_like_date(value, vocabulary)) >= 0.5
        flagged = vocabulary.status(re.sub("^(is|has|es|esta|fue) ", "", header_phrase(name.rpartition(".")[2])))
        if (
            flagged
            and not self._headers.is_about_others(name)
            and (is_flag or (not roles and (is_answer or is_date or not values.values)))
        ):
            plan.flags[name] = flagged
            return "flag"
        roles = tuple(role for role in roles if role != "updates")
        if not roles:
            return "serial" if _counts_up(column) else ""
        if roles[0] in ("hidden", "visible", "minor"):
            return roles[0] if is_flag or is_date or not values.values else ""
        if "full_name" in roles and len(roles) > 1:
            if "given_name" in roles and "family_name" in sure and "given_name" not in sure:
                return "given_name"
            return (
                "family_name"
                if "family_name" in roles and "given_name" in sure and "family_name" not in sure
                else "full_name"
            )
        if "key" in roles:
            if values.share(looks_like_national_id) > 0.5:
                return "national_id"
            return "key" if len(column.values) * 2 >= column.filled else ""
        if "status" in roles and values.values and values.values <= _POST_STATES:
            return ""
        if "status" in roles and "home_state" in roles:
            return self._status_or_state(values, sure)
        if "seen_date" in roles and "last_known_location" in roles:
            return "seen_date" if is_date else "last_known_location"
        if "author_name" in roles and "author_phone" in roles:
            if values.share(lambda value: "@" in value) > 0.5:
                return "author_email"
            return (
                "author_phone"
                if values.share(lambda value: sum(map(str.isdecimal, value)) > 6) >= 0.5
                else "author_name"
            )
        if roles[0] == "source_url" and values.share(_PICTURE.fullmatch) > 0.5:
            return "photo_url"
        if roles[0] in ("phone", "email"):
            # With no reporter beside it, it may be the person's own.
            return f"author_{roles[0]}" if "author_name" in sure else ""
        if roles[0] == "time" and is_date:
            return "source_date"
        return "" if roles[0] == "photo_url" and is_flag else roles[0]

    def _status_or_state(self, values: Column, sure: set[str]) -> str:
        statuses = values.share(self._vocabulary.knows_status)
        if statuses >= 0.5:
            return "status"
        states = values.share(lambda value: is_state(value, self._locale.region, self._locale.language))
        # Words that are neither are safest as status words: they give no status, and come up for review.
        return "home_state" if states > statuses or (not statuses and "status" in sure) else "status"

    def _by_values(self, plan: Plan, free: Mapping[str, Column], settled: set[str]) -> None:
        vocabulary = self._vocabulary
        tests: dict[str, tuple[Callable[[str], object], float]] = {
            "status": (vocabulary.status, 0.6),
            "sex": (vocabulary.sexes, 1.0),
            "photo_url": (_PICTURE.fullmatch, 0.8),
        }
        if "updates" in plan.roles:
            # Beside a list of updates, an unknown column may as well hold the first status as the last.
            del tests["status"]
        for role, (test, needed) in tests.items():
            unknown = [
                name
                for name in plan.withheld
                if not self._headers.roles(name.rpartition(".")[2]) and not self._headers.is_about_others(name)
            ]
            found = [
                name
                for name in unknown
                if free[name].share(test) >= needed and (role != "sex" or len(free[name].values) > 1)
            ]
            if len(found) == 1 and role not in plan.roles and role not in settled:
                plan.withheld.remove(found[0])
                plan.assign(role, found[0])


def _counts_up(column: Column) -> bool:
    numbers = sorted(int(value) for value in column.values if value.isdecimal() and len(value) < 9)
    return len(numbers) == len(column.values) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1 and numbers[0] <= 1
