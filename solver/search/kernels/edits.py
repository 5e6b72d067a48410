"""The three changes that can be made to a plan. Each goes in the journal, so that it can be undone."""

from solver.search.kernels.jit import kernel
from solver.search.kernels.state import NONE, Problem, Search

ADDED, DROPPED, DELIVERED = 0, 1, 2


@kernel
def add_visit(problem: Problem, search: Search, node: int, after: int) -> int:
    """A new visit, which delivers nothing yet."""
    visit = _link(problem, search, node, after)
    _note(search, ADDED, visit, node, 0)
    return visit


@kernel
def deliver(problem: Problem, search: Search, visit: int, quanta: int) -> None:
    """Unload more at a visit, or less. A visit left with nothing is dropped."""
    _unload(search, visit, quanta)
    _note(search, DELIVERED, visit, 0, quanta)
    record = search.visits[visit]
    if record.quanta == 0:
        _note(search, DROPPED, record.previous, record.node, 0)
        _unlink(problem, search, visit)


@kernel
def undo(problem: Problem, search: Search) -> None:
    """Go back to the last accepted plan. The free visits are a stack, so each gets its old number again."""
    status = search.status[0]
    while status.changes:
        status.changes -= 1
        change = search.journal[status.changes]
        if change.kind == DELIVERED:
            _unload(search, change.visit, -change.quanta)
        elif change.kind == ADDED:
            _unlink(problem, search, change.visit)
        else:
            _link(problem, search, change.node, change.visit)


@kernel
def tick(search: Search) -> int:
    """A mark that no route has yet, which saves clearing the old ones."""
    status = search.status[0]
    status.clock += 1
    return int(status.clock)


@kernel
def _note(search: Search, kind: int, visit: int, node: int, quanta: int) -> None:
    status = search.status[0]
    change = search.journal[status.changes]
    change.kind, change.visit, change.node, change.quanta = kind, visit, node, quanta
    status.changes += 1


@kernel
def _unload(search: Search, visit: int, quanta: int) -> None:
    record = search.visits[visit]
    record.quanta += quanta
    search.routes[record.route].load += quanta
    search.nodes[record.node].missing -= quanta


@kernel
def _link(problem: Problem, search: Search, node: int, after: int) -> int:
    status, visits = search.status[0], search.visits
    status.free -= 1
    visit = int(search.free[status.free])
    new, previous = visits[visit], visits[after]
    following = visits[previous.next]
    new.node, new.quanta, new.route = node, 0, previous.route
    new.previous, new.next = after, previous.next
    previous.next = following.previous = visit

    status.length -= previous.leg
    previous.leg, new.leg = problem.costs_into[node, previous.node], problem.costs[node, following.node]
    status.length += previous.leg + new.leg

    new.elder, new.younger = search.nodes[node].newest, NONE
    if new.elder != NONE:
        visits[new.elder].younger = visit
        search.routes[new.route].shared += 1
        search.routes[visits[new.elder].route].shared += visits[new.elder].elder == NONE
    search.nodes[node].newest = visit

    search.routes[new.route].size += 1
    if search.routes[new.route].size == 1:
        _move_in_fleet(search, new.route, status.used)
        status.used += 1
    return visit


@kernel
def _unlink(problem: Problem, search: Search, visit: int) -> None:
    status, visits = search.status[0], search.visits
    search.free[status.free] = visit
    status.free += 1
    old = visits[visit]
    previous, following = visits[old.previous], visits[old.next]
    previous.next, following.previous = old.next, old.previous

    status.length -= previous.leg + old.leg
    previous.leg = problem.costs[previous.node, following.node]
    status.length += previous.leg

    if old.elder != NONE:
        visits[old.elder].younger = old.younger
    if old.younger != NONE:
        visits[old.younger].elder = old.elder
    else:
        search.nodes[old.node].newest = old.elder
    if search.nodes[old.node].newest != NONE:
        other = visits[search.nodes[old.node].newest]
        search.routes[old.route].shared -= 1
        search.routes[other.route].shared -= other.elder == NONE

    search.routes[old.route].size -= 1
    if search.routes[old.route].size == 0:
        status.used -= 1
        _move_in_fleet(search, old.route, status.used)


@kernel
def _move_in_fleet(search: Search, route: int, place: int) -> None:
    other, vacated = search.fleet[place], search.routes[route].place
    search.fleet[place], search.routes[route].place = route, place
    search.fleet[vacated], search.routes[other].place = other, vacated
