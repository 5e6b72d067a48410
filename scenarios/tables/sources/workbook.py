"""From a workbook to its sheets.

openpyxl reads the usual .xlsx, as it tells an error or a formula with no value from a blank cell, and needs
no memory for empty space. calamine reads the rest: .xls, .xlsb, .ods and strict .xlsx. It is
many times faster, so it also reads a large matrix that has no formulas and no errors.
"""

import io
import json
import math
import re
import subprocess
import sys
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from scenarios import limits
from scenarios.errors import InputError, LimitError
from scenarios.quantities import tidy
from scenarios.tables.cells import WIDEST, Cell, Row
from scenarios.tables.sheets import MOST_COLUMNS, Sheet
from scenarios.tables.sources.hidden_rows import hidden_rows
from scenarios.text.decoding import ZIP

SHEET_ROWS = 1_048_576  # as far as a sheet is looked at
BATCH_ROWS = 60
STRICT = b"purl.oclc.org/ooxml/spreadsheetml"
DAMAGED = "this workbook is damaged. Open it in a spreadsheet and save it again."


def sheets_in(data: bytes) -> list[Sheet]:
    with _reading():
        if not data.startswith(ZIP) or not _is_usual_xlsx(data):
            return _calamine_sheets(data)
        if _is_plain_and_wide(data):
            with suppress(InputError):  # such as for a stray cell far away, which openpyxl does not mind
                return _calamine_sheets(data)
        saved = cache(lambda: _openpyxl_sheets(data, values=True))
        return [
            Sheet(
                title,
                partial(_guarded, partial(_openpyxl_rows, sheet, saved)),
                visible=sheet.sheet_state == "visible",
                hidden_rows=partial(hidden_rows, data, title),
            )
            for title, sheet in _openpyxl_sheets(data, values=False).items()
        ]


@contextmanager
def _reading() -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that it drops
            yield
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can make openpyxl raise almost anything
        raise InputError(DAMAGED) from error


def _guarded(read: Callable[[], Iterator[Row]]) -> Iterator[Row]:
    """Rows are read a few at a time, so that the guard is never on while the caller works."""
    rows = read()
    while True:
        with _reading():
            some = list(islice(rows, BATCH_ROWS))
        if not some:
            return
        yield from some


def _is_usual_xlsx(data: bytes) -> bool:
    """A member is never unpacked past the size that it declares, so the declared sizes can be trusted."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = {member.filename: member.file_size for member in archive.infolist()}
        unpacked = sum(member.file_size for member in archive.infolist())
        limits.refuse_above(limits.FILE_BYTES, unpacked, "bytes unpacked")
        if "xl/workbook.bin" in sizes or ("mimetype" in sizes and b"spreadsheet" in archive.read("mimetype")):
            return False
        if not any(name.startswith("xl/") and name.endswith(".xml") for name in sizes):
            raise InputError(
                "this is an archive or a document, and not an .xlsx workbook. Give .xlsx or CSV."
            )
        return "xl/workbook.xml" not in sizes or STRICT not in archive.read("xl/workbook.xml")


def _is_plain_and_wide(data: bytes) -> bool:
    """Whether a sheet has values in column JA, which only a matrix reaches, and no formulas or errors."""
    wide = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for xml in (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/")):
            if b"</f>" in xml or b' t="e"' in xml:
                return False
            wide = wide or re.search(rb' r="JA\d+"[^<>]*><v>', xml) is not None
    return wide


def _openpyxl_sheets(data: bytes, values: bool) -> dict[str, Any]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    if not book.worksheets:
        raise InputError(DAMAGED)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs declare a size that cuts the table short
    return {sheet.title: sheet for sheet in book.worksheets}


def _openpyxl_rows(sheet: Any, saved_sheets: Callable[[], dict[str, Any]]) -> Iterator[Row]:
    """A formula gives way to its saved value. One with none stays, so as not to pass for a blank."""
    saved_rows = None
    for number, values in enumerate(islice(sheet.iter_rows(values_only=True), SHEET_ROWS), 1):
        cells = _cells(values)
        if any(isinstance(cell, str) and cell.startswith("=") for cell in cells):
            saved_rows = saved_rows or enumerate(saved_sheets()[sheet.title].iter_rows(), 1)
            saved = next(row for at, row in saved_rows if at == number)
            for column, cell in enumerate(saved[: len(cells)]):
                if cell.value is not None or cell.data_type != "n":
                    cells[column] = _cell(cell.value)
        if any(cell != "" for cell in cells):
            yield Row(number, cells)


def _calamine_sheets(data: bytes) -> list[Sheet]:
    script = Path(__file__).with_name("calamine_process.py")
    done = subprocess.run([sys.executable, "-P", script], input=data, capture_output=True, check=False)
    answer = json.loads(done.stdout) if done.returncode == 0 else None
    if answer == "large" or b"memory" in done.stderr.lower():
        raise LimitError(
            "this workbook spreads over more cells than splitfleet reads, which is past the limit. "
            "Delete stray cells far from the tables, or use a smaller problem."
        )
    if answer == "password":
        raise InputError("this workbook has a password. Save a copy without it.")
    if not answer:
        if not data.startswith(ZIP):
            raise InputError(
                "this is an old .xls workbook that is damaged, or another Office file. Give .xlsx or CSV."
            )
        raise InputError(DAMAGED)
    return [
        Sheet(
            title, partial(_listed_rows, rows), visible=shown, hidden_rows=partial(hidden_rows, data, title)
        )
        for title, shown, rows in answer
    ]


def _listed_rows(rows: list[list[Any]]) -> Iterator[Row]:
    for number, values in enumerate(rows, 1):
        cells = _cells(values)
        if any(cell != "" for cell in cells):
            yield Row(number, cells)


def _cells(values: Any) -> list[Cell]:
    """Only a matrix is wide. Other rows may merely be formatted up to the last column."""
    beyond = values[WIDEST : MOST_COLUMNS + 1]
    wide = beyond.count(None) + beyond.count("") < len(beyond)
    return [_cell(value) for value in values[: MOST_COLUMNS + 1 if wide else WIDEST]]


def _cell(value: Any) -> Cell:
    if type(value) in (int, float) and math.isfinite(value):
        return tidy(float(f"{value:.15g}"))  # what a spreadsheet shows: 0.3, and not 0.30000000000000004
    if hasattr(value, "ref"):  # an array formula
        return "="
    return "" if value is None else str(value).strip()
