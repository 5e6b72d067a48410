"""The state of the day at one time: a pure function of the spans and the time."""

import math
from bisect import bisect_right
from operator import attrgetter
from typing import NamedTuple

from scenarios.quantities import Quantum
from sim.spans import Activity, Span, Task

_END = attrgetter("end")
# Times are floats, so a share that is exactly 5/40 on paper may fall just short and be rounded down.
_ROUNDING_ERROR = 1e-11


class VehicleState(NamedTuple):
    name: str
    task: Task
    done: float  # the share of the task that is done
    broken: bool
    cargo_quanta: int
    delivered_quanta: int
    cargo: float  # in the file's units

    @property
    def activity(self) -> Activity:
        return self.task.activity


class State(NamedTuple):
    """Where the goods are, in the file's units. The three always add up to the total demand."""

    time: float
    vehicles: tuple[VehicleState, ...]
    at_depot: float
    on_board: float
    delivered: float


def vehicle_at(name: str, spans: tuple[Span, ...], time: float, quantum: Quantum) -> VehicleState:
    """The last span is the endless one at home. What ends at `time` is over."""
    start, end, task, before, after, broken = spans[bisect_right(spans, time, hi=len(spans) - 1, key=_END)]
    done = before if before == after else before + (after - before) * (time - start) / (end - start)
    cargo, delivered = task.cargo, task.delivered
    if task.moves:
        moved = math.floor(task.moves * min(done * (1 + _ROUNDING_ERROR), 1))
        if task.activity is Activity.LOADING:
            cargo += moved
        else:
            cargo, delivered = cargo - moved, delivered + moved
    return VehicleState(name, task, done, broken, cargo, delivered, quantum.amount(cargo))
