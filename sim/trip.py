"""One leg on streets while it is being driven: how far the truck has come, and which way it means to go."""

import math
from itertools import accumulate
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scenarios.streets.router import Way
    from scenarios.streets.streets import Streets


class Trip:
    """Its minutes are those of this day: the streets' own, times the leg's `luck`."""

    def __init__(self, streets: "Streets", origin: int, destination: int, luck: float) -> None:
        self._streets, self._origin, self._destination, self._luck = streets, origin, destination, luck
        self._last_arc: int | None = None
        self.pieces_behind = 0
        self.at_junction = True  # or at the place where it sets out
        self.take(streets.way(origin, destination))
        self.minutes_left = float(streets.km_and_minutes[1][origin, destination]) * luck if self.ahead else 0
        self._as_planned = True

    def best_way(self, closed: frozenset[int]) -> "Way | None":
        """The way to take from this junction: `ahead` if none is better, or None if all are closed."""
        is_open = not any(piece.stretch in closed for piece in self.ahead if not piece.start)
        if is_open and self._as_planned:
            return self.ahead
        found = self._streets.way_round(self._origin, self._destination, closed, self._last_arc)
        # None is found where the only way out is to turn round at a closure that has since been lifted.
        return self.ahead if is_open and (found is None or _are_as_good(found, self.ahead)) else found

    def take(self, way: "Way") -> None:
        self.ahead, self._as_planned = way, False
        minutes = accumulate((piece.minutes * self._luck for piece in reversed(way)), initial=0.0)
        # The minutes that will be left at the end of each piece.
        self.minutes_left, *self._left_after = reversed(list(minutes))

    def minutes_to_junction(self, at_least: float) -> float:
        """To the first junction that is `at_least` so many minutes away, or else to the end of the leg."""
        to_junctions = (self.minutes_left - left for left in self._left_after)
        return next((minutes for minutes in to_junctions if minutes >= at_least), self.minutes_left)

    def advance(self, minutes: float) -> None:
        to_junctions = [self.minutes_left - left for left in self._left_after]
        passed = sum(each <= minutes for each in to_junctions)
        self.at_junction = to_junctions[passed - 1] == minutes if passed else self.at_junction and not minutes
        self.minutes_left -= minutes
        if passed:
            self._last_arc = self.ahead[passed - 1].arc
            self.pieces_behind += passed
            self.ahead, self._left_after = self.ahead[passed:], self._left_after[passed:]


def _are_as_good(one: "Way", other: "Way") -> bool:
    return all(
        math.isclose(sum(getattr(p, cost) for p in one), sum(getattr(p, cost) for p in other), rel_tol=1e-9)
        for cost in ("km", "minutes")
    )
