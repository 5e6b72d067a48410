"""Listing the routes that are worth driving, by dynamic programming over sets of customers."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from solver.exact.data import ModelData, Subgraph
from solver.exact.schedule import Schedule, Scheduler


class ListedRoute(NamedTuple):
    """A route, or the start of one, without its quantities."""

    length: float
    customers: tuple[int, ...]  # in the order served
    calls: tuple[int, ...] = ()  # the same, with any that it only drives through
    schedule: Schedule = Schedule((), ())


class _State(NamedTuple):
    """What paths must share to be compared."""

    last: int
    called: frozenset[int]
    served: frozenset[int]


def routes_on(data: ModelData, subgraph: Subgraph, most_paths: int) -> list[ListedRoute] | None:
    """The shortest route to each set of customers, and each longer one that lets more be carried on time.

    None if that takes more than `most_paths` paths from the depot.
    """
    after, scheduler = subgraph.successors(data), data.scheduler
    routes: dict[frozenset[int], list[ListedRoute]] = defaultdict(list)
    start = ListedRoute(0, (), (), scheduler.start) if scheduler else ListedRoute(0, ())
    paths = {_State(0, frozenset(), frozenset()): [start]}
    while paths:
        longer: dict[_State, list[ListedRoute]] = defaultdict(list)
        for state, rivals in paths.items():
            for following in _next_states(data, state, after[state.last]):
                for path in _extended(data, rivals, state, following):
                    kept = longer[following] if following.last else routes[state.served]
                    most_paths -= _keep(kept, path, scheduler)
            if most_paths < 0:
                return None
        paths = longer
    return sorted((route for rivals in routes.values() for route in rivals), reverse=True)


def _next_states(data: ModelData, state: _State, nodes: list[int]) -> Iterator[_State]:
    """A path goes home, or on to serve a customer, or on to drive through one."""
    _, called, served = state
    room = data.scenario.capacity_quanta - sum(data.least_quanta[node] for node in served)
    for node in nodes:
        if not node and served:
            yield _State(0, called, served)
        elif node and node not in called:
            if data.most_visits[node] and data.least_quanta[node] <= room:
                yield _State(node, called | {node}, served | {node})
            if data.passes_apart:
                yield _State(node, called | {node}, served)


def _extended(data: ModelData, paths: list[ListedRoute], state: _State, to: _State) -> Iterator[ListedRoute]:
    """Each path with one more leg, if it can still be on time."""
    node, serves, scheduler = to.last, to.last in to.served, data.scheduler
    for path in paths:
        schedule: Schedule | None = path.schedule
        if scheduler:
            schedule = scheduler.drive(path.schedule, state.last, node)
            if serves:
                schedule = scheduler.serve(schedule, node, to.served)
            elif not node:
                schedule = scheduler.finish(schedule, to.served)
        if schedule:
            yield ListedRoute(
                path.length + data.costs[state.last][node],
                (*path.customers, node) if serves else path.customers,
                (*path.calls, node) if node else path.calls,
                schedule,
            )


def _keep(rivals: list[ListedRoute], path: ListedRoute, scheduler: Scheduler | None) -> int:
    """Add a path unless a rival is as good, and drop those that it beats. Returns how many more there are."""

    def as_good(one: ListedRoute, other: ListedRoute) -> bool:
        return one.length <= other.length and (
            not scheduler or scheduler.as_good(one.schedule, other.schedule)
        )

    before = len(rivals)
    if not any(as_good(rival, path) for rival in rivals):
        rivals[:] = [*(rival for rival in rivals if not as_good(path, rival)), path]
    return len(rivals) - before
