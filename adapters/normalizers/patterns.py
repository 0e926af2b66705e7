"""What the normalizers' patterns share: digits in any script, and a vocabulary's words as alternatives."""

import re
import unicodedata
from collections.abc import Iterable

from pfif_out.model.text import fold

_OTHER_DIGIT = re.compile(r"(?![0-9])\d")
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))


def plain_digits(text: str) -> str:
    """The text with ASCII digits, dashes and full-width signs."""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return _OTHER_DIGIT.sub(lambda digit: str(unicodedata.digit(digit[0])), text)


def any_of(words: Iterable[str]) -> str:
    """A pattern for any of the words, with or without their accents. Use it with IGNORECASE."""
    spellings = sorted(
        {spelling for word in words for spelling in (word, fold(word)) if spelling}, key=lambda s: (-len(s), s)
    )
    return "(?:" + ("|".join(map(re.escape, spellings)) or "(?!)") + ")"
