"""The survey of each tab of an XLS workbook. The file does not say whether a filter or a hand hid a row."""

import io
from typing import Any

import xlrd

from adapters.readers.sheet_survey import SheetSurvey

_EMPTY = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def _survey(sheet: Any) -> SheetSurvey:
    survey = SheetSurvey()
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind not in _EMPTY:
                survey.add_cell(row, column)
    survey.hidden_rows = {row for row, settings in sheet.rowinfo_map.items() if settings.hidden}
    survey.hidden_columns = {at for at, settings in sheet.colinfo_map.items() if settings.hidden or not settings.width}
    return survey


def survey_xls(content: bytes) -> dict[str, SheetSurvey]:
    """By the name of the tab. Raises ValueError if the file cannot be read."""
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
            logfile=io.StringIO(),
        )
    except Exception as error:
        # On a damaged file the library raises whatever its parsing runs into.
        is_encrypted = "encrypted" in str(error) or "EncryptedPackage".encode("utf-16-le") in content
        raise ValueError("password" if is_encrypted else "damaged") from error
    return {sheet.name: _survey(sheet) for sheet in book.sheets()}
