"""Splits text in any script into comparable words, and says how a word sounds."""

import re
import unicodedata
from functools import lru_cache

from unidecode import unidecode

from pfif_out.model.text import fold

_SILENT = re.compile(r"['`´ʼʻ‘ʿʾ\d]")
_LETTERS = re.compile("[a-z]+")
# Unidecode keeps the words of these scripts apart. It would merge different Chinese, Japanese and Arabic names.
_ROMANIZED = re.compile("[a-z\u00c0-\u052f\u1e00-\u1fff\u3041-\u30ff]+")
_IDEOGRAPH = re.compile("[\u3005\u3400-\u9fff\uac00-\ud7af\U00020000-\U0003134f]")
_HONORIFIC = re.compile("(?<=..)(?:さん|様)$")
_KANA_GIVEN_NAME = re.compile("(?<=[\u3400-\u9fff]{2})(?=[\u3041-\u30ff]{2,}$)")
_WITHOUT_SHORT_VOWELS = re.compile("[\u0600-\u06ff\u0900-\u0dff]")
# Old and new forms of one character, and spellings that typists use interchangeably.
_SAME_CHARACTER = str.maketrans("髙﨑邊邉齋齊澤濱廣國櫻嶋惠眞ीूँیک", "高崎辺辺斎斉沢浜広国桜島恵真िुंيك")

_SOUNDS = {"ph": "f", "ch": "ch", "sh": "sh", "ck": "k", "qu": "k", "ou": "u", "c": "k", "z": "s", "v": "b", "y": "i"}
_SPELLING = re.compile("|".join(_SOUNDS))
_SOFT_C = re.compile("c(?=[eiy])")
_SILENT_H = re.compile("(?<=[jtkdbr])h|(?<=[aeiou])h$")
_DOUBLED = re.compile(r"(.)\1+")
_CONSONANTS = str.maketrans("qcgzpv", "kkjsfb", "aeiouywh")

CACHED_WORDS = 1 << 17


def words_of(text: str) -> list[str]:
    """The words of a name, without case, accents, digits or punctuation."""
    return [word for chunk in text.split() for word in _words_of_chunk(chunk)]


@lru_cache(CACHED_WORDS)
def _words_of_chunk(chunk: str) -> tuple[str, ...]:
    text = _SILENT.sub("", fold(chunk))
    if text.isascii():
        return tuple(_LETTERS.findall(text))
    text = unicodedata.normalize("NFC", text).translate(_SAME_CHARACTER)
    text = _KANA_GIVEN_NAME.sub(" ", _HONORIFIC.sub("", text))
    # `\w` would cut Devanagari words at their vowel signs.
    words = "".join(letter if unicodedata.category(letter)[0] in "LM" else " " for letter in text).split()
    return tuple(_romanized(word) or word if _ROMANIZED.fullmatch(word) else word for word in words)


def _romanized(word: str) -> str:
    return "".join(_LETTERS.findall(unidecode(word).lower()))


def is_ideographic(word: str) -> bool:
    """Whether one changed character makes another name, and the name may be written without spaces."""
    return not word.isascii() and _IDEOGRAPH.search(word) is not None


def is_initial(word: str) -> bool:
    return len(word) == 1 and not is_ideographic(word)


def omits_vowels(word: str) -> bool:
    """Whether the word is in Arabic or an Indic script, which only its consonants tie to a Latin spelling."""
    return not word.isascii() and _WITHOUT_SHORT_VOWELS.match(word) is not None


@lru_cache(CACHED_WORDS)
def sound(word: str) -> str:
    """One key for González and Gonsales. It keeps vowels, which tell Mario from María."""
    if not word.isascii():
        return word.removeprefix("ال") if len(word) > 4 else word
    if len(word) < 3:
        return word
    respelt = _SPELLING.sub(lambda found: _SOUNDS[found[0]], _SOFT_C.sub("s", word))
    return _DOUBLED.sub(r"\1", _SILENT_H.sub("", respelt))


@lru_cache(CACHED_WORDS)
def consonants(word: str) -> str:
    """What Thapa and थापा have in common."""
    return _DOUBLED.sub(r"\1", _romanized(word).replace("x", "ks").translate(_CONSONANTS))
