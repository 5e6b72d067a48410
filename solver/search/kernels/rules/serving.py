"""Serving one customer within the rules."""

from solver.search.kernels.chains import shift_loads
from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import add_visit, deliver
from solver.search.kernels.jit import kernel
from solver.search.kernels.offers import best_offer
from solver.search.kernels.recreate import LAST_CHANGE, TOPPING_UP
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.rules.offers import gather_offers_under_rules
from solver.search.kernels.rules.quantities import allowed_drop, find_chain_under_rules
from solver.search.kernels.rules.timetable import time_for_more, time_for_new_visit, update_times
from solver.search.kernels.state import NONE, InsertionBias, ProblemData, Search

MOST_TOP_UPS = 4


@kernel
def serve_under_rules(
    problem: ProblemData, rules: RuleData, search: Search, node: int, bias: InsertionBias
) -> bool:
    """Whether the customer could be given all that it misses: at the visits that it has, then at new ones."""
    status, customer, limits = search.status[0], search.nodes[node], rules.nodes[node]
    top_ups = min(customer.visits, MOST_TOP_UPS)
    may_add = customer.visits < limits.most_visits and customer.missing >= limits.least_drop
    if may_add and top_ups and uniform(search) >= TOPPING_UP:
        top_ups = 0
    everywhere = False
    while customer.missing:
        if status.changes >= LAST_CHANGE or not status.free:
            return False
        if top_ups:
            top_ups = min(top_ups, customer.visits) - 1
            visit = customer.last_visit
            for _ in range(top_ups):
                visit = search.visits[visit].previous_visit
        elif customer.visits < limits.most_visits and customer.missing >= limits.least_drop:
            gather_offers_under_rules(problem, rules, search, node, bias, everywhere)
            visit = search.offers[best_offer(problem, search, node)].after
        else:
            return False
        if visit != NONE:
            is_new = search.visits[visit].node != node
            if not _fill(problem, rules, search, node, visit, bias.randomised) and is_new:
                return False
        elif everywhere:
            return False
        else:
            everywhere = True
    return True


@kernel
def _fill(
    problem: ProblemData, rules: RuleData, search: Search, node: int, visit: int, randomised: bool
) -> bool:
    """Unload what fits: at this visit if it is the customer's, or else at a new one after it."""
    route, is_new = search.visits[visit].route, search.visits[visit].node != node
    missing = search.nodes[node].missing
    update_times(problem, rules, search, route)
    if is_new:
        room = time_for_new_visit(problem, rules, search, node, visit, missing)
    else:
        room = time_for_more(problem, rules, search, visit, missing)
    count = find_chain_under_rules(problem, rules, search, route, room)
    room = min(room, search.chain[0].room)
    quanta = allowed_drop(problem, rules, search, node, room, is_new)
    if not quanta:
        return False
    if randomised and uniform(search) < 0.5:  # the best plan may need a visit that is not as full as can be
        fewer = max(rules.nodes[node].least_drop, 1 if uniform(search) < 0.5 else 1 + below(search, quanta))
        quanta = allowed_drop(problem, rules, search, node, min(fewer, quanta), is_new) or quanta
    if is_new:
        visit = add_visit(problem, search, node, visit)
    deliver(problem, search, visit, quanta)
    shift_loads(problem, search, count)
    return True
