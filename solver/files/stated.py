"""A plan as a file states it, right or wrong, and the verdict on it."""

from dataclasses import replace
from typing import NamedTuple

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import Quantum, decimals_of, plain
from scenarios.scenario import Scenario
from solver.check import Violation, violations
from solver.plan import Plan, Route, Stop


class StatedStop(NamedTuple):
    customer: str
    quantity: float


class StatedPlan(NamedTuple):
    routes: list[list[StatedStop]]
    distance: float | None = None


class Verdict(NamedTuple):
    plan: Plan  # without the stops at unknown customers
    violations: list[Violation]
    warnings: list[str]

    @property
    def feasible(self) -> bool:
        return not self.violations

    def feasible_plan(self) -> Plan:
        if self.violations:
            more = f", and {len(self.violations) - 1} more" if len(self.violations) > 1 else ""
            raise InputError(
                f"the plan is infeasible: {self.violations[0].message}{more}. "
                "`splitfleet check` lists every violation."
            )
        return self.plan


def judge(scenario: Scenario, stated: StatedPlan, max_routes: int | None = None) -> Verdict:
    limits.refuse_above(limits.ROUTES, len(stated.routes), "routes")
    # A plan may split finer than the demands are given.
    finest = Quantum.dividing(stop.quantity for route in stated.routes for stop in route)
    if finest.decimals > scenario.quantum.decimals:
        scenario = replace(scenario, least_decimals=finest.decimals)
    unknown, routes = [], []
    for number, route in enumerate(stated.routes, 1):
        stops = []
        for customer, quantity in route:
            if node := scenario.node_of.get(customer):
                stops.append(Stop(node, scenario.quantum.quanta(quantity)))
            else:
                message = f"route {number} stops at customer {customer}, who is not in the scenario"
                unknown.append(Violation("unknown_customer", number, customer, message))
        routes.append(Route(tuple(stops)))
    plan = Plan(scenario, tuple(routes), max_routes=max_routes)
    return Verdict(plan, unknown + violations(plan), _about_cost(stated.distance, plan.distance))


def _about_cost(stated: float | None, actual: float) -> list[str]:
    """A stated cost is right if it is the true one to as many decimals as it gives."""
    if stated is None or abs(stated - actual) <= 0.5 * 10 ** -min(decimals_of(stated), 6):
        return []
    return [f"the plan states a cost of {plain(stated)}, but its length is {plain(actual, 3)}"]
