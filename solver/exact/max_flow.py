"""The maximum flow in a graph, by Edmonds and Karp's algorithm.

SciPy has one, but its capacities are 32-bit integers, and a quantity can have 15 digits.
"""

from collections.abc import Hashable
from itertools import pairwise

Capacities = dict[Hashable, dict[Hashable, int]]  # from a vertex, to a vertex


def push_most(residual: Capacities, source: Hashable, sink: Hashable) -> set[Hashable]:
    """Send all that can go from source to sink, and return the source's side of the minimum cut.

    `residual` keeps what is left of each capacity. The flow on an arc appears on the arc back.
    """
    while sink in (came_from := _reachable(residual, source)):
        path = [sink]
        while path[-1] != source:
            path.append(came_from[path[-1]])
        amount = min(residual[tail][head] for head, tail in pairwise(path))
        for head, tail in pairwise(path):
            residual[tail][head] -= amount
            residual[head][tail] = residual[head].get(tail, 0) + amount
    return set(came_from)


def _reachable(residual: Capacities, source: Hashable) -> dict[Hashable, Hashable]:
    """Each vertex that more can be sent to, with the one before it on a shortest path."""
    came_from, waiting = {source: source}, [source]
    for tail in waiting:
        for head, capacity in residual[tail].items():
            if capacity and head not in came_from:
                came_from[head] = tail
                waiting.append(head)
    return came_from
