"""The words by which addresses and replies speak of pages. Those of a language are in its vocabulary."""

import re
from functools import lru_cache

from adapters.vocabulary import Vocabulary

_PAGE_PARAMETERS = ("page", "p", "pg", "page_number", "pageNumber", "paged")
_OFFSET_PARAMETERS = ("offset", "start", "skip", "from")
CURSOR_PARAMETERS = ("cursor", "after", "pageToken", "page_token", "token", "next", "continuation", "offset")


def _with_words(usual: tuple[str, ...], kind: str, vocabulary: Vocabulary) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*usual, *sorted(vocabulary.words(kind, any_language=True)))))


def page_parameters(vocabulary: Vocabulary) -> tuple[str, ...]:
    """The likeliest first."""
    return _with_words(_PAGE_PARAMETERS, "page", vocabulary)


def offset_parameters(vocabulary: Vocabulary) -> tuple[str, ...]:
    return _with_words(_OFFSET_PARAMETERS, "first_row", vocabulary)


@lru_cache(maxsize=16)
def paging_in_address(vocabulary: Vocabulary) -> re.Pattern[str]:
    """Matches the part of an address that says which page it is. Its group `page` is the page's number, if any."""
    pages = "|".join(map(re.escape, page_parameters(vocabulary)))
    others = "|".join(map(re.escape, (*offset_parameters(vocabulary), "after", "before", "cursor")))
    return re.compile(rf"(?i)[?&/](?:(?:{pages}|pag\w*)[=/_-]?(?P<page>\d+)|(?:{others})(?:=.|[/_-]?\d))")
