"""Looking whole phrases up in the words of a source, a workspace and the languages."""

import unicodedata
from collections.abc import Collection, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from adapters.vocabulary.hints import HintFinder
from adapters.vocabulary.languages import (
    COMMON_LANGUAGES,
    LANGUAGES,
    WORD_TABLES,
    further_languages_in,
    language_facts,
    language_file,
)
from adapters.vocabulary.phrases import PhraseSet, header_phrase, phrase, script_of, split_camel_case
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Status

if TYPE_CHECKING:
    from adapters.vocabulary.grammar import StatusGrammar

Words = Mapping[str, Mapping[str, Sequence[str]]]

# A shorter word is too often a word or a name in another language: "aman", "mort", "luka".
_SHORTEST_DISTINCTIVE = 6


def is_distinctive(key: str, own_scripts: Collection[str]) -> bool:
    """Whether a phrase of one language cannot be taken for a word of another, which is written in these scripts."""
    return len(key) >= _SHORTEST_DISTINCTIVE or script_of(key) not in ("LATIN", *own_scripts)


def _index(words: Words, section: str) -> dict[str, tuple[str, ...]]:
    index: dict[str, tuple[str, ...]] = {}
    for meaning, texts in words.get(section, {}).items():
        for key in {(header_phrase if section == "headers" else phrase)(text) for text in texts}:
            index[key] = (*index.get(key, ()), meaning)
    return index


@cache
def language_index(language: str, section: str) -> dict[str, tuple[str, ...]]:
    return _index(language_file(language), section)


def _one_status(meanings: Sequence[str]) -> Status | None:
    """A phrase that is listed under two statuses gives neither."""
    if len(meanings) != 1 or meanings[0] == "none":
        return None
    return Status(meanings[0])


def check_words(words: Any, where: str) -> Words:
    model = language_file("en")
    for section, table in words.items():
        if section not in WORD_TABLES or not isinstance(table, Mapping):
            raise HarvestError(f"{where}: {section} is not one of the tables {', '.join(WORD_TABLES)}.")
        known = [*model[section], *(["none"] if section == "statuses" else [])]
        for meaning, texts in table.items():
            if meaning not in known:
                raise HarvestError(f"{where}: {section}.{meaning} is not one of {', '.join(known)}.")
            if not isinstance(texts, list | tuple) or not all(isinstance(text, str) for text in texts):
                raise HarvestError(f'{where}: {section}.{meaning} must be a list of phrases, as in ["safe"].')
    return words  # type: ignore[no-any-return]


