"""The paper's model, constraints (1) to (11), in the paper's own letters. docs/method.md has it in words."""

from collections import Counter
from collections.abc import Iterable

from solver.exact.cuts import Group, require_crossings
from solver.exact.data import ModelData, Subgraph
from solver.exact.listed import Drivers
from solver.exact.listing import ListedRoute
from solver.exact.program import Program, Values
from solver.ordering.tour import length_of


class Model(Program):
    def __init__(self, data: ModelData, best: float, subgraph: Subgraph, groups: Iterable[Group]) -> None:
        super().__init__(data, best)
        self._data = data
        self._routes = range(subgraph.routes)
        self._after = after = subgraph.successors(data)
        self._before = {j: [i for i in after if j in after[i]] for j in after}
        self._state_the_paper()
        self._break_symmetry()
        self._add_cuts(groups)

    def _state_the_paper(self) -> None:
        data, routes, after, before = self._data, self._routes, self._after, self._before
        variable, require, total = self.variable, self.require, self.total
        customers, c, d, q = data.customers, data.costs, data.demands, data.capacity
        n = len(customers) + 1

        # (9) to (11): the domains. (1): the objective is the sum of c * x.
        x = {(i, j, k): variable(0, 1, c[i][j], whole=True) for k in routes for i in after for j in after[i]}
        y = {(i, k): variable(0, 1, whole=True) for k in routes for i in customers}
        v = {(i, k): variable(0, q) for k in routes for i in customers}
        u = {(i, k): variable(1, n - 1) for k in routes for i in customers}
        self._x, self._y = x, y

        for i in customers:
            require(total(v[i, k] for k in routes) == d[i])  # (2) every demand is met
            if data.most_visits[i] < len(routes):
                require(total(y[i, k] for k in routes) <= data.most_visits[i])  # not in the paper
        for k in routes:
            require(total(v[i, k] for i in customers) <= q)  # (3) no vehicle is overloaded
            leaves = {i: total(x[i, j, k] for j in after[i]) for i in after}
            for p in after:
                require(total(x[i, p, k] for i in before[p]) == leaves[p])  # (4) what comes in goes out
            for i in customers:
                for j in filter(None, after[i]):
                    require(u[i, k] - u[j, k] + n * x[i, j, k] <= n - 1)  # (5) no loop misses the depot
                require(v[i, k] <= min(d[i], q) * y[i, k])  # (6) unloading needs a visit
                require(leaves[i] == y[i, k])  # (7) a visit is on the route
                if data.least[i]:
                    require(v[i, k] >= data.least[i] * y[i, k])  # not in the paper: the least drop
            require(leaves[0] == 1 if k < data.fewest_routes else leaves[0] <= 1)  # (8) one trip

    def _break_symmetry(self) -> None:
        """Number the routes by their farthest customer, so that no plan appears in every order."""
        customers, y = self._data.customers, self._y
        for k in self._routes[1:]:
            for rank, i in enumerate(customers, 1):
                self.require(y[i, k] <= self.total(y[j, k - 1] for j in customers[:rank]))

    def _add_cuts(self, groups: Iterable[Group]) -> None:
        data, routes, x, y, total = self._data, self._routes, self._x, self._y, self.total
        arcs_of: dict[tuple[int, int], list[tuple[int, int, int]]] = {}
        for i, j, k in x:
            arcs_of.setdefault(data.link(i, j), []).append((i, j, k))
        drives = {link: self.variable(0, 2 * len(routes), whole=True) for link in arcs_of}
        for link, arcs in arcs_of.items():
            self.require(total(x[arc] for arc in arcs) == drives[link])
        for group in groups:
            require_crossings(self, data, drives, group)
        for i, j, k in x:
            if 0 < i < j and (j, i, k) in x:  # no route goes to a customer and straight back to another
                self.require(x[i, j, k] + x[j, i, k] <= y[i, k])
                self.require(x[i, j, k] + x[j, i, k] <= y[j, k])

    def drivers(self, values: Values) -> Drivers:
        following = {(i, k): j for (i, j, k), arc in self._x.items() if values[arc.index] > 0.5}
        paths = []
        for k in self._routes:
            path, node = [], 0
            while node := following.get((node, k), 0):
                path.append(node)
            paths.append(path)
        costs = self._data.costs
        return Counter(
            ListedRoute(length_of([0, *path], costs), tuple(path), tuple(path)) for path in paths if path
        )

    def exclude(self, values: Values, in_any_order: bool) -> None:
        """Rule out one solution, or all that make the same visits."""
        choices = self._y.values() if in_any_order else self._x.values()
        self.require(self.total(1 - z if values[z.index] > 0.5 else z for z in choices) >= 1)
