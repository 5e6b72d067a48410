"""From the times that a table writes to minutes from the start of the day."""

import math
import re
from collections.abc import Callable

from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, naming
from scenarios.quantities import tidy
from scenarios.tables.cells import NOTHING, Cell, is_number, number_in, text_of
from scenarios.tables.times.clock import NOON, clock_in, date_in, days_between, duration_in
from scenarios.tables.times.columns import TimeCells
from scenarios.times import DAY_STARTS, MINUTES_A_DAY, TimeWindow, clock_text

NO_LIMIT = (*NOTHING, "inf", "∞")
LATE_START, WEEK = 240, 7 * MINUTES_A_DAY  # minutes
SERIAL_DAYS = (36_526, 73_051)  # the years 2000 to 2099, as a spreadsheet counts days


def take_times(
    draft: Draft, times: list[list[TimeCells]], depot: int | None, day_starts: float | None
) -> None:
    """`times` has the rows of each place: a place with several orders must suit them all."""
    rows = [cells for place in times for cells in place]
    bare_clock = _bare_clock([end for row in rows for end in (row.opens, row.closes)], draft.warnings)
    days = _days(rows)
    if bare_clock is None and day_starts is None:
        draft.warnings += _about_late_minutes(rows)

    def on_clock(cell: Cell) -> float | None:
        """Minutes after midnight. None for a blank, and for minutes from the start."""
        if cell in NO_LIMIT:
            return None
        if is_number(cell):
            return bare_clock(cell) if bare_clock else None
        if (minutes := clock_in(cell)) is None:
            raise InputError(f"'{text_of(cell)[:40]}' is not a time. Write it as 9:30, or in minutes.")
        return minutes + MINUTES_A_DAY * days.get(date_in(cell), 0)

    opens = closes = None
    if depot is not None and times[depot]:
        hours = times[depot][0]
        with naming(hours.where):
            opens, closes = on_clock(hours.opens), on_clock(hours.closes)
    start = next(minute for minute in (day_starts, opens, DAY_STARTS) if minute is not None)
    night = opens is not None and closes is not None and (0 < closes < opens or closes > MINUTES_A_DAY)
    for n, place in enumerate(times):
        for row in place:
            with naming(row.where):
                window = _window(row, on_clock, start, night or n == depot)
                both = draft.windows.get(n, window)
                draft.windows[n] = TimeWindow(max(window.opens, both.opens), min(window.closes, both.closes))
                if draft.windows[n].closes < draft.windows[n].opens:
                    raise InputError(
                        "this window and that of another order for the place never meet. Correct one."
                    )
                if row.stop_time not in NOTHING:
                    draft.stop_times[n] = max(_stop_time(row.stop_time), draft.stop_times.get(n, 0))
    draft.day_starts = tidy(start)


def _window(
    row: TimeCells, on_clock: Callable[[Cell], float | None], start: float, night: bool
) -> TimeWindow:
    """At `night`, an hour before the start of the day is one after midnight."""
    opening_clock, closing_clock = on_clock(row.opens), on_clock(row.closes)
    opens = _minutes(row.opens, blank=0) if opening_clock is None else opening_clock - start
    closes = _minutes(row.closes, blank=math.inf) if closing_clock is None else closing_clock - start
    if closing_clock is not None:
        overnight = opening_clock and closes < opens and closes + MINUTES_A_DAY - opens <= NOON
        if closing_clock == 0 or overnight:
            closes += MINUTES_A_DAY  # it closes at midnight or after
        elif closes < 0 and night and opens <= closes:
            opens, closes = opens + MINUTES_A_DAY, closes + MINUTES_A_DAY
    if closes < opens and row.opens not in NO_LIMIT:
        raise InputError(
            f"the window closes at {row.closes}, before it opens at {row.opens}. "
            "Correct one of the two; an afternoon is 15:00 or 3 pm."
        )
    if closes < 0:
        raise InputError(
            f"the window closes at {row.closes}, before the day starts at {clock_text(0, start)}. "
            "Give an earlier --day-starts, or write an afternoon as 15:00."
        )
    return TimeWindow(tidy(round(max(opens, 0), 6)), closes if math.isinf(closes) else tidy(round(closes, 6)))


