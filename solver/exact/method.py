"""A heuristic start, then the proof, until it is complete or the time is up."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver import variants
from solver.construction import routes_allowed
from solver.options import SolveOptions
from solver.plan import Plan, Progress
from splitfleet_workers.worker import End, Worker

TIME_LIMIT = 60.0
START_SHARE = 0.1  # of the time limit, at most, goes to the variants, and as much to the proof alone
PROOF_ALONE = 2.0  # seconds; a proof that is quicker never loads the search
# Seconds after which the proof starts again from the search's plan, if that is still the shorter. A quicker
# proof ends in its own plan, so that it gives the same one on every machine.
RESTART_AFTER = 6.0
REPORT_EVERY = 0.1  # seconds
MOST_ARCS = 500_000  # the variables x


def improve(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    allowed = routes_allowed(scenario, options.max_routes)
    _refuse_too_large(scenario, allowed)
    run = _ExactRun(scenario, options, None if options.any_routes else allowed)
    try:
        if not scenario.has_rules:  # of which the construction knows none
            yield from run.construct()
        if not run.plan.optimal:
            run.start_proof()
            yield from run.wait(min(PROOF_ALONE, START_SHARE * run.limit))
        if not run.plan.optimal:
            yield from run.search(pass_through=False)
            if options.pass_through and not run.plan.optimal:
                yield from run.search(pass_through=True)
            yield from run.wait(RESTART_AFTER)
        if not run.plan.optimal and run.ahead_of_proof:
            run.start_proof()
        yield from run.wait(run.limit)
    finally:
        run.stop_proof()
    if scenario.total_quanta and not run.plan.routes:
        raise _no_plan(run.plan, run.limit)
    yield Progress(run.plan, 1)


class _ExactRun:
    """What the stages share. `plan` is the best so far, and has no routes until one is found."""

    def __init__(self, scenario: Scenario, options: SolveOptions, max_routes: int | None) -> None:
        self.scenario, self.options = scenario, options
        self.began = time.monotonic()
        self.limit = TIME_LIMIT if options.time_limit is None else options.time_limit
        self.plan = Plan(
            scenario,
            (),
            "exact",
            max_routes=max_routes,
            optimal=not scenario.total_quanta,
            bound=0,
            pass_through=options.pass_through,
        )
        self.worker: Worker | None = None
        self.ahead_of_proof = False  # the plan is shorter than any that the proof knows

    @property
    def seconds(self) -> float:
        return time.monotonic() - self.began

    def construct(self) -> Iterator[Progress]:
        # With more than the fewest routes, the construction mostly leaves vehicles emptier.
        for start, _, _ in variants.improve(self.scenario, replace(self.options, max_routes=None)):
            if start.routes is not self.plan.routes:
                self.plan = replace(self.plan, routes=start.routes, optimal=start.distance == 0)
            yield from self._report()
            if start.ranking and self.seconds >= START_SHARE * self.limit:
                break

    def search(self, pass_through: bool) -> Iterator[Progress]:
        """A short search, while the proof goes on. With no Numba it finds nothing."""
        from solver.search import short_search

        last = self.seconds
        options = replace(self.options, max_routes=self.plan.max_routes, pass_through=pass_through)
        for found, _, compiling in short_search(self.scenario, options):
            if compiling:  # which happens once, and is not counted
                self.began += self.seconds - last
            last = self.seconds
            calls_once = all(len(dict(route.stops)) == len(route.stops) for route in found.routes)
            shorter = not self.plan.routes or found.distance < self.plan.distance
            reordered = self.ahead_of_proof and found.distance == self.plan.distance  # and perhaps proved
            if calls_once and (shorter or reordered):
                self.plan, self.ahead_of_proof = replace(self.plan, routes=found.routes), True
            self._listen(0)
            if self.plan.optimal:
                return
            yield from self._report(compiling)

    def start_proof(self) -> None:
        """In a process of its own, because HiGHS can go many seconds without heeding a stop."""
        self.stop_proof()
        if self.seconds < self.limit:
            self.worker = Worker(_prove, (self.scenario, self.plan))

    def stop_proof(self) -> None:
        if self.worker:
            self.worker.kill()
        self.worker = None

    def wait(self, until: float) -> Iterator[Progress]:
        while self.worker and not self.plan.optimal and self.seconds < min(until, self.limit):
            self._listen(REPORT_EVERY)
            yield from self._report()

    def _listen(self, seconds: float) -> None:
        for news in self.worker.news(seconds) if self.worker else ():
            if isinstance(news, End):
                self.stop_proof()
                if news.error:
                    raise news.error
                return
            ours, bound = self.plan, max(news.bound, self.plan.bound or 0)
            self.ahead_of_proof = bool(ours.routes) and (not news.routes or ours.distance < news.distance)
            if news.optimal and news.routes:
                self.plan = news
            elif self.ahead_of_proof:
                self.plan = replace(ours, bound=min(bound, ours.distance))
            else:
                self.plan = replace(news, bound=bound)

    def _report(self, compiling: bool = False) -> Iterator[Progress]:
        if self.plan.routes:
            yield Progress(self.plan, min(0.999, self.seconds / self.limit) if self.limit else 0, compiling)


def _prove(report: Callable[[Plan], None], _: Scenario, start: Plan) -> None:
    """The scenario is an argument so that the plans which come back share the caller's."""
    from solver.exact.proof import prove

    prove(start, report)


def _no_plan(plan: Plan, seconds: float) -> InputError:
    if not plan.optimal:
        return InputError(
            f"the method exact found no plan that keeps the rules in {plain(seconds)} s, though there may "
            "be one. Raise --time-limit, or loosen the rules."
        )
    if plan.max_routes is None:
        return InputError(
            "there is no plan that keeps the rules: the method exact has proved it. Loosen the windows, "
            "--margin, --shift, --max-visits or --least-drop."
        )
    return InputError(
        f"there is no plan that keeps the rules with --max-routes {plan.max_routes}: the method exact has "
        "proved it. Allow more routes, or loosen the windows, --margin, --shift, --max-visits or "
        "--least-drop."
    )


def _refuse_too_large(scenario: Scenario, allowed: int) -> None:
    customers, remedy = len(scenario.customers), "Use --method search."
    limits.refuse_above(limits.EXACT_CUSTOMERS, customers, "customers for the method exact", remedy)
    if customers:
        limits.refuse_above(
            MOST_ARCS // (customers * (customers + 1)),
            min(allowed, scenario.total_quanta),
            f"routes for the method exact with {customers} customers",
            remedy if allowed == scenario.fewest_routes else "Lower --max-routes, or use --method search.",
        )
