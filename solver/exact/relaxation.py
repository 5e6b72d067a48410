"""The model summed over its routes: it knows how often each link is driven, and not by whom.

It is far smaller and has no two routes to swap, so it gives bounds quickly. Every plan is one of its
solutions, but some of its solutions are no plan.
"""

from collections.abc import Iterable

from solver.exact.cuts import Group, require_crossings
from solver.exact.problem import Link, Network, Problem
from solver.exact.program import Program, Values


class Relaxation(Program):
    def __init__(
        self, problem: Problem, best: float, groups: Iterable[Group], searched: Iterable[Network]
    ) -> None:
        super().__init__(problem, best)
        self._problem = problem
        most, total = problem.most_routes, self.total
        self._drives = drives = {
            (a, b): self.variable(0, 2 * most, problem.costs[a][b], whole=True) for a, b in problem.links
        }
        self._routes = routes = self.variable(problem.fewest_routes, most, whole=True)
        visits = {0: routes}
        for node in problem.customers:
            limit = min(most, problem.scenario.demand_quanta[node]) if problem.least_quanta else most
            visits[node] = self.variable(problem.routes_for([node]), limit, whole=True)
        for node, count in visits.items():
            out = total(drives[link] for link in drives if link[0] == node)
            into = total(drives[link] for link in drives if link[1] == node)
            if problem.symmetric:
                self.require(out + into == 2 * count)
            else:
                self.require(out == count)
                self.require(into == count)
        # No route goes from one customer to another and straight back.
        for a, b in drives:
            if 0 < a < b:
                both_ways = drives[a, b] if problem.symmetric else drives[a, b] + drives[b, a]
                self.require(both_ways <= visits[a])
                self.require(both_ways <= visits[b])
        for group in groups:
            self.cut(group)
        for network in searched:
            # A plan outside it has another link, or more routes.
            others = total(drives[link] for link in drives if link not in network.links)
            self.require(routes + (network.routes + 1 - problem.fewest_routes) * others >= network.routes + 1)

    def cut(self, group: Group) -> None:
        require_crossings(self, self._problem, self._drives, group)

    def drives(self, values: Values) -> dict[Link, float]:
        return {link: values[count.index] for link, count in self._drives.items()}

    def network(self, values: Values) -> Network:
        """The links that a solution drives, and all the depot's, which let its routes be cut anew."""
        links = frozenset(link for link, count in self.drives(values).items() if count > 0.5 or 0 in link)
        return Network(links, round(values[self._routes.index]))
