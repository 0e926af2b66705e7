"""Names: kept as written, and split into given and family names only where that is beyond doubt.

nameparser does the splitting. The `names` table of a language's file says which of its rules to use, and when not to
trust the result.
"""

import re
import unicodedata
import warnings
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from adapters.vocabulary import language_file
from adapters.vocabulary.phrases import script_of
from pfif_out.model.text import fold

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
_INITIALS = re.compile(r"(?:[^\W\d]\.)+|[^\W\d]")
# A longer name may have two family names or none, unless its language says which.
_MOST_PLAIN_WORDS = 3
# A name in a list of another language is split as the language of its script splits it.
_LANGUAGE_OF_SCRIPT = {"CYRILLIC": "ru", "MYANMAR": "my", "GREEK": "el"}


class Name(NamedTuple):
    """The parts of a name. Both are empty where the split is in doubt."""

    given: str = ""
    family: str = ""
    nicknames: tuple[str, ...] = ()


class _NameCustoms:
    """A language's `names` table, folded."""

    def __init__(self, language: str) -> None:
        table = language_file(language).get("names") or {}

        def words(kind: str) -> frozenset[str]:
            return frozenset(map(fold, table.get(kind, ())))

        self.rules: str = table.get("nameparser", "")
        self.order: str = table.get("order", "given first")
        self.has_two_family_names: bool = table.get("two_family_names", False)
        self.has_long_names: bool = table.get("long_names", self.has_two_family_names)
        self.capitals_mark_family: bool = table.get("capitals_mark_family", False)
        self.titles, self.titles_after = words("titles"), words("titles_after")
        self.no_family_name, self.kunyas = words("no_family_name"), words("kunyas")
        self.particles, self.family_suffixes = words("particles"), words("family_suffixes")
        self.given_names, self.family_names = words("given_names"), words("family_names")
        self.keeps_order_in_latin: bool = table.get("family_first_in_latin", False)
        self.devotions = words("devotions")
        self.not_family_names = words("not_family_names")
        self.patronymic_endings = tuple(words("patronymic_endings"))
        self.family_endings = tuple(words("family_endings"))

    def looks_like_family_name(self, key: str) -> bool:
        return key in self.family_names or (key.endswith(self.family_endings) and key not in self.given_names)


class _Splitter:
    """nameparser, asked once for each pattern of ordinary words: it takes a quarter of a millisecond a name."""

    def __init__(self, customs: _NameCustoms) -> None:
        from nameparser import Lexicon, Parser, locales, parser_for

        with warnings.catch_warnings():
            # It warns that unspaced Japanese names will not be divided, which is what we want.
            warnings.simplefilter("ignore")
            parser = parser_for(locales.get(customs.rules)) if customs.rules else Parser()
            lexicon = parser.lexicon
            if customs.has_two_family_names:
                lexicon |= Lexicon(given_names=customs.given_names)
            self._parser = Parser(lexicon=lexicon, policy=parser.policy)
        self._given = frozenset(map(fold, lexicon.given_names)) | customs.given_names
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
def _customs(language: str) -> _NameCustoms:
    return _NameCustoms(language)


@cache
def _splitter(language: str) -> _Splitter:
    return _Splitter(_customs(language))


def _language_of(text: str, language: str) -> str:
    script = "LATIN" if text.isascii() else script_of(text[:2])
    if script in _LANGUAGE_OF_SCRIPT and script not in language_file(language).get("scripts", ()):
        return _LANGUAGE_OF_SCRIPT[script]
    return language if language_file(language) else "en"


def _without_titles(text: str, keys: Sequence[str], customs: _NameCustoms) -> list[str]:
    words = text.split()
    if len(words) != len(keys):
        return words
    start, end = 0, len(words)
    while start < end and keys[start].rstrip(".") in customs.titles:
        start += 1
    while start < end and keys[end - 1].rstrip(".") in customs.titles_after:
        end -= 1
    return words[start:end]


def split_name(text: str, folded: str, language: str, family_first: bool = False) -> Name:
    """The parts of a name written in one cell. `folded` is `fold(text)`. `family_first`: its header says so."""
    language = _language_of(text, language)
    customs, splitter = _customs(language), _splitter(language)
    if "," in text:
        return splitter.split(text, folded)
    keys = folded.split()
    words = _without_titles(text, keys, customs)
    if len(words) != len(keys):
        text = " ".join(words)
        keys = fold(text).split()
    if not words or _has_no_family_name(keys, customs) or _is_justified(text):
        return Name()
    if (customs.capitals_mark_family or family_first) and (marked := _by_capitals(text)):
        return marked
    if family_first or "\uff66" <= text[0] <= "\uff9f":
        # Half-width kana come from forms that ask for the family name first.
        return _family_first(text, splitter, customs.has_two_family_names)
    return _by_custom(words, keys, customs, splitter)


