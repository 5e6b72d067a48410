"""Which columns of a table hold time windows and stop times."""

import re
from typing import NamedTuple

from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.errors import InputError
from scenarios.tables.cells import NOTHING, WIDEST, Cell, Row, is_number, number_in, text_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.tables.columns.roles import TIME_ROLES, Columns
from scenarios.tables.times.clock import clock_in, date_in, duration_in, is_time, window_in
from scenarios.text import vocabulary
from scenarios.text.vocabulary import mentions, time_meaning, words_of

SAMPLE_CELLS = 30


class TimeCells(NamedTuple):
    """One row's times, as they are written."""

    where: str
    opens: Cell
    closes: Cell
    stop_time: Cell


def time_columns(found: PlaceTable) -> tuple[Columns, list[int]]:
    """The columns by role, and the others that seem to hold times."""
    columns = {role: found.columns[role] for role in TIME_ROLES if role in found.columns}
    header = found.table.header or Row(0, [])
    free = [
        n
        for n in range(min(max(len(header.cells), found.table.width), WIDEST))
        if n not in found.columns.values()
    ]
    cells = {n: [row.at(n) for row in found.rows if row.at(n) not in NOTHING][:SAMPLE_CELLS] for n in free}
    named = {n: meant for n in free if cells[n] and (meant := time_meaning(text_of(header.at(n))))}
    clocks = [n for n in free if any(is_time(cell) and clock_in(cell) is not None for cell in cells[n])]
    clocks = [n for n in clocks if n in named or not date_in(cells[n][0])]  # such as when an order was taken
    for n in sorted(named, key=lambda n: -named[n][1]):
        role, plainly = named[n]
        if role == "stop_time":
            fits = any(is_number(cell) or duration_in(cell) is not None for cell in cells[n])
        elif any(map(window_in, cells[n])):
            role, fits = "window", True
        else:
            if role == "window":  # one title over two columns, or "TW 1" and "TW 2"
                paired = header.at(n + 1) == "" or named.get(n + 1, ("",))[0] == "window"
                role = (
                    "closes" if "opens" in columns else "opens" if paired and cells.get(n + 1) else "window"
                )
                if role == "opens":
                    columns.setdefault("closes", n + 1)
            # A word such as "from" or "end" heads times only beside its fellow, or over clock times.
            both = {"opens", "closes"} <= {each for each, _ in named.values()}
            fits = any(map(is_time, cells[n])) and (plainly == 2 or both or n in clocks)
        if fits:
            columns.setdefault(role, n)
    for n in free:
        ranged = [cell for cell in cells[n] if window_in(cell)]
        title = set(words_of(text_of(header.at(n))))
        if ranged and (":" in str(ranged[0]) or (title and title <= vocabulary.OF_A_WINDOW)):
            columns.setdefault("window", n)
    unread = [n for n in named if named[n][1] == 2 or re.search(r"\d:\d\d", str(cells[n][0]))]
    others = [n for n in free if n in clocks or n in unread]
    return columns, [n for n in others if n not in columns.values()]


def time_cells(found: PlaceTable, columns: Columns, sheet: str) -> list[TimeCells]:
    """For each place. `sheet` is how a message names it."""
    every = []
    for row in found.rows:
        where, cell = f"{sheet}row {row.number}", row.at(columns.get("window"))
        window = ("", "") if cell in NOTHING or _is_any_time(cell) else window_in(cell)
        if window is None:
            raise InputError(
                f"row {row.number}: '{text_of(cell)[:40]}' is not one time window. Write it as 9:00-12:00."
            )
        opens, closes = (row.at(columns.get(role)) for role in ("opens", "closes"))
        ends = [own if own not in NOTHING else end for own, end in zip((opens, closes), window, strict=True)]
        every.append(TimeCells(where, ends[0], ends[1], row.at(columns.get("stop_time"))))
    return every


def _is_any_time(cell: Cell) -> bool:
    return text_of(cell).casefold() in ("any", "anytime", "any time", "all day", "24/7", "24h", "none", "n/a")


def _is_service_time(title: Cell) -> bool:
    """Under such a header, one value for all is the stop time even without --timed."""
    words = set(words_of(text_of(title)))
    return (
        bool(words & vocabulary.SERVICES)
        and words <= vocabulary.SERVICES | vocabulary.TIMES | vocabulary.PARTIES
    )


def is_in_other_units(title: str) -> bool:
    """The title speaks of hours or seconds, and not of a clock's h:mm."""
    return mentions(title, vocabulary.OTHER_TIME_UNITS) and ":" not in title


def name_unused_times(draft: Draft, found: PlaceTable, columns: Columns, others: list[int]) -> None:
    """Without --timed, a draft only says which times the file holds."""
    if (others or columns.keys() - {"stop_time"}) and TIME_WINDOWS not in draft.unused_times:
        draft.unused_times.append(TIME_WINDOWS)
    if "stop_time" not in columns:
        return
    wanting = [row for row, place in zip(found.rows, found.places, strict=True) if place.demand]
    served = wanting if "demand" in found.columns else found.rows[1:]
    cells = {row.at(columns["stop_time"]) for row in served} - {""}
    header = found.table.header
    if header and _is_service_time(header.at(columns["stop_time"])) and all(map(is_number, cells)):
        draft.take_service_times([number_in(cell, ".") for cell in cells])
    elif cells - {0, "0"}:
        draft.unused_times.append("stop times")
