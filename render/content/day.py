"""A record, indexed for drawing: who delivers what to whom, and when."""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from assets.theme import Colour, Theme
from render.content.colours import route_colours
from render.content.fleet_table import FleetTable, Moment
from render.content.ids import brief_ids
from scenarios.distances import Floats
from sim.record import Event, Record
from sim.spans import Activity, Task
from solver.timetable import minutes_past


class Visit(NamedTuple):
    """One delivery. Goods move from `start` to `end`."""

    route: int  # an index
    leg: int
    quanta: int
    vehicle: int
    start: float
    end: float
    node: int
    arrives: float
    early: float  # the minutes from then until the customer opens
    late: float  # or since it closed


def is_indoors(task: Task) -> bool:
    return not task.node and task.activity in (Activity.HOME, Activity.QUEUEING, Activity.EARLY)


class Day:
    def __init__(self, record: Record, theme: Theme) -> None:
        plan = record.plan
        self.record, self.plan, self.scenario = record, plan, plan.scenario
        self.colours = route_colours(plan.scenario, plan.routes, theme.routes)
        self.ids = brief_ids(plan.scenario)
        self._idle = theme.idle
        self._moment: Moment | None = None
        self.paths = [route.path for route in plan.routes]
        self.events = _listed(record.events)
        self.times = [event.time for event in self.events]
        self.marks = sorted(set(self.times))
        self.index_of = {name: index for index, name in enumerate(record.names)}
        self.drivers = [""] * len(plan.routes)  # the name of each route's vehicle
        arrivals, ends = defaultdict(list), defaultdict(list)
        for event in record.events:
            if event.event == "return":
                self.drivers[event.route - 1] = event.vehicle
            elif event.event == "arrive":
                arrivals[event.route - 1].append(event.time)
            elif event.event == "unload_end":
                ends[event.route - 1].append(event.time)
        starts = {
            (span.task.route - 1, span.task.leg): span.start
            for spans in record.spans
            for span in reversed(spans)
            if span.task.activity is Activity.UNLOADING
        }
        self.visits: list[list[Visit]] = [[] for _ in plan.scenario.places]  # by node, in order of time
        for index, route in enumerate(plan.routes):
            stops = [(leg, stop) for leg, stop in enumerate(route.stops) if stop.quanta]
            for (leg, (node, quanta)), arrives, end in zip(stops, arrivals[index], ends[index], strict=True):
                vehicle, start = self.index_of[self.drivers[index]], starts.get((index, leg), end)
                opens, closes = plan.scenario.window(node)
                timing = arrives, minutes_past(opens, arrives), minutes_past(arrives, closes)
                self.visits[node].append(Visit(index, leg, quanta, vehicle, start, end, node, *timing))
        for visits in self.visits:
            visits.sort(key=lambda visit: visit.end)

    def colour(self, route: int) -> Colour:
        """Of a route counted from 1, as a task counts it. 0 is a vehicle that has had none."""
        return self.colours[route - 1] if route else self._idle

    def at(self, time: float) -> Moment:
        """The map and the panels of one frame share it."""
        moment = self._moment
        if moment is None or moment.time != time:
            moment = self._moment = Moment(self.record, self.fleet_table, time)
        return moment

    @cached_property
    def driven(self) -> float:
        """The day's distance, with its detours."""
        return self.record.driven

    @cached_property
    def fleet_table(self) -> FleetTable:
        return FleetTable(self.record)

    @cached_property
    def visits_by(self) -> list[list[Visit]]:
        """By vehicle, in order of time."""
        visits_by: list[list[Visit]] = [[] for _ in self.record.names]
        for visit in sorted(chain.from_iterable(self.visits), key=lambda visit: visit.arrives):
            visits_by[visit.vehicle].append(visit)
        return visits_by

    @cached_property
    def ends(self) -> dict[Task, float]:
        """When each task is over: a drive on arrival, and a wait when the vehicle's turn comes."""
        return {span.task: span.end for spans in self.record.spans for span in spans}

    @cached_property
    def minutes_driven(self) -> dict[tuple[int, int], float]:
        """By route and leg, both counted from 0."""
        minutes: dict[tuple[int, int], float] = defaultdict(float)
        for start, end, task, *_, broken in chain.from_iterable(self.record.spans):
            if task.activity is Activity.DRIVING and not broken:
                minutes[task.route - 1, task.leg] += end - start
        return minutes

    def out_since(self, vehicle: int, time: float) -> float:
        """When a vehicle last came out of the depot, to load or to drive."""
        times = self._comings_out[vehicle]
        return times[bisect_right(times, time) - 1]

    @cached_property
    def _comings_out(self) -> list[list[float]]:
        return [
            [0, *(b.start for a, b in pairwise(spans) if is_indoors(a.task) or a.task.route != b.task.route)]
            for spans in self.record.spans
        ]

    @cached_property
    def dock_waits(self) -> int:
        return sum(task.activity is Activity.QUEUEING for task in self.ends)

    def closed_at(self, time: float) -> dict[int, float]:
        """The stretches of street that are closed, each with the time that it opens again."""
        until: dict[int, float] = {}
        for stretch, start, end in sorted(self.record.closed, key=lambda closed: closed.start):
            if start <= until.get(stretch, time) < end:
                until[stretch] = end
        return until

    def share_unloaded(self, visit: Visit, time: float) -> float:
        if not visit.start < time < visit.end:
            return float(time >= visit.end)
        vehicle = self.record.vehicle_at(visit.vehicle, time)
        return (vehicle.delivered_quanta - vehicle.task.delivered) / visit.quanta

    def share_delivered(self, times: Floats) -> Floats:
        """Of the total demand, at each of `times`, for a chart."""
        rows = [(v.start, v.end, v.quanta) for visits in self.visits for v in visits]
        starts, ends, quanta = np.array(rows, dtype=float).reshape(-1, 3).T
        shares = ((times[:, None] - starts) / np.maximum(ends - starts, 1e-9)).clip(0, 1)
        delivered: Floats = (shares * quanta).sum(axis=1) / max(self.scenario.total_quanta, 1)
        return delivered


def _listed(events: tuple[Event, ...]) -> list[Event]:
    """Without those that another line of the same moment already tells of."""
    listed: list[Event] = []
    for before, event in pairwise((None, *events)):
        assert event
        same_moment = before and before[:3] == event[:3] and before.event
        if (same_moment, event.event) in (("arrive", "early"), ("arrive", "late"), ("return", "overtime")):
            listed[-1] = event
        elif event != before and not (same_moment in ("arrive", "late") and event.event == "unload_start"):
            listed.append(event)
    return listed
