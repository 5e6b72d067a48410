"""From a table's rows to places, leaving out its notes and totals."""

import math
import re
from dataclasses import dataclass, field

from scenarios.errors import InputError, listing
from scenarios.place import Place
from scenarios.quantities import plain
from scenarios.tables.cells import (
    NOTHING,
    SPACES,
    Cell,
    Grid,
    Row,
    is_number,
    label_text,
    number_in,
    text_of,
)
from scenarios.tables.columns.amounts import settle_mark, without_units
from scenarios.tables.columns.coordinates import DEGREES, degrees_in, parted
from scenarios.tables.columns.roles import Columns
from scenarios.tables.finding.headers import FLAT, ROUND, Table
from scenarios.text import vocabulary
from scenarios.text.vocabulary import is_about, mentions, words_of


@dataclass
class PlaceTable:
    """The rows of one table that are places. What the table does not give, a position or a demand, is 0."""

    table: Table
    columns: Columns
    places: list[Place] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)  # of each place
    warnings: list[str] = field(default_factory=list)

    @property
    def axes(self) -> tuple[str, ...]:
        return ROUND if "lat" in self.columns else FLAT if "x" in self.columns else ()


def read_places(grid: Grid, table: Table, columns: Columns, used: set[int]) -> PlaceTable:
    """The rows numbered in `used` have served otherwise, such as for the capacity."""
    found = PlaceTable(table, columns)
    axes = found.axes
    rows = _without_notes(found, used)
    _check_widths(grid, table, rows, columns)
    whole = rows
    if axes and columns[axes[0]] == columns[axes[1]]:
        width = max(columns.values()) + 1
        rows = parted(rows, columns[axes[0]], width)
        first, second = (role for role in columns if role in axes)
        columns = columns | {first: width, second: width + 1}
    if "demand" in columns:
        rows = without_units(rows, [columns["demand"]])
    if "x" in columns:
        rows = without_units(rows, [columns["x"], columns["y"]])
    numeric = {role: columns[role] for role in (*axes, "demand") if role in columns}
    marks = {}
    for role in numeric:
        if role not in DEGREES:
            marks[role], warnings = settle_mark(rows, columns[role], list(numeric.values()), grid.separator)
            found.warnings += warnings
    _take_places(found, list(zip(rows, whole, strict=True)), columns, marks)
    if not found.places:
        raise InputError("the table has a header and no rows. Add the depot and the customers.")
    return found


def _without_notes(found: PlaceTable, used: set[int]) -> list[Row]:
    """Leave out repeated headers, and rows such as headings and footnotes that have none of our numbers."""
    rows, notes = [], []
    table, axes = found.table, found.axes
    numeric = [found.columns[role] for role in (*axes, "demand") if role in found.columns]
    for row in table.rows:
        ours = [row.at(column) for column in numeric]
        if _states_capacity(row, ours if axes else [""]):
            notes.append(row)
        elif is_number(ours[0]) or (re.search(r"\d", "".join(map(str, ours))) and not _is_remark(row)):
            rows.append(row)
        elif table.header is None or row.cells != table.header.cells:
            # With no position to show it, a label is all that a place with a blank demand has.
            (rows if not axes and _is_label(row, ours[0], found.columns) else notes).append(row)
    if notes := [row for row in notes if row.number not in used]:
        shown = listing((f"{row.number} '{_first_text(row)[:20]}'" for row in notes), 4)
        found.warnings.append(f"rows with no position and no demand are left out: {shown}")
    return rows


def _labels(row: Row, columns: Columns) -> list[Cell]:
    return [row.at(columns[role]) for role in ("id", "name") if role in columns]


def _is_label(row: Row, demand: Cell, columns: Columns) -> bool:
    labels = _labels(row, columns)
    placed = any(label not in NOTHING for label in labels) if labels else demand in NOTHING[1:]
    return placed and not _is_total(row) and len(_first_text(row)) < 40


def _states_capacity(row: Row, ours: list[Cell]) -> bool:
    """A line such as "Truck capacity, 20" under the table."""
    if "" not in ours or row.numbers != 1:
        return False
    label = _first_text(row)
    return mentions(label, vocabulary.CAPACITIES) or is_about(
        label, vocabulary.VEHICLES, vocabulary.OF_A_COUNT
    )


