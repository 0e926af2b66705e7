"""One list in each format that people save."""

import io


def xlsx(tabs, merged=(), hidden=()):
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
    return _saved(book)


def xls(rows):
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja1")
    for top, row in enumerate(rows):
        for left, cell in enumerate(row):
            sheet.write(top, left, cell)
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


def _saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()
