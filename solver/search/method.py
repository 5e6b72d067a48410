"""The stages of a search: a first plan, compiling, the searches side by side, and ordering the stops."""

import math
from collections.abc import Iterator, Sequence
from time import perf_counter

import numpy as np

from scenarios import limits
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver import paper
from solver.construction import routes_allowed
from solver.options import SolveOptions
from solver.ordering.order import facing_forward
from solver.plan import Plan, Progress, Route
from solver.search.budget import Budget
from solver.search.compiling import compile_steps
from solver.search.hurry import HurriedOrderer
from solver.search.kernels.state import Problem
from solver.search.network import Network
from solver.search.packing import full_loads, unsplit_routes
from solver.search.routes import ordered, routes_from, rows_of
from solver.search.team import Team

SECONDS = 10.0
REPORT_EVERY = 0.2  # seconds
REPORTING = 0.05  # the most of the time that goes to making plans for reports
STARTING, SEARCHING, ORDERING = 0.1, 0.99, 1.04  # the shares of the time limit by which each should end
LEAST_START = 0.5  # seconds that the first plan may always take
# Seconds on a slow machine: for each stop of the last plan, for each of a very long route that is being
# ordered, and for branch and bound at full effort.
PLAN_STOP, LONG_ROUTE_STOP, FULL_EFFORT = 0.00002, 0.0003, 4.0
MOST_EFFORT = 0.1


def improve(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    limits.refuse_above(
        limits.SEARCH_CUSTOMERS, len(scenario.customers), "customers for search", "Use --method paper."
    )
    routes_allowed(scenario, options.max_routes)
    job = _Job(scenario, options)
    yield from job.start()
    if any(job.demands):
        yield from job.compile()
        yield from job.search()
    yield from job.order()
    yield from job.make_sure()
    yield Progress(job.plan, 1.0)


class _Job:
    """What the stages share. `plan` is the best so far."""

    def __init__(self, scenario: Scenario, options: SolveOptions) -> None:
        self.scenario, self.options = scenario, options
        self.began = self.reported = perf_counter()
        self.seconds = SECONDS if options.iterations is None else math.inf
        if options.time_limit is not None:
            self.seconds = options.time_limit
        # Fixed routes are no part of the search, and `demands` are what they leave.
        self.fixed, self.demands = (
            full_loads(scenario) if options.no_split else ([], [*scenario.demand_quanta])
        )
        self.allowed = (limits.ROUTES if options.max_routes is None else options.max_routes) - len(self.fixed)
        self.first: Sequence[Route] = ()
        self.plan = self._plan_of(())
        self.paper_bound = math.inf  # the paper's plan is no shorter
        self.done = 0.0

    def start(self) -> Iterator[Progress]:
        if self.options.no_split:
            self.first = self._unsplit()
            self.plan = self._plan_of([*self.fixed, *self.first])
        else:
            order = HurriedOrderer(self.scenario.distances, max(self._at(STARTING), self.began + LEAST_START))
            for progress in paper.improve(self.scenario, self.options, order):
                self.first = progress.plan.routes
                self.plan = self._plan_of(self.first)
                yield from self._report_if_due()
            self.paper_bound = self.plan.distance - order.doubt
        yield self._report()

    def compile(self) -> Iterator[Progress]:
        began = perf_counter()
        yield from (Progress(self.plan, 0.0, compiling=True) for _ in compile_steps())
        self.began += perf_counter() - began
        yield self._report()

    def search(self) -> Iterator[Progress]:
        deadline = self._at(SEARCHING) - PLAN_STOP * sum(len(route.stops) for route in self.plan.routes)
        customers = [node for node, demand in enumerate(self.demands) if demand]
        network = Network(self.scenario, customers, self.options.pass_through)
        for _ in network.steps():
            if perf_counter() >= deadline:
                return
            yield from self._report_if_due()
        team = self._team(network, deadline)
        taken, rested, finished = None, 0.0, False
        try:
            team.start()
            while not finished:
                finished = team.finishes_within(REPORT_EVERY)
                now = perf_counter()
                if team.best is not taken and (finished or rested <= now):
                    taken = team.best
                    self._take([*self.fixed, *routes_from(taken.rows, network, self.scenario.distances)])
                    rested = now + (perf_counter() - now) / REPORTING
                self.done = SEARCHING * team.done
                yield self._report()
        finally:
            team.stop()

    def order(self) -> Iterator[Progress]:
        """The shortest routes first, for as long as there is time."""
        routes = list(self.plan.routes)
        for index in sorted(range(len(routes)), key=lambda index: len(routes[index].stops)):
            left = self._at(ORDERING) - perf_counter()
            if left <= LONG_ROUTE_STOP * len(routes[index].stops):
                break
            if not routes[index].proved:
                effort = min(MOST_EFFORT, left / FULL_EFFORT)
                routes[index] = ordered(routes[index], self.scenario.distances, effort)
            yield from self._report_if_due()
        self._take(routes)

    def make_sure(self) -> Iterator[Progress]:
        """If the start was hurried and the search has gained little, the paper's plan may yet be shorter."""
        if self.plan.distance > self.paper_bound:
            for progress in paper.improve(self.scenario, self.options):  # noqa: B007
                yield from self._report_if_due()
            self._take(progress.plan.routes)

    def _unsplit(self) -> list[Route]:
        routes = unsplit_routes(self.scenario, self.demands, self.allowed, self.options.seed)
        if routes is None:
            raise InputError(
                f"--no-split found no way to fit whole demands into {self.allowed + len(self.fixed)} routes. "
                "Raise --max-routes, or allow splits."
            )
        return [Route(facing_forward(route.stops, self.scenario.distances)) for route in routes]

    def _team(self, network: Network, deadline: float) -> Team:
        options = self.options
        problem = Problem(
            network.costs,
            network.costs if self.scenario.distances.symmetric else network.costs.T.copy(),
            network.neighbours,
            network.customers,
            np.array(self.demands, np.int64),
            self.scenario.capacity_quanta,
            not options.no_split,
            network.spacing,
        )
        routes = min(self.allowed, len(self.first) + len(network.customers))
        seeds = [f"{options.seed}/{worker}" for worker in range(options.workers)]
        now, iterations = perf_counter(), math.inf if options.iterations is None else options.iterations
        return Team(
            problem, rows_of(self.first), routes, seeds, Budget(now, max(0.0, deadline - now), iterations)
        )

    def _at(self, share: float) -> float:
        return self.began + share * self.seconds

    def _take(self, routes: Sequence[Route]) -> None:
        plan = self._plan_of(routes)
        if plan.distance <= self.plan.distance:
            self.plan = plan

    def _plan_of(self, routes: Sequence[Route]) -> Plan:
        return Plan(self.scenario, tuple(routes), "search", max_routes=self.options.max_routes)

    def _report(self) -> Progress:
        self.reported = perf_counter()
        return Progress(self.plan, self.done)

    def _report_if_due(self) -> Iterator[Progress]:
        if perf_counter() - self.reported >= REPORT_EVERY:
            yield self._report()
