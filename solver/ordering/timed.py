"""Ordering a route under time windows and a shift, where the shortest order may be late."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from scenarios.distances import Floats
from scenarios.scenario import Scenario
from scenarios.times import TIME_TOLERANCE
from solver.ordering.branch_and_bound import MOST_STOPS, TOLERANCE, shortest_tour
from solver.ordering.order import Orderer, facing_forward
from solver.ordering.tour import Costs, Tour, length_of
from solver.plan import Route, Stop
from solver.timetable import Timetable

BUDGET = 1_500_000  # paths extended by one stop; at full effort it lasts a second or two


def has_deadlines(scenario: Scenario) -> bool:
    """Whether the order of a route's stops can break a rule."""
    return bool(scenario.windows) or scenario.shift_ends < inf


def quickest_minutes(minutes: Floats) -> Floats:
    """No way from one place to another, through whatever places, is quicker than this."""
    for via in range(1, len(minutes)):
        minutes = np.minimum(minutes, minutes[:, via, None] + minutes[via])
    return minutes


class TimedOrderer:
    """Puts a route in the shortest order that keeps its windows, with the margin, and the shift."""

    def __init__(self, scenario: Scenario, effort: float = 1.0) -> None:
        self._scenario, self._effort = scenario, effort
        self._timetable = Timetable(scenario, margin=True)
        self._by_length = Orderer(scenario.distances, effort)

    def on_time(self, stops: Sequence[Stop]) -> bool:
        return self._timetable.of(stops).on_time

    def __call__(self, route: Route) -> Route:
        """`proved` means that no order which is on time is shorter. Quantities stay as they are.

        A route for which no order is found to be on time comes back as it is.
        """
        stops, proved = route.stops, False
        if not has_deadlines(self._scenario) and len(dict(stops)) == len(stops):
            return self._by_length(route)
        if len(stops) <= MOST_STOPS:
            stops, proved = self._shortest_on_time(stops)
        forward = facing_forward(stops, self._scenario.distances)
        return Route(forward if self.on_time(forward) else stops, proved)

    def _shortest_on_time(self, given: tuple[Stop, ...]) -> tuple[tuple[Stop, ...], bool]:
        distances = self._scenario.distances
        costs = distances.among([0, *(stop.node for stop in given)]).tolist()

        def stops_of(tour: Tour) -> tuple[Stop, ...]:
            return tuple(given[place - 1] for place in tour[1:])

        best: Tour = tuple(range(len(costs)))
        length = length_of(best, costs) if self.on_time(given) else inf
        width = max(1, int(self._effort * BUDGET / len(costs) ** 2))
        shorter, proved = _PathSearch(self._timetable, given, costs).shorter_than(length, width)
        if shorter and self.on_time(stops_of(shorter)):
            best, length = shorter, length_of(shorter, costs)
        if not proved:  # Wide windows leave too many paths, but then the shortest of all is often on time.
            tour, shortest = shortest_tour(costs, distances.symmetric, self._effort)
            if length <= length_of(tour, costs) * (1 + TOLERANCE):
                return stops_of(best), shortest
            for each in (tour, (0, *tour[:0:-1])) if distances.symmetric else (tour,):
                if self.on_time(stops_of(each)):
                    return stops_of(each), shortest
        return stops_of(best), proved and length < inf


class _Path(NamedTuple):
    """The start of a tour."""

    bound: float  # on the length of any tour that starts so
    leaves: float  # its last place
    work_left: float  # minutes, at the least
    places: Tour
    visited: int  # a bit for each place


class _PathSearch:
    """Dynamic programming, after Dumas, Desrosiers, Gélinas and Solomon: grow paths a stop at a time.

    Of two paths through the same stops to the same last one, the longer is dropped unless it is earlier.
    """

    def __init__(self, timetable: Timetable, stops: Sequence[Stop], costs: Costs) -> None:
        scenario, nodes = timetable.scenario, [0, *(stop.node for stop in stops)]
        self.departs = timetable.of(stops).departs
        self.opens, self.closes, self.service = [0.0], [scenario.shift_ends + TIME_TOLERANCE], [0.0]
        for node, quanta in stops:
            visit = timetable.visit(node, quanta, 0)
            self.opens.append(visit.starts)
            self.closes.append(timetable.deadlines[node] + TIME_TOLERANCE if quanta else inf)
            self.service.append(visit.leaves - visit.starts)
        minutes, places = scenario.travel.minutes_among(nodes), range(len(nodes))
        self.minutes: Costs = minutes.tolist()
        # Each place is entered once, so its shortest and its quickest way in are certain to be paid.
        self.least_in = [min((costs[a][b] for a in places if a != b), default=0) for b in places]
        self.work = [
            min((self.minutes[a][b] for a in places if a != b), default=0) + self.service[b] for b in places
        ]
        self.extra = [[costs[a][b] - self.least_in[b] for b in places] for a in places]
        # From each place: when it must be left at the latest to reach each other, the most urgent first.
        latest = np.array(self.closes) - quickest_minutes(minutes)
        self.urgent = [sorted(zip(row, places, strict=True)) for row in latest.tolist()]

    def shorter_than(self, length: float, width: int) -> tuple[Tour | None, bool]:
        """The shortest such tour that is on time, and whether `width` paths at a time were enough."""
        paths, complete = [_Path(sum(self.least_in), self.departs, sum(self.work), (0,), 0)], True
        length *= 1 - TOLERANCE
        for _ in self.opens[1:]:
            earliest: dict[tuple[int, int], float] = {}
            longer, paths = sorted(each for path in paths for each in self._extended(path, length)), []
            for path in longer:
                if path.leaves < earliest.get(key := (path.visited, path.places[-1]), inf):
                    earliest[key] = path.leaves
                    paths.append(path)
            complete, paths = complete and len(paths) <= width, paths[:width]
        tours = [
            (total, path.places)
            for path in paths
            if (total := path.bound + self.extra[path.places[-1]][0]) < length
            and path.leaves + self.minutes[path.places[-1]][0] <= self.closes[0]
        ]
        return min(tours)[1] if tours else None, complete

    def _extended(self, path: _Path, length: float) -> list[_Path]:
        last, longer = path.places[-1], []
        for place in range(1, len(self.opens)):
            arrives, bound = path.leaves + self.minutes[last][place], path.bound + self.extra[last][place]
            if path.visited >> place & 1 or bound >= length or arrives > self.closes[place]:
                continue
            leaves = max(arrives, self.opens[place]) + self.service[place]
            visited, work_left = path.visited | 1 << place, path.work_left - self.work[place]
            leave_by = next(minute for minute, other in self.urgent[place] if not visited >> other & 1)
            if leaves <= leave_by and leaves + work_left <= self.closes[0]:
                longer.append(_Path(bound, leaves, work_left, (*path.places, place), visited))
        return longer
