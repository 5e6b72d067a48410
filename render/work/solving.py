"""A method at work, as the window watches it."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import closing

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
SHOWN_A_SECOND, SENT_A_SECOND = 500, 10_000  # customers


def is_light(scenario: Scenario) -> bool:
    return len(scenario.customers) + scenario.fewest_routes <= LIGHT


def quick_plan(scenario: Scenario, options: SolveOptions) -> Plan:
    """The paper's plan with little spent on hard routes. If every route is proved, it is the plan itself."""
    return checked(paper_plan(scenario, options, Orderer(scenario.distances, QUICK_EFFORT)))


def _reports(scenario: Scenario, options: SolveOptions) -> Iterator[Progress]:
    """A method's reports, thinned: a large plan takes the window a while to receive."""
    gap, sent_at, unsent = len(scenario.customers) / SENT_A_SECOND, -math.inf, None
    with closing(improving(scenario, options)) as reports:
        for report in reports:
            unsent = report
            if report.done >= 1 or report.compiling or time.monotonic() >= sent_at + gap:
                sent_at, unsent = time.monotonic(), None
                yield _ready(report)
    if unsent:
        yield _ready(unsent)


def _ready(report: Progress) -> Progress:
    """The plan is checked and measured here, so that the window has only to show it."""
    plan = checked(report.plan)
    _ = plan.distance, plan.splits
    return report


class Solving:
    """Gives better plans to `take` as they come."""

    def __init__(
        self,
        jobs: Jobs,
        scenario: Scenario,
        options: SolveOptions,
        take: Callable[[Plan], object],
        fail: Callable[[InputError], object] | None = None,
        skip_first: bool = False,
    ) -> None:
        """With `skip_first`, the plan that the method starts from is given only if it is also the last."""
        self._skip_first = skip_first
        self.options, self._take = options.for_scenario(scenario), take
        self.latest: Progress | None = None
        self.curve: list[tuple[float, float]] = []  # seconds, and the best length by then
        self._began = time.monotonic()
        self._shown: Plan | None = None
        self._shown_at = self._began - 60
        self.job = jobs.start(_reports, (scenario, options), self._hear, fail=fail)

    @property
    def compiling(self) -> bool:
        return self.job.running and self.latest is not None and self.latest.compiling

    def stop(self) -> None:
        """Keep the best so far."""
        if self.job.running and self.latest:
            self._show(self.latest.plan)
        self.job.cancel()

    def _hear(self, reports: list[Progress]) -> None:
        before, self.latest = self.latest, reports[-1]
        if before is None or before.compiling:
            self._began, self.curve = time.monotonic(), [(0, reports[0].plan.distance)]
        if before is None and self._skip_first:
            self._shown = reports[0].plan
        plan = self.latest.plan
        self.curve.append((time.monotonic() - self._began, plan.distance))
        # To show a large plan takes a while, so it is done less often. Ordering alone is not worth watching.
        rest = (
            math.inf
            if self.options.chosen_method == "paper"
            else len(plan.scenario.customers) / SHOWN_A_SECOND
        )
        changed = self._shown is None or plan.routes != self._shown.routes
        if self.latest.done >= 1 or (changed and time.monotonic() - self._shown_at >= rest):
            self._show(plan)

    def _show(self, plan: Plan) -> None:
        self._shown, self._shown_at = plan, time.monotonic()
        self._take(plan)
