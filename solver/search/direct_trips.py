"""A plan in which every route serves one customer. Under rules it is the answer until the search has one."""

from solver.plan import Route, Stop
from solver.search.rule_data import largest_drop
from solver.timetable import Timetable


def direct_trips(timetable: Timetable, demands: list[int], allowed: int) -> list[Route] | None:
    """Each demand in as few equal parts as time and capacity allow. None if that takes too many routes."""
    routes: list[Route] = []
    for node, demand in enumerate(demands):
        if not demand:
            continue
        most = largest_drop(timetable, node, min(demand, timetable.scenario.capacity_quanta))
        if not most or len(routes) + (trips := -(-demand // most)) > allowed:
            return None
        routes += [Route((Stop(node, (demand + trip) // trips),), proved=True) for trip in range(trips)]
    return routes
