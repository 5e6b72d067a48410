"""What the routes that call at a group of customers must add up to, for the models over a list of routes."""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from scenarios.distances import Floats
from solver.exact.cuts import LEAST_SHORTFALL, Group
from solver.exact.data import ModelData
from solver.exact.listing import ListedRoute
from solver.exact.program import Program

ALL_GROUPS = 8  # with so few customers, every group of them is stated at once


class Covering(Program):
    """A whole number for each listed route, the vehicles that drive it, and enough of them for each group."""

    def __init__(self, data: ModelData, best: float, routes: Sequence[ListedRoute], most: int) -> None:
        super().__init__(data, best)
        self.data, self.routes = data, routes
        # They are the program's first variables, so a route's number in the list is its column.
        self.counts = [self.variable(0, most, route.length, whole=True) for route in routes]
        self.calls: NDArray[np.bool_] = np.zeros((len(routes), len(data.costs)), dtype=bool)
        for row, route in zip(self.calls, routes, strict=True):
            row[list(route.customers)] = True
        # The most that time lets each route carry for each customer, and in the depot's column in all.
        self.most_quanta = np.array([_most_quanta(data, r) for r in routes]) if data.scheduler else None
        self.require_row(np.ones(len(routes)), 0, most)
        for node in data.customers:
            self.require_row(self.calls[:, node], 0, data.most_visits[node])

    def require_room(self, group: Group) -> None:
        """Enough routes call at the group, and they have room for it beside their least drops elsewhere.

        If that holds for every group, all demands can be met (Gale's theorem on supply and demand).
        """
        data, capacity = self.data, self.data.scenario.capacity_quanta
        calling, fewest = self.calls[:, list(group)].any(axis=1), data.routes_for(group)
        elsewhere = calling * (self.calls @ [0 if i in group else q for i, q in enumerate(data.least_quanta)])
        spare, largest = fewest * capacity - data.demand_of(group), int(elsewhere.max(initial=0))
        # A route that needs more room elsewhere than is spare brings in one route more than the fewest.
        self.require_row(calling * np.where(elsewhere > spare, fewest / (fewest + 1), 1), fewest)
        if fewest * largest > spare:
            # This smaller capacity rules out just the same, and keeps a quantum above HiGHS's tolerance.
            size = min(capacity, (fewest + 1) * largest)
            self.require_row(calling * (1 - elsewhere / size), fewest - spare / size)
        if self.most_quanta is not None:
            for weights in self._shares_in_time(group, slice(None)):
                self.require_row(weights, fewest)

    def _shares_in_time(self, group: Collection[int], routes: slice | NDArray[np.intp]) -> list[Floats]:
        """What each route counts for, of the group's fewest routes, if time keeps it from bringing enough."""
        assert self.most_quanta is not None
        data, most = self.data, self.most_quanta[routes]
        brings = np.minimum(most[:, 0], most[:, list(group)].sum(axis=1))
        fewest, demand = data.routes_for(group), max(1, data.demand_of(group))
        too_little = brings < demand - (fewest - 1) * data.scenario.capacity_quanta
        counted = (brings > 0) * np.where(too_little, fewest / (fewest + 1), 1)
        # Rounded up, which rules out no plan, and leaves no weight so small that HiGHS would drop it.
        return [counted, np.ceil(1e4 * fewest * np.minimum(brings / demand, 1)) / 1e4]

    def underserved(self, counts: Floats) -> list[Group]:
        """Groups that too few routes call at, when each is driven this often. Some may be missed.

        From each customer a group grows by whoever brings in the fewest new routes, and also by whoever
        does so once its demand is allowed for.
        """
        data, used = self.data, np.flatnonzero(counts > 0)
        calls, counts = self.calls[used], counts[used]
        loads = np.array(data.scenario.demand_quanta) / data.scenario.capacity_quanta
        found: dict[Group, None] = {}
        for seed in data.customers:
            for credit in (0 * loads, loads):
                group, outside = [seed], [node for node in data.customers if node != seed]
                calling = calls[:, seed].copy()
                worst, worst_size = LEAST_SHORTFALL, 0
                while outside:
                    added = (counts * ~calling) @ calls - credit
                    group.append(outside.pop(added[outside].argmin()))
                    calling |= calls[:, group[-1]]
                    shares = self._shares_in_time(group, used) if data.scheduler else [calling]
                    if (shortfall := data.routes_for(group) - min(float(counts @ s) for s in shares)) > worst:
                        worst, worst_size = shortfall, len(group)
                if worst_size:
                    found[frozenset(group[:worst_size])] = None
        return list(found)


def _most_quanta(data: ModelData, route: ListedRoute) -> list[int]:
    """By node, the most that a route can bring beside its least drops elsewhere; first, its largest load."""
    least = {node: data.least_quanta[node] for node in route.customers}
    most = [0] * len(data.costs)
    most[0] = data.scenario.capacity_quanta
    for node in least:
        most[node] = min(data.scenario.demand_quanta[node], most[0] - sum(least.values()) + least[node])
    for weights, limit in data.limits_in_quanta(route.customers, route.schedule):
        left = limit - sum(weight * least[node] for node, weight in weights.items())
        for node, weight in weights.items():
            most[node] = min(most[node], least[node] + int(left / weight))
        if len(weights) == len(least):
            most[0] = min(most[0], sum(least.values()) + int(left / min(weights.values())))
    return most


def first_groups(data: ModelData, known: Sequence[Group]) -> Iterator[Group]:
    """The groups that a covering starts with."""
    if len(data.customers) > ALL_GROUPS:
        yield from known
    else:
        for size in range(len(data.customers)):
            yield from map(frozenset, combinations(data.customers, size + 1))


def screened(
    data: ModelData, best: float, routes: Sequence[ListedRoute], most: int, groups: list[Group]
) -> list[tuple[float, ListedRoute]]:
    """Each route with a lower bound on the plans that use it, the lowest first. New cuts join `groups`.

    The bound is the covering's optimum in fractions, plus the route's reduced cost.
    """
    covering = Covering(data, best, routes, most)
    new = list(first_groups(data, groups))
    while new:
        for group in new:
            covering.require_room(group)
        if not (values := covering.solve_in_fractions()):
            return []
        new = [group for group in covering.underserved(np.array(values)) if group not in groups]
        groups += new
    bounds = (covering.bound + max(cost, 0) for cost in covering.reduced_costs())
    return sorted(zip(bounds, routes, strict=True))
