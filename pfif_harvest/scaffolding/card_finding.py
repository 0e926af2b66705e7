"""Finding the selector of the cards or list items that are people, and of a page's stated total."""

import itertools
import re
from collections import defaultdict
from typing import NamedTuple

from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select, text_of
from adapters.vocabulary import phrase
from pfif_out.formats.xml_stream import tag_of
from scrapers.extraction.boilerplate import is_boilerplate
from scrapers.extraction.cards import card_cells, own_link
from scrapers.extraction.listing import cards_in
from scrapers.extraction.name_shapes import looks_like_name
from scrapers.extraction.totals import range_total, stated_total

_CONTAINERS = (
    "li",
    "article",
    "div",
    "section",
    "a",
    "dl",
    "dt",
    "p",
    "tr",
    "table",
    "figure",
    "details",
    "blockquote",
    "fieldset",
)
_PLAIN = re.compile(r"[A-Za-z_][\w-]*", re.ASCII)
_SAMPLED = 12
_FEWEST_LINES = 5
_MAX_CARD_TEXT = 3000


class Cards(NamedTuple):
    selector: str
    merit: float
    # The mean number of recognised cells besides the name.
    richness: float
    by_line: bool = False


def _classes(element: Element) -> list[str]:
    return [name for name in element.get("class", "").split() if _PLAIN.fullmatch(name)]


def _own_selectors(element: Element) -> list[str]:
    return [f"{tag_of(element)}.{name}" for name in _classes(element)]


def selector_of(element: Element) -> str:
    """The element by its id or class, or else by its place under the nearest ancestor that has one."""
    if _PLAIN.fullmatch(element.get("id", "")) and not re.search(r"\d", element.get("id", "")):
        return f"{tag_of(element)}#{element.get('id')}"
    parent = element.getparent()
    if own := _own_selectors(element):
        return own[0]
    return (
        str(element.tag)
        if parent is None or element.tag in ("main", "body")
        else f"{selector_of(parent)} > {tag_of(element)}"
    )


def _candidates(tree: Element) -> list[str]:
    counts: dict[str, int] = defaultdict(int)
    for element in tree.iter(*_CONTAINERS):
        parent = element.getparent()
        if parent is None or is_boilerplate(element):
            continue
        placed = [f"{selector_of(parent)} > {tag_of(element)}"]
        # Several lists under dated headings have parents that differ in nothing but an id.
        placed += [f"{one} > {tag_of(element)}" for one in _own_selectors(parent)] + [f"{tag_of(parent)} > li"] * (
            element.tag == "li"
        )
        for selector in dict.fromkeys([*_own_selectors(element), *placed]):
            counts[selector] += 1
    return sorted(counts, key=lambda selector: -counts[selector])[:150]


def _is_list_of_lines(blocks: list[Element]) -> bool:
    """Unlike a card of a few lines, in which a town may look like a name too."""
    broken = [
        lines for block in blocks if block.find("br") is not None and len(lines := text_of(block).split("\n")) > 1
    ]
    every = [line for lines in broken for line in lines]
    are_alike = sum(looks_like_name(line) and any(map(str.isdecimal, line)) for line in every) * 10 >= len(every) * 8
    return bool(broken) and (len(every) >= _FEWEST_LINES * len(broken) or are_alike)


def _judge(tree: Element, selector: str, headers: Headers) -> Cards:
    elements = [element for element in select(tree, selector) if not is_boilerplate(element)]
    titles = list(tree.iter("h1"))
    # What holds the page's title is the page, and no card.
    if len(titles) == 1 and not set(elements).isdisjoint(titles[0].iterancestors()):
        return Cards(selector, 0, 0)
    ways = (False, True) if _is_list_of_lines(elements) else (False,)
    return max((_judge_as(elements, selector, headers, by_line) for by_line in ways), key=lambda cards: cards.merit)


def _judge_as(matched: list[Element], selector: str, headers: Headers, by_line: bool) -> Cards:
    elements = [card.content for card in cards_in(matched, headers, by_line)]
    sample = elements[:: max(len(elements) // _SAMPLED, 1)]
    points = richness = 0.0
    names = set()
    for element in sample:
        cells = card_cells(element, headers, {}) if len(text_of(element)) < _MAX_CARD_TEXT else {}
        name = next((text for label, text in cells.items() if headers.is_name(label)), "")
        score = headers.score(label for label in cells if not re.search(r" \(\d+\)$", label))
        # A label that comes twice marks something that holds several cards.
        is_one = not any(
            label.endswith(" (4)" if "status" in headers.roles(label) else " (2)") and headers.roles(label)
            for label in cells
        )
        is_name = looks_like_name(name) or (score.traits and any(map(str.isalpha, name)) and len(name) < 80)
        if is_name and is_one and not headers.vocabulary.knows_status(name) and not headers.roles(name):
            names.add(name)
            points += (
                (1 if " " in name or score.traits or not name.isascii() else 0.3)
                + (score.known - 1)
                + 2 * score.traits
                + 0.2 * bool(own_link(element))
            )
            richness += score.known - 1
        else:
            points -= 2
    if not sample or len(names) * 2 < len(sample):
        return Cards(selector, 0, 0)
    is_nested = any(ancestor in set(elements) for element in sample for ancestor in element.iterancestors())
    merit = points / len(sample) * len(elements) * (0.3 if is_nested else 1)
    # Among equals, a class that says what the thing is will outlast one that says how wide it is.
    is_layout = bool(
        re.search(r"\.(col|row|m[btxy]?-|p[btxy]?-|w-|flex|grid|shadow|border|rounded|bg-|text-)[^ ]*$", selector)
    )
    return Cards(
        selector,
        merit * (1 - 0.001 * selector.count(">") - 0.002 * is_layout - 0.002 * (not re.search("[.#]", selector))),
        richness / len(sample),
        by_line,
    )


def find_cards(tree: Element, headers: Headers) -> Cards | None:
    best = max(
        (_judge(tree, selector, headers) for selector in _candidates(tree)), key=lambda cards: cards.merit, default=None
    )
    return best if best and best.merit >= 1.9 else None


def find_total(tree: Element, headers: Headers, rows: int, is_paged: bool) -> str:
    """A selector for "1-20 of 250", or for "250 people" where that can be this list's size."""
    vocabulary = headers.vocabulary
    ranked = []
    for element in tree.iter("p", "div", "span", "small", "caption", "strong", "b", "h1", "h2", "h3", "td", "li", "em"):
        if len(element) > 6 or len(text := text_of(element)) > 120 or not re.search(r"\d", text):
            continue
        total, selector = stated_total(text, vocabulary) or 0, selector_of(element)
        if total < rows or select(tree, selector)[0] is not element:
            continue
        words = phrase(text).split()
        is_counted = any(a.isdecimal() and b in vocabulary.words("results", True) for a, b in itertools.pairwise(words))
        is_plain = len(re.findall(r"\d[\d.,]*", text)) == 1 and (is_counted or vocabulary.has_any("totals", text))
        if range_total(text, vocabulary) or (is_plain and (is_paged or total == rows) and not is_boilerplate(element)):
            ranked.append((not range_total(text, vocabulary), len(text), -len(list(element.iterancestors())), selector))
    return min(ranked)[-1] if ranked else ""
