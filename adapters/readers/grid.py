"""A grid of cells as rows: finding its header, and passing over titles, repeated headers, headings and totals."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, pairwise
from typing import NamedTuple

from adapters.readers.reading import MAX_CELL, MAX_COLUMNS, Reading
from adapters.row import Origin, Row
from adapters.vocabulary import phrase

# A header further down than this is not looked for.
_SEARCHED_ROWS = 60
_OVERLONG = "it has more cells than the header has columns, so its values may be shifted"


class Line(NamedTuple):
    number: int
    # A cell that spans several columns or rows stands in each of them.
    cells: list[str]
    links: Mapping[int, str] | None = None


def find_header(lines: Sequence[Line], reading: Reading) -> int | None:
    """The first line that has a name column and nearly as many known headers as any, else the one that has most."""
    scores = []
    for line in lines:
        scores.append(reading.headers.score(line.cells))
        # Two lines past an unmistakable header, the rest is people, and looking each of them up is slow.
        if len(scores) > 2 and scores[-3].has_name and scores[-3].known * 2 > len(lines[len(scores) - 3].cells) > 2:
            break
    best = max((score.known for score in scores), default=0)
    widest = max((len(set(filter(None, line.cells))) for line in lines), default=0)
    for index, score in enumerate(scores):
        cells = lines[index].cells
        is_title = len(set(filter(None, cells))) == 1 < widest and any(later.has_name for later in scores[index + 1 :])
        if score.has_name and score.known * 2 >= best and not is_title:
            below = scores[index + 1 : index + 2]
            has_lower_half = below and below[0].known > 1 and _spans_columns(cells, lines[index + 1].cells)
            return index + 1 if has_lower_half else index
    return next((index for index, score in enumerate(scores) if score.known == best > 1), None)


def _spans_columns(upper: list[str], lower: list[str]) -> bool:
    """Whether a line groups the columns of the line below it."""
    pairs = list(zip(upper, lower, strict=False))
    has_group = any(a == b != "" and c != d for (a, c), (b, d) in pairwise(pairs))
    return has_group and len(set(filter(None, upper))) > 1


def column_names(cells: Sequence[str], groups: Sequence[str] = ()) -> tuple[str, ...]:
    names: dict[str, None] = {}
    for index, cell in enumerate(cells):
        group = groups[index] if index < len(groups) and groups[index] != cell else ""
        base = name = " ".join(".".join(filter(None, (group, cell))).split()) or f"column {index + 1}"
        count = 1
        while name in names:
            count += 1
            name = f"{base} ({count})"
        names[name] = None
    return tuple(names)


def _utc_offset(preamble: Sequence[Line], reading: Reading) -> float | None:
    """Person Finder's workbook states its zone in the cell below `time_zone_offset`."""
    for above, below in pairwise(preamble):
        for label, value in zip(above.cells, below.cells, strict=False):
            if label.lower() == "time_zone_offset" and value:
                if not re.fullmatch(r"[+-]?(\d|1[0-4])([.,]\d+)?", value):
                    raise reading.error("time_zone_offset must be a number of hours, such as 8 or -5.", below.number)
                return float(value.replace(",", "."))
    return None


def grid_rows(lines: Iterable[Line], reading: Reading, tab: str = "", is_ragged: bool = False) -> Iterator[Row]:
    """`is_ragged`: cells beyond the header are a sign of a stray separator, and not just of an unnamed column."""
    lines = iter(lines)
    head = list(islice(lines, _SEARCHED_ROWS))
    reading.check_size(*max(((len(line.cells), 0, line.number) for line in head), default=(0, 0, 0)))
    at = find_header(head, reading)
    if at is None:
        header, groups, start = [""] * max((len(line.cells) for line in head), default=0), [], 0
    else:
        header, start = head[at].cells, at + 1
        groups = head[at - 1].cells if at and _spans_columns(head[at - 1].cells, header) else []
    above = head[: max(start - 1, 0)]
    titles = [cell for line in above for cell in set(line.cells) if cell and len(set(filter(None, line.cells))) == 1]
    heading = next((title for title in titles[::-1] if reading.headers.vocabulary.knows_status(title)), "")
    origin = reading.origin._replace(tab=tab, heading=heading, utc_offset=_utc_offset(above, reading))
    return _Body(reading, origin, header, groups, titles, is_ragged).rows(chain(head[start:], lines))


