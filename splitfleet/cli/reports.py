"""Scenarios and plans, as people read them in a terminal."""

import math
from collections.abc import Iterable, Iterator
from functools import partial

from scenarios.quantities import plain
from scenarios.scenario import Place, Scenario
from scenarios.times import ALWAYS_OPEN, clock_text
from solver.check import Violation, violations
from solver.claims import counted, proof_of
from solver.options import RULE_KEEPING_METHODS
from solver.plan import Plan
from splitfleet.cli.terminal import say, say_json, say_table, say_table_of_lists


def print_scenario(scenario: Scenario) -> None:
    """What was read, so that no guess is silent."""
    depot = scenario.depot
    where = (depot.y, depot.x) if scenario.geographic else (depot.x, depot.y)
    place = "(the map is schematic)" if scenario.schematic else f"at {plain(where[0])}, {plain(where[1])}"
    distances = "street distances in km" if scenario.streets else f"{scenario.distance_rule} distances"
    say(
        f"{scenario.name}: {counted(len(scenario.customers), 'customer')}, "
        f"total demand {plain(scenario.total_demand)}, capacity {plain(scenario.capacity)}, "
        f"depot {depot.name or depot.id} {place}, {distances}"
    )
    if scenario.has_rules:
        say(f"Rules: {', '.join(_rules(scenario))}.")
    if scenario.has_times:
        speed, loading, unloading, stop = (plain(each, 3) for each in scenario.timing)
        driving = "travel times as given" if scenario.travel_times else f"speed {speed}"
        if scenario.streets:
            driving = "the streets' speeds" + (f" up to {speed} km/h" if scenario.fleet.speed else "")
        say(
            f"Times: minute 0 is {clock_text(0, scenario.day_starts)}, "
            f"{driving}, load time {loading}, unload time {unloading}, "
            f"stop time {stop}{' where a customer has none' if scenario.stop_times else ''}."
        )


def _rules(scenario: Scenario) -> Iterator[str]:
    rules = scenario.rules
    if windows := sum(window != ALWAYS_OPEN for window in scenario.windows[1:]):
        yield counted(windows, "time window") + (f" with a margin of {rules.margin}" if rules.margin else "")
    if scenario.window(0).opens > 0:
        yield f"the depot opens at {_minute_and_clock(scenario.window(0).opens, scenario)}"
    if scenario.shift_ends < math.inf:
        yield f"home by {_minute_and_clock(scenario.shift_ends, scenario)}"
    if rules.max_visits:
        yield f"at most {counted(rules.max_visits, 'visit')} to a customer"
    if rules.least_drop:
        yield f"a least drop of {rules.least_drop}"


def _minute_and_clock(minute: float, scenario: Scenario) -> str:
    return f"minute {plain(minute, 3)} ({clock_text(minute, scenario.day_starts)})"


def print_plan(plan: Plan, as_json: bool = False) -> None:
    if as_json:
        from solver.files.json_plan import document

        say_json(document(plan))
        return
    print_scenario(plan.scenario)
    print_routes(plan)


def print_routes(plan: Plan) -> None:
    if plan.ranking:
        ranks = [
            (rank, *variant, plain(distance, 3), routes, splits)
            for rank, (variant, distance, routes, splits) in enumerate(plan.ranking, 1)
        ]
        say()
        say_table(("rank", "start", "threshold", "next", "distance", "routes", "split"), ranks, (1, 2, 3))
    if plan.routes:
        say()
        _print_route_table(plan)
    say()
    say(headline(plan))
    for line in (*_proofs(plan), *_broken_rules(plan)):
        say(line)


def _print_route_table(plan: Plan) -> None:
    scenario, text = plan.scenario, plan.scenario.quantum.text
    clock = partial(clock_text, day_starts=scenario.day_starts)
    header = ["route", "distance", "load", "stops: customer (quantity)"]
    if scenario.has_times:
        header[3:] = "departs", "home", "stops: customer (quantity) arrival"
    rows = []
    for number, (route, length) in enumerate(zip(plan.routes, plan.lengths, strict=True), 1):
        row = [str(number), plain(length, 3), text(route.load)]
        stops = [f"{_id_and_name(scenario.places[node])} ({text(quanta)})" for node, quanta in route.stops]
        if scenario.has_times:
            times = plan.times[number - 1]
            row += clock(times.departs), clock(times.home)
            stops = [f"{stop} {clock(at.arrives)}" for stop, at in zip(stops, times.stops, strict=True)]
        rows.append((row, stops))
    say_table_of_lists(header, rows)


def _id_and_name(place: Place) -> str:
    return place.id if place.name in ("", place.id) else f"{place.id} {place.name}"


def headline(plan: Plan) -> str:
    source = "from a file" if plan.method == "file" else f"by the method {plan.method}"
    return (
        f"Distance {plain(plan.distance, 3)}, {counted(len(plan.routes), 'route')}, "
        f"{counted(plan.splits, 'split customer')}, {source}{f' ({plan.variant})' if plan.variant else ''}."
    )


def _proofs(plan: Plan) -> Iterator[str]:
    if proof := proof_of(plan):
        yield proof
        if plan.max_routes is not None:
            yield "More routes may be shorter: --max-routes any lifts the limit."
    unproved = sum(not route.proved for route in plan.routes)
    if unproved and plan.method != "file":
        yield f"The order of {counted(unproved, 'route')} is the best found, and not proved shortest."


def _broken_rules(plan: Plan) -> Iterator[str]:
    if plan.scenario.has_rules and (found := violations(plan)):
        knows_none = plan.method not in ("file", *RULE_KEEPING_METHODS)
        yield "Infeasible" + (
            f": the method {plan.method} knows no rules; search does." if knows_none else "."
        )
        yield from violation_lines(found, plan)


def violation_lines(found: Iterable[Violation], plan: Plan) -> Iterator[str]:
    """The checker speaks of ids and minutes. People also want the customer's name and the clock."""
    scenario = plan.scenario
    clock = partial(clock_text, day_starts=scenario.day_starts)
    for kind, route, customer, message in found:
        node = scenario.node_of.get(customer or "", 0)
        name = scenario.places[node].name
        hints = [name] if node and name not in ("", customer) else []
        if kind == "late":
            hints.append(f"open until {clock(scenario.window(node).closes)}")
        elif kind == "over_shift" and route:
            hints.append(f"home at {clock(plan.times[route - 1].home)}")
        yield f"- {message} ({', '.join(hints)})" if hints else f"- {message}"
