"""Simulated annealing under rules. Every route always keeps them, but at first some demand may be unmet."""

import math

from solver.search.kernels.chance import below, uniform
from solver.search.kernels.edits import undo
from solver.search.kernels.jit import kernel
from solver.search.kernels.recreate import draw_bias, sort_absent
from solver.search.kernels.ruin import ruin
from solver.search.kernels.rules.data import RuleData
from solver.search.kernels.rules.serving import serve_under_rules
from solver.search.kernels.rules.timetable import update_times
from solver.search.kernels.rules.unserved import list_unserved, remove_violations, shortfall
from solver.search.kernels.state import Integers, ProblemData, Search
from solver.search.kernels.storage import list_absent, load, store_if_best


def anneal_under_rules(
    problem: ProblemData,
    rules: RuleData,
    search: Search,
    start: Integers,
    centres: Integers,
    iterations: int,
    hot: float,
    cold: float,
) -> None:
    """Like `anneal`, but `start` may break the rules. Until everyone is served, only that is the aim."""
    status = search.status[0]
    loading = len(start) > 0
    if loading:
        load(problem, search, start)
        remove_violations(problem, rules, search)
        list_absent(problem, search)
        status.complete = False
    temperature, cooling = hot, (cold / hot) ** (1 / max(1, iterations)) if hot else 0.0
    for left in range(iterations + loading, 0, -1):
        length, routes, longest, unmet = status.length, status.routes_used, math.inf, math.inf
        if not loading:
            status.changes = status.absent = status.ruined = 0
            centre = centres[below(search, len(centres))]
            if status.complete:
                longest = length - temperature * math.log(1 - uniform(search))
            else:
                unserved, unmet = list_unserved(problem, search), shortfall(problem, search)
                centre = unserved if uniform(search) < 0.7 else centre
            if routes:
                ruin(problem, search, centre)
            temperature *= cooling
        accepted = _recreate(problem, rules, search, routes, longest, loading)
        if accepted and not status.complete:
            now_unmet = shortfall(problem, search)
            accepted, status.complete = now_unmet <= unmet, now_unmet == 0
        if not accepted:
            undo(problem, search)
            status.length = length
        if status.complete:
            store_if_best(search, left == 1 or loading)
        loading = False


@kernel
def _recreate(
    problem: ProblemData, rules: RuleData, search: Search, routes: int, longest: float, loading: bool
) -> bool:
    """Whether the new plan is on time and shorter than `longest`. A complete plan must also stay so."""
    status = search.status[0]
    bias = draw_bias(problem, search, routes)
    may_shrink = bias.randomised or status.length >= longest
    sort_absent(problem, search)
    for index in range(status.absent):
        served = serve_under_rules(problem, rules, search, search.absent[index].node, bias)
        if (status.complete and not served) or (status.length >= longest and not may_shrink):
            return False
        if loading:  # a whole plan would not fit in the journal, so each customer is settled at once
            if not _on_time(problem, rules, search):
                undo(problem, search)
            status.changes = 0
    return bool(status.length < longest and _on_time(problem, rules, search))


@kernel
def _on_time(problem: ProblemData, rules: RuleData, search: Search) -> bool:
    """Whether the changed routes are on time. Taking a stop out can make one late, if it was a short cut."""
    for index in range(search.status[0].changes):
        route = search.visits[search.changes[index].visit].route
        update_times(problem, rules, search, route)
        if search.routes[route].late:
            return False
    return True
