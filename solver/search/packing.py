"""A first plan with no splits."""

import random

import numpy as np

from scenarios.scenario import Scenario
from solver.plan import Route, Stop
from solver.timetable import Timetable

REPACKINGS = 50_000
SETBACK = 0.002  # the chance of taking an exchange that adds to the overload


def full_loads(timetable: Timetable) -> tuple[list[Route], list[int]]:
    """The routes that take a full load to one customer, and what each node wants after them.

    A demand is left whole, for the search to cut, where full loads would break a rule.
    """
    scenario, capacity = timetable.scenario, timetable.scenario.capacity_quanta
    routes, rests = [], []
    for node, demand in enumerate(scenario.demand_quanta):
        loads, rest = divmod(demand, capacity)
        if loads and (
            0 < rest < scenario.least_drop_quanta[node] or not timetable.of([(node, capacity)]).on_time
        ):
            loads, rest = 0, demand
        routes += [Route((Stop(node, capacity),), proved=True)] * loads
        rests.append(rest)
    return routes, rests


def unsplit_routes(scenario: Scenario, demands: list[int], allowed: int, seed: int) -> list[Route] | None:
    """At most `allowed` routes that serve each demand whole, if they can be found."""
    groups: list[list[int]] | None = _by_nearness(scenario, demands)
    if groups and len(groups) > allowed:
        groups = _by_size(demands, scenario.capacity_quanta, allowed, random.Random(seed))
    if groups is None:
        return None
    return [Route(tuple(Stop(node, demands[node]) for node in group)) for group in groups if group]


def _by_nearness(scenario: Scenario, demands: list[int]) -> list[list[int]]:
    """Start far from the depot, and go on to the nearest customer that fits."""
    wants, from_depot = np.array(demands), scenario.distances.row(0)
    groups = []
    while wants.any():
        group, room, reach = [], scenario.capacity_quanta, -from_depot
        while (fits := (wants > 0) & (wants <= room)).any():
            node = int(np.where(fits, reach, np.inf).argmin())
            group.append(node)
            room, wants[node], reach = room - demands[node], 0, scenario.distances.row(node)
        groups.append(group)
    return groups


def _by_size(demands: list[int], capacity: int, count: int, rng: random.Random) -> list[list[int]] | None:
    """Bin packing: the largest first, each where it fits best; then share out overloads, pair by pair."""
    if sum(2 * demand > capacity for demand in demands) > count or sum(demands) > count * capacity:
        return None
    groups: list[list[int]] = [[] for _ in range(count)]
    rooms = np.full(count, capacity)
    for node in sorted(np.flatnonzero(demands).tolist(), key=lambda node: -demands[node]):
        fits = rooms >= demands[node]
        index = np.where(fits, rooms, capacity + 1).argmin() if fits.any() else rooms.argmax()
        groups[index].append(node)
        rooms[index] -= demands[node]
    for _ in range(REPACKINGS):
        overloaded = np.flatnonzero(rooms < 0)
        if not len(overloaded):
            return groups
        a = int(overloaded[rng.randrange(len(overloaded))]) if rng.random() < 0.5 else rng.randrange(count)
        b = (a + rng.randrange(1, count)) % count
        given, taken = (rng.sample(groups[g], min(len(groups[g]), rng.randrange(3))) for g in (a, b))
        moved = sum(demands[node] for node in given) - sum(demands[node] for node in taken)
        before = min(rooms[a], 0) + min(rooms[b], 0)
        if min(rooms[a] + moved, 0) + min(rooms[b] - moved, 0) >= before or rng.random() < SETBACK:
            groups[a] = [node for node in groups[a] if node not in given] + taken
            groups[b] = [node for node in groups[b] if node not in taken] + given
            rooms[a] += moved
            rooms[b] -= moved
    return None
