"""Taking other people's cards out of a person's page, so that their status is not read as this person's."""

import re
from urllib.parse import urljoin, urlsplit

from adapters.columns.headers import Headers
from adapters.readers.markup import HEADINGS, Element, link_in, text_of
from scrapers.extraction.boilerplate import is_boilerplate
from scrapers.extraction.cards import card_cells
from scrapers.extraction.name_shapes import looks_like_name
from scrapers.extraction.tokens import is_within

_RELATED = re.compile(
    r"(?i)(^|[\s_-])(related|similar|recommended|suggested|see-also|relacionad[oa]s|similaires)($|[\s_-])"
)
_STEP = re.compile(r"(?i)(^|[\s_-])(prev|previous|next|back)($|[\s_-])")
_PERSONAL = {"age", "sex", "date_of_birth"}
_LONGEST_BADGE = 30


def remove_other_people(tree: Element, url: str, headers: Headers) -> None:
    headings = [one for one in tree.iter(*HEADINGS) if text_of(one) and not is_boilerplate(one)]
    first = min(headings, key=lambda one: str(one.tag), default=None)
    title = " ".join(text_of(one) for one in tree.iterfind("head/title"))
    # Where the first heading is the site's, the person's is the one that the title repeats.
    own = [one for one in headings if one is first or text_of(one) in title]
    page = _Page(url, headers, own)
    for element in list(tree.iter("div", "section", "ul", "ol")):
        if _RELATED.search(f"{element.get('class', '')} {element.get('id', '')}") and not page.holds_own(element):
            _empty(element)
    cards = [
        card
        for element in tree.iter("a", *HEADINGS)
        if page.names_another(element) and page.is_anothers(element, card := page.card_of(element))
    ]
    for card in cards:
        for element in card:
            _empty(element)


def _empty(element: Element) -> None:
    element.clear(keep_tail=True)


def _kind_of_address(url: str) -> tuple[str, str]:
    """What the pages of one site's people share."""
    parts = urlsplit(url)
    if parts.query:
        return parts.netloc, f"{parts.path}?{parts.query.partition('=')[0]}"
    folder = re.sub(r"[^/]+/?$", "", parts.path)
    return parts.netloc, re.sub(r"\d+", "0", parts.path if folder == "/" else folder)


class _Page:
    def __init__(self, url: str, headers: Headers, own: list[Element]) -> None:
        self._url, self._headers, self._own = url.partition("#")[0], headers, own

    def holds_own(self, element: Element) -> bool:
        return any(is_within(heading, element) for heading in self._own)

    def names_another(self, element: Element) -> bool:
        text = text_of(element).partition("\n")[0]
        return (
            looks_like_name(text)
            and (" " in text or not text.isascii())
            and not (self._headers.roles(text) or self._headers.vocabulary.knows_status(text))
            and not _STEP.search(f"{element.get('rel', '')} {element.get('class', '')} {text}")
            and not any(is_within(element, one) or is_within(one, element) or text_of(one) == text for one in self._own)
        )

    def card_of(self, name: Element) -> list[Element]:
        """The box that a name opens, with any badge before the name. With no box, what follows its heading."""
        card = name
        while (parent := card.getparent()) is not None and parent.tag != "body" and not self.holds_own(parent):
            has_body = text_of(card) != text_of(name)
            before, _, after = text_of(parent).partition(text_of(card))
            is_badge = len(before) <= _LONGEST_BADGE and not re.search(r"[:：\d]", before)
            if not is_badge or (has_body and after) or list(card.itersiblings("dt", "th", *HEADINGS, preceding=True)):
                break
            card = parent
        elements = [card]
        for sibling in card.itersiblings() if card.tag in HEADINGS else ():
            if sibling.tag in HEADINGS or self.holds_own(sibling):
                break
            elements.append(sibling)
        return elements

    def is_anothers(self, name: Element, card: list[Element]) -> bool:
        """A hospital's name may head a box too. A person's leads to a page like this one, or has an age of its own."""
        link = link_in(name) or next((one.get("href", "") for one in name.iterancestors("a")), "")
        try:
            address = urljoin(self._url, link).partition("#")[0]
            is_elsewhere = address.rstrip("/") != self._url.rstrip("/")
            if is_elsewhere and _kind_of_address(address) == _kind_of_address(self._url):
                return True
        except ValueError:
            return False
        if name.tag not in HEADINGS:
            return False
        roles = [role for element in card for role in self._roles_in(element)]
        if is_elsewhere and "status" in roles and self._is_introduced(name):
            return True
        repeated = _PERSONAL.intersection(roles)
        return bool(repeated) and not repeated.isdisjoint(self._roles_before(card[0]))

    def _is_introduced(self, name: Element) -> bool:
        """Whether a heading such as "Other cases" stands between the person's own and this one."""
        earlier = name.xpath("preceding::*[self::h2 or self::h3 or self::h4 or self::h5]")
        return any(one.tag < name.tag and one not in self._own and not is_boilerplate(one) for one in earlier)

    def _roles_in(self, element: Element) -> list[str]:
        return [role for label in card_cells(element, self._headers, {}) for role in self._headers.roles(label)]

    def _roles_before(self, card: Element) -> list[str]:
        earlier = (one for inner in (card, *card.iterancestors()) for one in inner.itersiblings(preceding=True))
        return [
            role for one in earlier if one.tag != "head" and not is_boilerplate(one) for role in self._roles_in(one)
        ]
