"""Which columns of a table hold time windows and stop times."""

import re
from typing import NamedTuple

from scenarios.drafts.draft import TIME_WINDOWS, Draft
from scenarios.errors import InputError
from scenarios.tables.cells import NOTHING, WIDEST, Cell, is_number, number_in, text_of
from scenarios.tables.columns.places import PlaceTable
from scenarios.tables.columns.roles import TIME_ROLES, Columns
from scenarios.tables.finding.headers import Table
from scenarios.tables.sheets import Sheet
from scenarios.tables.times.clock import clock_in, date_in, duration_in, is_time, window_in, with_colon
from scenarios.text import vocabulary
from scenarios.text.vocabulary import Meaning, is_about, mentions, time_meaning

SAMPLE_CELLS = 30
Samples = dict[int, list[Cell]]  # by column


class TimeCells(NamedTuple):
    """One row's times, as they are written."""

    where: str
    opens: Cell
    closes: Cell
    stop_time: Cell


def time_columns(found: PlaceTable) -> tuple[Columns, list[int]]:
    """The columns by role, and the others that seem to hold times."""
    table, samples = found.table, _free_samples(found)
    columns = {role: found.columns[role] for role in TIME_ROLES if role in found.columns}
    named = {n: meant for n in samples if (meant := time_meaning(table.heading(n)))}
    # Under another header, a clock time with a date is likelier to be when the order was taken.
    clocks = [
        n
        for n, cells in samples.items()
        if any(map(_is_clock, cells)) and (n in named or not date_in(cells[0]))
    ]
    _take_named(columns, table, samples, named, clocks)
    for n, cells in samples.items():
        window = next(filter(window_in, cells), None)
        if window and (":" in str(window) or is_about(table.heading(n), vocabulary.OF_A_WINDOW)):
            columns.setdefault("window", n)
    unread = [n for n in named if named[n].plain or re.search(r"\d:\d\d", str(samples[n][0]))]
    return columns, sorted({*clocks, *unread} - set(columns.values()))


def _free_samples(found: PlaceTable) -> Samples:
    """The first few cells of each column that has no role yet, and is not empty."""
    width = min(max(len(found.table.headings), found.table.width), WIDEST)
    free = [n for n in range(width) if n not in found.columns.values()]
    filled = {n: [row.at(n) for row in found.rows if row.at(n) not in NOTHING] for n in free}
    return {n: cells[:SAMPLE_CELLS] for n, cells in filled.items() if cells}


def _is_clock(cell: Cell) -> bool:
    return is_time(cell) and clock_in(cell) is not None


def _is_minutes(cell: Cell) -> bool:
    return is_number(cell) or duration_in(cell) is not None


def _take_named(
    columns: Columns, table: Table, samples: Samples, named: dict[int, Meaning], clocks: list[int]
) -> None:
    """Give each column the role that its header names, if its cells fit that. Plain headers come first."""
    roles = {n: meant.role for n, meant in named.items()}
    has_both_ends = {"opens", "closes"} <= set(roles.values())
    for n in sorted(named, key=lambda n: not named[n].plain):
        role, cells = roles[n], samples[n]
        if has_both_ends and role in ("opens", "closes"):
            cells = list(map(with_colon, cells))
        if role == "stop_time":
            if any(map(_is_minutes, cells)):
                columns.setdefault(role, n)
            continue
        if any(map(window_in, cells)):
            columns.setdefault("window", n)
            continue
        if role == "window" and "opens" in columns:
            role = "closes"
        elif role == "window" and n + 1 in samples and (not table.heading(n + 1) or roles.get(n + 1) == role):
            role = "opens"  # one title over two columns, or "TW 1" and "TW 2"
            columns.setdefault("closes", n + 1)
        # A word such as "from" or "end" heads times only beside its fellow, or over clock times.
        if any(map(is_time, cells)) and (named[n].plain or has_both_ends or n in clocks):
            columns.setdefault(role, n)


def time_cells(found: PlaceTable, columns: Columns, sheet: Sheet) -> list[TimeCells]:
    """For each place."""
    every = []
    for row in found.rows:
        where, cell = sheet.named(f"row {row.number}"), row.at(columns.get("window"))
        window = ("", "") if cell in NOTHING or _is_any_time(cell) else window_in(cell)
        if window is None:
            raise InputError(
                f"row {row.number}: '{text_of(cell)[:40]}' is not one time window. Write it as 9:00-12:00."
            )
        opens, closes = (with_colon(row.at(columns.get(role))) for role in ("opens", "closes"))
        ends = [own if own not in NOTHING else end for own, end in zip((opens, closes), window, strict=True)]
        every.append(TimeCells(where, ends[0], ends[1], row.at(columns.get("stop_time"))))
    return every


def _is_any_time(cell: Cell) -> bool:
    return text_of(cell).casefold() in ("any", "anytime", "any time", "all day", "24/7", "24h", "none", "n/a")


def is_in_other_units(title: str) -> bool:
    """The title speaks of hours or seconds, and not of a clock's h:mm."""
    return mentions(title, vocabulary.OTHER_TIME_UNITS) and ":" not in title


def about_durations(found: PlaceTable, columns: Columns, others: list[int]) -> list[str]:
    """A header such as "duration" may mean the time at a stop, but does not say so."""
    if "stop_time" in columns:
        return []
    taken = {*found.columns.values(), *columns.values(), *others}
    for n, heading in enumerate(found.table.headings[:WIDEST]):
        if n in taken or not is_about(heading, vocabulary.DURATIONS, vocabulary.OF_A_DURATION):
            continue
        if any(_is_minutes(row.at(n)) and row.at(n) not in (0, "0") for row in found.rows):
            return [
                f"column {found.table.title(n)} is not used. "
                f"If it holds stop times, give --timed --columns stop_time={n + 1}"
            ]
    return []


def name_unused_times(draft: Draft, found: PlaceTable, columns: Columns, others: list[int]) -> None:
    """Without --timed, a draft only says which times the file holds."""
    if (others or columns.keys() - {"stop_time"}) and TIME_WINDOWS not in draft.unused_times:
        draft.unused_times.append(TIME_WINDOWS)
    if "stop_time" not in columns:
        return
    column = columns["stop_time"]
    if "demand" in found.columns:
        given = [row.at(column) for row, place in zip(found.rows, found.places, strict=True) if place.demand]
        served = set(given) - {""}
    else:
        given = [row.at(column) for row in found.rows]
        served = set(given[1:]) - {""}  # the first row may be the depot's
    # Under "service time", one value for all is the stop time even without --timed.
    is_service = is_about(
        found.table.heading(column), vocabulary.SERVICES, vocabulary.TIMES | vocabulary.PARTIES
    )
    if is_service and served and all(map(is_number, served)):
        draft.take_service_times([number_in(cell, ".") for cell in served])
    elif set(given) - {"", 0, "0"}:
        draft.unused_times.append("stop times")
