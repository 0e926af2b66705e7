"""Lists in JSON, by GET or POST, or inside a page."""

from collections.abc import Iterable, Sequence

from adapters import Row
from adapters.columns.declarations import as_columns
from adapters.readers.json_paths import entries_at, paths_of_people
from adapters.readers.json_rows import rows_at
from scrapers.bases.lists import ListSpider
from scrapers.bases.page import Page
from scrapers.exceptions import SourceError
from scrapers.extraction.embedded import embedded_json


class JsonSpider(ListSpider):
    """A list in JSON."""

    # The dotted path of the rows, or of each of several lists. "" is a bare array. None finds them on the first page.
    # "towns.*" is every list or object in "towns". People who are nested in the rows are read too.
    rows: str | Sequence[str] | None = None
    # A CSS selector for the script or element that holds the JSON, where it is inside a page.
    inside: str = ""
    # The names of the values, where each row is an array and none is a header.
    columns: Sequence[str] = ()

    def read_rows(self, page: Page) -> Iterable[Row]:
        if self.inside:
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
        return rows_at(page.data, paths, page.reading, self.columns)
