"""A table of places, from CSV, TSV, spaced text or a workbook."""

import math
import re

from scenarios import limits
from scenarios.draft import TIME_WINDOWS, Draft
from scenarios.errors import InputError, listing, naming
from scenarios.options import ReadOptions
from scenarios.quantities import plain
from scenarios.scenario import Place, bad_demand
from scenarios.tables import vocabulary
from scenarios.tables.cells import SPACES, Cell, Grid, Row, is_number, number_in, text_of, whole_id
from scenarios.tables.columns import Columns, Table, find_table, is_header, match_columns, parse_columns
from scenarios.tables.degrees import DEGREES, degrees_in
from scenarios.tables.delimited import grid_of
from scenarios.tables.marks import settle_mark
from scenarios.tables.pairs import parted
from scenarios.tables.shapes import refuse_other_shapes
from scenarios.tables.units import without_units
from scenarios.tables.vocabulary import words_of

MOST_ROWS = limits.CUSTOMERS + 1_000  # with room for titles, notes and subtotals
NOTHING = ("", "-", "–", "—", "−", "--")


def read(text: str, options: ReadOptions) -> Draft:
    given = parse_columns(options.columns)
    return _draft(grid_of(text, MOST_ROWS, lambda cells: is_header(cells, given)), given)


def read_grid(grid: Grid, options: ReadOptions) -> Draft:
    """Cells that another reader has found, such as records in JSON."""
    return _draft(grid, parse_columns(options.columns))


def read_workbook(data: bytes, options: ReadOptions) -> Draft:
    from scenarios.tables.workbook import sheet_of

    given = parse_columns(options.columns)
    title, grid = sheet_of(data, options.sheet, MOST_ROWS, lambda grid: _merit(grid, given))
    with naming(f"sheet '{title}'"):
        return _draft(grid, given)


def _merit(grid: Grid, given: dict[str, str]) -> int:
    """A sheet with our headers beats one that merely has numbers."""
    table = find_table(grid, given)
    if table is None or not table.rows:
        return 0
    return 2 if table.header and is_header(table.header.cells, given) else 1


def _draft(grid: Grid, given: dict[str, str]) -> Draft:
    if len(grid.rows) == MOST_ROWS:
        limits.refuse_above(limits.CUSTOMERS, MOST_ROWS, "customers or more")
    table = find_table(grid, given)
    if not given and not (table and table.header and is_header(table.header.cells, given)):
        refuse_other_shapes(grid)
    if table is None:
        raise InputError(
            "this is no scenario that splitfleet knows. Give a table with columns x, y and demand, "
            "or a DIMACS, VRPLIB, Solomon, OR-Library or splitfleet TOML file."
        )
    guesses: list[str] = []
    columns = match_columns(table, given, guesses)
    axes = ("lon", "lat") if "lat" in columns else ("x", "y")
    draft = Draft([], [], None, "geo" if "lat" in columns else "exact", has_ids="id" in columns)
    draft.warnings += guesses
    if table.header is None and not given:
        order = ", ".join(sorted(columns, key=columns.__getitem__))
        draft.warnings.append(
            f"there is no header, so the columns are read as {order}. --columns changes that"
        )
    rows = _without_notes(table, columns, axes, draft)
    _check_widths(grid, table, rows, columns)
    if columns[axes[0]] == columns[axes[1]]:
        width = max(columns.values()) + 1
        rows = parted(rows, columns[axes[0]], width)
        columns |= zip([role for role in columns if role in axes], (width, width + 1), strict=True)
    rows = without_units(rows, [columns["demand"]])
    if "x" in columns:
        rows = without_units(rows, [columns["x"], columns["y"]])
    numeric = [columns[role] for role in (*axes, "demand")]
    marks = {}
    for role in (*axes, "demand"):
        if role not in DEGREES:
            marks[role], warnings = settle_mark(rows, columns[role], numeric, grid.separator)
            draft.warnings += warnings
    rows = _take_places(draft, rows, columns, axes, marks)
    if not rows:
        raise InputError("the table has a header and no rows. Add the depot and the customers.")
    draft.depots = _depots(draft.places, rows, columns)
    _check_rows(draft, rows, columns)
    _take_other_columns(draft, rows, columns)
    return draft


def _without_notes(table: Table, columns: Columns, axes: tuple[str, str], draft: Draft) -> list[Row]:
    """Leave out repeated headers, and rows such as headings and footnotes that have none of our numbers."""
    rows, notes = [], []
    x, y, demand = (columns[role] for role in (*axes, "demand"))
    for row in table.rows:
        ours = f"{row.at(x)}{row.at(y)}{row.at(demand)}"
        if _states_capacity(row, [row.at(x), row.at(y), row.at(demand)]):
            notes.append(row)
        elif is_number(row.at(x)) or (re.search(r"\d", ours) and not _remark(row)):
            rows.append(row)
        elif table.header is None or row.cells != table.header.cells:
            notes.append(row)
    if notes:
        shown = listing((f"{row.number} '{_first_text(row)[:20]}'" for row in notes), 4)
        draft.warnings.append(f"rows with no position and no demand are left out: {shown}")
    return rows


