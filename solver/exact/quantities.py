"""Who unloads how much at given stops. HiGHS works to a tolerance, so this is redone in whole quanta."""

from collections.abc import Sequence
from itertools import pairwise

from scenarios.scenario import Scenario
from solver.plan import Route, Stop


def loaded(scenario: Scenario, paths: Sequence[Sequence[int]], least: int) -> list[Route] | None:
    """Routes that meet every demand and unload `least` or more at each stop, or None if there are none."""
    given = [dict.fromkeys(path, least) for path in paths]
    rooms = [scenario.capacity_quanta - least * len(path) for path in paths]
    wants = [
        demand - sum(g.get(node, 0) for g in given) for node, demand in enumerate(scenario.demand_quanta)
    ]
    if min(rooms + wants) < 0:
        return None
    for customer in range(len(wants)):
        while wants[customer]:
            chain = _chain_to_room(customer, given, rooms, least)
            if chain is None:
                return None
            losses = [(route, node) for (route, _), (_, node) in pairwise(chain)]
            last = chain[-1][0]
            quanta = min(wants[customer], rooms[last], *(given[r][node] - least for r, node in losses))
            for route, node in chain:
                given[route][node] += quanta
            for route, node in losses:
                given[route][node] -= quanta
            wants[customer] -= quanta
            rooms[last] -= quanta
    return [Route(tuple(Stop(*stop) for stop in stops.items())) for stops in given]


def _chain_to_room(
    customer: int, given: list[dict[int, int]], rooms: list[int], least: int
) -> list[tuple[int, int]] | None:
    """The shortest chain of (route, customer) in which each route gives its customer more, and makes room
    by leaving some of the next customer's goods to the next route. The last route has room of its own."""
    waiting: list[tuple[int, list[tuple[int, int]]]] = [(customer, [])]
    seen = {customer}
    for node, chain in waiting:
        for route, stops in enumerate(given):
            if node in stops:
                longer = [*chain, (route, node)]
                if rooms[route]:
                    return longer
                others = [other for other, quanta in stops.items() if quanta > least and other not in seen]
                seen.update(others)
                waiting += [(other, longer) for other in others]
    return None
