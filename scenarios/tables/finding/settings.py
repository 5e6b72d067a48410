"""What a workbook says outside its tables of places: what a vehicle holds, and where the depot is."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

from scenarios.errors import InputError, MissingOptionError, listing
from scenarios.quantities import plain
from scenarios.tables.cells import (
    Cell,
    Grid,
    Row,
    doubtful_mark,
    is_amount,
    is_number,
    measure_in,
    number_in,
    text_of,
)
from scenarios.tables.finding.finder import FoundTable, is_about_vehicles
from scenarios.tables.finding.headers import Table, has_axes, roles_in
from scenarios.tables.sheets import Sheet
from scenarios.text import vocabulary
from scenarios.text.vocabulary import MEASURES, mentions, role_of, words_of

TOP_ROWS, LAST_ROWS, COLUMNS = 300, 20, 60  # where a label is looked for
IN_ONE_CELL = re.compile(r"(\D{1,60}?)\s*[:=：\s]\s*(\d[^:=]{0,20})")


class StatedCapacity(NamedTuple):
    amount: float
    unit: str | None
    sheet: Sheet
    row: int
    sure: bool  # a column called just "capacity" might be a shop's or the depot's


def stated_capacity(sheets: list[Sheet], demand_title: str) -> StatedCapacity | None:
    """The number beside or under a label such as "Vehicle capacity". All vehicles must be of one size."""
    stated = [each for sheet in sheets for each in _capacities(sheet) if each.amount > 0]
    stated = [each for each in stated if each.sure] or stated
    unit = _unit_in(demand_title)
    stated = [each for each in stated if unit and each.unit == unit] or stated
    if not stated:
        return None
    sizes = sorted({each.amount for each in stated})
    if len(sizes) > 1:
        raise MissingOptionError(
            f"the file gives several capacities ({listing(map(plain, sizes))}), "
            "and splitfleet plans for vehicles of one size. Choose it with --capacity.",
            "capacity",
        )
    if unit and stated[0].unit not in (None, unit):
        raise MissingOptionError(
            f"the capacity is in {stated[0].unit}, and the demands are in {unit}. Give --capacity in {unit}.",
            "capacity",
        )
    return stated[0]


def _capacities(sheet: Sheet) -> Iterator[StatedCapacity]:
    rows, fleet_sheet = sheet.grid.rows, is_about_vehicles(sheet.title)
    for at in sorted({*range(len(rows))[:TOP_ROWS], *range(len(rows))[-LAST_ROWS:]}):
        for column, cell in enumerate(rows[at].cells[:COLUMNS]):
            if cell != "" and not is_number(cell):
                yield from _capacities_at(sheet, at, column, fleet_sheet)


def _capacities_at(sheet: Sheet, at: int, column: int, fleet_sheet: bool) -> Iterator[StatedCapacity]:
    """If this cell names a capacity, the numbers in it, or else beside it, or else under it."""
    rows, row = sheet.grid.rows, sheet.grid.rows[at]
    text = text_of(row.cells[column])
    inline = IN_ONE_CELL.fullmatch(text)
    label = inline[1] if inline else text
    assigned = re.fullmatch(r"Q ?[=:].*", text) and row.numbers < 2
    if not (assigned or _names_capacity(label, fleet_sheet, alone=len(rows) < 10 and row.numbers < 2)):
        return
    if not (assigned or fleet_sheet or mentions(label, vocabulary.CAPACITIES)) and _is_in_list(rows):
        return
    of_vehicles = fleet_sheet or any(mentions(text_of(cell), vocabulary.VEHICLES) for cell in row.cells)
    if not of_vehicles and mentions(sheet.title, vocabulary.DEPOT_SHEETS):
        return
    in_row = [inline[2]] if inline else list(takewhile(is_amount, Row(0, row.cells[column + 1 :]).filled))
    sure = of_vehicles or bool(in_row) or roles_in(row.cells, {}) <= {"id", "name", "kind"}
    for value in in_row or _under(rows[at + 1 :], column):
        number, unit = measure_in(value) or (value, _unit_in(label))
        if doubtful_mark(number) == "," or (doubtful_mark(number) and sheet.separator == ";"):
            raise MissingOptionError(
                f"the capacity '{number}' could be read in two ways. Give --capacity.", "capacity"
            )
        with suppress(InputError):
            yield StatedCapacity(number_in(number, "."), unit, sheet, row.number, sure)


def _names_capacity(label: str, fleet_sheet: bool, alone: bool) -> bool:
    words = set(words_of(label[:100]))
    if words & vocabulary.MAYBE_DEPOTS or words & vocabulary.COSTS or len(words) > 8:
        return False
    if words & vocabulary.CAPACITIES:
        return not words & vocabulary.TOTALS
    if fleet_sheet:  # "Max load"; but "Quantity" there counts the vehicles
        return bool(words & vocabulary.LOADS)
    return alone and label == "Q"


def _is_in_list(rows: list[Row]) -> bool:
    """Q may as well head the demands, or be a customer."""
    return any(
        len(row.filled) > 3 or "demand" in roles_in([c for c in row.cells if c != "Q"], {}) for row in rows
    )


def _under(rows: list[Row], column: int) -> list[Cell]:
    """The numbers in a column, down to a blank line or a total."""
    first = rows[0].number if rows else 0
    block = (row for n, row in takewhile(lambda pair: pair[1].number == first + pair[0], enumerate(rows)))
    listed = takewhile(lambda row: not mentions(text_of(row.first), vocabulary.TOTALS), block)
    return list(takewhile(is_amount, (row.at(column) for row in listed if row.at(column) != "")))


def _unit_in(label: str) -> str | None:
    return next((MEASURES[word] for word in re.findall(r"\w+", label.casefold()) if word in MEASURES), None)


def stated_depot(sheet: Sheet, above: int | None = None) -> FoundTable | str | None:
    """From lines such as "Depot x, 20" or "Depot, 20, 20": a table of its position; or else its label.

    On the sheet of the customers, only the lines `above` their header count.
    """
    titles: list[Cell] = []
    values: list[Cell] = []
    first = 0
    for row in sheet.grid.rows[:TOP_ROWS]:
        if above is not None and row.number >= above:
            break
        label, *rest = row.filled
        words = words_of(text_of(label)[:100])
        if not rest or not mentions(f"{label} {sheet.title}", vocabulary.MAYBE_DEPOTS):
            continue
        first = first or row.number
        others = " ".join(word for word in words if word not in vocabulary.MAYBE_DEPOTS)
        role = role_of(others) if others else "name"
        if role and len(rest) == 1:
            titles.append(role)
            values += rest
        elif len(rest) == 2 and all(map(is_number, rest)) and len(others) < len(" ".join(words)):
            titles, values = ["x", "y"], rest
    if has_axes(set(map(str, titles))):
        header, place = Row(first, titles), Row(first, values)
        return FoundTable(sheet, Grid([header, place]), Table(header, [place]), "positions")
    labels = [text_of(value) for title, value in zip(titles, values, strict=True) if title in ("id", "name")]
    return labels[0] if labels else None