def _take_places(
    found: PlaceTable, rows: list[tuple[Row, Row]], columns: Columns, marks: dict[str, str]
) -> None:
    """All rows but the totals. Each comes twice: with its numbers bare, and as it stood."""
    running, subtotalled = 0.0, 0.0
    axes = found.axes
    for row, whole in rows:
        if axes and len(row.cells) <= max(columns[axis] for axis in axes) and _is_total(row):
            continue  # in spaced text, a total's blank cells leave no trace
        cell = row.at(columns.get("demand"))
        demand = 0 if cell in NOTHING else _number(row, "demand", cell, marks["demand"])
        adds_up = len(found.places) > 1 and (
            math.isclose(demand, running) or math.isclose(demand, running - subtotalled)
        )
        position = [row.at(columns[axis]) for axis in axes]
        placed = _has_position(row, position) if axes else _has_label(row, columns, adds_up)
        # A customer may be called Total, and a total may have no label.
        if placed and adds_up and row is rows[-1][0] and _is_total(row):
            found.warnings.append(f"row {row.number} is taken for a total, and not for a customer")
            continue
        if not placed and (_is_total(row) or (adds_up and sum(c not in NOTHING for c in row.cells) == 1)):
            if not adds_up and found.places:
                found.warnings.append(
                    f"row {row.number} gives a total of {plain(demand)}, "
                    f"but the rows above it add up to {plain(running)}"
                )
            subtotalled = running
            continue
        x, y = [_number(row, axis, row.at(columns[axis]), marks.get(axis, "")) for axis in axes] or (0, 0)
        label, name = label_text(row.at(columns.get("id"))), text_of(row.at(columns.get("name")))
        found.places.append(Place(label, x, y, demand, name))
        found.rows.append(whole)
        running += demand


def _has_position(row: Row, cells: list[Cell]) -> bool:
    """Right or wrong: a word there counts, unless it is the label of a total."""
    return any(map(is_number, cells)) or any(cell not in (*NOTHING, _first_text(row)) for cell in cells)


def _has_label(row: Row, columns: Columns, adds_up: bool) -> bool:
    """With no positions, a row is a place by its id or name, unless that makes it a total."""
    if _is_total(row) and (adds_up or len(words_of(_first_text(row))) == 1):
        return False
    labels = _labels(row, columns)
    return not labels or any(label != "" for label in labels)


def _is_remark(row: Row) -> bool:
    """One cell of words, or a comment."""
    return not any(map(is_number, row.filled)) and (len(row.filled) == 1 or str(row.first).startswith("#"))


def _first_text(row: Row) -> str:
    return next((text_of(cell) for cell in row.cells if cell not in NOTHING and not is_number(cell)), "")


def _is_total(row: Row) -> bool:
    return bool(vocabulary.TOTALS.intersection(words_of(_first_text(row))[:2]))


def _check_widths(grid: Grid, table: Table, rows: list[Row], columns: Columns) -> None:
    """A separator too many, or a gap where a cell should be, moves numbers into the wrong columns."""
    if grid.separator is None:
        return
    usual = table.width
    width = len(table.header.cells) if table.header else usual
    if grid.separator == SPACES and rows and width > max(len(row.cells) for row in rows):
        raise InputError(
            f"the header has {width} words, and the rows have {usual}. Put quotes round a header of several."
        )
    full = next((row.cells for row in rows if len(row.cells) == usual), [])
    for row in rows:
        extra = any(cell != "" for cell in row.cells[width:])
        extra = extra or (len(row.cells) > max(width, usual) and "" in full[-1:])
        lost = (
            full[len(row.cells) :]
            if grid.spaced and columns.get("demand", 0) < len(row.cells) < width
            else []
        )
        if (extra or any(map(is_number, lost))) and not _is_total(row):
            raise InputError(
                f"row {row.number} has {len(row.cells)} cells, where the table has {width}. "
                f"Fill every column, and put quotes round a cell that has '{grid.separator}' in it."
            )


def _number(row: Row, role: str, cell: Cell, mark: str) -> float:
    try:
        if cell in NOTHING:
            raise InputError("the cell is empty, so a coordinate is missing. Fill it in.")
        return degrees_in(cell, DEGREES[role]) if role in DEGREES else number_in(cell, mark)
    except InputError as error:
        raise InputError(f"row {row.number}, {role}: {error}") from None
