"""The route sheet: a row for each stop, in CSV or in a workbook."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from scenarios import limits, writing
from scenarios.errors import InputError, naming
from scenarios.tables.cells import Cell, Row, decimal_marks, number_in, text_of
from scenarios.tables.sheets import Sheet, several_sheets, visible
from scenarios.text.vocabulary import TOTALS, words_of
from scenarios.times import ALWAYS_OPEN, clock_text
from solver.files.stated import StatedPlan, StatedStop
from solver.plan import Delivery, Plan

MOST_ROWS = 500_000
TITLE_ROWS = 50
LONGEST_HEADER = 100  # characters that are looked at
# The first five are the stop's, and the last two its route's.
CLOCK_COLUMNS = ("arrives", "starts", "leaves", "opens", "closes", "departs", "home")
HEADERS = {name: name for name in Delivery._fields} | {"qty": "quantity"}
HEADERS |= {"маршрут": "route", "остановка": "stop", "клиент": "customer", "количество": "quantity"}
ROLE_OF_WORD = {" ".join(words_of(header)): role for header, role in HEADERS.items()}


def rows_of(plan: Plan) -> Iterator[Sequence[writing.Cell]]:
    """A route with no stops is a row with its number alone."""
    timed = plan.scenario.has_times
    header = Delivery._fields + (CLOCK_COLUMNS if timed else ())
    yield header
    rows: list[tuple[Any, ...]] = [
        (*each, *_clocks(plan, each)) if timed else each for each in plan.deliveries
    ]
    blanks = [None] * (len(header) - 1)
    rows += [(number, *blanks) for number, route in enumerate(plan.routes, 1) if not route.stops]
    yield from sorted(rows, key=lambda row: row[0])


def _clocks(plan: Plan, delivery: Delivery) -> list[str | None]:
    """The cells of `CLOCK_COLUMNS`. A window's end that limits nothing is blank."""
    scenario, route = plan.scenario, plan.times[delivery.route - 1]
    stop, window = route.stops[delivery.stop - 1], scenario.window(scenario.node_of[delivery.customer])
    opens = math.inf if window == ALWAYS_OPEN else window.opens
    minutes = (stop.arrives, stop.starts, stop.leaves, opens, window.closes, route.departs, route.home)
    return [clock_text(minute, scenario.day_starts) if minute < math.inf else None for minute in minutes]


def is_header(cells: list[Cell]) -> bool:
    return _columns(cells).keys() >= {"route", "customer", "quantity"}


def header_of(sheet: Sheet) -> Row | None:
    return next((row for row in sheet.top(TITLE_ROWS).rows if is_header(row.cells)), None)


def chosen_from(sheets: list[Sheet]) -> Sheet:
    """A workbook's one route sheet, or else its first sheet."""
    headed = [sheet for sheet in visible(sheets) if header_of(sheet)]
    if len(headed) > 1:
        raise several_sheets(headed)
    return (headed or visible(sheets))[0]


def read(sheet: Sheet) -> StatedPlan:
    """The rows may be in any order, as after sorting by customer: the route and stop numbers decide."""
    header, grid = header_of(sheet), sheet.top(MOST_ROWS)
    if header is None:
        raise InputError(f"there is no route sheet here. Give it the header {','.join(Delivery._fields)}.")
    limits.refuse_above(MOST_ROWS - 1, len(grid.rows), "rows or more")
    columns = _columns(header.cells)
    rows = [row for row in grid.rows if row.number > header.number and not _is_total(row, columns)]
    proved = decimal_marks([row.at(columns["quantity"]) for row in rows])
    mark = proved.pop() if len(proved) == 1 else "," if grid.separator == ";" else "."
    routes: dict[float, dict[float, StatedStop]] = {}
    for row in rows:
        with naming(f"row {row.number}"):
            if grid.separator and any(cell != "" for cell in row.cells[len(header.cells) :]):
                raise InputError(
                    f"there are too many cells. Put quotes round one that has '{grid.separator}'."
                )
            stops = routes.setdefault(_number(row, columns, "route", mark), {})
            customer, quantity = str(row.at(columns["customer"])), row.at(columns["quantity"])
            if not customer and quantity == "":
                continue
            if not customer:
                raise InputError("the customer is missing. Give its id.")
            order = _number(row, columns, "stop", mark) if "stop" in columns else row.number
            if order in stops:
                raise InputError(f"this route already has a stop {order}. Number its stops in order.")
            stops[order] = StatedStop(customer, 0 if quantity == "" else number_in(quantity, mark))
        limits.refuse_above(limits.ROUTES, len(routes), "routes or more")
    return StatedPlan([[stop for _, stop in sorted(stops.items())] for _, stops in sorted(routes.items())])


def _columns(cells: list[Cell]) -> dict[str, int]:
    """A header may go on with a unit. Of two alike, the first counts."""
    roles = [_role_of(text_of(cell)[:LONGEST_HEADER]) for cell in cells[:TITLE_ROWS]]
    return {role: column for column, role in reversed(list(enumerate(roles))) if role}


@lru_cache(maxsize=4096)  # the same cells are tried with each separator, and in each of a class's answers
def _role_of(header: str) -> str | None:
    return ROLE_OF_WORD.get("".join(words_of(header)[:1]))


def _is_total(row: Row, columns: dict[str, int]) -> bool:
    label = row.at(columns["route"])
    return isinstance(label, str) and not label.isdecimal() and not TOTALS.isdisjoint(words_of(label))


def _number(row: Row, columns: dict[str, int], role: str, mark: str) -> float:
    if row.at(columns[role]) == "":
        raise InputError(f"the {role} number is missing. Fill it in.")
    return number_in(row.at(columns[role]), mark)
