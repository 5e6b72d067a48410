"""How a customer stands with its time window, and the window in words."""

import math

from assets.words import Words
from render.content.day import Day
from scenarios.times import ALWAYS_OPEN, TimeWindow

SHUT, OPEN, OVERDUE, LATE = "shut", "open", "overdue", "late"


def standing_at(day: Day, node: int, time: float) -> str:
    """Not yet open, open, closed with a truck still to come, or served late.

    It is empty for a customer that has no window, and for one that has been served in time and has closed.
    """
    window, visits = day.scenario.window(node), day.visits[node]
    if window == ALWAYS_OPEN:
        return ""
    if time < window.opens:
        return SHUT
    if time <= window.closes:
        return OPEN
    arrivals = [visit.arrives for visit in visits if visit.late]
    return "" if not arrivals else LATE if min(arrivals) <= time else OVERDUE


def window_text(words: Words, window: TimeWindow) -> str:
    """`09:00–10:30`, `from 09:00` or `by 10:30`; empty if it is always open."""
    if window.closes == math.inf:
        return words("opening.from", time=words.clock(window.opens)) if window.opens else ""
    if not window.opens:
        return words("opening.by", time=words.clock(window.closes))
    return f"{words.clock(window.opens)}–{words.clock(window.closes)}"
