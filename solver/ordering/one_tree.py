"""The bound of Held and Karp, for symmetric distances.

A 1-tree is a shortest spanning tree of the customers, with the depot's two shortest edges. Every tour is
one, so the shortest 1-tree is a bound. A toll on each place changes every tour's length alike, and pushes
the 1-tree toward two edges at each place, which raises the bound.
"""

import math
from dataclasses import dataclass
from math import inf

from solver.ordering.tour import Arc, Costs, Tour

FIXED, BANNED = -inf, inf  # as weights, these make the spanning tree always take an edge, or never
ROOT_ROUNDS, BRANCH_ROUNDS, PATIENT_ROUNDS = 120, 20, 2000
WIDE_GAP = 0.07  # between the bound and the best tour, as a share of that tour


@dataclass
class OneTree:
    """The tours that use every edge whose weight is FIXED, and none that is BANNED."""

    costs: Costs
    weights: Costs
    whole: bool  # every cost is a whole number, so a bound may be rounded up
    tolls: list[float]
    edges: list[Arc]
    bound: float

    @classmethod
    def of(cls, costs: Costs, best: float, effort: float = 1.0) -> "OneTree":
        whole = all(cost == int(cost) for row in costs for cost in row)
        weights = [[*row[:a], BANNED, *row[a + 1 :]] for a, row in enumerate(costs)]
        root = cls(costs, weights, whole, [0.0] * len(costs), [], -inf)._raised(weights, best, ROOT_ROUNDS)
        patience = int(PATIENT_ROUNDS * effort)
        if root.bound < best * (1 - WIDE_GAP) and not root.tour and patience > ROOT_ROUNDS:
            # Tight clusters need tolls as large as the distances between them, and those grow slowly.
            return root._raised(weights, best, patience)
        return root

    @property
    def length(self) -> float:
        """Of its edges. The tolls make up the rest of the bound."""
        return sum(self.costs[a][b] for a, b in self.edges)

    @property
    def tour(self) -> Tour | None:
        neighbours = self._neighbours()
        if any(len(pair) != 2 for pair in neighbours):
            return None
        tour = [0, neighbours[0][0]]
        while len(tour) < len(neighbours):
            tour.append(sum(neighbours[tour[-1]]) - tour[-2])
        return tuple(tour)

    @property
    def arc(self) -> Arc:
        """The edge to branch on: the longest free one at the place with the most edges."""
        neighbours = self._neighbours()
        a = max(range(len(neighbours)), key=lambda place: len(neighbours[place]))
        return a, max(neighbours[a], key=lambda b: self.weights[a][b] + self.tolls[b])

    def fix(self, arc: Arc, best: float) -> "OneTree":
        weights = self._weights_with(arc, FIXED)
        for a in arc:
            if weights[a].count(FIXED) == 2:
                for b, weight in enumerate(weights[a]):
                    if weight != FIXED:
                        weights[a][b] = weights[b][a] = BANNED
        return self._raised(weights, best, BRANCH_ROUNDS)

    def ban(self, arc: Arc, best: float) -> "OneTree":
        return self._raised(self._weights_with(arc, BANNED), best, BRANCH_ROUNDS)

    def _weights_with(self, arc: Arc, weight: float) -> Costs:
        weights = [row.copy() for row in self.weights]
        weights[arc[0]][arc[1]] = weights[arc[1]][arc[0]] = weight
        return weights

    def _neighbours(self) -> list[list[int]]:
        neighbours: list[list[int]] = [[] for _ in self.costs]
        for a, b in self.edges:
            neighbours[a].append(b)
            neighbours[b].append(a)
        return neighbours

    def _raised(self, weights: Costs, best: float, rounds: int) -> "OneTree":
        """Raise the bound by subgradient steps on the tolls, until it reaches `best` or the rounds end."""
        tolls, pace = self.tolls, 2.0
        slowing = 0.02 ** (1 / rounds)
        direction = [0.0] * len(tolls)
        highest, kept = -inf, self
        for _ in range(rounds):
            edges = _shortest_one_tree(weights, tolls)
            if edges is None:
                return OneTree(self.costs, weights, self.whole, tolls, [], inf)
            excess, length = [-2] * len(tolls), 0.0
            for a, b in edges:
                excess[a] += 1
                excess[b] += 1
                length += self.costs[a][b]
            length += sum(toll * extra for toll, extra in zip(tolls, excess, strict=True))
            unevenness = sum(extra * extra for extra in excess)
            if length > highest or not unevenness:
                bound = math.ceil(length - 1e-6 - 1e-12 * abs(length)) if self.whole else length
                highest, kept = length, OneTree(self.costs, weights, self.whole, tolls, edges, bound)
                if bound >= best or not unevenness:
                    break
            step = pace * (best - length) / unevenness
            # Keeping some of the last direction stops the tolls from swinging to and fro.
            direction = [0.6 * extra + 0.4 * old for extra, old in zip(excess, direction, strict=True)]
            tolls = [toll + step * push for toll, push in zip(tolls, direction, strict=True)]
            pace *= slowing
        return kept


def _shortest_one_tree(weights: Costs, tolls: list[float]) -> list[Arc] | None:
    """By Prim's algorithm. None where the banned edges leave no 1-tree."""
    size = len(weights)
    first, second = sorted(range(1, size), key=lambda b: weights[0][b] + tolls[b])[:2]
    if weights[0][second] == BANNED:
        return None
    edges = [(0, first), (0, second)]
    cheapest, link = [inf] * size, [0] * size
    outside, joined = list(range(2, size)), 1
    while outside:
        row, toll = weights[joined], tolls[joined]
        least, nearest = inf, 0
        for place in outside:
            weight = row[place] + toll + tolls[place]
            if weight < cheapest[place]:
                cheapest[place], link[place] = weight, joined
            else:
                weight = cheapest[place]
            if weight < least:
                least, nearest = weight, place
        if not nearest:
            return None
        outside.remove(nearest)
        edges.append((link[nearest], nearest))
        joined = nearest
    return edges
