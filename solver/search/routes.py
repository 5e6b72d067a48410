"""From routes to the kernels' rows, and back."""

from collections.abc import Iterable

import numpy as np

from solver.ordering.order import facing_forward
from solver.ordering.timed import has_deadlines
from solver.plan import Route, Stop
from solver.search.cost_table import CostTable
from solver.search.kernels.state import Integers
from solver.timetable import Timetable


def rows_of(routes: Iterable[Route]) -> Integers:
    return np.array([row for route in routes for row in (*route.stops, (0, 0))], np.int64)


def routes_from(rows: Integers, table: CostTable, timetable: Timetable) -> list[Route]:
    """The rows as routes, with a stop of no quantity at each customer that a short cut drives through."""
    distances, timed = timetable.scenario.distances, has_deadlines(timetable.scenario)
    routes, stops, previous = [], [], 0
    for node, quanta in rows.tolist():
        stops += [Stop(passed, 0) for passed in table.passed(previous, node)]
        if node:
            stops.append(Stop(node, quanta))
        else:
            only_order = len(stops) <= (2 if distances.symmetric else 1)
            forward = facing_forward(stops, distances)
            is_late = timed and not timetable.of(forward).on_time
            routes.append(Route(tuple(stops) if is_late else forward, proved=only_order))
            stops = []
        previous = node
    return sorted(routes)
