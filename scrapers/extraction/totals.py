"""The total that a page states in words."""

import re

from adapters.normalizers.patterns import any_of, plain_digits
from adapters.readers.markup import Element, text_of
from adapters.vocabulary import Vocabulary
from scrapers.extraction.boilerplate import is_in_dialog

_COUNT = r"(\d{1,3}(?:[.,\u00a0\u202f ]\d{3})+|\d+)"
_DATE_OR_TIME = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d+:\d+")
# Longer texts are prose, whose numbers count anything.
_LONGEST_STATEMENT = 70
_STATING = ("p", "div", "span", "small", "caption", "strong", "b", "h1", "h2", "h3", "h4", "h5", "li", "em", "output")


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


def stated_counts(page: Element, vocabulary: Vocabulary) -> list[int]:
    """The sizes that a page gives for a list, as in "250 people" and "Total: 250". Its rows must be taken out first."""
    results, totals = (any_of(vocabulary.written(kind, True)) for kind in ("results", "totals"))
    before_its_word = rf"(?:^|[·|•(:] ?|^\w+ ){_COUNT} {results}(?!\w)"
    after_its_word = rf"^(?:{totals}(?: \w+){{0,3}}:? |{results} ?[:(] ?){_COUNT}\)?$"
    counted = re.compile(f"(?i){before_its_word}|{after_its_word}")
    counts = []
    for element in page.iter(*_STATING):
        if len(element) > 6 or len(text := text_of(element)) > _LONGEST_STATEMENT or not re.search(r"\d", text):
            continue
        # A figure with its caption on another line is a tile of statistics, and seldom counts this list.
        if "\n" in text or is_in_dialog(element) or _is_part_of_a_sentence(element, text):
            continue
        if total := range_total(text, vocabulary):
            counts.append(total)
        else:
            found = counted.finditer(plain_digits(_DATE_OR_TIME.sub("", text)))
            counts += [_number(next(filter(None, match.groups()))) for match in found]
    return counts


def _is_part_of_a_sentence(element: Element, text: str) -> bool:
    parent = element.getparent()
    return parent is not None and parent.tag == "p" and len(text_of(parent)) > max(len(text), _LONGEST_STATEMENT)


def expected_count(stated: list[int], read: int, pages: int) -> int:
    """The largest, unless one is just what paging to the end gave. One that equals a lone page may count only that."""
    return read if read in stated and pages > 1 else max(stated, default=0)
