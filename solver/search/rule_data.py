"""A scenario's rules, as arrays for the kernels."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np

from scenarios.times import TIME_TOLERANCE
from solver.ordering.timed import has_deadlines
from solver.search.cost_table import CostTable
from solver.search.kernels.rules.data import NODE_RULES, RuleData
from solver.timetable import Timetable

ROUNDING_UP = 1 + 2**-22  # makes up for the single precision of a cost


def largest_drop(timetable: Timetable, node: int, most: int) -> int:
    """The most quanta, up to `most`, that a route to this customer alone can bring on time."""

    def is_late(quanta: int) -> bool:
        return not timetable.of([(node, quanta)]).on_time

    return bisect_left(range(1, most), True, key=is_late) if is_late(most) else most


def rule_data(timetable: Timetable, table: CostTable, demands: Sequence[int], no_split: bool) -> RuleData:
    scenario, capacity = timetable.scenario, timetable.scenario.capacity_quanta
    nodes = np.zeros(len(demands), NODE_RULES)
    nodes["opens"] = [timetable.loading_starts, *(scenario.window(n).opens for n in range(1, len(nodes)))]
    # Half of the tolerance, so that no rounding can take a time past the whole of it.
    nodes["closes"] = np.array([scenario.shift_ends, *timetable.deadlines[1:]]) + TIME_TOLERANCE / 2
    nodes["stop_time"] = [timetable.stop_minutes(node) for node in range(len(nodes))]
    nodes["least_drop"] = scenario.least_drop_quanta
    nodes["most_visits"] = (
        [-(-demand // capacity) for demand in demands] if no_split else scenario.most_visits
    )
    nodes["largest_drop"] = capacity
    if not has_deadlines(scenario):
        return RuleData(nodes, np.zeros((1, len(nodes))), 0.0, 0.0, 0.0)
    for node in table.customers.tolist():
        nodes["largest_drop"][node] = largest_drop(timetable, node, min(demands[node], capacity)) or capacity
    minutes = table.minutes
    if minutes is None:
        minutes = scenario.travel.minutes_between([[0]], np.arange(len(nodes)))
    pace = 60 / scenario.timing.speed * ROUNDING_UP
    return RuleData(nodes, minutes, pace, timetable.loading_minutes(1), timetable.unloading_minutes(1))
