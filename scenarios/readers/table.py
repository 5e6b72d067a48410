"""Tables, from CSV, TSV, spaced text or a workbook: find them, name their columns, and join them."""

from functools import partial

from scenarios.drafts.draft import Draft
from scenarios.options import ReadOptions
from scenarios.tables.cells import Grid
from scenarios.tables.columns.roles import parse_columns
from scenarios.tables.finding.headers import is_header
from scenarios.tables.joining.assembly import Assembly
from scenarios.tables.joining.matrices import choose_matrix, take_matrices
from scenarios.tables.sheets import Sheet
from scenarios.tables.sources.delimited import text_sheet


def read(text: str, options: ReadOptions) -> Draft:
    given = parse_columns(options.columns)
    return read_sheets([text_sheet(text, partial(is_header, given=given))], options)


def read_grid(grid: Grid, options: ReadOptions) -> Draft:
    """Cells that another reader has found, such as records in JSON. As for any such, `load` adds a matrix."""
    assembly = Assembly([Sheet("", partial(iter, grid.rows), grid.separator)], options)
    assembly.take_places()
    assembly.take_times()
    return assembly.places.draft


def read_sheets(sheets: list[Sheet], options: ReadOptions) -> Draft:
    assembly = Assembly(sheets, options)
    draft, contents = assembly.places.draft, assembly.contents
    whole = assembly.take_places()
    assembly.take_times()
    own = None
    if (
        options.matrix is None
        and contents.matrices
        and not whole
        and (draft.schematic or not options.distances)
    ):
        own = choose_matrix(contents.matrices, "distances")
        contents.used.add(own)
    take_matrices(draft, options, sheets, own)
    warnings, notes = contents.about_unused()
    draft.warnings += warnings
    draft.notes += notes
    return draft
