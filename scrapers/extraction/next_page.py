"""The link from a page of a list to the next one."""

import re

from adapters.readers.markup import Element, text_of
from adapters.vocabulary import Vocabulary, phrase
from scrapers.extraction.controls import ARROWS, has_address, has_next_icon, is_disabled, is_number_in_a_pager
from scrapers.extraction.paging_words import paging_in_address, says_more

_LOADED_FROM = ("hx-get", "data-hx-get", "data-next-url", "data-next", "data-next-page", "data-url", "data-href")
_NEXT_CLASS = re.compile(r"(?i)(^|[\s_-])next($|[\s_-])")
_MORE_CLASS = re.compile(r"(?i)(load|show)[_-]?more|infinite|revealed|intersect")
_LONGEST_LABEL = 40
# A pager may have "Previous", "Next", "First" and "Last" among its numbers.
_MOST_WORDS_IN_A_PAGER = 4


def _is_enabled(link: Element) -> bool:
    return (has_address(link) or (link.tag == "link" and bool(link.get("href")))) and not is_disabled(link)


def _classes(link: Element) -> str:
    parent = link.getparent()
    return f"{link.get('class', '')} {link.get('id', '')} {'' if parent is None else parent.get('class', '')}"


def _signs(link: Element, vocabulary: Vocabulary, number: int) -> tuple[bool, ...]:
    """Which signs of leading to the next page a link has, surest first."""
    has_rel = "next" in link.get("rel", "").lower().split()
    text = text_of(link)
    if link.tag != "a" or len(text) >= _LONGEST_LABEL:
        return (has_rel,)
    labels = (text.strip(ARROWS + " "), link.get("aria-label", ""), link.get("title", ""))
    has_words = any(phrase(label) in vocabulary.words("next", any_language=True) for label in labels if label)
    is_number = text == str(number + 1)
    is_arrow = (len(text) == 1 and text in ARROWS) or has_next_icon(link)
    # "Show more" may as well lead to the news, so its address must speak of pages too.
    leads_to_more = says_more(text, vocabulary) and bool(paging_in_address(vocabulary).search(link.get("href", "")))
    is_in_pager = (is_number or is_arrow) and _is_among_page_numbers(link, vocabulary)
    # Beside page numbers, » may lead to the last page.
    is_lone_double_arrow = text == "»" and not any(text_of(one).isdecimal() for one in _container(link).iter("a"))
    return (
        has_rel,
        has_words or leads_to_more,
        bool(_NEXT_CLASS.search(_classes(link))),
        is_number and (is_in_pager or is_number_in_a_pager(link, number + 1)),
        is_in_pager and is_arrow and text != "»",
        is_in_pager and is_lone_double_arrow,
    )


def next_link(page: Element, vocabulary: Vocabulary, number: int) -> str:
    """The link to the page after the `number`th: by its rel, its words, its class, its number or its arrow."""
    ranked = [
        (signs.index(True), link)
        for link in page.iter("a", "link")
        if any(signs := _signs(link, vocabulary, number)) and _is_enabled(link)
    ]
    if not ranked:
        return _load_more(page, vocabulary, number) or _by_its_address(page, vocabulary, number)
    _, surest = min(ranked, key=lambda one: one[0])
    return surest.get("href", "").strip()


def _by_its_address(page: Element, vocabulary: Vocabulary, number: int) -> str:
    """Whatever a link says, and in whatever language, `page=2` leads to the second page."""
    paging = paging_in_address(vocabulary)
    links = (link.get("href", "").strip() for link in page.iter("a") if _is_enabled(link))
    # `p=2` may be a post, and `/p/2` a person.
    steps = ((link, step) for link in links if (step := paging.search(link)) and "pag" in step[0].lower())
    return next((link for link, step in steps if step["page"] == str(number + 1)), "")


def _load_more(page: Element, vocabulary: Vocabulary, number: int) -> str:
    """The address that a button or a scrolling list holds for a script to load."""
    for element in page.xpath(f"//*[{' or '.join(f'@{name}' for name in _LOADED_FROM)}]"):
        address: str = next(filter(None, map(element.get, _LOADED_FROM)), "").strip()
        step = paging_in_address(vocabulary).search(address)
        if not step or element.get("disabled") is not None:
            continue
        marks = " ".join(element.get(name, "") for name in ("class", "id", "hx-trigger"))
        text = text_of(element)
        has_words = says_more(text.strip(ARROWS + " "), vocabulary)
        is_marked = _MORE_CLASS.search(marks) or _NEXT_CLASS.search(marks)
        is_next = element.tag in ("button", "a") and step["page"] == str(number + 1)
        if (has_words or is_marked or is_next) and not _is_one_of_many(element, text):
            return address
    return ""


def _is_one_of_many(button: Element, text: str) -> bool:
    """Each card may have a "Show more" of its own."""
    alike = (one for one in button.getroottree().iter(str(button.tag)) if any(map(one.get, _LOADED_FROM)))
    return len({tuple(map(one.get, _LOADED_FROM)) for one in alike if text_of(one) == text}) > 1


def _container(link: Element) -> Element:
    """The nearest element around the link that has other text too."""
    element = link
    while (parent := element.getparent()) is not None and text_of(element) == text_of(link):
        element = parent
    return element


def _is_among_page_numbers(link: Element, vocabulary: Vocabulary) -> bool:
    """Unlike a row's serial number, or an arrow at a card's end, which link to the row's own page."""
    container = _container(link)
    tokens = re.findall(r"\w+", " ".join(container.itertext()))
    words = [token for token in tokens if not token.isdecimal()]
    may_have_words = container.tag != "tr" and len(words) < len(tokens)
    if len(words) > (_MOST_WORDS_IN_A_PAGER if may_have_words else 0):
        return False
    return (
        bool(paging_in_address(vocabulary).search(link.get("href", ""))) or "pag" in container.get("class", "").lower()
    )
