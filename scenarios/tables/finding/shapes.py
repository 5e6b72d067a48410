"""Whether a table of demands gives the positions too, and what to say if nothing does."""

from scenarios.errors import InputError, MissingOptionError
from scenarios.tables.cells import Grid, text_of
from scenarios.tables.columns.roles import spare_numbers
from scenarios.tables.finding.finder import FoundTable
from scenarios.tables.finding.headers import (
    AXIS_ROLES,
    TITLE_ROWS,
    has_axes,
    is_data,
    is_header,
    roles_in,
)
from scenarios.text.vocabulary import ADDRESSES, Meaning, meaning, mentions


def gives_positions(found: FoundTable, given: dict[str, str], elsewhere: bool) -> bool:
    """`elsewhere` is whether there is a matrix or another table that may place the customers."""
    table = found.table
    titles = table.header.cells if table.header else []
    axes = [n for n, title in enumerate(titles) if roles_in([title], {}) & AXIS_ROLES]
    if given.keys() & AXIS_ROLES or found.holds == "positions":
        return True
    if found.holds == "places":  # a template may have columns for coordinates that nobody filled in
        return not (elsewhere and axes) or any(map(table.texts, axes))
    spare = spare_numbers(table, {})
    if elsewhere:
        return table.header is None and len(spare) > 2 and "demand" not in given
    if not given and not is_header(titles, {}):
        refuse_other_shapes(found.grid)
    if found.holds == "demands" and len(spare) < 2 and not axes:
        raise MissingOptionError(
            "the table has demands, but no positions. "
            "Add columns x and y, or lat and lon, or give a table of distances with --matrix.",
            "matrix",
        )
    if found.holds != "demands" and not any(map(is_data, table.rows[:TITLE_ROWS])):
        if len(table.rows) < 2 or not all(row.numbers for row in table.rows[1:TITLE_ROWS]):
            raise no_scenario()
        raise MissingOptionError(
            "each row has one number. If those are demands, give a table of distances with --matrix.",
            "matrix",
        )
    return True


def no_scenario() -> InputError:
    return InputError(
        "this is no scenario that splitfleet knows. Give a table with columns x, y and demand, "
        "or a DIMACS, VRPLIB, Solomon, OR-Library or splitfleet TOML file."
    )


def no_demands_beside_matrix() -> InputError:
    return MissingOptionError(
        "this is a table of distances, with no demands. "
        "Give a table of demands first, and this file with --matrix.",
        "demands",
    )


def refuse_other_shapes(grid: Grid) -> None:
    """For a table with no header of ours, which might else be read by position."""
    top = grid.rows[:TITLE_ROWS]
    labels = [row.at(0) for row in top if row.numbers]
    meanings = [meaning(text_of(label)) for label in labels]
    # Places may be called x, y and q too, but then others beside them are called something else.
    if has_axes(roles_in(labels, {})) and (Meaning("demand") in meanings or all(meanings)):
        raise InputError(
            "the table runs sideways, with a column for each place. "
            "Give each place a row: in a spreadsheet, copy it and use Paste Special, Transpose."
        )
    addressed = any(mentions(text_of(cell), ADDRESSES) for row in top[:5] for cell in row.cells[:50])
    if addressed and all(row.numbers < 3 for row in top):
        raise MissingOptionError(
            "the table has addresses, which splitfleet does not look up. "
            "Add columns lat and lon, or x and y, or give a table of distances with --matrix.",
            "matrix",
        )
