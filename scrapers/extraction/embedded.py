"""JSON inside a page: in a script, or in an attribute such as `data-page`."""

import json
import re
from collections.abc import Iterator
from typing import Any

from adapters.readers.markup import Element, select
from scrapers.extraction.devalue import unflattened

_ASSIGNMENT = re.compile(r"([\w$]+)\s*=\s*(?=[\[{])")
_DECODER = json.JSONDecoder(strict=False)


def _values(element: Element) -> Iterator[tuple[str, Any]]:
    """Each JSON value in an element, with the name of the variable that it is given to, if any."""
    texts = (
        [element.text or ""]
        if element.tag == "script"
        else [value for name, value in element.items() if name.startswith("data-")]
    )
    is_flat = element.get("id") == "__NUXT_DATA__" or element.get("data-nuxt-data") is not None
    for text in map(str.strip, texts):
        starts = (
            [("", 0)] if text[:1] in ("[", "{") else [(match[1], match.end()) for match in _ASSIGNMENT.finditer(text)]
        )
        end = 0
        for name, start in starts:
            try:
                if start >= end:
                    value, end = _DECODER.raw_decode(text, start)
                    yield name, unflattened(value) if is_flat and isinstance(value, list) else value
            except (ValueError, RecursionError):
                continue


def embedded_json(page: Element, css: str) -> Any:
    """The JSON in the elements that a selector names. What scripts assign stands under each variable's name."""
    found = [pair for element in select(page, css) for pair in _values(element)]
    if named := {name: value for name, value in found if name}:
        return named
    return max((value for _, value in found), key=lambda value: len(str(value)), default=None)


def json_selectors(page: Element) -> list[str]:
    """A selector for each place in the page that holds JSON."""
    selectors = []
    for element in page.iter():
        if element.tag == "script" and re.fullmatch(r"[\w-]+", element.get("id", "")):
            selectors.append(f"script#{element.get('id')}")
        elif element.tag == "script":
            kind = element.get("type", "")
            selectors.append(f"script[type='{kind}']" if re.fullmatch(r"[\w/+]*json", kind) else "script")
        else:
            selectors += [
                f"[{name}]"
                for name, value in element.items()
                if re.fullmatch(r"data-[\w-]+", name) and value[:1] in ("[", "{")
            ]
    return list(dict.fromkeys(selectors))
