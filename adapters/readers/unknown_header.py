"""Telling a header from a person by the values below it, where none of its words is known."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto

from adapters.columns.headers import Headers
from adapters.readers.context import ReadContext
from adapters.readers.grid_header import Line

_UNCLEAR = (
    "it may be the header and not a person; if it is the header, name one of its cells with --map full_name=HEADER,"
    " and if it is a person, add a header above it"
)
# The share of a column's values that must be numbers or dates for it to be a column of those.
_MOSTLY = 0.8
# A column is one of a few choices if each of them occurs this often on average.
_REPEATS = 3
_NUMBER_START = re.compile(r"\W*\d")


class Sign(Enum):
    """What one cell of the first line suggests, beside the values below it."""

    # Words above numbers or dates.
    HEADER = auto()
    # A number above numbers, or a value that occurs below it too.
    VALUE = auto()
    # Capitalised words above more of the same.
    NAME = auto()
    # Something that a header would have, and a person could.
    ODD = auto()
    NONE = auto()


def shape_of(cell: str) -> str:
    """One of "number" (dates and codes too), "name", "text" and "" for an empty cell."""
    if not cell:
        return ""
    digits = sum(map(str.isdecimal, cell))
    if _NUMBER_START.match(cell) or digits * 3 > len(cell):
        return "number"
    words = cell.split()
    is_name = len(words) > 1 and words[0][0].isupper() and words[-1][0].isupper() and not digits
    return "name" if is_name else "text"


def with_unknown_header(head: list[Line], reading: ReadContext) -> tuple[list[Line], int | None]:
    """The lines, and which is the header. Where that cannot be told, the first line is held."""
    counts = [len(set(filter(None, line.cells))) for line in head]
    # A line of one cell above wider ones is a title.
    needed = min(2, max(counts, default=0))
    at = next((at for at, count in enumerate(counts) if count and count >= needed), None)
    if at is None:
        return head, None
    signs = Counter(_signs(head[at], head[at + 1 :], reading.headers))
    if signs[Sign.VALUE] and signs[Sign.VALUE] >= signs[Sign.HEADER]:
        return head, None
    # One word among numbers may be a person's too: an age of "Infant".
    if signs[Sign.HEADER] > signs[Sign.NAME] + signs[Sign.VALUE]:
        unit = reading.origin.unit
        reading.notice(f"{unit} {head[at].number} was taken as the header, since it has words above numbers or dates.")
        return head, at
    is_in_capitals = all(cell == cell.upper() for cell in head[at].cells)
    if signs[Sign.NAME] and not (signs[Sign.HEADER] or signs[Sign.ODD] or is_in_capitals):
        return head, None
    return [*head[:at], head[at]._replace(fault=_UNCLEAR), *head[at + 1 :]], None


def _signs(first: Line, below: Sequence[Line], headers: Headers) -> list[Sign]:
    # A long list repeats its header on each page.
    rows = [line.cells for line in below if line.cells != first.cells]
    signs = []
    for at, cell in enumerate(first.cells):
        values = [cells[at] for cells in rows if at < len(cells) and cells[at]]
        if cell:
            signs.append(_sign(cell, values, headers))
    return signs


def _sign(cell: str, values: list[str], headers: Headers) -> Sign:
    vocabulary, shape = headers.vocabulary, shape_of(cell)
    shapes = Counter(shape_of(value) for value in values if not vocabulary.is_blank(value))
    if cell in values or (shape == "number" and (shapes["number"] or not values)):
        return Sign.VALUE
    if vocabulary.is_blank(cell):
        return Sign.NONE
    if shapes["number"] and shapes["number"] >= _MOSTLY * shapes.total():
        return Sign.HEADER
    if vocabulary.knows_status(cell) or vocabulary.sexes(cell):
        is_like_below = any(vocabulary.knows_status(value) or vocabulary.sexes(value) for value in values)
        return Sign.VALUE if is_like_below else Sign.ODD
    is_few_choices = bool(values) and len(set(values)) * _REPEATS <= len(values)
    if headers.roles(cell) or any(map(headers.is_name, cell.split())) or is_few_choices:
        return Sign.ODD
    if shape == "name" and (shapes["name"] or not values):
        return Sign.NAME
    return Sign.NONE
