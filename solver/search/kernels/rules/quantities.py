"""How much a visit may unload under the rules."""

from solver.search.kernels.chains import grow_chain
from solver.search.kernels.jit import kernel
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.rules.timetable import time_for_more, update_times
from solver.search.kernels.state import NONE, ProblemData, Search


@kernel
def allowed_drop(
    problem: ProblemData, rules: RuleData, search: Search, node: int, room: int, is_new: bool
) -> int:
    """The most of `room` to unload so that further visits can still bring the rest, or 0.

    They are limited in number, and each must bring the least drop. So must this one, if it `is_new`.
    """
    customer, limits = search.nodes[node], rules.nodes[node]
    visits_left = limits.most_visits - customer.visits - int(is_new)
    quanta = min(room, customer.missing)
    if not is_new and (visits_left == 0 or customer.missing < limits.least_drop):
        return int(quanta)  # no new visit could bring anything
    rest = customer.missing - quanta
    fewest_visits = -(-rest // problem.capacity) if rest > problem.capacity else int(rest > 0)
    if fewest_visits > visits_left:
        return 0
    least = max(1, limits.least_drop) if is_new else 1
    if rest > limits.largest_drop:  # time, too, limits each visit
        visits = min(visits_left, -(-rest // limits.largest_drop))
        if customer.missing - visits * limits.least_drop >= least:
            fewest_visits = visits
    quanta = min(quanta, customer.missing - fewest_visits * limits.least_drop)
    return int(quanta) if quanta >= least else 0


@kernel
def find_chain_under_rules(
    problem: ProblemData, rules: RuleData, search: Search, route: int, wanted: int
) -> int:
    """Like `find_chain`, but a visit keeps its least drop, and takes on only what it has time for."""
    count = grow_chain(problem, search, route, wanted)
    giver, left = NONE, 0
    for index in range(count - 1, 0, -1):
        link = search.chain[index]
        if link.giver != giver:
            giver = link.giver
            left = search.visits[giver].quanta - rules.nodes[search.visits[giver].node].least_drop
        link.room = min(link.room, left)
        if link.room and (rules.loading or rules.unloading):
            update_times(problem, rules, search, link.route)
            link.room = time_for_more(problem, rules, search, link.taker, link.room)
        left -= link.room
        search.chain[link.parent].room += link.room
    return count
