"""The paper's construction heuristic, one decision at a time. docs/method.md has the steps in words."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scenarios.errors import InputError
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver import rules
from solver.options import Variant
from solver.plan import Route, Stop


class Candidate(NamedTuple):
    node: int
    wants: int  # f, before the decision


class Decision(NamedTuple):
    """One step of the construction. Quantities are in quanta."""

    step: str  # "1", or "2a" to "2f"
    route: int  # counted from 1
    candidates: tuple[Candidate, ...]  # i and j; in step 1, the customer that opens the route
    served: tuple[Stop, ...]
    room: int  # b, before the decision
    threshold: int  # A
    spare: int  # S, when the route opened
    routes_left: int  # not yet closed, this one included
    closes: bool  # step 3 follows

    @property
    def room_after(self) -> int:
        return self.room - sum(stop.quanta for stop in self.served)


def routes_allowed(scenario: Scenario, max_routes: int | None) -> int:
    """Step 0: the paper's m."""
    fewest = scenario.fewest_routes
    if max_routes is not None and max_routes < fewest:
        raise InputError(
            f"--max-routes {max_routes} is too few: a total demand of {plain(scenario.total_demand)} at a "
            f"capacity of {plain(scenario.capacity)} needs at least {fewest} routes. Allow {fewest} or more."
        )
    return fewest if max_routes is None else max_routes


def decisions(
    scenario: Scenario, variant: Variant, max_routes: int | None = None, seed: int = 0
) -> Iterator[Decision]:
    allowed = routes_allowed(scenario, max_routes)
    spare = allowed * scenario.capacity_quanta - scenario.total_quanta
    unserved = rules.Unserved(scenario, seed)
    route = 0
    while unserved.count:
        routes_left = allowed - route
        route += 1
        room = scenario.capacity_quanta
        threshold = rules.THRESHOLD[variant.threshold](spare, routes_left)
        first = rules.START[variant.start](unserved)
        candidates: tuple[Candidate, ...] = (Candidate(first, int(unserved.wants[first])),)
        step, chosen = "1", candidates
        reach = None
        while True:
            room_before, served = room, []
            for node, wants in chosen:
                if quanta := min(wants, room):
                    unserved.serve(node, quanta)
                    served.append(Stop(node, quanta))
                    room -= quanta
            closes = room <= threshold or not unserved.count
            yield Decision(
                step, route, candidates, tuple(served), room_before, threshold, spare, routes_left, closes
            )
            if closes:
                break
            for stop in served:
                row = scenario.distances.row(stop.node)
                reach = row if reach is None else rules.NEXT[variant.next](reach, row)
            assert reach is not None
            nearest = unserved.two_nearest(reach)
            candidates = tuple(Candidate(node, int(unserved.wants[node])) for node in nearest if node)
            step, chosen = _step_two(candidates, room)
        spare -= room


def _step_two(candidates: tuple[Candidate, ...], room: int) -> tuple[str, tuple[Candidate, ...]]:
    """Which case holds, and who is served in it."""
    if len(candidates) == 1:
        return "2f", candidates
    i, j = candidates
    if i.wants > room:
        return ("2a", (j,)) if j.wants <= room else ("2e", (i,))
    if j.wants > room:
        return "2b", (i,)
    return ("2d" if i.wants + j.wants <= room else "2c"), (i, j)


def routes_of(steps: Iterable[Decision]) -> tuple[Route, ...]:
    """The routes that these decisions build, with the stops in the order served."""
    stops: dict[int, list[Stop]] = {}
    for decision in steps:
        stops.setdefault(decision.route, []).extend(decision.served)
    return tuple(Route(tuple(route)) for route in stops.values())
