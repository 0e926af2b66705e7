"""The word lists that ship with the matcher, in the form in which words are compared."""

import tomllib
from collections.abc import Iterable
from importlib.resources import files
from typing import Any

from pfif_out.links.matching.spelling import is_ideographic, sound, words_of


def _read(name: str) -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))


def _words(lists: Iterable[str]) -> frozenset[str]:
    return frozenset(words_of(" ".join(lists)))


def _sounds(lists: Iterable[str]) -> frozenset[str]:
    return frozenset(map(sound, _words(lists)))


def _phrases(lists: Iterable[str]) -> list[tuple[str, ...]]:
    return [tuple(words_of(phrase)) for phrase in ",".join(lists).split(",")]


def _first_of_group(groups: str) -> dict[str, str]:
    return {sound(word): sound(group[0]) for group in _phrases([groups]) for word in group[1:]}


_non_names = _read("non_names.toml")
LEADING_PARTICLES = _words([_non_names["leading_particles"]])
PARTICLES = _words([_non_names["particles"]]) | LEADING_PARTICLES
TITLES = _words([_non_names["titles"]])
GENERATIONS: dict[str, str] = {
    word: generation for generation, words in _non_names["generations"].items() for word in words_of(words)
}
PLACEHOLDERS = frozenset(_phrases(_non_names["placeholders"].values()))
UNSPACED_PLACEHOLDERS = tuple(sorted(phrase[0] for phrase in PLACEHOLDERS if is_ideographic(phrase[0])))
DESCRIPTIONS = _words(_non_names["descriptions"].values())
COMPANIONS = frozenset(_phrases(_non_names["companions"].values()))

# These are all keyed by sound.
_known = _read("known_names.toml")
SPELLINGS = _first_of_group(_known["spellings"])
SHORT_FORMS = _first_of_group(_known["short_forms"])
GIVEN_NAMES = _sounds(_known["given"].values())
FAMILY_NAMES = _sounds(_known["family"].values())
COMMONEST_NAMES = _sounds([_known["given"]["commonest"], _known["family"]["commonest"]])


def stem(word: str) -> str:
    """The key under which the spellings of one name are counted and looked up."""
    key = sound(word)
    return SPELLINGS.get(key, key)
