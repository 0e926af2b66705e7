"""Writes a small XLSX workbook whose bytes depend only on its cells."""

from collections.abc import Mapping, Sequence
from datetime import date, time
from html import escape
from io import BytesIO
from string import ascii_uppercase
from zipfile import ZipFile, ZipInfo

Cell = str | int | date | time

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_DAY_ZERO = date(1899, 12, 30)
# A date or a time is a plain number that its style marks as one: style 1 is a date, and style 2 a time.
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="1"><fill><patternFill patternType="none"/></fill></fills><borders count="1"><border/></borders>'
    '<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf numFmtId="0"/>'
    '<xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="20" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def workbook(tabs: Mapping[str, Sequence[Sequence[Cell]]]) -> bytes:
    """The file for these tabs, each a list of rows of at most 26 cells."""
    sheets = {f"worksheets/sheet{number}.xml": _sheet(rows) for number, rows in enumerate(tabs.values(), 1)}
    kinds = dict.fromkeys(sheets, "worksheet") | {"styles.xml": "styles"}
    names = "".join(f'<sheet name="{escape(tab)}" sheetId="{n}" r:id="rId{n}"/>' for n, tab in enumerate(tabs, 1))
    parts = {
        "[Content_Types].xml": _content_types({"workbook.xml": "sheet.main"} | kinds),
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{names}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relationships(kinds),
        "xl/styles.xml": _STYLES,
    } | {f"xl/{path}": xml for path, xml in sheets.items()}

    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for path, xml in parts.items():
            # No clock, no compression and one named system: each would let the bytes vary between machines.
            entry = ZipInfo(path, date_time=(2026, 6, 1, 0, 0, 0))
            entry.create_system = 0
            archive.writestr(entry, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}')
    return buffer.getvalue()


def _content_types(kinds: Mapping[str, str]) -> str:
    family = CONTENT_TYPE.removesuffix(".sheet")
    overrides = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{family}.{kind}+xml"/>' for path, kind in kinds.items()
    )
    return (
        f'<Types xmlns="{_PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{path}"/>'
        for number, (path, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'


def _sheet(rows: Sequence[Sequence[Cell]]) -> str:
    data = "".join(_row(number, cells) for number, cells in enumerate(rows, 1))
    widths = '<cols><col min="2" max="26" width="22" customWidth="1"/></cols>'
    return f'<worksheet xmlns="{_MAIN}">{widths}<sheetData>{data}</sheetData></worksheet>'


def _row(number: int, cells: Sequence[Cell]) -> str:
    filled = (_cell(f"{ascii_uppercase[column]}{number}", cell) for column, cell in enumerate(cells) if cell != "")
    return f'<row r="{number}">{"".join(filled)}</row>'


def _cell(place: str, value: Cell) -> str:
    match value:
        case str():
            return f'<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{escape(value)}</t></is></c>'
        case int():
            return f'<c r="{place}"><v>{value}</v></c>'
        case date():
            return f'<c r="{place}" s="1"><v>{(value - _DAY_ZERO).days}</v></c>'
        case time():
            return f'<c r="{place}" s="2"><v>{(value.hour * 60 + value.minute) / 1440}</v></c>'
