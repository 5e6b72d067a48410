"""The model summed over its routes: it knows how often each link is driven, and not by whom.

It is far smaller and has no two routes to swap, so it gives bounds quickly. Every plan is one of its
solutions, but some of its solutions are no plan.
"""

from collections.abc import Iterable

from solver.exact.cuts import Group, require_crossings
from solver.exact.data import Link, ModelData, Subgraph
from solver.exact.program import Program, Values


class Relaxation(Program):
    def __init__(
        self, data: ModelData, best: float, groups: Iterable[Group], searched: Iterable[Subgraph]
    ) -> None:
        super().__init__(data, best)
        self._data = data
        most, total = data.most_routes, self.total
        self._drives = drives = {
            (a, b): self.variable(0, 2 * most, data.costs[a][b], whole=True) for a, b in data.links
        }
        self._routes = routes = self.variable(data.fewest_routes, most, whole=True)
        visits = {0: routes}
        for node in data.customers:
            limit = most if data.pass_through else data.most_visits[node]
            visits[node] = self.variable(data.routes_for([node]), limit, whole=True)
        for node, count in visits.items():
            out = total(drives[link] for link in drives if link[0] == node)
            into = total(drives[link] for link in drives if link[1] == node)
            if data.symmetric:
                self.require(out + into == 2 * count)
            else:
                self.require(out == count)
                self.require(into == count)
        # No route goes from one customer to another and straight back.
        for a, b in drives:
            if 0 < a < b:
                both_ways = drives[a, b] + drives.get((b, a), 0)
                self.require(both_ways <= visits[a])
                self.require(both_ways <= visits[b])
        for group in groups:
            self.cut(group)
        for subgraph in searched:
            # A plan outside it has another link, or more routes.
            others = total(drives[link] for link in drives if link not in subgraph.links)
            if subgraph.routes >= most:
                self.require(others >= 1)
            else:
                more = subgraph.routes + 1
                self.require(routes + (more - data.fewest_routes) * others >= more)

    def cut(self, group: Group) -> None:
        require_crossings(self, self._data, self._drives, group)

    def drives(self, values: Values) -> dict[Link, float]:
        return {link: values[count.index] for link, count in self._drives.items()}

    def subgraph(self, values: Values) -> Subgraph:
        """The links that a solution drives, and all the depot's, which let its routes be cut anew."""
        links = frozenset(link for link, count in self.drives(values).items() if count > 0.5 or 0 in link)
        return Subgraph(links, round(values[self._routes.index]))
