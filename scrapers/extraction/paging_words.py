"""The words by which addresses and replies speak of pages. Those of a language are in its vocabulary."""

import re
from functools import lru_cache

from adapters.vocabulary import Vocabulary, phrase

_PAGE_PARAMETERS = ("page", "p", "pg", "page_number", "pageNumber", "paged")
_OFFSET_PARAMETERS = ("offset", "start", "skip", "from")
CURSOR_PARAMETERS = ("cursor", "after", "pageToken", "page_token", "token", "next", "continuation", "offset")
SIZE_PARAMETERS = ("limit", "per_page", "page_size", "pageSize", "size", "perPage", "count", "take")
# In the name of a parameter that says how many rows a page has.
PAGE_SIZE = re.compile(
    r"(?i)size|limit|per_?pag|por_?pag|par_?page|tama[nñ]|cantidad|max_?res|^(count|take|length|rows|first|n)$"
)

# How the label of a control that shows more of a list begins, and words that make it one about something else.
_MORE = (
    *("load more", "show more", "view more", "see more", "more results", "more people", "more cases"),
    *("ver más", "cargar más", "mostrar más", "ver mais", "carregar mais", "mostrar mais", "exibir mais"),
    *("voir plus", "afficher plus", "charger plus", "daha fazla", "muat lebih", "lihat lebih", "tampilkan lebih"),
    *("もっと見る", "さらに表示", "عرض المزيد", "تحميل المزيد", "थप हेर्नुहोस्"),
)
_NOT_OF_THE_LIST = re.compile(r"\b(info|det|about|sobre|filt|op[tc]|news|notici|foto|photo|bilgi)")
_ALL = ("view all", "see all", "show all", "browse all", "ver todo", "ver toda", "voir tou", "tümünü", "lihat semua")
_SEARCH = ("search", "find", "buscar", "consultar", "pesquisar", "procurar", "rechercher", "ara", "cari", "検索", "بحث")
# What makes "2 days" a time that has passed, and no age.
_AGO = ("ago", "hace", "há", "atrás", "il y a", "önce", "lalu", "منذ", "अघि", "since", "desde", "depuis")
_MOST_WORDS_IN_A_LABEL = 6


def says_more(label: str, vocabulary: Vocabulary) -> bool:
    """Whether a label is like "Load more" or "Show more people (120)"."""
    words = phrase(label)
    if words in vocabulary.words("next", any_language=True):
        return True
    is_short = len(words.split()) <= _MOST_WORDS_IN_A_LABEL
    return is_short and words.startswith(_phrases(_MORE)) and not _NOT_OF_THE_LIST.search(words)


def says_all(label: str) -> bool:
    """Whether a label is like "See all cases"."""
    return phrase(label).startswith(_phrases(_ALL))


def says_search(label: str) -> bool:
    return phrase(label).partition(" ")[0] in _phrases(_SEARCH)


def says_ago(text: str) -> bool:
    words = f" {phrase(text)} "
    return text.endswith("前") or any(f" {ago} " in words for ago in _phrases(_AGO))


@lru_cache
def _phrases(texts: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(phrase, texts))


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
