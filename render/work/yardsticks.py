"""The plans that a plan made by hand is measured against: the paper's, and the best that can be found."""

from collections.abc import Callable
from dataclasses import replace

from render.work.document import Document
from render.work.methods import obstacle, options_for
from render.work.sides import Side
from scenarios.errors import InputError
from solver.check import violations
from solver.plan import Plan


class Yardsticks:
    """They are for one version of the scenario. The search starts only when it is asked for."""

    def __init__(self, document: Document, fail: Callable[[InputError], object]) -> None:
        self._document, self._fail = document, fail
        self.scenario = document.current.scenario
        self.paper = Side(document, "paper")
        self.search: Side | None = None
        self.paper.solve(options_for("paper", replace(document.given, max_routes=None)), fail)

    def find_best(self) -> None:
        way = "variants" if obstacle("search", self.scenario) else "search"
        self.search = Side(self._document, way)
        self.search.solve(options_for(way, self._document.given), self._fail)

    def best_length(self, own: Plan) -> float | None:
        """Of the feasible plans at hand, the user's `own` among them. None until the search has one."""
        if self.search is None or (self.search.plan is None and self.search.busy):
            return None
        plans = [self.search.plan, self.paper.plan, self._document.current.plan, own]
        limited = [replace(plan, max_routes=own.max_routes) for plan in plans if plan]
        return min((plan.distance for plan in limited if not violations(plan)), default=None)

    def cancel(self) -> None:
        self.paper.cancel()
        if self.search:
            self.search.cancel()
