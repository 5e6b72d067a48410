"""Tables, from CSV, TSV, spaced text or a workbook: find them, name their columns, and join them."""

from functools import partial

from scenarios.drafts.draft import Draft
from scenarios.options import ReadOptions
from scenarios.tables.columns.roles import parse_columns
from scenarios.tables.finding.headers import is_header
from scenarios.tables.joining.assembly import Assembly
from scenarios.tables.sheets import Sheet
from scenarios.tables.sources.delimited import text_sheet


def read(text: str, options: ReadOptions) -> Draft:
    given = parse_columns(options.columns)
    return read_sheets([text_sheet(text, partial(is_header, given=given))], options)


def read_sheets(sheets: list[Sheet], options: ReadOptions) -> Draft:
    return Assembly(sheets, options).finished()
