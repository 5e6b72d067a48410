"""A colour for each route, unlike those of its neighbours."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from assets.theme import Colour
from scenarios.scenario import Scenario
from solver.plan import Route

NEAR_IN_LIST, NEAR_ON_MAP = 5, 2


def route_colours(scenario: Scenario, routes: Sequence[Route], palette: Sequence[Colour]) -> list[Colour]:
    """Neighbours share a customer, lie side by side as seen from the depot, or are close in the list."""
    by_bearing = sorted(range(len(routes)), key=lambda index: _bearing(scenario, routes[index]))
    rank = {index: place for place, index in enumerate(by_bearing)}
    chosen: list[int] = []
    served_by: dict[int, list[int]] = defaultdict(list)
    for index, route in enumerate(routes):
        beside = (by_bearing[(rank[index] + n) % len(routes)] for n in range(-NEAR_ON_MAP, NEAR_ON_MAP + 1))
        clashes = Counter(chosen[other] for other in beside if other < index)
        clashes.update(chosen[-NEAR_IN_LIST:])
        for stop in route.stops:
            clashes.update(3 * served_by[stop.node][-NEAR_IN_LIST:])
        in_turn = [(index + step) % len(palette) for step in range(len(palette))]
        chosen.append(min(in_turn, key=clashes.__getitem__))
        for stop in route.stops:
            served_by[stop.node].append(chosen[-1])
    return [palette[index] for index in chosen]


def _bearing(scenario: Scenario, route: Route) -> float:
    depot, places = scenario.depot, [scenario.places[stop.node] for stop in route.stops]
    return math.atan2(sum(p.y - depot.y for p in places), sum(p.x - depot.x for p in places))