class _Body:
    def __init__(
        self, reading: Reading, origin: Origin, header: list[str], groups: list[str], titles: list[str], is_ragged: bool
    ) -> None:
        self._reading, self._vocabulary = reading, reading.headers.vocabulary
        self._origin, self._groups, self._titles, self._is_ragged = origin, groups, set(titles), is_ragged
        self._totals = tuple(self._vocabulary.words("totals", any_language=True))
        self._use_header(header, groups)

    def _use_header(self, header: list[str], groups: Sequence[str] = ()) -> None:
        self._header, self._lower_header = header, [cell.lower() for cell in header if cell]
        self._columns = column_names(header, groups)
        self._origin = self._origin._replace(layout=self._columns, is_grid=True)
        headers = self._reading.headers
        self._name_at = next((at for at, name in enumerate(self._columns) if headers.is_name(name)), 0)

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        after_gap = False
        for number, cells, links in lines:
            filled = set(cells)
            filled.discard("")
            if not filled:
                after_gap = True
                continue
            if len(cells) > MAX_COLUMNS or max(map(len, filled)) > MAX_CELL:
                self._reading.check_size(len(cells), max(map(len, filled)), number)
            is_furniture = self._is_furniture(cells, filled, after_gap)
            after_gap = len(filled) == 1 and (is_furniture or after_gap)
            if is_furniture:
                continue
            columns, extra = self._columns, len(cells) - len(self._columns)
            if extra > 0 and any(cells[-extra:]):
                columns = column_names([*columns, *[""] * extra])
            row = Row(zip(columns, cells + [""] * -extra if extra < 0 else cells, strict=False))
            row.origin, row.number = self._origin, number
            if self._is_ragged and columns is not self._columns:
                row.fault = _OVERLONG
            if links:
                row.links = {columns[index]: link for index, link in links.items() if index < len(columns)}
            yield row

    def _is_furniture(self, cells: list[str], filled: set[str], after_gap: bool) -> bool:
        name = cells[self._name_at] if self._name_at < len(cells) else ""
        if len(filled) == 1:
            return self._is_heading(next(iter(filled)), cells, name, after_gap)
        # Most lines are told from a header at one glance.
        if (after_gap or not name or name.lower() in self._lower_header) and self._is_header(cells, len(filled)):
            return True
        # A total's label comes first, and the numbers after it.
        is_counted = len(filled) <= 4 or name.isdecimal() or not name or name.lower().startswith(self._totals)
        return is_counted and self._is_total(cells)

    def _is_header(self, cells: list[str], count: int) -> bool:
        if cells == self._groups or [cell.lower() for cell in cells if cell] == self._lower_header:
            return True
        score = self._reading.headers.score(cells)
        if score.has_name and score.known > 1 and score.known * 2 > count:
            self._use_header(cells)
            return True
        return False

    def _is_total(self, cells: list[str]) -> bool:
        texts = [cell for cell in dict.fromkeys(cells) if cell and not re.fullmatch(r"[\d.,\s%]+", cell)]
        if not texts or not (first := phrase(texts[0])).startswith(self._totals):
            return False
        is_word = any(
            first == word or first.startswith(f"{word} ") or not word.isascii()
            for word in self._totals
            if first.startswith(word)
        )
        return is_word and all(re.search(r"\d", text) for text in texts[1:])

    def _is_heading(self, text: str, cells: list[str], name: str, after_gap: bool) -> bool:
        is_title = text in self._titles and not self._vocabulary.knows_status(text)
        if is_title or self._is_total(cells) or (len(self._columns) == 1 and text == self._header[0]):
            return True
        is_spanning = cells.count(text) > 1 and cells.count(text) * 2 > len(self._columns)
        is_first = text == cells[0] or text == name
        if is_spanning or (is_first and (text.endswith(":") or self._vocabulary.knows_status(text))):
            self._origin = self._origin._replace(heading=text.rstrip(":"))
            return True
        if self._origin.heading and len(self._columns) > 2 and (after_gap or not name) and is_first:
            # Perhaps the next section's title, so the last one's status must not run on below it.
            self._origin = self._origin._replace(heading="")
        return False
