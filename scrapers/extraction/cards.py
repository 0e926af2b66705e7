"""The cells of a card, a list item or a detail page: its labelled values, its name and its picture."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import takewhile

from parsel import Selector

from adapters.columns.headers import Headers
from adapters.normalizers import BadValueError
from adapters.normalizers.ages import read_age
from adapters.readers.markup import BLOCKS, HEADINGS, Element, is_struck, link_in, picture_in, text_of, value_of
from adapters.row import STRUCK_OUT
from adapters.vocabulary import header_phrase
from scrapers.extraction.boilerplate import is_chrome_itself
from scrapers.extraction.name_shapes import looks_like_name
from scrapers.extraction.paging_words import says_ago
from scrapers.extraction.tokens import Token, is_within, tokens_of

# Text that has no label. It is not published, but a status in it still counts against the list's.
UNLABELLED = "unlabelled"

_BADGE = re.compile(r"(?i)badge|pill|chip|ribbon|rounded-full|(^|[\s_-])(tag|status|estado)($|[\s_-])")
_STANDS_OUT = re.compile(r"title|Title|font-(semi|extra)?bold|fw-bold")
# Classes that are about layout, although they are also headers.
_LAYOUT_WORD = re.compile(
    "text|info|information|details|item|row|cell|line|link|url|first|last|middle|index|number|no|num|n|mi|es"
    "|center|centre|image|img|hidden|visible|mobile|height|weight|test|child|profile"
    "|person|persona|patient|paciente|missing person"
)
_INLINE_LABEL = re.compile(r"([^\W\d][^:：\n]{0,39}?) ?(?::(?!//|\d)|：) ?(.*)", re.DOTALL)


def _without_icon(text: str) -> str:
    """An emoji may stand for the label of an age or a sex."""
    icon, _, rest = text.strip().partition(" ")
    return rest if rest and unicodedata.category(icon[0]) == "So" else text


def _with_leading_name_set_apart(tokens: list[Token], headers: Headers) -> list[Token]:
    """In an item of one line such as "Ana Prueba: injured", what stands before the colon is a name and no label."""
    if not tokens or any(token.starts_line and token.owner.tag != "a" for token in tokens[1:]):
        return tokens
    first, *rest = tokens
    if rest and rest[0].text.startswith((":", "：")):
        first = first._replace(text=first.text + rest[0].text)
        rest = rest[1:]
    name, *after = re.split("[:：]", first.text, maxsplit=1)
    remark = " ".join([*after, *(token.text for token in rest)])
    if not (after and " " in name.strip() and looks_like_name(name) and any(map(str.isalpha, remark))):
        return tokens
    if headers.roles(name) or headers.part(name).roles or headers.vocabulary.knows_status(name):
        return tokens
    told = [Token(after[0].strip(), first.owner, True)] if after[0].strip() else []
    return [first._replace(text=name.strip()), *told, *(token._replace(starts_line=True) for token in rest)]


class _Card:
    def __init__(self, root: Element, headers: Headers) -> None:
        self._root, self._headers, self._vocabulary = root, headers, headers.vocabulary
        self._tokens = _with_leading_name_set_apart(tokens_of(root), headers)
        self.cells: dict[str, str] = {}
        self._loose: list[Token] = []
        # The places in which a status stood, and the words that were not understood, by their place.
        self.status_slots: set[str] = set()
        self.unplaced: dict[str, str] = {}
        self.name_slot = ""

    def leave_out(self, elements: list[Element]) -> None:
        self._tokens = [token for token in self._tokens if not any(is_within(token.owner, each) for each in elements)]

    def _put(self, label: str, value: str) -> None:
        label, count = " ".join(label.strip(" :：").split()), 1
        name = label
        while name in self.cells:
            count += 1
            name = f"{label} ({count})"
        self.cells[name] = value.strip(" :：,;")

    def _ancestry(self, token: Token) -> Iterator[Element]:
        for element in (token.owner, *token.owner.iterancestors()):
            if element is self._root:
                return
            yield element

    def _is_label(self, index: int) -> bool:
        token = self._tokens[index]
        following = self._tokens[index + 1].text if index + 1 < len(self._tokens) else ""
        if len(token.text) > 60:
            return False
        if token.text.endswith((":", "：")) or following.startswith((":", "：")):
            return True
        if token.text.endswith("?") and self._vocabulary.flag(following) is not None:
            return True
        tags = [element.tag for element in self._ancestry(token)]
        if "dt" in tags or "th" in tags:
            return True
        is_marked = {"b", "strong", "label", "h4", "h5", "h6", "small"}.intersection(tags) or re.search(
            "label|key|term", token.owner.get("class", "")
        )
        is_first = token.starts_line and following and self._tokens[index + 1].owner is not token.owner
        return bool(
            (is_marked or is_first)
            and self._headers.roles(token.text)
            and not self._vocabulary.knows_status(token.text)
        )

    def _value_end(self, index: int) -> int:
        """Where the value of the label at `index` ends: at the next label, the end of its line, or its container's."""
        label, tokens = self._tokens[index], self._tokens
        holder = next((each for each in self._ancestry(label) if each.tag in ("dt", "th", "td")), None)
        cell = holder.getnext() if holder is not None else None
        end = index + 1
        if (
            cell is not None
            and cell.tag in ("dd", "td")
            and not (
                end < len(tokens)
                and holder is not None
                and is_within(tokens[end].owner, holder)
                and tokens[end].text not in ":："
            )
        ):
            while end < len(tokens) and (is_within(tokens[end].owner, cell) or tokens[end].text in ":："):
                end += 1
            return end
        # A label that has a block to itself takes the next block. One inside a line takes only that line.
        block = next((each for each in self._ancestry(label) if each.tag in BLOCKS), self._root)
        stands_alone = label.owner is block and block is not self._root and block.tag not in ("p", "li")
        stands_alone |= label.owner.tag == "label" or "label" in label.owner.get("class", "")
        parent = label.owner.getparent()
        while end < len(tokens) and not self._is_label(end):
            is_first = end == index + 1
            if tokens[end].starts_line and not (
                is_first and stands_alone and parent is not None and is_within(tokens[end].owner, parent)
            ):
                break
            end += 1
        return end

    def read(self) -> None:
        index, tokens = 0, self._tokens
        while index < len(tokens):
            token = tokens[index]
            if self._is_label(index):
                end = self._value_end(index)
                self._put(token.text, " ".join(one.text for one in tokens[index + 1 : end]))
                index = end
                continue
            match = _INLINE_LABEL.fullmatch(token.text)
            if match and self._is_an_inline_label(match[1]):
                self._put(match[1], match[2])
            else:
                self._loose.append(token)
            index += 1
        self._by_class()
        self._by_content()

    def _is_an_inline_label(self, words: str) -> bool:
        if "," in words or self._vocabulary.is_start_of_a_name(words):
            return False
        return len(words.split()) <= 3 or bool(self._headers.roles(words))

    def _class_name(self, element: Element) -> str:
        for word in " ".join(
            element.get(name, "") for name in ("itemprop", "data-field", "data-label", "class")
        ).split():
            parts = re.split(r"[-_]+", word)
            for name in dict.fromkeys((word, "-".join(parts[1:]), parts[-1], parts[0])):
                key = header_phrase(name)
                if self._headers.is_someone_elses(word) and name != word:
                    break
                if (
                    key
                    and not _LAYOUT_WORD.fullmatch(key)
                    and self._headers.roles(name)
                    and not self._vocabulary.knows_status(name)
                ):
                    return name
        return ""

    def _by_class(self) -> None:
        groups: dict[Element, tuple[str, list[Token]]] = {}
        loose, self._loose = self._loose, []
        for token in loose:
            element, name = next(
                ((each, name) for each in self._ancestry(token) if (name := self._class_name(each))), (None, "")
            )
            is_wrapper = element is not None and sum(child.tag in BLOCKS for child in element.iterdescendants()) > 1
            if element is None or is_wrapper:
                self._loose.append(token)
            else:
                groups.setdefault(element, (name, []))[1].append(token)
        for name, tokens in groups.values():
            if self._headers.is_name(name) and len(tokens) > 1:
                self._loose += [token for token in tokens[1:] if self._kind(token)]
                tokens = [tokens[0], *(token for token in tokens[1:] if not self._kind(token))]
            if self._headers.is_name(name):
                self.name_slot = slot_of(tokens[0].owner)
            self._put(name, " ".join(token.text for token in tokens))

    def _kind(self, token: Token) -> str:
        text = _without_icon(token.text).strip(" ,;-–()")
        if self._vocabulary.knows_status(text.rstrip("?")):
            return "status"
        try:
            # With no label, days and weeks more likely tell how long somebody has been missing.
            is_span = any(self._vocabulary.has_any(unit, text) for unit in ("days", "weeks"))
            return "age" if read_age(text, self._vocabulary) and not (text.isdecimal() or is_span) else ""
        except BadValueError:
            pass
        return "sex" if len(text) > 2 and self._vocabulary.sexes(text) else ""

    def _by_content(self) -> None:
        loose = list(self._loose)
        if not any(map(self._headers.is_name, self.cells)) and loose:
            loose = self._take_name(loose)
        rest = []
        for token in loose:
            parts = (
                [part for part in re.split(r",\s+|\s-\s", f" {token.text} ") if part.strip()]
                if len(token.text) < 80 and not says_ago(token.text)
                else [token.text]
            )
            kinds = [self._kind(token._replace(text=part.strip())) for part in parts]
            if "status" in kinds:
                self.status_slots.add(slot_of(token.owner))
            elif not any(kinds):
                self.unplaced.setdefault(slot_of(token.owner), token.text)
            if not any(kinds) and self._is_badge(token) and not self.has("status"):
                # A word that we do not know, in the place of a status, must still beat the list's.
                kinds = ["status"] + [""] * (len(parts) - 1)
            for part, kind in zip(parts, kinds, strict=False):
                if kind and (kind == "status" or not self.has(kind)):
                    self._put(kind, (part if kind == "status" else _without_icon(part)).strip(" -–()"))
                elif token.owner.tag != "a":
                    rest.append(part.strip())
        if rest:
            self.cells[UNLABELLED] = "\n".join(rest)

    def _is_badge(self, token: Token) -> bool:
        """Initials in a circle, a count and "2 days ago" are drawn like badges too."""
        if len(token.text) < 3 or any(map(str.isdecimal, token.text)):
            return False
        return any(_BADGE.search(element.get("class", "")) for element in self._ancestry(token))

    def has(self, role: str) -> bool:
        return any(role in self._headers.roles(name) for name in self.cells)

    def _is_ornament(self, token: Token) -> bool:
        is_initials = len(token.text) < 3 and token.text.isupper() and token.owner.tag in ("div", "span")
        is_time = says_ago(token.text) and any(map(str.isdecimal, token.text)) and not looks_like_name(token.text)
        return is_initials or is_time or self._is_badge(token)

    def _take_name(self, loose: list[Token]) -> list[Token]:
        def rank(token: Token) -> int:
            elements = [*self._ancestry(token), self._root]
            tags = [element.tag for element in elements]
            if heading := next((tag for tag in tags if tag in HEADINGS), ""):
                return int(heading[1])
            return (
                7
                if any(_STANDS_OUT.search(each.get("class", "")) for each in elements)
                or {"b", "strong"}.intersection(tags)
                else 8
            )

        plain = [token for token in loose if not self._kind(token) and any(map(str.isalpha, token.text))]
        # A badge, a time or the initials that stand for a photograph may come before the name.
        plain = [token for token in plain if not self._is_ornament(token)] or plain
        if not plain:
            return loose
        first = min(plain, key=rank)
        if rank(first) > len(HEADINGS) and first is not plain[0] and not looks_like_name(first.text):
            # A remark may be in bold where the name is not.
            first = plain[0] if looks_like_name(plain[0].text) else first
        self.name_slot = slot_of(first.owner)
        start = end = loose.index(first)
        # A name may run over several elements, as in <b>PRUEBA</b> Ana.
        while (
            end + 1 < len(loose)
            and not loose[end + 1].starts_line
            and loose[end + 1] in plain
            and re.fullmatch(r",? ?[^\W\d]+( [^\W\d]+)*", loose[end + 1].text)
            and loose[end + 1].owner.tag not in ("a", "small", "span", "em", "i")
            and not loose[end + 1].text.startswith(",")
        ):
            end += 1
        self.cells = {"name": " ".join(token.text for token in loose[start : end + 1]), **self.cells}
        return loose[:start] + loose[end + 1 :]


