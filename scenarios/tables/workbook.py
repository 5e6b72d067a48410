"""From an .xlsx workbook to the cells of its sheets."""

import io
import math
import warnings
import zipfile
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from scenarios import limits
from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.quantities import tidy
from scenarios.tables.cells import Cell, Grid, Row

SHEET_ROWS, SHEET_COLUMNS = 1_048_576, 256  # as far as a sheet is looked at
SAMPLE_ROWS = 60


def sheet_of(
    data: bytes, wanted: str | None, most_rows: int, merit: Callable[[Grid], int]
) -> tuple[str, Grid]:
    """The title and cells of the sheet `wanted`, or else of the one whose first rows have the most merit."""
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that it drops
            sheets = _sheets(data, values=False)
            title = _best(sheets, merit) if wanted is None else _called(list(sheets), wanted)
            return title, Grid(_evaluated(data, sheets[title], most_rows))
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can make openpyxl raise almost anything
        raise InputError("this workbook is damaged. Open it in a spreadsheet and save it again.") from error


def _check_archive(data: bytes) -> None:
    """A member is never unpacked past the size that it declares, so the declared sizes can be trusted."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    limits.refuse_above(limits.FILE_BYTES, sum(member.file_size for member in members), "bytes unpacked")
    if not any(member.filename.startswith("xl/") and member.filename.endswith(".xml") for member in members):
        raise InputError("this is an archive or a document, and not an .xlsx workbook. Give .xlsx or CSV.")


def _sheets(data: bytes, values: bool) -> dict[str, Any]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs declare a size that cuts the table short
    return {sheet.title: sheet for sheet in book.worksheets}


def _best(sheets: dict[str, Any], merit: Callable[[Grid], int]) -> str:
    shown = [title for title, sheet in sheets.items() if sheet.sheet_state == "visible"] or list(sheets)
    merits = {title: merit(Grid(list(islice(_rows(sheets[title]), SAMPLE_ROWS)))) for title in shown}
    best = [title for title in shown if merits[title] == max(merits.values())]
    if len(best) > 1 and merits[best[0]]:
        raise MissingOptionError(
            f"several sheets hold a table: {listing(best)}. Choose with --sheet.", "sheet"
        )
    return best[0]


def _called(titles: list[str], wanted: str) -> str:
    by_name = {title.strip().casefold(): title for title in titles}
    by_number = {str(number): title for number, title in enumerate(titles, 1)}
    if title := (by_number | by_name).get(wanted.casefold()):
        return title
    raise MissingOptionError(f"there is no sheet '{wanted}'. Give --sheet one of {listing(titles)}.", "sheet")


def _evaluated(data: bytes, sheet: Any, most_rows: int) -> list[Row]:
    """A formula gives way to its saved value. One with none stays, so as not to pass for a blank."""
    rows = list(islice(_rows(sheet), most_rows))
    formulas = {n: cells for n, cells in rows if any(str(cell).startswith("=") for cell in cells)}
    if formulas:
        saved = _sheets(data, values=True)[sheet.title].iter_rows(max_row=max(formulas))
        for number, row in enumerate(saved, 1):
            for column, cell in enumerate(row[: len(formulas.get(number, ()))]):
                if cell.value is not None or cell.data_type != "n":
                    formulas[number][column] = _cell(cell.value)
    return [row for row in rows if any(cell != "" for cell in row.cells)]


def _rows(sheet: Any) -> Iterator[Row]:
    for number, values in enumerate(islice(sheet.iter_rows(values_only=True), SHEET_ROWS), 1):
        cells = [_cell(value) for value in values[:SHEET_COLUMNS]]
        if any(cell != "" for cell in cells):
            yield Row(number, cells)


def _cell(value: Any) -> Cell:
    if type(value) in (int, float) and math.isfinite(value):
        return tidy(float(f"{value:.15g}"))  # what a spreadsheet shows: 0.3, and not 0.30000000000000004
    if hasattr(value, "ref"):  # an array formula
        return "="
    return "" if value is None else str(value).strip()
