"""Finding the tables on a sheet, and telling what each holds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, pairwise
from typing import Literal

from scenarios import limits
from scenarios.tables.cells import WIDEST, Grid, Row, key_of, text_of
from scenarios.tables.columns.coordinates import holds_pairs
from scenarios.tables.finding.headers import (
    Table,
    find_narrow_table,
    find_table,
    has_axes,
    is_header,
    roles_in,
    transposed,
)
from scenarios.tables.matrix.distance_table import DistanceTable
from scenarios.tables.matrix.labelled_square import labelled_square
from scenarios.tables.matrix.legs import leg_lists
from scenarios.tables.matrix.plain_square import plain_square
from scenarios.tables.matrix.square import Square, labels_in_front, usual_step
from scenarios.tables.sheets import Sheet
from scenarios.text import vocabulary
from scenarios.text.vocabulary import OF_A_LEG, is_about, meaning, mentions

# "places" have both positions and demands. An "unnamed" table has numbers, but no header that we know.
Holds = Literal["places", "demands", "positions", "vehicles", "unnamed"]
MOST_TABLES = 20  # on one sheet
OF_A_VEHICLE = (
    vocabulary.CAPACITIES | vocabulary.OF_A_COUNT | vocabulary.IDS | vocabulary.NAMES | vocabulary.KINDS
)


@dataclass(eq=False)
class FoundTable:
    sheet: Sheet
    grid: Grid
    table: Table
    holds: Holds


@dataclass(eq=False)
class FoundMatrix:
    sheet: Sheet
    caption: str
    read: Callable[[], DistanceTable]

    @property
    def measure(self) -> str | None:
        """Whether it holds "distances" or "minutes", if its caption or its sheet's title says."""
        for text in (self.caption, self.sheet.title):
            said = {"distances": vocabulary.DISTANCES, "minutes": vocabulary.TIMES}
            if len(measures := [name for name, words in said.items() if mentions(text, words)]) == 1:
                return measures[0]
        return None


def tables_on(sheet: Sheet, given: dict[str, str], expected: bool = False) -> list[FoundTable | FoundMatrix]:
    """`expected` is whether the user has said that there are distances here."""
    expected = expected or mentions(sheet.title, OF_A_LEG)
    return _Finder(sheet, given, expected).tables()


