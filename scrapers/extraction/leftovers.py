"""What a page still says once the rows that were read are taken out of it."""

from copy import deepcopy

from adapters import Row
from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select
from adapters.vocabulary import phrase
from scrapers.extraction.card_finding import find_cards, person_in
from scrapers.extraction.name_shapes import looks_like_name


def name_in(row: Row, headers: Headers) -> str:
    return " ".join(cell for column, cell in row.items() if isinstance(cell, str) and headers.is_name(column)).strip()


def without(page: Element, *selectors: str) -> Element:
    """A copy of the page, in which what the selectors match is empty."""
    rest = deepcopy(page)
    for element in [one for css in selectors if css for one in select(rest, css)]:
        element.clear(keep_tail=True)
    return rest


def unread_people(rest: Element, rows: list[Row], headers: Headers) -> tuple[int, str]:
    """How many blocks have a name that was not read, with an age, a sex or a status; and a selector for them."""
    read = {frozenset(phrase(name_in(row, headers)).split()) for row in rows}
    for cards in find_cards(rest, headers):
        people = (person_in(element, headers) for element in cards.elements)
        names = {
            words
            for person in people
            if person and person.traits and looks_like_name(person.name) and is_personal(person.name, headers)
            if len(words := frozenset(phrase(person.name).split())) > 1
        }
        if unread := [words for words in names if not any(words >= one or words <= one for one in read if one)]:
            return len(unread), cards.selector
    return 0, ""


def is_personal(name: str, headers: Headers) -> bool:
    """A tile such as "Total People" or "Report Missing" has capitals and a status beside it, and is nobody."""
    vocabulary = headers.vocabulary
    is_caption = any(vocabulary.has_any(kind, name, True) for kind in ("results", "totals", "person"))
    return not (is_caption or vocabulary.mentions(name) or headers.part(name).roles)
