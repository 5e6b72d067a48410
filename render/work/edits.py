"""Edits to a scenario. Each gives a new one, or raises an `InputError` and changes nothing."""

from dataclasses import replace
from typing import Any

import numpy as np

from scenarios.scenario import Matrix, Place, Scenario


def blank() -> Scenario:
    return Scenario("untitled", 100, Place("0", 0, 0), (), "rounded")


def with_place(scenario: Scenario, node: int, **changes: Any) -> Scenario:
    places = list(scenario.places)
    places[node] = places[node]._replace(**changes)
    return replace(scenario, depot=places[0], customers=tuple(places[1:]))


def with_customer_at(scenario: Scenario, x: float, y: float) -> Scenario:
    """It gets the next free number, and wants 30% of a vehicle."""
    taken = {place.id for place in scenario.places}
    number = next(n for n in range(len(scenario.places), 2 * len(scenario.places) + 1) if str(n) not in taken)
    demand = scenario.quantum.amount(max(scenario.capacity_quanta * 3 // 10, 1))
    return replace(scenario, customers=(*scenario.customers, Place(str(number), x, y, demand)))


def without_customer(scenario: Scenario, node: int) -> Scenario:
    matrix = scenario.matrix and Matrix(np.delete(np.delete(scenario.matrix.cells, node, 0), node, 1))
    return replace(
        scenario, customers=scenario.customers[: node - 1] + scenario.customers[node:], matrix=matrix
    )


def differ_in_names_only(one: Scenario, other: Scenario) -> bool:
    """If so, a plan of one is a plan of the other."""
    return (
        (one.capacity, one.distance_rule, len(one.places))
        == (other.capacity, other.distance_rule, len(other.places))
        and all(a._replace(name=b.name) == b for a, b in zip(one.places, other.places, strict=True))
        and one.matrix == other.matrix
    )
