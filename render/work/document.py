"""What is open in the window, and every way to change it. A change that fails leaves all as it was."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from render.work.construction import Constructor, paper_options
from render.work.edits import differ_in_names_only
from render.work.history import History
from render.work.jobs import Job, Jobs, Work
from render.work.open_plan import OpenPlan, day_of
from render.work.solving import Solving, is_light, quick_plan
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.scenario import Scenario
from solver.options import SolveOptions
from solver.plan import Plan


class Document:
    def __init__(self, open_plan: OpenPlan, fail: Callable[[InputError], object]) -> None:
        self.current = open_plan
        self.history = History(open_plan.scenario)  # a new one means that another scenario was opened
        self.jobs = Jobs(fail)
        self.constructor = Constructor(self.jobs)
        self.solving: Solving | None = None
        self.reading: Job | None = None
        self.dragging = False
        self._behind = False  # the plan has yet to catch up with an edit

    @property
    def busy(self) -> bool:
        return self.solving is not None and self.solving.job.running

    def poll(self) -> bool:
        """Take in what the jobs have found. True if there is news."""
        if self._behind and not self.dragging and not self.busy:
            self._behind = False
            self.solve(self._following())
        return self.jobs.poll()

    def open(self, scenario: Scenario, source: Path | None = None) -> None:
        """Another scenario takes over as soon as it has a plan."""
        fleet, options = scenario.fleet, SolveOptions(seed=self.current.options.seed)
        history, edited = History(replace(scenario, fleet=Fleet())), self.history.present

        def take(plan: Plan) -> None:
            if self.history is history:
                self._adopt(plan, options)
            elif self.history.present is edited:  # or else it would take the place of newer edits
                self.current = OpenPlan(day_of(plan, fleet, options.seed), fleet, options, source)
                self.history, self._behind = history, False

        self._plan(history.present, options, take)

    def read(
        self,
        work: Work,
        arguments: tuple[Any, ...],
        take: Callable[[list[Any]], object],
        fail: Callable[[InputError], object],
    ) -> None:
        """Read a file, in place of any that is still being read."""
        if self.reading:
            self.reading.cancel()
        self.reading = self.jobs.start(work, arguments, take, fail=fail)

    def solve(self, options: SolveOptions) -> None:
        self._plan(self.history.present, options, lambda plan: self._adopt(plan, options))

    def use(self, plan: Plan) -> None:
        """A plan from a file."""
        self._cancel()
        self._adopt(plan, self.current.options)

    @property
    def can_stop(self) -> bool:
        """Not while an edited scenario has no plan yet."""
        return self.busy and self.current.scenario == self.history.present

    def stop(self) -> None:
        """The best plan so far stays open."""
        if self.solving:
            self.solving.stop()

    def _cancel(self) -> None:
        if self.solving:
            self.solving.job.cancel()
            self._behind = self.current.scenario != self.history.present

    def set_fleet(self, fleet: Fleet, seed: int | None = None) -> None:
        open_plan = self.current
        seed = open_plan.record.seed if seed is None else seed
        self.current = replace(open_plan, record=day_of(open_plan.plan, fleet, seed), fleet=fleet)

    def edit(self, scenario: Scenario, *, amend: bool = False) -> None:
        if scenario != self.history.present:
            self.history.add(scenario, amend=amend)
            self._follow()

    def go_to(self, version: int) -> None:
        """Undo or redo."""
        before = self.history.index
        self.history.go_to(version)
        if self.history.index != before:
            self._follow()

    def save(self, path: Path) -> None:
        """The fleet's settings are saved with the scenario."""
        from scenarios.readers.native import save

        open_plan, history = self.current, self.history
        fleet = replace(
            open_plan.fleet, breakdowns=open_plan.record.fleet.breakdowns
        )  # only of vehicles that it has
        save(replace(history.present, fleet=fleet), path)
        history.saved, history.file, self.current = history.present, path, replace(open_plan, source=path)

    def _following(self) -> SolveOptions:
        """An edited scenario is planned by the construction, with as many routes as it now needs."""
        return replace(paper_options(self.current), max_routes=None)

    def _follow(self) -> None:
        self._cancel()
        scenario, options = self.history.present, self._following()
        self._behind, plan = True, self.current.plan
        if made := self.history.plans.get(self.history.index):
            self._adopt(*made)
        elif differ_in_names_only(scenario, plan.scenario):
            renamed = replace(scenario, least_decimals=plan.scenario.least_decimals)
            self._adopt(replace(plan, scenario=renamed), self.current.options)
        elif is_light(scenario):
            plan = quick_plan(scenario, options)
            self._adopt(plan, options)
            self._behind = not all(route.proved for route in plan.routes)

    def _plan(self, scenario: Scenario, options: SolveOptions, take: Callable[[Plan], None]) -> None:
        quick = options.chosen_method == "paper" and is_light(scenario)
        plan = quick_plan(scenario, options) if quick else None
        self._cancel()
        if plan:
            take(plan)
        if not plan or not all(route.proved for route in plan.routes):
            self.solving = Solving(self.jobs, scenario, options, take)

    def _adopt(self, plan: Plan, options: SolveOptions) -> None:
        open_plan, self._behind = self.current, False
        self.current = replace(
            open_plan, record=day_of(plan, open_plan.fleet, open_plan.record.seed), options=options
        )
        self.history.plans.pop(self.history.index, None)
        if plan.method != "paper":  # it could not be made again at once, so undo has to bring it back
            self.history.plans[self.history.index] = plan, options