def _states_capacity(row: Row, ours: list[Cell]) -> bool:
    """A line such as "Truck capacity, 20" under the table."""
    return (
        "" in ours and row.numbers == 1 and not vocabulary.CAPACITIES.isdisjoint(words_of(_first_text(row)))
    )


def _remark(row: Row) -> bool:
    """One cell of words, or a comment."""
    filled = [cell for cell in row.cells if cell != ""]
    return not any(map(is_number, filled)) and (len(filled) == 1 or str(filled[0]).startswith("#"))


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
        lost = full[len(row.cells) :] if grid.spaced and columns["demand"] < len(row.cells) < width else []
        if (extra or any(map(is_number, lost))) and not _is_total(row):
            raise InputError(
                f"row {row.number} has {len(row.cells)} cells, where the table has {width}. "
                f"Fill every column, and put quotes round a cell that has '{grid.separator}' in it."
            )


def _take_places(
    draft: Draft, rows: list[Row], columns: Columns, axes: tuple[str, str], marks: dict[str, str]
) -> list[Row]:
    """Gives the rows that were places, which is all but the totals."""
    kept: list[Row] = []
    running, subtotalled = 0.0, 0.0
    for row in rows:
        cell, position = row.at(columns["demand"]), [row.at(columns[axis]) for axis in axes]
        placed = any(map(is_number, position)) or any(c not in (*NOTHING, _first_text(row)) for c in position)
        if len(row.cells) <= max(columns[axis] for axis in axes) and _is_total(row):
            continue  # in spaced text, a total's blank cells leave no trace
        demand = 0 if cell in NOTHING else _number(row, "demand", cell, marks["demand"])
        adds_up = len(kept) > 1 and (
            math.isclose(demand, running) or math.isclose(demand, running - subtotalled)
        )
        # A customer may be called Total, and a total may have no label.
        if placed and adds_up and row is rows[-1] and _is_total(row):
            draft.warnings.append(f"row {row.number} is taken for a total, and not for a customer")
            continue
        if not placed and (_is_total(row) or (adds_up and sum(c not in NOTHING for c in row.cells) == 1)):
            if not adds_up and kept:
                draft.warnings.append(
                    f"row {row.number} gives a total of {plain(demand)}, "
                    f"but the rows above it add up to {plain(running)}"
                )
            subtotalled = running
            continue
        x, y = (_number(row, axis, row.at(columns[axis]), marks.get(axis, "")) for axis in axes)
        identity, name = (text_of(row.at(columns.get(role))) for role in ("id", "name"))
        draft.places.append(Place(whole_id(identity), x, y, demand, name))
        kept.append(row)
        running += demand
    return kept


def _number(row: Row, role: str, cell: Cell, mark: str) -> float:
    try:
        if cell in NOTHING:
            raise InputError("the cell is empty, so a coordinate is missing. Fill it in.")
        return degrees_in(cell, DEGREES[role]) if role in DEGREES else number_in(cell, mark)
    except InputError as error:
        raise InputError(f"row {row.number}, {role}: {error}") from None


def _depots(places: list[Place], rows: list[Row], columns: Columns) -> list[int]:
    """The rows named so. "Main depot" must also want nothing, for "Home Depot" may be a customer."""
    named: list[int] = []
    idle: list[int] = []
    for n, (place, row) in enumerate(zip(places, rows, strict=True)):
        labels = (place.name, place.id, text_of(row.at(columns.get("kind"))))
        if any(vocabulary.is_depot(label) for label in labels):
            (named if place.demand else idle).append(n)
        elif not place.demand and vocabulary.MAYBE_DEPOTS.intersection(words_of(" ".join(labels))):
            idle.append(n)
    return idle or named


def _check_rows(draft: Draft, rows: list[Row], columns: Columns) -> None:
    first_with: dict[str, int] = {}
    blank = []
    for n, (place, row) in enumerate(zip(draft.places, rows, strict=True)):
        if n not in draft.depots:
            if place.demand < 0:
                raise InputError(f"row {row.number}: {bad_demand(place.demand)}")
            if draft.has_ids and not place.id and place.demand:
                raise InputError(f"row {row.number}: the id is missing. Give each customer its own.")
            if row.at(columns["demand"]) == "":
                blank.append(row.number)
        if place.id and first_with.setdefault(place.id, row.number) != row.number:
            raise InputError(
                f"rows {first_with[place.id]} and {row.number} both have the id '{place.id[:40]}'. "
                "Give each its own."
            )
    if blank and (draft.depots or sum(not place.demand for place in draft.places) > 1):
        draft.warnings.append(f"a blank demand is read as 0, in rows {listing(blank)}")


def _take_other_columns(draft: Draft, rows: list[Row], columns: Columns) -> None:
    served = [row for row, place in zip(rows, draft.places, strict=True) if place.demand]
    for row in rows:
        if is_number(cell := row.at(columns.get("pickup"))) and re.search("[1-9]", str(cell)):
            raise InputError(
                f"row {row.number} has a pickup, and pickups are not modelled. Remove the column."
            )
    if any(row.at(columns.get("window", columns.get("closes"))) != "" for row in served):
        draft.unused_times.append(TIME_WINDOWS)
    times = {row.at(columns.get("stop_time")) for row in served} - {""}
    try:
        draft.take_service_times([number_in(time, ".") for time in times])
    except InputError:
        draft.ignored.append("service times that are not minutes")
