"""Telling a page's navigation, sidebars and footers from its content."""

import re

from adapters.readers.markup import Element

_CHROME = re.compile(
    r"(?i)(^|[\s_-])(nav|navbar|navigation|menu|footer|breadcrumbs?|pagination|pager|sidebar|cookies?|social|share)($|[\s_-])"
)


def is_boilerplate(element: Element) -> bool:
    """Whether an element is part of a page's navigation or footer."""
    return any(is_chrome_itself(each) for each in (element, *element.iterancestors()))


def is_chrome_itself(element: Element) -> bool:
    if element.tag in ("body", "html", "main"):
        return False
    if element.tag in ("header", "footer"):
        return (
            next(element.iterancestors("article", "li", "section", "main"), None) is None
            and element.getparent() is not None
            and not element.xpath("parent::*[contains(@class, 'card')]")
        )
    names = f"{element.get('class', '')} {element.get('id', '')} {element.get('role', '')}"
    is_named = bool(_CHROME.search(names)) and not re.search(r"(?i)card|\b(has|with|no)[-_]", names)
    return element.tag in ("nav", "aside") or is_named
