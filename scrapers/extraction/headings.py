"""The heading that a card or a table stands under, also where the heading has a box of its own."""

from collections.abc import Iterable

from adapters.readers.markup import HEADINGS, Element, text_of
from adapters.statuses.lists import without_date
from adapters.vocabulary import Vocabulary
from scrapers.extraction.boilerplate import is_chrome_itself, is_in_dialog

# A box with more text than this is a section of its own, and its heading speaks only of that.
_LONGEST_HEADING_BOX = 200


def _is_a_tile(box: Element) -> bool:
    """A heading may have its count beside it. Several boxes with a figure each are statistics."""

    def has_a_figure(one: Element | None) -> bool:
        lines = [] if one is None else text_of(one).split("\n")
        return len(lines) <= 3 and any(line.replace(",", "").replace(".", "").isdecimal() for line in lines)

    return has_a_figure(box) and (has_a_figure(box.getprevious()) or has_a_figure(box.getnext()))


class Headings:
    """Knows which elements of a page are `listed` people, since a heading inside one heads no other."""

    def __init__(self, listed: Iterable[Element], vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._with_people = {one for element in listed for one in (element, *element.iterancestors())}
        self._before: dict[Element, str] = {}

    def above(self, element: Element) -> str:
        return next(filter(None, map(self._among_siblings, (element, *element.iterancestors()))), "")

    def _among_siblings(self, element: Element) -> str:
        if element not in self._before:
            parent, heading = element.getparent(), ""
            for sibling in [element] if parent is None else parent:
                self._before[sibling] = heading
                heading = self._heading_in(sibling, heading) or heading
        return self._before[element]

    def _heading_in(self, box: Element, earlier: str) -> str:
        if box.tag in HEADINGS:
            return text_of(box)
        if box in self._with_people or box.tag not in ("div", "header", "hgroup", "p", "section"):
            return ""
        text = text_of(box)
        if not text or len(text) > _LONGEST_HEADING_BOX or is_chrome_itself(box) or is_in_dialog(box):
            return ""
        # Tabs, filters and tiles of figures name statuses too, and head nothing.
        if len(box.findall(".//a")) > 1 or _is_a_tile(box):
            return ""
        inner = [words for one in box.iter(*HEADINGS) if (words := text_of(one))]
        if not inner and next(box.iter("a", "input", "label"), None) is None and self._is_status(text):
            return text
        if len(inner) != 1 or not text.startswith(inner[0]):
            return ""
        # A box such as "Search the list" does not end the section that a status opened.
        is_aside = self._is_status(earlier) and not self._vocabulary.mentions(inner[0])
        return "" if is_aside else inner[0]

    def _is_status(self, text: str) -> bool:
        return "\n" not in text and self._vocabulary.knows_status(without_date(text, self._vocabulary))
