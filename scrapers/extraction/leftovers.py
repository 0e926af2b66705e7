"""What a page still says once the rows that were read are taken out of it."""

from copy import deepcopy

from adapters import Row
from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select
from adapters.vocabulary import phrase
from scrapers.extraction.card_finding import Person, find_cards, person_in
from scrapers.extraction.name_shapes import looks_like_name

_TAKEN_OUT = "data-pfif-taken-out"


def name_in(row: Row, headers: Headers) -> str:
    return " ".join(cell for column, cell in row.items() if isinstance(cell, str) and headers.is_name(column)).strip()


def without(page: Element, *selectors: str) -> Element:
    """A copy of the page, in which what the selectors match is empty."""
    rest = deepcopy(page)
    for element in [one for css in selectors if css for one in select(rest, css)]:
        element.clear(keep_tail=True)
        element.set(_TAKEN_OUT, "yes")
    return rest


def unread_people(rest: Element, rows: list[Row], headers: Headers) -> tuple[int, str]:
    """How many blocks have a name that was not read, with an age, a sex or a status; and a selector for them."""
    read = {frozenset(phrase(name_in(row, headers)).split()) for row in rows}
    for cards in find_cards(rest, headers):
        unread = {
            element: person
            for element in cards.elements
            if (person := person_in(element, headers)) and _is_unread(person, read, headers)
        }
        # One block with a title and one telling word may be a banner, unless it stands among the rows.
        if len(unread) > 1 or any(one.traits > 1 or _is_among_rows(element) for element, one in unread.items()):
            return len(unread), cards.selector
    return 0, ""


def _is_unread(person: Person, read: set[frozenset[str]], headers: Headers) -> bool:
    name = person.name
    is_whole_name = looks_like_name(name) and (" " in name or name.lower() == name.upper())
    if not (person.traits and is_whole_name and is_personal(name, headers)):
        return False
    words = frozenset(phrase(name).split())
    return not any(words >= one or words <= one for one in read if one)


def _is_among_rows(element: Element) -> bool:
    return any(one is not None and one.get(_TAKEN_OUT) for one in (element.getprevious(), element.getnext()))


def is_personal(name: str, headers: Headers) -> bool:
    """A tile such as "Total People" or "Report Missing" has capitals and a status beside it, and is nobody."""
    vocabulary = headers.vocabulary
    is_caption = any(vocabulary.has_any(kind, name, True) for kind in ("results", "totals", "person"))
    return not (is_caption or vocabulary.mentions(name) or headers.part(name).roles)
