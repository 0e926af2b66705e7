"""What a page says of the rest of its list: the link to the next page, the total, and whether there is more."""

import re
from collections.abc import Iterator
from typing import Any

from adapters.normalizers.patterns import any_of, plain_digits
from adapters.readers.markup import Element, text_of
from adapters.vocabulary import Vocabulary, phrase

_ARROWS = "›»>→⟩❯▶"
_NEXT_KEYS = {
    "next",
    "nexturl",
    "nextpageurl",
    "nextlink",
    "odatanextlink",
    "nextpage",
    "nexthref",
    "siguiente",
    "proxima",
    "suivant",
}
_TOTAL_KEYS = (
    "totalcount",
    "totalitems",
    "totalresults",
    "totalrecords",
    "totalelements",
    "recordsfiltered",
    "totalregistros",
    "total",
    "count",
)
_MORE_KEYS = ("hasmore", "hasnext", "hasnextpage", "more", "haymas", "temmais")
CURSOR_KEYS = (
    "nextcursor",
    "endcursor",
    "nextpagetoken",
    "nexttoken",
    "continuation",
    "continuationtoken",
    "cursor",
    "after",
    "next",
    "offset",
)
_ENVELOPES = {
    "meta",
    "metadata",
    "pagination",
    "paging",
    "page",
    "pageinfo",
    "links",
    "info",
    "data",
    "result",
    "response",
    "paginacion",
}
_LOADED_FROM = ("hx-get", "data-hx-get", "data-next-url", "data-next", "data-next-page", "data-url", "data-href")
_STEP = re.compile(
    r"(?i)[?&/](?:(?:p|pg|pag\w*|sayfa|hal\w*)[=/_-]?(?P<page>\d+)|(?:offset|start|skip|from|after|before|cursor)=.)"
)
_MORE_MARK = re.compile(r"(?i)(load|show)[_-]?more|infinite|revealed|intersect|(^|[\s_-])next($|[\s_-])")
_COUNT = r"(\d{1,3}(?:[.,\u00a0\u202f ]\d{3})+|\d+)"


def _is_enabled(link: Element) -> bool:
    parent = link.getparent()
    classes = f"{link.get('class', '')} {'' if parent is None else parent.get('class', '')}"
    is_real = not re.match(r"(?i)\s*(#|javascript:|$)", link.get("href", ""))
    return is_real and not re.search(r"(^|[\s_-])disabled($|\s)", classes) and link.get("aria-disabled") != "true"


def next_link(page: Element, vocabulary: Vocabulary, number: int) -> str:
    """The link to the page after the `number`th: by its rel, its words, its class, its number or its arrow."""
    words = vocabulary.words("next", any_language=True)
    best, found = 0, ""
    for link in page.iter("a", "link"):
        rank = 0
        if "next" in link.get("rel", "").lower().split():
            rank = 6
        elif link.tag == "a" and len(text := text_of(link)) < 40:
            parent = link.getparent()
            labels = (text.strip(_ARROWS + " "), link.get("aria-label", ""), link.get("title", ""))
            if any(phrase(label) in words for label in labels if label):
                rank = 5
            elif re.search(
                r"(?i)(^|[\s_-])next($|[\s_-])",
                f"{link.get('class', '')} {link.get('id', '')} {parent.get('class', '') if parent is not None else ''}",
            ):
                rank = 4
            elif text == str(number + 1) and _is_among_page_numbers(link):
                rank = 3
            elif len(text) == 1 and text in _ARROWS and _is_among_page_numbers(link):
                # Where there are both, » is the last page. Alone among numbers, it may be.
                rank = (
                    0
                    if text == "»" and any(text_of(each).isdecimal() for each in _neighbours(link))
                    else 1 + (text != "»")
                )
        if rank > best and _is_enabled(link):
            best, found = rank, link.get("href", "").strip()
    return found or _load_more(page, words, number)


def _load_more(page: Element, words: frozenset[str], number: int) -> str:
    """The address that a button or a scrolling list holds for a script to load."""
    for element in page.xpath(f"//*[{' or '.join(f'@{name}' for name in _LOADED_FROM)}]"):
        address: str = next(filter(None, map(element.get, _LOADED_FROM)), "").strip()
        step = _STEP.search(address)
        if not step or element.get("disabled") is not None:
            continue
        marks = " ".join(element.get(name, "") for name in ("class", "id", "hx-trigger"))
        text = text_of(element)
        is_said = phrase(text.strip(_ARROWS + " ")) in words or _MORE_MARK.search(marks)
        is_next = element.tag in ("button", "a") and step["page"] == str(number + 1)
        if (is_said or is_next) and not _is_one_of_many(element, text):
            return address
    return ""


