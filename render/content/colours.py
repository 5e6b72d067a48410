"""A colour for each route, unlike those of its neighbours."""

import math
from collections import defaultdict
from collections.abc import Sequence

from assets.theme import Colour
from scenarios.scenario import Scenario
from solver.plan import Route

NEAR_IN_LIST, NEAR_ON_MAP = 5, 2
SHARED_CUSTOMER = 3  # it counts as so many clashes


def route_colours(scenario: Scenario, routes: Sequence[Route], palette: Sequence[Colour]) -> list[Colour]:
    """Neighbours share a customer, lie side by side as seen from the depot, or are close in the list."""
    by_bearing = sorted(range(len(routes)), key=lambda index: _bearing(scenario, routes[index]))
    rank = {index: place for place, index in enumerate(by_bearing)}
    chosen: list[int] = []
    served_by: dict[int, list[int]] = defaultdict(list)
    for index, route in enumerate(routes):
        clashes = [0] * len(palette)
        for step in range(-NEAR_ON_MAP, NEAR_ON_MAP + 1):
            if (beside := by_bearing[(rank[index] + step) % len(routes)]) < index:
                clashes[chosen[beside]] += 1
        for colour in chosen[-NEAR_IN_LIST:]:
            clashes[colour] += 1
        for stop in route.stops:
            for colour in served_by[stop.node][-NEAR_IN_LIST:]:
                clashes[colour] += SHARED_CUSTOMER
        turn = index % len(palette)  # of the colours that clash least, it takes the next in turn
        chosen.append((turn + (clashes[turn:] + clashes[:turn]).index(min(clashes))) % len(palette))
        for stop in route.stops:
            served_by[stop.node].append(chosen[-1])
    return [palette[index] for index in chosen]


def _bearing(scenario: Scenario, route: Route) -> float:
    depot, places = scenario.depot, [scenario.places[stop.node] for stop in route.stops]
    return math.atan2(sum(p.y - depot.y for p in places), sum(p.x - depot.x for p in places))
