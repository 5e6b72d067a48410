"""The proof. The relaxation names the most promising network of links, and the model finds the best plan
on it. That network is then ruled out, and so on, until nothing is left that could beat the best plan."""

import math
from collections.abc import Callable
from dataclasses import replace

from scenarios.quantities import tidy
from solver.exact.cuts import Group, underserved
from solver.exact.listed import ListedModel, tours_on
from solver.exact.model import Model
from solver.exact.problem import Network, Problem
from solver.exact.program import Values, cutoff
from solver.exact.quantities import loaded
from solver.exact.relaxation import Relaxation
from solver.ordering.order import Orderer
from solver.plan import Plan

FEW_ROUTES = 4  # above this, the listed form of the model is much the faster


def prove(start: Plan, pass_through: bool, report: Callable[[Plan], None]) -> None:
    """Report each shorter plan and each higher bound, until a plan is optimal."""
    proof = _Proof(start, pass_through, report)
    while not proof.complete:
        if network := proof.most_promising():
            proof.search(network)
        else:
            proof.raise_bound(start.distance)


class _Proof:
    def __init__(self, start: Plan, pass_through: bool, report: Callable[[Plan], None]) -> None:
        assert start.max_routes is not None
        self.problem = Problem(start.scenario, start.max_routes, pass_through)
        self.order = Orderer(start.scenario.distances)
        self.report = report
        self.best = start
        self.bound = 0.0  # on every plan that is shorter than the best
        self.groups: list[Group] = [frozenset([node]) for node in self.problem.customers]  # the cuts so far
        self.searched: list[Network] = []

    @property
    def complete(self) -> bool:
        return self.bound >= cutoff(self.problem, self.best.distance)

    def most_promising(self) -> Network | None:
        """The network of the relaxation's optimum, or None if that is no shorter than the best plan."""
        relaxation = Relaxation(self.problem, self.best.distance, self.groups, self.searched)

        def cut_off(values: Values) -> bool:
            groups = [g for g in underserved(self.problem, relaxation.drives(values)) if g not in self.groups]
            self.groups += groups
            for group in groups:
                relaxation.cut(group)
            return bool(groups)

        while (values := relaxation.solve_in_fractions()) and cut_off(values):
            self.raise_bound(relaxation.bound)
        met: list[Values] = []
        while values := relaxation.solve(met.append, self.raise_bound):
            self.raise_bound(relaxation.bound)
            broken = cut_off(values)
            while met:
                cut_off(met.pop())
            if not broken:
                return relaxation.network(values)
        return None

    def search(self, network: Network) -> None:
        """Make sure that no plan on the network is shorter than the best."""
        if network.routes <= FEW_ROUTES or not self._settled_by_listing(network):
            self._settle(network)
        self.searched.append(network)

    def _settled_by_listing(self, network: Network) -> bool:
        tours = tours_on(self.problem, network)
        if tours is None:
            return False
        return self._settles(
            ListedModel(self.problem, self.best.distance, tours, network.routes, self.groups)
        )

    def _settle(self, network: Network) -> None:
        """Nearly always the first solve settles it. It does not if its solution only looked better, through
        rounded quantities or HiGHS's tolerances, or if it was scaled for a far longer plan."""
        tried: list[Values] = []
        while True:
            model = Model(self.problem, self.best.distance, network, self.groups)
            for values in tried:
                model.exclude(values, in_any_order=self._plan_of(model.paths(values)) is None)
            if self._settles(model):
                return
            assert model.solution
            tried.append(model.solution)

    def _settles(self, model: Model | ListedModel) -> bool:
        """Solve it, keep any shorter plan, and say whether the model can hold no shorter one still."""

        def consider(values: Values) -> None:
            plan = self._plan_of(model.paths(values))
            if plan and plan.distance < self.best.distance:
                self.best = plan
                self._tell()

        values = model.solve(consider, enough=lambda: self.complete)
        if values:
            consider(values)
        return not values or self.complete or model.bound >= cutoff(self.problem, self.best.distance)

    def _plan_of(self, paths: list[list[int]]) -> Plan | None:
        routes = loaded(self.problem.scenario, paths, self.problem.least_quanta)
        if routes is None:
            return None
        return replace(self.best, routes=tuple(self.order(route) for route in routes if route.load))

    def raise_bound(self, bound: float) -> None:
        if bound > self.bound:
            self.bound = math.ceil(bound) if self.problem.whole else bound
            self._tell()

    def _tell(self) -> None:
        if self.complete:
            routes = tuple(route._replace(proved=True) for route in self.best.routes)
            self.report(replace(self.best, routes=routes, bound=self.best.distance, optimal=True))
        else:
            self.report(replace(self.best, bound=tidy(self.bound)))
