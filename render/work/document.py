"""What is open in the window, and every way to change it. A change that fails leaves all as it was."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol

from render.work import edits
from render.work.construction import Constructor, paper_options
from render.work.hand_history import HandHistory
from render.work.hand_plan import HandPlan
from render.work.history import History
from render.work.jobs import Job, Jobs, Work
from render.work.methods import options_for
from render.work.open_plan import OpenPlan, applicable, day_of, problem_of, without_fleet
from render.work.planner import Planner
from render.work.simulator import Simulator, is_large, with_totals
from render.work.solving import Solving, is_light, quick_plan
from scenarios.errors import InputError
from scenarios.fleet import Fleet, Timing
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from sim.record import Record
from solver.options import SolveOptions
from solver.plan import Plan
from solver.solve import solve


class Listener(Protocol):
    """Whoever tells the user what has happened to the document."""

    def fail(self, error: InputError) -> None: ...
    def changed(self) -> None: ...
    def opened(self) -> None: ...


class Document:
    """The scenario changes at once. The plan follows it, and the day follows the plan.

    With a small scenario all three change in one call; with a large one, workers catch up.
    """

    def __init__(self, open_plan: OpenPlan, listener: Listener) -> None:
        self.jobs = Jobs(listener.fail)
        self.constructor, self.simulator = Constructor(self.jobs), Simulator(self.jobs)
        self.reading: Job | None = None
        self.dragging = False
        self.watched = False  # it is in a window, which must not keep input waiting
        self.choices = 0  # how often the user has chosen a plan
        self._listener = listener
        self._start(open_plan, without_fleet(open_plan.scenario))

    def _start(self, open_plan: OpenPlan, scenario: Scenario) -> None:
        self.current = open_plan
        self.history = History(scenario)  # a new one means that another scenario was opened
        self.planner = Planner(self.jobs, open_plan.plan, open_plan.options, self._take_plan)
        self.by_hand = HandHistory(HandPlan.of(open_plan.first_by_hand or Plan(self.problem, ())))
        self.before: Record | None = None  # the day before the user's last change
        self.seed = open_plan.record.seed
        self._keep_for_undo()

    @property
    def problem(self) -> Scenario:
        """The present version, as the methods are given it."""
        return self.planner.problem

    @property
    def given(self) -> SolveOptions:
        return self.planner.given

    @property
    def solving(self) -> Solving | None:
        return self.planner.solving

    @property
    def busy(self) -> bool:
        return self.planner.busy

    @property
    def is_large(self) -> bool:
        return is_large(self.problem)

    @property
    def draws_in_background(self) -> bool:
        return self.watched and self.is_large

    @property
    def unsaved(self) -> bool:
        return self.history.unsaved or self.by_hand.unsaved

    def poll(self) -> bool:
        """Take in what the jobs have found. True if there is news."""
        news = self.jobs.poll()
        if self.planner.due and not self.dragging and not self.busy:
            self.planner.solve(self.planner.due)
            return True
        return news

    def open(self, scenario: Scenario, source: Path | None = None, read: ReadOptions | None = None) -> None:
        """Another scenario takes over as soon as the heuristic has planned it."""
        bare, left = without_fleet(scenario), self.history.present
        given = replace(self.given, max_routes=None, pass_through=False)
        options, problem = options_for("paper", given), problem_of(bare, scenario.fleet)

        def take(days: list[Record]) -> None:
            if self.history.present is left:  # or else it would take the place of newer edits
                self.planner.cancel()
                self.simulator.cancel()
                self._start(OpenPlan(days[0], scenario.fleet, options, source, read or ReadOptions()), bare)
                self.planner.follow_heuristic()
                self._keep_for_undo()
                self._listener.opened()

        if is_light(problem):
            self._cancel_reading()
            take([day_of(quick_plan(problem, options), scenario.fleet, options.seed)])
        else:
            self.read(_first_day, (problem, options, scenario.fleet), take, self._listener.fail)

    def read(
        self,
        work: Work,
        arguments: tuple[Any, ...],
        take: Callable[[list[Any]], object],
        fail: Callable[[InputError], object],
    ) -> None:
        """Read a file, in place of any that is still being read."""
        self._cancel_reading()
        self.reading = self.jobs.start(work, arguments, take, fail=fail)

    def solve(self, options: SolveOptions) -> None:
        """Plan by a method that the user has chosen."""
        self._begin_change()
        self.choices += 1
        self.planner.solve(options)

    def use(self, plan: Plan) -> None:
        """A plan from a file, or made by hand."""
        self._begin_change()
        self.choices += 1
        self.planner.use(plan)

    def set_fleet(self, fleet: Fleet, seed: int | None = None) -> None:
        retimed = any(getattr(fleet, name) != getattr(self.current.fleet, name) for name in Timing._fields)
        problem = problem_of(self.history.present, fleet) if retimed else self.problem
        self._begin_change()
        self.current, self.seed = replace(self.current, fleet=fleet), self.seed if seed is None else seed
        if problem.fleet == self.problem.fleet:
            self._simulate()
        else:
            self._follow(problem)

    def edit(self, scenario: Scenario, *, amend: bool = False) -> None:
        """To `amend` goes on with the last edit, as a drag does."""
        if scenario != self.history.present:
            scenario = edits.at_speed_of(self.history.versions[0], scenario)
            if not amend:
                self._begin_change()
            self.history.add(scenario, amend=amend)
            self._follow(problem_of(scenario, self.current.fleet))

    def go_to(self, version: int) -> None:
        """Undo or redo."""
        left = self.history.index
        self.history.go_to(version)
        if self.history.index != left:
            self._begin_change()
            self._follow(
                problem_of(self.history.present, self.current.fleet),
                self.history.plans.get(self.history.index),
            )

    def save(self, path: Path) -> None:
        """With the fleet's settings. A name that the user did not type gives way to the file's."""
        from scenarios.save import save_scenario

        scenario, source = self.history.present, self.current.source
        if scenario.name in (edits.UNTITLED, source.stem if source else self.history.versions[0].name):
            scenario = replace(scenario, name=path.stem)
        fleet = applicable(self.current.fleet, self.planner.plan)
        save_scenario(replace(scenario, fleet=fleet.over(scenario.fleet)), path)
        self.edit(scenario)
        self.history.saved, self.history.file = self.history.present, path
        self.current = replace(self.current, source=path)

    def _begin_change(self) -> None:
        self.before = self.current.record
        self._listener.changed()

    def _cancel_reading(self) -> None:
        if self.reading:
            self.reading.cancel()

    def _follow(self, problem: Scenario, earlier: tuple[Plan, SolveOptions] | None = None) -> None:
        self.planner.follow(problem, replace(paper_options(self.current), max_routes=None), earlier)

    def _take_plan(self) -> None:
        self._keep_for_undo()
        self._simulate()

    def _keep_for_undo(self) -> None:
        self.history.plans.pop(self.history.index, None)
        if not self.planner.due:
            self.history.plans[self.history.index] = self.planner.plan, self.planner.options

    def _simulate(self) -> None:
        def take(record: Record) -> None:
            self.current = replace(self.current, record=record, options=options)

        options = self.planner.options
        self.simulator.request(self.planner.plan, self.current.fleet, self.seed, take)


def _first_day(scenario: Scenario, options: SolveOptions, fleet: Fleet) -> Iterator[Record]:
    yield with_totals(day_of(solve(scenario, options), fleet, options.seed))
