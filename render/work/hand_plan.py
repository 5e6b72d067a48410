"""A plan that is being made by hand, right or wrong. Each edit gives a new one."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from scenarios import limits
from scenarios.scenario import Scenario
from solver.plan import Plan, Route, Stop

BY_HAND = "hand"  # in place of a method's name


def refuse_too_large(scenario: Scenario) -> None:
    count = len(scenario.customers)
    limits.refuse_above(limits.HAND_CUSTOMERS, count, "customers", "Plan a smaller problem by hand.")


class StopAt(NamedTuple):
    """Where a stop is in a plan. Both count from 0."""

    route: int
    position: int


@dataclass(frozen=True)
class HandPlan:
    """No route is empty: one that loses its last stop goes."""

    scenario: Scenario
    routes: tuple[Route, ...] = ()
    open_route: int | None = None  # the one that takes the next stop; with none, that starts a new route

    @classmethod
    def of(cls, plan: Plan) -> "HandPlan":
        return cls(plan.scenario)._with([route.stops for route in plan.routes], None)

    def as_plan(self, max_routes: int | None = None) -> Plan:
        return Plan(self.scenario, self.routes, BY_HAND, max_routes=max_routes)

    @cached_property
    def wanted(self) -> tuple[int, ...]:
        """By node, the quanta that it has yet to get."""
        left = list(self.scenario.demand_quanta)
        for route in self.routes:
            for node, quanta in route.stops:
                left[node] -= quanta
        return tuple(max(quanta, 0) for quanta in left)

    @property
    def spare(self) -> int:
        """The quanta that still fit in the truck which takes the next stop."""
        load = 0 if self.open_route is None else self.routes[self.open_route].load
        return max(self.scenario.capacity_quanta - load, 0)

    def stop(self, at: StopAt) -> Stop:
        return self.routes[at.route].stops[at.position]

    def stops_at(self, node: int) -> list[StopAt]:
        return [
            StopAt(index, position)
            for index, route in enumerate(self.routes)
            for position, stop in enumerate(route.stops)
            if stop.node == node
        ]

    def with_stop(self, node: int) -> "HandPlan":
        """The customer gets what it still wants, or what still fits. If that is nothing, nothing changes."""
        quanta = min(self.wanted[node], self.spare)
        if not quanta:
            return self
        rows, index = self._rows(), len(self.routes) if self.open_route is None else self.open_route
        _insert(rows[index], len(rows[index]), Stop(node, quanta))
        return self._with(rows, index)

    def with_quantity(self, at: StopAt, quanta: int) -> "HandPlan":
        rows = self._rows()
        rows[at.route][at.position] = self.stop(at)._replace(quanta=quanta)
        return self._with(rows, self.open_route)

    def without_stop(self, at: StopAt) -> "HandPlan":
        rows = self._rows()
        del rows[at.route][at.position]
        return self._with(rows, self.open_route)

    def with_move(self, at: StopAt, to: StopAt) -> "HandPlan":
        """The stop goes before the one that is now at `to`. The route after the last is a new one."""
        rows = self._rows()
        stop = rows[at.route].pop(at.position)
        _insert(rows[to.route], to.position - (at.route == to.route and at.position < to.position), stop)
        return self._with(rows, self.open_route)

    def with_open_route(self, index: int | None) -> "HandPlan":
        """None closes the open route."""
        return replace(self, open_route=index)

    def carried_to(self, scenario: Scenario) -> "HandPlan":
        """The same stops after the scenario was edited, without those whose customer has gone."""
        old = self.scenario
        if scenario is old:
            return self
        if old.quantum.decimals > scenario.quantum.decimals:
            scenario = replace(scenario, least_decimals=old.quantum.decimals)
        finer = 10 ** (scenario.quantum.decimals - old.quantum.decimals)
        nodes = [None, *(scenario.node_of.get(customer.id) for customer in old.customers)]
        rows = [
            [Stop(node, stop.quanta * finer) for stop in route.stops if (node := nodes[stop.node])]
            for route in self.routes
        ]
        return HandPlan(scenario)._with(rows, self.open_route)

    def _rows(self) -> list[list[Stop]]:
        """The stops of each route, to be changed, and an empty row for a new route."""
        return [*(list(route.stops) for route in self.routes), []]

    def _with(self, rows: Iterable[Sequence[Stop]], open_route: int | None) -> "HandPlan":
        kept = {index: Route(tuple(stops)) for index, stops in enumerate(rows) if stops}
        still_open = list(kept).index(open_route) if open_route in kept else None
        return HandPlan(self.scenario, tuple(kept.values()), still_open)


def _insert(stops: list[Stop], position: int, stop: Stop) -> None:
    """A route unloads at a customer once, so a second stop there joins the first."""
    for index, other in enumerate(stops):
        if other.node == stop.node:
            stops[index] = Stop(stop.node, other.quanta + stop.quanta)
            return
    stops.insert(position, stop)
