"""Finding where a distance matrix is shorter by way of a third place than directly."""

import numpy as np

from scenarios.distances import Floats
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver.options import RULE_KEEPING_METHODS, SolveOptions

LEAST_SAVING = 0.01  # of the direct distance
MOST_SUMS = 30_000_000  # a large matrix is tried only by way of each place's nearest customers


def short_cut_warnings(scenario: Scenario, options: SolveOptions) -> list[str]:
    """One warning if the search with `--pass-through` could beat this method's plan, and else none."""
    method = options.for_scenario(scenario).chosen_method
    if scenario.matrix is None or method not in RULE_KEEPING_METHODS:
        return []
    if method == "search" and options.pass_through:  # exact still calls only once at each customer
        return []
    if scenario.streets:  # the fastest way is seldom the shortest, and nobody is misled by that
        return []
    cells = scenario.matrix.cells
    found = _best_short_cut(cells, np.array([True, *map(bool, scenario.demand_quanta[1:])]))
    if found is None:
        return []
    origin, via, destination = (scenario.places[node].name or scenario.places[node].id for node in found)
    direct, indirect = cells[found[0], found[2]], cells[found[0], found[1]] + cells[found[1], found[2]]
    return [
        f"the matrix has short cuts: from {origin} to {destination} is {plain(direct, 3)}, but "
        f"{plain(indirect, 3)} by way of {via}. "
        "Give --method search --pass-through to let routes drive through customers"
    ]


def _best_short_cut(cells: Floats, driven_to: np.ndarray) -> tuple[int, int, int] | None:
    """The origin, the customer on the way and the destination that save the most."""
    tried = max(1, MOST_SUMS // cells.size)
    best, most = None, 1.5 * _rounding_unit(cells)  # rounding alone can save one unit
    for origin in np.flatnonzero(driven_to) if len(cells) > 2 else ():
        row = cells[origin]
        vias = 1 + np.argsort(row[1:])[: tried + 1]
        savings = row - (row[vias, None] + cells[vias])
        savings[:, ~driven_to] = 0
        savings[savings <= LEAST_SAVING * row] = 0
        via, destination = np.unravel_index(savings.argmax(), savings.shape)
        if savings[via, destination] > most:
            best, most = (int(origin), int(vias[via]), int(destination)), savings[via, destination]
    return best


def _rounding_unit(cells: Floats) -> float:
    """1 for a matrix of whole numbers, 0.1 for one of tenths, and so on."""
    sample = cells[:50]
    return next((10.0**-n for n in range(4) if np.array_equal(sample, sample.round(n))), 0)