def slot_of(element: Element) -> str:
    """What an element shares with the one that is in its place on every other card. "" if nothing tells it apart."""
    around = [element, *list(element.iterancestors())[:1]]
    marks = [f"{one.tag!s}.{next(iter(one.get('class', '').split()), '')}" for one in around]
    return " ".join(marks) if element.get("class") or element.tag in HEADINGS else ""


def card_cells(element: Element, headers: Headers, selectors: Mapping[str, str]) -> dict[str, str]:
    """`selectors` name cells that have no label. `img::attr(alt)` gives an attribute."""
    return _read_card(element, headers, selectors).cells


def cells_of_cards(elements: Sequence[Element], headers: Headers, selectors: Mapping[str, str]) -> list[dict[str, str]]:
    """Unknown words that stand where most other cards have their status are a status too, and so beat the list's."""
    cards = [_read_card(element, headers, selectors) for element in elements]
    slots = {slot for card in cards for slot in card.status_slots if slot}
    # A place that also holds other text on a card with a status is not the status's own.
    slots -= {slot for card in cards if card.status_slots for slot in card.unplaced}
    for card in cards:
        words = next((text for slot, text in card.unplaced.items() if slot in slots), "")
        if words and not card.has("status"):
            card.cells["status"] = words
    _drop_stand_in_names(cards, elements)
    return [card.cells for card in cards]


