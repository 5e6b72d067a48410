"""Recreate: serve the absent customers one by one, each in the cheapest way, which may be a split."""

from solver.search.kernels.chains import find_chain, shift_loads
from solver.search.kernels.chance import uniform
from solver.search.kernels.edits import add_visit, deliver
from solver.search.kernels.jit import kernel
from solver.search.kernels.offers import best_offer, gather_offers
from solver.search.kernels.state import (
    JOURNAL_LENGTH,
    LONGEST_CHAIN,
    NONE,
    InsertionBias,
    ProblemData,
    Search,
)

LAST_CHANGE = JOURNAL_LENGTH - 4 * LONGEST_CHAIN  # leaves room for one more delivery, with its chain
DISCOUNTING = 0.9  # the chance that routes which the ruin emptied are cheaper to open again
TOPPING_UP = 0.95  # the chance that a customer first gets what it can at a visit that it still has
AT_RANDOM, LARGEST_FIRST, FARTHEST_FIRST = 0.15, 0.3, 0.92  # running totals of the chances of each order


@kernel
def recreate(problem: ProblemData, search: Search, routes: int, longest: float) -> bool:
    """Whether everyone was served in a plan shorter than `longest`. There were `routes` before the ruin."""
    status = search.status[0]
    bias = draw_bias(problem, search, routes)
    # The plan mostly only grows from here, unless the ruin has left a leg where there is no road.
    may_shrink = bias.randomised or status.length >= longest
    sort_absent(problem, search)
    for index in range(status.absent):
        if not _serve(problem, search, search.absent[index].node, bias):
            return False
        if status.length >= longest and not may_shrink:
            return False
    return bool(status.length < longest)


@kernel
def draw_bias(problem: ProblemData, search: Search, routes: int) -> InsertionBias:
    return InsertionBias(
        routes,
        uniform(search) if uniform(search) < DISCOUNTING else 1.0,
        uniform(search) * len(problem.customers) < 1,
    )


@kernel
def sort_absent(problem: ProblemData, search: Search) -> None:
    """Sort the absent customers: at random, or the largest first, or the farthest, or the nearest."""
    absent, rule = search.absent, uniform(search)
    for count in range(search.status[0].absent):
        node = absent[count].node
        if rule < AT_RANDOM:
            rank = uniform(search)
        elif rule < LARGEST_FIRST:
            rank = -float(search.nodes[node].missing)
        elif rule < FARTHEST_FIRST:
            rank = -problem.costs[0, node]
        else:
            rank = problem.costs[0, node]
        index = count
        while index and absent[index - 1].rank > rank:
            absent[index] = absent[index - 1]
            index -= 1
        absent[index].node, absent[index].rank = node, rank


@kernel
def _serve(problem: ProblemData, search: Search, node: int, bias: InsertionBias) -> bool:
    status, customer = search.status[0], search.nodes[node]
    topping_up = customer.last_visit != NONE and uniform(search) < TOPPING_UP
    everywhere = False
    while customer.missing:
        if status.changes >= LAST_CHANGE or not status.free:
            return False
        visit = customer.last_visit
        if not topping_up:
            gather_offers(problem, search, node, bias, everywhere)
            visit = search.offers[best_offer(problem, search, node)].after
        topping_up = False
        if visit != NONE:
            one_quantum = bias.randomised and problem.may_split and uniform(search) < 0.5
            _fill(problem, search, node, visit, 1 if one_quantum else customer.missing)
            topping_up = one_quantum and uniform(search) < 0.5
        elif everywhere:
            return False
        else:
            everywhere = True
    return True


@kernel
def _fill(problem: ProblemData, search: Search, node: int, visit: int, most: int) -> None:
    """Unload what fits of `most`: at this visit if it is the customer's, or else at a new one after it."""
    count = find_chain(problem, search, search.visits[visit].route, most)
    quanta = min(most, search.chain[0].room)
    if search.visits[visit].node != node:
        visit = add_visit(problem, search, node, visit)
    deliver(problem, search, visit, quanta)
    shift_loads(problem, search, count)
