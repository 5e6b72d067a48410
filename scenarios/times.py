"""Time windows, stop times and the clock. Times are minutes from the start of the day."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from scenarios import limits
from scenarios.errors import InputError, naming
from scenarios.place import Place, label_of
from scenarios.quantities import is_blank, native, plain, require_number

DAY_STARTS = 8 * 60  # the clock at minute 0, in minutes after midnight
MINUTES_A_DAY = 24 * 60
TIME_TOLERANCE = 1e-6  # minutes; times that differ by no more than this are equal

Value = TypeVar("Value")


class TimeWindow(NamedTuple):
    """When a customer takes deliveries, or when the depot is open."""

    opens: float = 0
    closes: float = math.inf


ALWAYS_OPEN = TimeWindow()


def clock_minutes(text: str) -> int:
    """The minutes after midnight of a clock time such as 8:30."""
    match = re.fullmatch(r"\s*(\d{1,2})(?::([0-5]\d))?\s*", text)
    if match is None or (minutes := 60 * int(match[1]) + int(match[2] or 0)) > MINUTES_A_DAY:
        raise InputError(f"'{text[:40]}' is not a clock time. Write HH:MM, such as 08:30.")
    return minutes


def clock_text(minute: float, day_starts: float = DAY_STARTS) -> str:
    """The clock at a minute of the day, to the nearest minute: 09:27, or 01:15+1 on the next day."""
    days, minutes = divmod(math.floor(day_starts + minute + 0.5), MINUTES_A_DAY)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f"{days:+}" if days else "")


def start_of_day(value: Any) -> float:
    """Minutes after midnight, from those or from a clock time."""
    minutes: float = _minute(value, 0)
    require_number("the start of the day", minutes, 0, MINUTES_A_DAY)
    return minutes


def windows_by_node(places: Sequence[Place], given: Any, day_starts: float) -> tuple[TimeWindow, ...]:
    """Checked windows from pairs of minutes or of clock times. It is empty if no window limits anything."""

    def read(pair: Any) -> TimeWindow:
        return pair if _is_sound(pair) else window_of(pair, day_starts)

    return _by_node(places, given, "windows", read, ALWAYS_OPEN)


def stop_times_by_node(places: Sequence[Place], given: Any) -> tuple[float | None, ...]:
    """Checked stop times. It is empty if no customer has one of its own."""
    minutes = _by_node(places, given, "stop times", _stop_time, None)
    return (None, *minutes[1:]) if any(each is not None for each in minutes[1:]) else ()


def _by_node(
    places: Sequence[Place], given: Any, what: str, read: Callable[[Any], Value], default: Value
) -> tuple[Value, ...]:
    """`given` has a value for each node, or is a mapping by id."""
    if given is None:
        return ()
    values = _from_ids(places, dict(given), what) if hasattr(given, "keys") else list(given)
    if values and len(values) != len(places):
        raise InputError(
            f"there are {len(values)} {what}. Give {len(places)}: the depot's, then each customer's."
        )
    found: list[Value] = []
    try:
        for value in values:
            found.append(default if is_blank(value) else read(value))
    except InputError:
        with naming(f"customer {places[len(found)].id}" if found else "the depot"):
            raise
    return tuple(found) if any(value != default for value in found) else ()


def _from_ids(places: Sequence[Place], by_id: Mapping[Any, Any], what: str) -> list[Any]:
    node_of = {place.id: node for node, place in enumerate(places)}
    values = [None] * len(places)
    for key, value in by_id.items():
        if label_of(key) not in node_of:
            raise InputError(f"the {what} name '{label_of(key)}', which is no place here. Give a place's id.")
        values[node_of[label_of(key)]] = value
    return values


def _is_sound(window: object) -> bool:
    """A quick check for a window that needs no reading, as each edit of a scenario checks them all again."""
    if type(window) is not TimeWindow or not {type(window.opens), type(window.closes)} <= {int, float}:
        return False
    closes = limits.MINUTES if window.closes == math.inf else window.closes
    return -limits.MINUTES <= window.opens <= closes <= limits.MINUTES


def window_of(pair: Any, day_starts: float) -> TimeWindow:
    """A checked window from two times, each in minutes or on the clock. A blank is no limit."""
    ends = list(pair) if isinstance(pair, Iterable) and not isinstance(pair, str) else []
    if len(ends) != 2:
        raise InputError(f"the window is {pair!r}. Give a pair: when it opens, and when it closes.")
    opens = 0 if is_blank(ends[0]) else _minute(ends[0], day_starts)
    closes = math.inf if is_blank(ends[1]) else _minute(ends[1], day_starts)
    require_number("the opening time", opens, -limits.MINUTES, limits.MINUTES)
    if closes != math.inf:
        require_number("the closing time", closes, -limits.MINUTES, limits.MINUTES)
    if closes < opens and not is_blank(ends[0]):
        raise InputError(
            f"the window closes at minute {plain(closes)}, before it opens at minute {plain(opens)}. "
            "Correct one of the two."
        )
    return TimeWindow(min(opens, closes), closes)


def _minute(value: Any, day_starts: float) -> Any:
    """A clock time, as text or as a `datetime.time`, counted from `day_starts`. A number is that already."""
    if isinstance(value, str):
        return clock_minutes(value) - day_starts
    if hasattr(value, "hour"):
        return 60 * value.hour + value.minute + value.second / 60 - day_starts
    return native(value)


def _stop_time(value: Any) -> float | None:
    minutes: float = native(value)
    require_number("the stop time", minutes, 0, limits.MINUTES)
    return minutes
