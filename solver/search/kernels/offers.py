"""What the routes near a customer offer it: so much room, for so long a detour."""

from math import inf

from solver.search.kernels.chains import survey
from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import tick
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import MOST_OFFERS, NONE, Problem, Search

WHOLE = 0  # the index of the cheapest offer to take all that is missing


@kernel
def gather_offers(problem: Problem, search: Search, node: int, everywhere: bool) -> None:
    """Fill `offers`: the `WHOLE` one, then those that take only a part but cost less, cheapest first."""
    status, visits = search.status[0], search.visits
    mark = tick(search)
    status.offers = 1
    whole = search.offers[WHOLE]
    whole.cost, whole.after = inf, NONE
    if status.used < len(search.fleet):
        whole.cost = problem.costs_into[node, 0] + problem.costs[node, 0]
        whole.after = search.fleet[status.used]
    # A route stops at a customer only once.
    visit = search.nodes[node].newest
    while visit != NONE:
        search.routes[visits[visit].route].offered = mark
        visit = visits[visit].elder

    asked = 0
    if not everywhere:
        for neighbour in problem.neighbours[node, : int(problem.tune[6])]:
            visit = search.nodes[neighbour].newest
            while visit != NONE and asked < problem.tune[7]:
                if search.routes[visits[visit].route].offered != mark:
                    _ask(problem, search, node, visits[visit].route, mark)
                    asked += 1
                visit = visits[visit].elder
    count = status.used if everywhere else min(status.used, int(problem.tune[8]))
    first = below(search, status.used)
    for place in range(first, first + count):
        route = search.fleet[place if place < status.used else place - status.used]
        if search.routes[route].offered != mark and search.routes[route].load < problem.capacity:
            _ask(problem, search, node, route, mark)
    for index in range(status.ruined):
        route = search.ruined[index]
        if search.routes[route].offered != mark and search.routes[route].size:
            _ask(problem, search, node, route, mark)


@kernel
def _ask(problem: Problem, search: Search, node: int, route: int, mark: int) -> None:
    record, whole = search.routes[route], search.offers[WHOLE]
    record.offered = mark
    missing, room = search.nodes[node].missing, problem.capacity - record.load
    if room < missing and not problem.may_split:
        return
    cost, after = _cheapest_place(problem, search, node, route)
    if cost >= whole.cost:
        return
    if room < missing:
        count = survey(problem, search, route, missing)
        room = search.chain[0].room
        if record.group < mark:
            group = tick(search)
            for index in range(count):
                search.routes[search.chain[index].route].group = group
    if room >= missing:
        whole.cost, whole.after = cost, after
    elif room > 0:
        _add_part(search, cost, after, room, record.group)


@kernel
def _cheapest_place(problem: Problem, search: Search, node: int, route: int) -> tuple[float, int]:
    """The least detour, and the visit that it follows. Now and then a place is overlooked, for variety."""
    visits, into, out_of = search.visits, problem.costs_into[node], problem.costs[node]
    least, best = inf, NONE
    visit = route
    while True:
        here = visits[visit]
        detour = into[here.node] + out_of[visits[here.next].node] - here.leg
        if detour < least and uniform(search) >= problem.tune[9]:
            least, best = detour, visit
        visit = here.next
        if visit == route:
            return least, best


@kernel
def _add_part(search: Search, cost: float, after: int, room: int, group: int) -> None:
    status, offers = search.status[0], search.offers
    if status.offers == MOST_OFFERS:
        return
    index = status.offers
    status.offers += 1
    while index > 1 and offers[index - 1].cost > cost:
        offers[index] = offers[index - 1]
        index -= 1
    offer = offers[index]
    offer.cost, offer.after, offer.room, offer.group = cost, after, room, group


@kernel
def best_offer(problem: Problem, search: Search, missing: int) -> int:
    """The first of the cheapest one, two or three offers that together take all that is missing.

    Routes of one group draw on the same spare room, so their offers do not add up.
    """
    offers, count = search.offers, search.status[0].offers
    least, best = offers[WHOLE].cost, WHOLE
    for i in range(1, count):
        a = offers[i]
        if a.cost < 0:
            return i
        for j in range(i + 1, count):
            b = offers[j]
            if a.cost + b.cost >= least:
                break
            if a.group == b.group:
                continue
            if a.room + b.room >= missing:
                least, best = a.cost + b.cost, i
                break
            for k in range(j + 1, count):
                c = offers[k]
                if a.cost + b.cost + c.cost >= least:
                    break
                if a.room + b.room + c.room >= missing and a.group != c.group != b.group:
                    least, best = a.cost + b.cost + c.cost, i
    return 1 if least == inf and count > 1 else best
