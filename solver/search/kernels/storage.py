"""A plan to and from rows of (node, quanta), in which a row with node 0 ends each route."""

from math import inf

from solver.search.kernels.edits import add_visit, deliver
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import NONE, Integers, ProblemData, Search

ROWS_AN_ITERATION = 200  # a large plan is stored less often, so that storing stays a small part of the work


@kernel
def load(problem: ProblemData, search: Search, rows: Integers) -> None:
    _clear(problem, search)
    status = search.status[0]
    route = 0
    for row in range(len(rows)):
        if rows[row, 0]:
            visit = add_visit(problem, search, rows[row, 0], search.visits[route].previous_stop)
            deliver(problem, search, visit, rows[row, 1])
            status.changes = 0
        else:
            route += 1


@kernel
def list_absent(problem: ProblemData, search: Search) -> None:
    status = search.status[0]
    for node in problem.customers:
        if search.nodes[node].missing:
            search.absent[status.absent].node = node
            status.absent += 1


@kernel
def store_if_best(search: Search, at_once: bool) -> None:
    status = search.status[0]
    status.work_since_store += ROWS_AN_ITERATION
    if status.length < status.stored_length and (at_once or status.work_since_store >= status.stored):
        _store(search)


@kernel
def _store(search: Search) -> None:
    status, visits = search.status[0], search.visits
    row, length = 0, 0.0
    for place in range(status.routes_used):
        depot = visit = search.route_order[place]
        while True:
            visit = visits[visit].next_stop
            search.stored[row, 0], search.stored[row, 1] = visits[visit].node, visits[visit].quanta
            row += 1
            length += visits[visit].leg
            if visit == depot:
                break
    status.stored, status.work_since_store = row, 0
    status.length = status.stored_length = length  # summed afresh, so that rounding errors do not pile up


@kernel
def _clear(problem: ProblemData, search: Search) -> None:
    status = search.status[0]
    status.routes_used, status.free, status.length = 0, len(search.free), 0.0
    status.changes, status.absent, status.ruined, status.stored, status.stored_length = 0, 0, 0, 0, inf
    for route in range(len(search.routes)):
        depot, record = search.visits[route], search.routes[route]
        depot.route = depot.previous_stop = depot.next_stop = record.position = search.route_order[route] = (
            route
        )
        depot.leg, record.load, record.stops, record.shared, record.changed = 0.0, 0, 0, 0, True
    for index in range(status.free):
        search.free[index] = len(search.visits) - 1 - index
    for node in range(len(search.nodes)):
        customer = search.nodes[node]
        customer.missing, customer.last_visit = problem.demands[node], NONE
        customer.visits = customer.absences = 0
