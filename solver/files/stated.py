"""A plan as a file states it, right or wrong, and the verdict on it."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from scenarios import limits
from scenarios.errors import InputError, LimitError
from scenarios.quantities import Quantum
from scenarios.rounding import is_too_fine
from scenarios.scenario import Scenario
from scenarios.tables.cells import whole_id
from scenarios.text.vocabulary import is_depot
from solver.check import Violation, blocking, first_of, violations
from solver.files.stated_cost import about_cost
from solver.plan import Plan, Route, Stop


class StatedStop(NamedTuple):
    customer: str
    quantity: float | None  # None where the file gives none


class StatedPlan(NamedTuple):
    routes: list[list[StatedStop]]
    distance: float | None = None
    by_position: bool = False  # customers are counted from 1, whatever their ids


class Verdict(NamedTuple):
    plan: Plan  # without the stops at unknown customers
    violations: list[Violation]
    warnings: list[str]

    @property
    def feasible(self) -> bool:
        return not self.violations

    def playable_plan(self) -> Plan:
        """The plan, if it can be driven. One that breaks only the times and rules can."""
        if faults := blocking(self.violations):
            raise InputError(
                f"the plan is infeasible: {first_of(faults)}. `splitfleet check` lists every violation."
            )
        return self.plan


def judge(scenario: Scenario, stated: StatedPlan, max_routes: int | None = None) -> Verdict:
    limits.refuse_above(limits.ROUTES, len(stated.routes), "routes")
    quantities = [stop.quantity for route in stated.routes for stop in route if stop.quantity is not None]
    scenario = _fine_enough(scenario, quantities)
    positions = {str(node): node for node in range(1, len(scenario.places))}
    node_of = positions if stated.by_position else scenario.node_of
    by_word = _nodes_by_word(scenario)
    unknown, routes = [], []
    for number, route in enumerate(stated.routes, 1):
        stops = []
        for n, (customer, quantity) in enumerate(route):
            node = (
                node_of.get(customer) or node_of.get(whole_id(customer)) or by_word.get(customer.casefold())
            )
            if node:
                # A plan with no quantities at all, such as a .sol, serves each customer in full.
                quanta = (
                    scenario.quantum.quanta(quantity or 0) if quantities else scenario.demand_quanta[node]
                )
                stops.append(Stop(node, quanta))
            elif customer.casefold() in by_word:
                raise InputError(
                    f"route {number}: several customers are called '{customer}'. Give its number."
                )
            elif quantity or n not in (0, len(route) - 1) or not _names_the_depot(scenario, customer):
                message = f"route {number} stops at customer {customer}, who is not in the scenario"
                unknown.append(Violation("unknown_customer", number, customer, message))
        routes.append(Route(tuple(stops)))
    plan = Plan(scenario, _rounded_as_demands(scenario, routes), max_routes=max_routes)
    found = unknown + violations(plan)
    warnings = about_cost(stated.distance, plan)
    if any(map(is_too_fine, quantities)):
        warnings.append("the plan's quantities are rounded to a millionth")
    if found and not quantities and any(stated.routes):
        warnings.append("the plan gives no quantities, so each stop is taken to deliver the whole demand")
    counted = any(stop.customer.isdecimal() for route in stated.routes for stop in route)
    if found and counted and node_of != scenario.node_of:
        warnings.append(
            "the plan counts customers from 1, but they are reported by their ids in the scenario"
        )
    return Verdict(plan, found, warnings)


def _nodes_by_word(scenario: Scenario) -> dict[str, int | None]:
    """By hand, a customer may go by its id or name in any case. A word that several share gives None."""
    pairs = {
        (word.casefold(), node)
        for node, customer in enumerate(scenario.customers, 1)
        for word in (customer.id, customer.name)
        if word and not word.isdecimal()
    }
    uses = Counter(word for word, _ in pairs)
    return {word: node if uses[word] == 1 else None for word, node in pairs}


def _names_the_depot(scenario: Scenario, word: str) -> bool:
    depot = scenario.depot
    return is_depot(word) or (word != "" and word.casefold() in (depot.id.casefold(), depot.name.casefold()))


def _fine_enough(scenario: Scenario, quantities: list[float]) -> Scenario:
    """A plan may split finer than the demands are given."""
    if any(abs(quantity) > limits.QUANTA for quantity in quantities):
        raise LimitError("a quantity of more than 15 digits is past the limit. Correct it.")
    decimals = Quantum.dividing(quantities).decimals
    return replace(scenario, least_decimals=decimals) if decimals > scenario.quantum.decimals else scenario


def _rounded_as_demands(scenario: Scenario, routes: list[Route]) -> tuple[Route, ...]:
    """A demand of 1/6 is taken as 0.166666, and a plan that brings 1/6 or 0.166667 meets it."""
    stops_at: dict[int, list[tuple[int, int]]] = {
        node: [] for node, place in enumerate(scenario.places) if is_too_fine(place.demand)
    }
    if not stops_at:
        return tuple(routes)
    rows = [list(route.stops) for route in routes]
    for row, stops in enumerate(rows):
        for column, (node, quanta) in enumerate(stops):
            if quanta > 0 and node in stops_at:
                stops_at[node].append((row, column))
    for node, cells in stops_at.items():
        excess = sum(rows[row][column].quanta for row, column in cells) - scenario.demand_quanta[node]
        if abs(excess) <= len(cells):  # each quantity can be out by a millionth
            for row, column in cells[: abs(excess)]:
                rows[row][column] = Stop(node, rows[row][column].quanta - (1 if excess > 0 else -1))
    return tuple(Route(tuple(stops)) for stops in rows)
