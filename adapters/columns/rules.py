"""The rules by which a column gets its role, in the order in which they are tried.

A rule gives a role, or `WITHHELD`, or None if it has nothing to say about the column.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from adapters.columns.headers import NAME_ROLES
from adapters.columns.plan import SECOND_SPELLING, Plan
from adapters.columns.profile import ColumnProfile
from adapters.normalizers.national_ids import looks_like_national_id
from adapters.normalizers.places import is_state
from adapters.vocabulary.phrases import wording

WITHHELD = ""
ROW_FLAGS = ("hidden", "visible", "minor")

# What a blog says of a post, and not of the person in it.
POST_STATES = {"publish", "published"}
_FEWEST_SERIAL_NUMBERS = 3
_MOST_CODES = 10
_FEWEST_TO_JUDGE = 6
_LEAST_SHARE_OF_STATUSES = 0.1


@dataclass
class Table:
    """What a rule may know of the other columns."""

    columns: Sequence[ColumnProfile]
    # The roles that the user declared, and those of headers with only one meaning.
    sure: set[str]
    plan: Plan

    def column(self, *roles: str) -> ColumnProfile | None:
        names = self.plan.columns_of(*roles)
        return next((column for column in self.columns if column.name in names), None)


class Rule(NamedTuple):
    name: str
    role_of: Callable[[ColumnProfile, Table], str | None]


def _nested_list(column: ColumnProfile, _: Table) -> str | None:
    if not column.values.has_lists:
        return None
    return "updates" if "updates" in column.roles else WITHHELD


def _repeat(column: ColumnProfile, table: Table) -> str | None:
    """A cell that is merged over two columns stands in both."""
    first = next((other for other in table.columns if column.name == f"{other.name} (2)"), None)
    return WITHHELD if first and not column.is_empty and first.written.counts == column.written.counts else None


def _consent(column: ColumnProfile, _: Table) -> str | None:
    """Such as "Consent", "May we share this?" and "Do not list"."""
    if column.roles or column.has_word("things"):
        return None
    asks_leave, is_about_publishing = column.has_word("consent"), column.has_word("publishing")
    if is_about_publishing and column.has_word("negations") and column.has_answers:
        return "hidden"
    is_bare = column.leaf in column.vocabulary.words("consent", True)
    return "visible" if is_bare or (asks_leave and is_about_publishing) else None


def _status_as_header(column: ColumnProfile, _: Table) -> str | None:
    if not column.flagged_status or column.is_about_others or column.has_word("former"):
        return None
    fits = column.has_answers or column.has_dates or column.is_empty
    return "flag" if column.has_flags or (fits and not column.roles) else None


def is_part_of_a_birth_date(column: ColumnProfile, table: Table) -> bool:
    if not column.birth_part:
        return False
    parts = [other.birth_part for other in table.columns if other.birth_part]
    has_whole_date = any("date_of_birth" in other.roles and not other.birth_part for other in table.columns)
    return sorted(parts) in (["day", "month", "year"], ["month", "year"]) and not has_whole_date


def _part_of_a_birth_date(column: ColumnProfile, table: Table) -> str | None:
    return "date_of_birth" if is_part_of_a_birth_date(column, table) else None


def _row_numbers(column: ColumnProfile, _: Table) -> str | None:
    values = column.written.values
    if column.roles or len(values) < _FEWEST_SERIAL_NUMBERS:
        return None
    # A few numbers that keep coming are codes. Many that do are the row numbers of pages that were joined.
    if len(values) < _MOST_CODES and not column.is_mostly_distinct:
        return None
    # Only a long list has a number of nine digits, and the sample holds its first rows.
    numbers = sorted(int(value) for value in values if value.isdecimal() and len(value) < 9)
    counts_up = len(numbers) == len(values) and numbers[-1] - numbers[0] == len(numbers) - 1
    return "serial" if counts_up and numbers[0] <= 1 else None


def _unknown_header(column: ColumnProfile, _: Table) -> str | None:
    return WITHHELD if column.roles in ((), ("updates",)) else None


def _row_flag(column: ColumnProfile, _: Table) -> str | None:
    if column.roles[0] not in ROW_FLAGS:
        return None
    return column.roles[0] if column.has_answers or column.has_dates or column.is_empty else WITHHELD


def _family_name_or_nickname(column: ColumnProfile, table: Table) -> str | None:
    """Apelido is a family name beside one-word names, and a nickname beside whole ones."""
    if set(column.roles) != {"family_name", "alternate_names"}:
        return None
    return "family_name" if has_one_word_names(table.columns) else "alternate_names"


def has_one_word_names(columns: Sequence[ColumnProfile]) -> bool:
    return any(column.mostly(str.isalpha) for column in columns if "given_name" in column.roles)


def _name_beside_its_parts(column: ColumnProfile, table: Table) -> str | None:
    """A bare "Name" is the half that the other columns lack."""
    if "full_name" not in column.roles:
        return None
    for half, other in (("given_name", "family_name"), ("family_name", "given_name")):
        if half in column.roles and other in table.sure and half not in table.sure:
            return half
    return "full_name"


def _id(column: ColumnProfile, _: Table) -> str | None:
    if "key" not in column.roles:
        return None
    if column.mostly(looks_like_national_id):
        return "national_id"
    return "key" if column.is_mostly_distinct else WITHHELD


def _post_state(column: ColumnProfile, _: Table) -> str | None:
    is_post_state = "status" in column.roles and not column.is_empty and column.values.values <= POST_STATES
    return WITHHELD if is_post_state else None


def _status_of_something_else(column: ColumnProfile, table: Table) -> str | None:
    """A "Status" of many words, hardly any of which tells of life or death, may be a rank or a suspect's."""
    vocabulary, counts = column.vocabulary, column.values.counts
    if "status" not in column.roles or _status_or_state(column, table) == "home_state":
        return None
    if len(set(map(wording, counts))) < _FEWEST_TO_JUDGE or (column.locale.language and not vocabulary.has_words):
        return None
    telling = sum(
        count
        for value, count in counts.items()
        if vocabulary.knows_status(value)
        or vocabulary.mentions(value)
        or vocabulary.grammar.read(value)
        or any(vocabulary.has_any(kind, value) for kind in ("status_signs", "conditions"))
    )
    return WITHHELD if telling < counts.total() * _LEAST_SHARE_OF_STATUSES else None


