"""Finding how a list is paged, by trying each way and keeping the one that gives other rows."""

import re
from collections.abc import Callable
from urllib.parse import parse_qsl, urlsplit

from w3lib.url import add_or_replace_parameter

from adapters import Row
from adapters.vocabulary import Vocabulary
from pfif_harvest.scaffolding.shape import Code
from pfif_harvest.scaffolding.writing import quoted
from scrapers.extraction.envelope import Entry, Envelope
from scrapers.extraction.paging_words import CURSOR_PARAMETERS, offset_parameters, page_parameters

# The rows at an address, or None if it gave no list.
RowsAt = Callable[[str], list[Row] | None]

# In names that speak of pages and do not choose one.
_NOT_A_POSITION = re.compile("(?i)size|per|limit|total|count|pages|next|last|prev|has")
# A list that grows while it is read shows some rows on two pages.
_MOST_OVERLAP = 0.25


class PagingFinder:
    """Tries the parameters that the address and the reply hint at, and then the usual ones."""

    def __init__(self, url: str, rows: list[Row], envelope: Envelope, rows_at: RowsAt, vocabulary: Vocabulary) -> None:
        self._url, self._count, self._rows_at, self._vocabulary = url, len(rows), rows_at, vocabulary
        self._first = set(map(repr, rows))
        self._given = dict(parse_qsl(urlsplit(url).query))
        self._cursors = [entry for entry in envelope.cursors() if entry.value not in (None, "")]
        self._hinted = [*self._given, *(entry.path.rpartition(".")[2] for entry in envelope.entries.values())]

    def find(self) -> Code | None:
        # A number under "next" or "offset" more likely counts pages or rows, so it is tried last.
        numbers = [entry for entry in self._cursors if str(entry.value).isdecimal()]
        tokens = [entry for entry in self._cursors if isinstance(entry.value, str) and entry not in numbers]
        return self._by_cursor(tokens) or self._by_counting() or self._by_cursor(numbers)

    def _leads_on(self, name: str, value: object, may_be_empty: bool = True) -> bool:
        """Whether the parameter gives another page, or the empty one after a list that fits on one page today."""
        rows = self._rows_at(add_or_replace_parameter(self._url, name, str(value)))
        if rows is None or not (rows or may_be_empty):
            return False
        found = set(map(repr, rows))
        return len(found & self._first) <= len(found) * _MOST_OVERLAP

    def _by_cursor(self, entries: list[Entry]) -> Code | None:
        for path, cursor in entries:
            leaf = path.rpartition(".")[2]
            without_next = re.sub(r"^next_?(.)", lambda match: match[1].lower(), leaf)
            for name in dict.fromkeys((without_next, leaf, *CURSOR_PARAMETERS)):
                if self._leads_on(name, cursor, may_be_empty=False):
                    return Code(f"Cursor({quoted(path)}, {quoted(name)})")
        return None

    def _hinted_like(self, pattern: str) -> list[str]:
        return [name for name in self._hinted if re.search(pattern, name) and not _NOT_A_POSITION.search(name)]

    def _by_counting(self) -> Code | None:
        pages = [*self._hinted_like("(?i)pag|^p$"), *page_parameters(self._vocabulary)]
        offsets = [*self._hinted_like("(?i)offset|start|skip"), *offset_parameters(self._vocabulary)]
        for name in sorted(dict.fromkeys([*pages, *offsets]), key=lambda name: name not in self._hinted):
            if found := self._by_offset(name) if name in offsets else self._by_page_number(name):
                return found
        return None

    def _by_offset(self, name: str) -> Code | None:
        given = self._given.get(name, "")
        following = self._count + (int(given) if given.isdecimal() else 0)
        return Code(f"Offset({quoted(name)})") if self._leads_on(name, following) else None

    def _by_page_number(self, name: str) -> Code | None:
        given = self._given.get(name, "")
        if not self._leads_on(name, int(given) + 1 if given.isdecimal() else 2):
            return None
        starts_at_zero = not given.isdecimal() and self._leads_on(name, 1)
        return Code(f"PageNumber({quoted(name)}{', start=0' if starts_at_zero else ''})")
