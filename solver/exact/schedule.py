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

    ready: Timed  # it can go on at the latest of these: a minute, plus the handling since
    limits: Timed  # each handling may take no more than its minutes


def _later(schedule: Schedule, minutes: float) -> Schedule:
    return Schedule(tuple((at + minutes, handling) for at, handling in schedule.ready), schedule.limits)


class Scheduler:
    """Carries a schedule from stop to stop, by the rules of the timetable."""

    def __init__(self, timetable: Timetable, least_quanta: list[int]) -> None:
        scenario = timetable.scenario
        self._timetable, self._scenario = timetable, scenario
        self.loading_rate, self.unloading_rate = timetable.loading_minutes(1), timetable.unloading_minutes(1)
        minutes = scenario.travel.minutes_among(range(len(scenario.places)))
        self._minutes, self._quickest = minutes.tolist(), quickest_minutes(minutes).tolist()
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
        soonest = _later(self.start, self._quickest[0][first])
        schedule = self.serve(soonest, first, frozenset([first]))
        both = frozenset([first, second])
        return bool(schedule and self.serve(self.drive(schedule, first, second), second, both))

    def drive(self, schedule: Schedule, origin: int, destination: int) -> Schedule:
        return _later(schedule, self._minutes[origin][destination])

    def serve(self, schedule: Schedule, node: int, served: frozenset[int]) -> Schedule | None:
        """After a delivery at `node`, the last of `served`. None if it must be late."""
        timetable, full = self._timetable, self._scenario.capacity_quanta
        limits = self._limits(schedule, timetable.deadlines[node], served, full)
        if limits is None:
            return None
        opens, arrives = self._scenario.window(node).opens, schedule.ready
        starts = [(at, handling) for at, handling in arrives if at + self._longest(handling, full) > opens]
        if all(at + self._shortest(handling, served) <= opens for at, handling in arrives):
            starts.append((opens, NO_HANDLING))
        here, stopping = {node} if self.unloading_rate else set(), timetable.stop_minutes(node)
        leaves = tuple((at + stopping, Handling(work.loading, work.unloading | here)) for at, work in starts)
        leave_by = self._scenario.shift_ends - self._quickest[node][0] + TIME_TOLERANCE
        if any(at + self._shortest(handling, served) > leave_by for at, handling in leaves):
            return None
        return Schedule(leaves, limits)

    def finish(self, schedule: Schedule, served: frozenset[int]) -> Schedule | None:
        """Back at the depot, where only the limits are left. None if it must be late."""
        limits = self._limits(schedule, self._scenario.shift_ends, served, self._most(served))
        return None if limits is None else Schedule((), limits)

    def as_good(self, one: Schedule, other: Schedule) -> bool:
        """Whether any quantities that suit `other` suit `one`, and leave it no later."""
        beyond = self._most_beyond
        return all(
            any(at + beyond(handling, others) <= other_at for other_at, others in other.ready)
            for at, handling in one.ready
        ) and all(
            any(allowed + beyond(handling, others) <= minutes for allowed, others in other.limits)
            for minutes, handling in one.limits
        )

    def _limits(self, schedule: Schedule, deadline: float, served: frozenset[int], load: int) -> Timed | None:
        """The limits that can matter with at most this `load`, if it is due where it is by then."""
        kept = []
        new = ((deadline + TIME_TOLERANCE - at, handling) for at, handling in schedule.ready)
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
