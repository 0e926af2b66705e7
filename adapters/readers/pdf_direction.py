"""Right-to-left text in a PDF, which holds letters in the order and the shapes in which the page shows them."""

import re
import unicodedata
from typing import Any

from adapters.columns.headers import Headers

_RIGHT_TO_LEFT = re.compile("[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_PRESENTATION_FORMS = re.compile("[\ufb1d-\ufdff\ufe70-\ufefc]+")
_MIRRORED = str.maketrans("()[]", ")(][")


def is_right_to_left(text: str) -> bool:
    """Whether at least half of a text's letters are."""
    count = len(_RIGHT_TO_LEFT.findall(text))
    return count > 0 and count * 2 >= sum(map(str.isalpha, text))


def _plain_letters(text: str) -> str:
    return _PRESENTATION_FORMS.sub(lambda forms: unicodedata.normalize("NFKC", forms[0]), text)


def _turned(line: str) -> str:
    """Laying a line out a second time undoes the first, and leaves numbers and Latin words in their own order."""
    from bidi import get_display

    text = str(get_display(line, base_dir="R" if is_right_to_left(line) else "L"))
    # Some programs store a bracket by its shape, and others by its meaning.
    is_inside_out = re.match(r"[^(\[]*[)\]].*[(\[]", text)
    return text.translate(_MIRRORED) if is_inside_out else text


class Direction:
    """Puts the lines of one PDF into reading order."""

    def __init__(self, headers: Headers) -> None:
        self._headers = headers
        # Whether the letters stand as they are shown. None until a page has right-to-left text.
        self._is_visual: bool | None = None

    def prepare(self, page: Any) -> None:
        letters = [char for char in page.chars if _RIGHT_TO_LEFT.search(char["text"])]
        if letters and self._is_visual is None:
            # A careless program writes the letters from the left in reading order. Then its headers are known as is.
            words = [word["text"] for word in page.extract_words()]
            self._is_visual = self._known([word[::-1] for word in words]) >= self._known(words)
        for char in letters if self._is_visual else ():
            # A ligature's letters are in reading order already, and are about to be turned with the rest.
            char["text"] = char["text"][::-1]

    def _known(self, words: list[str]) -> int:
        return self._headers.score(_plain_letters(word) for word in words if is_right_to_left(word)).known

    def in_reading_order(self, line: str) -> str:
        if not _RIGHT_TO_LEFT.search(line):
            return line
        return _plain_letters(_turned(line) if self._is_visual else line)
