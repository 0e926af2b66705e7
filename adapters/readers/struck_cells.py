"""Which cells of an XLSX workbook are struck out. The library that reads their values does not say."""

import posixpath
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

# By row and column, from 0.
Positions = set[tuple[int, int]]


def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _elements(archive: zipfile.ZipFile, name: str, tag: str) -> Iterator[etree._Element]:
    if name in archive.namelist():
        with archive.open(name) as part:
            for _, element in etree.iterparse(part, tag=f"{{*}}{tag}", resolve_entities=False, recover=True):
                yield element
                element.clear()


def _struck_styles(archive: zipfile.ZipFile) -> set[str]:
    fonts = {
        str(number)
        for group in _elements(archive, "xl/styles.xml", "fonts")
        for number, font in enumerate(group)
        if any(strike.get("val") not in ("0", "false") for strike in font.iter("{*}strike"))
    }
    return {
        str(number)
        for group in _elements(archive, "xl/styles.xml", "cellXfs")
        for number, style in enumerate(group)
        if style.get("fontId") in fonts
    }


def struck_cells(archive: zipfile.ZipFile) -> dict[str, Positions]:
    """By the name of the tab."""
    if not (styles := _struck_styles(archive)):
        return {}
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    paths = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
    found: dict[str, Positions] = {}
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        link = next((value for name, value in sheet.items() if name.endswith("}id")), None)
        found[sheet.get("name", "")] = {
            (int(at[2]) - 1, column_number(at[1]) - 1)
            for cell in _elements(archive, paths.get(link, ""), "c")
            if cell.get("s") in styles and (at := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", "")))
        }
    return found
