"""Refusing a customer whom no route can serve under the rules, before any method looks for a plan."""

import numpy as np

from scenarios import limits
from scenarios.distances import Floats
from scenarios.errors import InputError
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from scenarios.times import clock_text
from solver.timetable import Timetable, minutes_past


def refuse_unservable(scenario: Scenario, *, no_split: bool = False, pass_through: bool = False) -> None:
    """Raise an `InputError` that names the first such customer. It never refuses one who can be served."""
    if not scenario.has_rules:
        return
    wanting = [node for node, demand in enumerate(scenario.demand_quanta) if demand]
    drops = {node: _largest_drop_needed(scenario, node, no_split) for node in wanting}
    timetable = Timetable(scenario)
    doubtful = [node for node in wanting if not timetable.of([(node, drops[node])]).on_time]
    if doubtful:
        # In a matrix, or with rounded distances, the way through other customers may be quicker.
        out, back = (_quickest(timetable, pass_through, home=home) for home in (False, True))
        for node in doubtful:
            _refuse_if_late(timetable, node, drops[node], float(out[node]), float(back[node]))


def _largest_drop_needed(scenario: Scenario, node: int, no_split: bool) -> int:
    """However the demand is cut, one visit brings at least this many quanta."""
    demand, least = scenario.demand_quanta[node], scenario.least_drop_quanta[node]
    fewest = -(-demand // scenario.capacity_quanta)
    if fewest * least > demand:
        text = scenario.quantum.text
        raise InputError(
            f"no route can serve {called(scenario, node)}: its demand of {text(demand)} needs {fewest} "
            f"visits at a capacity of {text(scenario.capacity_quanta)}, and they cannot each bring the least "
            f"drop of {text(least)}. Lower --least-drop."
        )
    most = fewest if no_split else min(scenario.most_visits[node], demand // max(least, 1), limits.ROUTES)
    return -(-demand // most)


def _refuse_if_late(timetable: Timetable, node: int, quanta: int, out: float, back: float) -> None:
    scenario = timetable.scenario

    def at(minute: float) -> str:
        return f"{plain(minute, 2)} ({clock_text(minute, scenario.day_starts)})"

    stop = timetable.visit(node, quanta, timetable.loading_starts + timetable.loading_minutes(quanta) + out)
    if stop.late:
        raise InputError(
            f"no route can serve {called(scenario, node)}: its window closes at minute "
            f"{at(scenario.window(node).closes)}, and a vehicle cannot arrive before minute "
            f"{at(stop.arrives)}. Widen the window, start earlier or raise the speed."
        )
    if minutes_past(stop.leaves + back, scenario.shift_ends):
        raise InputError(
            f"no route can serve {called(scenario, node)}: the shift ends at minute "
            f"{at(scenario.shift_ends)}, and a vehicle cannot be home before minute "
            f"{at(stop.leaves + back)}. Lengthen the shift or raise the speed."
        )


def _quickest(timetable: Timetable, pass_through: bool, *, home: bool) -> Floats:
    """The fewest minutes from the depot to each node, or from each `home`, by Dijkstra's algorithm."""
    scenario, nodes = timetable.scenario, np.arange(len(timetable.scenario.places))

    def legs(node: int) -> Floats:
        return timetable.travel.minutes_between(*((nodes, node) if home else (node, nodes)))

    minutes = legs(0)
    if scenario.travel_times is None and scenario.distance_rule in ("exact", "geo"):
        return minutes  # the straight line is the quickest
    unsettled = nodes > 0 if pass_through else np.array(scenario.demand_quanta) > 0
    while unsettled.any():
        node = int(np.where(unsettled, minutes, np.inf).argmin())
        unsettled[node] = False
        stopping = 0 if pass_through else timetable.stop_minutes(node)
        minutes = np.minimum(minutes, minutes[node] + stopping + legs(node))
    return minutes


def called(scenario: Scenario, node: int) -> str:
    """A customer as a message names it: by its id, and by its name if it has one."""
    place = scenario.places[node]
    return f"customer {place.id}" + (f" ({place.name})" if place.name not in ("", place.id) else "")
