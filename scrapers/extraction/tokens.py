"""An element's text as short pieces, each with the element and the line that it stands in."""

import re
from typing import NamedTuple

from adapters.readers.markup import BLOCKS, STRUCK, UNREAD, Element
from scrapers.extraction.chrome import is_chrome_itself

_PARTS = re.compile(r"\s*[·•|]\s*|\s+[–—]\s+|(?<=[.;,]) (?=[^\W\d][^:：.;,]{0,25}: )")


class Token(NamedTuple):
    text: str
    # The element that the text stands directly in.
    owner: Element
    starts_line: bool


def tokens_of(root: Element) -> list[Token]:
    tokens: list[Token] = []
    is_fresh = True

    def add(text: str | None, owner: Element) -> None:
        nonlocal is_fresh
        for index, part in enumerate(_PARTS.split(" ".join((text or "").split()))):
            is_fresh |= index > 0
            if part:
                tokens.append(Token(part, owner, is_fresh))
                is_fresh = False

    def walk(element: Element) -> None:
        nonlocal is_fresh
        is_exact = element.tag == "time" and element.get("datetime")
        add(element.get("datetime") if is_exact else element.text, element)
        for child in () if is_exact else element:
            if (
                child.tag not in UNREAD
                and child.tag not in STRUCK
                and child.tag not in ("head", "textarea")
                and not is_chrome_itself(child)
            ):
                is_fresh |= child.tag in BLOCKS
                walk(child)
                is_fresh |= child.tag in BLOCKS
            add(child.tail, element)

    walk(root)
    return tokens


def is_within(element: Element, container: Element) -> bool:
    return element is container or any(ancestor is container for ancestor in element.iterancestors())
