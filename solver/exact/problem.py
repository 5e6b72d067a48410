"""A scenario as the two models see it."""

from collections.abc import Iterable
from itertools import combinations, permutations
from typing import NamedTuple

from scenarios.scenario import Scenario

Link = tuple[int, int]  # a road between two nodes: one way, or with symmetric distances both ways

FINEST_LOAD = 100_000  # the most units to a vehicle that HiGHS's tolerances can tell apart


class Problem:
    def __init__(self, scenario: Scenario, max_routes: int, pass_through: bool) -> None:
        self.scenario = scenario
        self.fewest_routes = scenario.fewest_routes
        self.most_routes = min(max_routes, scenario.total_quanta)  # a route that carries nothing is no use
        self.least_quanta = 0 if pass_through else 1  # unloaded at a stop
        self.costs: list[list[float]] = scenario.distances.among(range(len(scenario.places))).tolist()
        self.symmetric = scenario.distances.symmetric
        wanted = [
            node for node, quanta in enumerate(scenario.demand_quanta) if node and quanta >= self.least_quanta
        ]
        self.customers = sorted(wanted, key=lambda node: -self.costs[0][node])  # the farthest first
        pairs = combinations if self.symmetric else permutations
        self.links: list[Link] = list(pairs([0, *wanted], 2))
        self.whole = all(self.costs[a][b].is_integer() for a, b in self.links)

        # Finer quantities are scaled and rounded down. That loses no plan, so a bound stays a bound.
        self.capacity = min(scenario.capacity_quanta, FINEST_LOAD)
        self.demands = [d * self.capacity // scenario.capacity_quanta for d in scenario.demand_quanta]
        self.least = self.least_quanta * self.capacity // scenario.capacity_quanta

    def routes_for(self, customers: Iterable[int]) -> int:
        """The fewest routes that can serve these customers."""
        return -(
            -sum(self.scenario.demand_quanta[node] for node in customers) // self.scenario.capacity_quanta
        )

    def link(self, a: int, b: int) -> Link:
        return (b, a) if self.symmetric and b < a else (a, b)


class Network(NamedTuple):
    """The plans that use only these links, and at most this many routes."""

    links: frozenset[Link]
    routes: int

    def successors(self, problem: Problem) -> dict[int, list[int]]:
        """Where a route can go next from each node."""
        nodes = [0, *problem.customers]
        return {a: [b for b in nodes if problem.link(a, b) in self.links] for a in nodes}
