"""The times of a route whose quantities are still open.

Loading and unloading take longer the more is carried. So a time on the way is a minute plus some handling,
and each window and the shift become a limit on the quantities.
"""

from functools import cache
from typing import NamedTuple

from scenarios.times import TIME_TOLERANCE
from solver.ordering.timed import quickest_minutes
from solver.timetable import Timetable


class Handling(NamedTuple):
    """Work whose time depends on a route's quantities."""

    loading: bool  # of all that the route carries
    unloading: frozenset[int]  # at these customers


Timed = tuple[tuple[float, Handling], ...]
NO_HANDLING = Handling(False, frozenset())


class Schedule(NamedTuple):
    """The times of a route so far."""

    leaves: Timed  # its last stop at the latest of these: a minute, plus the handling since
    limits: Timed  # each handling may take no more than its minutes


class Scheduler:
    """Carries a schedule from stop to stop, by the rules of the timetable."""

    def __init__(self, timetable: Timetable, least_quanta: list[int]) -> None:
        scenario = timetable.scenario
        self._timetable, self._scenario = timetable, scenario
        self.loading_rate, self.unloading_rate = timetable.loading_minutes(1), timetable.unloading_minutes(1)
        self._quickest = quickest_minutes(scenario.travel.minutes_among(range(len(scenario.places)))).tolist()
        self._least = cache(lambda nodes: sum(least_quanta[node] for node in nodes))
        self._most = cache(
            lambda nodes: min(scenario.capacity_quanta, sum(scenario.demand_quanta[node] for node in nodes))
        )
        self._most_beyond = cache(self._most_minutes_beyond)
        self.start = Schedule(((timetable.loading_starts, Handling(self.loading_rate > 0, frozenset())),), ())

    def rate(self, handling: Handling, node: int) -> float:
        """The minutes that each quantum for this customer adds to the handling."""
        return self.loading_rate * handling.loading + self.unloading_rate * (node in handling.unloading)

    def may_follow(self, first: int, second: int) -> bool:
        """False if a route that serves `second` straight after `first` is certain to be late."""
        schedule = self.visit(self.start, self._quickest[0][first], first, frozenset([first]))
        both = frozenset([first, second])
        return bool(schedule and self.visit(schedule, self._quickest[first][second], second, both))

    def visit(self, schedule: Schedule, minutes: float, node: int, served: frozenset[int]) -> Schedule | None:
        """After a drive of `minutes` and a stop at `node`, the last of `served`. None if it must be late."""
        timetable, full = self._timetable, self._scenario.capacity_quanta
        limits = self._limits(schedule, timetable.deadlines[node] - minutes, served, full)
        if limits is None:
            return None
        opens = self._scenario.window(node).opens
        arrives = [(minute + minutes, handling) for minute, handling in schedule.leaves]
        starts = [(at, handling) for at, handling in arrives if at + self._longest(handling, full) > opens]
        if all(at + self._shortest(handling, served) <= opens for at, handling in arrives):
            starts.append((opens, NO_HANDLING))
        here, stopping = {node} if self.unloading_rate else set(), timetable.stop_minutes(node)
        leaves = tuple((at + stopping, Handling(work.loading, work.unloading | here)) for at, work in starts)
        leave_by = self._scenario.shift_ends - self._quickest[node][0] + TIME_TOLERANCE
        if any(at + self._shortest(handling, served) > leave_by for at, handling in leaves):
            return None
        return Schedule(leaves, limits)

    def finish(self, schedule: Schedule, minutes: float, served: frozenset[int]) -> Schedule | None:
        """After a drive of `minutes` home. Only the limits are left."""
        limits = self._limits(schedule, self._scenario.shift_ends - minutes, served, self._most(served))
        return None if limits is None else Schedule((), limits)

    def as_good(self, one: Schedule, other: Schedule) -> bool:
        """Whether any quantities that suit `other` suit `one`, and leave it no later."""
        beyond = self._most_beyond
        return all(
            any(at + beyond(handling, others) <= other_at for other_at, others in other.leaves)
            for at, handling in one.leaves
        ) and all(
            any(allowed + beyond(handling, others) <= minutes for allowed, others in other.limits)
            for minutes, handling in one.limits
        )

    def _limits(self, schedule: Schedule, leave_by: float, served: frozenset[int], load: int) -> Timed | None:
        """The limits that can matter with at most this `load`, if it must leave by then."""
        kept = []
        new = ((leave_by + TIME_TOLERANCE - at, handling) for at, handling in schedule.leaves)
        for minutes, handling in (*schedule.limits, *new):
            if self._shortest(handling, served) > minutes:
                return None
            if self._longest(handling, load) > minutes:
                kept.append((minutes, handling))
        return tuple(kept)

    def _shortest(self, handling: Handling, served: frozenset[int]) -> float:
        loaded, unloaded = handling.loading * self._least(served), self._least(handling.unloading)
        return float(self.loading_rate * loaded + self.unloading_rate * unloaded)

    def _longest(self, handling: Handling, load: int) -> float:
        loaded, unloaded = handling.loading * load, self._most(handling.unloading)
        return float(self.loading_rate * loaded + self.unloading_rate * unloaded)

    def _most_minutes_beyond(self, one: Handling, other: Handling) -> float:
        """The most by which one handling can take longer than another."""
        more = Handling(one.loading and not other.loading, one.unloading - other.unloading)
        less = Handling(other.loading and not one.loading, other.unloading - one.unloading)
        return self._longest(more, self._scenario.capacity_quanta) - self._shortest(less, other.unloading)
