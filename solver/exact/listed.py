"""The same model for many vehicles on few links: list the possible routes, and count how many drive each.

No two vehicles can then be swapped, which is what makes the paper's form slow when there are many.
"""

from collections.abc import Iterable, Iterator
from itertools import islice

from solver.exact.cuts import Group
from solver.exact.problem import Network, Problem
from solver.exact.program import Program, Values
from solver.ordering.tour import Tour, length_of

MOST_PATHS = 5_000


def tours_on(problem: Problem, network: Network) -> list[Tour] | None:
    """The shortest tour of each set of customers that has one, or None if there are too many to try."""
    after = network.successors(problem)

    def paths_from(path: Tour) -> Iterator[Tour]:
        for node in after[path[-1]]:
            if node not in path:
                yield (*path, node)
                yield from paths_from((*path, node))

    paths = list(islice(paths_from((0,)), MOST_PATHS))
    if len(paths) == MOST_PATHS:
        return None
    tours = [path for path in paths if 0 in after[path[-1]]]
    tours.sort(key=lambda tour: length_of(tour, problem.costs), reverse=True)
    return list({frozenset(tour): tour for tour in tours}.values())


class ListedModel(Program):
    def __init__(
        self, problem: Problem, best: float, tours: list[Tour], routes: int, groups: Iterable[Group]
    ) -> None:
        super().__init__(problem, best)
        variable, require, total = self.variable, self.require, self.total
        q, d = problem.capacity, problem.demands
        self._drivers = drivers = {
            tour: variable(0, routes, length_of(tour, problem.costs), whole=True) for tour in tours
        }
        v = {(i, tour): variable(0, d[i]) for tour in tours for i in tour[1:]}  # by all its drivers together
        require(total(drivers.values()) <= routes)
        for i in problem.customers:
            require(total(v[i, tour] for tour in tours if i in tour) == d[i])  # (2)
        for tour, count in drivers.items():
            require(total(v[i, tour] for i in tour[1:]) <= q * count)  # (3)
            for i in tour[1:]:
                require(v[i, tour] <= min(d[i], q) * count)  # (6)
                if problem.least:
                    require(v[i, tour] >= count)
        for group in groups:
            serving = total(count for tour, count in drivers.items() if not group.isdisjoint(tour))
            require(serving >= problem.routes_for(group))

    def paths(self, values: Values) -> list[list[int]]:
        """The customers of each route, in order."""
        return [
            list(tour[1:]) for tour, count in self._drivers.items() for _ in range(round(values[count.index]))
        ]
