"""A column as the rules see it: what its header may stand for, and what its values look like."""

import re
from collections.abc import Callable
from functools import cached_property

from adapters.columns.birth_parts import part_named
from adapters.columns.declarations import known_roles
from adapters.columns.headers import HeaderPart, Headers
from adapters.columns.survey import Column
from adapters.locale import Locale
from adapters.normalizers.ages import is_age
from adapters.normalizers.dates import looks_like_date
from adapters.vocabulary import header_phrase, phrase
from adapters.vocabulary.phrases import script_of
from pfif_out.model.records import Status

# Shares of a column's different values. A header that is understood needs less support than one that is not.
HALF = 0.5
NEARLY_ALL = 0.8

_PICTURE = re.compile(r"(?i)\S+\.(jpe?g|png|gif|webp)(\?\S*)?")
_NAME = re.compile(r"[^\d@:/]{2,80}")
_FEWEST_PHONE_DIGITS = 7


class ColumnProfile:
    """Each test of the values is made when a rule first asks for it."""

    def __init__(self, name: str, column: Column, headers: Headers, locale: Locale) -> None:
        self.name, self.headers, self.locale = name, headers, locale
        self.vocabulary = headers.vocabulary
        self.written = column
        self.values = column.without(self.vocabulary.is_blank)
        self.roles = tuple(role for role in headers.roles(name) if role in known_roles())

    def mostly(self, test: Callable[[str], object], share: float = HALF) -> bool:
        return self.values.share(test) >= share

    def has_word(self, *kinds: str) -> bool:
        return self.headers.has_word(self.name, *kinds)

    @cached_property
    def leaf(self) -> str:
        """The header as a phrase, without the objects around it and without a leading "is"."""
        return self.vocabulary.without_verb(header_phrase(self.name.rpartition(".")[2]))

    @cached_property
    def part(self) -> HeaderPart:
        return self.headers.part(self.name)

    @cached_property
    def is_about_others(self) -> bool:
        return self.headers.is_about_others(self.name)

    @cached_property
    def flagged_status(self) -> Status | None:
        """The status that the header names, as "Found?" does."""
        return self.vocabulary.status(self.leaf)

    @cached_property
    def birth_part(self) -> str:
        """The part of a birth date that the column holds, if only one: year, month or day."""
        part = part_named(self.name, self.vocabulary)
        return part if part and not self.has_dates else ""

    @property
    def is_empty(self) -> bool:
        return not self.values.counts

    @property
    def is_mostly_distinct(self) -> bool:
        return len(self.written.counts) >= self.written.counts.total() * HALF

    @cached_property
    def has_flags(self) -> bool:
        return self.mostly(lambda value: self.vocabulary.flag(value) is not None)

    @cached_property
    def has_answers(self) -> bool:
        """Such as "Yes - safe"."""
        return self.mostly(lambda value: self.vocabulary.answer(value) is not None)

    @cached_property
    def has_dates(self) -> bool:
        return self.mostly(lambda value: looks_like_date(value, self.vocabulary))

    @property
    def has_ages(self) -> bool:
        return self.mostly(lambda value: is_age(value, self.vocabulary), NEARLY_ALL)

    @property
    def has_sexes(self) -> bool:
        return self.mostly(self.vocabulary.sexes, NEARLY_ALL)

    @property
    def has_pictures(self) -> bool:
        return self.mostly(_PICTURE.fullmatch, NEARLY_ALL)

    @property
    def has_phones(self) -> bool:
        return self.mostly(lambda value: sum(map(str.isdecimal, value)) >= _FEWEST_PHONE_DIGITS)

    @property
    def has_time_units(self) -> bool:
        units = [self.vocabulary.words(kind, True) for kind in ("years", "months", "weeks", "days")]
        return self.mostly(lambda value: any(phrase(value) in words for words in units), NEARLY_ALL)

    @property
    def has_names(self) -> bool:
        def is_name(value: str) -> bool:
            is_word = self.vocabulary.sexes(value) or self.vocabulary.knows_status(value)
            return bool(_NAME.fullmatch(value)) and not value[0].islower() and not is_word

        return self.mostly(is_name, NEARLY_ALL) and not self.has_flags

    @cached_property
    def script(self) -> str:
        return script_of(" ".join(self.values.counts))
