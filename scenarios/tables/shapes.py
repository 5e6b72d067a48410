"""Tables that do not have a row for each place, and what to do about each."""

from scenarios.errors import InputError
from scenarios.tables.cells import Grid, text_of
from scenarios.tables.columns import TITLE_ROWS, is_header
from scenarios.tables.vocabulary import ADDRESSES, words_of


def refuse_other_shapes(grid: Grid) -> None:
    """For a table with no header of ours, which might else be read by position."""
    top = grid.rows[:TITLE_ROWS]
    labels = [row.at(0) for row in top]
    if is_header(labels, {}):
        raise InputError(
            "the table runs sideways, with a column for each place. "
            "Give each place a row: in a spreadsheet, copy it and use Paste Special, Transpose."
        )
    for n, row in enumerate(top):
        across = row.cells[1:4]
        if len(across) == 3 and across == labels[n + 1 : n + 4] and _is_zero_diagonal(grid, n + 1):
            raise InputError(
                "this is a table of distances. Put them in a VRPLIB file as an EXPLICIT matrix, or in "
                "splitfleet's TOML as `matrix`; or give a table with columns x, y and demand."
            )
    addressed = any(ADDRESSES.intersection(words_of(text_of(c))) for row in top[:5] for c in row.cells[:50])
    if addressed and all(row.numbers < 3 for row in top):
        raise InputError(
            "the table has addresses, which splitfleet does not look up. Add columns lat and lon, or x and y."
        )


def _is_zero_diagonal(grid: Grid, first: int) -> bool:
    return all(text_of(grid.rows[first + n].at(1 + n)) in ("0", "", "-", "–", "—") for n in range(3))
