"""Finding a page's cards: the largest repeated blocks that hold one person each."""

import re
from collections import Counter, defaultdict
from itertools import islice
from typing import NamedTuple

from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select, text_of
from scrapers.extraction.boilerplate import is_boilerplate, is_form, is_in_dialog
from scrapers.extraction.cards import card_cells, own_link, slot_of
from scrapers.extraction.listing import cards_in
from scrapers.extraction.name_shapes import is_description, looks_like_name
from scrapers.extraction.selectors import frailty, selectors_for
from scrapers.extraction.tokens import tokens_of

_CONTAINERS = (
    *("li", "article", "div", "section", "a", "button", "dl", "dt", "p", "tr", "table"),
    *("figure", "details", "blockquote", "fieldset"),
)
_MOST_SELECTORS = 250
_SAMPLED = 12
_MOST_KINDS = 8
_FEWEST_LINES = 5
_MAX_CARD_TEXT = 3000
# Two bare names have this much, and so has one name with an age.
_LEAST_MERIT = 1.9


class Cards(NamedTuple):
    """A way to read a page as cards."""

    selector: str
    elements: list[Element]
    merit: float
    # The mean number of recognised cells besides the name.
    richness: float
    by_line: bool = False


class Person(NamedTuple):
    """What a block says, if it is one person's."""

    name: str
    # How many cells are recognised, and how many of those only people have.
    known: int
    traits: int


def person_in(block: Element, headers: Headers) -> Person | None:
    if len(text_of(block)) >= _MAX_CARD_TEXT or is_form(block):
        return None
    cells, vocabulary = card_cells(block, headers, {}), headers.vocabulary
    name = next((text for label, text in cells.items() if headers.is_name(label)), "")
    score = headers.score(label for label, text in cells.items() if text and not re.search(r" \(\d+\)$", label))
    is_several = any(_is_anothers(label, cells, headers) for label in cells)
    is_name = looks_like_name(name) or (score.traits and any(map(str.isalpha, name)) and len(name) < 80)
    is_other_word = vocabulary.knows_status(name) or headers.roles(name) or is_description(name, vocabulary)
    return Person(name, score.known, score.traits) if is_name and not (is_several or is_other_word) else None


def _is_anothers(label: str, cells: dict[str, str], headers: Headers) -> bool:
    """A label that comes again with another value marks something that holds several cards."""
    again = " (4)" if "status" in headers.roles(label) else " (2)"
    return label.endswith(again) and bool(headers.roles(label)) and cells[label] != cells.get(label.removesuffix(again))


def _candidates(tree: Element) -> dict[str, list[Element]]:
    """For each set of like elements, the selector of it that will last longest."""
    content = {one for one in tree.iter() if _may_be_a_card(one)}
    counts = Counter(
        selector
        for element in tree.iter()
        if element in content and (parent := element.getparent()) is not None
        for selector in selectors_for(element, parent)
    )
    selectors: dict[tuple[Element, ...], list[str]] = defaultdict(list)
    # What holds the page's title is the page, and no card.
    titles = list(tree.iter("h1"))
    page = set(titles[0].iterancestors()) if len(titles) == 1 else set()
    for selector, _ in counts.most_common(_MOST_SELECTORS * 4):
        matched = tuple(one for one in select(tree, selector) if one in content or not is_boilerplate(one))
        if page.isdisjoint(matched):
            selectors[matched].append(selector)
    return {min(alike, key=frailty): list(matched) for matched, alike in list(selectors.items())[:_MOST_SELECTORS]}


def _may_be_a_card(element: Element) -> bool:
    # Web components have a hyphen in their tag.
    is_container = element.tag in _CONTAINERS or re.fullmatch(r"[a-z]+(-[a-z]+)+", str(element.tag))
    return bool(is_container) and not is_boilerplate(element) and not is_in_dialog(element)


def _is_list_of_lines(blocks: list[Element]) -> bool:
    """Unlike a card of a few lines, in which a town may look like a name too."""
    broken = [
        lines for block in blocks if block.find("br") is not None and len(lines := text_of(block).split("\n")) > 1
    ]
    every = [line for lines in broken for line in lines]
    are_alike = sum(looks_like_name(line) and any(map(str.isdecimal, line)) for line in every) * 10 >= len(every) * 8
    return bool(broken) and (len(every) >= _FEWEST_LINES * len(broken) or are_alike)


