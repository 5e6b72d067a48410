"""One search: anneal several plans, then breed them. With too little time for that, anneal one."""

import math
import random

from solver.search.annealer import Annealer, Cooling
from solver.search.crossover import Found, cross

PROBE = 0.005  # the share of the budget that measures how many iterations it holds
FOUNDING = 0.25  # the share that goes to the first plans
FOUNDER_ITERATIONS = 90  # for each customer
FEWEST_PLANS, MOST_PLANS = 4, 60
# Temperatures, in spacings for each stop of a route. Long routes need more heat to change their shape.
FOUNDER, CHILD = Cooling(0.16, 0.012), Cooling(0.012, 0.003)
MOST_STOPS = 6  # more than these add no heat
ALONE = Cooling(0.15, 0.01)  # in spacings


def evolve(annealer: Annealer, rng: random.Random) -> None:
    """Spend the annealer's budget. The answer is its `best`."""
    problem, start = annealer.problem, annealer.best
    alone = _times(ALONE, problem.spacing)
    annealer.at_length(start.rows, alone, PROBE, annealer.routes)
    if annealer.done >= 1:
        return
    iterations = FOUNDING * annealer.iterations / max(annealer.done, PROBE)
    size = min(MOST_PLANS, int(iterations / (FOUNDER_ITERATIONS * len(problem.customers))))
    if size < FEWEST_PLANS:
        annealer.at_length(annealer.best.rows, alone, 1, annealer.routes)
        return
    unit = problem.spacing * min(MOST_STOPS, len(start.rows) / len(start.routes) - 1)
    plans: list[Found] = []

    def founder() -> Found:
        # A route once opened is hard to close, so half of the plans keep to the first one's number.
        routes = rng.choice([len(start.routes), annealer.routes])
        until = min(1, annealer.done + FOUNDING / size)
        return annealer.at_length(start.rows, _times(FOUNDER, unit), until, routes)

    while len(plans) < size and annealer.done < 1:
        plans.append(founder())
    while annealer.done < 1:
        plans.sort(key=lambda plan: plan.length)
        del plans[max(2, math.ceil(size * (1 - annealer.done) / (1 - FOUNDING))) :]
        host, donor = rng.sample(range(len(plans)), 2)
        crossed = cross(plans[host], plans[donor], rng)
        if crossed is None:  # they are twins, and one is enough
            plans[max(host, donor)] = founder()
            continue
        child = annealer.briefly(*crossed, _times(CHILD, unit))
        # A child can replace only the parent that it takes after, which keeps the plans unlike each other.
        if child.length <= plans[host].length:
            plans[host] = child


def _times(cooling: Cooling, unit: float) -> Cooling:
    return Cooling(cooling.hot * unit, cooling.cold * unit)
