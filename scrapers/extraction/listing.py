"""The rows of a page's tables or cards, each with the tab and the heading that it stands under."""

import re
from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import takewhile
from typing import NamedTuple

from lxml import etree

from adapters import Row
from adapters.columns.headers import Headers
from adapters.normalizers.dates import looks_like_date
from adapters.readers.context import ReadContext
from adapters.readers.html_tables import table_rows
from adapters.readers.markup import HEADINGS, Element, heading_above, select, text_of, title_of
from scrapers.extraction.boilerplate import is_boilerplate
from scrapers.extraction.cards import card_cells, own_link
from scrapers.extraction.lines import is_emphasised, lines_of
from scrapers.extraction.name_shapes import looks_like_name
from scrapers.extraction.sections import Panes, without_count, without_overview


class Card(NamedTuple):
    content: Element
    # The element of the page that the content is, or was taken from.
    place: Element
    # The line above that stands for a heading.
    subheading: str = ""
    fault: str = ""


def rows_of_tables(tables: list[Element], reading: ReadContext) -> list[Row]:
    if not tables:
        return []
    panes, rows, has_panes = Panes(tables[0].getroottree().getroot()), [], False
    for table in tables:
        found = list(table_rows(table, reading))
        if pane := panes.around(table):
            has_panes = True
            heading = next(map(text_of, table.iterfind("caption")), pane[1])
            for row in found:
                row.origin = row.origin._replace(tab=pane[0], heading=row.heading or heading)
        rows += found
    return without_overview(rows, reading.headers.vocabulary) if has_panes else rows


def cards_in(elements: list[Element], headers: Headers, by_line: bool) -> list[Card]:
    if by_line:
        return list(_line_cards(elements, headers))
    return [Card(_with_definitions(one) if one.tag == "dt" else one, one) for one in elements]


def rows_of_cards(tree: Element, reading: ReadContext, css: str, cells: Mapping[str, str], by_line: bool) -> list[Row]:
    """Each row's `url` is as the page has it."""
    panes, rows, has_panes = Panes(tree), [], False
    origin = reading.origin._replace(unit="line" if by_line else "card", title=title_of(tree))
    elements = [element for element in select(tree, css) if not is_boilerplate(element)]
    for number, card in enumerate(cards_in(elements, reading.headers, by_line), 1):
        row = Row(card_cells(card.content, reading.headers, cells))
        pane = panes.around(card.place)
        has_panes |= bool(pane)
        tab, heading = pane or ("", heading_above(card.place))
        if not pane and looks_like_date(heading, reading.headers.vocabulary):
            tab = _outer_heading(card.place)
        if card.subheading:
            tab, heading = tab or heading, card.subheading
        row.origin, row.number = origin._replace(tab=tab, heading=heading), number
        row.url, row.fault = own_link(card.content), card.fault
        if row:
            rows.append(row)
    return without_overview(rows, reading.headers.vocabulary) if has_panes else rows


def _outer_heading(element: Element) -> str:
    """The heading of which the nearest one is a subheading."""
    above = (
        one for inner in (element, *element.iterancestors()) for one in inner.itersiblings(*HEADINGS, preceding=True)
    )
    level = str(next(above).tag)
    return next((text_of(one) for one in above if str(one.tag) < level), "")


def _with_definitions(term: Element) -> Element:
    """A `<dt>` as the heading of a card that holds the `<dd>`s after it."""
    card = etree.Element("div")
    card.extend(map(deepcopy, (term, *takewhile(lambda one: one.tag == "dd", term.itersiblings()))))
    card[0].tag = "h3"
    return card


def _line_cards(blocks: list[Element], headers: Headers) -> Iterator[Card]:
    split = [(block, lines_of(block)) for block in blocks]
    every = [line for _, lines in split for line in lines]
    is_emphasis_rare = sum(map(is_emphasised, every)) * 2 < len(every)
    vocabulary, subheading, section = headers.vocabulary, "", None
    for block, lines in split:
        if section != (section := (block.getparent(), heading_above(block))):
            subheading = ""
        for line in lines:
            text = text_of(line)
            stands_out = is_emphasis_rare and is_emphasised(line)
            if text.endswith((":", "：")) or vocabulary.knows_status(without_count(text)):
                subheading = text.rstrip(":： ")
            elif stands_out and not _is_about_a_person(line, headers):
                subheading = text
                # Among the names, it may as well be a person whom the site has marked.
                if len(lines) > 1 and looks_like_name(text):
                    yield Card(line, block, subheading, "the line may be a heading, and not a person")
            else:
                yield Card(
                    line, block, subheading, "" if looks_like_name(text) else "the line does not look like a name"
                )


def _is_about_a_person(line: Element, headers: Headers) -> bool:
    cells = card_cells(line, headers, {})
    return "name" in cells and bool(headers.score(cells).traits or re.search(r"^\d+[.)]|, \d{1,2}\b", text_of(line)))