def _by_custom(words: Sequence[str], keys: Sequence[str], customs: _NameCustoms, splitter: _Splitter) -> Name:
    text = " ".join(words)
    if customs.order == "known last":
        is_known = len(words) > 1 and keys[-1] in customs.family_names
        return Name(" ".join(words[:-1]), words[-1]) if is_known else Name()
    if customs.keeps_order_in_latin:
        return _family_first(text, splitter, has_two=False)
    if customs.order == "either":
        return _in_either_order(words, keys, customs, splitter)
    if customs.order == "family first" and script_of(text) == "LATIN":
        return _romanised_family_first(words, keys, customs)
    name = _with_whole_family_name(splitter.split(text, " ".join(keys)), customs)
    return name if _is_beyond_doubt(name, customs, splitter) else Name(nicknames=name.nicknames)


def _has_no_family_name(keys: Sequence[str], customs: _NameCustoms) -> bool:
    """A name such as "Ramesh son of Mohan", or "father of Sami" with nothing after it."""
    is_bare_kunya = keys[0] in customs.kunyas and len(keys) == 2
    return is_bare_kunya or not customs.no_family_name.isdisjoint(keys[:-1])


def _is_justified(text: str) -> bool:
    """Justified Japanese has a space after every character."""
    return not text.isascii() and text.count(" ") > 1 and len(text) == text.count(" ") * 2 + 1


def _with_whole_family_name(name: Name, customs: _NameCustoms) -> Name:
    """Gives back to the family name a particle before it ("Na Phromrat"), or the word before its suffix."""
    if not (customs.particles or customs.family_suffixes or customs.devotions):
        return name
    given, family = name.given.split(), name.family.split()
    if len(family) > 2 and fold(family[1]) in customs.devotions:
        # "das Dores" belongs to the Maria before it.
        return Name(" ".join(given + family[:2]), " ".join(family[2:]), name.nicknames)
    while given and (fold(given[-1]).rstrip(".") in customs.particles or fold(family[0]) in customs.family_suffixes):
        family.insert(0, given.pop())
    return Name(" ".join(given), " ".join(family), name.nicknames)


def _is_beyond_doubt(name: Name, customs: _NameCustoms, splitter: _Splitter) -> bool:
    if customs.order == "none" or not name.given:
        return False
    if not (customs.has_two_family_names or customs.not_family_names or name.given.count(" ") > 1):
        return True
    given, family = fold(name.given).split(), fold(name.family).split()
    if family[-1] in customs.not_family_names:
        return False
    if not customs.has_two_family_names:
        plain = [word for word in given if not _INITIALS.fullmatch(word)]
        return customs.has_long_names or len(plain) < _MOST_PLAIN_WORDS
    if splitter.is_given(family[-1]) and not splitter.is_given(given[0]) and len(given + family) > 2:
        # Probably written with the family names first.
        return False
    if len(given) == 1 and len(family) == 2 and not splitter.is_particle(family[0]):
        # The middle of three words is a second given name as often as a first family name.
        return customs.looks_like_family_name(family[0])
    return True


def _in_either_order(words: Sequence[str], keys: Sequence[str], customs: _NameCustoms, splitter: _Splitter) -> Name:
    """Where both orders are in daily use, a patronymic, initials or the ending of a word must show which this is."""
    if len(keys) == _MOST_PLAIN_WORDS and any(key.endswith(customs.patronymic_endings) for key in keys[1:]):
        return splitter.parse(" ".join(words))
    whole = [at for at, key in enumerate(keys) if not _INITIALS.fullmatch(key)]
    if len(whole) == 1 and len(keys) > 1:
        is_family = whole[0] == len(keys) - 1 or len(keys) > 2 or keys[-1].count(".") > 1
        candidates = whole if is_family or customs.looks_like_family_name(keys[whole[0]]) else []
    elif len(keys) == 2:
        candidates = [at for at in whole if customs.looks_like_family_name(keys[at])]
        given = [at for at in whole if keys[at] in customs.given_names]
        if not candidates and len(given) == 1 and not keys[1].endswith(customs.patronymic_endings):
            candidates = [1 - given[0]]
    else:
        candidates = []
    if len(candidates) != 1:
        return Name()
    [at] = candidates
    return Name(" ".join([*words[:at], *words[at + 1 :]]), words[at])


def _romanised_family_first(words: Sequence[str], keys: Sequence[str], customs: _NameCustoms) -> Name:
    """In Latin letters such names are often turned round for foreigners, so the family name must be a known one."""
    if len(words) < 2 or keys[0] not in customs.family_names:
        return Name()
    if len(words) == 2 and keys[1] in customs.family_names:
        return Name()
    return Name(" ".join(words[1:]), words[0])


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
