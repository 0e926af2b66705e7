"""The row of HXL hashtags that humanitarian lists have below their header, or in its place."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from adapters.columns.headers import Headers
from adapters.readers.grid_header import Line

_TAG = re.compile(r"#[A-Za-z]\w*(\s*\+\s*[A-Za-z]\w*)*")
# The standard's hashtags for the people whom a row is about. Their attributes say what the column holds.
_SUBJECTS = {"beneficiary", "affected", "inneed", "reached", "population", "person", "individual"}
# The headers that stand for the standard's own abbreviations.
_HEADERS = {"loc": "location", "loc name": "location", "geo lat": "latitude", "geo lon": "longitude", "code": "id"}


def are_hashtags(cells: Sequence[str]) -> bool:
    """A row with one tag alone must have an attribute, since "#missing" could be a heading."""
    filled = [cell for cell in cells if cell]
    if not filled or not all(map(_TAG.fullmatch, filled)):
        return False
    return len(filled) > 1 or "+" in filled[0] or len(cells) == 1


def with_hashtags_read(head: list[Line], headers: Headers) -> tuple[list[Line], int] | None:
    """The lines with the tags and the header above them made into one, and where it is. None if there are no tags."""
    at = next((at for at, line in enumerate(head) if are_hashtags(line.cells)), None)
    if at is None:
        return None
    tags = head[at].cells
    text_at = next((index for index in reversed(range(at)) if any(head[index].cells)), None)
    if text_at is None or _is_title(head[text_at].cells, tags, headers):
        return [*head[:at], head[at]._replace(cells=_names([], tags, headers)), *head[at + 1 :]], at
    if any(headers.score(line.cells).known > 1 for line in head[:text_at]) and not _is_known(head[text_at], headers):
        # The header is further up, and these tags are amid the rows.
        return None
    header = head[text_at]._replace(cells=_names(head[text_at].cells, tags, headers))
    return [*head[:text_at], header, *head[at + 1 :]], text_at


def _is_known(line: Line, headers: Headers) -> bool:
    return headers.score(line.cells).has_name


def _is_title(cells: list[str], tags: list[str], headers: Headers) -> bool:
    texts = set(filter(None, cells))
    return len(texts) == 1 < len(list(filter(None, tags))) and not headers.score(texts).has_name


def _names(texts: list[str], tags: list[str], headers: Headers) -> list[str]:
    """A tag names a column only where the header does not, and where no other column has that meaning."""
    taken = {roles for text in texts if (roles := headers.roles(text))}
    names = []
    for text, tag in zip_longest(texts, tags, fillvalue=""):
        meaning = _meaning(tag)
        is_understood = headers.roles(text) or headers.is_about_others(text)
        is_news = headers.roles(meaning) and headers.roles(meaning) not in taken
        if is_news and not is_understood:
            names.append(meaning)
        else:
            names.append(text or meaning)
    return names


def _meaning(tag: str) -> str:
    """A tag in the words of a header: "#beneficiary+first_name" is "first name"."""
    words = re.findall(r"[a-z0-9]+", tag.lower())
    if len(words) > 1 and words[0] in _SUBJECTS:
        words = words[1:]
    text = " ".join(words)
    return _HEADERS.get(text, text)
