"""A day's spans as arrays, so that thousands of vehicles can be looked up at one time in one go."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scenarios.distances import Floats
from sim.record import Record
from sim.spans import ON_THE_ROAD, Activity
from sim.state import VehicleState

Ints = NDArray[np.int64]


class Whereabouts(NamedTuple):
    """The vehicles that are out of the depot, with an entry for each in every array."""

    vehicles: Ints
    routes: Ints  # counted from 0
    legs: Ints
    done: Floats  # the share of the leg's driving time
    broken: NDArray[np.bool_]


class FleetTable:
    def __init__(self, record: Record) -> None:
        spans = list(chain.from_iterable(record.spans))
        starts, ends, tasks, before, after, broken = zip(*spans, strict=True) if spans else [()] * 6
        activities, routes, legs, _, nodes, _, _, _ = zip(*tasks, strict=True) if tasks else [()] * 8
        self._starts, self._ends, self._before, self._after = map(np.array, (starts, ends, before, after))
        self._broken = np.array(broken, bool)
        self._routes, self._legs = np.array(routes, int), np.array(legs, int)
        self._vehicles = np.repeat(np.arange(len(record.spans)), [len(own) for own in record.spans])
        self._on_road = np.array([activity in ON_THE_ROAD for activity in activities], bool)
        self._unloading = np.array([activity is Activity.UNLOADING for activity in activities], bool)
        self._out = self._on_road | (np.array(nodes, int) > 0)
        self._delivered = np.array([task.delivered for task in tasks], np.int64)
        self._moves = np.array([task.moves for task in tasks], np.int64)

    def whereabouts(self, time: float) -> Whereabouts:
        rows = self._rows(time)
        rows = rows[self._out[rows]]
        done = np.where(self._on_road[rows], self._done(rows, time), 1)
        return Whereabouts(
            self._vehicles[rows], self._routes[rows] - 1, self._legs[rows], done, self._broken[rows]
        )

    def delivered_quanta(self, time: float) -> int:
        rows = self._rows(time)
        moving = rows[self._unloading[rows]]
        # As in `sim.state`: a share that is exact on paper may fall a little short as a float.
        moved = np.floor(self._moves[moving] * np.minimum(self._done(moving, time) * (1 + 1e-11), 1))
        return int(self._delivered[rows].sum()) + int(moved.sum())

    def _rows(self, time: float) -> Ints:
        return np.flatnonzero((self._starts <= time) & (time < self._ends))

    def _done(self, rows: Ints, time: float) -> Floats:
        before, start = self._before[rows], self._starts[rows]
        done: Floats = before + (self._after[rows] - before) * (time - start) / (self._ends[rows] - start)
        return done


class Moment:
    """The day at one time. A vehicle's state is worked out only if it is asked for."""

    def __init__(self, record: Record, table: FleetTable, time: float) -> None:
        self.time, self._record, self._table = time, record, table

    def vehicle(self, index: int) -> VehicleState:
        return self._record.vehicle_at(index, self.time)

    @cached_property
    def vehicles(self) -> Sequence[VehicleState]:
        return [self.vehicle(index) for index in range(len(self._record.names))]

    @property
    def delivered(self) -> float:
        return self._record.plan.scenario.quantum.amount(self._table.delivered_quanta(self.time))
