"""The lines of a block in which `<br>` parts one person from the next."""

from collections.abc import Iterator
from copy import deepcopy

from lxml import etree

from adapters.readers.markup import Element, text_of


def lines_of(block: Element) -> list[Element]:
    """Each line as an element of its own, with the markup that it has."""
    return [line for line in _split(block, "p") if text_of(line)]


def _split(element: Element, tag: str) -> Iterator[Element]:
    line = etree.Element(tag)
    line.text = element.text
    for child in element:
        if child.tag == "br":
            parts = [etree.Element("span"), etree.Element("span")]
        elif child.find(".//br") is not None:
            parts = list(_split(child, str(child.tag) if str(child.tag).isalnum() else "span"))
        else:
            parts = [deepcopy(child)]
        for part in parts[:-1]:
            line.append(part)
            yield line
            line = etree.Element(tag)
        line.append(parts[-1])
        parts[-1].tail = child.tail
    yield line


def is_emphasised(line: Element) -> bool:
    return any(text_of(one) == text_of(line) for one in line.iter("b", "strong", "u"))