class Vocabulary:
    """Earlier layers win: the added words, then the source's language, English, and the common languages.

    `second_language` is one in which the list is seen to write its statuses, under headers in another.
    """

    def __init__(
        self, language: str = "", added: Sequence[Words] = (), is_guessed: bool = False, second_language: str = ""
    ) -> None:
        self.language, self.added = language, added
        self._arguments = (language, added, is_guessed, second_language)
        self._is_known = language in LANGUAGES and not is_guessed
        # The languages in which the list is written.
        self.languages = [name for name in dict.fromkeys((language, "en", second_language)) if name in LANGUAGES]
        neighbours = language_facts(language).get("also_reads", ())
        self._all = list(dict.fromkeys((*self.languages, *neighbours, *COMMON_LANGUAGES)))
        self.words = cache(self._words)
        self.may_start_blank = lru_cache(maxsize=1 << 14)(self._may_start_blank)
        self._phrases = cache(self._phrases_of)
        self._status_key = lru_cache(maxsize=1 << 12)(self._status_key_of)

    def __reduce__(self) -> tuple[Any, ...]:
        """It is pickled without its tables and caches."""
        return Vocabulary, self._arguments

    def _by_script(self, section: str, key: str) -> tuple[str, ...]:
        """Until a list's language is known, text that is not in Latin letters shows by its script where to look."""
        if self.language or key.isascii() or (script := script_of(key[:2])) == "LATIN":
            return ()
        found = (language_index(name, section).get(key) for name in further_languages_in(script))
        return next(filter(None, found), ())

    def _merged(self, section: str) -> dict[str, tuple[str, ...]]:
        layers = [
            *(_index(words, section) for words in self.added),
            *(language_index(name, section) for name in self._all),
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
        return self._headers.get(key) or self._by_script("headers", key)

    @cached_property
    def _loose_headers(self) -> dict[frozenset[str], tuple[str, ...]]:
        fillers = self.words("fillers", True)
        return {frozenset(key.split()) - fillers: roles for key, roles in self._headers.items()}

    def roles_in_any_order(self, words: Sequence[str]) -> tuple[str, ...]:
        """The same for a header of several words, whatever their order and with no "of" or "the"."""
        return self._loose_headers.get(frozenset(words), ()) if len(set(words)) > 1 else ()

    def sexes(self, text: str) -> tuple[str, ...]:
        return self._sexes.get(phrase(text)) or self._by_script("sexes", phrase(text))

    @cached_property
    def _statuses_of_any_language(self) -> dict[str, Status | None]:
        merged = self._merged("statuses")
        merged.update({phrase(status): (status,) for status in Status})
        return {key: _one_status(found) for key, found in merged.items()}

    @cached_property
    def _statuses(self) -> dict[str, Status | None]:
        """Without the short words of other languages."""
        if not self.language:
            return self._statuses_of_any_language
        own = self._added_statuses.union(*(language_index(name, "statuses") for name in self.languages))
        scripts = {script for name in self.languages for script in language_facts(name)["scripts"]}
        return {
            key: status
            for key, status in self._statuses_of_any_language.items()
            if key in own or is_distinctive(key, scripts)
        }

    def knows_status(self, text: str) -> bool:
        key = self._status_key(text)
        return key in self._statuses or bool(self._by_script("statuses", key))

    def status(self, text: str) -> Status | None:
        """Only ever of a whole phrase. `grammar` reads a cell that is made of several."""
        key = self._status_key(text)
        if key in self._statuses:
            return self._statuses[key]
        return _one_status(self._by_script("statuses", key))

    @cached_property
    def grammar(self) -> "StatusGrammar":
        # Its patterns are slow to compile, and a list of plain phrases never needs them.
        from adapters.vocabulary.grammar import StatusGrammar

        return StatusGrammar(self)

    def _status_key_of(self, text: str) -> str:
        key = phrase(text)
        return key if " " in text or key in self._statuses else phrase(split_camel_case(text))

    @property
    def has_words(self) -> bool:
        return self.language in LANGUAGES

    @cached_property
    def _scripts(self) -> set[str]:
        return {"", *(script for language in self._all for script in language_facts(language)["scripts"])}

    def foreign_script(self, text: str) -> str:
        """The name of the text's script, if no vocabulary is written in it."""
        script = "" if text.isascii() else script_of(text)
        return "" if script in self._scripts else script.title()

    def is_added(self, text: str) -> bool:
        """Whether the user has said what this status phrase means."""
        return bool(self._added_statuses) and self._status_key(text) in self._added_statuses

    @cached_property
    def _added_statuses(self) -> set[str]:
        return {key for words in self.added for key in _index(words, "statuses")}

    def is_bare_found(self, text: str) -> bool:
        """Whether a phrase says that somebody was found, and not whether alive."""
        return self._status_key(text) in self.words("found", True) and not self.is_added(text)

    @cached_property
    def hints(self) -> HintFinder:
        return HintFinder(self)

    def status_phrases(self, any_language: bool = False) -> dict[str, Status]:
        """The phrases that give a status, in the list's own languages or in all."""
        languages = self._all if any_language else self.languages
        keys = self._added_statuses.union(*(language_index(name, "statuses") for name in languages))
        return {key: status for key in keys if (status := self._statuses_of_any_language[key])}

    def mentions(self, text: str) -> frozenset[Status]:
        """The outcomes of which a text speaks. A reason to withhold a status, and never to give one."""
        return self.hints.outcomes(text)

    def tables(self, name: str, any_language: bool = False) -> list[Mapping[str, Any]]:
        """One table of each layer, such as `grammar`, with the layer that wins first."""
        layers = [*self.added, *map(language_file, self._all if any_language else self.languages)]
        return [layer.get(name, {}) for layer in layers]

    def near_words(self, kind: str) -> frozenset[str]:
        """The words of a kind in the list's own languages, even where those are only a guess."""
        return frozenset(phrase(text) for table in self.tables("words") for text in table.get(kind, ()))

    def own_words(self, kind: str) -> list[str]:
        """The words of a kind in the source's language alone."""
        return list(language_file(self.language).get("words", {}).get(kind, ()))

    def written(self, kind: str, any_language: bool = False) -> list[str]:
        """The words of a kind as the files spell them, longest first."""
        tables = self.tables("words", any_language or not self._is_known)
        return sorted({text for table in tables for text in table.get(kind, ())}, key=lambda t: (-len(t), t))

    def _words(self, kind: str, any_language: bool = False) -> frozenset[str]:
        return frozenset(filter(None, map(phrase, self.written(kind, any_language))))

    def _phrases_of(self, kind: str, any_language: bool) -> PhraseSet:
        return PhraseSet(self.words(kind, any_language))

    def has_any(self, kind: str, text: str, any_language: bool = False) -> bool:
        """Whether a text holds one of the phrases of a kind, as whole words."""
        return bool(self._phrases(kind, any_language).found_in(phrase(text).replace("?", " ")))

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
        if not key:
            # A tick or a coloured dot says something, though it is no word.
            return not any(unicodedata.category(character) == "So" for character in text)
        return not key.strip("? ") or key in self.words("blanks")

    def flag(self, text: str) -> bool | None:
        key = phrase(text) or text
        if key in self.words("yes", True) or text in ("✓", "✔", "✅", "✔️", "☑"):
            return True
        return False if key in self.words("no", True) else None

    def answer(self, text: str) -> bool | None:
        """Yes or no, also where more words follow: "No, thank you", "Declined"."""
        if (flag := self.flag(text)) is not None:
            return flag
        if phrase(text) in self.words("refusals", True):
            return False
        first = phrase(text).partition(" ")[0]
        # A letter or a digit at the start of a sentence is no answer.
        return self.flag(first) if len(first) > 1 else None

    def is_start_of_a_name(self, label: str) -> bool:
        """Whether what stands before a colon is a short form of a name, as in "Md: Rahim"."""
        return phrase(label) in self.words("before_a_colon_in_names")

    def without_verb(self, header: str) -> str:
        """A header as a phrase, without the "is" of "is found"."""
        first, _, rest = header.partition(" ")
        return rest if rest and first in self.words("before_flags", True) else header

    @cached_property
    def months(self) -> dict[str, int]:
        tables = reversed(self.tables("months", any_language=True))
        return {phrase(name): int(number) for table in tables for number, names in table.items() for name in names}


@cache
def common_vocabulary() -> Vocabulary:
    """For text that is read before any list's language is known."""
    return Vocabulary()
