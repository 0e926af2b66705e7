"""A birth date whose year, month and day stand in columns of their own."""

from collections.abc import Iterable

from adapters.vocabulary import Vocabulary, header_phrase

# For each part, the kind of word that names it beside a word for birth, and the kind that lists whole headers.
_KINDS = {"year": ("years", "birth_year"), "month": ("months", "birth_month"), "day": ("days", "birth_day")}


def part_named(header: str, vocabulary: Vocabulary, is_of_a_birth: bool = False) -> str:
    """Such as "month" for "Month of birth" and `dob.month`. A bare "Month" counts only `is_of_a_birth`."""
    key = header_phrase(header)
    for part, (unit, whole_header) in _KINDS.items():
        if key in vocabulary.words(whole_header, True):
            return part
        units = vocabulary.words(unit, True) - vocabulary.words("fillers", True)
        rest = [word for word in key.split() if word not in units]
        if len(rest) == len(key.split()):
            continue
        named = " ".join(word for word in rest if word not in vocabulary.words("fillers", True))
        roles = (*vocabulary.roles(named), *vocabulary.roles(" ".join(rest)))
        if "date_of_birth" in roles or (is_of_a_birth and not named):
            return part
    return ""


def birth_date_parts(columns: Iterable[str], vocabulary: Vocabulary) -> dict[str, str]:
    """The column of each part, among those that hold a birth date. Empty unless a year and a month are there."""
    parts = {part_named(column, vocabulary, is_of_a_birth=True): column for column in columns}
    return parts if {"year", "month"} <= parts.keys() and "" not in parts else {}
