"""Finding the element in which a page states the total of its list."""

import itertools
import re

from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select, text_of
from adapters.vocabulary import phrase
from scrapers.extraction.boilerplate import is_boilerplate
from scrapers.extraction.selectors import selector_of
from scrapers.extraction.totals import range_total, stated_total


def find_total(tree: Element, headers: Headers, rows: int, is_paged: bool) -> str:
    """A selector for "1-20 of 250", or for "250 people" where that can be this list's size."""
    vocabulary = headers.vocabulary
    ranked = []
    for element in tree.iter("p", "div", "span", "small", "caption", "strong", "b", "h1", "h2", "h3", "td", "li", "em"):
        if len(element) > 6 or len(text := text_of(element)) > 120 or not re.search(r"\d", text):
            continue
        total, selector = stated_total(text, vocabulary) or 0, selector_of(element)
        if total < rows or select(tree, selector)[0] is not element:
            continue
        words = phrase(text).split()
        is_counted = any(a.isdecimal() and b in vocabulary.words("results", True) for a, b in itertools.pairwise(words))
        is_plain = len(re.findall(r"\d[\d.,]*", text)) == 1 and (is_counted or vocabulary.has_any("totals", text))
        if range_total(text, vocabulary) or (is_plain and (is_paged or total == rows) and not is_boilerplate(element)):
            ranked.append((not range_total(text, vocabulary), len(text), -len(list(element.iterancestors())), selector))
    return min(ranked)[-1] if ranked else ""
