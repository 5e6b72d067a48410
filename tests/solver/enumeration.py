"""The optimum of a tiny scenario, by trying everything. It shares no code with any method.

A plan is a choice of customer sets, one for each route. Good for 5 customers and 4 routes, or 4 and 6.
"""

import math
from itertools import combinations, pairwise, permutations


def optimum(scenario, max_routes=None, pass_through=False):
    """The least distance with at most `max_routes` routes, by default the fewest possible.

    A route stops at a customer at most once. It unloads at least one quantum there, unless `pass_through`.
    """
    demands, capacity = scenario.demand_quanta, scenario.capacity_quanta
    customers = [node for node in range(1, len(demands)) if pass_through or demands[node]]
    groups = [set(group) for size in range(len(customers)) for group in combinations(customers, size + 1)]
    tours = sorted(((_shortest(scenario, group), group) for group in groups), key=lambda tour: tour[0])
    best = math.inf

    def extend(routes, length, first, routes_left):
        nonlocal best
        if _can_deliver(routes, groups, demands, capacity, least=0 if pass_through else 1):
            best = length
        elif routes_left:
            for index, (more, group) in enumerate(tours[first:], first):
                if length + more >= best:
                    break
                extend([*routes, group], length + more, index, routes_left - 1)

    extend([], 0, 0, -(-sum(demands) // capacity) if max_routes is None else max_routes)
    return best


def _shortest(scenario, group):
    leg = scenario.distances.leg
    return min(sum(leg(a, b) for a, b in pairwise((0, *order, 0))) for order in permutations(group))


def _can_deliver(routes, groups, demands, capacity, least):
    """Give every stop its `least`. The rest can be delivered if, and only if, no group of customers wants
    more than the routes that touch it can still carry (Gale's theorem on supply and demand)."""
    if len(routes) * capacity < sum(demands):
        return False
    wants = [demand - least * sum(node in route for route in routes) for node, demand in enumerate(demands)]
    rooms = [capacity - least * len(route) for route in routes]
    return min(wants + rooms) >= 0 and all(
        sum(wants[node] for node in group)
        <= sum(room for room, route in zip(rooms, routes, strict=True) if route & group)
        for group in reversed(groups)
    )
