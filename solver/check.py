"""The one checker. It shares no code with any method, and every plan passes it before anyone sees it."""

from collections.abc import Iterator
from typing import NamedTuple

from solver.plan import Plan


class Violation(NamedTuple):
    kind: str
    route: int | None  # counted from 1
    customer: str | None
    message: str


def violations(plan: Plan) -> list[Violation]:
    """Everything that makes the plan infeasible."""
    return [*_of_routes(plan), *_of_customers(plan)]


def checked(plan: Plan) -> Plan:
    """Pass a method's plan on. A violation here is a fault of ours, not of the input."""
    for violation in violations(plan):
        raise AssertionError(f"the method {plan.method} made an infeasible plan: {violation.message}")
    return plan


def _of_routes(plan: Plan) -> Iterator[Violation]:
    scenario, text = plan.scenario, plan.scenario.quantum.text
    used = sum(bool(route.stops) for route in plan.routes)
    if plan.max_routes is not None and used > plan.max_routes:
        message = f"there are {used} routes, and at most {plan.max_routes} are allowed"
        yield Violation("too_many_routes", None, None, message)
    for number, route in enumerate(plan.routes, 1):
        for node, quanta in route.stops:
            if quanta < 0:
                customer = scenario.places[node].id
                message = f"route {number} gives customer {customer} a negative quantity, {text(quanta)}"
                yield Violation("negative_quantity", number, customer, message)
        if route.load > scenario.capacity_quanta:
            message = (
                f"route {number} carries {text(route.load)}, "
                f"more than the capacity of {text(scenario.capacity_quanta)}"
            )
            yield Violation("over_capacity", number, None, message)


def _of_customers(plan: Plan) -> Iterator[Violation]:
    scenario, text = plan.scenario, plan.scenario.quantum.text
    received = [0] * len(scenario.places)
    for route in plan.routes:
        for node, quanta in route.stops:
            received[node] += quanta
    for place, wants, gets in zip(scenario.places, scenario.demand_quanta, received, strict=True):
        if gets != wants:
            message = f"customer {place.id} wants {text(wants)} and gets {text(gets)}"
            yield Violation("unmet_demand" if gets < wants else "excess_delivery", None, place.id, message)
