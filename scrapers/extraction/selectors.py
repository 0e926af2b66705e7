"""CSS selectors for an element, from those that say the most about it to those that say only where it is."""

import re

from adapters.readers.markup import Element
from pfif_out.formats.xml_stream import tag_of

_PLAIN = re.compile(r"[A-Za-z_][\w-]*", re.ASCII)
_LAYOUT = re.compile(r"\.(col|row|m[btxy]?-|p[btxy]?-|[wh]-|flex|grid|shadow|border|rounded|bg-|text-|gap|space)[^ ]*$")
_MOST_CLASSES = 4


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


def _by_several_classes(element: Element) -> list[str]:
    """Where classes only say how things look, no single one tells a card from the rest."""
    classes = _classes(element)[:_MOST_CLASSES]
    return [".".join([tag_of(element), *classes])] if len(classes) > 1 else []


def selectors_for(element: Element, parent: Element) -> list[str]:
    """Selectors that match the element, and may match the others of its kind."""
    tag, own = tag_of(element), _own_selectors(element)
    # Several lists under dated headings have parents that differ in nothing but an id.
    parents = [selector_of(parent), *_own_selectors(parent), *_by_several_classes(parent)]
    if tag == "li":
        parents.append(tag_of(parent))
    placed = [f"{outer} > {inner}" for inner in (tag, *own[:1]) for outer in parents]
    return list(dict.fromkeys([*own, *_by_several_classes(element), *placed]))


def frailty(selector: str) -> int:
    """A class that says what the thing is will outlast one that says how wide it is, or where it stands."""
    is_layout, is_bare = bool(_LAYOUT.search(selector)), not re.search("[.#]", selector)
    return selector.count(">") + max(selector.count(".") - 1, 0) + 2 * is_layout + 2 * is_bare
