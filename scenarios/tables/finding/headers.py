"""Finding a table's header among titles and remarks."""

from collections import Counter
from collections.abc import Set
from typing import NamedTuple

from scenarios.tables.cells import WIDEST, Cell, Grid, Row, is_amount, is_number, text_of
from scenarios.text.vocabulary import axes_named, meaning, role_of

FLAT, ROUND = ("x", "y"), ("lon", "lat")
AXIS_ROLES = {*FLAT, *ROUND}
TITLE_ROWS = 50  # how far down a header is looked for


class Table(NamedTuple):
    header: Row | None
    rows: list[Row]

    @property
    def width(self) -> int:
        """The most usual number of cells in a row."""
        widths = Counter(len(row.cells) for row in self.rows[:200] if row.numbers)
        return max(widths, key=lambda width: (widths[width], width)) if widths else len(self.headings)

    @property
    def headings(self) -> list[str]:
        """The header's cells as text. It is empty if there is no header."""
        return [text_of(cell) for cell in self.header.cells] if self.header else []

    def heading(self, column: int) -> str:
        return text_of(self.header.at(column)) if self.header else ""

    def title(self, column: int) -> str:
        """A column as a message names it."""
        text = self.heading(column)
        return f"{column + 1} '{text[:30]}'" if text else str(column + 1)

    def texts(self, column: int) -> list[str]:
        """A column's cells, without the blank ones."""
        return [text_of(row.at(column)) for row in self.rows if row.at(column) != ""]

    def columns_of(self, numeric: bool) -> list[int]:
        """Those in which most cells are numbers, or most are text."""
        sample = self.rows[:TITLE_ROWS]
        filled = ([row.at(n) for row in sample if row.at(n) != ""] for n in range(min(self.width, WIDEST)))
        return [n for n, c in enumerate(filled) if c and (2 * sum(map(is_amount, c)) >= len(c)) == numeric]


def _texts_in(cells: list[Cell]) -> list[str]:
    return [text_of(cell) for cell in cells[:WIDEST] if cell != "" and not is_number(cell)]


def roles_in(cells: list[Cell], given: dict[str, str]) -> set[str]:
    """The roles that these cells name, in our words or in those of `--columns`."""
    texts = _texts_in(cells)
    roles = {found.role for text in texts if (found := meaning(text))}
    roles |= {axis for text in texts for axis in axes_named(text) or ()}
    return roles | {role for role, column in given.items() if column.casefold() in map(str.casefold, texts)}


def has_axes(roles: Set[str]) -> bool:
    return roles >= set(FLAT) or roles >= set(ROUND)


def is_header(cells: list[Cell], given: dict[str, str]) -> bool:
    """It names two of the coordinates and the demand."""
    texts = _texts_in(cells)
    if len(texts) < 3 or len(texts) <= sum(map(is_number, cells)):
        return False
    return len(roles_in(cells, given) & {*AXIS_ROLES, "demand"}) > 1


def find_table(grid: Grid, given: dict[str, str]) -> Table | None:
    top = grid.rows[:TITLE_ROWS]
    starts = [n for n, row in enumerate(top) if is_data(row)]
    if starts and starts[0] > 1:
        upper, lower = top[starts[0] - 2 : starts[0]]
        if not grid.spaced and (joined := _joined(upper, lower, given)):
            return Table(joined, grid.rows[starts[0] :])
    headers = [n for n, row in enumerate(top) if is_header(row.cells, given)]
    if headers:
        # A remark above the header may name the columns too; the header is the last before the numbers.
        start = next((n for n in starts if n > headers[0] and n not in headers), len(top))
        at = max(n for n in headers if n < start)
        return _aligned(Table(top[at], grid.rows[at + 1 :]), grid.spaced)
    if not starts:
        return None
    above = top[starts[0] - 1] if starts[0] else None
    header = above if above and len(above.filled) > 2 else None
    table = Table(header, grid.rows[starts[0] :])
    if header and grid.spaced and len(header.cells) != table.width:
        return Table(None, table.rows)  # a title of several words
    if header and any(map(is_number, header.cells)):
        return Table(None, [header, *table.rows])  # a first row with a slip in it
    return table


def is_data(row: Row) -> bool:
    return row.numbers > 1


def _joined(upper: Row, lower: Row, given: dict[str, str]) -> Row | None:
    """A header of two rows, with "Coordinates" merged above x and y, and the other titles beside it."""
    if len(lower.filled) != 2 or not has_axes({role_of(text_of(cell)) for cell in lower.filled}):
        return None
    cells = [lower.at(n) or upper.at(n) for n in range(max(len(upper.cells), len(lower.cells)))]
    return Row(lower.number, cells) if is_header(cells, given) else None


def _aligned(table: Table, spaced: bool) -> Table:
    """In spaced text a header may be a comment, whose `#` is no column."""
    header = table.header
    if header and spaced and header.cells[0] == "#" and len(header.cells) == table.width + 1:
        return Table(Row(header.number, header.cells[1:]), table.rows)
    return table


def find_narrow_table(grid: Grid, given: dict[str, str]) -> Table | None:
    """A table of demands alone or of positions alone, or else any list with a number in each row."""
    top = grid.rows[:TITLE_ROWS]
    for at, row in enumerate(top[:-1]):
        roles = roles_in(row.cells, given)
        words = len(row.filled) - row.numbers
        if not ("demand" in roles or has_axes(roles)) or words <= row.numbers:
            continue
        # The depot may come first, with a blank for its demand.
        widths = [len(each.filled) for each in top[at + 1 : at + 3] if each.numbers]
        if not widths or _names_demand(top[at + 1], given):
            continue
        # A title may speak of demands too, but it has not a cell for each column.
        spare = len(row.filled) + (row.at(0) == "") - min(widths)
        if spare >= 0 and not (grid.spaced and len(row.filled) > max(widths)):
            return Table(row, grid.rows[at + 1 :])
    start = next((n for n, row in enumerate(top) if row.numbers), None)
    if start is None:
        return None
    headed = start > 0 and len(top[start - 1].filled) == len(top[start].filled)
    return Table(top[start - 1] if headed else None, grid.rows[start:])


def _names_demand(row: Row, given: dict[str, str]) -> bool:
    return not row.numbers and "demand" in roles_in(row.cells, given)


def upright(table: Table) -> Table:
    """Demands in one row, perhaps under their labels, as a column."""
    header, rows = table
    labelled = header is not None and not roles_in(header.cells[1:], {}) - {"id", "name"}
    if header and labelled and len(rows) == 1 and rows[0].numbers > 2:
        rows = [header, *rows]
    elif header or not len(rows) < 3 <= table.width:
        return table
    return Table(None, transposed(rows))


def transposed(rows: list[Row]) -> list[Row]:
    """Each column as a row. All keep the last row's number, as that is where their numbers stand."""
    columns = ([row.at(n) for row in rows] for n in range(max(len(row.cells) for row in rows)))
    return [Row(rows[-1].number, cells) for cells in columns if any(cell != "" for cell in cells)]
