"""The stages of a search: a first plan, compiling, the searches side by side, and ordering the stops."""

import math
import random
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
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
from solver.search.annealer import Annealer
from solver.search.budget import Budget
from solver.search.compiling import compile_steps
from solver.search.evolution import evolve
from solver.search.kernels.state import Problem
from solver.search.network import Network
from solver.search.packing import full_loads, unsplit_routes
from solver.search.routes import ordered, routes_from, rows_of

SECONDS = 10.0
REPORT_EVERY = 0.2  # seconds
SEARCHING, ORDERING = 0.99, 1.04  # the shares of the time limit by which each has to end
STOP_SECONDS = 0.0003  # what it takes to order a very long route, for each stop
FULL_EFFORT = 4.0  # seconds that branch and bound may then spend on a route, on a slow machine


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
    yield Progress(job.plan, 1.0)


class _Job:
    """What the stages share. `plan` is the best so far."""

    def __init__(self, scenario: Scenario, options: SolveOptions) -> None:
        self.scenario, self.options = scenario, options
        self.began = self.reported = perf_counter()
        self.seconds = SECONDS if options.iterations is None else math.inf
        if options.time_limit is not None:
            self.seconds = options.time_limit
        self.fixed, self.demands = (
            full_loads(scenario) if options.no_split else ([], [*scenario.demand_quanta])
        )
        self.allowed = (limits.ROUTES if options.max_routes is None else options.max_routes) - len(self.fixed)
        self.first: Sequence[Route] = ()
        self.plan = self._plan_of(())
        self.done = 0.0

    def start(self) -> Iterator[Progress]:
        if self.options.no_split:
            self.first = self._unsplit()
        else:
            for progress in paper.improve(self.scenario, self.options):
                self.first = progress.plan.routes
                self.plan = self._plan_of(self.first)
                yield from self._report_if_due()
        self.plan = self._plan_of([*self.fixed, *self.first])
        yield self._report()

    def compile(self) -> Iterator[Progress]:
        began = perf_counter()
        yield from (Progress(self.plan, 0.0, compiling=True) for _ in compile_steps())
        self.began += perf_counter() - began
        yield self._report()

    def search(self) -> Iterator[Progress]:
        scenario, options = self.scenario, self.options
        iterations = math.inf if options.iterations is None else options.iterations
        deadline = self.began + self.seconds * SEARCHING
        customers = [node for node, demand in enumerate(self.demands) if demand]
        network = Network(scenario, customers, options.pass_through)
        for _ in network.steps():
            if perf_counter() >= deadline:
                return
            yield from self._report_if_due()
        problem = Problem(
            network.costs,
            network.costs if scenario.distances.symmetric else network.costs.T.copy(),
            network.neighbours,
            network.customers,
            np.array(self.demands, np.int64),
            scenario.capacity_quanta,
            not options.no_split,
            network.spacing,
        )
        budget = Budget(perf_counter(), max(0.0, deadline - perf_counter()), iterations)
        routes, rows = min(self.allowed, len(self.first) + len(customers)), rows_of(self.first)
        rngs = [random.Random(f"{options.seed}/{worker}") for worker in range(options.workers)]
        annealers = [Annealer(problem, rows, routes, rng.getrandbits(63), budget) for rng in rngs]
        taken = None
        try:
            running = list(map(_in_thread, annealers, rngs))
            finished = False
            while not finished:
                finished = not wait(running, REPORT_EVERY).not_done
                best = min((each.best for each in annealers), key=lambda found: found.length)
                if best is not taken:
                    taken = best
                    plan = self._plan_of([*self.fixed, *routes_from(best.rows, network, scenario.distances)])
                    if plan.distance <= self.plan.distance:
                        self.plan = plan
                self.done = SEARCHING * min(each.done for each in annealers)
                yield self._report()
        finally:
            for annealer in annealers:
                annealer.stop.set()
        for each in running:
            each.result()

    def order(self) -> Iterator[Progress]:
        routes = list(self.plan.routes)
        for index in sorted(range(len(routes)), key=lambda index: len(routes[index].stops)):
            left = self.began + self.seconds * ORDERING - perf_counter()
            if left <= STOP_SECONDS * len(routes[index].stops):
                break
            if not routes[index].proved:
                routes[index] = ordered(routes[index], self.scenario.distances, min(0.1, left / FULL_EFFORT))
            yield from self._report_if_due()
        plan = self._plan_of(routes)
        if plan.distance <= self.plan.distance:
            self.plan = plan

    def _unsplit(self) -> list[Route]:
        routes = unsplit_routes(self.scenario, self.demands, self.allowed, self.options.seed)
        if routes is None:
            raise InputError(
                f"--no-split found no way to fit whole demands into {self.allowed + len(self.fixed)} routes. "
                "Raise --max-routes, or allow splits."
            )
        return [Route(facing_forward(route.stops, self.scenario.distances)) for route in routes]

    def _plan_of(self, routes: Sequence[Route]) -> Plan:
        return Plan(self.scenario, tuple(routes), "search", max_routes=self.options.max_routes)

    def _report(self) -> Progress:
        self.reported = perf_counter()
        return Progress(self.plan, self.done)

    def _report_if_due(self) -> Iterator[Progress]:
        if perf_counter() - self.reported >= REPORT_EVERY:
            yield self._report()


def _in_thread(annealer: Annealer, rng: random.Random) -> Future[None]:
    """Not an executor's thread, which would keep the process alive."""
    future: Future[None] = Future()

    def run() -> None:
        try:
            evolve(annealer, rng)
            future.set_result(None)
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, name="search", daemon=True).start()
    return future
