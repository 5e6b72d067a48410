"""The order in which free vehicles take the plan's routes."""

from collections.abc import Callable, Iterator

from scenarios.fleet import Fleet
from solver.plan import Plan, Route
from solver.timetable import Timetable


def dispatch_order(plan: Plan, fleet: Fleet) -> list[int]:
    """The routes' numbers, by the fleet's rule. Routes that tie stay in the plan's order.

    The dispatcher goes by the timetable, and knows nothing of the day's queues or luck.
    """
    numbers = list(range(1, len(plan.routes) + 1))
    if fleet.dispatch in PRIORITIES:
        priority, timetable = PRIORITIES[fleet.dispatch], Timetable(plan.scenario.under(fleet=fleet))
        numbers.sort(key=lambda number: round(priority(timetable, plan.routes[number - 1]), 6))
    return numbers


def _longest_first(timetable: Timetable, route: Route) -> float:
    return -max(work for work, _ in _deadlines(timetable, route))


def _latest_start(timetable: Timetable, route: Route) -> float:
    """The last minute at which loading can start, with no window missed and no overtime."""
    return min(deadline - work for work, deadline in _deadlines(timetable, route))


def _deadlines(timetable: Timetable, route: Route) -> Iterator[tuple[float, float]]:
    """For each delivery, and for home: the minutes of driving and handling before it, and its deadline."""
    times, idle = timetable.of(route.stops), timetable.loading_starts
    for (node, quanta), stop in zip(route.stops, times.stops, strict=True):
        if quanta:
            yield stop.arrives - idle, timetable.deadlines[node]
        idle += stop.starts - stop.arrives
    yield times.home - idle, timetable.scenario.shift_ends


# The route with the lowest number goes first. The rule "order" needs none.
PRIORITIES: dict[str, Callable[[Timetable, Route], float]] = {
    "longest": _longest_first,
    "urgent": _latest_start,
}
