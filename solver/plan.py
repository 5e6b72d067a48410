"""A plan: who gets how much from which route, and in what order."""

import math
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from scenarios.quantities import plain, tidy
from scenarios.scenario import Place, Scenario
from solver.options import Variant
from solver.timetable import RouteTimes, Timetable


class Stop(NamedTuple):
    """A call at a customer."""

    node: int  # the customer's position, from 1
    quanta: int  # 0 where the route only drives through

    def customer_in(self, scenario: Scenario) -> Place:
        return scenario.places[self.node]

    def quantity_in(self, scenario: Scenario) -> float:
        """What is unloaded, in the scenario's own units."""
        return scenario.quantum.amount(self.quanta)


class Route(NamedTuple):
    """One trip from the depot and back."""

    stops: tuple[Stop, ...]
    proved: bool = False  # no other order of these stops is shorter

    @property
    def load(self) -> int:
        """In quanta."""
        return sum(stop.quanta for stop in self.stops)

    def load_in(self, scenario: Scenario) -> float:
        """The load in the scenario's own units."""
        return scenario.quantum.amount(self.load)

    @property
    def path(self) -> tuple[int, ...]:
        """The nodes that it drives through, with the depot at both ends."""
        return (0, *(stop.node for stop in self.stops), 0)


class Delivery(NamedTuple):
    """One stop as a flat record in the file's own ids and units: a row of the route sheet."""

    route: int
    stop: int
    customer: str
    name: str
    quantity: float


class Ranked(NamedTuple):
    """How one variant of the construction did."""

    variant: Variant
    distance: float
    routes: int
    splits: int


@dataclass(frozen=True, repr=False)
class Plan:
    """Routes for a scenario. The fields after `routes` say how they came about."""

    scenario: Scenario
    routes: tuple[Route, ...]
    method: str = field(default="file", compare=False)
    variant: Variant | None = field(default=None, compare=False)  # set where the construction made it
    max_routes: int | None = field(default=None, compare=False)
    optimal: bool = field(default=False, compare=False)  # proved best within `max_routes`, if there is one
    bound: float | None = field(default=None, compare=False)  # no plan within `max_routes` is shorter
    ranking: tuple[Ranked, ...] = field(default=(), compare=False)  # from the method `variants`
    pass_through: bool = field(default=False, compare=False)  # the proof lets routes drive through customers

    @cached_property
    def legs(self) -> tuple[tuple[float, ...], ...]:
        """The length of each leg of each route."""
        leg = self.scenario.distances.leg
        return tuple(tuple(leg(a, b) for a, b in pairwise(route.path)) for route in self.routes)

    @property
    def lengths(self) -> list[float]:
        return [tidy(math.fsum(legs)) for legs in self.legs]

    @property
    def loads(self) -> list[float]:
        """Each route's load, in the scenario's own units."""
        return [route.load_in(self.scenario) for route in self.routes]

    @cached_property
    def times(self) -> tuple[RouteTimes, ...]:
        """Each route's timetable."""
        timetable = Timetable(self.scenario)
        return tuple(timetable.of(route.stops) for route in self.routes)

    @cached_property
    def distance(self) -> float:
        return tidy(math.fsum(length for legs in self.legs for length in legs))

    @cached_property
    def splits(self) -> int:
        """How many customers are served by more than one route."""
        served = Counter(node for route in self.routes for node in {s.node for s in route.stops if s.quanta})
        return sum(count > 1 for count in served.values())

    @property
    def deliveries(self) -> list[Delivery]:
        places, amount = self.scenario.places, self.scenario.quantum.amount
        return [
            Delivery(number, position, places[node].id, places[node].name, amount(quanta))
            for number, route in enumerate(self.routes, 1)
            for position, (node, quanta) in enumerate(route.stops, 1)
        ]

    def __repr__(self) -> str:
        return (
            f"<Plan for {self.scenario.name}: distance {plain(self.distance, 3)}, "
            f"routes {len(self.routes)}, split customers {self.splits}>"
        )


class Progress(NamedTuple):
    """A method's report while it works. Its last report holds its answer."""

    plan: Plan  # the best so far, and always feasible
    done: float  # from 0 to 1
    compiling: bool = False  # the search is being compiled, which happens once
