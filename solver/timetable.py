"""When a route reaches, starts and leaves each stop.

These are the simulation's rules with a vehicle for each route, no queue and no chance.
"""

from collections.abc import Sequence
from typing import NamedTuple

from scenarios.scenario import Scenario
from scenarios.times import TIME_TOLERANCE


class StopTimes(NamedTuple):
    """The times of one stop, in minutes from the start of the day."""

    arrives: float
    starts: float  # once the window is open
    leaves: float
    late: float  # minutes after the window closed; 0 if on time


class RouteTimes(NamedTuple):
    """The times of one route, in minutes from the start of the day."""

    departs: float  # once it is loaded
    stops: tuple[StopTimes, ...]
    home: float
    overtime: float  # minutes after the shift ended; 0 if on time

    @property
    def on_time(self) -> bool:
        return not self.overtime and not any(stop.late for stop in self.stops)


def minutes_past(time: float, deadline: float) -> float:
    """How late `time` is. Within the tolerance it is not late at all."""
    return time - deadline if time > deadline + TIME_TOLERANCE else 0


class Timetable:
    """The times of any route of a scenario. With `margin`, lateness is against the windows to aim for."""

    def __init__(self, scenario: Scenario, *, margin: bool = False) -> None:
        self.scenario, self.timing, self.travel = scenario, scenario.timing, scenario.travel
        self.loading_starts = max(0, scenario.window(0).opens)
        # By node: the latest arrival that is on time.
        self.deadlines = [scenario.window(node).closes for node in range(len(scenario.places))]
        if margin and scenario.rules.margin and scenario.windows:
            self._bring_deadlines_forward(scenario.rules.margin)

    def loading_minutes(self, quanta: int) -> float:
        return self.timing.load_time * quanta / self.scenario.capacity_quanta

    def unloading_minutes(self, quanta: int) -> float:
        return self.timing.unload_time * quanta / self.scenario.capacity_quanta

    def stop_minutes(self, node: int) -> float:
        """The time that a visit takes before unloading: the customer's own, or else the fleet's."""
        own = self.scenario.stop_times[node] if self.scenario.stop_times else None
        return self.timing.stop_time if own is None else own

    def of(self, stops: Sequence[tuple[int, int]]) -> RouteTimes:
        """The times of a route with these stops, each a node and its quanta."""
        departs = now = self.loading_starts + self.loading_minutes(sum(quanta for _, quanta in stops))
        times, here = [], 0
        for node, quanta in stops:
            times.append(self.visit(node, quanta, now + self.travel.minutes(here, node)))
            here, now = node, times[-1].leaves
        home = now + self.travel.minutes(here, 0)
        overtime = minutes_past(home, self.scenario.shift_ends) if stops else 0
        return RouteTimes(departs, tuple(times), home, overtime)

    def visit(self, node: int, quanta: int, arrives: float) -> StopTimes:
        if not quanta:  # driving through takes no time, and needs no open window
            return StopTimes(arrives, arrives, arrives, 0)
        starts = max(arrives, self.scenario.window(node).opens)
        leaves = starts + self.stop_minutes(node) + self.unloading_minutes(quanta)
        return StopTimes(arrives, starts, leaves, minutes_past(arrives, self.deadlines[node]))

    def _bring_deadlines_forward(self, margin: float) -> None:
        """No deadline comes before a vehicle can get there, with that customer's goods alone."""
        for node, demand in enumerate(self.scenario.demand_quanta[1:], 1):
            loading = self.loading_minutes(min(demand, self.scenario.capacity_quanta))
            earliest = self.loading_starts + loading + self.travel.minutes(0, node)
            self.deadlines[node] = min(self.deadlines[node], max(self.deadlines[node] - margin, earliest))
