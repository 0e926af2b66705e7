"""The screens that a browser went through, kept as one body so that they can be saved and replayed like any page."""

import re
from collections import Counter
from collections.abc import Iterable
from enum import Enum

from adapters import Row

_DIVIDER = "\n<!-- pfif screen -->\n"
_ENDING = re.compile(r"\n<!-- pfif ending (\w+) -->\Z")


class Ending(Enum):
    """Why a browser stopped going through a list. A value with words is the cause of an incomplete run."""

    FINISHED = ""
    # A preview does not go to the end of a long list.
    PREVIEWED = None
    DEAD_CONTROL = (
        "the page has a control for more rows, and pressing it brought none. Name the right one, as in"
        ' paging = NextLink("button.more"), or set paging = None if there is only one page'
    )
    LOST_REPLY = "a request of the page failed while the browser was loading more rows"
    OUT_OF_TIME = "the browser did not reach the end of the list in time. Raise time_limit"


def joined(screens: list[str], ending: Ending) -> str:
    return f"{_DIVIDER.join(screens)}\n<!-- pfif ending {ending.name} -->"


def ending_of(text: str) -> Ending | None:
    """None for a page that no browser went through."""
    match = _ENDING.search(text[-60:])
    return Ending.__members__.get(match[1]) if match else None


def screens_of(text: str) -> list[str]:
    return text.split(_DIVIDER)


def rows_once(screens: Iterable[list[Row]]) -> list[Row]:
    """A row that stays on the screen is one row. Two like rows on one screen are two."""
    kept: list[Row] = []
    counts: Counter[str] = Counter()
    for rows in screens:
        here: Counter[str] = Counter()
        for row in rows:
            here[mark := repr((row, row.url, row.tab, row.heading))] += 1
            if here[mark] > counts[mark]:
                kept.append(row)
        counts |= here
    for number, row in enumerate(kept, 1):
        row.number = number
    return kept
