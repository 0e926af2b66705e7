"""What a workbook hides is not published, and a stray cell cannot use up the memory."""

import re
import resource

import pytest
from openpyxl.worksheet.table import Table

from adapters.readers import sheet_survey
from tests.support.lists import ods, rewritten, rows_read, xls, xlsx

ROWS = [["Name", "Status", "Notes"], ["Ana Prueba", "Missing", "a"], ["Luis Ejemplo", "Safe", "b"]]
SHEET = "xl/worksheets/sheet1.xml"
ODS_CELL = '<table:table-cell office:value-type="string"{}><text:p>x</text:p></table:table-cell>'


def hide_in_xlsx(sheet):
    sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True


def hide_in_xls(sheet):
    sheet.row(2).hidden = sheet.col(2).hidden = True


def hidden_ods(visibility):
    columns = '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>'

    def hide(text):
        before, _, after = text.rpartition("<table:table-row>")
        text = f'{before}<table:table-row table:visibility="{visibility}">{after}'
        return text.replace("<table:table-row>", columns + "<table:table-row>", 1)

    return rewritten(ods(ROWS), "content.xml", hide)


@pytest.mark.parametrize(
    "saved",
    [lambda: xlsx({"a": ROWS}, prepare=hide_in_xlsx), lambda: xls(ROWS, hide_in_xls), lambda: hidden_ods("collapse")],
)
def test_a_row_hidden_by_hand_is_held_and_a_hidden_column_is_marked(desk, saved):
    counts = desk.load(saved()).counts
    assert (counts.new, counts.held, desk.person().full_name) == (1, 1, "Ana Prueba")
    hidden = rows_read(saved())[1]
    assert ("unhide" in hidden.fault, hidden.origin.hidden_columns) == (True, ("Notes",))


def test_hidden_columns_are_counted_from_column_a():
    content = xlsx({"a": [[None, *row] for row in ROWS]}, prepare=hide_in_xlsx)
    assert rows_read(content)[0].origin.hidden_columns == ("Status",)


@pytest.mark.parametrize(
    ("area", "shown", "held"),
    [("A1:C3", ["Missing"], 0), ("A1:C3", None, 1), ("A1:C2", ["Missing"], 1), ("A1:C3", ["Missing", "Safe"], 1)],
)
def test_a_hidden_row_is_read_only_if_a_filter_hides_it(desk, area, shown, held):
    def filter_rows(sheet):
        sheet.row_dimensions[3].hidden, sheet.auto_filter.ref = True, area
        if shown:
            sheet.auto_filter.add_filter_column(1, shown)

    assert desk.load(xlsx({"a": ROWS}, prepare=filter_rows)).counts.held == held


def test_the_filter_of_a_table_or_of_an_ods_file_counts_too(desk):
    def filter_table(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.add_table(table := Table(displayName="People", ref="A1:C3"))
        table._initialise_columns()
        table.autoFilter.add_filter_column(1, ["Missing"])

    assert desk.load(xlsx({"a": ROWS}, prepare=filter_table)).counts.held == 0
    assert desk.load(hidden_ods("filter")).counts.held == 0


def stray_xlsx(row):
    return rewritten(xlsx({"a": ROWS}), SHEET, lambda text: text.replace("</sheetData>", f"{row}</sheetData>"))


def stray_ods(rows):
    return rewritten(ods(ROWS), "content.xml", lambda text: text.replace("</table:table>", f"{rows}</table:table>"))


def ods_row(cells, count=1):
    return f'<table:table-row table:number-rows-repeated="{count}">{cells}</table:table-row>'


GAP = '<table:table-cell table:number-columns-repeated="{}"/>'
FAR = {
    "AV1000000": lambda: stray_xlsx('<row r="1000000"><c r="AV1000000"><v>1</v></c></row>'),
    "AV999999": lambda: stray_xlsx("<row><c t='n'\nr = 'AV999999'><v>1</v></c></row>"),
    "AV999998": lambda: stray_xlsx(f'<row r="999998">{"<c/>" * 47}<c><v>1</v></c></row>'),
    "AV1000004": lambda: stray_ods(ods_row(GAP.format(9), 1_000_000) + ods_row(GAP.format(47) + ODS_CELL.format(""))),
    "AV1000003": lambda: stray_ods(ods_row(ODS_CELL.format(' table:number-columns-repeated="48"'), 1_000_000)),
    "IV65536": lambda: xls(ROWS, lambda sheet: sheet.write(65535, 255, "x")),
}


def import_in_a_gigabyte(desk, content, expect):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))

    done = desk.pfif("import", desk.file("list.dat", content), expect=expect, preexec_fn=cap)
    return " ".join((done.stdout + done.stderr).split())


@pytest.mark.parametrize("cell", FAR)
def test_a_far_cell_is_refused_by_name_in_little_memory(desk, cell):
    assert re.search(rf"cell {cell}\b", import_in_a_gigabyte(desk, FAR[cell](), expect=1))


@pytest.mark.parametrize(
    "saved",
    [
        lambda: stray_xlsx('<row r="1048576"><c r="XFD1048576" s="0"/></row>'),
        lambda: stray_ods(ods_row(GAP.format(16384), 1_048_000)),
        lambda: rewritten(
            xlsx({"a": ROWS}, merged=["D4:E5"]), SHEET, lambda text: text.replace("D4:E5", "A4:XFD1048576")
        ),
    ],
)
def test_empty_cells_and_merged_ranges_may_reach_any_distance(desk, saved):
    import_in_a_gigabyte(desk, saved(), expect=0)
    assert len(desk.persons()) == 2


@pytest.mark.parametrize(("cell", "is_refused"), [("ALL5000", False), ("ALL5001", True), ("ALM4", True)])
def test_a_sparse_tab_may_span_five_million_cells_and_a_thousand_columns(desk, cell, is_refused):
    run = desk.load(stray_xlsx(f'<row><c r="{cell}"><v>1</v></c></row>'))
    assert (f"cell {cell}" in run.cause) == is_refused


@pytest.mark.parametrize(("cell", "is_refused"), [("D50", False), ("D51", True)])
def test_a_larger_tab_needs_one_cell_in_twenty_filled(desk, monkeypatch, cell, is_refused):
    monkeypatch.setattr(sheet_survey, "MAX_SPARSE_CELLS", 0)
    run = desk.load(stray_xlsx(f'<row><c r="{cell}"><v>1</v></c></row>'))
    assert (f"cell {cell}" in run.cause) == is_refused
