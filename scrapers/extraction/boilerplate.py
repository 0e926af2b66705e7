"""Telling a page's navigation, sidebars, footers, dialogs and forms from its content."""

import re

from adapters.readers.markup import Element

_CHROME = re.compile(
    r"(?i)(^|[\s_-])(nav|navbar|navigation|menu|footer|breadcrumbs?|pagination|pager|sidebar|cookies?|social|share)($|[\s_-])"
)
# A class that tells of a layout or a card, such as `content-sidebar-wrap` or `has-menu`, names no menu itself.
_ABOUT_CONTENT = re.compile(r"(?i)card|\b(has|with|no)[-_]|content[-_]sidebar|sidebar[-_]content|sidebar-wrapper")
_DIALOG = re.compile(r"(?i)(^|[\s_-])(modal|dialog|alertdialog|popup|toast)($|[\s_-])")
_NOT_TYPED_IN = ("hidden", "checkbox", "radio", "submit", "button", "image", "search")


def is_boilerplate(element: Element) -> bool:
    """Whether an element is part of a page's navigation or footer."""
    return any(is_chrome_itself(each) for each in (element, *element.iterancestors()))


def _names(element: Element) -> str:
    return f"{element.get('class', '')} {element.get('id', '')} {element.get('role', '')}"


def is_chrome_itself(element: Element) -> bool:
    if element.tag in ("body", "html", "main"):
        return False
    if element.tag in ("header", "footer"):
        return (
            next(element.iterancestors("article", "li", "section", "main"), None) is None
            and element.getparent() is not None
            and not element.xpath("parent::*[contains(@class, 'card')]")
        )
    if element.tag in ("nav", "aside"):
        return True
    names = _names(element)
    return bool(_CHROME.search(names)) and not _ABOUT_CONTENT.search(names) and element.find(".//main") is None


def _is_dialog(element: Element) -> bool:
    if element.tag in ("body", "html", "main"):
        return False
    return element.tag in ("dialog", "template") or bool(_DIALOG.search(_names(element)))


def is_in_dialog(element: Element) -> bool:
    """Whether an element is shown only over the page, when something is pressed."""
    return any(map(_is_dialog, element.iterancestors())) or element.tag == "dialog" or element.get("role") == "dialog"


def typed_fields(element: Element) -> list[Element]:
    """The boxes in an element that a visitor types into, but for a search box."""
    return [field for field in element.iter("input", "textarea") if field.get("type") not in _NOT_TYPED_IN]


def is_form(element: Element) -> bool:
    """Whether a block asks about a person. A card may hold a small form or a dialog of its own, and is no form."""
    for field in typed_fields(element):
        for holder in field.iterancestors():
            if holder is element:
                return True
            if holder.tag == "form" or _is_dialog(holder):
                break
    return False
