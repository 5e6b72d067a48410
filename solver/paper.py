"""The paper's method: build the routes, then put each in its shortest order."""

from collections.abc import Iterator

from scenarios.scenario import Scenario
from solver.construction import decisions, routes_allowed, routes_of
from solver.options import SolveOptions
from solver.ordering.order import Orderer, facing_forward
from solver.plan import Plan, Progress, Route

REPORT_EVERY = 200  # stops ordered


def improve(scenario: Scenario, options: SolveOptions, order: Orderer | None = None) -> Iterator[Progress]:
    order = order or Orderer(scenario.distances)
    allowed = routes_allowed(scenario, options.max_routes)
    built = routes_of(decisions(scenario, options.variant, allowed, options.seed))
    routes = [Route(facing_forward(route.stops, scenario.distances)) for route in built]

    def report(done: float) -> Progress:
        return Progress(Plan(scenario, tuple(routes), "paper", options.variant, allowed), done)

    yield report(0)
    unreported = 0
    for index, route in enumerate(built):
        routes[index] = order(route)
        unreported += len(route.stops)
        if unreported >= REPORT_EVERY:
            unreported = 0
            yield report((index + 1) / len(routes))
    yield report(1)


def paper_plan(scenario: Scenario, options: SolveOptions, order: Orderer | None = None) -> Plan:
    for progress in improve(scenario, options, order):  # noqa: B007
        pass
    return progress.plan
