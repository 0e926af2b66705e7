"""What a JSON reply says around its rows: the total, whether there is more, and the way to it."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from adapters.vocabulary import Vocabulary

# Keys are compared with no case and no punctuation. Those of a language come from its vocabulary.
_NEXT_KEYS = ("nexturl", "nextpageurl", "nextlink", "odatanextlink", "nexthref")
_TOTAL_KEYS = ("totalcount", "totalelements", "recordsfiltered")
_CURSOR_KEYS = (
    "nextcursor",
    "endcursor",
    "nextpagetoken",
    "nexttoken",
    "continuation",
    "continuationtoken",
    "cursor",
    "after",
    "next",
    "offset",
)
# The objects that are looked into.
_HOLDERS = re.compile(r"meta|metadata|pag(ing|ina.*|e|einfo)|links|info|data|result|response")


class Entry(NamedTuple):
    """A plain value of a reply, and its dotted path."""

    path: str
    value: Any


class Envelope:
    """The plain values around the rows at `rows_path`. Of two with one key, the outer counts."""

    def __init__(self, data: Any, rows_path: str, vocabulary: Vocabulary) -> None:
        self._rows_path, self._vocabulary = rows_path, vocabulary
        self.entries: dict[str, Entry] = {}
        self._visit(data, "")

    def _visit(self, node: Any, path: str) -> None:
        inner = []
        for key, value in node.items() if isinstance(node, dict) else ():
            name = re.sub(r"[\W_]", "", key).lower()
            if isinstance(value, dict) and name == "next":
                self.entries.setdefault(name, Entry(f"{path}{key}.href", value.get("href")))
            elif isinstance(value, dict) and (_HOLDERS.fullmatch(name) or self._rows_path.startswith(f"{path}{key}.")):
                inner.append((value, f"{path}{key}."))
            elif not isinstance(value, dict | list):
                self.entries.setdefault(name, Entry(path + key, value))
        for value, deeper in inner:
            self._visit(value, deeper)

    def _keys(self, kind: str, prefix: str = "") -> list[str]:
        return sorted(prefix + words.replace(" ", "") for words in self._vocabulary.words(kind, any_language=True))

    def _values(self, *keys: str) -> Iterator[Any]:
        return (self.entries[key].value for key in keys if key in self.entries)

    def next_address(self) -> str:
        addresses = (value for value in self._values(*_NEXT_KEYS, *self._keys("next")) if isinstance(value, str))
        return next((address for address in addresses if re.match(r"https?://|[/?]", address)), "")

    def total(self, rows_on_page: int) -> int | None:
        stated = list(self._values(*_TOTAL_KEYS, *self._keys("results", "total"), "total"))
        # Often "count" only counts the page.
        stated += [count for count in self._values("count") if str(count) != str(rows_on_page)]
        return next((int(value) for value in stated if str(value).isdecimal()), None)

    def has_more(self) -> bool | None:
        return next((value for value in self._values(*self._keys("has_more")) if isinstance(value, bool)), None)

    def promises_more(self, rows_on_page: int) -> bool:
        return bool(self.has_more()) or (self.total(rows_on_page) or 0) > rows_on_page

    def cursors(self) -> list[Entry]:
        """The values that may lead to the next page, likeliest first."""
        return [self.entries[key] for key in _CURSOR_KEYS if key in self.entries]
