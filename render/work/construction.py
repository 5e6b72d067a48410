"""The construction behind the open plan, for the views that explain it."""

from collections.abc import Iterator
from typing import NamedTuple

from render.work.jobs import Job, Jobs
from render.work.open_plan import OpenPlan
from render.work.solving import is_light
from scenarios.scenario import Scenario
from solver.construction import Decision, decisions, routes_of
from solver.options import SolveOptions
from solver.plan import Plan, Route
from solver.solve import solve


class Construction(NamedTuple):
    decisions: list[Decision]
    built: tuple[Route, ...]  # with the stops in the order served
    plan: Plan  # the same routes, ordered


def paper_options(open_plan: OpenPlan) -> SolveOptions:
    """The options of the construction that made the open plan, or of the one that it would start from."""
    plan, options = open_plan.plan, open_plan.options
    variant = plan.variant or options.variant
    return SolveOptions("paper", *variant, max_routes=options.max_routes, seed=options.seed)


def constructing(scenario: Scenario, options: SolveOptions, plan: Plan | None) -> Iterator[Construction]:
    allowed = plan.max_routes if plan else options.max_routes
    steps = list(decisions(scenario, options.variant, allowed, options.seed))
    yield Construction(steps, routes_of(steps), plan or solve(scenario, options))


class Constructor:
    """Works the construction out when it is first asked for, and again when the plan has changed."""

    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._job: Job | None = None
        self._key: object = None
        self._found: list[Construction] = []

    def of(self, open_plan: OpenPlan) -> Construction | None:
        """None while it is being worked out."""
        scenario, options = open_plan.scenario, paper_options(open_plan)
        plan = open_plan.plan if open_plan.plan.variant else None
        key = (scenario, options, plan)
        if key != self._key:
            if self._job:
                self._job.cancel()
            self._found = []
            light = plan is not None and is_light(scenario)
            self._job = self._jobs.start(
                constructing, (scenario, options, plan), self._found.extend, light=light
            )
            self._job.poll()
        self._key = key
        return self._found[0] if self._found else None
