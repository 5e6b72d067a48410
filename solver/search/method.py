"""The stages of a search: a first plan, compiling, the searches side by side, and ordering the stops."""

import math
from collections.abc import Iterator, Sequence
from time import perf_counter

import numpy as np

from scenarios import limits
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver import paper
from solver.check import violations
from solver.construction import routes_allowed
from solver.options import SolveOptions
from solver.ordering.order import facing_forward
from solver.ordering.timed import TimedOrderer
from solver.plan import Plan, Progress, Route
from solver.search.annealer import SearchInput
from solver.search.budget import Budget, patience_for
from solver.search.compiling import PLAIN, UNDER_RULES
from solver.search.cost_table import CostTable
from solver.search.deadline_ordering import DeadlineOrderer
from solver.search.direct_trips import direct_trips
from solver.search.kernels.state import ProblemData
from solver.search.packing import full_loads, unsplit_routes
from solver.search.parallel import ParallelSearch
from solver.search.routes import routes_from, rows_of
from solver.search.rule_data import rule_data
from solver.timetable import Timetable

SECONDS = 10.0
REPORT_SECONDS = 0.2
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
    yield from stages.start_under_rules() if scenario.has_rules else stages.start()
    if any(stages.demands) and stages.allowed > 0:
        yield from stages.compile()
        yield from stages.search()
    if stages.plan is None:
        raise InputError(_no_plan(options.max_routes))
    yield from stages.order(stages.plan)
    yield from stages.compare_with_paper(stages.plan)
    yield Progress(stages.plan, 1.0)


def _no_plan(max_routes: int | None) -> str:
    remedy = "There may be none. Loosen a rule or the margin, or search for longer with --time-limit."
    if max_routes is None:
        return f"the search found no plan that keeps the rules. {remedy}"
    return f"the search found no plan that keeps the rules within --max-routes {max_routes}. {remedy}"


