"""The one checker. It shares no code with any method, and every plan passes it before anyone sees it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from scenarios.quantities import plain
from solver.options import RULE_KEEPING_METHODS
from solver.plan import Plan

# A plan that breaks only these can still be driven.
RULE_KINDS = ("late", "over_shift", "too_many_visits", "small_drop")


class Violation(NamedTuple):
    kind: str
    route: int | None  # counted from 1
    customer: str | None
    message: str


def violations(plan: Plan) -> list[Violation]:
    """Everything that makes the plan infeasible."""
    found = [*_of_routes(plan), *_of_customers(plan)]
    if plan.scenario.has_rules:
        found += [*_of_times(plan), *_of_splitting(plan)]
    return found


def blocking(found: Iterable[Violation]) -> list[Violation]:
    """The violations that keep a plan from being driven, such as an overload. Being late does not."""
    return [violation for violation in found if violation.kind not in RULE_KINDS]


def first_of(found: Sequence[Violation]) -> str:
    """The first violation in words, and how many more there are."""
    return found[0].message + (f", and {len(found) - 1} more" if len(found) > 1 else "")


def rule_warnings(found: Sequence[Violation]) -> list[str]:
    """One warning for a plan that can be driven although it breaks the times and rules, and else none."""
    return [f"the plan breaks the rules: {first_of(found)}"] if found and not blocking(found) else []


def method_faults(plan: Plan) -> list[Violation]:
    """The violations that the plan's method promises to avoid."""
    return violations(plan) if plan.method in RULE_KEEPING_METHODS else blocking(violations(plan))


def checked(plan: Plan) -> Plan:
    """Pass a method's plan on. A violation here is a fault of ours, not of the input."""
    for violation in method_faults(plan):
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


def _of_times(plan: Plan) -> Iterator[Violation]:
    scenario = plan.scenario
    for number, (route, times) in enumerate(zip(plan.routes, plan.times, strict=True), 1):
        for (node, _), stop in zip(route.stops, times.stops, strict=True):
            if stop.late:
                customer = scenario.places[node].id
                arrives, closes = _told_apart(stop.arrives, scenario.window(node).closes)
                message = (
                    f"route {number} reaches customer {customer} at minute {arrives}, "
                    f"after its window closes at {closes}"
                )
                yield Violation("late", number, customer, message)
        if times.overtime:
            home, ends = _told_apart(times.home, scenario.shift_ends)
            message = f"route {number} is home at minute {home}, after the shift ends at {ends}"
            yield Violation("over_shift", number, None, message)


def _of_splitting(plan: Plan) -> Iterator[Violation]:
    scenario, text = plan.scenario, plan.scenario.quantum.text
    for number, route in enumerate(plan.routes, 1):
        for node, quanta in route.stops:
            if 0 < quanta < (least := scenario.least_drop_quanta[node]):
                customer = scenario.places[node].id
                message = (
                    f"route {number} gives customer {customer} only {text(quanta)}, "
                    f"less than the least drop of {text(least)}"
                )
                yield Violation("small_drop", number, customer, message)
    visits = Counter(node for route in plan.routes for node, quanta in route.stops if quanta > 0)
    for node, count in sorted(visits.items()):
        if count > (most := scenario.most_visits[node]):
            customer = scenario.places[node].id
            message = f"customer {customer} gets {count} visits, and the limit is {most}"
            yield Violation("too_many_visits", None, customer, message)


def _told_apart(time: float, deadline: float) -> tuple[str, str]:
    """The two times to one decimal, or to as many as it takes to show that they differ."""
    decimals = next((n for n in range(1, 7) if plain(time, n) != plain(deadline, n)), 7)
    return plain(time, decimals), plain(deadline, decimals)
