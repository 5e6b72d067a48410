"""The two plans being compared, and the ranking of the variants."""

from collections.abc import Callable
from dataclasses import replace

from render.work.document import Document
from render.work.jobs import Job
from render.work.solving import Solving, is_light, quick_plan
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Plan, Progress, Ranked
from solver.solve import improving

OPEN = "open"  # the side follows the plan that the other views show
MOST_RANKED_UNASKED = 400  # customers


class Side:
    """`kind` is OPEN, `file`, `variant`, `no_split` or a method."""

    def __init__(self, document: Document, kind: str, plan: Plan | None = None) -> None:
        self._document, self.kind, self._plan = document, kind, plan
        self.solving: Solving | None = None

    @property
    def plan(self) -> Plan | None:
        return self._document.current.plan if self.kind == OPEN else self._plan

    @property
    def busy(self) -> bool:
        return self.solving is not None and self.solving.job.running

    def solve(self, options: SolveOptions, fail: Callable[[InputError], object] | None = None) -> None:
        scenario = self._document.current.scenario
        if options.chosen_method == "paper" and is_light(scenario):
            self._plan = quick_plan(scenario, options)
            if all(route.proved for route in self._plan.routes):
                return
        self.solving = Solving(self._document.jobs, scenario, options, self._take, fail)

    def cancel(self) -> None:
        if self.solving:
            self.solving.job.cancel()

    def _take(self, plan: Plan) -> None:
        self._plan = plan


class Ranking:
    """All 72 variants of one scenario, filled in as they are tried."""

    def __init__(self, document: Document, ranked: tuple[Ranked, ...] = ()) -> None:
        self._document, self.ranked = document, ranked
        self.job: Job | None = None

    def start(self, scenario: Scenario, options: SolveOptions) -> None:
        everything = replace(options, method="variants")
        self.job = self._document.jobs.start(improving, (scenario, everything), self._take)

    def cancel(self) -> None:
        if self.job:
            self.job.cancel()

    def _take(self, reports: list[Progress]) -> None:
        self.ranked = reports[-1].plan.ranking
