"""The offers that keep the rules: a route's room is also limited by its time."""

from math import inf

from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import new_mark
from solver.search.kernels.jit import kernel
from solver.search.kernels.offers import (
    BLINK_PLACE,
    BLINK_RANDOMISED,
    BLINK_ROUTE,
    JITTER,
    WHOLE,
    add_part,
    choose_routes,
    mark_group,
    offer_new_route,
)
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.rules.quantities import allowed_drop, find_chain_under_rules
from solver.search.kernels.rules.timetable import time_for_new_visit, update_times
from solver.search.kernels.state import NONE, InsertionBias, ProblemData, Search

# More than in the plain problem, as many near routes pass at the wrong time.
CUSTOMERS_IN_REACH, ROUTES_IN_REACH = 50, 16


@kernel
def gather_offers_under_rules(
    problem: ProblemData, rules: RuleData, search: Search, node: int, bias: InsertionBias, everywhere: bool
) -> None:
    """Fill `offers`, as `gather_offers` does."""
    whole = search.offers[WHOLE]
    offer_new_route(problem, search, node, bias)
    if whole.after != NONE:
        update_times(problem, rules, search, whole.after)
        room = time_for_new_visit(problem, rules, search, node, whole.after, problem.capacity)
        if not allowed_drop(problem, rules, search, node, room, True):
            whole.cost, whole.after = inf, NONE
    mark = new_mark(search)
    count = choose_routes(problem, search, node, everywhere, mark, CUSTOMERS_IN_REACH, ROUTES_IN_REACH)
    for index in range(count):
        if uniform(search) >= (BLINK_RANDOMISED if bias.randomised else BLINK_ROUTE):
            _ask(problem, rules, search, node, search.asked[index], mark)


@kernel
def _ask(problem: ProblemData, rules: RuleData, search: Search, node: int, route: int, mark: int) -> None:
    record, whole, customer = search.routes[route], search.offers[WHOLE], search.nodes[node]
    room = problem.capacity - record.load
    must_be_whole = customer.visits + 1 == rules.nodes[node].most_visits
    least = customer.missing if must_be_whole else max(1, rules.nodes[node].least_drop)
    if room < least and not record.shared:
        return
    update_times(problem, rules, search, route)
    cost, after, time_for = _cheapest_place(problem, rules, search, node, route, least)
    if after == NONE:
        return
    cost += JITTER * problem.spacing * (uniform(search) - 0.5)
    if cost >= whole.cost:
        return
    if min(room, time_for) < customer.missing:
        mark_group(search, find_chain_under_rules(problem, rules, search, route, time_for), mark)
        room = min(time_for, search.chain[0].room)
    if room >= customer.missing:
        whole.cost, whole.after = cost, after
    elif allowed_drop(problem, rules, search, node, room, True):
        add_part(search, cost, after, room, record.group)


@kernel
def _cheapest_place(
    problem: ProblemData, rules: RuleData, search: Search, node: int, route: int, least: int
) -> tuple[float, int, int]:
    """The least detour with time for `least` quanta, the visit that it follows, and the quanta that fit.

    The visit is NONE unless the detour beats the whole offer.
    """
    visits, into, out_of = search.visits, problem.costs_into[node], problem.costs[node]
    missing, closes = search.nodes[node].missing, rules.nodes[node].closes
    cheapest, best, best_quanta = search.offers[WHOLE].cost, NONE, 0
    places = search.routes[route].stops + 1
    skipped = below(search, max(2 * places, 1 / BLINK_PLACE))
    if (rules.loading or rules.unloading) and uniform(search) < 0.5:
        # The cheapest place may have little time, and hide one that has enough.
        least = max(least, min(missing, problem.capacity - search.routes[route].load))
    visit = route
    for place in range(places):
        if search.times[visit].leaves > closes:
            break
        here = visits[visit]
        detour = into[here.node] - here.leg + out_of[visits[here.next_stop].node]
        if (detour < cheapest) & (place != skipped):
            quanta = time_for_new_visit(problem, rules, search, node, visit, missing)
            if quanta >= least:
                cheapest, best, best_quanta = detour, visit, quanta
        visit = here.next_stop
    return cheapest, best, best_quanta
