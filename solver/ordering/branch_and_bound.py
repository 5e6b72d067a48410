"""Branch and bound for the shortest tour, one node of the search tree at a time."""

from collections.abc import Iterator
from math import inf
from typing import Literal, NamedTuple

from solver.ordering.little import ReducedMatrix
from solver.ordering.local_search import NEIGHBOURS, improved
from solver.ordering.one_tree import OneTree
from solver.ordering.tour import Arc, Costs, Tour, length_of

LITTLE_STOPS = 10  # above this, Little's bound is too weak for symmetric distances
MOST_STOPS = 60
TOLERANCE = 1e-11  # of a length: a bound this close to the best tour cannot hide a shorter one


class Branch(NamedTuple):
    """One node of the search tree: the tours that use every `fixed` arc and no `banned` one."""

    number: int  # in the order visited; the root is 0
    parent: int | None
    fixes: bool  # it differs from its parent by the last of `fixed`, or else by the last of `banned`
    fixed: tuple[Arc, ...]
    banned: tuple[Arc, ...]
    working: ReducedMatrix | OneTree  # how its `bound` was found
    outcome: Literal["branched", "pruned", "tour"]
    arc: Arc | None  # the arc that it branches on
    best: Tour  # the best tour so far; empty until there is one
    best_length: float
    waiting: int  # branches still to visit; 0 at the last one means that the best tour is proved

    @property
    def last_arc(self) -> Arc:
        """The arc by which it differs from its parent."""
        return (self.fixed if self.fixes else self.banned)[-1]


def branches(costs: Costs, symmetric: bool, effort: float = 1.0) -> Iterator[Branch]:
    """Search depth first, with the branch that fixes an arc before the one that bans it.

    The budget counts nodes, not seconds, so that results repeat. At full `effort` it lasts a second or two.
    """
    size = len(costs)
    short = size - 1 <= LITTLE_STOPS
    best = () if short else _first_tour(costs, symmetric)
    best_length = length_of(best, costs) if best else inf
    working: ReducedMatrix | OneTree
    # Each budget is divided by how the time for one node was measured to grow with the size.
    if symmetric and not short:
        working, budget = OneTree.of(costs, best_length, effort), 1_100_000 / (size * (size + 15))
    else:
        working, budget = ReducedMatrix.of(costs), 15_000_000 / (size * (size + 15))

    waiting: list[tuple[Branch, Arc, bool]] = []
    parent, fixes = None, False
    fixed: tuple[Arc, ...] = ()
    banned: tuple[Arc, ...] = ()
    number = 0
    while True:
        outcome: Literal["branched", "pruned", "tour"] = "branched"
        arc = None
        if working.bound >= best_length * (1 - TOLERANCE):
            outcome = "pruned"
        elif tour := working.tour:
            outcome, best, best_length = "tour", tour, length_of(tour, costs)
        else:
            arc = working.arc
        count = len(waiting) + (2 if arc else 0)
        branch = Branch(number, parent, fixes, fixed, banned, working, outcome, arc, best, best_length, count)
        yield branch
        if arc:
            waiting += [(branch, arc, False), (branch, arc, True)]
        number += 1
        if not waiting or (best and number >= budget * effort):
            return
        branch, arc, fixes = waiting.pop()
        parent, fixed, banned = branch.number, branch.fixed, branch.banned
        if fixes:
            working, fixed = branch.working.fix(arc, best_length), (*fixed, arc)
        else:
            working, banned = branch.working.ban(arc, best_length), (*banned, arc)


def shortest_tour(costs: Costs, symmetric: bool, effort: float = 1.0) -> tuple[Tour, bool]:
    """The best tour found, and whether it is proved the shortest."""
    if len(costs) <= (3 if symmetric else 2):
        return tuple(range(len(costs))), True
    for branch in branches(costs, symmetric, effort):  # noqa: B007
        pass
    return branch.best, branch.waiting == 0


def _first_tour(costs: Costs, symmetric: bool) -> Tour:
    """Nearest neighbour, then local search."""
    places = range(len(costs))
    by_distance = [[b for b in sorted(places, key=costs[a].__getitem__) if b != a] for a in places]
    tour = [0]
    while len(tour) < len(costs):
        tour.append(next(b for b in by_distance[tour[-1]] if b not in tour))
    return improved(tour, lambda a, b: costs[a][b], [row[:NEIGHBOURS] for row in by_distance], symmetric)
