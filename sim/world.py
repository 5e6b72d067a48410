"""What the vehicles share: the clock, the routes to take, the docks, the bays, the streets and the log."""

from collections import Counter, deque
from typing import Any

import simpy

from scenarios.fleet import DEFAULT_FLEET_TIMES, Fleet
from scenarios.times import TIME_TOLERANCE
from sim.chance import stretch
from sim.closures import ClosureSchedule, closed_stretches
from sim.dispatch import dispatch_order
from sim.recorder import EventLog
from sim.trip import Trip
from solver.plan import Plan


def settled(plan: Plan, fleet: Fleet) -> Fleet:
    """The settings given, then the scenario's own, then the default fleet size, speed and times."""
    scenario = plan.scenario
    defaults = DEFAULT_FLEET_TIMES | {"vehicles": max(len(plan.routes), 1), "speed": scenario.default_speed}
    given = [*vars(scenario.fleet).items(), *vars(fleet).items()]
    settings: dict[str, Any] = defaults | {name: value for name, value in given if value not in (None, ())}
    return Fleet(**settings)


class World:
    """All of a day but its vehicles. `fleet` is settled."""

    def __init__(self, plan: Plan, fleet: Fleet, seed: int) -> None:
        self.plan, self.scenario, self.fleet, self.seed = plan, plan.scenario, fleet, seed
        self.env = env = simpy.Environment(initial_time=0.0)
        self.routes = deque(dispatch_order(plan, fleet))
        # There is a resource only where a queue can form: they are most of what a large day costs.
        visits = Counter(stop.node for route in plan.routes for stop in route.stops)
        self.docks = simpy.Resource(env, fleet.docks) if fleet.docks else None
        self.bays = {node: simpy.Resource(env, 1) for node, count in visits.items() if count > 1}
        # All who are early wait for one event, so that they go in as they came, and before anyone later.
        windows = enumerate(self.scenario.windows)
        self.openings = {node: env.timeout(window.opens) for node, window in windows if window.opens > 0}
        self.shift_ends = self.scenario.shift_ends
        self.travel = self.scenario.travel.at_speed(fleet.speed or 1)
        self.closures = ClosureSchedule(closed_stretches(self.scenario, fleet.closures))
        self.closure_changes = {time: env.timeout(time) for time in self.closures.times}
        self.log = EventLog()

    def next_route(self) -> int | None:
        """The number of the route that a free vehicle takes, if one is left."""
        return self.routes.popleft() if self.routes else None

    def is_yet_to_open(self, node: int) -> bool:
        return node in self.openings and self.env.now < self.scenario.window(node).opens - TIME_TOLERANCE

    def has_closed(self, node: int) -> bool:
        windows = self.scenario.windows
        return bool(windows) and self.env.now > windows[node].closes + TIME_TOLERANCE

    def shift_is_over(self) -> bool:
        return self.env.now > self.shift_ends + TIME_TOLERANCE

    def loading_minutes(self, route: int, quanta: int) -> float:
        return self._handling(self.fleet.load_time, quanta) * self._luck("load", route)

    def driving_minutes(self, route: int, leg: int, origin: int, node: int) -> float:
        if self.travel.travel_times:
            minutes = self.travel.minutes(origin, node)
        else:  # the same, from lengths that the plan has measured already
            minutes = self.plan.legs[route - 1][leg] * 60 / self.travel.speed
        return minutes * self._luck("leg", route, leg)

    def trip(self, route: int, leg: int, origin: int, node: int) -> Trip:
        assert self.travel.streets
        return Trip(self.travel.streets, origin, node, self._luck("leg", route, leg))

    def stop_minutes(self, route: int, leg: int, node: int, quanta: int) -> tuple[float, float]:
        """The stop time, which is the customer's own or else the fleet's, and then the time to unload."""
        own = self.scenario.stop_times[node] if self.scenario.stop_times else None
        stopping = (self.fleet.stop_time or 0) if own is None else own
        luck = self._luck("stop", route, leg)
        return stopping * luck, self._handling(self.fleet.unload_time, quanta) * luck

    def _handling(self, full_load: float | None, quanta: int) -> float:
        return (full_load or 0) * quanta / self.scenario.capacity_quanta

    def _luck(self, *what: object) -> float:
        return stretch(self.fleet.variability, self.seed, *what) if self.fleet.variability else 1.0
