"""What an experiment measures, and which measures apply to a scenario."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from scenarios.fleet import Fleet
from scenarios.scenario import Scenario


class Measure(NamedTuple):
    """How a field of `Run` is shown."""

    title: str
    unit: str = ""
    scale: int = 1


MEASURES = {
    "finish_time": Measure("finish time", "min"),
    "waiting": Measure("waiting", "min"),
    "utilisation": Measure("utilisation", "%", 100),
    "on_time": Measure("days on time", "%", 100),
    "late_stops": Measure("late stops"),
    "lateness": Measure("lateness", "min"),
    "overtime": Measure("overtime", "min"),
    "driven": Measure("driven", "km"),
    "cost": Measure("cost"),
}
PLAIN_MEASURES = ("finish_time", "waiting", "utilisation")  # those of any day


def measures_for(days: Iterable[tuple[Scenario, Fleet]]) -> tuple[str, ...]:
    """The measures that apply to any of these days, so that all settings have the same columns."""
    found = set(PLAIN_MEASURES)
    for scenario, fleet in days:
        if any(window.closes < math.inf for window in scenario.windows[1:]):
            found |= {"on_time", "late_stops", "lateness"}
        if scenario.shift_ends < math.inf:
            found.add("overtime")
        if fleet.closures or scenario.fleet.closures:
            found.add("driven")
        if fleet.prices or scenario.fleet.prices:
            found.add("cost")
    return tuple(name for name in MEASURES if name in found)
