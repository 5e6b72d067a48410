"""All that happened in one simulated day."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from scenarios.fleet import Fleet
from scenarios.prices import Prices
from scenarios.quantities import plain, tidy
from sim.closures import ClosedStretch, closed_stretches
from sim.spans import HANDLING, QUEUED, Activity, Span
from sim.state import State, VehicleState, vehicle_at
from sim.tracks import Detour, Position, Tracks
from solver.plan import Plan
from solver.timetable import minutes_past


class Event(NamedTuple):
    """A flat record in the file's own ids and units. docs/simulation.md lists the kinds of `event`."""

    time: float
    vehicle: str  # empty where a street closes or reopens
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

    @property
    def early(self) -> float:
        """The minutes spent waiting for a window to open: all of its day that is nothing else."""
        accounted_for = math.fsum((self.driving, self.waiting, self.handling, self.broken))
        return round(minutes_past(self.finish_time, accounted_for), 9)


class LateStop(NamedTuple):
    """An arrival after the customer's window had closed."""

    time: float
    vehicle: str
    route: int
    customer: str
    minutes: float


@dataclass(frozen=True, repr=False)
class Record:
    """A simulated day. Times are in minutes from its start."""

    plan: Plan
    fleet: Fleet  # with the defaults filled in
    seed: int
    names: tuple[str, ...]
    spans: tuple[tuple[Span, ...], ...]  # for each vehicle, from time 0 with no gaps
    events: tuple[Event, ...]  # in order of time
    detours: tuple[Detour, ...] = ()  # likewise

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

    @property
    def speed(self) -> float | None:
        """The vehicles' speed; on streets, their top speed. It is None where travel times take its place."""
        scenario = self.plan.scenario
        return None if scenario.travel_times and not scenario.streets else self.fleet.speed

    @property
    def driven(self) -> float:
        """The distance really driven. On streets, a detour or another top speed can change it."""
        if self.tracks is None:
            return self.plan.distance
        return tidy(math.fsum(length for legs in self._legs for length in legs))

    @cached_property
    def tracks(self) -> Tracks | None:
        """Where each leg was driven. None without streets."""
        streets = self.plan.scenario.travel.at_speed(self.fleet.speed or 1).streets
        return Tracks(self.plan, streets, self.detours) if streets else None

    @cached_property
    def closed(self) -> tuple[ClosedStretch, ...]:
        return closed_stretches(self.plan.scenario, self.fleet.closures)

    @cached_property
    def late(self) -> tuple[LateStop, ...]:
        windows, node_of = self.plan.scenario.windows, self.plan.scenario.node_of
        return tuple(
            LateStop(time, vehicle, route, customer, time - windows[node_of[customer]].closes)
            for time, vehicle, route, kind, customer, _ in (self.events if windows else ())
            if kind == "late" and customer
        )

    @property
    def late_stops(self) -> int:
        return len(self.late)

    @property
    def lateness(self) -> float:
        return math.fsum(stop.minutes for stop in self.late)

    @property
    def overtime(self) -> float:
        """The minutes from the end of the shift until each vehicle is home for good, summed."""
        ends = self.plan.scenario.shift_ends
        return math.fsum(minutes_past(day.finish_time, ends) for day in self.vehicles if day.routes)

    @property
    def cost(self) -> float | None:
        """None without prices."""
        prices = self.fleet.prices
        if prices is None:
            return None
        hours = math.fsum(day.finish_time for day in self.vehicles) / 60
        used = Prices(vehicle=len(self.names), distance=self.driven, hour=hours, late=self.lateness)
        return math.fsum(price * amount for price, amount in zip(prices, used, strict=True))

    def vehicle_at(self, index: int, time: float) -> VehicleState:
        return vehicle_at(self.names[index], self.spans[index], max(time, 0), self.plan.scenario.quantum)

    def position(self, index: int, time: float) -> Position | None:
        """Where a vehicle is on its street. None without streets."""
        return self.tracks.position(self.vehicle_at(index, time)) if self.tracks else None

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

    @cached_property
    def _legs(self) -> tuple[tuple[float, ...], ...]:
        """The length of each leg of each route, as it was driven."""
        if self.tracks is None:
            return self.plan.legs
        return tuple(
            tuple(self.tracks.km(number, leg) for leg in range(len(route.stops) + 1))
            for number, route in enumerate(self.plan.routes, 1)
        )

    def _day(self, name: str, spans: tuple[Span, ...], routes: tuple[int, ...]) -> VehicleDay:
        working = [span for span in spans if not span.broken]

        def minutes(*activities: Activity) -> float:
            return math.fsum(span.end - span.start for span in working if span.task.activity in activities)

        return VehicleDay(
            name,
            routes,
            distance=math.fsum(leg for route in routes for leg in self._legs[route - 1]),
            driving=minutes(Activity.DRIVING),
            waiting=minutes(*QUEUED),
            handling=minutes(*HANDLING),
            broken=math.fsum(span.end - span.start for span in spans if span.broken),
            finish_time=spans[-1].start,
        )
