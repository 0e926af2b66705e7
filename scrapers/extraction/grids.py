"""Tables that are made of other elements: by their roles, or as a row of headers with like rows below it."""

from copy import deepcopy

from lxml import etree

from adapters.columns.headers import Headers
from adapters.readers.markup import Element, text_of
from scrapers.extraction.boilerplate import is_boilerplate, typed_fields

_CELL_ROLES = ("cell", "gridcell", "columnheader", "rowheader")
_BOXES = ("div", "li", "ul", "header", "a", "p")
_MOST_COLUMNS = 40


def with_grids_as_tables(tree: Element, headers: Headers) -> Element:
    """A copy of the page in which each grid of people is a table, or the page itself if it has none."""
    if not _grids(tree, headers):
        return tree
    tree = deepcopy(tree)
    for rows in _grids(tree, headers):
        table = etree.Element("table")
        rows[0].addprevious(table)
        for row in rows:
            line, cells = etree.SubElement(table, "tr", dict(row.attrib)), _cells(row)
            for cell in cells:
                cell.tag = "td"
                line.append(cell)
            if len(cells) < 2:
                # A band across the grid, such as "Found".
                line[:] = []
                etree.SubElement(line, "td", colspan=str(len(table[0]))).text = text_of(cells[0] if cells else row)
    return tree


def _cells(row: Element) -> list[Element]:
    if row.get("role") == "row" and (cells := [one for one in row.iter() if one.get("role") in _CELL_ROLES]):
        return cells
    while len(row) == 1 and len(row[0]):
        row = row[0]
    return list(row)


def _is_header(row: Element, headers: Headers) -> bool:
    if not 1 < len(row) <= _MOST_COLUMNS or any(len(cell) > 3 for cell in row):
        return False
    texts = [text_of(cell) for cell in _cells(row)]
    score = headers.score(texts)
    return score.has_name and score.known > 1 and score.known * 2 > len(texts) and not is_boilerplate(row)


def _rows_below(header: Element) -> list[Element]:
    grid = next((one for one in header.iterancestors() if one.get("role") in ("table", "grid")), None)
    if grid is not None:
        return [row for row in grid.iterfind(".//*[@role='row']") if row is not header]
    # The header, the rows or both may have a wrapper of their own.
    outer = header
    while outer.getnext() is None and (parent := outer.getparent()) is not None and len(parent) == 1:
        outer = parent
    following, width = list(outer.itersiblings()), len(_cells(header))
    for rows in (list(following[0]) if following else [], following):
        like = [at for at, row in enumerate(rows) if row.tag in _BOXES and len(_cells(row)) == width]
        if like and len(like) * 2 > like[-1] + 1:
            return [row for row in rows[: like[-1] + 1] if text_of(row)]
    return []


def _grids(tree: Element, headers: Headers) -> list[list[Element]]:
    """The rows of each grid, its header first."""
    found = (one for one in tree.iter(*_BOXES) if _is_header(one, headers))
    candidates = dict.fromkeys(found)
    grids: list[list[Element]] = []
    taken: set[Element] = set()
    for header in candidates:
        if header in taken:
            continue
        rows = _rows_below(header)
        # Cards that each repeat the labels are no grid, and neither are the lines of a form.
        unlike_rows = [row for row in rows if row in candidates or typed_fields(row)]
        if len(unlike_rows) * 2 < len(rows) and taken.isdisjoint(rows):
            grids.append([header, *rows])
            taken.update(rows)
    return grids
