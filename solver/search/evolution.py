"""One search: anneal a population of plans, then breed them. With too little time for that, anneal one."""

import math

from solver.search.annealer import Annealer, Cooling
from solver.search.crossover import Solution, cross

PROBE = 0.005  # the share of the budget that measures how many iterations it holds
INITIAL_SHARE = 0.45  # the share that goes to the initial population
FEWEST_ITERATIONS, MOST_ITERATIONS = 80, 400  # for each customer of an initial plan
FEWEST_PLANS, MOST_PLANS = 3, 60
# Temperatures, in spacings for each stop of a route. Long routes need more heat to change their shape.
INITIAL, CHILD = Cooling(0.28, 0.028), Cooling(0.025, 0.006)
CHILD_ITERATIONS = 350
HOTTEST_END = 0.08  # in spacings: an initial plan cools to this at least, however long its routes
HEATED_STOPS = 6  # more than these add no heat
# In spacings: for the probe, and for a plan annealed alone. With few iterations, that one starts cooler.
PROBING, ALONE = Cooling(0.3, 0.02), Cooling(1.5, 0.03)
FULL_HEAT_ITERATIONS = 300  # for each customer


def evolve(annealer: Annealer) -> None:
    """Spend the annealer's budget. The answer is its `best`."""
    annealer.find_first_plan()
    if annealer.done >= 1:
        return
    problem, rng, start = annealer.problem, annealer.rng, annealer.best
    longest = MOST_ITERATIONS * len(problem.customers)
    until = min(1, annealer.done + PROBE)
    annealer.anneal(start.rows, PROBING.scaled(problem.spacing), annealer.routes, until, longest)
    if annealer.done >= 1:
        return
    iterations = annealer.iterations / annealer.done / len(problem.customers)
    size = min(MOST_PLANS, int(INITIAL_SHARE * iterations / FEWEST_ITERATIONS))
    if size < FEWEST_PLANS:
        hot = max(ALONE.cold, ALONE.hot * min(1, math.sqrt(iterations / FULL_HEAT_ITERATIONS)))
        annealer.anneal(
            annealer.best.rows, Cooling(hot, ALONE.cold).scaled(problem.spacing), annealer.routes, 1
        )
        return
    unit = problem.spacing * min(HEATED_STOPS, len(start.rows) / len(start.routes) - 1)
    initial = Cooling(INITIAL.hot * unit, min(INITIAL.cold * unit, HOTTEST_END * problem.spacing))
    plans: list[Solution] = []

    def initial_plan() -> Solution:
        # A route once opened is hard to close, so half of the plans keep to the first one's number.
        routes = rng.choice([len(start.routes), annealer.routes])
        until = min(1, annealer.done + INITIAL_SHARE / size)
        return annealer.anneal(start.rows, initial, routes, until, longest)

    while len(plans) < size and annealer.done < 1:
        plans.append(initial_plan())
    while annealer.done < 1:
        plans.sort(key=lambda plan: plan.length)
        del plans[max(2, math.ceil(size * (1 - annealer.done) / (1 - INITIAL_SHARE))) :]
        main, other = rng.sample(range(len(plans)), 2)
        crossed = cross(plans[main], plans[other], rng)
        if crossed is None:  # they are the same, and one is enough
            plans[max(main, other)] = initial_plan()
            continue
        child = annealer.repair(*crossed, CHILD.scaled(unit), CHILD_ITERATIONS)
        # A child can replace only its main parent, which keeps the plans unlike each other.
        if child.length <= plans[main].length:
            plans[main] = child
