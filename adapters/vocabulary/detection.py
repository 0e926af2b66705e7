"""Telling a list's language from its headers and its words for statuses."""

from collections.abc import Collection, Iterable, Sequence

from adapters.vocabulary.languages import COMMON_LANGUAGES, further_languages_in
from adapters.vocabulary.lookup import Vocabulary, Words, is_distinctive, language_index
from adapters.vocabulary.phrases import PhraseSet, header_phrase, script_of, wording

# A language that knows more than this share of the headers is the list's, and no other file need be read.
_PLAINLY = 0.75
# One word in Latin letters may belong to any language.
_FEWEST_LATIN_HEADERS = 2


def _further_languages_of(texts: Iterable[str]) -> list[str]:
    scripts = sorted({script_of(text) for text in texts})
    return list(dict.fromkeys(language for script in scripts for language in further_languages_in(script)))


def likeliest_language(headers: Sequence[str]) -> str:
    """The language that knows the most of some headers; English, if it knows as many."""
    keys = {header_phrase(header.rpartition(".")[2] or header) for header in headers}

    def known(language: str) -> set[str]:
        return keys & language_index(language, "headers").keys()

    if len(known("en")) > len(keys) * _PLAINLY:
        return "en"
    best = max(COMMON_LANGUAGES, key=lambda language: len(known(language)))
    for language in _further_languages_of(keys - known(best) - known("en")):
        its_own = known(language)
        is_telling = len(its_own) >= _FEWEST_LATIN_HEADERS or any(script_of(key) != "LATIN" for key in its_own)
        if is_telling and len(its_own) > len(known(best)):
            best = language
    return best


def _language_of_statuses(texts: Collection[str], language: str) -> str:
    """Another language than the headers', if the statuses hold phrases that can only be in that one."""
    own = language_index(language, "statuses").keys() | language_index("en", "statuses").keys()
    unknown = {key for key in map(wording, texts) if key and key not in own}
    if not unknown:
        return ""

    def known(candidate: str) -> int:
        keys = language_index(candidate, "statuses")
        phrases = PhraseSet(key for key in keys if key not in own and is_distinctive(key, ()))
        return sum(bool(phrases.found_in(key)) for key in unknown)

    counts = {candidate: known(candidate) for candidate in COMMON_LANGUAGES}
    if max(counts.values()) < len(unknown):
        counts |= {candidate: known(candidate) for candidate in _further_languages_of(unknown)}
    best = max(counts, key=counts.__getitem__)
    return best if counts[best] else ""


def guessed_vocabulary(headers: Sequence[str], statuses: Collection[str], added: Sequence[Words]) -> Vocabulary:
    """For a list whose language was not given. A program often writes English headers over local words."""
    language = likeliest_language(headers)
    return Vocabulary(language, added, is_guessed=True, second_language=_language_of_statuses(statuses, language))
