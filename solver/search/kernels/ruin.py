"""Ruin: take strings of stops out of a few routes that pass near one customer.

After Christiaens and Vanden Berghe's slack induction by string removals.
"""

from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import deliver, new_mark
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import NONE, ProblemData, Search

LONGEST_STRING = 10
STRING_SHARE = 0.65  # of the mean route: the longest string, but for a rare deep ruin
DEEP_RUINS = 2.0  # in as many iterations as there are customers
FEWEST_STRINGS, EXTRA_STRINGS, EXTRA_STOPS = 2, 1.0, 6.0  # the shorter the strings, the more of them
LONG_ROUTE, CLOSE_RANK, SECOND_STRING = 8, 12, 0.7  # a long route, close to the centre, may lose a second
SPARING = 0.45  # the chance that a string spares a run of stops in its middle
LONGER_RUN = 0.9  # the chance, again and again, that the run grows by a stop
WHOLE_CUSTOMERS = 0.05  # the chance that customers who lost a visit lose their others too
MOST_REMOVED_VISITS = 4  # of one customer, taken out together


@kernel
def ruin(problem: ProblemData, search: Search, centre: int) -> None:
    status = search.status[0]
    stops = len(search.free) - status.free
    longest = min(LONGEST_STRING, STRING_SHARE * stops / status.routes_used)
    strings = FEWEST_STRINGS + below(search, EXTRA_STRINGS + EXTRA_STOPS / (1 + longest))
    if uniform(search) * len(problem.customers) < DEEP_RUINS:
        longest, strings = LONGEST_STRING, 1 + below(search, strings)
    mark = new_mark(search)
    for rank in range(problem.neighbours.shape[1]):
        visit = search.nodes[problem.neighbours[centre, rank]].last_visit
        while visit != NONE and strings:
            route, following = search.visits[visit].route, search.visits[visit].previous_visit
            record = search.routes[route]
            is_first = record.ruined != mark
            if is_first:
                record.ruined, search.ruined[status.ruined] = mark, route
                status.ruined += 1
            if is_first or (
                record.stops > LONG_ROUTE and rank < CLOSE_RANK and uniform(search) < SECOND_STRING
            ):
                _remove_string(problem, search, visit, 1 + below(search, min(longest, record.stops)))
                strings -= 1
            visit = following
        if not strings:
            break
    if uniform(search) < WHOLE_CUSTOMERS:
        _remove_other_visits(problem, search)


@kernel
def _remove_string(problem: ProblemData, search: Search, visit: int, length: int) -> None:
    """Remove `length` stops in a row around the visit. At times a run in their middle is spared."""
    visits = search.visits
    depot = visits[visit].route
    size = search.routes[depot].stops
    spared = 0
    if 1 < length < size and uniform(search) < SPARING:
        spared = 1
        while length + spared < size and uniform(search) < LONGER_RUN:
            spared += 1
    # The string may run on through the depot, and so take both ends of the route.
    for _ in range(below(search, length + spared)):
        visit = visits[visit].previous_stop
        if visit == depot:
            visit = visits[visit].previous_stop
    gap = 1 + below(search, length - 1)
    for index in range(length + spared):
        if visit == depot:
            visit = visits[visit].next_stop
        following = visits[visit].next_stop
        if not gap <= index < gap + spared:
            _remove(problem, search, visit)
        visit = following


@kernel
def _remove_other_visits(problem: ProblemData, search: Search) -> None:
    for index in range(search.status[0].absent):
        customer = search.nodes[search.absent[index].node]
        for _ in range(MOST_REMOVED_VISITS):
            if customer.last_visit != NONE:
                _remove(problem, search, customer.last_visit)


@kernel
def _remove(problem: ProblemData, search: Search, visit: int) -> None:
    status, node = search.status[0], search.visits[visit].node
    if search.nodes[node].missing == 0:
        search.absent[status.absent].node = node
        status.absent += 1
    deliver(problem, search, visit, -search.visits[visit].quanta)
