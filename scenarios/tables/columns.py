"""Finding a table's header, and which column holds what."""

import re
from collections import Counter
from typing import NamedTuple

from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.tables.cells import Cell, Grid, Row, is_number, measure_in, text_of
from scenarios.tables.pairs import axes_of, holds_pairs
from scenarios.tables.vocabulary import axes_named, meaning, words_of

Columns = dict[str, int]  # by role, counted from 0

ROLES = ("id", "name", "x", "y", "lat", "lon", "demand")
FLAT, ROUND = ("x", "y"), ("lon", "lat")
TITLE_ROWS = 50  # how far down a header is looked for
WIDEST = 256


class Table(NamedTuple):
    header: Row | None
    rows: list[Row]

    @property
    def width(self) -> int:
        """The most usual number of cells in a row."""
        widths = Counter(len(row.cells) for row in self.rows[:200] if row.numbers)
        return max(widths, key=lambda width: (widths[width], width), default=0)

    def title(self, column: int) -> str:
        """A column as a message names it."""
        text = text_of(self.header.at(column)) if self.header else ""
        return f"{column + 1} '{text[:30]}'" if text else str(column + 1)


def parse_columns(option: str | None) -> dict[str, str]:
    """`--columns` by role. A header may have a comma of its own: `demand=Weight, kg,x=2`."""
    given: dict[str, str] = {}
    for entry in re.split(r"[,;]\s*(?=\w+\s*=)", option) if option else []:
        role, _, column = (part.strip() for part in entry.partition("="))
        if role.lower() not in ROLES or role.lower() in given or not column:
            raise _ask(f"--columns cannot take '{entry[:40]}'. Name each of {', '.join(ROLES)} at most once")
        given[role.lower()] = column
    if given.keys() & FLAT and given.keys() & ROUND:
        raise _ask("--columns mixes x and y with lat and lon. Keep to one pair")
    return given


def is_header(cells: list[Cell], given: dict[str, str]) -> bool:
    """It names two of the coordinates and the demand."""
    texts = [text_of(cell) for cell in cells[:WIDEST] if cell != "" and not is_number(cell)]
    if len(texts) < 3:
        return False
    roles = {found[0] for text in texts if (found := meaning(text))}
    roles |= {axis for text in texts for axis in axes_named(text) or ()}
    roles |= {role for role, column in given.items() if column.casefold() in map(str.casefold, texts)}
    return len(roles & {*FLAT, *ROUND, "demand"}) > 1 and len(texts) > sum(map(is_number, cells))


def find_table(grid: Grid, given: dict[str, str]) -> Table | None:
    top = grid.rows[:TITLE_ROWS]
    starts = [n for n, row in enumerate(top) if _is_data(row)]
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
    header = above if above and sum(cell != "" for cell in above.cells) > 2 else None
    table = Table(header, grid.rows[starts[0] :])
    if header and grid.spaced and len(header.cells) != table.width:
        return Table(None, table.rows)  # a title of several words
    if header and any(map(is_number, header.cells)):
        return Table(None, [header, *table.rows])  # a first row with a slip in it
    return table


def _is_data(row: Row) -> bool:
    return row.numbers > 1


def _joined(upper: Row, lower: Row, given: dict[str, str]) -> Row | None:
    """A header of two rows, with "Coordinates" merged above x and y, and the other titles beside it."""
    below = [meaning(text_of(cell)) for cell in lower.cells if cell != ""]
    if len(below) != 2 or {found and found[0] for found in below} not in (set(FLAT), set(ROUND)):
        return None
    cells = [lower.at(n) or upper.at(n) for n in range(max(len(upper.cells), len(lower.cells)))]
    return Row(lower.number, cells) if is_header(cells, given) else None


def _aligned(table: Table, spaced: bool) -> Table:
    """In spaced text a header may be a comment, whose `#` is no column."""
    header = table.header
    if header and spaced and header.cells[0] == "#" and len(header.cells) == table.width + 1:
        return Table(Row(header.number, header.cells[1:]), table.rows)
    return table


def match_columns(table: Table, given: dict[str, str], warnings: list[str]) -> Columns:
    """Two axes may share a column, and then stand in the order of its numbers."""
    columns = {role: _named(table, role, column) for role, column in given.items()}
    for column in columns.values():
        roles = {role for role in columns if columns[role] == column}
        paired = roles in (set(FLAT), set(ROUND)) and holds_pairs(table.rows, column)
        if len(roles) > 1 and roles != {"id", "name"} and not paired:
            raise _ask("--columns gives one column two meanings", table)
    columns |= _paired(table, columns, warnings)
    if table.header is None:
        return _by_position(table, columns)
    found = _candidates(table, set(columns.values()))
    for role in (*_axes(table, columns, found), "demand", "id"):
        if role not in columns and len(found.get(role, ())) > 1:
            raise _ask(f"columns {listing(map(table.title, found[role]))} could each be the {role}", table)
        if role not in columns and role in found:
            columns[role] = found[role][0]
        if role not in columns and role != "id":
            raise _ask(f"no header says which column is the {role}", table)
    if "id" in words_of(text_of(table.header.at(0))) and 0 not in columns.values():
        texts = _filled(table, 0)  # such as "order_id", which may be anyone's
        if len(set(texts)) == len(texts):
            columns.setdefault("id", 0)
    for column in found.get("name", []):
        # Under "Customer" there may be names, or numbers that serve as ids.
        texts = _filled(table, column)
        numbered = sum(map(str.isdecimal, texts)) > len(texts) / 2 and len(set(texts)) == len(texts)
        columns.setdefault("id" if numbered and "id" not in columns else "name", column)
    _name_by_position(table, columns, before=columns["demand"])
    return {
        role: found[role][0] for role in ("kind", "pickup", "closes", "window", "stop_time") if role in found
    } | columns


