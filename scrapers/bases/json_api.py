"""Lists in JSON, by GET or POST, or inside a page."""

from collections.abc import Iterable, Sequence

from adapters import Row
from adapters.columns.declarations import as_columns
from adapters.readers.json_lists import at_path
from adapters.readers.json_paths import entries_at, paths_of_people
from adapters.readers.json_rows import rows_at
from adapters.readers.markup import Element, parse_page
from scrapers.bases.lists import ListSpider
from scrapers.bases.page import Page
from scrapers.exceptions import SourceError
from scrapers.extraction.embedded import embedded_json, is_script, script_values


class JsonSpider(ListSpider):
    """A list in JSON."""

    # The dotted path of the rows, or of each of several lists. "" is a bare array. None finds them on the first page.
    # "towns.*" is every list or object in "towns". People who are nested in the rows are read too.
    rows: str | Sequence[str] | None = None
    # A CSS selector for the script or element that holds the JSON, where it is inside a page. Where a start URL
    # is itself a script, "script" reads what that assigns.
    inside: str = ""
    # The names of the values, where each row is an array and none is a header.
    columns: Sequence[str] = ()

    def read_rows(self, page: Page) -> Iterable[Row]:
        if self.inside and is_script(page.response.url, page.header("Content-Type")):
            # The markup in a script's templates is no page.
            page.data, page.tree = script_values(page.text), parse_page("")
        elif self.inside:
            page.data = embedded_json(page.tree, self.inside)
        if page.data is None:
            raise SourceError(
                f"the page has no JSON at {self.inside}" if self.inside else "the reply is not JSON", page.response.url
            )
        if self.rows is None:
            self.rows = paths_of_people(page.data, page.reading) or (
                [""] if isinstance(page.data, list) and page.data else None
            )
        paths = as_columns(self.rows) if self.rows is not None else ()
        for path in paths if page.number == 1 else ():
            if entries_at(page.data, path, page.reading.headers) is None:
                keys = f"It has: {', '.join(list(page.data)[:20])}" if isinstance(page.data, dict) else ""
                raise SourceError(f'the reply has no rows at "{path}". The list may have been renamed', keys)
        page.rows_path = next(iter(paths), "")
        if page.entries is None and len(paths) == 1 and isinstance(items := at_path(page.data, paths[0]), list):
            page.entries = len(items) if all(isinstance(item, dict) for item in items) else None
        return rows_at(page.data, paths, page.reading, self.columns)

    def _check_first_page(self, page: Page, rows: list[Row]) -> Element | None:
        return page.tree if self.inside else None
