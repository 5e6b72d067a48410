"""The proof. The relaxation names the most promising subgraph, and a model finds the best plan on it.
That subgraph is then ruled out, and so on, until nothing is left that could beat the best plan."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from solver.exact.covering import screened
from solver.exact.cuts import Group, underserved
from solver.exact.data import ModelData, Subgraph
from solver.exact.incumbent import Incumbent
from solver.exact.listed import Drivers, ListedModel
from solver.exact.listing import ListedRoute, routes_on
from solver.exact.model import Model
from solver.exact.program import BeyondReachError, Values
from solver.exact.quantities import loads_for
from solver.exact.relaxation import Relaxation
from solver.plan import Plan

FEW_ROUTES = 4  # above this, the listed form of the model is much the faster
# Listing routes is given up after so many paths: the first where the paper's form would do instead.
FEW_PATHS, MOST_PATHS = 8_000, 200_000
FEW_SUBGRAPHS, FEW_CUSTOMERS = 2, 12
RESCALE_AT = 10  # a model is built again once the best plan is so many times shorter
SHORT_LIST = 150  # a longer list of routes is screened, and its most promising are tried first


def prove(start: Plan, report: Callable[[Plan], None]) -> None:
    """Report each shorter plan and each higher bound, until a plan is optimal or no more can be done."""
    data = ModelData(start.scenario, start.max_routes, start.pass_through)
    with suppress(BeyondReachError):
        Proof(data, Incumbent(data, start, report)).complete()


class Proof:
    def __init__(self, data: ModelData, best: Incumbent) -> None:
        self.data, self.best = data, best
        self.groups: list[Group] = [frozenset([node]) for node in data.customers]  # the cuts so far
        self.searched: list[Subgraph] = []

    def complete(self) -> None:
        best = self.best
        if self.data.scheduler:  # listing may outlast the time limit, and gives no bound until it ends
            self._relaxed_in_fractions()
        while not best.proved and not self._settled_by_listing_all():
            if not (subgraph := self.most_promising()):
                break
            self.search(subgraph)
        best.raise_bound(best.length)

    def _settled_by_listing_all(self) -> bool:
        """Try once to list every route: at the start under rules, or else after a few subgraphs.

        The relaxation knows nothing of time, and is weak where short cuts abound. But deadlines leave few
        routes to list, and so do few customers.
        """
        data = self.data
        due = len(self.searched) == (0 if data.scenario.has_rules else FEW_SUBGRAPHS)
        if not due or (len(data.customers) > FEW_CUSTOMERS and not data.scheduler):
            return False
        routes = routes_on(data, Subgraph(frozenset(data.links), data.most_routes), MOST_PATHS)
        if routes is not None:
            self._search_list(routes, data.most_routes, self.best.raise_bound)
        return routes is not None

    def most_promising(self) -> Subgraph | None:
        """The subgraph of the relaxation's optimum, or None if that is no shorter than the best plan."""
        relaxation = self._relaxed_in_fractions()
        met: list[Values] = []
        while values := relaxation.solve(met.append, self.best.raise_bound):
            self.best.raise_bound(relaxation.bound)
            broken = self._cut_off(relaxation, values)
            while met:
                self._cut_off(relaxation, met.pop())
            if not broken:
                return relaxation.subgraph(values)
        return None

    def _relaxed_in_fractions(self) -> Relaxation:
        """The relaxation, with cuts added until its fractional optimum breaks none. That is a quick bound."""
        relaxation = Relaxation(self.data, self.best.length, self.groups, self.searched)
        while values := relaxation.solve_in_fractions():
            self.best.raise_bound(relaxation.bound)
            if not self._cut_off(relaxation, values):
                break
        return relaxation

    def _cut_off(self, relaxation: Relaxation, values: Values) -> bool:
        """Add a cut for each group that this solution underserves, and say whether there was any."""
        groups = [g for g in underserved(self.data, relaxation.drives(values)) if g not in self.groups]
        self.groups += groups
        for group in groups:
            relaxation.cut(group)
        return bool(groups)

    def search(self, subgraph: Subgraph) -> None:
        """Make sure that no plan on the subgraph is shorter than the best."""
        if self.data.scheduler or self.data.passes_apart:  # the paper's form has neither
            if (routes := routes_on(self.data, subgraph, MOST_PATHS)) is None:
                raise BeyondReachError("there are too many routes to list")
        else:
            routes = routes_on(self.data, subgraph, FEW_PATHS) if subgraph.routes > FEW_ROUTES else None
        if routes is None:
            self._solve_papers_form(subgraph)
        else:
            if self.data.max_routes is None:  # more vehicles do not make this form any larger
                subgraph = subgraph._replace(routes=self.data.most_routes)
            self._search_list(routes, subgraph.routes)
        self.searched.append(subgraph)

    def _search_list(
        self, routes: Sequence[ListedRoute], most: int, bounded: Callable[[float], None] = lambda bound: None
    ) -> None:
        """`bounded` is told each lower bound on the plans of these routes that could still be the best."""
        if len(routes) <= SHORT_LIST:
            self._solve_listed_form(routes, most)
            return
        ranked = screened(self.data, self.best.length, routes, most, self.groups)
        tried = 0
        while tried < len(ranked) and ranked[tried][0] < self.best.cutoff and not self.best.proved:
            bounded(ranked[tried][0])
            tried = max(SHORT_LIST, 3 * tried)
            self._solve_listed_form([r for bound, r in ranked[:tried] if bound < self.best.cutoff], most)

    def _solve_listed_form(self, routes: Sequence[ListedRoute], most: int) -> None:
        tried: list[Drivers] = []
        settled = not routes
        while not settled:
            model = ListedModel(self.data, self.best.length, routes, most, self.groups)
            for drivers in tried:
                model.exclude(drivers)
            settled, values = self._solve(model)
            if values and not settled:
                tried.append(model.drivers(values))
                if isinstance(short := loads_for(self.data, tried[-1]), frozenset):
                    self.groups.append(short)

    def _solve_papers_form(self, subgraph: Subgraph) -> None:
        tried: list[tuple[Values, bool]] = []
        settled = False
        while not settled:
            model = Model(self.data, self.best.length, subgraph, self.groups)
            for solution, in_any_order in tried:
                model.exclude(solution, in_any_order)
            settled, values = self._solve(model)
            if values and not settled:
                tried.append((values, isinstance(loads_for(self.data, model.drivers(values)), frozenset)))

    def _solve(self, model: Model | ListedModel) -> tuple[bool, Values | None]:
        """Keep any shorter plan. Returns whether the model can hold no shorter one still, and its optimum.

        Nearly always one solve settles it. It does not if the optimum only looked better, through rounded
        quantities or HiGHS's tolerances, or if the model was scaled for a far longer plan.
        """
        best, rescale_below = self.best, self.best.length / RESCALE_AT

        def consider(values: Values) -> None:
            if isinstance(loads := loads_for(self.data, model.drivers(values)), list):
                best.offer(loads)

        values = model.solve(consider, enough=lambda: best.proved or best.length < rescale_below)
        if best.length < rescale_below:
            return best.proved, None
        if values:
            consider(values)
        return not values or best.proved or model.bound >= best.cutoff, values