def _paired(table: Table, columns: Columns, warnings: list[str]) -> Columns:
    """The one column that holds both coordinates, if they have none of their own."""
    free = [n for n in range(min(table.width, WIDEST)) if n not in columns.values()]
    paired = [n for n in free if holds_pairs(table.rows, n)]
    own = _candidates(table, set(paired)).keys()
    if len(paired) != 1 or columns.keys() & {*FLAT, *ROUND} or own >= set(FLAT) or own >= set(ROUND):
        return {}
    column = paired[0]
    (first, second), guessed = axes_of(
        text_of(table.header.at(column)) if table.header else "", table.rows, column
    )
    if guessed:
        other = ("x", "y") if first == "lat" else ("lat", "lon")
        warnings.append(
            f"column {table.title(column)} is read as {first}, {second}. "
            f"--columns {other[0]}={column + 1},{other[1]}={column + 1} changes that"
        )
    return {first: column, second: column}


def _filled(table: Table, column: int) -> list[str]:
    return [text_of(row.at(column)) for row in table.rows if row.at(column) != ""]


def _candidates(table: Table, taken: set[int]) -> dict[str, list[int]]:
    """For each role, the columns whose headers say it most plainly."""
    ranked: dict[str, dict[int, list[int]]] = {}
    for column, cell in enumerate(table.header.cells[:WIDEST] if table.header else []):
        if column not in taken and (found := meaning(text_of(cell))):
            ranked.setdefault(found[0], {}).setdefault(found[1], []).append(column)
    best = {role: ranks[max(ranks)] for role, ranks in ranked.items()}
    if "name" in ranked:
        best["name"] = ranked["name"].get(2, []) + ranked["name"].get(1, [])
    return best


def _axes(table: Table, columns: Columns, found: dict[str, list[int]]) -> tuple[str, str]:
    for pair in (FLAT, ROUND):
        if columns.keys() & pair:
            return pair
    if found.keys() >= {*FLAT, *ROUND}:
        raise _ask("there are both x and y, and latitude and longitude", table)
    return ROUND if len(found.keys() & ROUND) > len(found.keys() & FLAT) else FLAT


def _named(table: Table, role: str, wanted: str) -> int:
    headers = [text_of(cell).casefold() for cell in table.header.cells] if table.header else []
    text = text_of(wanted).casefold()
    width = max([len(headers), *(len(row.cells) for row in table.rows[:TITLE_ROWS])])
    if text.isdecimal() and len(text) < 4 and 1 <= int(text) <= width:
        return int(text) - 1
    matches = [n for n, header in enumerate(headers) if header == text]
    matches = matches or [n for n, header in enumerate(headers) if re.match(rf"{re.escape(text)}\b", header)]
    if len(matches) != 1:
        raise _ask(f"--columns {role}={wanted[:40]} fits {len(matches) or 'no'} columns", table)
    return matches[0]


def _columns_of(table: Table, numeric: bool) -> list[int]:
    """Those in which most cells are numbers, or most are text."""
    sample = table.rows[:TITLE_ROWS]
    filled = ([row.at(n) for row in sample if row.at(n) != ""] for n in range(min(table.width, WIDEST)))
    return [
        n
        for n, c in enumerate(filled)
        if c and (2 * sum(bool(is_number(v) or measure_in(v)) for v in c) >= len(c)) == numeric
    ]


def _name_by_position(table: Table, columns: Columns, before: int) -> None:
    """Where no header says so, the first column of text holds the names."""
    texts = [n for n in _columns_of(table, numeric=False) if n < before and n not in columns.values()]
    if texts:
        columns.setdefault("name", texts[0])


def _by_position(table: Table, columns: Columns) -> Columns:
    """With no header: x, y and the demand in that order, perhaps after a count, with a name anywhere."""
    free = [n for n in _columns_of(table, numeric=True) if n not in columns.values()]
    needed = [
        r for r in (*(("lat", "lon") if columns.keys() & ROUND else FLAT), "demand") if r not in columns
    ]
    if needed:
        first = [text_of(row.at(free[0])) for row in table.rows[:TITLE_ROWS] if _is_data(row)] if free else []
        counts = any(first == [str(start + n) for n in range(len(first))] for start in (0, 1))
        if counts and len(free) == len(needed) + 1 and "id" not in columns:
            needed.insert(0, "id")
        elif len(free) != len(needed) or (counts and len(first) > 3):
            raise _ask("there is no header to say which column is which", table)
        columns = columns | dict(zip(needed, free, strict=True))
    _name_by_position(table, columns, before=WIDEST)
    return columns


def _ask(cause: str, table: Table | None = None) -> InputError:
    shown = table and (table.header or (table.rows[0] if table.rows else None))
    if shown:
        cells = [f"{n} '{text_of(cell)[:30]}'" for n, cell in enumerate(shown.cells, 1) if cell != ""]
        cause += f". The columns are {listing(cells, 20)}"
    return MissingOptionError(
        f"{cause}. Give --columns by number or header, such as x=2,y=3,demand=4 or lat=2,lon=3,demand=4.",
        "columns",
    )
