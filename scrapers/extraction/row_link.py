"""Which of a row's links leads to the person's own page."""

from adapters.columns.headers import Headers
from adapters.row import Row


def row_link(row: Row, headers: Headers) -> str:
    """The link on the name, or else the last, since "Details" usually ends a row."""
    on_names = [link for column, link in row.links.items() if headers.is_name(column)]
    return next(iter(on_names or reversed(list(row.links.values()))), "")
