"""What the routes near a customer offer it: so much room, for so long a detour."""

from math import inf

from solver.search.kernels.chains import find_chain
from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import new_mark
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import MOST_OFFERS, NONE, InsertionBias, ProblemData, Search

WHOLE = 0  # the index of the cheapest offer to take all that is missing
NEAR_CUSTOMERS, NEAR_ROUTES = 12, 4  # the most that are looked at
BLINK_ROUTE, BLINK_PLACE, BLINK_RANDOMISED = 0.04, 0.08, 0.3  # the chances of a blink, which skips one
JITTER = 0.3  # in spacings: the width of the noise on a route's detour
# The most that room in a route is worth, in trips from the depot for a full load, where the other choice is
# a new route, and where it is one in use.
WORTH_BESIDE_NEW, WORTH_BESIDE_USED = 2.0, 0.4


@kernel
def gather_offers(
    problem: ProblemData, search: Search, node: int, bias: InsertionBias, everywhere: bool
) -> None:
    """Fill `offers`: the `WHOLE` one, then those that take only a part but cost less, cheapest first."""
    offer_new_route(problem, search, node, bias)
    mark = new_mark(search)
    for index in range(choose_routes(problem, search, node, everywhere, mark, NEAR_CUSTOMERS, NEAR_ROUTES)):
        if uniform(search) >= (BLINK_RANDOMISED if bias.randomised else BLINK_ROUTE):
            _ask(problem, search, node, search.asked[index], mark)


@kernel
def offer_new_route(problem: ProblemData, search: Search, node: int, bias: InsertionBias) -> None:
    """Clear `offers`, and make a new route the `WHOLE` one if the limit on routes allows it."""
    status, whole = search.status[0], search.offers[WHOLE]
    status.offers = 1
    whole.cost, whole.after = inf, NONE
    if status.routes_used < status.routes_allowed:
        whole.after = search.route_order[status.routes_used]
        whole.cost = problem.costs_into[node, 0] + problem.costs[node, 0]
        if bias.randomised:
            whole.cost *= 2 * uniform(search)
        elif status.routes_used < bias.routes_before:
            whole.cost *= bias.new_route_discount


@kernel
def choose_routes(
    problem: ProblemData, search: Search, node: int, everywhere: bool, mark: int, neighbours: int, routes: int
) -> int:
    """Fill `asked` with the routes of the customer's neighbours, those just ruined, and one other or all."""
    status, visits = search.status[0], search.visits
    # A route stops at a customer only once.
    visit = search.nodes[node].last_visit
    while visit != NONE:
        search.routes[visits[visit].route].asked = mark
        visit = visits[visit].previous_visit
    count = 0
    for rank in range(0 if everywhere else min(problem.neighbours.shape[1], neighbours)):
        visit = search.nodes[problem.neighbours[node, rank]].last_visit
        while visit != NONE and count < routes:
            count = _choose(problem, search, visits[visit].route, mark, count)
            visit = visits[visit].previous_visit
    for index in range(status.ruined):
        count = _choose(problem, search, search.ruined[index], mark, count)
    place = below(search, status.routes_used)
    for _ in range(status.routes_used if everywhere else min(status.routes_used, 1)):
        place = place + 1 if place + 1 < status.routes_used else 0
        count = _choose(problem, search, search.route_order[place], mark, count)
    return count


@kernel
def _choose(problem: ProblemData, search: Search, route: int, mark: int, count: int) -> int:
    """Add the route to `asked` if it may have room. An `if` here would be hard for the processor to guess."""
    record = search.routes[route]
    useful = (
        (record.asked != mark) & (record.stops > 0) & ((record.load < problem.capacity) | (record.shared > 0))
    )
    search.asked[count], record.asked = route, mark
    return count + int(useful)


@kernel
def _ask(problem: ProblemData, search: Search, node: int, route: int, mark: int) -> None:
    record, whole = search.routes[route], search.offers[WHOLE]
    missing, room = search.nodes[node].missing, problem.capacity - record.load
    if room < missing and not problem.may_split:
        return
    cost, after = _cheapest_place(problem, search, node, route)
    cost += JITTER * problem.spacing * (uniform(search) - 0.5)
    if cost >= whole.cost:
        return
    if room < missing:
        mark_group(search, find_chain(problem, search, route, missing), mark)
        room = search.chain[0].room
    if room >= missing:
        whole.cost, whole.after = cost, after
    elif room > 0:
        add_part(search, cost, after, room, record.group)


@kernel
def _cheapest_place(problem: ProblemData, search: Search, node: int, route: int) -> tuple[float, int]:
    """The least detour, and the visit that it follows. Now and then a place is skipped, for variety."""
    visits, into, out_of = search.visits, problem.costs_into[node], problem.costs[node]
    least, best = inf, NONE
    places = search.routes[route].stops + 1
    skipped = below(search, max(2 * places, 1 / BLINK_PLACE))
    visit = route
    for place in range(places):
        here = visits[visit]
        detour = into[here.node] - here.leg + out_of[visits[here.next_stop].node]
        if (detour < least) & (place != skipped):
            least, best = detour, visit
        visit = here.next_stop
    return least, best


@kernel
def mark_group(search: Search, count: int, mark: int) -> None:
    """Put the routes of `chain` in one group, unless an earlier chain for this customer reached its root."""
    if search.routes[search.chain[0].route].group < mark:
        group = new_mark(search)
        for index in range(count):
            search.routes[search.chain[index].route].group = group


@kernel
def add_part(search: Search, cost: float, after: int, room: int, group: int) -> None:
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
def best_offer(problem: ProblemData, search: Search, node: int) -> int:
    """The offer to take next.

    Room that is left empty has to be made up for by another trip. So a cheap part may be taken even though
    the whole offer is still needed after it.
    """
    best, whole, part = (
        _cheapest_cover(search, search.nodes[node].missing),
        search.offers[WHOLE],
        search.offers[1],
    )
    if best == WHOLE and search.status[0].offers > 1:
        is_new = search.visits[whole.after].next_stop == whole.after
        worth = uniform(search) * (WORTH_BESIDE_NEW if is_new else WORTH_BESIDE_USED)
        if part.cost < worth * problem.costs[0, node] * part.room / problem.capacity:
            return 1
    return best


@kernel
def _cheapest_cover(search: Search, missing: int) -> int:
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
