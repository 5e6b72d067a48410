"""What the ordering algorithms share. They number a route's places from 0, the depot."""

from collections.abc import Sequence

Arc = tuple[int, int]
Costs = list[list[float]]
Tour = tuple[int, ...]  # starts with 0, and returns to it after the last


def arcs_of(tour: Sequence[int]) -> list[Arc]:
    return list(zip(tour, (*tour[1:], *tour[:1]), strict=True))


def length_of(tour: Sequence[int], costs: Costs) -> float:
    return sum(costs[a][b] for a, b in arcs_of(tour))
