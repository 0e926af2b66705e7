"""Looking whole phrases up in the words of a source, a workspace and the languages."""

import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from typing import Any

from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Status
from pfif_out.model.text import fold

LANGUAGES = ("en", "es", "pt", "fr", "tr", "ja", "ar", "id", "ne")

Words = Mapping[str, Mapping[str, Sequence[str]]]

_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_BOTH_GENDERS = re.compile(r"(?<=\w{3})(?:\((?:a|o|e|as|os|es|s)\)|/(?:a|o|e|as|os)\b|@)")
# Question marks and crosses stay: they change what a phrase means.
_PUNCTUATION = re.compile(r"[_\-–—.,:;/()\[\]*!¡\"“”«»。、・✅✔✓☑🟢🟡🟠🔴⚫\ufe0f]")
_EMPTY_BOX = re.compile(r"\[ *\]|\( +\)")
_CROSS = re.compile("[†✝✞✟⚰]")
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff]")
_LONGEST_PHRASE = 5


@lru_cache(maxsize=1 << 14)
def phrase(text: str) -> str:
    """A cell or header as it is looked up: folded, and with its punctuation as spaces."""
    text = fold(text)
    if text.replace(" ", "").isalnum():
        return text
    return " ".join(_PUNCTUATION.sub(" ", _BOTH_GENDERS.sub("", _EMPTY_BOX.sub(" ☐ ", text))).split())


def has_cross(text: str) -> bool:
    return not text.isascii() and bool(_CROSS.search(text))


def without_crosses(text: str) -> str:
    return " ".join(_CROSS.sub(" ", text).split())


def header_phrase(text: str) -> str:
    return phrase(_CAMEL.sub(" ", text).replace("?", " ").replace("¿", " ").replace("？", " "))


@cache
def language_file(language: str) -> dict[str, Any]:
    return tomllib.loads(files("adapters.vocabulary").joinpath(f"data/{language}.toml").read_text(encoding="utf-8"))


def _index(words: Words, section: str) -> dict[str, tuple[str, ...]]:
    index: dict[str, tuple[str, ...]] = {}
    for meaning, texts in words.get(section, {}).items():
        for key in {(header_phrase if section == "headers" else phrase)(text) for text in texts}:
            index[key] = (*index.get(key, ()), meaning)
    return index


@cache
def _language_index(language: str, section: str) -> dict[str, tuple[str, ...]]:
    return _index(language_file(language), section)


def check_words(words: Any, where: str) -> Words:
    model = language_file("en")
    for section, table in words.items():
        if section not in ("headers", "statuses", "sexes", "words") or not isinstance(table, Mapping):
            raise HarvestError(f"{where}: {section} is not one of the tables headers, statuses, sexes and words.")
        known = [*model[section], *(["none"] if section == "statuses" else [])]
        for meaning, texts in table.items():
            if meaning not in known:
                raise HarvestError(f"{where}: {section}.{meaning} is not one of {', '.join(known)}.")
            if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
                raise HarvestError(f'{where}: {section}.{meaning} must be a list of phrases, as in ["safe"].')
    return words  # type: ignore[no-any-return]


class _Phrases:
    def __init__(self, keys: Iterable[str]) -> None:
        self._keys = frozenset(filter(None, keys))
        # The longest word of each, for a quick first test.
        self._anchors = frozenset(max(key.split(), key=len) for key in self._keys)
        self._unspaced = [key for key in self._keys if len(key) > 1 and _UNSPACED.match(key)]

    def occur_in(self, text: str) -> bool:
        key = phrase(text).replace("?", " ")
        if not key.isascii() and _UNSPACED.search(key) and any(one in key for one in self._unspaced):
            return True
        return not self._anchors.isdisjoint(key.split()) and not self._keys.isdisjoint(_word_runs(key))


