"""Text in the forms in which it is compared and stored."""

import codecs
import re
import unicodedata

# XML 1.0 cannot hold these, even as character references.
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

# Latin accents, Arabic vowel marks and invisible characters. The marks of Devanagari and kana change the word.
_IGNORED = re.compile("[\u0300-\u036f\u064b-\u065f\u0670\u0640\u00ad\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_SAME_LETTER = str.maketrans({"ı": "i", "’": "'", "ى": "ي", "ة": "ه"})
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(head: bytes) -> str:
    """The encoding that a file's first bytes show, by a byte-order mark or by the zeros of UTF-16. Else ""."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:2000:2].count(0), head[1:2000:2].count(0)
    if max(even, odd) * 20 > len(head[:2000]) and min(even, odd) * 4 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def fold(text: str) -> str:
    """Text without letter case, accents, width or spacing, for comparison. Record ids depend on it: never change it."""
    if not text.isascii():
        text = _IGNORED.sub("", unicodedata.normalize("NFKD", text.casefold())).translate(_SAME_LETTER)
    return " ".join(text.lower().split())


def storable(text: str) -> str:
    """Text without the characters that XML cannot hold. Those that separate words become spaces."""
    return NOT_XML.sub(lambda match: " " if match[0].isspace() else "", text)


def printable(text: str) -> str:
    """Text that cannot move a terminal's cursor, change its colours or reverse a line."""
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]", "\ufffd", text)
