"""The buttons and links by which a visitor goes on to more of a list: "Load more", "Next", an arrow or a number."""

import re

from adapters.readers.markup import Element, text_of
from adapters.vocabulary import Vocabulary, phrase
from scrapers.extraction.boilerplate import is_in_dialog, typed_fields
from scrapers.extraction.paging_words import says_more, says_search

ARROWS = "›»>→⟩❯▶"
# A browser sets this on what a visitor cannot see.
UNSEEN = "data-pfif-unseen"

_NEXT_CLASS = re.compile(r"(?i)(^|[\s_-])next($|[\s_-])|(load|show)[_-]?more")
_NEXT_ICON = re.compile(r"(?i)(angle|chevron|arrow|caret)[_-]?(right|forward)|navigate[_-]?next")
_SLIDES = re.compile(r"(?i)carousel|slider|swiper|slick|\bowl-|gallery|lightbox|calendar|datepicker|wizard|leaflet")
_DISABLED = re.compile(r"(?i)(^|\s)([\w-]+[_-])?disabled($|\s)")
_HIDDEN = re.compile(r"(^|\s)(hidden|d-none|hide)($|\s)(?!.*:(block|flex|inline))")
_PAGE_OF_PAGES = re.compile(r"\D{0,12}(\d+) ?(?:/|[^\W\d]{1,4}) ?(\d+)\D{0,12}")
_LONGEST_LABEL = 40


def has_address(control: Element) -> bool:
    """Whether a control is a plain link, which needs no script."""
    return control.tag == "a" and not re.match(r"(?i)\s*(#|javascript:|$)", control.get("href", ""))


def is_disabled(control: Element) -> bool:
    parent = control.getparent()
    return any(
        one.get("disabled") is not None or one.get("aria-disabled") == "true" or _DISABLED.search(one.get("class", ""))
        for one in (control, *([] if parent is None else [parent]))
    )


def has_next_icon(control: Element) -> bool:
    """Whether all that a control shows is an arrow to the right."""
    text = text_of(control)
    if text and not _NEXT_ICON.fullmatch(text):
        return False
    names = (one.get(name, "") for one in control.iter() for name in ("class", "data-icon", "data-lucide", "src"))
    return bool(_NEXT_ICON.search(" ".join([text, *names])))


def surroundings(control: Element) -> Element:
    """The nearest element around a control that holds something else too."""
    element = control
    while (parent := element.getparent()) is not None:
        element = parent
        if len(parent) > 1 or (parent.text or "").strip():
            break
    return element


def is_number_in_a_pager(control: Element, number: int) -> bool:
    """Whether a control is this page number, in a bar that also has the number before it."""
    if text_of(control) != str(number):
        return False
    bar = surroundings(control)
    tokens = re.findall(r"\w+", " ".join(bar.itertext()))
    words = [token for token in tokens if not token.isdecimal()]
    return str(number - 1) in tokens and len(words) <= 4 and bar.tag not in ("tbody", "table")


def _ends_a_page_count(control: Element) -> bool:
    """A button with no text, after "Page 1 of 3"."""
    bar = surroundings(control)
    counted = _PAGE_OF_PAGES.fullmatch(" ".join(" ".join(bar.itertext()).split()))
    if not counted or int(counted[1]) >= int(counted[2]) or text_of(control):
        return False
    buttons = list(bar.iter(str(control.tag)))
    return buttons.index(control) == len(buttons) // 2


def _label(control: Element) -> str:
    return control.get("value", "") if control.tag == "input" else text_of(control)


def _signs(control: Element, vocabulary: Vocabulary, number: int) -> tuple[bool, ...]:
    """Which signs of leading on a control has, surest first."""
    text = _label(control)
    if len(text) >= _LONGEST_LABEL:
        return ()
    labels = [one for one in (text.strip(ARROWS + " "), control.get("aria-label"), control.get("title")) if one]
    parent = control.getparent()
    classes = f"{control.get('class', '')} {control.get('id', '')} {'' if parent is None else parent.get('class', '')}"
    return (
        any(phrase(label) in vocabulary.words("next", any_language=True) for label in labels),
        any(says_more(label, vocabulary) for label in labels),
        bool(_NEXT_CLASS.search(classes)),
        is_number_in_a_pager(control, number + 1),
        has_next_icon(control) or (len(text) == 1 and text in ARROWS and text != "»"),
        text in ("»", ">>") or _ends_a_page_count(control),
    )


def _is_out_of_reach(control: Element) -> bool:
    return is_disabled(control) or any(
        one.get("hidden") is not None
        or one.get(UNSEEN) is not None
        or re.search(r"display: ?none", one.get("style", ""))
        or _HIDDEN.search(one.get("class", ""))
        for one in (control, *control.iterancestors())
    )


def _serves_something_else(control: Element) -> bool:
    """A slide show and a form in steps have a "Next" too, and pressing a form's could send it."""
    if is_in_dialog(control) or control.get("data-toggle") or control.get("data-bs-toggle"):
        return True
    around = [one for one in (control, *control.iterancestors()) if one.tag not in ("body", "html")]
    if any(_SLIDES.search(f"{one.get('class', '')} {one.get('id', '')}") for one in around):
        return True
    form = next(control.iterancestors("form"), surroundings(control))
    return form.tag != "body" and len(typed_fields(form)) > 1 and form.find(".//table") is None


def onward_control(page: Element, vocabulary: Vocabulary, number: int) -> Element | None:
    """What leads on from the `number`th page through a script, and so has no address to follow."""
    pressable = page.xpath(
        "//button | //a | //input[@type='button' or @type='submit'] | //*[@role='button' or @onclick] | //li[not(*)]"
        "[contains(../@class, 'pag')]"
    )
    by_sign: dict[int, list[Element]] = {}
    for control in pressable:
        if not has_address(control) and any(signs := _signs(control, vocabulary, number)):
            by_sign.setdefault(signs.index(True), []).append(control)
    for _, alike in sorted(by_sign.items()):
        # A pager may stand above and below the list. More than that are each card's own "Show more".
        if len(alike) <= 2 and not _are_in_like_blocks(alike):
            for control in alike:
                if not (_is_out_of_reach(control) or _serves_something_else(control)):
                    return control
    return None


def search_button(page: Element) -> Element | None:
    """The button of a search form, on a page that may list everybody once it is pressed with nothing typed."""
    buttons = page.xpath("//button | //input[@type='button' or @type='submit']")
    usable = (one for one in buttons if not (_is_out_of_reach(one) or is_in_dialog(one)))
    return next((one for one in usable if says_search(_label(one))), None)


def _are_in_like_blocks(controls: list[Element]) -> bool:
    """Two cards with a "Show more" each, unlike two pagers, have other text beside the control."""
    texts = {text_of(surroundings(control)) for control in controls}
    return len(texts) > 1 and all(len(text) > _LONGEST_LABEL for text in texts)
