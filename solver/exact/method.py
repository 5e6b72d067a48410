"""A heuristic start, then the proof, until it is complete or the time is up."""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from scenarios import limits
from scenarios.scenario import Scenario
from solver import variants
from solver.construction import routes_allowed
from solver.options import SolveOptions
from solver.plan import Plan, Progress
from splitfleet_workers.worker import End, Worker

TIME_LIMIT = 60.0
START_SHARE = 0.1  # of the time limit, at most, goes to the heuristic start
REPORT_EVERY = 0.1  # seconds
MOST_ARCS = 500_000  # the variables x


def improve(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    began = time.monotonic()
    limit = TIME_LIMIT if options.time_limit is None else options.time_limit
    allowed = routes_allowed(scenario, options.max_routes)
    _refuse_too_large(scenario, allowed)

    def done() -> float:
        return min(1, (time.monotonic() - began) / limit) if limit else 1

    plan = Plan(scenario, (), "exact", max_routes=allowed, optimal=True, bound=0)  # right for no demand
    # The start uses the fewest routes: with more, the construction mostly leaves vehicles emptier.
    for start, _, _ in variants.improve(scenario, replace(options, max_routes=None)):
        if start.routes is not plan.routes:
            plan = replace(plan, routes=start.routes, optimal=start.distance == 0)
        yield Progress(plan, done())
        if start.ranking and done() >= START_SHARE:
            break
    if not plan.optimal and done() < 1:
        # In a process of its own, because HiGHS can go many seconds without heeding a stop.
        worker = Worker(_prove, (scenario, plan, options.pass_through))
        try:
            while not plan.optimal and done() < 1:
                for news in worker.news(REPORT_EVERY):
                    if not isinstance(news, End):
                        plan = news
                    elif news.error:
                        raise news.error
                yield Progress(plan, done())
        finally:
            worker.kill()
    yield Progress(plan, 1)


def _prove(report: Callable[[Plan], None], _: Scenario, start: Plan, pass_through: bool) -> None:
    """The scenario is an argument so that the plans which come back share the caller's."""
    from solver.exact.proof import prove

    prove(start, pass_through, report)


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
