"""A grid of cells as rows, whatever stands above its header."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise

from adapters.readers.grid_body import Body
from adapters.readers.grid_header import Line, find_header, side_by_side, spans_columns
from adapters.readers.reading import Reading
from adapters.row import Row

# A header further down than this is not looked for.
_SEARCHED_ROWS = 60


def _utc_offset(preamble: Sequence[Line], reading: Reading) -> float | None:
    """Person Finder's workbook states its zone in the cell below `time_zone_offset`."""
    for above, below in pairwise(preamble):
        for label, value in zip(above.cells, below.cells, strict=False):
            if label.lower() == "time_zone_offset" and value:
                if not re.fullmatch(r"[+-]?(\d|1[0-4])([.,]\d+)?", value):
                    raise reading.error("time_zone_offset must be a number of hours, such as 8 or -5.", below.number)
                return float(value.replace(",", "."))
    return None


def _part(line: Line, start: int, end: int) -> Line:
    links = {at - start: link for at, link in (line.links or {}).items() if start <= at < end}
    return Line(line.number, line.cells[start:end], links)


def grid_rows(lines: Iterable[Line], reading: Reading, tab: str = "", is_ragged: bool = False) -> Iterator[Row]:
    """`is_ragged`: cells beyond the header are a sign of a stray separator, and not just of an unnamed column."""
    lines = iter(lines)
    head = list(islice(lines, _SEARCHED_ROWS))
    reading.check_size(*max(((len(line.cells), 0, line.number) for line in head), default=(0, 0, 0)))
    at = find_header(head, reading)
    if at is not None and (starts := side_by_side(head[: at + 1], reading)):
        every = [*head, *lines]
        blocks = ([_part(line, start, end) for line in every] for start, end in pairwise(starts))
        return chain.from_iterable(grid_rows(block, reading, tab) for block in blocks)
    if at is None:
        header, groups, start = [""] * max((len(line.cells) for line in head), default=0), [], 0
    else:
        header, start = head[at].cells, at + 1
        groups = head[at - 1].cells if at and spans_columns(head[at - 1].cells, header) else []
    above = head[: max(start - 1, 0)]
    titles = [cell for line in above for cell in set(line.cells) if cell and len(set(filter(None, line.cells))) == 1]
    heading = next((title for title in titles[::-1] if reading.headers.vocabulary.knows_status(title)), "")
    origin = reading.origin._replace(tab=tab, heading=heading, utc_offset=_utc_offset(above, reading))
    return Body(reading, origin, header, groups, titles, is_ragged).rows(chain(head[start:], lines))
