"""Workbooks and text made from lists of rows."""

import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl

ODS = "application/vnd.oasis.opendocument.spreadsheet"
OPEN_DOCUMENT = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)


def csv(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def xlsx(sheets):
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(file)
    return file.getvalue()


def ods(sheets):
    """A sheet is a list of rows, or its own XML."""

    def cell(value):
        if isinstance(value, str):
            text = f'office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
            return f"<table:table-cell {text if value else '/>'}"
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    def table(rows):
        if isinstance(rows, str):
            return rows
        return "".join(
            f"<table:table-row>{''.join(map(cell, row or ['']))}</table:table-row>" for row in rows
        )

    tables = "".join(
        f'<table:table table:name="{t}">{table(rows)}</table:table>' for t, rows in sheets.items()
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", ODS)
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml", f"<office:document-content {OPEN_DOCUMENT}>{body}</office:document-content>"
        )
    return file.getvalue()
