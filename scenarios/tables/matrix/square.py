"""Where a square or a triangle of distances stands on a sheet, and reading it from there."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from scenarios.errors import naming
from scenarios.tables.cells import (
    NOTHING,
    WIDEST,
    Cell,
    Grid,
    Row,
    is_amount,
    is_number,
    label_text,
    text_of,
)
from scenarios.tables.matrix.distance_table import NO_ROAD, DistanceTable, LengthReader
from scenarios.text.vocabulary import (
    CAPACITIES,
    DEMANDS,
    DESTINATIONS,
    KNOWN,
    ORIGINS,
    TOTALS,
    mentions,
    role_of,
    time_meaning,
    words_of,
)

TOP_ROWS, LEFT_COLUMNS = 12, 4  # how far from the corner the labels are looked for
MARK_ROWS = 100  # how many rows are looked at to tell the decimal mark


@dataclass
class Square:
    """Places count from 0. A place may lack a row or a column, as in a triangle."""

    size: int
    rows: dict[int, Row]  # by place
    columns: dict[int, int]  # by place
    labellings: list[list[str]]
    header: Row | None
    above: list[Row]
    below: list[Row]

    @property
    def caption(self) -> str:
        """What stands over the table and in its corner, and may say what it holds."""
        corner = self.header.cells[: min(self.columns.values())] if self.header else []
        return " ".join(
            map(text_of, [*(cell for row in self.above[-2:] for cell in row.filled[:3]), *corner])
        )

    def read(self, separator: str | None) -> DistanceTable:
        places = sorted(self.columns, key=self.columns.__getitem__)
        sample = list(self.rows)[:: max(1, len(self.rows) // MARK_ROWS)]
        reader = LengthReader((self._body(place, places) for place in sample), separator)
        cells, targets = np.full((self.size, self.size), np.nan), np.array(places)
        for place in self.rows:
            row = self._body(place, places)
            with naming(f"row {row.number}"):
                cells[place, targets[: len(row.cells)]] = reader.lengths(row.cells)
        if self._says_to_then_from() and (np.abs(cells - cells.T) > 0).any():
            reader.warnings.append(
                "the corner names 'to' before 'from', but each row is taken as where a leg starts. "
                "If the columns are the starts, transpose the table"
            )
        return DistanceTable(cells, self.labellings, reader.warnings)

    def _says_to_then_from(self) -> bool:
        """People write such a corner for a table that runs either way, so it can only be doubted."""
        corner = words_of(text_of(self.header.at(0))) if self.header else []
        return len(corner) == 2 and corner[0] in DESTINATIONS and corner[1] in ORIGINS

    def _body(self, place: int, places: list[int]) -> Row:
        """A place's distances, in the order of the columns. The diagonal is passed over."""
        row, first, last = self.rows[place], self.columns[places[0]], self.columns[places[-1]]
        if last - first + 1 == len(places):
            cells = row.cells[first : last + 1]
        else:
            cells = [row.at(self.columns[each]) for each in places]
        if place in self.columns:
            diagonal = bisect_left(places, self.columns[place], key=self.columns.__getitem__)
            if diagonal < len(cells):
                cells[diagonal] = 0
        return Row(row.number, cells)

    def margins(self) -> Grid | None:
        """The columns beside the distances and the rows under them, such as demands, as a table of places."""
        taken = set(self.columns.values())
        titles = self.header.cells if self.header else []
        beside = {n: title for n, title in enumerate(titles) if n not in taken and _is_property(title)}
        under = [row for row in self.below[:6] if self._is_margin(row)]
        if not beside and not under:
            return None
        labelled = {
            "id" if all(map(is_number, each[1:9])) else "name": each for each in self.labellings[::-1]
        }
        rows = [Row(0, [*labelled, *beside.values(), *(row.first for row in under)])]
        for place in range(self.size):
            row = self.rows.get(place, Row(self.header.number if self.header else 0, []))
            cells = [*map(row.at, beside), *(each.at(self.columns.get(place)) for each in under)]
            rows.append(Row(row.number, [*(labels[place] for labels in labelled.values()), *cells]))
        return Grid(rows)

    def rest(self) -> list[Row]:
        """The rows under the table, which may hold another."""
        return [row for row in self.below[:6] if not self._is_margin(row)] + self.below[6:]

    def _is_margin(self, row: Row) -> bool:
        numbers = sum(is_number(row.at(column)) for column in list(self.columns.values())[:WIDEST])
        return _is_property(row.first) and 2 * numbers >= min(len(self.columns), WIDEST)


