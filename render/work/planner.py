"""Keeping a plan up to date with a problem that changes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from render.work import edits
from render.work.hand_plan import BY_HAND
from render.work.jobs import Jobs
from render.work.methods import NO_SPLIT, obstacle, options_for
from render.work.open_plan import carried_over
from render.work.solving import Solving, is_light, quick_plan
from scenarios.scenario import Scenario
from solver.options import RULE_KEEPING_METHODS, SolveOptions
from solver.plan import Plan


class Planner:
    """After a change the heuristic plans first. Under rules, the search then takes over.

    `on_plan` is called whenever `plan` has been replaced.
    """

    def __init__(self, jobs: Jobs, plan: Plan, options: SolveOptions, on_plan: Callable[[], object]) -> None:
        self.problem = plan.scenario  # it can be ahead of the plan
        self.plan, self.options = plan, options
        self.given = options  # the limits that every method keeps
        self.solving: Solving | None = None
        self.due: SolveOptions | None = None  # what to solve with next, once the user lets go
        self._jobs, self._on_plan = jobs, on_plan
        self._search = NO_SPLIT if options.no_split else "search"  # the one last chosen

    @property
    def busy(self) -> bool:
        return self.solving is not None and self.solving.job.running

    @property
    def can_stop(self) -> bool:
        """Not while a changed problem has no plan yet."""
        return self.busy and self.plan.scenario == self.problem

    def solve(self, options: SolveOptions) -> None:
        quick = options.chosen_method == "paper" and is_light(self.problem)
        self.due = None
        plan = quick_plan(self.problem, options) if quick else None
        self.cancel()
        if options.chosen_method == "search":
            self._search = NO_SPLIT if options.no_split else "search"
        if plan:
            self._adopt(plan, options)
        if not plan or not all(route.proved for route in plan.routes):
            # Under rules a method may start from a route for each customer. The present plan looks better.
            skip_first = self.problem.has_rules and self.plan.scenario == self.problem
            take = partial(self._adopt, options=options)
            self.solving = Solving(self._jobs, self.problem, options, take, skip_first=skip_first)

    def use(self, plan: Plan) -> None:
        self.cancel()
        self._adopt(plan, self.options)

    def cancel(self) -> None:
        self.due = None
        if self.solving:
            self.solving.job.cancel()

    def follow(
        self, problem: Scenario, heuristic: SolveOptions, earlier: tuple[Plan, SolveOptions] | None
    ) -> None:
        """Bring the plan up to a changed problem. An undo brings its `earlier` plan along."""
        unfinished = self.solving.options if self.solving and self.busy else self.due
        self.cancel()
        self.problem = problem
        plan, options = earlier or (self.plan, self.options)
        if edits.same_deliveries(problem, plan.scenario):
            self.due = self._search_after_new_rules(plan) or (None if earlier else unfinished)
            self._adopt(plan if plan.scenario is problem else carried_over(plan, problem), options)
        elif is_light(problem):
            self.plan, self.options = quick_plan(problem, heuristic), heuristic
            self.follow_heuristic()
            self._on_plan()
        else:
            self.due = (problem.has_rules and self._search_options()) or heuristic

    def follow_heuristic(self) -> None:
        """Queue what comes after the heuristic's quick plan: the search, or a better order of its stops."""
        unordered = is_light(self.problem) and not all(route.proved for route in self.plan.routes)
        self.due = (self.problem.has_rules and self._search_options()) or (
            self.options if unordered else None
        )

    def _search_after_new_rules(self, plan: Plan) -> SolveOptions | None:
        """The search, if `plan` was made for other rules or times. A user's own plan stays, to run late."""
        old, new = plan.scenario, self.problem
        if plan.method in ("file", BY_HAND) or not (old.has_rules or new.has_rules):
            return None
        retimed = plan.method in RULE_KEEPING_METHODS and old.timing != new.timing
        return self._search_options() if retimed or not edits.same_rules(old, new) else None

    def _search_options(self) -> SolveOptions | None:
        given = replace(self.given, max_routes=None)
        return None if obstacle(self._search, self.problem) else options_for(self._search, given)

    def _adopt(self, plan: Plan, options: SolveOptions) -> None:
        self.plan, self.options = plan, options
        self._on_plan()