def _is_one_of_many(button: Element, text: str) -> bool:
    """Each card may have a "Show more" of its own."""
    alike = (one for one in button.getroottree().iter(str(button.tag)) if any(map(one.get, _LOADED_FROM)))
    return len({tuple(map(one.get, _LOADED_FROM)) for one in alike if text_of(one) == text}) > 1


def _container(link: Element) -> Element:
    element = link
    while (parent := element.getparent()) is not None and text_of(element) == text_of(link):
        element = parent
    return element


def _neighbours(link: Element) -> Iterator[Element]:
    return _container(link).iter("a")


def _is_among_page_numbers(link: Element) -> bool:
    """Unlike a row's serial number, or an arrow at a card's end, which link to the row's own page."""
    container = _container(link)
    words = re.findall(r"\w+", " ".join(container.itertext()))
    is_in_row = container.tag == "tr" and any(not word.isdecimal() for word in words)
    return (
        not is_in_row
        and sum(not word.isdecimal() for word in words) <= (4 if any(map(str.isdecimal, words)) else 0)
        and bool(
            re.search(
                r"(?i)[?&/](p|pg|pag\w*|page\w*|offset|start|skip|from|sayfa|hal\w*)[=/_-]?\d", link.get("href", "")
            )
            or re.search("(?i)pag", container.get("class", ""))
        )
    )


def _number(text: str) -> int:
    return int(re.sub(r"\D", "", text))


def range_total(text: str, vocabulary: Vocabulary) -> int | None:
    """The 250 of "1-20 of 250" and "20 of 250 results"."""
    to, of, results = (any_of(vocabulary.written(kind, True)) for kind in ("to", "of", "results"))
    text = plain_digits(text)
    match = re.search(rf"(?i)\d ?(?:-|{to}) ?\d[\d.,]*(?: {results})? (?:{of}|/) {_COUNT}", text) or re.search(
        rf"(?i)\d {of} {_COUNT} {results}", text
    )
    return _number(match[1]) if match else None


def stated_total(text: str, vocabulary: Vocabulary) -> int | None:
    """The total in an element that is known to state one."""
    numbers = re.findall(_COUNT, plain_digits(re.sub(r"\d+[-/.]\d+[-/.]\d+|\d+:\d+", "", text)))
    return range_total(text, vocabulary) or max(map(_number, numbers), default=None)


def envelope(data: Any, rows_path: str = "") -> dict[str, tuple[str, Any]]:
    """The plain values around the rows of a reply, by their keys with no case or punctuation, each with its path."""
    found: dict[str, tuple[str, Any]] = {}

    def visit(node: Any, path: str) -> None:
        inner = []
        for key, value in node.items() if isinstance(node, dict) else ():
            name = re.sub(r"[\W_]", "", key).lower()
            if isinstance(value, dict) and name == "next":
                found.setdefault(name, (f"{path}{key}.href", value.get("href")))
            elif isinstance(value, dict) and (name in _ENVELOPES or rows_path.startswith(f"{path}{key}.")):
                inner.append((value, f"{path}{key}."))
            elif not isinstance(value, dict | list):
                found.setdefault(name, (path + key, value))
        for value, deeper in inner:
            visit(value, deeper)

    visit(data, "")
    return found


def next_address(around: dict[str, tuple[str, Any]]) -> str:
    return next(
        (
            value
            for name, (_, value) in around.items()
            if name in _NEXT_KEYS and isinstance(value, str) and re.match(r"https?://|[/?]", value)
        ),
        "",
    )


def total_in(around: dict[str, tuple[str, Any]], rows: int) -> int | None:
    for name in (name for name in _TOTAL_KEYS if name in around):
        text = str(around[name][1])
        # Often "count" only counts the page.
        if text.isdecimal() and not (name == "count" and int(text) == rows):
            return int(text)
    return None


def has_more(around: dict[str, tuple[str, Any]]) -> bool | None:
    return next((around[name][1] for name in _MORE_KEYS if name in around and isinstance(around[name][1], bool)), None)
