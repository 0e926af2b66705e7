"""XLSX, XLS and ODS workbooks: every tab."""

import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from adapters.readers.context import MAX_UNPACKED_BYTES, ReadContext
from adapters.readers.grid import grid_rows
from adapters.readers.grid_header import Line
from adapters.readers.ods_survey import CONTENT, survey_ods
from adapters.readers.sheet_survey import SheetSurvey, check_size
from adapters.readers.xls_survey import survey_xls
from adapters.readers.xlsx_survey import survey_xlsx
from adapters.row import STRUCK_OUT, Row, cell_text
from adapters.vocabulary import phrase

_HIDDEN_ROW = "it is hidden in the sheet; unhide it to have it read, or delete it"
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, EOFError, RuntimeError, SyntaxError)


def _surveys(file: BinaryIO, reading: ReadContext) -> dict[str, SheetSurvey]:
    is_archive = file.read(2) == b"PK"
    file.seek(0)
    try:
        if not is_archive:
            return survey_xls(file.read())
        with zipfile.ZipFile(file) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise reading.error(f"the workbook unpacks to over {MAX_UNPACKED_BYTES >> 20} MiB. Save it as CSV.")
            if "xl/workbook.bin" in archive.namelist():
                raise reading.error("this is an XLSB workbook. Save it as XLSX or CSV.")
            return survey_ods(archive) if CONTENT in archive.namelist() else survey_xlsx(archive)
    except (ValueError, KeyError) as error:
        # An attribute that is missing, or is no number.
        raise SyntaxError(str(error)) from error


def _filled_rows(sheet: CalamineSheet, survey: SheetSurvey) -> Iterator[list[str]]:
    """Each row from the top of the sheet and from column A, with a merged cell's text in all its cells."""
    waiting = sorted(sheet.merged_cell_ranges or (), reverse=True)
    # The text, last row, first column and last column of each merged cell that reaches the present row.
    merged: list[tuple[str, int, int, int]] = []
    indent = [""] * (sheet.start or (0, 0))[1]
    for index, values in enumerate(sheet.iter_rows()):
        cells = indent + [cell_text(value) for value in values]
        if survey.struck:
            cells = [cell + STRUCK_OUT * (bool(cell) and (index, at) in survey.struck) for at, cell in enumerate(cells)]
        while waiting and waiting[-1][0][0] <= index:
            (_, left), (bottom, right) = waiting.pop()
            if left < len(cells):
                merged.append((cells[left], bottom, left, right))
        merged = [area for area in merged if area[1] >= index]
        for text, _, left, right in merged:
            cells[left : right + 1] = [text] * len(cells[left : right + 1])
        yield cells


def _tab_rows(sheet: CalamineSheet, survey: SheetSurvey, reading: ReadContext) -> Iterator[Row]:
    if not sheet.start:
        return iter(())
    left = sheet.start[1]
    lines = (
        Line(index + 1, cells[left:], fault=_HIDDEN_ROW if survey.is_hidden_by_hand(index, cells) else "")
        for index, cells in enumerate(_filled_rows(sheet, survey))
    )
    return grid_rows(lines, reading, sheet.name.strip(), hidden={at - left for at in survey.hidden_columns})


def _tabs_to_read(workbook: CalamineWorkbook, reading: ReadContext) -> Iterator[str]:
    wanted, staff = set(map(phrase, reading.tabs)), reading.headers.vocabulary.words("staff", True)
    for tab in workbook.sheets_metadata:
        if tab.typ != SheetTypeEnum.WorkSheet or (wanted and phrase(tab.name) not in wanted):
            continue
        if tab.visible != SheetVisibleEnum.Visible and not wanted:
            reading.notice(f"the hidden tab {tab.name} was left out. To read it, name the tabs with --tab.")
        elif not wanted and len(workbook.sheet_names) > 1 and phrase(tab.name) in staff:
            reading.notice(f"the tab {tab.name} was left out: it seems to list helpers. To read it, use --tab.")
        else:
            yield tab.name


def workbook_rows(file: BinaryIO, reading: ReadContext) -> Iterator[Row]:
    try:
        surveys = _surveys(file, reading)
        check_size(surveys, reading)
        file.seek(0)
        with CalamineWorkbook.from_filelike(file) as workbook:
            for tab in _tabs_to_read(workbook, reading):
                if tab not in surveys:
                    raise SyntaxError("a tab could not be surveyed, so its size and its hidden cells are not known")
                yield from _tab_rows(workbook.get_sheet_by_name(tab), surveys[tab], reading)
    except _DAMAGE as error:
        cause = "has a password" if "password" in str(error).lower() else "is damaged, or is not a workbook"
        raise reading.error(f"the file {cause}. Open it and save it again as XLSX or CSV.") from error
