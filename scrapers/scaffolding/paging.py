"""Finding how a list is paged, by trying each way and keeping the one that gives other rows."""

import re
from collections.abc import Callable
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from w3lib.url import add_or_replace_parameter

from adapters import Row
from scrapers.extraction.onward import CURSOR_KEYS
from scrapers.scaffolding.shape import Code
from scrapers.scaffolding.writing import quoted

# The rows at an address, or None if it gave no list.
RowsAt = Callable[[str], list[Row] | None]

_PAGES = ("page", "pagina", "p", "pg", "page_number", "pageNumber", "paged", "sayfa", "halaman")
_OFFSETS = ("offset", "start", "skip", "from", "desde", "inicio")
_CURSORS = ("cursor", "after", "pageToken", "page_token", "token", "next", "continuation", "offset")


def _marks(rows: list[Row]) -> set[str]:
    return set(map(repr, rows))


def _ordered(usual: tuple[str, ...], hinted: list[str], pattern: str) -> list[str]:
    """Names that the address or the reply uses come first."""
    return list(
        dict.fromkeys(
            [
                *(
                    name
                    for name in hinted
                    if re.search(pattern, name)
                    and not re.search("(?i)size|per|limit|total|count|pages|next|last|prev|has", name)
                ),
                *usual,
            ]
        )
    )


def find_paging(url: str, rows: list[Row], around: dict[str, tuple[str, Any]], rows_at: RowsAt) -> Code | None:
    first, given = _marks(rows), dict(parse_qsl(urlsplit(url).query))
    hinted = [*given, *(path.rpartition(".")[2] for path, _ in around.values())]

    def at(name: str, value: object) -> set[str] | None:
        found = rows_at(add_or_replace_parameter(url, name, str(value)))
        return None if found is None else _marks(found)

    def is_onward(marks: set[str] | None) -> bool:
        """Another page, or the empty one after a list that fits on one page today."""
        return marks is not None and len(marks & first) * 4 <= len(marks)

    for key in (
        key
        for key in CURSOR_KEYS
        if key in around and isinstance(around[key][1], str) and around[key][1] and not around[key][1].isdecimal()
    ):
        path, cursor = around[key]
        leaf = path.rpartition(".")[2]
        stem = re.sub(r"^next_?(.)", lambda match: match[1].lower(), leaf)
        for name in dict.fromkeys((stem, leaf, *_CURSORS)):
            if (marks := at(name, cursor)) and is_onward(marks):
                return Code(f"Cursor({quoted(path)}, {quoted(name)})")
    pages, offsets = _ordered(_PAGES, hinted, "(?i)pag|^p$"), _ordered(_OFFSETS, hinted, "(?i)offset|start|skip")
    for name in sorted([*pages, *offsets], key=lambda name: name not in hinted):
        if name in offsets:
            if is_onward(at(name, len(rows) + int(given[name] if given.get(name, "").isdecimal() else 0))):
                return Code(f"Offset({quoted(name)})")
        elif given.get(name, "").isdecimal():
            if is_onward(at(name, int(given[name]) + 1)):
                return Code(f"PageNumber({quoted(name)})")
        elif is_onward(at(name, 2)):
            return Code(f"PageNumber({quoted(name)}{', start=0' if is_onward(at(name, 1)) else ''})")
    for key in (key for key in CURSOR_KEYS if key in around and str(around[key][1]).isdecimal()):
        for name in _CURSORS:
            if (marks := at(name, around[key][1])) and is_onward(marks):
                return Code(f"Cursor({quoted(around[key][0])}, {quoted(name)})")
    return None
