"""The survey of each tab of an ODS workbook, in which one row or cell can stand for any number of them."""

import zipfile
from xml.parsers import expat

from adapters.readers.sheet_survey import MAX_SPARSE_CELLS, SheetSurvey

CONTENT = "content.xml"
# A repeated text is copied into each of its cells, and this many of its characters take the room of one more cell.
_CHARACTERS_PER_CELL = 32
_CELLS = ("table-cell", "covered-table-cell")
_VALUES = {"value-type", "value", "string-value", "date-value", "time-value", "boolean-value", "formula"}


class _ContentScanner:
    """Fills the surveys from the workbook's XML, without holding it in memory."""

    def __init__(self) -> None:
        self.surveys: dict[str, SheetSurvey] = {}
        self._survey = SheetSurvey()
        # Where the next row, the next cell and the next column's settings begin.
        self._row = self._column = self._column_settings = 0
        self._row_count = 1
        self._is_row_hidden = False
        # How many further cells have the text that is being read.
        self._copies = 0

    def start(self, tag: str, prefixed: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        attributes = {name.rpartition(":")[2]: value for name, value in prefixed.items()}
        column_count = int(attributes.get("number-columns-repeated", 1))
        if tag == "table":
            self._survey = self.surveys.setdefault(attributes.get("name", ""), SheetSurvey())
            self._row = self._column_settings = 0
        elif tag == "table-column":
            if attributes.get("visibility", "visible") != "visible":
                self._survey.hide_columns(self._column_settings, self._column_settings + column_count - 1)
            self._column_settings += column_count
        elif tag == "table-row":
            self._row_count, self._column = int(attributes.get("number-rows-repeated", 1)), 0
            self._row += self._row_count
            # A row that a filter hides has the visibility "filter".
            self._is_row_hidden = attributes.get("visibility") == "collapse"
        elif tag in _CELLS:
            self._column += column_count
            self._copies = 0
            if not _VALUES.isdisjoint(attributes):
                self._add_cells(column_count)

    def _add_cells(self, column_count: int) -> None:
        self._survey.add_cell(self._row - 1, self._column - 1)
        self._copies = self._row_count * column_count - 1
        self._survey.repeated += self._copies
        if self._is_row_hidden and self._row <= MAX_SPARSE_CELLS:
            self._survey.hidden_rows.update(range(self._row - self._row_count, self._row))
            self._is_row_hidden = False

    def text(self, text: str) -> None:
        self._survey.repeated += self._copies * (len(text) // _CHARACTERS_PER_CELL)


def survey_ods(archive: zipfile.ZipFile) -> dict[str, SheetSurvey]:
    """By the name of the tab."""
    scanner, parser = _ContentScanner(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = scanner.start, scanner.text
    with archive.open(CONTENT) as content:
        parser.ParseFile(content)
    return scanner.surveys
