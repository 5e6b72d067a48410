"""The best plan so far, and the bound that is closing in on it."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from scenarios.distances import MATRIX, Distances
from scenarios.quantities import tidy
from solver.exact.data import ModelData
from solver.exact.program import cutoff
from solver.exact.timed_quantities import Load
from solver.exact.ways import Way
from solver.ordering.order import Orderer, facing_forward
from solver.ordering.timed import TimedOrderer
from solver.plan import Plan, Route, Stop


class Incumbent:
    """The plan to beat. It reports each shorter plan and each higher bound.

    Until one is found the plan has no routes. If that plan is proved optimal, there is none.
    """

    def __init__(self, data: ModelData, plan: Plan, report: Callable[[Plan], None]) -> None:
        self._data, self._report = data, report
        points = [(place.x, place.y) for place in data.scenario.places]
        self._order = Orderer(Distances(MATRIX, points, np.array(data.costs)))
        self._order_in_time = TimedOrderer(data.scenario)
        self.plan = plan
        self.length = plan.distance if plan.routes else data.longest_plan
        self.bound = 0.0  # on every plan that is shorter than this one

    @property
    def cutoff(self) -> float:
        return cutoff(self._data, self.length)

    @property
    def proved(self) -> bool:
        return self.bound >= self.cutoff

    def offer(self, loads: Iterable[Load]) -> None:
        plan = replace(self.plan, routes=tuple(map(self._route, loads)))
        if plan.distance < self.length:
            self.plan, self.length = plan, plan.distance
            self._tell()

    def raise_bound(self, bound: float) -> None:
        if bound > self.bound:
            self.bound = math.ceil(bound) if self._data.whole else bound
            self._tell()

    def _route(self, load: Load) -> Route:
        """In its shortest order."""
        data, (listed, quanta) = self._data, load
        served = Route(tuple(Stop(node, quanta[node]) for node in listed.customers))
        if data.scheduler:
            return self._order_in_time(Route(_driving(listed.ways, served)))
        served = self._order(served)
        stops = _driving([data.ways[a][b][0] for a, b in pairwise(served.path)], served)
        return Route(facing_forward(stops, data.scenario.distances), served.proved)

    def _tell(self) -> None:
        if self.proved:
            routes = tuple(route._replace(proved=True) for route in self.plan.routes)
            self._report(replace(self.plan, routes=routes, bound=self.length, optimal=True))
        else:
            self._report(replace(self.plan, bound=tidy(self.bound)))


def _driving(ways: Sequence[Way], route: Route) -> tuple[Stop, ...]:
    """The route's stops, and one of no quantity at each customer that these ways drive through."""
    stops: list[Stop] = []
    for number, way in enumerate(ways):
        stops += [*(Stop(node, 0) for node in way.passed), *route.stops[number : number + 1]]
    return tuple(stops)
