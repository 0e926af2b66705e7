"""The survey of each tab of an XLSX workbook."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache
from xml.parsers import expat

from lxml import etree

from adapters.readers.sheet_survey import Filter, SheetSurvey, column_number

_TRUE = ("1", "true")
_DIGITS = "0123456789"
_AREA = re.compile(r"\$?([A-Za-z]{1,3})\$?(\d+):\$?[A-Za-z]{1,3}\$?(\d+)")
_column_number = cache(column_number)


class _SheetScanner:
    """Fills a survey from a tab's XML, or from that of a table in it, without holding the XML in memory."""

    def __init__(self, survey: SheetSurvey, struck_styles: set[str]) -> None:
        self._survey, self._struck_styles = survey, struck_styles
        self._row = self._column = -1
        self._style = ""
        self._filter = Filter(range(0))
        self._filter_left = self._filtered_column = 0
        self._is_in_saved_view = False

    def scan(self, archive: zipfile.ZipFile, name: str) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        with archive.open(name) as part:
            parser.ParseFile(part)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            self._start_cell(attributes)
        elif tag == "v" or tag == "is":
            self._survey.add_cell(self._row, self._column)
            if self._style in self._struck_styles:
                self._survey.struck.add((self._row, self._column))
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if _is_hidden(attributes, "ht"):
                self._survey.hidden_rows.add(self._row)
        elif tag == "col" and _is_hidden(attributes, "width"):
            self._survey.hide_columns(int(attributes["min"]) - 1, int(attributes["max"]) - 1)
        elif tag == "customSheetView":
            # A saved view has filters of its own, which hide nothing until somebody opens it.
            self._is_in_saved_view = True
        elif not self._is_in_saved_view:
            self._start_filter_part(tag, attributes)

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._style = attributes.get("s", "")
        if place := attributes.get("r"):
            letters = place.rstrip(_DIGITS)
            self._row, self._column = int(place[len(letters) :]) - 1, _column_number(letters)
        else:
            self._column += 1

    def _start_filter_part(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "autoFilter" and (area := _AREA.fullmatch(attributes.get("ref", ""))):
            # The area's first row is its header.
            self._filter, self._filter_left = Filter(range(int(area[2]), int(area[3]))), column_number(area[1])
        elif tag == "filterColumn":
            self._filtered_column = self._filter_left + int(attributes.get("colId", 0))
        elif tag in ("filters", "customFilters", "top10", "dynamicFilter", "colorFilter", "iconFilter"):
            if not self._filter.shown:
                self._survey.filters.append(self._filter)
            self._filter.shown[self._filtered_column] = {""} if attributes.get("blank") in _TRUE else set()
        elif tag == "filter" and self._filtered_column in self._filter.shown:
            self._filter.shown[self._filtered_column].add(attributes.get("val", "").strip().casefold())


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size) or 1) == 0


def _part_named(archive: zipfile.ZipFile, name: str) -> str | None:
    """The library finds a part whatever the case and the slashes of its name."""
    return next((part for part in archive.namelist() if part.replace("\\", "/").lower() == name.lower()), None)


def _elements(archive: zipfile.ZipFile, name: str, tag: str) -> Iterator[etree._Element]:
    if found := _part_named(archive, name):
        with archive.open(found) as part:
            for _, element in etree.iterparse(part, tag=f"{{*}}{tag}", resolve_entities=False, recover=True):
                yield element
                element.clear()


def _struck_styles(archive: zipfile.ZipFile, styles: str) -> set[str]:
    fonts = {
        str(number)
        for group in _elements(archive, styles, "fonts")
        for number, font in enumerate(group)
        if any(strike.get("val") not in ("0", "false") for strike in font.iter("{*}strike"))
    }
    return {
        str(number)
        for group in _elements(archive, styles, "cellXfs")
        for number, style in enumerate(group)
        if style.get("fontId") in fonts
    }


def _links(archive: zipfile.ZipFile, name: str, kind: str = "") -> dict[str | None, str]:
    """The parts that a part links to, by the id of the link."""
    folder, file = posixpath.split(name)
    links = {}
    for link in _elements(archive, posixpath.join(folder, "_rels", f"{file}.rels"), "Relationship"):
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/")
        part = _part_named(archive, target) or _part_named(archive, link.get("Target", ""))
        if part and link.get("Type", "").endswith(kind):
            links[link.get("Id")] = part
    return links


def survey_xlsx(archive: zipfile.ZipFile) -> dict[str, SheetSurvey]:
    """By the name of the tab."""
    workbook = next(iter(_links(archive, "", "/officeDocument").values()), "xl/workbook.xml")
    struck_styles = _struck_styles(archive, posixpath.join(posixpath.dirname(workbook), "styles.xml"))
    parts = _links(archive, workbook)
    surveys = {}
    for sheet in _elements(archive, workbook, "sheet"):
        link = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        if link in parts:
            survey = surveys[sheet.get("name", "")] = SheetSurvey()
            for part in (parts[link], *_links(archive, parts[link], "/table").values()):
                _SheetScanner(survey, struck_styles).scan(archive, part)
    return surveys
