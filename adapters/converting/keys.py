"""A row's key: the site's own id for it, and whether that may be published."""

import re
import unicodedata

from adapters.converting.cells import Cells, Layout
from adapters.normalizers.national_ids import could_be_national_id, has_national_check_digit, looks_like_national_id
from adapters.vocabulary import header_phrase
from pfif_out.model.text import fold

_PRIVATE_ROLES = {"national_id", "phone", "email", "author_phone", "author_email", "date_of_birth"}
_CODE = re.compile(r"[A-Za-z]{0,2}[\d-]+")
# A shorter number may equal an ID number by chance.
_FEWEST_DIGITS = 5


def key_part(text: str) -> str:
    part = unicodedata.normalize("NFKC", text)
    # A spreadsheet that has seen 17 as a number may save it as 17.0.
    return part[:-2] if part.endswith(".0") and part[:-2].isdecimal() else part


class KeyReader:
    """An id outlives its record. So one that may hold a name or an ID number is published as a hash."""

    def __init__(self, layout: Layout, is_declared: bool) -> None:
        vocabulary = layout.vocabulary
        self._columns, self._region = layout.plan.columns_of("key"), layout.locale.region
        headers = [header_phrase(column) for column in self._columns]
        self._is_private = any(_PRIVATE_ROLES.intersection(vocabulary.roles(header)) for header in headers)
        # A bare "ID" is as often the person's ID number as the list's own number. "Case ID" is not.
        is_a_cases = any(vocabulary.has_any("cases", header, any_language=True) for header in headers)
        self._may_be_national = bool(headers) and not is_declared and not is_a_cases

    def key(self, cells: Cells) -> str:
        parts = [key_part(text) for _, text in cells.each("key")]
        return "-".join(parts) if len(parts) == len(self._columns) else ""

    def may_be_national_id(self, key: str) -> bool:
        if self._may_be_national and could_be_national_id(key):
            return True
        return looks_like_national_id(key, self._region) or has_national_check_digit(key, self._region)

    def is_private(self, key: str, folded_name: str, national_id: str = "") -> bool:
        if not key:
            return False
        if self._is_private or "@" in key or self.may_be_national_id(key):
            return True
        if _CODE.fullmatch(key):
            return len(key) >= _FEWEST_DIGITS and key.lstrip("0") == national_id
        return _spells_the_name(fold(key), folded_name)


def _spells_the_name(key: str, name: str) -> bool:
    words = set(re.findall(r"[^\W\d_]+", key))
    # Two Latin letters are as likely to be part of a code.
    shared = [word for word in name.replace(",", " ").split() if word in words and not re.fullmatch("[a-z]{1,2}", word)]
    return len(shared) > 1 or (bool(name) and name.replace(" ", "") in re.sub(r"[\W_]", "", key))
