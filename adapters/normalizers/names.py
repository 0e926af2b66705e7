"""Names: kept as written, and split into given and family names where that can be told."""

import re
import unicodedata
import warnings
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from adapters.vocabulary import LANGUAGES, language_file
from pfif_out.model.text import fold

_PACKS = {"es": "es", "pt": "pt_br", "ja": "ja", "ar": "ar", "ne": "ne", "tr": "tr_az"}
_TWO_FAMILY_NAMES = ("es", "pt")
_SPECIAL_KINDS = (
    "title",
    "suffix",
    "particle",
    "conjunction",
    "bound_given",
    "bound_second",
    "birth_marker",
    "alias_marker",
)
# Unidecode reads Chinese characters as Mandarin, and drops the vowels of Arabic and Devanagari.
_SPELLABLE = re.compile("[\u0020-\u024f\u0300-\u052f\u1e00-\u1fff’]*")


class Name(NamedTuple):
    given: str = ""
    family: str = ""
    nicknames: tuple[str, ...] = ()


class _Splitter:
    """nameparser, asked once for each pattern of ordinary words: it takes a quarter of a millisecond a name."""

    def __init__(self, language: str) -> None:
        from nameparser import Lexicon, Parser, locales, parser_for

        with warnings.catch_warnings():
            # It warns that unspaced Japanese names will not be divided, which is what we want.
            warnings.simplefilter("ignore")
            parser = parser_for(locales.get(_PACKS[language])) if language in _PACKS else Parser()
            lexicon = parser.lexicon
            if language in _TWO_FAMILY_NAMES:
                lexicon |= Lexicon(given_names=frozenset(map(fold, language_file(language)["given_names"])))
            self._parser = Parser(lexicon=lexicon, policy=parser.policy)
        self._given = frozenset(map(fold, lexicon.given_names))
        self._particles = frozenset(map(fold, lexicon.words(kind="particle")))
        self._special = frozenset(
            fold(word) for kind in _SPECIAL_KINDS for entry in lexicon.words(kind=kind) for word in entry.split()
        )
        self._given_lengths: dict[tuple[bool, ...], int] = {}

    def parse(self, text: str) -> Name:
        name = self._parser.parse(text)
        given = f"{name.given} {name.middle}".strip()
        nicknames = tuple(filter(None, (name.nickname, name.maiden)))
        return Name(given, name.family, nicknames) if given and name.family else Name(nicknames=nicknames)

    def split(self, text: str, folded: str) -> Name:
        words, keys = text.split(), folded.split()
        is_ordinary = folded.isascii() and folded.replace(" ", "").isalpha() and min(map(len, keys)) > 2
        if not (
            is_ordinary and self._special.isdisjoint(keys) and (text.istitle() or text.isupper() or text.islower())
        ):
            return self.parse(text)
        pattern = tuple([key in self._given for key in keys])
        if pattern not in self._given_lengths:
            name = self.parse(text)
            if f"{name.given} {name.family}" != text:
                return name
            self._given_lengths[pattern] = len(name.given.split())
        length = self._given_lengths[pattern]
        return Name(" ".join(words[:length]), " ".join(words[length:]))

    def is_particle(self, word: str) -> bool:
        return fold(word) in self._particles

    def is_given(self, word: str) -> bool:
        return fold(word) in self._given


@cache
def _splitter(language: str) -> _Splitter:
    return _Splitter(language if language in LANGUAGES else "")


def split_name(text: str, folded: str, language: str, family_first: bool = False) -> Name:
    """The parts of a name written in one cell. `folded` is `fold(text)`."""
    splitter = _splitter(language)
    if (language == "fr" or family_first) and (marked := _by_capitals(text)):
        return marked
    # Justified Japanese has a space after every character.
    if not text.isascii() and text.count(" ") > 1 and len(text) == text.count(" ") * 2 + 1:
        return Name()
    is_half_width_kana = "\uff66" <= text[0] <= "\uff9f"
    if (family_first or is_half_width_kana) and "," not in text:
        return _family_first(text, splitter, language in _TWO_FAMILY_NAMES)
    name = splitter.split(text, folded)
    # Most Indonesians have no family name, however many words their name has.
    return Name(nicknames=name.nicknames) if language == "id" and "," not in text else name


def _by_capitals(text: str) -> Name | None:
    """A family name set off in capitals, whichever end it is at: "ESSAI Jean"."""
    words = text.split()
    runs = [(is_upper, " ".join(run)) for is_upper, run in groupby(words, key=lambda word: word.isupper())]
    if len(runs) != 2 or not all(re.fullmatch(r"[^\W\d][\w'’-]+", word) for word in words):
        return None
    parts = dict(runs)
    return Name(parts[False], parts[True]) if parts[False].istitle() and len(parts[True]) > 3 else None


def _family_first(text: str, splitter: _Splitter, has_two: bool) -> Name:
    parts: list[str] = []
    for word in text.split():
        if parts and splitter.is_particle(parts[-1].rpartition(" ")[2]):
            parts[-1] += f" {word}"
        else:
            parts.append(word)
    length = 2 if has_two and len(parts) > 2 and not (len(parts) == 3 and splitter.is_given(parts[1])) else 1
    return Name(" ".join(parts[length:]), " ".join(parts[:length])) if len(parts) > 1 else Name()


def join_name(given: str, family: str) -> str:
    is_east_asian = bool(family) and unicodedata.east_asian_width(family[0]) in "WH" and not family.isascii()
    return (f"{family} {given}" if is_east_asian else f"{given} {family}").strip()


@lru_cache(maxsize=1 << 14)
def _ascii_word(word: str) -> str:
    from unidecode import unidecode

    return unidecode(word)


def ascii_spelling(text: str) -> str:
    """The name as a keyboard with no accents would type it, or "" where there is no true such spelling."""
    return "" if text.isascii() or not _SPELLABLE.fullmatch(text) else " ".join(map(_ascii_word, text.split()))
