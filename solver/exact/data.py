"""A scenario as the integer programs see it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, permutations
from typing import NamedTuple

from scenarios import limits
from scenarios.scenario import Scenario
from solver.exact.schedule import Schedule, Scheduler
from solver.ordering.timed import has_deadlines
from solver.timetable import Timetable

Link = tuple[int, int]  # a road between two nodes: one way, or with symmetric distances both ways

FINEST_LOAD = 100_000  # the most units to a vehicle that HiGHS's tolerances can tell apart


class ModelData:
    """The numbers that go into the models: distances, demands and limits. Lists are by node."""

    def __init__(self, scenario: Scenario, max_routes: int | None, pass_through: bool) -> None:
        self.scenario, self.max_routes = scenario, max_routes
        self.fewest_routes = scenario.fewest_routes
        # Each route carries something, or it would be of no use.
        self.most_routes = min(limits.ROUTES if max_routes is None else max_routes, scenario.total_quanta)
        self.pass_through = pass_through
        # Rules tell a delivery from a drive through. With none, that is just a delivery of nothing.
        self.passes_apart = pass_through and scenario.has_rules
        self.least_quanta = [0] * len(scenario.places)  # in a delivery
        self.most_visits = [self.most_routes] * len(scenario.places)
        if self.passes_apart or not pass_through:
            for node, demand in enumerate(scenario.demand_quanta):
                visits = scenario.most_visits[node]
                left_over = demand - (visits - 1) * scenario.capacity_quanta  # if the others bring full loads
                least = max(1, scenario.least_drop_quanta[node], left_over)
                self.least_quanta[node] = min(least, demand)
                self.most_visits[node] = min(self.most_routes, visits, demand // least)

        nodes = range(len(scenario.places))
        self.costs: list[list[float]] = scenario.distances.among(nodes).tolist()
        self.scheduler: Scheduler | None = None
        if has_deadlines(scenario):
            self.scheduler = Scheduler(Timetable(scenario, margin=True), self.least_quanta)
        self.symmetric = scenario.distances.symmetric and not self.scheduler
        wanted = [node for node in nodes[1:] if scenario.demand_quanta[node] or pass_through]
        self.customers = sorted(wanted, key=lambda node: -self.costs[0][node])  # the farthest first
        pairs = combinations if self.symmetric else permutations
        self.links: list[Link] = [
            (a, b)
            for a, b in pairs([0, *wanted], 2)
            if pass_through or not (a and b and self.scheduler) or self.scheduler.may_follow(a, b)
        ]
        self.whole = all(self.costs[a][b].is_integer() for a, b in self.links)

        # Finer quantities are scaled and rounded down. That loses no plan, so a bound stays a bound.
        self.capacity = min(scenario.capacity_quanta, FINEST_LOAD)
        self.demands = [d * self.capacity // scenario.capacity_quanta for d in scenario.demand_quanta]
        self.least = [q * self.capacity // scenario.capacity_quanta for q in self.least_quanta]

    def demand_of(self, customers: Iterable[int]) -> int:
        """In quanta."""
        return sum(self.scenario.demand_quanta[node] for node in customers)

    def routes_for(self, customers: Iterable[int]) -> int:
        """The fewest routes that can serve these customers."""
        return -(-self.demand_of(customers) // self.scenario.capacity_quanta)

    def limits_in_quanta(
        self, customers: Sequence[int], schedule: Schedule
    ) -> Iterator[tuple[dict[int, float], float]]:
        """A route's limits on time: a weight for each customer's quanta, and the most for their sum."""
        for minutes, handling in schedule.limits:
            assert self.scheduler
            rates = {node: rate for node in customers if (rate := self.scheduler.rate(handling, node))}
            highest = max(rates.values())
            most = minutes / highest if min(rates.values()) < highest else minutes // highest
            yield {node: rate / highest for node, rate in rates.items()}, most

    @property
    def longest_plan(self) -> float:
        """Every plan is shorter than this."""
        legs = len(self.costs) if self.pass_through else 2  # for each delivery, at most
        return 1 + legs * sum(self.most_visits) * max(map(max, self.costs))

    def link(self, a: int, b: int) -> Link:
        return (b, a) if self.symmetric and b < a else (a, b)


class Subgraph(NamedTuple):
    """A part of the problem: the plans that use only these links, and at most this many routes."""

    links: frozenset[Link]
    routes: int

    def successors(self, data: ModelData) -> dict[int, list[int]]:
        """Where a route can go next from each node."""
        nodes = [0, *data.customers]
        return {a: [b for b in nodes if data.link(a, b) in self.links] for a in nodes}
