"""What is open in the window, and every way to change it. A change that fails leaves all as it was."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol

from render.work import edits
from render.work.construction import Constructor, paper_options
from render.work.hand_history import HandHistory
from render.work.hand_plan import BY_HAND, HandPlan
from render.work.history import History
from render.work.jobs import Job, Jobs, Work
from render.work.methods import NO_SPLIT, obstacle, options_for
from render.work.open_plan import OpenPlan, carried_over, day_of, problem_of, without_fleet
from render.work.simulator import Simulator, is_large
from render.work.solving import Solving, is_light, quick_plan
from scenarios.errors import InputError
from scenarios.fleet import Fleet, Timing
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from sim.record import Record
from solver.options import RULE_KEEPING_METHODS, SolveOptions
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
        self.solving: Solving | None = None
        self.reading: Job | None = None
        self.dragging = False
        self.choices = 0  # how often the user has chosen a plan
        self._listener = listener
        self._start(open_plan, without_fleet(open_plan.scenario))

    def _start(self, open_plan: OpenPlan, scenario: Scenario) -> None:
        self.current = open_plan
        self.history = History(scenario)  # a new one means that another scenario was opened
        self.problem = open_plan.scenario  # the present version, as the methods are given it
        self.by_hand = HandHistory(HandPlan.of(open_plan.first_by_hand or Plan(self.problem, ())))
        self.given = open_plan.options  # the limits that every method keeps
        self.before: Record | None = None  # the day before the user's last change
        self.seed = open_plan.record.seed
        self._plan, self._options = open_plan.plan, open_plan.options  # may be ahead of `current`
        self._search = NO_SPLIT if open_plan.options.no_split else "search"  # the one last chosen
        self._due: SolveOptions | None = None  # to be solved with, once the user lets go
        self._keep_for_undo()

    @property
    def busy(self) -> bool:
        return self.solving is not None and self.solving.job.running

    @property
    def is_large(self) -> bool:
        return is_large(self.problem)

    @property
    def unsaved(self) -> bool:
        return self.history.unsaved or self.by_hand.unsaved

    @property
    def can_stop(self) -> bool:
        """Not while an edited scenario has no plan yet."""
        return self.busy and self._plan.scenario == self.problem

    def poll(self) -> bool:
        """Take in what the jobs have found. True if there is news."""
        news = self.jobs.poll()
        if self._due and not self.dragging and not self.busy:
            options, self._due = self._due, None
            self._solve(options)
            return True
        return news

    def open(self, scenario: Scenario, source: Path | None = None, read: ReadOptions | None = None) -> None:
        """Another scenario takes over as soon as the heuristic has planned it."""
        bare, left = without_fleet(scenario), self.history.present
        given = replace(self.given, max_routes=None, pass_through=False)
        options, problem = options_for("paper", given), problem_of(bare, scenario.fleet)

        def take(days: list[Record]) -> None:
            if self.history.present is left:  # or else it would take the place of newer edits
                self._cancel()
                self.simulator.cancel()
                self._start(OpenPlan(days[0], scenario.fleet, options, source, read or ReadOptions()), bare)
                self._due = self._after_heuristic(options, is_final=not is_light(problem))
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
        if options.chosen_method == "search":
            self._search = NO_SPLIT if options.no_split else "search"
        self._due = None
        self._solve(options)

    def use(self, plan: Plan) -> None:
        """A plan from a file, or made by hand."""
        self._begin_change()
        self.choices += 1
        self._cancel()
        self._due = None
        self._adopt(plan, self._options)

    def stop(self) -> None:
        """The best plan so far stays open."""
        if self.solving:
            self.solving.stop()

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
            self._follow(problem_of(self.history.present, self.current.fleet))

    def save(self, path: Path) -> None:
        """With the fleet's settings. A name that the user did not type gives way to the file's."""
        from scenarios.save import save_scenario

        scenario, source = self.history.present, self.current.source
        if scenario.name in (edits.UNTITLED, source.stem if source else self.history.versions[0].name):
            scenario = replace(scenario, name=path.stem)
        # The record has only the mishaps that apply to this plan.
        applied = self.current.record.fleet
        fleet = replace(self.current.fleet, breakdowns=applied.breakdowns, closures=applied.closures)
        save_scenario(replace(scenario, fleet=fleet.over(scenario.fleet)), path)
        self.edit(scenario)
        self.history.saved, self.history.file = self.history.present, path
        self.current = replace(self.current, source=path)

    def _begin_change(self) -> None:
        self.before = self.current.record
        self._listener.changed()

    def _cancel(self) -> None:
        if self.solving:
            self.solving.job.cancel()

    def _cancel_reading(self) -> None:
        if self.reading:
            self.reading.cancel()

    def _follow(self, problem: Scenario) -> None:
        """Bring the plan up to a changed problem."""
        unfinished = self.solving.options if self.solving and self.busy else self._due
        self._cancel()
        self.problem, self._due = problem, None
        kept = self.history.plans.get(self.history.index)
        plan, options = kept or (self._plan, self._options)
        if edits.same_deliveries(problem, plan.scenario):
            self._due = self._after_new_rules(plan) or (None if kept else unfinished)
            self._adopt(plan if plan.scenario is problem else carried_over(plan, problem), options)
            return
        options = self._due = replace(paper_options(self.current), max_routes=None)
        if is_light(problem):
            self._plan = quick_plan(problem, options)
            self._due = self._after_heuristic(options, is_final=False)
            self._adopt(self._plan, options)
        elif problem.has_rules:
            self._due = self._search_options() or options

    def _after_new_rules(self, plan: Plan) -> SolveOptions | None:
        """The search, if `plan` was made for other rules or times. A plan from a file stays, to run late."""
        old, new = plan.scenario, self.problem
        if plan.method in ("file", BY_HAND) or not (old.has_rules or new.has_rules):
            return None
        retimed = plan.method in RULE_KEEPING_METHODS and old.timing != new.timing
        return self._search_options() if retimed or not edits.same_rules(old, new) else None

    def _after_heuristic(self, options: SolveOptions, *, is_final: bool) -> SolveOptions | None:
        """What follows the heuristic's plan: the search under rules, or a better order of its stops."""
        if self.problem.has_rules and (search := self._search_options()):
            return search
        return None if is_final or all(route.proved for route in self._plan.routes) else options

    def _search_options(self) -> SolveOptions | None:
        given = replace(self.given, max_routes=None)
        return None if obstacle(self._search, self.problem) else options_for(self._search, given)

    def _solve(self, options: SolveOptions) -> None:
        quick = options.chosen_method == "paper" and is_light(self.problem)
        plan = quick_plan(self.problem, options) if quick else None
        self._cancel()
        if plan:
            self._adopt(plan, options)
        if not plan or not all(route.proved for route in plan.routes):
            self.solving = Solving(self.jobs, self.problem, options, lambda plan: self._adopt(plan, options))

    def _adopt(self, plan: Plan, options: SolveOptions) -> None:
        self._plan, self._options = plan, options
        self._keep_for_undo()
        self._simulate()

    def _keep_for_undo(self) -> None:
        self.history.plans.pop(self.history.index, None)
        if not self._due:
            self.history.plans[self.history.index] = self._plan, self._options

    def _simulate(self) -> None:
        def take(record: Record) -> None:
            self.current = replace(self.current, record=record, options=options)

        options = self._options
        self.simulator.request(self._plan, self.current.fleet, self.seed, take)


def _first_day(scenario: Scenario, options: SolveOptions, fleet: Fleet) -> Iterator[Record]:
    yield day_of(solve(scenario, options), fleet, options.seed)
