"""The model over a list of routes: it counts how many vehicles drive each.

No two vehicles can then be swapped, which is what makes the paper's form slow when there are many.
"""

from collections.abc import Mapping, Sequence

from solver.exact.covering import ALL_GROUPS, Covering, first_groups
from solver.exact.cuts import Group
from solver.exact.data import ModelData
from solver.exact.listing import ListedRoute
from solver.exact.program import Term, Values

Drivers = Mapping[ListedRoute, int]  # how many vehicles drive each route that is used


class ListedModel(Covering):
    def __init__(
        self, data: ModelData, best: float, routes: Sequence[ListedRoute], most: int, groups: Sequence[Group]
    ) -> None:
        super().__init__(data, best, routes, most)
        for group in first_groups(data, groups):
            self.require_room(group)
        # With every group stated, only time could still keep the goods from being delivered.
        if len(data.customers) > ALL_GROUPS or any(route.schedule.limits for route in routes):
            self._state_quantities()

    def _state_quantities(self) -> None:
        data, require, total = self.data, self.require, self.total
        q, d = data.capacity, data.demands
        received: dict[int, list[Term]] = {i: [] for i in data.customers}
        for route, count in zip(self.routes, self.counts, strict=True):
            v = {i: self.variable(0, d[i]) for i in route.customers}  # by all its vehicles together
            require(total(v.values()) <= q * count)  # (3)
            for i in route.customers:
                received[i].append(v[i])
                require(v[i] <= min(d[i], q) * count)  # (6)
                if data.least[i]:
                    require(v[i] >= data.least[i] * count)
            for weights, quanta in data.limits_in_quanta(route.customers, route.schedule):
                units = quanta * q / data.scenario.capacity_quanta
                require(total(weight * v[i] for i, weight in weights.items()) <= units * count)
        for i in data.customers:
            require(total(received[i]) == d[i])  # (2)

    def drivers(self, values: Values) -> Drivers:
        counts = map(round, values[: len(self.routes)])
        return {route: count for route, count in zip(self.routes, counts, strict=True) if count}

    def exclude(self, tried: Drivers) -> None:
        """Rule out a solution, and all that are part of it: some route must be driven more often."""
        raised = []
        for route, count in zip(self.routes, self.counts, strict=True):
            raised.append(self.variable(0, 1, whole=True) if route in tried else count)
            if route in tried:
                self.require(count >= (tried[route] + 1) * raised[-1])
        self.require(self.total(raised) >= 1)
