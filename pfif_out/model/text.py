"""Text in the forms in which it is compared and stored."""

import re
import unicodedata

# XML 1.0 cannot hold these, even as character references.
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

# Latin accents, Arabic vowel marks and invisible characters. The marks of Devanagari and kana change the word.
_IGNORED = re.compile("[\u0300-\u036f\u064b-\u065f\u0670\u0640\u00ad\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_SAME_LETTER = str.maketrans({"ı": "i", "’": "'", "ى": "ي", "ة": "ه"})


def fold(text: str) -> str:
    """Text without letter case, accents, width or spacing, for comparison. Record ids depend on it: never change it."""
    if not text.isascii():
        text = _IGNORED.sub("", unicodedata.normalize("NFKD", text.casefold())).translate(_SAME_LETTER)
    return " ".join(text.lower().split())


def storable(text: str) -> str:
    """Text without the characters that XML cannot hold. Those that separate words become spaces."""
    return NOT_XML.sub(lambda match: " " if match[0].isspace() else "", text)
