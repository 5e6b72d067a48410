"""All that happened in one simulated day."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from scenarios.fleet import Fleet
from scenarios.quantities import plain
from sim.spans import HANDLING, QUEUED, Activity, Span
from sim.state import State, VehicleState, vehicle_at
from solver.plan import Plan


class Event(NamedTuple):
    """A flat record in the file's own ids and units. docs/simulation.md lists the kinds of `event`."""

    time: float
    vehicle: str
    route: int
    event: str
    customer: str | None  # None at the depot
    quantity: float | None


class VehicleDay(NamedTuple):
    """One vehicle's totals. Times are in minutes."""

    name: str
    routes: tuple[int, ...]
    distance: float
    driving: float
    waiting: float
    handling: float
    broken: float
    finish_time: float


@dataclass(frozen=True, repr=False)
class Record:
    plan: Plan
    fleet: Fleet  # with the defaults filled in
    seed: int
    names: tuple[str, ...]
    spans: tuple[tuple[Span, ...], ...]  # for each vehicle, from time 0 with no gaps
    events: tuple[Event, ...]  # in order of time

    @cached_property
    def finish_time(self) -> float:
        return max((spans[-1].start for spans in self.spans), default=0.0)

    @cached_property
    def vehicles(self) -> tuple[VehicleDay, ...]:
        routes: dict[str, list[int]] = {name: [] for name in self.names}
        for event in self.events:
            if event.event == "return":
                routes[event.vehicle].append(event.route)
        return tuple(map(self._day, self.names, self.spans, map(tuple, routes.values())))

    @property
    def waiting(self) -> float:
        return math.fsum(day.waiting for day in self.vehicles)

    @property
    def utilisation(self) -> float:
        busy = math.fsum(day.driving + day.handling for day in self.vehicles)
        return busy / (len(self.names) * self.finish_time) if self.finish_time else 0.0

    @property
    def delivered(self) -> float:
        return self.at(self.finish_time).delivered

    def vehicle_at(self, index: int, time: float) -> VehicleState:
        return vehicle_at(self.names[index], self.spans[index], max(time, 0), self.plan.scenario.quantum)

    def at(self, time: float) -> State:
        """The state at `time`, in minutes, the events at that very time included."""
        scenario = self.plan.scenario
        vehicles = tuple(self.vehicle_at(index, time) for index in range(len(self.names)))
        on_board = sum(vehicle.cargo_quanta for vehicle in vehicles)
        delivered = sum(vehicle.delivered_quanta for vehicle in vehicles)
        goods = (scenario.total_quanta - on_board - delivered, on_board, delivered)
        return State(time, vehicles, *map(scenario.quantum.amount, goods))

    def __repr__(self) -> str:
        return (
            f"<Record of {self.plan.scenario.name}: vehicles {len(self.names)}, "
            f"finish time {plain(self.finish_time, 1)} min>"
        )

    def _day(self, name: str, spans: tuple[Span, ...], routes: tuple[int, ...]) -> VehicleDay:
        working = [span for span in spans if not span.broken]

        def minutes(*activities: Activity) -> float:
            return math.fsum(span.end - span.start for span in working if span.task.activity in activities)

        return VehicleDay(
            name,
            routes,
            distance=math.fsum(leg for route in routes for leg in self.plan.legs[route - 1]),
            driving=minutes(Activity.DRIVING),
            waiting=minutes(*QUEUED),
            handling=minutes(*HANDLING),
            broken=math.fsum(span.end - span.start for span in spans if span.broken),
            finish_time=spans[-1].start,
        )
