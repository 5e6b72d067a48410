"""Crossover: a plan in which some routes are exchanged for another plan's routes through the same places."""

import random
from collections import defaultdict
from functools import cached_property

import numpy as np

from solver.search.kernels.state import Integers

MOST_ROUTES = 10  # in one exchange

Stops = tuple[tuple[int, int], ...]  # (node, quanta)


class Solution:
    """A plan as the kernels give it: rows of (node, quanta), in which a row with node 0 ends each route."""

    def __init__(self, length: float, rows: Integers) -> None:
        self.length, self.rows = length, rows

    @cached_property
    def routes(self) -> list[Stops]:
        rows = [(node, quanta) for node, quanta in self.rows.tolist()]
        ends = np.flatnonzero(self.rows[:, 0] == 0).tolist()
        return [tuple(rows[start + 1 : end]) for start, end in zip([-1, *ends], ends, strict=False)]

    @cached_property
    def served_by(self) -> dict[int, list[tuple[int, int]]]:
        """For each customer, (route, quanta)."""
        served = defaultdict(list)
        for index, route in enumerate(self.routes):
            for node, quanta in route:
                served[node].append((index, quanta))
        return served

    @cached_property
    def groups(self) -> list[frozenset[int]]:
        """Each route's customers."""
        return [frozenset(node for node, _ in route) for route in self.routes]


def cross(main: Solution, other: Solution, rng: random.Random) -> tuple[Integers, Integers] | None:
    """The child's rows, which may leave some demand unmet, and the customers that the exchange disturbed.

    None if the other parent has no route to give.
    """
    known = set(main.groups)
    novel = [index for index, group in enumerate(other.groups) if group not in known]
    if not novel:
        return None
    given, dropped, surplus = _exchange(main, other, rng.choice(novel), rng.randint(2, MOST_ROUTES))
    disturbed = np.array([node for node, quanta in surplus.items() if quanta] or list(surplus), np.int64)
    rows = [row for index in given for row in (*other.routes[index], (0, 0))]
    for index, route in enumerate(main.routes):
        if index not in dropped:
            for node, quanta in route:
                excess = min(quanta, max(0, surplus.get(node, 0)))
                if excess:
                    surplus[node] -= excess
                if quanta > excess:
                    rows.append((node, quanta - excess))
            if rows[-1][0]:
                rows.append((0, 0))
    return np.array(rows, np.int64), disturbed


def _exchange(
    main: Solution, other: Solution, first: int, count: int
) -> tuple[list[int], list[int], dict[int, int]]:
    """By turns, take a route of `other` and drop one of `main`, each to make up best for the last.

    Returns the routes given, those dropped, and how much too much each customer then gets.
    """
    given: list[int] = []
    dropped: list[int] = []
    surplus: dict[int, int] = defaultdict(int)
    route: int | None = first
    while route is not None and len(given) < count:
        given.append(route)
        for node, quanta in other.routes[route]:
            surplus[node] += quanta
        if (route := _best_match(main, dropped, surplus, 1)) is not None:
            dropped.append(route)
            for node, quanta in main.routes[route]:
                surplus[node] -= quanta
        route = _best_match(other, given, surplus, -1)
    return given, dropped, surplus


def _best_match(plan: Solution, taken: list[int], surplus: dict[int, int], sign: int) -> int | None:
    """The route that carries the most of the surplus, or with a `sign` of -1, of the shortfall."""
    carried: dict[int, int] = defaultdict(int)
    for node, too_much in surplus.items():
        if sign * too_much > 0:
            for route, quanta in plan.served_by[node]:
                if route not in taken:
                    carried[route] += min(quanta, sign * too_much)
    return max(carried, key=carried.__getitem__, default=None)
