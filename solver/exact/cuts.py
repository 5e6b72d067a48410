"""Capacity cuts: a group of customers that needs r routes has its border crossed at least 2r times.

They hold whatever the distances are.
"""

from collections.abc import Mapping

import numpy as np

from solver.exact.data import Link, ModelData
from solver.exact.program import Program, Term

Group = frozenset[int]

LEAST_SHORTFALL = 0.01


def require_crossings(program: Program, data: ModelData, drives: Mapping[Link, Term], group: Group) -> None:
    crossings = program.total(count for (a, b), count in drives.items() if (a in group) != (b in group))
    program.require(crossings >= 2 * data.routes_for(group))


def underserved(data: ModelData, drives: Mapping[Link, float]) -> list[Group]:
    """Groups whose cut is broken when each link is driven this often, the worst first. Some may be missed.

    From each customer a group grows by whoever adds least to its crossings, and also by whoever adds least
    once its demand is allowed for.
    """
    scenario = data.scenario
    between = np.zeros((len(scenario.places),) * 2)
    for (a, b), count in drives.items():
        between[a, b] += count
        between[b, a] += count
    degrees = between.sum(axis=1)
    loads = np.array(scenario.demand_quanta) / scenario.capacity_quanta
    shortfalls: dict[Group, float] = {}
    for seed in data.customers:
        for credit in (0 * loads, 2 * loads):
            group: Group = frozenset()
            added, crossings, node = degrees.copy(), 0.0, seed
            worst, worst_group = LEAST_SHORTFALL, None
            while True:
                group |= {node}
                crossings += added[node]
                added -= 2 * between[node]
                if (shortfall := 2 * data.routes_for(group) - crossings) > worst:
                    worst, worst_group = shortfall, group
                outside = [other for other in data.customers if other not in group]
                if not outside:
                    break
                node = outside[(added - credit)[outside].argmin()]
            if worst_group:
                shortfalls[worst_group] = worst
    return sorted(shortfalls, key=lambda group: -shortfalls[group])
