"""A sheet that is wider than the paper prints its last columns on pages of their own. They are put back here."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from adapters.readers.context import ReadContext


class PageRows(NamedTuple):
    """The lines of one page. `edges` are where its columns start, if it holds a single ruled table."""

    number: int
    rows: list[list[str]]
    edges: tuple[int, ...] = ()


def with_overflow_joined(pages: Sequence[PageRows], reading: ReadContext) -> list[list[str]]:
    """Pages with the same columns make a band. A band with no names continues the first, if it has as many rows."""
    bands: dict[tuple[int, ...], list[PageRows]] = defaultdict(list)
    for page in pages:
        if page.edges and page.rows:
            bands[page.edges].append(page)
    first, *others = list(bands.values()) or [[]]
    joined: set[int] = set()
    for band in others:
        if _continues(first, band, reading):
            for left, right in zip(first, band, strict=True):
                for cells, more in zip(left.rows, right.rows, strict=True):
                    cells += more
            joined.update(page.number for page in band)
    rows = []
    for page in pages:
        if page.number not in joined and len(page.edges) != 1:
            rows += page.rows
        elif page.number not in joined and others and _tells_of_statuses(page, reading):
            raise reading.error(
                f"page {page.number} has a column of statuses with no names beside it, and its rows cannot be matched"
                " with theirs. Ask for the spreadsheet."
            )
    return rows


def _continues(first: list[PageRows], band: list[PageRows], reading: ReadContext) -> bool:
    if [len(page.rows) for page in band] != [len(page.rows) for page in first]:
        return False
    # Without a header of its own, it may be more people in a table whose columns were drawn a little differently.
    header = reading.headers.score(band[0].rows[0])
    return not header.has_name and (header.known > 0 or len(band[0].edges) < len(first[0].edges))


def _tells_of_statuses(page: PageRows, reading: ReadContext) -> bool:
    cells = [cell for row in page.rows for cell in row]
    return len(cells) > 2 and any(map(reading.headers.vocabulary.status, cells))
