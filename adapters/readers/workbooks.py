"""XLSX, XLS and ODS workbooks: every tab."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from adapters.readers.grid import Line, grid_rows
from adapters.readers.reading import MAX_COLUMNS, MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, Reading
from adapters.row import Row, cell_text
from adapters.vocabulary import phrase

# A cell with contents, beyond column Z or row 99,999.
_FAR_CELL = re.compile(rb' r="(?:([A-Z]{2,3})(\d+)|([A-Z])(\d{6,}))"[^>]*(?<!/)>')


def _check_unpacked_size(file: BinaryIO, reading: Reading) -> None:
    """The library holds a whole tab in memory, empty cells included, and ends the process if it cannot."""
    with zipfile.ZipFile(file) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise reading.error(f"the workbook unpacks to over {MAX_UNPACKED_BYTES >> 20} MiB. Save it as CSV.")
        for name in (name for name in archive.namelist() if re.search(r"worksheets/[^/]*\.xml$", name)):
            columns = rows = 1
            with archive.open(name) as sheet:
                while chunk := sheet.read(1 << 22):
                    for wide, row, narrow, deep in _FAR_CELL.findall(chunk):
                        column = sum((letter - 64) * 26**place for place, letter in enumerate((wide or narrow)[::-1]))
                        columns, rows = max(columns, column), max(rows, int(row or deep))
            if columns > MAX_COLUMNS or columns * rows > MAX_SHEET_CELLS:
                raise reading.error(
                    f"a tab has over {MAX_COLUMNS:,} columns or {MAX_SHEET_CELLS:,} cells. Clear its stray cells."
                )


def _lines(sheet: CalamineSheet) -> Iterator[Line]:
    if not sheet.start:
        return
    merged: dict[int, list[tuple[int, int, int]]] = {}
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        for row in range(top, min(bottom, sheet.total_height) + 1):
            merged.setdefault(row, []).append((top, left, right))
    corners: dict[tuple[int, int], str] = {}
    indent = [""] * sheet.start[1]
    # Rows are given from the top of the sheet, and cells from the first column in use.
    for index, values in enumerate(sheet.iter_rows()):
        cells = indent + [cell_text(value) for value in values]
        for top, left, right in merged.get(index, ()):
            if left < len(cells):
                text = corners.setdefault((top, left), cells[left])
                cells[left : right + 1] = [text] * len(cells[left : right + 1])
        yield Line(index + 1, cells[len(indent) :])


def workbook_rows(file: BinaryIO, reading: Reading) -> Iterator[Row]:
    try:
        if zipfile.is_zipfile(file):
            _check_unpacked_size(file, reading)
        file.seek(0)
        with CalamineWorkbook.from_filelike(file) as workbook:
            wanted = set(map(phrase, reading.tabs))
            for tab in workbook.sheets_metadata:
                if tab.typ != SheetTypeEnum.WorkSheet or (wanted and phrase(tab.name) not in wanted):
                    continue
                if tab.visible != SheetVisibleEnum.Visible and not wanted:
                    reading.notice(f"the hidden tab {tab.name} was left out. To read it, name the tabs with --tab.")
                    continue
                yield from grid_rows(_lines(workbook.get_sheet_by_name(tab.name)), reading, tab.name.strip())
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        cause = "has a password" if "password" in str(error).lower() else "is damaged, or is not a workbook"
        raise reading.error(f"the file {cause}. Open it and save it again as XLSX or CSV.") from error
