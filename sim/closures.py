"""Which stretches of street are closed, and when."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scenarios.errors import InputError
from scenarios.fleet import Closure
from scenarios.quantities import plain
from scenarios.scenario import Scenario


class ClosedStretch(NamedTuple):
    """A stretch of the map that no truck enters from minute `start` until minute `end`."""

    stretch: int
    start: float
    end: float


class ClosureSchedule:
    """The closed stretches at any time. Closures of one stretch that overlap count as one."""

    def __init__(self, closed: Sequence[ClosedStretch]) -> None:
        self._closed = closed
        self.times = sorted({time for each in closed for time in (each.start, each.end)})

    def closed_at(self, time: float) -> frozenset[int]:
        return frozenset(stretch for stretch, start, end in self._closed if start <= time < end)

    def next_change(self, after: float) -> float:
        index = bisect_right(self.times, after)
        return self.times[index] if index < len(self.times) else math.inf

    def changes(self) -> Iterator[tuple[float, str]]:
        """The time and the kind of event, for each stretch that closes or reopens."""
        before: frozenset[int] = frozenset()
        for time in self.times:
            now = self.closed_at(time)
            yield from [(time, "reopened")] * len(before - now) + [(time, "closed")] * len(now - before)
            before = now


def closed_stretches(scenario: Scenario, closures: Sequence[Closure]) -> tuple[ClosedStretch, ...]:
    """The stretch that each closure means. A closure of no length means none."""
    return tuple(
        ClosedStretch(_stretch_of(scenario, each), each.start, each.start + each.minutes)
        for each in closures
        if each.minutes
    )


def _stretch_of(scenario: Scenario, closure: Closure) -> int:
    from scenarios.streets.joining import TOO_FAR_KM

    if scenario.streets is None:
        raise InputError(f"the closure {closure} needs streets to close. Give a map with --roads.")
    stretch, _, km = scenario.streets.stretch_near((closure.longitude, closure.latitude))
    if km > TOO_FAR_KM:
        raise InputError(
            f"the closure {closure} is outside the map, {plain(km, 1)} km from a street. "
            "Give its latitude first, and then its longitude."
        )
    return stretch
