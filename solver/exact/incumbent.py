"""The best plan so far, and the bound that is closing in on it."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

from scenarios.quantities import tidy
from solver.exact.data import ModelData
from solver.exact.program import cutoff
from solver.exact.timed_quantities import Load
from solver.ordering.timed import TimedOrderer
from solver.plan import Plan, Route, Stop


class Incumbent:
    """The plan to beat. It reports each shorter plan and each higher bound.

    Until one is found the plan has no routes. If that plan is proved optimal, there is none.
    """

    def __init__(self, data: ModelData, plan: Plan, report: Callable[[Plan], None]) -> None:
        self._data, self._report = data, report
        self._order = TimedOrderer(data.scenario)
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
        routes = [Route(tuple(Stop(i, quanta.get(i, 0)) for i in route.calls)) for route, quanta in loads]
        plan = replace(self.plan, routes=tuple(self._order(route) for route in routes if route.load))
        if plan.distance < self.length:
            self.plan, self.length = plan, plan.distance
            self._tell()

    def raise_bound(self, bound: float) -> None:
        if bound > self.bound:
            self.bound = math.ceil(bound) if self._data.whole else bound
            self._tell()

    def _tell(self) -> None:
        if self.proved:
            routes = tuple(route._replace(proved=True) for route in self.plan.routes)
            self._report(replace(self.plan, routes=routes, bound=self.length, optimal=True))
        else:
            self._report(replace(self.plan, bound=tidy(self.bound)))
