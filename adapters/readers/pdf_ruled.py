"""The cells of a ruled table in a PDF.

A word processor draws a shaded cell as several boxes: one for each line of its text, and the padding around them.
Those boxes look like more columns and rows, and are put together again here.
"""

from bisect import bisect_right
from collections.abc import Callable
from typing import Any, NamedTuple

# In points. An empty box that is narrower than this is padding.
_WIDEST_PADDING = 12
_SLACK = 1


class _Box(NamedTuple):
    """A ruled rectangle, and the text in it."""

    left: float
    top: float
    right: float
    bottom: float
    text: str

    @property
    def is_padding(self) -> bool:
        return not self.text and self.right - self.left < _WIDEST_PADDING


def table_cells(table: Any, in_reading_order: Callable[[str], str]) -> list[list[str]]:
    """`in_reading_order` is given each line of a cell as the page shows it."""

    def cell_text(text: str | None) -> str:
        return " ".join(word for line in (text or "").splitlines() for word in in_reading_order(line).split())

    texts = [[cell_text(text) for text in row] for row in table.extract()]
    rows = [
        [_Box._make((*box, text)) for box, text in zip(row.cells, cells, strict=True) if box]
        for row, cells in zip(table.rows, texts, strict=True)
    ]
    width = table.bbox[2] - table.bbox[0]
    plain = [row for row in rows if _is_plain(row, width)]
    if not plain or not any(box.is_padding for row in rows for box in row):
        return texts
    edges = sorted({box.left for row in plain for box in row})
    return [_in_columns(boxes, edges) for boxes in _whole_rows(rows)]


def _is_plain(row: list[_Box], width: float) -> bool:
    """Whether a row shows the table's real columns: it has text, reaches right across, and has no padding."""
    is_whole = sum(box.right - box.left for box in row) > width - _SLACK
    return is_whole and len(row) > 1 and any(box.text for box in row) and not any(box.is_padding for box in row)


def _whole_rows(rows: list[list[_Box]]) -> list[list[_Box]]:
    """Padding is as tall as its cell, so all that begins beside it belongs to the same row."""
    whole: list[list[_Box]] = []
    bottom = float("-inf")
    for row in rows:
        if whole and min(box.top for box in row) < bottom - _SLACK:
            whole[-1] += row
        else:
            whole.append(list(row))
        bottom = max([bottom, *(box.bottom for box in row if box.is_padding)])
    return whole


def _in_columns(boxes: list[_Box], edges: list[float]) -> list[str]:
    cells = [""] * len(edges)
    for box in boxes:
        at = max(bisect_right(edges, box.left + _SLACK) - 1, 0)
        cells[at] = f"{cells[at]} {box.text}".strip()
    return cells
