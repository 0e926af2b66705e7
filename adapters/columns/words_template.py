"""A `words.toml` to fill in, made from the headers and values of a list that were not understood."""

import json
import re
from collections.abc import Iterable

from adapters.columns.doubts import could_be_a_status
from adapters.columns.headers import Headers
from adapters.columns.survey import Column, Survey
from adapters.row import Row

HOW_TO_GET_IT = "`pfif preview FILE --words` prints a words.toml to fill in, made from the list's own words."

_FIELDS = (
    "full_name",
    "given_name",
    "family_name",
    "status",
    "age",
    "sex",
    "date_of_birth",
    "last_known_location",
    "home_city",
    "text",
    "national_id",
)
_STATUSES = ("believed_alive", "believed_missing", "believed_dead", "none")
# A column of statuses or sexes has a few short values that keep coming. Other columns may hold people's details.
_MOST_VALUES = 20
_LONGEST_VALUE = 60
_NUMBERED = re.compile(r"column \d+")


def _to_sort(texts: Iterable[str]) -> list[str]:
    """As comments, so that a phrase that nobody has sorted means nothing."""
    return [f"#   {json.dumps(text, ensure_ascii=False)}," for text in texts]


def _unknown_values(name: str, column: Column, headers: Headers) -> list[str]:
    vocabulary, roles = headers.vocabulary, headers.roles(name)
    is_named = "status" in roles or "sex" in roles
    is_repetitive = len(column.counts) <= _MOST_VALUES and len(column.counts) < column.counts.total()
    if not (is_named or (is_repetitive and not roles)):
        return []
    return [
        value
        for value, _ in column.counts.most_common(_MOST_VALUES)
        if len(value) <= _LONGEST_VALUE
        and could_be_a_status(value, vocabulary)
        and not (vocabulary.knows_status(value) or vocabulary.grammar.read(value) or vocabulary.sexes(value))
    ]


def _unknown_headers(columns: Iterable[str], headers: Headers, first_row: Row) -> list[str]:
    """A first line with no known word may have been taken for a row, and its columns numbered."""
    written = [str(first_row.get(name, "")) if _NUMBERED.fullmatch(name) else name for name in columns]
    return [header for header in written if header and not headers.roles(header)]


def words_template(surveys: Iterable[Survey], headers: Headers, first_row: Row) -> str:
    """Valid as it stands, and changes nothing until somebody moves a phrase into one of its lists."""
    columns = {name: column for survey in surveys for name, column in survey.columns.items()}
    lines = [
        "# Save this as words.toml in the workspace, or add its lines to the words.toml that is there.",
        "# Somebody who reads the language moves each phrase between the brackets that say what it means.",
        "",
        "[headers]",
        "# Headers that were not understood. A column that is left here is not published.",
        *_to_sort(_unknown_headers(columns, headers, first_row)),
        *(f"{field} = []" for field in _FIELDS),
        "",
        "[statuses]",
    ]
    for name, column in columns.items():
        if values := _unknown_values(name, column, headers):
            lines += [f"# Values under {json.dumps(name, ensure_ascii=False)}:", *_to_sort(values)]
    lines += ["# `none` is for a phrase that is understood, and does not say whether the person is alive."]
    lines += [f"{status} = []" for status in _STATUSES]
    lines += ["", "[sexes]", "female = []", "male = []"]
    return "\n".join(lines) + "\n"
