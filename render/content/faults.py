"""The words for a plan made by hand: its stops, its gaps, and the checker's violations as sentences."""

from typing import NamedTuple

from assets.words import Words
from render.content.ids import brief_ids
from render.content.names import place_name
from scenarios.scenario import Scenario
from solver.check import Violation, violations
from solver.plan import Plan

UNMET = "unmet_demand"  # no mistake while a plan is still being made, so it is listed last, and calmly
LONGEST_STOP_NAME = 20  # characters


class Fault(NamedTuple):
    kind: str
    route: int | None  # an index
    node: int | None
    sentence: str


def faults_of(plan: Plan, words: Words) -> list[Fault]:
    faults = []
    for violation in sorted(violations(plan), key=lambda each: each.kind == UNMET):
        route = None if violation.route is None else violation.route - 1
        node = None if violation.customer is None else plan.scenario.node_of[violation.customer]
        values = _values(plan, words, violation, node or 0)
        faults.append(Fault(violation.kind, route, node, words(f"fault.{violation.kind}", **values)))
    return faults


def customer_title(scenario: Scenario, node: int, words: Words) -> str:
    """`West (1)`, or `Customer 1` if it has no name."""
    place = scenario.places[node]
    name = place_name(scenario, place, words.lang)
    return words("hand.named" if name and name != place.id else "hand.unnamed", name=name, id=place.id)


def stop_names(scenario: Scenario, words: Words) -> list[str]:
    """By node, for a row of stops: the name if it is short, and else the id."""
    names = [place_name(scenario, place, words.lang) for place in scenario.places]
    pairs = zip(names, brief_ids(scenario), strict=True)
    return [name if 0 < len(name) <= LONGEST_STOP_NAME else brief_id for name, brief_id in pairs]


def gap_sentence(words: Words, length: float, other: float, feasible: bool = True) -> str:
    """How a length stands against another. A plan that is not `feasible` wins nothing by being short."""
    excess = round(length - other, 6)
    if excess and not other:
        return ""
    percent = words.number(max(100 * abs(excess) / (other or 1), 0.1), 1)
    if excess > 0:
        return words("hand.longer", percent=percent)
    gap = words("hand.shorter" if excess else "hand.as_long", percent=percent)
    return gap if feasible else words("hand.but_infeasible", gap=gap)


def _values(plan: Plan, words: Words, violation: Violation, node: int) -> dict[str, object]:
    """What the sentence of this violation names."""
    scenario, index = plan.scenario, (violation.route or 1) - 1

    def amount(quanta: int) -> str:
        return words.number(scenario.quantum.amount(quanta))

    def against(time: float, deadline: float) -> dict[str, object]:
        late = words.minutes(time - deadline)
        return {"time": words.clock(time), "limit": words.clock(deadline), "minutes": late}

    routes = plan.routes if violation.route is None else plan.routes[index : index + 1]
    drops = [stop.quanta for route in routes for stop in route.stops if stop.node == node]
    values: dict[str, object]
    match violation.kind:
        case "too_many_routes":
            values = {"count": len(plan.routes), "limit": plan.max_routes}
        case "over_capacity":
            values = {"amount": amount(routes[0].load), "limit": amount(scenario.capacity_quanta)}
        case "late":
            calls = zip(routes[0].stops, plan.times[index].stops, strict=True)
            arrives = max(times.arrives for stop, times in calls if stop.node == node and times.late)
            values = against(arrives, scenario.window(node).closes)
        case "over_shift":
            values = against(plan.times[index].home, scenario.shift_ends)
        case "small_drop":
            least = min(quanta for quanta in drops if quanta > 0)
            values = {"amount": amount(least), "limit": amount(scenario.least_drop_quanta[node])}
        case "too_many_visits":
            values = {"count": sum(quanta > 0 for quanta in drops), "limit": scenario.most_visits[node]}
        case "negative_quantity":
            values = {"amount": amount(min(drops))}
        case _:  # too little or too much in all
            demand = scenario.demand_quanta[node]
            values = {"amount": amount(abs(demand - sum(drops))), "limit": amount(demand)}
    return values | {"route": violation.route, "customer": customer_title(scenario, node, words)}
