"""XLSX, XLS and ODS workbooks: every tab."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from adapters.readers.grid import grid_rows
from adapters.readers.grid_header import Line
from adapters.readers.reading import MAX_COLUMNS, MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, Reading
from adapters.readers.struck_cells import Positions, column_number, struck_cells
from adapters.row import STRUCK_OUT, Row, cell_text
from adapters.vocabulary import phrase

# A cell with contents, beyond column Z or row 99,999.
_FAR_CELL = re.compile(rb' r="(?:([A-Z]{2,3})(\d+)|([A-Z])(\d{6,}))"[^>]*(?<!/)>')


def _check_unpacked_size(archive: zipfile.ZipFile, reading: Reading) -> None:
    """The library holds a whole tab in memory, empty cells included, and ends the process if it cannot."""
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise reading.error(f"the workbook unpacks to over {MAX_UNPACKED_BYTES >> 20} MiB. Save it as CSV.")
    for name in (name for name in archive.namelist() if re.search(r"worksheets/[^/]*\.xml$", name)):
        columns = rows = 1
        with archive.open(name) as sheet:
            while chunk := sheet.read(1 << 22):
                for wide, row, narrow, deep in _FAR_CELL.findall(chunk):
                    columns, rows = max(columns, column_number((wide or narrow).decode())), max(rows, int(row or deep))
        if columns > MAX_COLUMNS or columns * rows > MAX_SHEET_CELLS:
            raise reading.error(
                f"a tab has over {MAX_COLUMNS:,} columns or {MAX_SHEET_CELLS:,} cells. Clear its stray cells."
            )


def _lines(sheet: CalamineSheet, struck: Positions) -> Iterator[Line]:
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
        if struck:
            cells = [cell + STRUCK_OUT * (bool(cell) and (index, at) in struck) for at, cell in enumerate(cells)]
        for top, left, right in merged.get(index, ()):
            if left < len(cells):
                text = corners.setdefault((top, left), cells[left])
                cells[left : right + 1] = [text] * len(cells[left : right + 1])
        yield Line(index + 1, cells[len(indent) :])


def workbook_rows(file: BinaryIO, reading: Reading) -> Iterator[Row]:
    try:
        struck: dict[str, Positions] = {}
        if zipfile.is_zipfile(file):
            with zipfile.ZipFile(file) as archive:
                _check_unpacked_size(archive, reading)
                struck = struck_cells(archive)
        file.seek(0)
        with CalamineWorkbook.from_filelike(file) as workbook:
            wanted, staff = set(map(phrase, reading.tabs)), reading.headers.vocabulary.words("staff", True)
            for tab in workbook.sheets_metadata:
                if tab.typ != SheetTypeEnum.WorkSheet or (wanted and phrase(tab.name) not in wanted):
                    continue
                if tab.visible != SheetVisibleEnum.Visible and not wanted:
                    reading.notice(f"the hidden tab {tab.name} was left out. To read it, name the tabs with --tab.")
                    continue
                if not wanted and len(workbook.sheet_names) > 1 and phrase(tab.name) in staff:
                    reading.notice(f"the tab {tab.name} was left out: it seems to list helpers. To read it, use --tab.")
                    continue
                lines = _lines(workbook.get_sheet_by_name(tab.name), struck.get(tab.name, set()))
                yield from grid_rows(lines, reading, tab.name.strip())
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, SyntaxError) as error:
        cause = "has a password" if "password" in str(error).lower() else "is damaged, or is not a workbook"
        raise reading.error(f"the file {cause}. Open it and save it again as XLSX or CSV.") from error
