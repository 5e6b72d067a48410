"""Ruin: take strings of stops out of a few routes that pass near one customer.

After Christiaens and Vanden Berghe's slack induction by string removals.
"""

from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import deliver, new_mark
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import NONE, ProblemData, Search

LONGEST_STRING = 10
SPARING = 0.6  # the chance that a string spares a run of stops in its middle
LONGER_RUN = 0.9  # the chance, again and again, that the run grows by a stop
WHOLE_CUSTOMERS = 0.15  # the chance that customers who lost a visit lose their others too
MOST_REMOVED_VISITS = 4  # of one customer, taken out together


@kernel
def ruin(problem: ProblemData, search: Search, centre: int) -> None:
    status = search.status[0]
    stops = len(search.free) - status.free
    longest = min(LONGEST_STRING, stops / status.routes_used)
    strings = 1 + below(search, 1.5 + 12 / (1 + longest))  # up to 5 or 6 short ones, or 3 long
    mark = new_mark(search)
    for node in problem.neighbours[centre]:
        visit = search.nodes[node].last_visit
        while visit != NONE and strings:
            route, previous_visit = (
                search.routes[search.visits[visit].route],
                search.visits[visit].previous_visit,
            )
            if route.ruined != mark:
                route.ruined = mark
                search.ruined[status.ruined] = search.visits[visit].route
                status.ruined += 1
                _remove_string(problem, search, visit, 1 + below(search, min(longest, route.stops)))
                strings -= 1
            visit = previous_visit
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
