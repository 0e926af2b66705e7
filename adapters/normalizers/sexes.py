"""Sex, where one letter can mean either: M is masculino beside F, and mujer beside H."""

from collections.abc import Iterable

from adapters.normalizers import BadValueError
from adapters.vocabulary import Vocabulary, phrase
from adapters.vocabulary.languages import language_facts

_OPPOSITE = {"female": "male", "male": "female"}


def settle_letters(column: Iterable[str], vocabulary: Vocabulary) -> dict[str, str]:
    """What each two-faced letter in a column means, judged by the other values. "" where they do not tell."""
    meanings = {phrase(value): vocabulary.sexes(value) for value in column}
    settled = {}
    for letter in (key for key, found in meanings.items() if len(found) > 1 or key == "m"):
        others = {found[0] for key, found in meanings.items() if len(found) == 1 and not key.startswith(letter)}
        if len(meanings[letter]) > 1:
            named = others & _OPPOSITE.keys()
            settled[letter] = _OPPOSITE[named.pop()] if len(named) == 1 else ""
        elif "h" in meanings and not language_facts(vocabulary.language).get("h_and_m_are_both_male"):
            # Hombre and mujer under headers in another language.
            settled[letter] = "" if "female" in others else "female"
    return settled


def read_sex(text: str, vocabulary: Vocabulary, letters: dict[str, str]) -> str:
    found = vocabulary.sexes(text)
    if not found:
        raise BadValueError("is not a known word for a sex")
    if sex := letters.get(phrase(text), found[0] if len(found) == 1 else ""):
        return sex
    raise BadValueError("is a letter that is ambiguous here, female or male; say which under [sexes] in words.toml")
