"""Simulated annealing over ruin and recreate: the kernel that Python calls for the plain problem."""

import math

from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import undo
from solver.search.kernels.recreate import recreate
from solver.search.kernels.ruin import ruin
from solver.search.kernels.state import Integers, ProblemData, Search
from solver.search.kernels.storage import list_absent, load, store_if_best


def anneal(
    problem: ProblemData,
    search: Search,
    start: Integers,
    centres: Integers,
    iterations: int,
    hot: float,
    cold: float,
) -> None:
    """Ruin and recreate around the `centres`, as the temperature falls. The best plan is left `stored`.

    It goes on from the current plan, unless `start` has rows. They may leave demand unmet, and if that
    cannot be mended the stored length is infinite.
    """
    status = search.status[0]
    loading = len(start) > 0
    if loading:
        load(problem, search, start)
        list_absent(problem, search)
    temperature, cooling = hot, (cold / hot) ** (1 / max(1, iterations)) if hot else 0.0
    for left in range(iterations + loading, 0, -1):
        length, routes, longest = status.length, status.routes_used, math.inf
        if not loading:
            status.changes = status.absent = status.ruined = 0
            ruin(problem, search, centres[below(search, len(centres))])
            longest = length - temperature * math.log(1 - uniform(search))
            temperature *= cooling
        if not recreate(problem, search, routes, longest):
            if loading:
                return
            undo(problem, search)
            status.length = length
        store_if_best(search, left == 1)
        loading = False