def _status_or_state(column: ColumnProfile, table: Table) -> str | None:
    if not {"status", "home_state"} <= set(column.roles):
        return None
    if column.mostly(column.vocabulary.knows_status):
        return "status"
    statuses = column.values.share(column.vocabulary.knows_status)
    states = column.values.share(lambda value: is_state(value, column.locale.region, column.locale.language))
    # Words that are neither are safest as status words: they give no status, and come up for review.
    return "home_state" if states > statuses or (not statuses and "status" in table.sure) else "status"


def _place_or_date(column: ColumnProfile, _: Table) -> str | None:
    """Headers such as "Last seen" and "Missing from" may say when or where."""
    if "last_known_location" not in column.roles:
        return None
    return "seen_date" if column.has_dates else "last_known_location"


def _kind_of_contact(column: ColumnProfile, _: Table) -> str | None:
    if not {"author_name", "author_phone"} <= set(column.roles):
        return None
    if column.mostly(lambda value: "@" in value):
        return "author_email"
    return "author_phone" if column.has_phones else "author_name"


def _link_to_a_picture(column: ColumnProfile, _: Table) -> str | None:
    return "photo_url" if column.roles[0] == "source_url" and column.has_pictures else None


def _nobodys_phone(column: ColumnProfile, _: Table) -> str | None:
    """A header that does not say whose it is may mean the listed person's own."""
    return WITHHELD if column.roles[0] in ("phone", "email") else None


def _time_with_a_date(column: ColumnProfile, _: Table) -> str | None:
    return "source_date" if column.roles[0] == "time" and column.has_dates else None


def _values_that_do_not_fit(column: ColumnProfile, _: Table) -> str | None:
    """A yes is no photo, and a date is no town."""
    if column.roles[0] == "photo_url" and column.has_flags:
        return WITHHELD
    return WITHHELD if column.roles[0].startswith("home_") and column.has_dates else None


def _header(column: ColumnProfile, _: Table) -> str | None:
    return next(role for role in column.roles if role != "updates")


