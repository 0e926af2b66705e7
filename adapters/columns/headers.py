"""What a header may stand for, before any value has been seen."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from adapters.normalizers.patterns import any_of
from adapters.vocabulary import Vocabulary, header_phrase
from adapters.vocabulary.phrases import is_unspaced, script_of, word_runs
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
# What the fields of a nested place stand for, other than its name and address.
_FACTS_OF_PLACE = {"latitude": "latitude", "longitude": "longitude", "source_date": "seen_date"}
# Fields that hold the value of the object around them: `status.label`, `photo.url`.
_OWN_VALUE = {"value", "label", "text", "name", "url", "src", "rendered", "full", "nombre"}
_PFIF_IDS = ("person_record_id", "note_record_id")
_LONGEST_HEADER = 120
# "No." and "D.O.B." have dots too, after shorter words than a nested object's name.
_SHORTEST_GROUP = 3
_ASIDE = re.compile(r"[(（/|\n]")


class Score(NamedTuple):
    """How much some cells look like the header of a list of people."""

    has_name: bool
    traits: int
    known: int


class HeaderPart(NamedTuple):
    """The known words in a header that also has unknown ones: `sex` in "Xq sex"."""

    roles: tuple[str, ...] = ()
    rest: str = ""


class Headers:
    """Reads headers in a vocabulary. `declared` gives the role of each column that an adapter names."""

    def __init__(self, vocabulary: Vocabulary, declared: Mapping[str, str] | None = None) -> None:
        self.vocabulary = vocabulary
        self._declared = {header_phrase(column): role for column, role in (declared or {}).items()}
        self.roles = lru_cache(maxsize=4096)(self._roles)

    def in_vocabulary(self, vocabulary: Vocabulary) -> "Headers":
        """The same declarations, once the list's language has been told."""
        return Headers(vocabulary, self._declared)

    def _roles(self, header: str) -> tuple[str, ...]:
        """The roles that a header may stand for, when all of its words are understood."""
        if not header or len(header) > _LONGEST_HEADER:
            return ()
        key = header_phrase(header)
        if key in self._declared:
            return (self._declared[key],)
        if exact := self.vocabulary.roles(key):
            return exact
        if header.lower() in COLUMNS and header.lower() not in _PFIF_IDS:
            return (header.lower(),)
        group, dot, leaf = header.rpartition(".")
        if dot and "(" not in group and len(group) >= _SHORTEST_GROUP and leaf[:1].strip():
            return self._nested(group, leaf)
        return self._plain(key) or self._with_asides(header) or self._either(key)

    def _plain(self, key: str) -> tuple[str, ...]:
        """Looks the words up, leaving out more and more of those that add nothing."""
        vocabulary = self.vocabulary
        if found := vocabulary.roles(key) or vocabulary.roles(vocabulary.without_verb(key)):
            return found
        words = self._without(self._spaced(key).split(), "fillers")
        if found := vocabulary.roles_in_any_order(words):
            return found
        # A father's name tells who the person is. It names no reporter.
        if vocabulary.words("bystanders", True).intersection(words):
            return ()
        if vocabulary.words("reporter", True).intersection(words):
            return _of_reporter(vocabulary.roles(" ".join(self._without(words, "reporter"))))
        for needless in ((), ("person",), ("qualifiers",), ("person", "qualifiers")):
            left = self._without(words, *needless)
            if found := vocabulary.roles(" ".join(left)) or vocabulary.roles_in_any_order(left):
                return found
        return ()

    def _either(self, key: str) -> tuple[str, ...]:
        """Such as "Province or state", where both halves can mean one thing."""
        words = key.split()
        for at, word in enumerate(words):
            if word in self.vocabulary.words("or", True):
                first, second = (self.vocabulary.roles(" ".join(half)) for half in (words[:at], words[at + 1 :]))
                return tuple(role for role in first if role in second)
        return ()

    def _spaced(self, key: str) -> str:
        """In a script with no spaces, sets off the words that say whose a field is."""
        if not is_unspaced(key):
            return key
        kinds = ("bystanders", "reporter", "person", "fillers")
        known = {word for kind in kinds for word in self.vocabulary.words(kind, True) if not word.isascii()}
        return re.sub(any_of(known), r" \g<0> ", key)

    def _without(self, words: Sequence[str], *kinds: str) -> list[str]:
        return [word for word in words if not any(word in self.vocabulary.words(kind, True) for kind in kinds)]

    def _with_asides(self, header: str) -> tuple[str, ...]:
        """Such as "Age (years)", "Nombre / Name", "שם (Name)", and a form's "details/name"."""
        main, *asides = _ASIDE.split(header)
        if not asides:
            return ()
        roles = self._plain(header_phrase(main))
        if any(map(self.is_someone_elses, asides)):
            return _of_reporter(roles)
        if any(self.has_word(aside, "former") for aside in asides) and "status" in roles:
            return ()
        if "family_name" in roles and any(self.has_word(aside, "unrelated") for aside in asides):
            # Under "Clan / tribe", most cells are no part of a name.
            return ()
        if roles:
            return roles
        if self._is_container(main) or (script_of(main) and script_of(main) != script_of(asides[-1])):
            return self._plain(header_phrase(asides[-1]))
        return ()

    def _is_container(self, name: str) -> bool:
        """Whether an object of this name holds the person's own fields: `person`, `InfoSection`, `group_x1`."""
        words = header_phrase(name).split()
        is_form_group = words[:1] == ["group"] and len(words) == 2 and not words[1].isalpha()
        return bool(words) and (is_form_group or not self._without(words, "containers", "person", "fillers"))

    def _nested(self, group: str, leaf: str) -> tuple[str, ...]:
        roles = self._plain(header_phrase(leaf))
        if self.is_someone_elses(group):
            return () if self.has_word(group, "bystanders") else _of_reporter(roles)
        nearest = group.rpartition(".")[2]
        outer = self._plain(header_phrase(nearest))
        if "last_known_location" in outer:
            if _PARTS_OF_PLACE.intersection(roles) or leaf in _OWN_VALUE:
                return ("last_known_location",)
            return tuple(_FACTS_OF_PLACE[role] for role in roles if role in _FACTS_OF_PLACE)
        if self._is_container(nearest):
            return roles
        if outer and leaf in _OWN_VALUE:
            return outer
        if {"full_name", "home_street"}.intersection(outer):
            return roles
        return tuple(role for role in roles if role in ("latitude", "longitude", "keep"))

    def part(self, header: str) -> HeaderPart:
        """The longest known phrase in a header. Only the column's values can show whether it means that here."""
        key = header_phrase(header[:_LONGEST_HEADER])
        if is_unspaced(key):
            # In Japanese and Chinese the main word comes last.
            runs = [key[start:] for start in range(len(key) - 1)]
        else:
            runs = sorted(word_runs(key), key=lambda run: -run.count(" "))
        for run in runs:
            if roles := self.vocabulary.roles(run):
                return HeaderPart(roles, " ".join(key.replace(run, " ", 1).split()))
        return HeaderPart()

    def speaks_of(self, header: str, role: str) -> bool:
        """Whether any phrase in a header stands for the role."""
        key = header_phrase(header[:_LONGEST_HEADER])
        runs = [*word_runs(key), *self.part(header).roles]
        return role in runs or any(role in self.vocabulary.roles(run) for run in runs)

    def has_word(self, header: str, *kinds: str) -> bool:
        """Whether a header holds a word of one of these kinds, in any language."""
        key = header_phrase(header)
        for sign in self.vocabulary.words("owner_signs", True):
            key = key.replace(sign, " ")
        singular = " ".join(word.removesuffix("'s").removesuffix("s") for word in key.split())
        return any(self.vocabulary.has_any(kind, form, any_language=True) for kind in kinds for form in (key, singular))

    def is_someone_elses(self, text: str) -> bool:
        is_reporter = self.vocabulary.roles(header_phrase(text)) == ("author_name",)
        return is_reporter or self.has_word(text, "reporter", "bystanders", "family")

    def is_about_others(self, text: str) -> bool:
        """Whether "found" or "missing" under this header may be said of a relative, a pet or a house."""
        return self.is_someone_elses(text) or self.has_word(text, "relatives", "things")

    def is_declared(self, header: str) -> bool:
        return header_phrase(header) in self._declared

    def is_name(self, header: str) -> bool:
        return any(role in NAME_ROLES for role in self.roles(header))

    def score(self, cells: Iterable[str]) -> Score:
        cells = set(cells)
        if cells.intersection(_PFIF_IDS):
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
