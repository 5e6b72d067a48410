"""The three changes that can be made to a plan. Each goes in the journal, so that it can be undone."""

from solver.search.kernels.jit import kernel
from solver.search.kernels.state import NONE, ProblemData, Search

ADDED, DROPPED, DELIVERED = 0, 1, 2


@kernel
def add_visit(problem: ProblemData, search: Search, node: int, after: int) -> int:
    """A new visit, which delivers nothing yet."""
    visit = _link(problem, search, node, after)
    _record_change(search, ADDED, visit, node, 0)
    return visit


@kernel
def deliver(problem: ProblemData, search: Search, visit: int, quanta: int) -> None:
    """Unload more at a visit, or less. A visit left with nothing is dropped."""
    _unload(search, visit, quanta)
    _record_change(search, DELIVERED, visit, 0, quanta)
    record = search.visits[visit]
    if record.quanta == 0:
        _record_change(search, DROPPED, record.previous_stop, record.node, 0)
        _unlink(problem, search, visit)


@kernel
def undo(problem: ProblemData, search: Search) -> None:
    """Go back to the last accepted plan. The free visits are a stack, so each gets its old number again."""
    status = search.status[0]
    while status.changes:
        status.changes -= 1
        change = search.changes[status.changes]
        if change.kind == DELIVERED:
            _unload(search, change.visit, -change.quanta)
        elif change.kind == ADDED:
            _unlink(problem, search, change.visit)
        else:
            _link(problem, search, change.node, change.visit)


@kernel
def new_mark(search: Search) -> int:
    """A mark that no route has yet, which saves clearing the old ones."""
    status = search.status[0]
    status.last_mark += 1
    return int(status.last_mark)


@kernel
def _record_change(search: Search, kind: int, visit: int, node: int, quanta: int) -> None:
    status = search.status[0]
    change = search.changes[status.changes]
    change.kind, change.visit, change.node, change.quanta = kind, visit, node, quanta
    status.changes += 1


@kernel
def _unload(search: Search, visit: int, quanta: int) -> None:
    record = search.visits[visit]
    record.quanta += quanta
    search.routes[record.route].load += quanta
    search.routes[record.route].changed = True
    search.nodes[record.node].missing -= quanta


@kernel
def _link(problem: ProblemData, search: Search, node: int, after: int) -> int:
    status, visits = search.status[0], search.visits
    status.free -= 1
    visit = int(search.free[status.free])
    new, previous = visits[visit], visits[after]
    following = visits[previous.next_stop]
    new.node, new.quanta, new.route = node, 0, previous.route
    new.previous_stop, new.next_stop = after, previous.next_stop
    previous.next_stop = following.previous_stop = visit

    status.length -= previous.leg
    previous.leg, new.leg = problem.costs_into[node, previous.node], problem.costs[node, following.node]
    status.length += previous.leg + new.leg

    new.previous_visit, new.next_visit = search.nodes[node].last_visit, NONE
    if new.previous_visit != NONE:
        visits[new.previous_visit].next_visit = visit
        search.routes[new.route].shared += 1
        search.routes[visits[new.previous_visit].route].shared += (
            visits[new.previous_visit].previous_visit == NONE
        )
    search.nodes[node].last_visit = visit
    search.nodes[node].visits += 1

    search.routes[new.route].stops += 1
    if search.routes[new.route].stops == 1:
        _move_route(search, new.route, status.routes_used)
        status.routes_used += 1
    return visit


@kernel
def _unlink(problem: ProblemData, search: Search, visit: int) -> None:
    status, visits = search.status[0], search.visits
    search.free[status.free] = visit
    status.free += 1
    old = visits[visit]
    previous, following = visits[old.previous_stop], visits[old.next_stop]
    previous.next_stop, following.previous_stop = old.next_stop, old.previous_stop

    status.length -= previous.leg + old.leg
    previous.leg = problem.costs[previous.node, following.node]
    status.length += previous.leg

    if old.previous_visit != NONE:
        visits[old.previous_visit].next_visit = old.next_visit
    if old.next_visit != NONE:
        visits[old.next_visit].previous_visit = old.previous_visit
    else:
        search.nodes[old.node].last_visit = old.previous_visit
    search.nodes[old.node].visits -= 1
    if search.nodes[old.node].visits:
        other = visits[search.nodes[old.node].last_visit]
        search.routes[old.route].shared -= 1
        search.routes[other.route].shared -= other.previous_visit == NONE

    search.routes[old.route].stops -= 1
    if search.routes[old.route].stops == 0:
        status.routes_used -= 1
        _move_route(search, old.route, status.routes_used)


@kernel
def _move_route(search: Search, route: int, place: int) -> None:
    other, vacated = search.route_order[place], search.routes[route].position
    search.route_order[place], search.routes[route].position = route, place
    search.route_order[vacated], search.routes[other].position = other, vacated
