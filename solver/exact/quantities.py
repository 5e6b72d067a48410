"""Who unloads how much at given stops. HiGHS works to a tolerance, so this is redone in whole quanta."""

from collections.abc import Iterator

from solver.exact.cuts import Group
from solver.exact.data import ModelData
from solver.exact.listed import Drivers
from solver.exact.listing import ListedRoute
from solver.exact.max_flow import Capacities, push_most
from solver.exact.timed_quantities import Load, in_time, loads_in_time


def loads_for(data: ModelData, drivers: Drivers) -> list[Load] | Group | None:
    """Loads that meet every demand, or else a group of customers that these routes cannot satisfy, or
    None if only time stands in the way.

    Each stop gets its least drop. The rest of each demand flows to the routes that have room for it.
    """
    scenario = data.scenario
    wants = {node: scenario.demand_quanta[node] for node in sorted(data.customers)}
    residual: Capacities = {"demand": {}, "room": {}} | {node: {} for node in wants}
    for route, count in drivers.items():
        if _room(data, route) < 0:
            return frozenset(route.customers)
        residual[route] = {"room": count * _room(data, route)}
        for node in route.customers:
            wants[node] -= count * data.least_quanta[node]
            residual[node][route] = scenario.total_quanta
    for node, quanta in wants.items():
        if quanta < 0:
            return frozenset([node])
        residual["demand"][node] = quanta
    reached = push_most(residual, "demand", "room")
    if short := frozenset(node for node in wants if node in reached):
        return short
    loads = [
        load
        for route, count in drivers.items()
        for load in _shared_out(data, route, count, {i: residual[route].get(i, 0) for i in route.customers})
    ]
    return loads if all(in_time(data, load) for load in loads) else loads_in_time(data, drivers)


def _room(data: ModelData, route: ListedRoute) -> int:
    """What a vehicle can carry beside the least drops."""
    return data.scenario.capacity_quanta - sum(data.least_quanta[node] for node in route.customers)


def _shared_out(data: ModelData, route: ListedRoute, count: int, left: dict[int, int]) -> Iterator[Load]:
    """Fill a route's vehicles one after another."""
    for _ in range(count):
        room, quanta = _room(data, route), {}
        for node in route.customers:
            more = min(room, left[node])
            quanta[node] = data.least_quanta[node] + more
            room, left[node] = room - more, left[node] - more
        yield route, quanta
