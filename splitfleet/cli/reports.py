"""Scenarios, plans and days, as people read them in a terminal."""

from typing import TYPE_CHECKING

from assets.words import Words
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver.plan import Plan
from splitfleet.cli.terminal import say, say_json, say_table

if TYPE_CHECKING:
    from sim.record import Record


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def print_scenario(scenario: Scenario) -> None:
    """What was read, so that no guess is silent."""
    depot = scenario.depot
    where = (depot.y, depot.x) if scenario.geographic else (depot.x, depot.y)
    place = "(the map is schematic)" if scenario.schematic else f"at {plain(where[0])}, {plain(where[1])}"
    say(
        f"{scenario.name}: {counted(len(scenario.customers), 'customer')}, "
        f"total demand {plain(scenario.total_demand)}, capacity {plain(scenario.capacity)}, "
        f"depot {depot.name or depot.id} {place}, {scenario.distance_rule} distances"
    )


def print_plan(plan: Plan, as_json: bool = False) -> None:
    if as_json:
        from solver.files.json_plan import document

        say_json(document(plan))
        return
    print_scenario(plan.scenario)
    print_routes(plan)


def print_routes(plan: Plan) -> None:
    places, text = plan.scenario.places, plan.scenario.quantum.text
    if plan.ranking:
        ranks = [
            (rank, *variant, plain(distance, 3), routes, splits)
            for rank, (variant, distance, routes, splits) in enumerate(plan.ranking, 1)
        ]
        say()
        say_table(("rank", "start", "threshold", "next", "distance", "routes", "split"), ranks, (1, 2, 3))
    if plan.routes:
        rows = [
            (
                number,
                plain(length, 3),
                text(route.load),
                ", ".join(f"{places[node].id} ({text(quanta)})" for node, quanta in route.stops),
            )
            for number, (route, length) in enumerate(zip(plan.routes, plan.lengths, strict=True), 1)
        ]
        say()
        say_table(("route", "distance", "load", "stops: customer (quantity)"), rows, (3,))
    say()
    say(_headline(plan))
    for line in _proofs(plan):
        say(line)


def print_day(record: "Record", as_json: bool = False) -> None:
    if as_json:
        from sim.report import summary

        say_json(summary(record))
        return
    say(_headline(record.plan))
    columns = ["distance", "driving", "waiting", "handling", "broken", "finish_time"]
    if not record.fleet.breakdowns:
        columns.remove("broken")
    rows = [
        (day.name, ", ".join(map(str, day.routes)) or "-", *(f"{getattr(day, name):.1f}" for name in columns))
        for day in record.vehicles
    ]
    say()
    say_table(("vehicle", "routes", *columns[:-1], "home"), rows, (0, 1))
    say()
    say(
        f"Finish time {plain(record.finish_time, 1)} min ({Words('en').clock(record.finish_time)}), "
        f"delivered {plain(record.delivered)}, waiting {plain(record.waiting, 1)} min, "
        f"utilisation {record.utilisation:.0%}."
    )


def _headline(plan: Plan) -> str:
    source = "from a file" if plan.method == "file" else f"by the method {plan.method}"
    return (
        f"Distance {plain(plan.distance, 3)}, {counted(len(plan.routes), 'route')}, "
        f"{counted(plan.splits, 'split customer')}, {source}{f' ({plan.variant})' if plan.variant else ''}."
    )


def _proofs(plan: Plan) -> list[str]:
    lines = []
    allowed = f"with at most {counted(plan.max_routes or 0, 'route')}"
    if plan.optimal:
        lines.append(f"Proved optimal {allowed}.")
    elif plan.bound is not None and plan.distance:
        gap = 1 - plan.bound / plan.distance
        lines.append(
            f"Not proved optimal: the bound {allowed} is {plain(plan.bound, 3)}, a gap of {gap:.2%}."
        )
    unproved = sum(not route.proved for route in plan.routes)
    if unproved and plan.method != "file":
        lines.append(f"The order of {counted(unproved, 'route')} is the best found, and not proved shortest.")
    return lines
