"""A method at work, as the window watches it."""

import time
from collections.abc import Callable

from render.work.jobs import Jobs
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver.check import checked
from solver.options import SolveOptions
from solver.ordering.order import Orderer
from solver.paper import paper_plan
from solver.plan import Plan, Progress
from solver.solve import improving

LIGHT = 200  # customers and routes together: work on so few takes about a frame
QUICK_EFFORT = 0.005


def is_light(scenario: Scenario) -> bool:
    return len(scenario.customers) + scenario.fewest_routes <= LIGHT


def quick_plan(scenario: Scenario, options: SolveOptions) -> Plan:
    """The paper's plan with little spent on hard routes. If every route is proved, it is the plan itself."""
    return checked(paper_plan(scenario, options, Orderer(scenario.distances, QUICK_EFFORT)))


class Solving:
    """Gives each better plan to `take`, so that cancelling the job keeps the best so far."""

    def __init__(
        self,
        jobs: Jobs,
        scenario: Scenario,
        options: SolveOptions,
        take: Callable[[Plan], object],
        fail: Callable[[InputError], object] | None = None,
    ) -> None:
        self.options, self._take = options, take
        self.latest: Progress | None = None
        self.curve: list[tuple[float, float]] = []  # seconds, and the best length by then
        self._began = time.monotonic()
        self.job = jobs.start(improving, (scenario, options), self._hear, fail=fail)

    def _hear(self, reports: list[Progress]) -> None:
        before, self.latest = self.latest, reports[-1]
        if before is None or before.compiling:
            self._began, self.curve = time.monotonic(), [(0, reports[0].plan.distance)]
        plan = self.latest.plan
        self.curve.append((time.monotonic() - self._began, plan.distance))
        if (
            before is None
            or plan.routes != before.plan.routes
            or self.latest.done >= 1
            or not self.job.running
        ):
            self._take(checked(plan))
