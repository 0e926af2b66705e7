"""What the columns that were not read may hold. Unread is not empty (record rule 12)."""

import re
from collections import Counter

from adapters.columns.headers import NAME_ROLES, Headers
from adapters.columns.plan import Doubt, Plan
from adapters.columns.profile import HALF, NEARLY_ALL, ColumnProfile
from adapters.columns.rules import POST_STATES, Table
from adapters.columns.survey import Column
from adapters.normalizers.dates import looks_like_date
from adapters.normalizers.places import is_state
from adapters.vocabulary import Vocabulary
from adapters.vocabulary.phrases import is_unspaced, wording
from pfif_out.model.quoting import STATUS_ROLES

# A longer cell is a remark, and is searched for hints as remarks are.
_LONGEST_STATUS = 60
# A column of statuses says the same few things over and over, whatever else people type into it.
_FEW_WORDINGS = 10
# This share of cells that speak of an outcome makes a column look like one of statuses.
_SHARE_OF_STATUSES = 0.25
# A title or an initial may stand between the halves of a name.
_NEARBY = 2
_ADDRESS = re.compile(r"@|://|^www\.|^\.{0,2}/|^\S+\.[a-z]{3,4}$")
_WORD = re.compile(r"\b[^\W\d_]{3,}|[^\W\d_]{4,}")


def could_be_a_status(text: str, vocabulary: Vocabulary) -> bool:
    """False of dates, phones, links, sums, codes and the like. A lone 0, 1, letter or symbol could be one."""
    if vocabulary.is_blank(text) or _ADDRESS.search(text):
        return False
    if not any(map(str.isdecimal, text)) or vocabulary.flag(text) is not None:
        return True
    return bool(_WORD.search(text) or is_unspaced(text)) and not looks_like_date(text, vocabulary)


def add_doubts(table: Table, settled: set[str]) -> None:
    """Adds to the plan what is in doubt about its withheld columns. `settled`: the roles that the user has filled."""
    plan = table.plan
    withheld = [column for column in table.columns if column.name in plan.withheld]
    plan.about_others = [column.name for column in withheld if _is_about_others(column)]
    unread = [column for column in withheld if not column.is_empty and column.name not in plan.about_others]
    for column in unread:
        if column.name not in plan.not_status and (doubt := _status_doubt(column)):
            plan.doubts.append(doubt)
    plan.doubts += [Doubt(column.name, "visible") for column in withheld if _may_be_consent(column)]
    plan.doubts += _half_a_name(table, unread, settled)
    for contact in ("phone", "email"):
        if "author_name" in plan.roles and f"author_{contact}" not in plan.roles:
            plan.doubts += [Doubt(one.name, f"author_{contact}") for one in withheld if one.roles[:1] == (contact,)]


def doubt_bare_contacts(plan: Plan, headers: Headers) -> None:
    """On a notice of the missing, "Contact" is whom to call. On a list of the living, it may be their own number."""
    for role in () if "author_name" in plan.roles else ("author_phone", "author_email"):
        for column in plan.columns_of(role):
            is_bare = headers.has_word(column, "contact") and not headers.has_word(column, "relatives", "family")
            if is_bare and plan.rules[column] != "declared":
                del plan.roles[role]
                plan.withhold(column, "the header does not say whose it is")
                plan.doubts.append(Doubt(column, role))


def _is_about_others(column: ColumnProfile) -> bool:
    """Surely, as "Mother's status" and "Previous status" are. "Reported status" may be the person's own."""
    return column.has_word("relatives", "bystanders", "things", "former") and not column.headers.speaks_of(
        column.name, "text"
    )


def _status_doubt(column: ColumnProfile) -> Doubt | None:
    vocabulary = column.vocabulary
    short = column.values.without(lambda value: len(value) > _LONGEST_STATUS)
    cells = column.values.counts.total()
    telling = sum(count for value, count in short.counts.items() if vocabulary.mentions(value))
    is_something_else = _holds_something_else(column)
    if telling >= cells * _SHARE_OF_STATUSES and not is_something_else:
        return Doubt(column.name, "status")
    if _header_speaks_of_status(column):
        return None if column.has_dates and not vocabulary.mentions(column.leaf) else Doubt(column.name, "status")
    if column.roles or is_something_else:
        return None
    if not column.mostly(lambda value: could_be_a_status(value, vocabulary), NEARLY_ALL):
        return None
    is_prose = short.counts.total() < cells * HALF
    has_many_names = column.mostly(_is_proper_noun, NEARLY_ALL) and not _is_repetitive(short)
    if (
        is_prose
        or has_many_names
        or _has_ages_in_words(column)
        or column.mostly(vocabulary.sexes)
        or _has_states(column)
    ):
        return None
    return Doubt(column.name, "status", is_likely=False)


