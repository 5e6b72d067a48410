"""Recreate: serve the absent customers one by one, each in the cheapest way, which may be a split."""

from solver.search.kernels.chains import pass_on, survey
from solver.search.kernels.chance import uniform
from solver.search.kernels.edits import add_visit, deliver
from solver.search.kernels.jit import kernel
from solver.search.kernels.offers import best_offer, gather_offers
from solver.search.kernels.state import JOURNAL_LENGTH, LONGEST_CHAIN, NONE, Problem, Search

LAST_CHANGE = JOURNAL_LENGTH - 4 * LONGEST_CHAIN  # leaves room for one more delivery, with its chain


@kernel
def recreate(problem: Problem, search: Search, longest: float) -> bool:
    """Whether everyone was served in a plan shorter than `longest`. It gives up as soon as it is not."""
    status = search.status[0]
    _sort_absent(problem, search)
    for index in range(status.absent):
        if not _serve(problem, search, search.absent[index].node):
            return False
        if status.length >= longest + problem.tune[10]:
            return False
    return bool(status.length < longest)


@kernel
def _sort_absent(problem: Problem, search: Search) -> None:
    """At random, or the largest first, or the farthest, or the nearest."""
    absent, rule = search.absent, uniform(search)
    for count in range(search.status[0].absent):
        node = absent[count].node
        if rule < problem.tune[11]:
            rank = uniform(search)
        elif rule < problem.tune[12]:
            rank = -float(search.nodes[node].missing)
        elif rule < problem.tune[13]:
            rank = -problem.costs[0, node]
        else:
            rank = problem.costs[0, node]
        index = count
        while index and absent[index - 1].rank > rank:
            absent[index] = absent[index - 1]
            index -= 1
        absent[index].node, absent[index].rank = node, rank


@kernel
def _serve(problem: Problem, search: Search, node: int) -> bool:
    status, customer = search.status[0], search.nodes[node]
    if customer.newest != NONE and status.changes < LAST_CHANGE and uniform(search) >= problem.tune[14]:
        _fill(problem, search, node, customer.newest)
    everywhere = False
    while customer.missing:
        if status.changes >= LAST_CHANGE or not status.free:
            return False
        gather_offers(problem, search, node, everywhere)
        after = search.offers[best_offer(problem, search, customer.missing)].after
        if after != NONE:
            _fill(problem, search, node, after)
        elif everywhere:
            return False
        else:
            everywhere = True
    return True


@kernel
def _fill(problem: Problem, search: Search, node: int, visit: int) -> None:
    """Unload all that fits: at this visit if it is the customer's own, or else at a new one after it."""
    missing = search.nodes[node].missing
    count = survey(problem, search, search.visits[visit].route, missing)
    quanta = min(missing, search.chain[0].room)
    if search.visits[visit].node != node:
        visit = add_visit(problem, search, node, visit)
    deliver(problem, search, visit, quanta)
    pass_on(problem, search, count)
