"""Listing the routes that are worth driving, by dynamic programming over sets of customers."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from solver.exact.data import ModelData, Subgraph
from solver.exact.schedule import Schedule, Scheduler
from solver.exact.ways import Way


class ListedRoute(NamedTuple):
    """A route, or the start of one, without its quantities."""

    length: float
    customers: tuple[int, ...]  # in the order served
    ways: tuple[Way, ...] = ()  # one for each leg
    schedule: Schedule = Schedule((), ())


def routes_on(data: ModelData, subgraph: Subgraph, most_paths: int) -> list[ListedRoute] | None:
    """The shortest route to each set of customers, and each longer one that lets more be carried on time.

    None if that takes more than `most_paths` paths from the depot.
    """
    after, scheduler = subgraph.successors(data), data.scheduler
    routes: dict[frozenset[int], list[ListedRoute]] = defaultdict(list)
    start = ListedRoute(0, (), (), scheduler.start) if scheduler else ListedRoute(0, ())
    paths: dict[tuple[frozenset[int], int], list[ListedRoute]] = {(frozenset(), 0): [start]}
    while paths:
        longer: dict[tuple[frozenset[int], int], list[ListedRoute]] = defaultdict(list)
        for (served, last), rivals in paths.items():
            room = data.scenario.capacity_quanta - sum(data.least_quanta[node] for node in served)
            for node in after[last]:
                if node in served or data.least_quanta[node] > room:
                    continue
                now_served = served | {node} if node else served
                for path in _extended(data, rivals, data.ways[last][node], node, now_served):
                    most_paths -= _keep(longer[now_served, node] if node else routes[served], path, scheduler)
            if most_paths < 0:
                return None
        paths = longer
    return sorted((route for rivals in routes.values() for route in rivals), reverse=True)


def _extended(
    data: ModelData, paths: list[ListedRoute], ways: list[Way], node: int, served: frozenset[int]
) -> Iterator[ListedRoute]:
    """Each path with one more leg, to a customer or home, if it can still be on time."""
    for path in paths:
        for way in ways:
            schedule: Schedule | None = path.schedule
            if data.scheduler and node:
                schedule = data.scheduler.visit(path.schedule, way.minutes, node, served)
            elif data.scheduler:
                schedule = data.scheduler.finish(path.schedule, way.minutes, served)
            if schedule:
                customers = (*path.customers, node) if node else path.customers
                yield ListedRoute(path.length + way.length, customers, (*path.ways, way), schedule)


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