class _Stages:
    """The stages of a search, and what they share."""

    def __init__(self, scenario: Scenario, options: SolveOptions) -> None:
        self.scenario, self.options = scenario, options
        self.began = self.reported = perf_counter()
        self.seconds = SECONDS if options.iterations is None else math.inf
        if options.time_limit is not None:
            self.seconds = options.time_limit
        self.timetable = Timetable(scenario, margin=True)
        # Fixed routes are no part of the search, and `demands` are what they leave.
        self.fixed, self.demands = (
            full_loads(self.timetable) if options.no_split else ([], [*scenario.demand_quanta])
        )
        self.allowed = (limits.ROUTES if options.max_routes is None else options.max_routes) - len(self.fixed)
        self.first: Sequence[Route] = ()  # what the kernels start from
        self.plan: Plan | None = None  # the best so far. Under rules, there may be none for a while
        self.paper_bound = math.inf  # the paper's plan is no shorter
        self.done = 0.0

    def start(self) -> Iterator[Progress]:
        if self.options.no_split:
            self.first = self._unsplit()
            self._take([*self.fixed, *self.first])
        else:
            yield from self._start_from_paper(max(self._at(STARTING), self.began + LEAST_START))
        yield from self._report()

    def start_under_rules(self) -> Iterator[Progress]:
        """The kernels mend the paper's plan. With no splits they build their own."""
        if not self.options.no_split:
            yield from self._start_from_paper(self.began)
        if (
            self.plan is None
            and (trips := direct_trips(self.timetable, self.demands, self.allowed)) is not None
        ):
            self._take([*self.fixed, *trips])
        yield from self._report()

    def compile(self) -> Iterator[Progress]:
        began = perf_counter()
        for _ in (UNDER_RULES if self.scenario.has_rules else PLAIN).prepare():
            yield from self._report(compiling=True)
        self.began += perf_counter() - began
        yield from self._report()

    def search(self) -> Iterator[Progress]:
        customers = [node for node, demand in enumerate(self.demands) if demand]
        stops = max(len(customers), sum(len(route.stops) for route in [*self.fixed, *self.first]))
        deadline = self._at(SEARCHING) - PLAN_STOP * stops * (2 if self.scenario.has_rules else 1)
        table = CostTable(self.scenario, customers, self.options.pass_through)
        for _ in table.fill():
            if self.plan is not None and perf_counter() >= deadline:
                return
            yield from self._report_if_due()
        searches = self._searches(table, deadline, stops - len(self.fixed))
        taken, rested, finished = None, 0.0, False
        try:
            searches.start()
            while not finished:
                finished = searches.finishes_within(REPORT_SECONDS)
                now, best = perf_counter(), searches.best
                if best is not taken and best.length < math.inf and (finished or rested <= now):
                    taken = best
                    self._take([*self.fixed, *routes_from(best.rows, table, self.timetable)])
                    rested = now + (perf_counter() - now) / REPORTING
                self.done = SEARCHING * searches.done
                yield from self._report()
        finally:
            searches.stop()

    def order(self, plan: Plan) -> Iterator[Progress]:
        """Order each route's stops: the shortest routes first, for as long as there is time."""
        routes, effort = list(plan.routes), MOST_EFFORT
        order = TimedOrderer(self.scenario, effort)
        for index in sorted(range(len(routes)), key=lambda index: len(routes[index].stops)):
            left = self._at(ORDERING) - perf_counter()
            if left <= LONG_ROUTE_STOP * len(routes[index].stops):
                break
            if effort > left / FULL_EFFORT:
                effort = left / FULL_EFFORT / 2
                order = TimedOrderer(self.scenario, effort)
            if not routes[index].proved:
                routes[index] = order(routes[index])
            yield from self._report_if_due()
        self._take(routes)

    def compare_with_paper(self, plan: Plan) -> Iterator[Progress]:
        """Take the paper's plan if it is shorter, as it may be where the first plan was ordered in haste."""
        if plan.distance > self.paper_bound:
            for progress in paper.improve(self.scenario, self.options):  # noqa: B007
                yield from self._report_if_due()
            self._take(progress.plan.routes)

    def _start_from_paper(self, deadline: float) -> Iterator[Progress]:
        order = DeadlineOrderer(self.scenario.distances, deadline)
        for progress in paper.improve(self.scenario, self.options, order):
            self.first = progress.plan.routes
            if perf_counter() - self.reported >= REPORT_SECONDS and not self.scenario.has_rules:
                self._take(self.first)
                yield from self._report()
        self._take(self.first)
        if self.plan is not None:
            self.paper_bound = self.plan.distance - order.possible_gain

    def _unsplit(self) -> list[Route]:
        routes = unsplit_routes(self.scenario, self.demands, self.allowed, self.options.seed)
        if routes is None:
            raise InputError(
                f"--no-split found no way to fit whole demands into {self.allowed + len(self.fixed)} routes. "
                "Raise --max-routes, or allow splits."
            )
        return [Route(facing_forward(route.stops, self.scenario.distances)) for route in routes]

    def _searches(self, table: CostTable, deadline: float, stops: int) -> ParallelSearch:
        options, demands = self.options, np.array(self.demands, np.int64)
        problem = ProblemData(
            table.costs,
            table.costs_into,
            table.neighbours,
            table.customers,
            demands,
            self.scenario.capacity_quanta,
            not options.no_split,
            table.spacing,
        )
        rules, routes = None, len(self.first) + len(table.customers)
        if self.scenario.has_rules:
            rules = rule_data(self.timetable, table, self.demands, options.no_split)
            routes += sum((demands // rules.nodes["largest_drop"]).tolist())
        given = SearchInput(problem, rules, rows_of(self.first or [Route(())]), min(self.allowed, routes))
        now, iterations = perf_counter(), math.inf if options.iterations is None else options.iterations
        patience = (
            patience_for(stops) if options.time_limit is None and options.iterations is None else math.inf
        )
        seeds = [f"{options.seed}/{worker}" for worker in range(options.workers)]
        return ParallelSearch(given, seeds, Budget(now, max(0.0, deadline - now), iterations, patience))

    def _at(self, share: float) -> float:
        return self.began + share * self.seconds

    def _take(self, routes: Sequence[Route]) -> None:
        """Make these routes the best plan, unless they are longer or break a rule."""
        plan = Plan(self.scenario, tuple(routes), "search", max_routes=self.options.max_routes)
        if self.plan is not None and plan.distance > self.plan.distance:
            return
        if not self.scenario.has_rules or (not violations(plan) and self._keeps_margin(routes)):
            self.plan = plan

    def _keeps_margin(self, routes: Sequence[Route]) -> bool:
        return not self.scenario.rules.margin or all(self.timetable.of(r.stops).on_time for r in routes)

    def _report(self, *, compiling: bool = False) -> Iterator[Progress]:
        self.reported = perf_counter()
        if self.plan is not None:
            yield Progress(self.plan, self.done, compiling)

    def _report_if_due(self) -> Iterator[Progress]:
        if perf_counter() - self.reported >= REPORT_SECONDS:
            yield from self._report()
