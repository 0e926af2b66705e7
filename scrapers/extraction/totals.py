"""The total that a page states in words."""

import re

from adapters.normalizers.patterns import any_of, plain_digits
from adapters.vocabulary import Vocabulary

_COUNT = r"(\d{1,3}(?:[.,\u00a0\u202f ]\d{3})+|\d+)"
_DATE_OR_TIME = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d+:\d+")


def _number(text: str) -> int:
    return int(re.sub(r"\D", "", text))


def range_total(text: str, vocabulary: Vocabulary) -> int | None:
    """The 250 of "1-20 of 250" and "20 of 250 results"."""
    to, of, results = (any_of(vocabulary.written(kind, True)) for kind in ("to", "of", "results"))
    text = plain_digits(text)
    in_range = re.search(rf"(?i)\d ?(?:-|{to}) ?\d[\d.,]*(?: {results})? (?:{of}|/) {_COUNT}", text)
    match = in_range or re.search(rf"(?i)\d {of} {_COUNT} {results}", text)
    return _number(match[1]) if match else None


def stated_total(text: str, vocabulary: Vocabulary) -> int | None:
    """The total in an element that is known to state one."""
    numbers = re.findall(_COUNT, plain_digits(_DATE_OR_TIME.sub("", text)))
    return range_total(text, vocabulary) or max(map(_number, numbers), default=None)
