"""What the vehicles share: the clock, the routes to take, the docks, the bays and the log."""

from collections import Counter, deque
from dataclasses import replace

import simpy

from scenarios.fleet import DEFAULT_FLEET_TIMES, Fleet
from sim.chance import stretch
from sim.recorder import EventLog
from solver.plan import Plan

ROAD_SPEED = 40  # km/h, on latitude and longitude


def settled(plan: Plan, fleet: Fleet) -> Fleet:
    """The settings given, then the scenario's own, then the defaults. Only `docks` can stay None."""
    scenario = plan.scenario
    # Otherwise the farthest customer is an hour from the depot, so that any units play well.
    speed = ROAD_SPEED if scenario.geographic else float(scenario.distances.row(0).max()) or 60
    defaults = Fleet(vehicles=max(len(plan.routes), 1), speed=max(speed, 0.000001))
    return fleet.over(scenario.fleet).over(replace(defaults, **DEFAULT_FLEET_TIMES))  # type: ignore[arg-type]


class World:
    def __init__(self, plan: Plan, fleet: Fleet, seed: int) -> None:
        self.plan, self.fleet, self.seed = plan, fleet, seed
        self.env = env = simpy.Environment(initial_time=0.0)
        self.routes = deque(range(1, len(plan.routes) + 1))
        # There is a resource only where a queue can form: they are most of what a large day costs.
        visits = Counter(stop.node for route in plan.routes for stop in route.stops)
        self.docks = simpy.Resource(env, fleet.docks) if fleet.docks else None
        self.bays = {node: simpy.Resource(env, 1) for node, count in visits.items() if count > 1}
        self.log = EventLog()

    def next_route(self) -> int | None:
        """The number of the route that a free vehicle takes, if one is left."""
        return self.routes.popleft() if self.routes else None

    def loading_minutes(self, route: int, quanta: int) -> float:
        return self._handling(self.fleet.load_time, quanta) * self._luck("load", route)

    def driving_minutes(self, route: int, leg: int) -> float:
        return self.plan.legs[route - 1][leg] * 60 / (self.fleet.speed or 1) * self._luck("leg", route, leg)

    def stop_minutes(self, route: int, leg: int, quanta: int) -> tuple[float, float]:
        """The stop time, and then the time to unload."""
        luck = self._luck("stop", route, leg)
        return (self.fleet.stop_time or 0) * luck, self._handling(self.fleet.unload_time, quanta) * luck

    def _handling(self, full_load: float | None, quanta: int) -> float:
        return (full_load or 0) * quanta / self.plan.scenario.capacity_quanta

    def _luck(self, *what: object) -> float:
        return stretch(self.fleet.variability, self.seed, *what) if self.fleet.variability else 1.0
