"""One list in each format that people save."""

import io
import zipfile

from adapters.columns.headers import Headers
from adapters.readers.context import ReadContext
from adapters.readers.formats import read_rows
from adapters.row import Origin
from adapters.vocabulary import Vocabulary


def xlsx(tabs, merged=(), hidden=(), prepare=None):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in tabs.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
        if prepare:
            prepare(sheet)
    return _saved(book)


def rewritten(archive, part, change):
    """A workbook with the text of one of its parts changed."""
    with zipfile.ZipFile(io.BytesIO(archive)) as old, zipfile.ZipFile(file := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == part else old.read(name))
    return file.getvalue()


def xls(rows, prepare=None):
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja1")
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            sheet.write(top, left, cell)
    if prepare:
        prepare(sheet)
    return _saved(book)


def ods(rows):
    from odf.opendocument import OpenDocumentSpreadsheet
    from odf.table import Table, TableCell, TableRow
    from odf.text import P

    book, table = OpenDocumentSpreadsheet(), Table(name="Hoja1")
    for row in rows:
        table.addElement(line := TableRow())
        for value in row:
            line.addElement(cell := TableCell(valuetype="string"))
            cell.addElement(P(text=str(value)))
    book.spreadsheet.addElement(table)
    return _saved(book)


def ruled_pdf(rows):
    from reportlab.platypus import SimpleDocTemplate, Table

    file = io.BytesIO()
    SimpleDocTemplate(file).build([Table(rows, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")], repeatRows=1)])
    return file.getvalue()


def unruled_pdf(*pages):
    from reportlab.pdfgen.canvas import Canvas

    canvas = Canvas(file := io.BytesIO())
    for number, rows in enumerate(pages, 1):
        canvas.setFontSize(9)
        for top, row in enumerate(rows):
            for left, cell in enumerate(row):
                canvas.drawString(40 + left * 130, 780 - top * 14, str(cell))
        if rows:
            canvas.drawString(40, 30, f"Page {number}")
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def drawn_pdf(texts, boxes=(), align_right=False):
    """Texts as (x, y, text) and boxes as (left, top, right, bottom), from the top left. Any script can be written.

    Each letter is drawn as a Latin one and mapped back, as in a PDF with a cut-down font, so no font is needed.
    """
    letters = sorted({letter for _, _, text in texts for letter in text} - {" "})
    codes = {" ": 32} | {letter: 33 + at for at, letter in enumerate(letters)}
    drawing = [f"{left} {800 - bottom} {right - left} {bottom - top} re S" for left, top, right, bottom in boxes]
    for x, y, text in texts:
        start = x - 4 * len(text) * align_right
        drawing.append(f"BT /F 8 Tf {start} {792 - y} Td <{bytes(codes[letter] for letter in text).hex()}> Tj ET")
    pairs = " ".join(f"<{code:02x}> <{letter.encode('utf-16-be').hex()}>" for letter, code in codes.items())
    streams = ["\n".join(drawing), f"begincmap {len(codes)} beginbfchar {pairs} endbfchar endcmap"]
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 5 0 R/Resources<</Font<</F 4 0 R>>>>>>",
        "<</Type/Font/Subtype/Type1/BaseFont/Cut/FontDescriptor<</FontBBox[0 0 500 1000]>>"
        f"/FirstChar 0/Widths[{'500 ' * 256}]/ToUnicode 6 0 R>>",
        *(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream" for stream in streams),
    ]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R>>\n%%EOF\n".encode()


def rows_read(content):
    """The rows that the readers give, before their columns are recognised."""
    reading = ReadContext(Origin("list"), Headers(Vocabulary()))
    return list(read_rows(io.BytesIO(content if isinstance(content, bytes) else content.encode()), reading))


def _saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


NAME = "Berta Prueba Uno"


def berta(status="Missing", **cells):
    return {"ID": "C1", "Name": NAME, "Age": "30", "Status": status, "Location": "", "Notes": "", **cells}