def _minutes(cell: Cell, blank: float) -> float:
    return blank if cell in NO_LIMIT else number_in(cell, ".")


def _bare_clock(ends: list[Cell], warnings: list[str]) -> Callable[[Cell], float] | None:
    """How a bare number gives the clock. None if such numbers are minutes from the start."""
    texts = {text_of(cell): number_in(cell, ".") for cell in ends if is_number(cell)}
    if not texts:
        return None
    most = max(texts.values())
    read: Callable[[Cell], float]
    if any(re.fullmatch(r"0\d\d\d", text) for text in texts) and all(
        re.fullmatch(r"[012]?\d[0-5]\d", text) for text in texts
    ):
        read, kind = _hours_and_minutes, "clock times"
    elif SERIAL_DAYS[0] < int(min(texts.values())) == int(most) < SERIAL_DAYS[1] and most % 1:
        read, kind = _part_of_day, "parts of a day"
    elif most > 24 or not most:
        if most and any(clock_in(cell) is not None for cell in ends):
            warnings.append(
                "beside clock times, bare numbers are read as minutes from the start. Write all as 9:30"
            )
        return None
    elif most <= 1 and any(number % 1 for number in texts.values()):  # a spreadsheet's time, unformatted
        read, kind = _part_of_day, "parts of a day"
    elif all(re.fullmatch(r"\d\d?([.,]([0-5]\d|3))?", text) for text in texts) and _has_minutes(texts):
        read, kind = _hours_and_minutes, "clock times"
    else:
        read, kind = _hours, "hours of the day"
    example = max(texts, key=lambda text: (texts[text] % 1 > 0, texts[text]))
    warnings.append(
        f"bare numbers in the windows are read as {kind}: {example} is {clock_text(read(example), 0)}. "
        "Write clock times such as 9:30 to be sure"
    )
    return read


def _about_late_minutes(rows: list[TimeCells]) -> list[str]:
    """Minutes from midnight, seconds and `930` for 9:30 all pass for minutes from the start."""
    ends = [number_in(end, ".") for row in rows for end in (row.opens, row.closes) if is_number(end)]
    late = any(is_number(row.opens) for row in rows) and min(ends) >= LATE_START
    if not late and max(ends, default=0) <= WEEK:
        return []
    example = min(ends) if late else max(ends)
    return [
        f"the windows are read as minutes from the start, so {example} is {clock_text(example)}. "
        "If they count from midnight, give --day-starts 0:00; else write clock times such as 9:30"
    ]


def _has_minutes(texts: dict[str, float]) -> bool:
    """`9.30` does, which a spreadsheet keeps as `9.3`, where `9.25` and `9.50` may be hours."""
    fractions = {text[-2:] for text in texts if not text.isdecimal()}
    return bool(fractions - {"00", "25", "50"})


def _hours(cell: Cell) -> float:
    return 60 * number_in(cell, "," if "," in str(cell) else ".")


def _part_of_day(cell: Cell) -> float:
    minutes = round(24 * _hours(cell))
    return minutes if minutes <= MINUTES_A_DAY else minutes % MINUTES_A_DAY  # less the date


def _hours_and_minutes(cell: Cell) -> float:
    digits = re.sub(r"\D", "", re.sub(r"[.,]3$", "30", text_of(cell)))
    return 60 * int(digits) if len(digits) < 3 else 60 * int(digits[:-2]) + int(digits[-2:])


def _days(rows: list[TimeCells]) -> dict[str | None, int]:
    """For times that have dates, each date's days after the first."""
    dates = sorted({day for row in rows for end in (row.opens, row.closes) if (day := date_in(end))})
    days: dict[str | None, int] = {}
    for day in dates:
        if (after := days_between(dates[0], day)) is None:
            raise InputError(
                f"the windows are on several days, such as {dates[0]} and {day}. Keep one day's rows."
            )
        days[day] = after
    return days


def _stop_time(cell: Cell) -> float:
    minutes = number_in(cell, ".") if is_number(cell) else duration_in(cell)
    if minutes is None or minutes < 0:
        raise InputError(f"'{text_of(cell)[:40]}' is not a stop time. Give minutes, such as 10.")
    return tidy(minutes)
