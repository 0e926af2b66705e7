"""What a header may stand for, before any value has been seen."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from adapters.vocabulary import Vocabulary
from adapters.vocabulary.lookup import header_phrase
from pfif_out.model.columns import COLUMNS, RENAMED

T = TypeVar("T")

NAME_ROLES = ("full_name", "family_first_name", "given_name", "family_name")
# What only a list of people has: a list of shelters also has names, places and phones.
_TRAITS = {"age", "sex", "date_of_birth", "status", "family_name", "given_name", "national_id", "found_date"}
_REPORTERS = {
    **dict.fromkeys((*NAME_ROLES, "author_name"), "author_name"),
    **dict.fromkeys(("phone", "author_phone"), "author_phone"),
    **dict.fromkeys(("email", "author_email"), "author_email"),
}
_PARTS_OF_PLACE = {
    "full_name",
    "home_street",
    "home_neighborhood",
    "home_city",
    "home_state",
    "last_known_location",
    "description",
}
_CONTAINERS = re.compile(
    r"(data|fields|attributes|properties|node|item|record|doc|source|acf|info|details|home|group( \w+)?)"
)
_OWN_VALUE = {"value", "label", "text", "name", "url", "src", "rendered", "full", "nombre"}


class Score(NamedTuple):
    has_name: bool
    traits: int
    known: int


class Headers:
    """`declared` gives the role of each column that an adapter names."""

    def __init__(self, vocabulary: Vocabulary, declared: Mapping[str, str] | None = None) -> None:
        self.vocabulary = vocabulary
        self._declared = {header_phrase(column): role for column, role in (declared or {}).items()}
        self.roles = lru_cache(maxsize=4096)(self._roles)

    def _plain(self, key: str) -> tuple[str, ...]:
        vocabulary = self.vocabulary
        if found := vocabulary.roles(key):
            return found
        words = key.split()
        if words[:1] in (["is"], ["has"], ["es"]):
            words = words[1:]
        if found := vocabulary.roles(" ".join(words)):
            return found
        fillers, reporter, person = (vocabulary.words(kind, True) for kind in ("fillers", "reporter", "person"))
        words = [word for word in words if word not in fillers]
        if found := vocabulary.roles_in_any_order(words):
            return found
        # A father's name tells who the person is. It names no reporter.
        if vocabulary.words("bystanders", True).intersection(words):
            return ()
        if reporter.intersection(words):
            return _of_reporter(vocabulary.roles(" ".join(word for word in words if word not in reporter)))
        return vocabulary.roles(" ".join(words)) or vocabulary.roles(
            " ".join(word for word in words if word not in person)
        )

    def _roles(self, header: str) -> tuple[str, ...]:
        if not header or len(header) > 120:
            return ()
        key = header_phrase(header)
        if key in self._declared:
            return (self._declared[key],)
        if (
            header.lower() in COLUMNS
            and header.lower() not in ("person_record_id", "note_record_id")
            and not self.vocabulary.roles(key)
        ):
            return (header.lower(),)
        group, dot, leaf = header.rpartition(".")
        if dot and "(" not in group and len(group) > 2 and leaf[:1].strip() and not self.vocabulary.roles(key):
            return self._nested(group, leaf)
        # "Age (years)", "Phone (2)", "Nombre / Name".
        if found := self._plain(key):
            return found
        main, *asides = re.split(r"[(（/|\n]", header)
        if asides and not any(self.is_someone_elses(aside) for aside in asides):
            return self._plain(header_phrase(main))
        return _of_reporter(self._plain(header_phrase(main))) if asides else ()

    def is_someone_elses(self, text: str) -> bool:
        key = header_phrase(text)
        return self._has_word(key, "reporter", "bystanders", "family") or self.vocabulary.roles(key) == ("author_name",)

    def is_about_others(self, text: str) -> bool:
        """Whether "found" or "missing" under this header would be said of a relative, a pet or a house."""
        return self.is_someone_elses(text) or self._has_word(header_phrase(text), "things")

    def _has_word(self, key: str, *kinds: str) -> bool:
        # In Japanese, "の" joins the owner to what is owned.
        words = {form for word in re.split("[ の]", key) for form in (word, word.removesuffix("s"))}
        return any(words & self.vocabulary.words(kind, True) for kind in kinds)

    def _nested(self, group: str, leaf: str) -> tuple[str, ...]:
        roles = self._plain(header_phrase(leaf))
        if self.is_someone_elses(group):
            return () if self._has_word(header_phrase(group), "bystanders") else _of_reporter(roles)
        key = header_phrase(group.rpartition(".")[2])
        outer = self._plain(key)
        if "last_known_location" in outer:
            if _PARTS_OF_PLACE.intersection(roles) or leaf in _OWN_VALUE:
                return ("last_known_location",)
            return tuple(
                {"source_date": "seen_date"}.get(role, role)
                for role in roles
                if role in ("latitude", "longitude", "source_date")
            )
        is_person = key in self.vocabulary.words("person", True) or _CONTAINERS.fullmatch(key)
        if is_person or (roles and leaf not in _OWN_VALUE and {"full_name", "home_street"}.intersection(outer)):
            return roles
        if outer and leaf in _OWN_VALUE:
            return outer
        return tuple(role for role in roles if role in ("latitude", "longitude", "keep"))

    def is_name(self, header: str) -> bool:
        return any(role in NAME_ROLES for role in self.roles(header))

    def score(self, cells: Iterable[str]) -> Score:
        cells = set(cells)
        if "person_record_id" in cells or "note_record_id" in cells:
            return Score(True, len(_TRAITS), len(cells.intersection((*COLUMNS, *RENAMED))))
        roles = [found for cell in cells if (found := self.roles(cell))]
        has_name = any(role in NAME_ROLES for found in roles for role in found)
        traits = sum(bool(_TRAITS.intersection(found)) and "full_name" not in found for found in roles)
        return Score(has_name, traits, len(roles))


def _of_reporter(roles: Sequence[str]) -> tuple[str, ...]:
    """A reporter's name and contact are theirs to give. Nothing else of theirs is taken."""
    return tuple(dict.fromkeys(_REPORTERS[role] for role in roles if role in _REPORTERS))


def lists_of_people(scores: Mapping[T, Score]) -> list[T]:
    """Of the tables or lists in one page, the likeliest to list people and any that are as plainly so."""
    named = {key: score for key, score in scores.items() if score.has_name}
    best = max(named.values(), default=None)
    return [key for key, score in named.items() if best and (score == best or score.traits >= min(2, best.traits) > 0)]