class _Judge:
    """Weighs the ways to read one page. Many of them share elements, so each is read once."""

    def __init__(self, headers: Headers) -> None:
        self._headers = headers
        self._people: dict[Element, Person | None] = {}

    def _person(self, block: Element) -> Person | None:
        if block not in self._people:
            self._people[block] = None if is_in_dialog(block) else person_in(block, self._headers)
        return self._people[block]

    def weigh(self, selector: str, matched: list[Element]) -> Cards:
        ways = (False, True) if _is_list_of_lines(matched) else (False,)
        return max((self._weigh_as(selector, matched, by_line) for by_line in ways), key=lambda cards: cards.merit)

    def _weigh_as(self, selector: str, matched: list[Element], by_line: bool) -> Cards:
        blocks = [card.content for card in cards_in(matched, self._headers, by_line)]
        sample = _sample_of(blocks)
        people = {block: person for block in sample if (person := self._person(block))}
        people = _without_strays(people)
        named = {person.name: sample[block] for block, person in people.items()}
        if not sample or sum(named.values()) * 2 < len(blocks):
            return Cards(selector, matched, 0, 0)
        if not by_line and not _are_alike(people):
            return Cards(selector, matched, 0, 0)
        points = sum((_points(block, people[block]) if block in people else -2) * sample[block] for block in sample)
        every = set(blocks)
        is_nested = any(not every.isdisjoint(block.iterancestors()) for block in sample)
        merit = points * (0.3 if is_nested else 1) * (1 - 0.001 * frailty(selector))
        richness = sum((person.known - 1) * sample[block] for block, person in people.items()) / len(blocks)
        return Cards(selector, matched, merit, richness, by_line)

    def encloses(self, outer: Cards, inner: Cards) -> bool:
        """Whether `inner` are only parts of `outer`, each of which still holds one person."""
        holders = set(outer.elements)
        if outer.by_line or inner.by_line or len(holders) < 2:
            return False
        parts: dict[Element, list[Element]] = defaultdict(list)
        outside: list[Element] = []
        for part in inner.elements:
            holder = next((one for one in part.iterancestors() if one in holders), None)
            (outside if holder is None else parts[holder]).append(part)
        slots = {
            _slot_of_name(part, one.name)
            for part, *_ in islice(parts.values(), _SAMPLED)
            if (one := self._person(part))
        }
        for part in outside:
            # With its name in another place than theirs, it is a box beside the cards.
            is_alike = (person := self._person(part)) and (not slots or _slot_of_name(part, person.name) in slots)
            if person and is_alike and (person.traits or not outer.richness):
                return False
        if len(parts) < len(holders) * 0.8 or not all(map(self._person, holders - parts.keys())):
            return False
        return all(self._is_one_person(holder, its_parts) for holder, its_parts in list(parts.items())[: _SAMPLED * 4])

    def _is_one_person(self, holder: Element, parts: list[Element]) -> bool:
        """Two people have their names in like places. A name and a town have not."""
        named = [(part, person.name) for part in parts if (person := self._person(part))]
        slots = [_slot_of_name(part, name) for part, name in named]
        whole = self._person(holder)
        if not named:
            return True
        return bool(whole and whole.name in dict(named).values()) and len(set(slots)) == len(slots)


def _sample_of(blocks: list[Element]) -> dict[Element, float]:
    """Some of the blocks, each with the number that it stands for.

    Each kind is sampled by itself. Else a search box among two hundred cards would go unseen, and pass for one more.
    """
    by_mark: dict[str, list[Element]] = defaultdict(list)
    for block in blocks:
        by_mark[slot_of(block)].append(block)
    kinds = list(by_mark.values()) if len(by_mark) <= _MOST_KINDS else [blocks]
    sample: dict[Element, float] = {}
    for alike in kinds:
        # An odd step does not fall on the same part of every card.
        chosen = alike[:: len(alike) // _SAMPLED | 1]
        sample |= dict.fromkeys(chosen, len(alike) / len(chosen))
    return sample


def _without_strays(people: dict[Element, Person]) -> dict[Element, Person]:
    """Among cards with ages or statuses, a block with only a title, in another place, is a box such as "Filters"."""
    slots = {_slot_of_name(block, person.name) for block, person in people.items() if person.traits}
    return {
        block: person
        for block, person in people.items()
        if person.traits or not slots or _slot_of_name(block, person.name) in slots
    }


def _are_alike(people: dict[Element, Person]) -> bool:
    """Cards have their names in one place, or in two if some are links. The sections of a page have them anywhere."""
    slots = Counter(_slot_of_name(block, person.name) for block, person in people.items())
    return sum(count for _, count in slots.most_common(2)) * 4 >= len(people) * 3


def _points(block: Element, person: Person) -> float:
    is_whole_name = " " in person.name or person.traits or not person.name.isascii()
    return (1 if is_whole_name else 0.3) + (person.known - 1) + 2 * person.traits + 0.2 * bool(own_link(block))


def _slot_of_name(block: Element, name: str) -> str:
    owner = next((token.owner for token in tokens_of(block) if token.text in name or name in token.text), block)
    return slot_of(owner).partition(" ")[0] or str(owner.tag)


def find_cards(tree: Element, headers: Headers) -> list[Cards]:
    """The ways to read the page as cards, likeliest first."""
    judge = _Judge(headers)
    weighed = [judge.weigh(selector, matched) for selector, matched in _candidates(tree).items()]
    ways = sorted((cards for cards in weighed if cards.merit > 0), key=lambda cards: -cards.merit)
    found: dict[str, Cards] = {}
    for cards in [one for one in ways if one.merit >= _LEAST_MERIT][:_SAMPLED]:
        while outer := next((one for one in ways if _adds_to(one, cards) and judge.encloses(one, cards)), None):
            cards = outer
        found.setdefault(cards.selector, cards)
    return list(found.values())


def _adds_to(outer: Cards, inner: Cards) -> bool:
    """A wrapper that adds no text and no picture is no better than the card in it, whose class says more."""

    def size(cards: Cards) -> int:
        return sum(len("".join("".join(one.itertext()).split())) + len(one.findall(".//img")) for one in cards.elements)

    return len(outer.elements) < len(inner.elements) or size(outer) > size(inner)