@dataclass
class _Finder:
    sheet: Sheet
    given: dict[str, str]
    expected: bool

    def tables(self) -> list[FoundTable | FoundMatrix]:
        parts = self._cut(self.sheet.grid)
        found = [each for part in parts for each in self._tables_in(part)]
        if len(parts) > 1 and not any(isinstance(each, FoundMatrix) for each in found):
            whole = self._table(self.sheet.grid)
            if whole and whole.holds == "places" and not _stand_alone(found):
                return [whole]  # one table with blank rows or columns in it
        return found

    def _cut(self, grid: Grid) -> list[Grid]:
        for split in (self._side_by_side, self._one_under_another):
            if len(parts := split(grid)) > 1:
                return [piece for part in parts for piece in self._cut(part)]
        return [grid]

    def _side_by_side(self, grid: Grid) -> list[Grid]:
        """Cut at the first blank column that has a table of its own to its right."""
        width = max((len(row.cells) for row in grid.rows), default=0)
        filled = [
            n
            for n in range(min(width, WIDEST))
            if any(row.at(n) != "" for row in chain(grid.rows[-2:], grid.rows))
        ]
        for start in [after for before, after in pairwise(filled[1:-1]) if after > before + 1][:MOST_TABLES]:
            # Blanks keep the columns on the right at their numbers.
            left = [Row(row.number, row.cells[: start - 1]) for row in grid.rows]
            right = [Row(row.number, [*[""] * start, *row.cells[start:]]) for row in grid.rows]
            parts = [grid._replace(rows=[row for row in rows if row.filled]) for rows in (left, right)]
            if any(row.numbers for row in parts[0].rows) and self._is_known(parts[1]):
                return parts
        return [grid]

    def _one_under_another(self, grid: Grid) -> list[Grid]:
        """Cut at the first blank row that has a table of its own under it. A title goes with its table."""
        rows, step = grid.rows, usual_step(grid.rows)
        gaps = [n for n in range(1, len(rows)) if rows[n].number - rows[n - 1].number > step]
        for start, end in pairwise([*gaps, len(rows)] if len(gaps) < MOST_TABLES else []):
            repeated = any(row.cells == rows[start].cells for row in rows[: min(start, MOST_TABLES)])
            block = grid._replace(rows=rows[start : max(end, start + 3)])
            if repeated or not any(row.numbers for row in rows[:start]) or not self._is_known(block):
                continue
            has_title = not rows[start - 1].numbers and start - 1 in gaps
            cut = start - 1 if has_title else start
            return [grid._replace(rows=rows[:cut], more=None), grid._replace(rows=rows[cut:])]
        return [grid]

    def _is_known(self, grid: Grid) -> bool:
        first = next(self._tables_in(grid), None)
        return first is not None and (isinstance(first, FoundMatrix) or first.holds != "unnamed")

    def _tables_in(self, grid: Grid, depth: int = 0) -> Iterator[FoundTable | FoundMatrix]:
        """The surest signs come first: labels that cross, then a full header, then any other."""
        rows = labels_in_front(grid.rows)
        square = labelled_square(rows)
        table = None if square else self._table(grid)
        holds = table.holds if table else None
        if square is None and holds != "places":
            lists = leg_lists(grid, self.expected and holds != "positions")
            # A list may give the positions of both ends, but positions alone are no list.
            lists = [each for each in lists if holds != "positions" or mentions(each.caption, OF_A_LEG)]
            yield from (FoundMatrix(self.sheet, each.caption, each.read) for each in lists)
            if lists:
                return
            square = None if holds == "positions" else plain_square(rows, self.expected)
        if square:
            yield from self._around(square, grid, depth)
        elif table:
            yield table

    def _around(self, square: Square, grid: Grid, depth: int) -> Iterator[FoundTable | FoundMatrix]:
        limits.refuse_large_matrix(square.size - 1)
        yield FoundMatrix(self.sheet, square.caption, partial(square.read, grid.separator))
        if (margins := square.margins()) and (table := self._table(margins)) and table.holds != "unnamed":
            yield table
        if (rest := square.rest()) and depth < MOST_TABLES:
            yield from self._tables_in(grid._replace(rows=rest), depth + 1)

    def _table(self, grid: Grid) -> FoundTable | None:
        table = find_table(grid, self.given)
        holds = self._holds(table) if table else "unnamed"
        if holds == "unnamed" or (holds == "demands" and table and len(table.rows) < len(grid.rows) - 1):
            narrow = _sideways_demands(grid) or find_narrow_table(grid, self.given)
            if narrow and (table is None or self._holds(narrow) != "unnamed"):
                table, holds = narrow, self._holds(narrow)
        return FoundTable(self.sheet, grid, table, holds) if table else None

    def _holds(self, table: Table) -> Holds:
        titles = table.header.cells if table.header else []
        roles = roles_in(titles, self.given)
        if is_header(titles, self.given):
            spare = {str(n + 1) for n, title in enumerate(titles) if not meaning(text_of(title))}
            roles |= {role for role, column in self.given.items() if column in spare}
        placed, columns = has_axes(roles), range(min(len(titles), WIDEST))
        if "demand" in roles and (placed or any(holds_pairs(table.rows, n) for n in columns)):
            return "places"
        if table.header and any(map(is_about_vehicles, (self.sheet.title, text_of(table.header.first)))):
            return "vehicles"
        if table.header is None and table.width == 2 and is_about(self.sheet.title, vocabulary.OF_A_POINT):
            return "positions"
        return "positions" if placed else "demands" if "demand" in roles else "unnamed"


def is_about_vehicles(title: str) -> bool:
    """Such as "Vehicles" or "Truck no", but not "Vehicle routing data"."""
    return is_about(title, vocabulary.VEHICLES, OF_A_VEHICLE)


def _sideways_demands(grid: Grid) -> Table | None:
    """A row of labels over a row of demands."""
    for at, row in enumerate(grid.rows[:4] if len(grid.rows) < 8 else []):
        if roles_in(row.filled[:1], {}) == {"demand"} and row.numbers > 1:
            if has_axes(roles_in([each.first for each in grid.rows], {})):
                return None
            above = [each for each in grid.rows[max(at - 1, 0) : at] if len(each.filled) >= row.numbers]
            if sum(each.numbers > 1 for each in grid.rows) <= 1 + len(above):
                header, *rows = transposed([*above, row])
                return Table(header, rows)
    return None


def _stand_alone(found: list[FoundTable | FoundMatrix]) -> bool:
    """Whether one of a sheet's parts is a whole table of places, or two are joined by a common column."""
    tables = [each for each in found if isinstance(each, FoundTable)]
    kinds = [each.holds for each in tables]
    if "places" in kinds:
        return kinds.count("places") == 1 and set(kinds) <= {"places", "positions", "vehicles"}
    titles = [set(map(key_of, each.table.header.filled)) for each in tables if each.table.header]
    return sorted(kinds[:2]) == ["demands", "positions"] and bool(titles[0] & titles[1])
