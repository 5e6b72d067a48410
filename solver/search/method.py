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
from solver.search.budget import Budget, patience_for
from solver.search.compiling import compile_steps
from solver.search.cost_table import CostTable
from solver.search.deadline_ordering import DeadlineOrderer
from solver.search.kernels.state import ProblemData
from solver.search.packing import full_loads, unsplit_routes
from solver.search.parallel import ParallelSearch
from solver.search.routes import ordered, routes_from, rows_of

SECONDS = 10.0
REPORT_SECONDS = 0.2  # seconds
REPORTING = 0.05  # the most of the time that goes to making plans for reports
STARTING, SEARCHING, ORDERING = 0.1, 0.99, 1.04  # the shares of the time limit by which each should end
LEAST_START = 0.5  # seconds that the first plan may always take
# Seconds on a slow machine: for each stop of the last plan, for each of a very long route that is being
# ordered, and for branch and bound at full effort.
PLAN_STOP, LONG_ROUTE_STOP, FULL_EFFORT = 0.00002, 0.0003, 4.0
MOST_EFFORT = 0.1


def reports(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    routes_allowed(scenario, options.max_routes)
    stages = _Stages(scenario, options)
    yield from stages.start()
    if any(stages.demands):
        yield from stages.compile()
        yield from stages.search()
    yield from stages.order()
    yield from stages.compare_with_paper()
    yield Progress(stages.plan, 1.0)


class _Stages:
    """The stages of a search, and what they share. `plan` is the best so far."""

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
            order = DeadlineOrderer(
                self.scenario.distances, max(self._at(STARTING), self.began + LEAST_START)
            )
            for progress in paper.improve(self.scenario, self.options, order):
                self.first = progress.plan.routes
                self.plan = self._plan_of(self.first)
                yield from self._report_if_due()
            self.paper_bound = self.plan.distance - order.possible_gain
        yield self._report()

    def compile(self) -> Iterator[Progress]:
        began = perf_counter()
        yield from (Progress(self.plan, 0.0, compiling=True) for _ in compile_steps())
        self.began += perf_counter() - began
        yield self._report()

    def search(self) -> Iterator[Progress]:
        deadline = self._at(SEARCHING) - PLAN_STOP * sum(len(route.stops) for route in self.plan.routes)
        customers = [node for node, demand in enumerate(self.demands) if demand]
        table = CostTable(self.scenario, customers, self.options.pass_through)
        for _ in table.fill():
            if perf_counter() >= deadline:
                return
            yield from self._report_if_due()
        searches = self._searches(table, deadline)
        taken, rested, finished = None, 0.0, False
        try:
            searches.start()
            while not finished:
                finished = searches.finishes_within(REPORT_SECONDS)
                now = perf_counter()
                if searches.best is not taken and (finished or rested <= now):
                    taken = searches.best
                    self._take([*self.fixed, *routes_from(taken.rows, table, self.scenario.distances)])
                    rested = now + (perf_counter() - now) / REPORTING
                self.done = SEARCHING * searches.done
                yield self._report()
        finally:
            searches.stop()

    def order(self) -> Iterator[Progress]:
        """Order each route's stops: the shortest routes first, for as long as there is time."""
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

    def compare_with_paper(self) -> Iterator[Progress]:
        """Take the paper's plan if it is shorter, as it may be where the first plan was ordered in haste."""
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

    def _searches(self, table: CostTable, deadline: float) -> ParallelSearch:
        options = self.options
        problem = ProblemData(
            table.costs,
            table.costs_into,
            table.neighbours,
            table.customers,
            np.array(self.demands, np.int64),
            self.scenario.capacity_quanta,
            not options.no_split,
            table.spacing,
        )
        routes = min(self.allowed, len(self.first) + len(table.customers))
        seeds = [f"{options.seed}/{worker}" for worker in range(options.workers)]
        now, iterations = perf_counter(), math.inf if options.iterations is None else options.iterations
        start = rows_of(self.first)
        unlimited = options.time_limit is None and options.iterations is None
        patience = patience_for(len(start) - len(self.first)) if unlimited else math.inf
        budget = Budget(now, max(0.0, deadline - now), iterations, patience)
        return ParallelSearch(problem, start, routes, seeds, budget)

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
        if perf_counter() - self.reported >= REPORT_SECONDS:
            yield self._report()