def _is_property(title: Cell) -> bool:
    """The title of something that each place has, other than a label."""
    return role_of(text_of(title)) not in ("", "id", "name")


def is_aside(label: Cell) -> bool:
    """The label of a row or column that is no place, such as Demand or Total, but not D or X."""
    text = text_of(label)
    if len(text) < 2 or is_number(label) or (text[-1].isdecimal() and " " in text):
        return False
    words = words_of(text[:200])
    # "East" and "Service Station" are places, though they have words of ours in them.
    if not (set(words) <= KNOWN - {"east", "north"} or DEMANDS.intersection(words[:1])):
        return False
    timed = time_meaning(text)
    return _is_property(text) or mentions(text, TOTALS | CAPACITIES) or bool(timed and timed.plain)


def is_nought(cell: Cell) -> bool:
    """Blank, a dash or 0, as on a diagonal."""
    return cell in NOTHING or cell == 0 or (isinstance(cell, str) and not cell.strip("0.,eE+- km"))


def is_diagonal(cells: list[Cell]) -> bool:
    """Noughts, with room for a slip; or one mark throughout, such as X or 9999."""
    return 5 * sum(map(is_nought, cells)) >= 4 * len(cells) or (len(cells) > 2 and len(set(cells)) == 1)


def is_count(cells: Sequence[Cell]) -> bool:
    """0, 1, 2 and so on, or 1, 2, 3, in any order."""
    labels = set(map(label_text, cells))
    return any(labels == {str(first + n) for n in range(len(cells))} for first in (0, 1))


def labels_in_front(rows: list[Row]) -> list[Row]:
    """If a square has its labels at the right or underneath, the rows with them at the left and on top."""
    top = next((n for n, row in enumerate(rows[:TOP_ROWS]) if row.numbers > 1), 0)
    cells = rows[top].cells if rows else []
    width = next((n + 1 for n in reversed(range(len(cells))) if cells[n] != ""), 0)
    at_right = width > 0 and _is_label(cells[width - 1]) and not _is_label(cells[0])
    size = width - at_right
    above, body, after = rows[:top], rows[top : top + size], rows[top + size :]
    if size < 3 or len(body) < size or any(len(row.cells) != len(cells) for row in body):
        return rows
    if after and after[0].numbers > 1:
        return rows
    if not all(any(map(is_nought, row.cells[:size])) for row in body[:MARK_ROWS]):  # it has no diagonal
        return rows
    headed = bool(above) and len(above[-1].filled) >= size
    if not headed and after and len(after[0].filled) == size and not after[0].numbers:
        above, after, headed = [*above, Row(body[0].number - 1, after[0].cells)], after[1:], True
    if at_right and all(_is_label(row.at(size)) for row in body):
        start = len(above) - headed
        turned = [Row(row.number, [row.at(size), *row.cells[:size]]) for row in [*above[start:], *body]]
        return [*above[:start], *turned, *after]
    return [*above, *body, *after]


def _is_label(cell: Cell) -> bool:
    return not is_amount(cell) and str(cell).casefold() not in NO_ROAD


def left_edge(rows: list[Row]) -> int:
    return min(
        (next((n for n, cell in enumerate(row.cells) if cell != ""), 0) for row in rows[:60]), default=0
    )


def usual_step(rows: list[Row]) -> int:
    """From one row's number to the next: 2 in a file with a blank line after every row."""
    steps = [after.number - before.number for before, after in pairwise(rows[:60])]
    return min(steps, default=1)