def _has_ages_in_words(column: ColumnProfile) -> bool:
    return column.has_ages and not column.has_flags


def _is_repetitive(values: Column) -> bool:
    wordings: Counter[str] = Counter()
    for value, count in values.counts.items():
        wordings[wording(value)] += count
    return sum(count for _, count in wordings.most_common(_FEW_WORDINGS)) >= wordings.total() * HALF


def _is_proper_noun(text: str) -> bool:
    """Whether each word has a capital, short ones such as "de" aside."""
    return all(word[0].isupper() for word in _WORD.findall(text) if len(word) > 3) and text != text.lower()


def _header_speaks_of_status(column: ColumnProfile) -> bool:
    """Such as "Xq status", "Located by police?" and a hidden "Status"."""
    if column.has_word("unrelated") or column.values.values <= POST_STATES or _has_states(column):
        return False
    if column.roles:
        return bool(set(column.roles) & set(STATUS_ROLES))
    is_found = column.has_word("found")
    is_flag = column.has_flags and (bool(column.vocabulary.mentions(column.leaf)) or column.has_word("status_signs"))
    return column.headers.speaks_of(column.name, "status") or is_found or is_flag


def _has_states(column: ColumnProfile) -> bool:
    region, language = column.locale.region, column.locale.language
    return (bool(region) or "home_state" in column.roles) and column.mostly(
        lambda value: is_state(value, region, language), NEARLY_ALL
    )


def _holds_something_else(column: ColumnProfile) -> bool:
    """Such as "Religion", "Place of arrest" and "Xq name", unless the values are plainly statuses."""
    roles = column.roles or column.part.roles
    is_named = any(role in (*NAME_ROLES, "last_known_location", "author_name") for role in roles)
    is_home = any(role.startswith("home_") for role in roles) and "status" not in roles
    return (is_named or is_home or column.has_word("unrelated")) and not column.mostly(column.vocabulary.knows_status)


def _may_be_consent(column: ColumnProfile) -> bool:
    """Such as "Photo consent", where a no may or may not be meant for the whole record."""
    return column.has_word("consent") and any(column.vocabulary.answer(one) is False for one in column.values.counts)


def _half_a_name(table: Table, unread: list[ColumnProfile], settled: set[str]) -> list[Doubt]:
    """The column that may hold the other half. If there is none, the one that was read may hold the whole."""
    halves = {"given_name", "family_name"} & table.plan.roles.keys()
    if whole := table.column("full_name", "family_first_name"):
        is_short = not halves and whole.mostly(str.isalpha, NEARLY_ALL) and not is_unspaced(whole.name)
        if not is_short or "full_name" in settled:
            return []
        return [Doubt(column.name, "family_name") for column in _other_half(whole, unread, table)]
    read = table.column(*halves)
    if len(halves) != 1 or not read or {"given_name", "family_name"} - halves <= settled:
        return []
    [lacking] = {"given_name", "family_name"} - halves
    return [Doubt(column.name, lacking) for column in _other_half(read, unread, table)] or [
        Doubt(read.name, "full_name")
    ]


def _other_half(read: ColumnProfile, unread: list[ColumnProfile], table: Table) -> list[ColumnProfile]:
    """The likeliest column, if any: one of names that has "name" in its header, or else stands close by."""

    def distance(column: ColumnProfile) -> int:
        if set(column.part.roles) & set(NAME_ROLES):
            return 0
        return abs(table.columns.index(column) - table.columns.index(read))

    named = [one for one in unread if one.has_names and not one.is_about_others and not one.has_word("unrelated")]
    return sorted((column for column in named if distance(column) <= _NEARBY), key=distance)[:1]
