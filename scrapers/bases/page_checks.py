"""Holding the rows that were read against what the pages themselves show, so that a part is not called complete."""

from collections.abc import Callable

from adapters import Row
from adapters.readers.markup import Element
from scrapers.bases.page import Page
from scrapers.extraction.controls import onward_control
from scrapers.extraction.leftovers import unread_people
from scrapers.extraction.screens import Ending
from scrapers.extraction.totals import expected_count, stated_counts


class PageChecks:
    """One for a source, since a page may state one count for all of its lists."""

    def __init__(self, fault: Callable[[str, str], None]) -> None:
        self._fault = fault
        self._stated: list[int] = []
        self._stated_at = ""
        self._open_lists = self._pages = self._rows = 0

    def list_started(self) -> None:
        self._open_lists += 1

    def page_read(self, page: Page, rows: int) -> None:
        self._pages += 1 if page.ending is None else len(page.screens())
        self._rows += rows
        # The rest of the list is not lost, and the list has not ended.
        self._open_lists += page.ending is Ending.PREVIEWED

    def note_counts(self, page: Page, rest: Element) -> None:
        """`rest` is the page without its rows."""
        if counts := stated_counts(rest, page.reading.headers.vocabulary):
            self._stated += counts
            self._stated_at = page.response.url

    def look_for_unread_people(self, page: Page, rest: Element, rows: list[Row]) -> None:
        count, selector = unread_people(rest, rows, page.reading.headers)
        if count:
            self._fault(
                "the page has blocks that look like people and were not read. Make cards or table match them, or"
                " name them in ignore if they are not listed people",
                f"{count} at {selector} in {page.response.url}",
            )

    def look_for_a_way_on(self, page: Page) -> None:
        """For a list that ended with its first page."""
        if page.ending is not None:
            return
        if page.is_html and onward_control(page.tree, page.reading.headers.vocabulary, 1) is not None:
            self._fault(
                "the page has a pager or a control for more rows, which only a script can follow. Set browser = True"
                " or paging, or set paging = None if all rows are on this page",
                page.response.url,
            )
        elif page.envelope.has_next_cursor():
            self._fault(
                "the reply has a cursor to more rows, which was not followed. Set paging = Cursor(…), or"
                " paging = None if all rows are in this reply",
                page.response.url,
            )

    def judge_the_visit(self, page: Page) -> None:
        """A control that brings nothing is no loss where the page says that this is everybody."""
        is_everybody = page.ending is Ending.DEAD_CONTROL and max(self._stated, default=0) == page.count
        if page.ending and page.ending.value and not is_everybody:
            self._fault(page.ending.value, page.response.url)

    def list_ended(self) -> None:
        self._open_lists -= 1
        expected = expected_count(self._stated, self._rows, self._pages)
        if not self._open_lists and self._rows < expected:
            self._fault(
                f"the page states {expected} and only {self._rows} rows were read. Set paging, or set total = False"
                " if that number counts something else",
                self._stated_at,
            )
