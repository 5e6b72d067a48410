"""The distances as the search sees them: a full matrix, each node's neighbours, and short cuts."""

import math
from collections.abc import Iterator

import numpy as np

from scenarios import limits
from scenarios.distances import MATRIX
from scenarios.scenario import Scenario
from solver.ordering.timed import has_deadlines
from solver.search.kernels.state import Integers

NEIGHBOURS_KEPT = 100
SPACING_NEIGHBOURS = 7
OUTLIER = 8  # times the median
SHORT_CUT_WORK = 10_000_000  # detours tried: all there are, up to 215 nodes
SHORT_CUT_CUSTOMERS = 5_000  # with more, the time is better spent on searching
TRUE_DISTANCES = ("exact", "geo")  # no detour is shorter than these
LEAST_GAIN = 3e-7  # as a share of the leg; less is rounding noise


class CostTable:
    """Distances and nearest neighbours, as arrays for the kernels. `fill` works them out."""

    def __init__(self, scenario: Scenario, customers: list[int], pass_through: bool) -> None:
        size = len(scenario.places)
        self._distances, self._from_matrix = scenario.distances, scenario.distance_rule == MATRIX
        self._short_cuts = (
            pass_through and scenario.distance_rule not in TRUE_DISTANCES and size - 1 <= SHORT_CUT_CUSTOMERS
        )
        self.customers = np.array(customers, np.int64)
        self.costs = self.costs_into = np.empty((size, size), np.float32)
        # Minutes need double precision, as a plan often arrives just as a window closes. Larger problems
        # have no matrix, and their minutes follow from the costs.
        self._travel = scenario.travel
        self.minutes = (
            np.empty((size, size))
            if has_deadlines(scenario) and size - 1 <= limits.MATRIX_CUSTOMERS
            else None
        )
        self.neighbours = np.zeros((size, min(NEIGHBOURS_KEPT, len(customers))), np.uint32)
        self._via = np.zeros((size, size), np.int16)  # a customer on the shortest way, or 0 if it is direct

    def fill(self) -> Iterator[None]:
        """Do the work, in pieces so small that a report can be made between them."""
        for node in range(len(self.costs)):
            self.costs[node] = self._distances.row(node)
            if self.minutes is not None:
                self.minutes[node] = self._travel.minutes_between(node, np.arange(len(self.costs)))
            yield
        if self._short_cuts:
            yield from self._find_short_cuts()
            yield from self._settle()
        if not self._distances.symmetric:
            self.costs_into = self.costs.T.copy()
        for node in self.customers:
            self.neighbours[node] = self._nearest(node, self.customers, self.neighbours.shape[1])
            yield

    @property
    def spacing(self) -> float:
        """The usual distance from a customer to its nearest few.

        Left out are customers on one spot, remote ones, and the large numbers that stand for "no road".
        """
        here, near = self.customers[:, None], self.neighbours[self.customers, :SPACING_NEIGHBOURS]
        legs = np.minimum(self.costs[here, near], self.costs[near, here])
        usual = legs[legs > 0]
        if self._from_matrix:  # "no road" may fill most of it, and so be the median
            by_depot = self.costs[here, 0] + self.costs[0, near]
            roads = legs[(legs > 0) & (legs <= by_depot) & (legs < self.costs.max())]
            usual = roads if roads.size else usual
        if not usual.size:
            return float(np.median(self.costs[0, self.customers])) / SPACING_NEIGHBOURS
        return float(usual[usual <= OUTLIER * np.median(usual)].mean(dtype=float))

    def passed(self, origin: int, destination: int) -> list[int]:
        """The customers that the shortest way drives through."""
        way, ahead = [origin], [destination]
        while ahead:
            if via := int(self._via[way[-1], ahead[-1]]):
                ahead.append(via)
            else:
                way.append(ahead.pop())
        return way[1:-1]

    def _nearest(self, node: int, among: Integers, count: int) -> Integers:
        """The nearest nodes, in whichever direction is shorter, starting with the node itself."""
        row = self.costs[node].take(among)
        if not self._distances.symmetric:
            row = np.minimum(row, self.costs[among, node])
        row[among == node] = -1
        # Not argpartition, whose choice among equals differs from one processor to another.
        # A sample's bound is quicker to find, and leaves few candidates for the true one.
        sample = row[:: math.isqrt(len(row) // count)]
        near = np.flatnonzero(row <= np.partition(sample, count - 1)[count - 1])
        near = near[row[near] <= np.partition(row[near], count - 1)[count - 1]]
        nearest: Integers = among[near[row[near].argsort(kind="stable")[:count]]]
        return nearest

    def _find_short_cuts(self) -> Iterator[None]:
        """Floyd and Warshall's algorithm, in which a customer serves only the depot and the nodes near it.

        Working outward from the depot lets its ways, the longest of all, grow through many customers.
        """
        size = len(self.costs)
        everyone = np.arange(1, size)
        count = min(size - 1, math.isqrt(SHORT_CUT_WORK // size))
        for via in everyone[self.costs[0, 1:].argsort(kind="stable")]:
            near = np.append(0, self._nearest(via, everyone, count))
            through = self.costs[near, via][:, None] + self.costs[via, near]
            direct = self.costs.take(near[:, None] * size + near)
            better = through < direct * (1 - LEAST_GAIN)
            if self.minutes is not None:  # a short cut must not be slower
                minutes = self.minutes[near, via][:, None] + self.minutes[via, near]
                better &= minutes <= self.minutes[near[:, None], near]
                self.minutes[near[:, None], near] = np.where(
                    better, minutes, self.minutes[near[:, None], near]
                )
            rows, columns = np.nonzero(better)
            self.costs[near[rows], near[columns]] = through[rows, columns]
            self._via[near[rows], near[columns]] = via
            yield

    def _settle(self) -> Iterator[None]:
        """Make each way cost just what `passed` drives, as either half may have become shorter since."""
        origins, destinations = np.nonzero(self._via)
        via = self._via[origins, destinations]
        for table in (self.costs,) if self.minutes is None else (self.costs, self.minutes):
            while (
                (through := table[origins, via] + table[via, destinations]) < table[origins, destinations]
            ).any():
                table[origins, destinations] = through
                yield
