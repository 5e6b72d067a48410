"""The three controls of the construction. Each rule is a small function in a table.

To add a rule: write its function, enter it in its table below and in `solver/options.py`, and give it its
words in `assets/text/*/build.toml`.
"""

import random
from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from scenarios.distances import Floats
from scenarios.scenario import Scenario


class Unserved:
    """The customers that still want something (the paper's R), and how much (f)."""

    def __init__(self, scenario: Scenario, seed: int) -> None:
        self.places = scenario.places  # by node; with a bare matrix, x and y are only schematic
        self.distances = scenario.distances
        self.from_depot = self.distances.row(0)
        self.wants = np.array(scenario.demand_quanta, dtype=np.int64)
        self.count = int(np.count_nonzero(self.wants))
        self.rng = random.Random(seed)
        # Added to a row of distances, this puts everyone who wants nothing out of reach.
        self._out_of_reach = np.where(self.wants > 0, 0.0, np.inf)

    @property
    def nodes(self) -> NDArray[np.intp]:
        """In file order. `argmin` and `argmax` take the first of equals, which is the rule for ties."""
        return self.wants.nonzero()[0]

    def serve(self, node: int, quanta: int) -> None:
        self.wants[node] -= quanta
        if self.wants[node] == 0:
            self._out_of_reach[node] = np.inf
            self.count -= 1

    def two_nearest(self, reach: Floats) -> tuple[int, int | None]:
        """The paper's i and j, given each customer's distance from the route."""
        reach = reach + self._out_of_reach
        nearest = int(reach.argmin())
        reach[nearest] = np.inf
        return nearest, int(reach.argmin()) if self.count > 1 else None

    def closest_pair(self) -> list[int]:
        """The two customers closest to each other, in file order, or the last customer."""
        nodes = self.nodes
        if self.count == 1:
            return [int(nodes[0])]
        partner, gap = self._partners
        # A gap only grows as customers leave, so a stale one need be looked at only when it is the least.
        while self.wants[partner[node := int((gap + self._out_of_reach).argmin())]] == 0:
            reach = self.distances.row(node) + self._out_of_reach
            reach[node] = np.inf
            partner[node] = reach.argmin()
            gap[node] = reach[partner[node]]
        return sorted([node, int(partner[node])])

    @cached_property
    def _partners(self) -> tuple[NDArray[np.intp], Floats]:
        """Each customer's nearest other and the gap to it. All start stale, paired with the depot."""
        return np.zeros(len(self.wants), dtype=np.intp), np.full(len(self.wants), -1.0)


def _farthest(unserved: Unserved) -> int:
    nodes = unserved.nodes
    return int(nodes[unserved.from_depot[nodes].argmax()])


def _nearest(unserved: Unserved) -> int:
    nodes = unserved.nodes
    return int(nodes[unserved.from_depot[nodes].argmin()])


def _median(unserved: Unserved) -> int:
    nodes = unserved.nodes
    return int(nodes[unserved.from_depot[nodes].argsort(kind="stable")[(len(nodes) - 1) // 2]])


def _largest(unserved: Unserved) -> int:
    return int(unserved.wants.argmax())


def _smallest(unserved: Unserved) -> int:
    nodes = unserved.nodes
    return int(nodes[unserved.wants[nodes].argmin()])


def _pair_far(unserved: Unserved) -> int:
    return max(unserved.closest_pair(), key=lambda node: unserved.from_depot[node])


def _pair_near(unserved: Unserved) -> int:
    return min(unserved.closest_pair(), key=lambda node: unserved.from_depot[node])


def _random(unserved: Unserved) -> int:
    return int(unserved.nodes[unserved.rng.randrange(unserved.count)])


# Who opens a route.
START: dict[str, Callable[[Unserved], int]] = {
    "farthest": _farthest,
    "nearest": _nearest,
    "median": _median,
    "largest": _largest,
    "smallest": _smallest,
    "pair-far": _pair_far,
    "pair-near": _pair_near,
    "random": _random,
}

# The threshold (A), from the spare capacity (S) and the routes not yet closed.
THRESHOLD: dict[str, Callable[[int, int], int]] = {
    "average": lambda spare, routes: (2 * spare + routes) // (2 * routes),  # rounded half up
    "none": lambda spare, routes: 0,
    "all": lambda spare, routes: spare,
}

# Each customer's distance from the route, from what it was and the distances from the customer just served.
NEXT: dict[str, Callable[[Floats, Floats], Floats]] = {
    "last": lambda before, served: served,
    "first": lambda before, served: before,
    "any": np.minimum,
}
