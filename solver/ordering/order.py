"""Ordering a scenario's routes: branch and bound up to 60 stops, and local search above."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from scenarios.distances import Distances
from solver.ordering.branch_and_bound import MOST_STOPS, Branch, branches, shortest_tour
from solver.ordering.local_search import NEIGHBOURS, improved
from solver.plan import Route, Stop


class Orderer:
    """Orders routes, and remembers them so that none is ordered twice."""

    def __init__(self, distances: Distances, effort: float = 1.0) -> None:
        self._distances, self._effort = distances, effort
        self._known: dict[tuple[int, ...], tuple[list[int], bool]] = {}
        self._known_long: dict[tuple[int, ...], list[int]] = {}  # by the order given, which matters here

    def __call__(self, route: Route) -> Route:
        """The route in the shortest order found. It must not stop at any customer twice."""
        given = [stop.node for stop in route.stops]
        if len(given) > MOST_STOPS:
            if (key := tuple(given)) not in self._known_long:
                self._known_long[key] = self._by_local_search(given)
            order, proved = self._known_long[key], False
        else:
            order, proved = self._by_branch_and_bound(places_of(route))
            if not proved:
                order = min(order, given, key=self._length)
        quanta = dict(route.stops)
        stops = [Stop(node, quanta[node]) for node in order]
        return Route(facing_forward(stops, self._distances), proved)

    def _by_branch_and_bound(self, places: tuple[int, ...]) -> tuple[list[int], bool]:
        if places not in self._known:
            costs = self._distances.among(places).tolist()
            tour, proved = shortest_tour(costs, self._distances.symmetric, self._effort)
            self._known[places] = [places[index] for index in tour[1:]], proved
        return self._known[places]

    def _by_local_search(self, nodes: list[int]) -> list[int]:
        places, leg = [0, *nodes], self._distances.leg
        neighbours, everywhere = [], np.array(places)
        for index, node in enumerate(places):
            row = self._distances.between(node, everywhere)
            row[index] = np.inf
            # Not argpartition, whose choice among equals differs from one processor to another.
            near = np.flatnonzero(row <= np.partition(row, NEIGHBOURS)[NEIGHBOURS])
            neighbours.append(near[row[near].argsort(kind="stable")[:NEIGHBOURS]].tolist())
        tour = improved(
            range(len(places)), lambda a, b: leg(places[a], places[b]), neighbours, self._distances.symmetric
        )
        return [places[index] for index in tour[1:]]

    def _length(self, nodes: list[int]) -> float:
        return sum(self._distances.leg(a, b) for a, b in pairwise([0, *nodes, 0]))


def places_of(route: Route) -> tuple[int, ...]:
    """The node that each of branch and bound's places stands for: the depot, then file order."""
    return (0, *sorted(stop.node for stop in route.stops))


def branches_of(route: Route, distances: Distances) -> Iterator[Branch]:
    """The search that `Orderer` runs for a route of 1 to `MOST_STOPS` stops, to be watched."""
    return branches(distances.among(places_of(route)).tolist(), distances.symmetric)


def facing_forward(stops: Sequence[Stop], distances: Distances) -> tuple[Stop, ...]:
    """With symmetric distances, start with whichever end stop comes first in the file."""
    backward = distances.symmetric and bool(stops) and stops[-1].node < stops[0].node
    return tuple(reversed(stops) if backward else stops)
