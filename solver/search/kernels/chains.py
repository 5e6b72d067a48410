"""Making room in a full route at no cost.

Where two routes share a customer, one can unload less there and the other more. If that one is full too,
it passes the load on in the same way, until some route has room to spare.
"""

from solver.search.kernels.edits import deliver, new_mark
from solver.search.kernels.jit import kernel
from solver.search.kernels.state import LONGEST_CHAIN, NONE, ProblemData, Search


@kernel
def find_chain(problem: ProblemData, search: Search, route: int, wanted: int) -> int:
    """Fill `chain` with a tree of routes, rooted at this one, and return how many it has.

    `chain[0].room` is then the most that the route can take on. A route that has `wanted` to spare is
    not looked into.
    """
    count = grow_chain(problem, search, route, wanted)
    _add_up_room(search, count)
    return count


@kernel
def grow_chain(problem: ProblemData, search: Search, route: int, wanted: int) -> int:
    """Fill `chain` breadth first, each route with its own spare room."""
    chain, visits, routes = search.chain, search.visits, search.routes
    mark = routes[route].reached = new_mark(search)
    chain[0].route = route
    count, index = 1, 0
    while index < count:
        here = chain[index].route
        chain[index].room = problem.capacity - routes[here].load
        shared = routes[here].shared if chain[index].room < wanted else 0
        if index and shared == 1:  # only the customer that led here
            shared = 0
        giver = here
        while shared and count < LONGEST_CHAIN:
            giver = visits[giver].next_stop
            if visits[giver].previous_visit == visits[giver].next_visit:  # both are NONE
                continue
            shared -= 1
            taker = search.nodes[visits[giver].node].last_visit
            while taker != NONE and count < LONGEST_CHAIN:
                other = visits[taker].route
                if routes[other].reached != mark:
                    routes[other].reached = mark
                    link = chain[count]
                    link.route, link.giver, link.taker, link.parent = other, giver, taker, index
                    count += 1
                taker = visits[taker].previous_visit
        index += 1
    return count


@kernel
def _add_up_room(search: Search, count: int) -> None:
    """Sum the room from the leaves to the root. A visit can hand over no more than it unloads."""
    giver, left = NONE, 0
    for index in range(count - 1, 0, -1):
        link = search.chain[index]
        if link.giver != giver:
            giver, left = link.giver, search.visits[link.giver].quanta
        link.room = min(link.room, left)
        left -= link.room
        search.chain[link.parent].room += link.room


@kernel
def shift_loads(problem: ProblemData, search: Search, count: int) -> None:
    """Move the overload of the route at the root of `chain` down the tree."""
    for index in range(1, count):
        link = search.chain[index]
        overload = search.routes[search.chain[link.parent].route].load - problem.capacity
        quanta = min(overload, link.room)
        if quanta > 0:
            deliver(problem, search, link.taker, quanta)
            deliver(problem, search, link.giver, -quanta)