def _drop_stand_in_names(cards: Sequence[_Card], elements: Sequence[Element]) -> None:
    """Where the place of the name was left empty, the card's next words were taken for one: a tag or a town."""
    usual = next((slot for slot, _ in Counter(card.name_slot for card in cards).most_common(1)), "")
    for card, element in zip(cards, elements, strict=True):
        if not usual or card.name_slot in ("", usual):
            continue
        if any(slot_of(one) == usual and not text_of(one) for one in element.iter("*")):
            card.cells["name"] = ""


def _is_in_chrome(image: Element, card: Element) -> bool:
    return any(map(is_chrome_itself, takewhile(lambda one: one is not card, (image, *image.iterancestors()))))


def _read_card(element: Element, headers: Headers, selectors: Mapping[str, str]) -> _Card:
    card = _Card(element, headers)
    for label, selector in selectors.items():
        # parsel knows `::text` and `::attr()`. A whole element is read as a person would see it.
        found = Selector(root=element).css(selector.removesuffix("::text") or "*")[:1]
        elements = [one.root for one in found if not isinstance(one.root, str)]
        card.cells[label] = (value_of(elements[0]) if elements else found.get("")).strip()
        card.leave_out(elements)
    card.read()
    if is_struck(element) and (name := next(filter(headers.is_name, card.cells), "")):
        card.cells[name] += STRUCK_OUT
    pictures = (picture_in(image) for image in element.iter("img") if not _is_in_chrome(image, element))
    picture = next(
        (one for one in pictures if not re.search(r"(?i)logo|icon|placeholder|default|blank|^data:|\.svg", one)), ""
    )
    if picture and not card.has("photo_url"):
        card.cells["photo"] = picture
    for name in ("data-id", "data-case", "data-uuid"):
        if element.get(name) and not card.has("key"):
            card.cells["id"] = element.get(name, "")
    if element.get("data-status") and not card.has("status"):
        card.cells["status"] = element.get("data-status", "")
    return card


def own_link(element: Element) -> str:
    """The link to a card's own page: the one around it, or in its heading, or else its first."""
    around = next(element.iterancestors("a"), None)
    heading = next(element.iter(*HEADINGS), None)
    candidates = (link_in(part) for part in (around, heading, element) if part is not None)
    return next(
        (
            link
            for link in candidates
            if link and not re.search(r"(?i)wa\.me|whatsapp|facebook|twitter|maps|\.(jpe?g|png)$", link)
        ),
        "",
    )
