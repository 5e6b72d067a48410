"""The two plans being compared, and the ranking of the variants."""

from collections.abc import Callable
from dataclasses import replace

from render.work.document import Document
from render.work.jobs import Job
from render.work.methods import MOST_CUSTOMERS, NO_SPLIT, obstacle, options_for, way_of
from render.work.open_plan import undisturbed
from render.work.simulator import Simulator
from render.work.solving import Solving, is_light, quick_plan
from scenarios.errors import InputError
from scenarios.scenario import Scenario
from sim.record import Record
from solver.options import SolveOptions, Variant
from solver.plan import Plan, Progress, Ranked
from solver.solve import improving

HANDS = ("left", "right")
OPEN = "open"  # the side follows the plan that the other views show
MOST_RANKED_UNASKED, MOST_SEARCHED_UNASKED = 400, 2000  # customers


class Side:
    """One of the two plans. `kind` is OPEN, `file`, `variant` or one of the ways in `methods`."""

    def __init__(self, document: Document, kind: str, plan: Plan | None = None) -> None:
        self._document, self.kind, self._plan = document, kind, plan
        self.options: SolveOptions | None = None
        self.solving: Solving | None = None
        self.record: Record | None = None
        self._simulator = Simulator(document.jobs)
        self._simulated: object = None

    @property
    def plan(self) -> Plan | None:
        return self._document.current.plan if self.kind == OPEN else self._plan

    @property
    def busy(self) -> bool:
        return self.solving is not None and self.solving.job.running

    def solve(self, options: SolveOptions, fail: Callable[[InputError], object]) -> None:
        scenario, self.options = self._document.current.scenario, options
        if options.chosen_method == "paper" and is_light(scenario):
            self._plan = quick_plan(scenario, options)
            if all(route.proved for route in self._plan.routes):
                return
        self.solving = Solving(self._document.jobs, scenario, options, self._take_plan, fail)

    def simulate(self) -> None:
        """Both sides have one fleet and one seed, and no mishaps: a breakdown would hit each differently."""
        plan, fleet, seed = self.plan, undisturbed(self._document.current.fleet), self._document.seed
        if plan and (plan, fleet, seed) != self._simulated:
            self._simulator.request(plan, fleet, seed, self._take_record)
        self._simulated = (plan, fleet, seed)

    def cancel(self) -> None:
        self._simulator.cancel()
        self._simulated = None
        if self.solving:
            self.solving.job.cancel()

    def _take_plan(self, plan: Plan) -> None:
        self._plan = plan

    def _take_record(self, record: Record) -> None:
        self.record = record


class Ranking:
    """All 72 variants of one scenario, filled in as they are tried."""

    def __init__(self, document: Document, ranked: tuple[Ranked, ...] = ()) -> None:
        self._document, self.ranked = document, ranked
        self.job: Job | None = None

    def start(self) -> None:
        arguments = (self._document.current.scenario, options_for("variants", self._document.given))
        self.job = self._document.jobs.start(improving, arguments, self._take)

    def cancel(self) -> None:
        if self.job:
            self.job.cancel()

    def _take(self, reports: list[Progress]) -> None:
        self.ranked = reports[-1].plan.ranking


class Comparison:
    """It opens on what splitting saves: the search with splits, against the same search without them.

    A plan that the user has chosen, by its method or its file, takes the place of the first.
    """

    def __init__(self, document: Document, fail: Callable[[InputError], object]) -> None:
        self._document, self._fail = document, fail
        self.sides = {hand: Side(document, OPEN) for hand in HANDS}
        self.ranking = Ranking(document)
        self.scenario: Scenario | None = None  # the one that the sides were planned for
        self._choices = document.choices

    def follow(self) -> None:
        """Take in a changed scenario, plan or fleet."""
        document, scenario = self._document, self._document.current.scenario
        if self.scenario is None:
            self._choose_first_sides(scenario)
        elif self._choices != document.choices and OPEN not in (side.kind for side in self.sides.values()):
            self.put("left", Side(document, OPEN))
        if scenario != self.scenario:
            if self.scenario:
                self._plan_again(scenario)
            self.ranking.cancel()
            self.ranking = Ranking(document)
            if len(scenario.customers) <= MOST_RANKED_UNASKED:
                self.ranking.start()
        self.scenario, self._choices = scenario, document.choices
        for side in self.sides.values():
            side.simulate()

    def put(self, hand: str, side: Side) -> None:
        self.sides[hand].cancel()
        self.sides[hand] = side

    def solve(self, hand: str, way: str) -> None:
        """No search has a limit on routes here, as the one without splits could seldom keep to it."""
        given = self._document.given
        self._solve(
            hand, way, options_for(way, replace(given, max_routes=None) if way == "search" else given)
        )

    def load_variant(self, hand: str, variant: Variant) -> None:
        self._solve(hand, "variant", replace(options_for("paper", self._document.given), **variant._asdict()))

    def _choose_first_sides(self, scenario: Scenario) -> None:
        for hand in HANDS:
            self.put(hand, Side(self._document, OPEN))
        if len(scenario.customers) > MOST_SEARCHED_UNASKED:
            return
        if obstacle("search", scenario):
            self.solve("right", "variants")
            return
        self.solve("right", NO_SPLIT)
        if way_of(self._document.current) in ("paper", NO_SPLIT):
            self.solve("left", "search")

    def _plan_again(self, scenario: Scenario) -> None:
        """After an edit each side keeps its way. A file's plan no longer fits."""
        for hand, side in self.sides.items():
            self.put(hand, Side(self._document, OPEN))
            if side.options and not (side.kind in MOST_CUSTOMERS and obstacle(side.kind, scenario)):
                self._solve(hand, side.kind, side.options)

    def _solve(self, hand: str, kind: str, options: SolveOptions) -> None:
        before, side = self.sides[hand], Side(self._document, kind)

        def fail(error: InputError) -> None:
            self._fail(error)
            self.put(hand, before if before.plan else Side(self._document, OPEN))

        side.solve(options, fail)
        self.put(hand, side)