class Vocabulary:
    """Earlier layers win: the added words, then the source's language, English, and the other languages."""

    def __init__(self, language: str = "", added: Sequence[Words] = (), is_guessed: bool = False) -> None:
        self.language, self.added = language, added
        self._is_known = language in LANGUAGES and not is_guessed
        self._own = [name for name in dict.fromkeys((language, "en")) if name in LANGUAGES]
        self._all = list(dict.fromkeys((*self._own, *LANGUAGES)))
        # By kind, and whether from any language.
        self._sets: dict[tuple[str, bool], frozenset[str]] = {}
        self.may_start_blank = lru_cache(maxsize=1 << 14)(self._may_start_blank)
        self._phrases: dict[str, _Phrases] = {}

    def _merged(self, section: str) -> dict[str, tuple[str, ...]]:
        layers = [
            *(_index(words, section) for words in self.added),
            *(_language_index(name, section) for name in self._all),
        ]
        return {key: meanings for layer in reversed(layers) for key, meanings in layer.items()}

    @cached_property
    def _headers(self) -> dict[str, tuple[str, ...]]:
        return self._merged("headers")

    @cached_property
    def _sexes(self) -> dict[str, tuple[str, ...]]:
        return self._merged("sexes")

    def roles(self, key: str) -> tuple[str, ...]:
        """What a header, given as a phrase, may stand for."""
        return self._headers.get(key, ())

    @cached_property
    def _loose_headers(self) -> dict[frozenset[str], tuple[str, ...]]:
        fillers = self.words("fillers", True)
        return {frozenset(key.split()) - fillers: roles for key, roles in self._headers.items()}

    def roles_in_any_order(self, words: Sequence[str]) -> tuple[str, ...]:
        """The same for a header of several words, whatever their order and with no "of" or "the"."""
        return self._loose_headers.get(frozenset(words), ()) if len(set(words)) > 1 else ()

    def sexes(self, text: str) -> tuple[str, ...]:
        return self._sexes.get(phrase(text), ())

    @cached_property
    def _statuses(self) -> dict[str, Status | None]:
        merged = self._merged("statuses")
        merged.update({phrase(status): (status,) for status in Status})
        return {
            key: Status(found[0]) if found[1:] == () and found[0] != "none" else None for key, found in merged.items()
        }

    def knows_status(self, text: str) -> bool:
        return self._status_key(text) in self._statuses

    def status(self, text: str) -> Status | None:
        """Only ever of a whole phrase."""
        return self._statuses.get(self._status_key(text))

    def _status_key(self, text: str) -> str:
        key = phrase(text)
        return key if " " in text or key in self._statuses else phrase(_CAMEL.sub(" ", text))

    def mentions(self, text: str) -> set[Status]:
        """The statuses whose phrases occur inside a text. A reason to withhold a status, and never to give one."""
        key = phrase(text.replace("?", " "))
        found = {self._statuses.get(part) for part in _word_runs(key)}
        if _UNSPACED.search(key):
            found.update(status for part, status in self._statuses.items() if _UNSPACED.match(part) and part in key)
        if self.hints_at_death(text):
            found.add(Status.BELIEVED_DEAD)
        return {status for status in found if status}

    @cached_property
    def _death(self) -> _Phrases:
        # Signs count only in the source's language and English: MD is "dead" in Indonesian alone.
        tables = [*self.added, *map(language_file, self._own)]
        signs = [phrase(text) for table in tables for text in table.get("words", {}).get("death_signs", ())]
        return _Phrases([*signs, *(key for key, status in self._statuses.items() if status == Status.BELIEVED_DEAD)])

    def hints_at_death(self, text: str) -> bool:
        return self._death.occur_in(text) or has_cross(text)

    def own_words(self, kind: str) -> list[str]:
        """The words of a kind in the source's language alone."""
        return language_file(self.language)["words"][kind] if self.language in LANGUAGES else []

    def written(self, kind: str, any_language: bool = False) -> list[str]:
        """The words of a kind as the files spell them, longest first."""
        languages = self._all if any_language or not self._is_known else self._own
        tables = [*self.added, *map(language_file, languages)]
        return sorted(
            {text for table in tables for text in table.get("words", {}).get(kind, ())}, key=lambda t: (-len(t), t)
        )

    def words(self, kind: str, any_language: bool = False) -> frozenset[str]:
        if (kind, any_language) not in self._sets:
            self._sets[kind, any_language] = frozenset(filter(None, map(phrase, self.written(kind, any_language))))
        return self._sets[kind, any_language]

    def has_any(self, kind: str, text: str) -> bool:
        """Whether a text holds one of the phrases of a kind, as whole words."""
        if kind not in self._phrases:
            self._phrases[kind] = _Phrases(self.words(kind))
        return self._phrases[kind].occur_in(text)

    def _may_start_blank(self, start: str) -> bool:
        if any(map(str.isdecimal, start)):
            return False
        is_plain = start.isascii() and start.isalpha()
        return not is_plain or any(blank[:2] == start.lower() for blank in self.words("blanks"))

    def is_blank(self, text: str) -> bool:
        # Every cell passes through here, and nearly all are settled by how they begin.
        if len(text) > 30 or not self.may_start_blank(text[:2]):
            return False
        key = phrase(text)
        return not key.strip("? ") or key in self.words("blanks")

    def flag(self, text: str) -> bool | None:
        key = phrase(text) or text
        if key in self.words("yes", True) or text in ("✓", "✔", "✅", "✔️", "☑"):
            return True
        return False if key in self.words("no", True) else None

    @cached_property
    def months(self) -> dict[str, int]:
        tables = (language_file(language)["months"] for language in reversed(self._all))
        return {phrase(name): int(number) for table in tables for number, names in table.items() for name in names}


def _word_runs(key: str) -> Iterator[str]:
    words = key.split()
    for start in range(len(words)):
        for end in range(start + 1, min(start + _LONGEST_PHRASE, len(words)) + 1):
            yield " ".join(words[start:end])


def likeliest_language(headers: Sequence[str]) -> str:
    """The language that knows the most of some headers; English, if it knows as many."""
    keys = {header_phrase(header.rpartition(".")[2] or header) for header in headers}

    def known(language: str) -> int:
        return len(keys & _language_index(language, "headers").keys())

    return "en" if known("en") * 4 > len(keys) * 3 else max(LANGUAGES, key=known)
