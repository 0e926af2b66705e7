"""A sheet whose last columns were printed on pages of their own."""

import io

import pytest
from reportlab.platypus import PageBreak, SimpleDocTemplate, Table

from tests.support.statuses import ALIVE, DEAD, statuses

NAMES = [[["Name", "Age"], ["Ana Prueba", 3], ["Eva Muestra", 4]], [["Name", "Age"], ["Ida Ensayo", 5]]]


def pdf(*pages):
    tables = [Table(rows, colWidths=90, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")]) for rows in pages]
    SimpleDocTemplate(file := io.BytesIO()).build([part for table in tables for part in (table, PageBreak())])
    return file.getvalue()


@pytest.mark.parametrize("order", [(0, 1, 2, 3), (0, 2, 1, 3)])
def test_the_columns_are_put_back_beside_their_rows(desk, order):
    pages = [*NAMES, [["Status"], [""], ["Deceased"]], [["Status"], [""]]]
    desk.load(pdf(*(pages[at] for at in order)), status=ALIVE)
    assert statuses(desk) == [ALIVE, DEAD, ALIVE]


def test_statuses_that_cannot_be_matched_with_their_rows_refuse_the_file(desk):
    run = desk.load(pdf(*NAMES, [["Status"], ["Deceased"], [""], [""], [""]]), status=ALIVE)
    assert (run.verdict, "page 3" in run.cause, desk.records()) == ("failed", True, [])
