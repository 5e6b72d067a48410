"""Edits to a scenario. Each gives a new one, or raises an `InputError` and changes nothing."""

from dataclasses import replace
from typing import Any

import numpy as np

from scenarios.fleet import Fleet
from scenarios.scenario import Matrix, Place, Scenario
from scenarios.times import ALWAYS_OPEN

UNTITLED = "untitled"


def blank() -> Scenario:
    return Scenario(UNTITLED, 100, Place("0", 0, 0), (), "rounded")


def with_place(scenario: Scenario, node: int, **changes: Any) -> Scenario:
    places = list(scenario.places)
    places[node] = places[node]._replace(**changes)
    return replace(scenario, depot=places[0], customers=tuple(places[1:]))


def with_window(scenario: Scenario, node: int, **changes: float) -> Scenario:
    windows = list(scenario.windows or [ALWAYS_OPEN] * len(scenario.places))
    windows[node] = windows[node]._replace(**changes)
    return replace(scenario, windows=tuple(windows))


def with_stop_time(scenario: Scenario, node: int, minutes: float | None) -> Scenario:
    stop_times: list[float | None] = list(scenario.stop_times or [None] * len(scenario.places))
    stop_times[node] = minutes
    return replace(scenario, stop_times=tuple(stop_times))


def with_customer_at(scenario: Scenario, x: float, y: float) -> Scenario:
    """It gets the next free number, and wants 30% of a vehicle."""
    taken = {place.id for place in scenario.places}
    number = next(n for n in range(len(scenario.places), 2 * len(scenario.places) + 1) if str(n) not in taken)
    demand = scenario.quantum.amount(max(scenario.capacity_quanta * 3 // 10, 1))
    return scenario.with_customers((*scenario.customers, Place(str(number), x, y, demand)))


def without_customer(scenario: Scenario, node: int) -> Scenario:
    def cut(matrix: Matrix | None) -> Matrix | None:
        return matrix and Matrix(np.delete(np.delete(matrix.cells, node, 0), node, 1))

    return replace(
        scenario,
        customers=scenario.customers[: node - 1] + scenario.customers[node:],
        matrix=cut(scenario.matrix),
        travel_times=cut(scenario.travel_times),
        windows=scenario.windows[:node] + scenario.windows[node + 1 :],
        stop_times=scenario.stop_times[:node] + scenario.stop_times[node + 1 :],
    )


def can_move_places(scenario: Scenario) -> bool:
    """Not if distances or minutes come from a table, which the map cannot change."""
    return bool(scenario.streets) or not (scenario.matrix or scenario.travel_times)


def at_speed_of(opened: Scenario, edited: Scenario) -> Scenario:
    """The default speed follows the farthest customer, which an edit must not change. So write it in."""
    if edited.fleet.speed or edited.travel_times or edited.default_speed == opened.default_speed:
        return edited
    return replace(edited, fleet=Fleet(speed=opened.default_speed))


def same_deliveries(one: Scenario, other: Scenario) -> bool:
    """If so, the routes of one serve the other, though they may break its rules."""
    return (
        (one.capacity, one.distance_rule, len(one.places))
        == (other.capacity, other.distance_rule, len(other.places))
        and all(a[:4] == b[:4] for a, b in zip(one.places, other.places, strict=True))
        and (same_map(one, other) or one.matrix == other.matrix)
    )


def same_map(one: Scenario, other: Scenario) -> bool:
    maps = [each.streets and (each.streets.map_key, each.streets.prefer) for each in (one, other)]
    return maps[0] is not None and maps[0] == maps[1]


def same_rules(one: Scenario, other: Scenario) -> bool:
    return (one.windows, one.stop_times, one.rules) == (other.windows, other.stop_times, other.rules)