HEADER_RULES = (
    Rule("a nested list", _nested_list),
    Rule("repeats the column before it", _repeat),
    Rule("asks for leave to publish", _consent),
    Rule("a status as header, over yes, no or dates", _status_as_header),
    Rule("part of a birth date, beside the others", _part_of_a_birth_date),
    Rule("counts 1, 2, 3", _row_numbers),
    Rule("the header is not known", _unknown_header),
    Rule("a flag on the row", _row_flag),
    Rule("a family name or a nickname, by the names beside it", _family_name_or_nickname),
    Rule("a name, or the half that is lacking", _name_beside_its_parts),
    Rule("an id, by the shape of its values", _id),
    Rule("the state of a blog post", _post_state),
    Rule("hardly any value is a status", _status_of_something_else),
    Rule("a status or a state, by its values", _status_or_state),
    Rule("a place or a date, by its values", _place_or_date),
    Rule("a contact, by its values", _kind_of_contact),
    Rule("links to pictures", _link_to_a_picture),
    Rule("the header does not say whose it is", _nobodys_phone),
    Rule("a time with its date", _time_with_a_date),
    Rule("the values do not fit the header", _values_that_do_not_fit),
    Rule("the header says so", _header),
)


def _second_spelling(column: ColumnProfile, table: Table) -> str | None:
    first = table.column(*NAME_ROLES)
    # A user who names the column of names may do so because the one called "Name" is somebody else's.
    if not first or table.plan.rules[first.name] == "declared" or not column.headers.is_name(column.name):
        return None
    if column.script in ("", first.script):
        return None
    return SECOND_SPELLING.get(_name_beside_its_parts(column, table) or column.roles[0])


def _is_free_to_guess(column: ColumnProfile, table: Table) -> bool:
    """Whether the header's unknown words cannot be somebody else, as they are if they also stand beside "name"."""
    unknown_words = column.part.rest if column.part.roles else column.name
    if column.roles or column.is_about_others or column.headers.has_word(unknown_words, "former", "unrelated"):
        return False
    if not column.part.rest:
        return True
    return not any(
        other.part.rest == column.part.rest and set(other.part.roles) & set(NAME_ROLES)
        for other in table.columns
        if other.name in table.plan.withheld and not other.roles
    )


def _half_of_the_name(column: ColumnProfile, table: Table) -> str | None:
    """Such as "Xq first name" beside "Xq last name", where no other column has a name."""
    halves = {("given_name",): ("family_name",), ("family_name",): ("given_name",)}
    if column.part.roles not in halves or column.is_about_others or not column.has_names:
        return None
    named_by_header = [other for other in table.columns if other.headers.is_name(other.name)]
    is_paired = any(other.part == (halves[column.part.roles], column.part.rest) for other in table.columns)
    return column.part.roles[0] if is_paired and not named_by_header and "full_name" not in table.sure else None


def _part_of_the_header(column: ColumnProfile, table: Table) -> str | None:
    """Only for roles that values can prove. A status is not among them: its words do not say whose it is."""
    proofs = {
        "sex": lambda: column.has_sexes,
        "age": lambda: column.has_ages and not column.has_flags,
        "date_of_birth": lambda: column.has_dates,
        "seen_date": lambda: column.has_dates,
        "photo_url": lambda: column.has_pictures,
        "key": lambda: column.has_word("cases") and len(column.written.counts) == column.written.counts.total(),
    }
    if column.is_empty or not _is_free_to_guess(column, table):
        return None
    return next((role for role in column.part.roles if role in proofs and proofs[role]()), None)


def _values_alone(column: ColumnProfile, table: Table) -> str | None:
    if not _is_free_to_guess(column, table) or column.headers.roles(column.name.rpartition(".")[2]):
        return None
    if len(column.written.counts) > 1 and column.written.share(column.vocabulary.sexes) == 1:
        return "sex"
    if column.has_pictures:
        return "photo_url"
    return "age_unit" if "age" in table.plan.roles and column.has_time_units and not column.has_flags else None


# For the columns that are left. A role is given only if it is still free, and only one column claims it.
VALUE_RULES = (
    Rule("the name in another script", _second_spelling),
    Rule("half of the name, beside the other half", _half_of_the_name),
    Rule("part of the header, borne out by the values", _part_of_the_header),
    Rule("the values can mean nothing else", _values_alone),
)
