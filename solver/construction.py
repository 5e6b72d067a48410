"""The paper's construction heuristic, one decision at a time. docs/method.md has the steps in words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from scenarios.distances import Floats
from scenarios.errors import InputError
from scenarios.quantities import plain
from scenarios.scenario import Scenario
from solver import rules
from solver.options import Variant
from solver.plan import Route, Stop


class Candidate(NamedTuple):
    """A customer who is considered in a step."""

    node: int
    wants: int  # f, before the decision


Candidates = tuple[Candidate, ...]


class Decision(NamedTuple):
    """One step of the construction. Quantities are in quanta."""

    step: str  # "1", or "2a" to "2f"
    route: int  # counted from 1
    candidates: Candidates  # i and j; in step 1, the customer that opens the route
    served: tuple[Stop, ...]
    room: int  # b, before the decision
    threshold: int  # A
    spare: int  # S, when the route opened
    routes_left: int  # not yet closed, this one included
    closes: bool  # step 3 follows

    @property
    def room_after(self) -> int:
        return self.room - sum(stop.quanta for stop in self.served)


def decisions(
    scenario: Scenario, variant: Variant, max_routes: int | None = None, seed: int = 0
) -> Iterator[Decision]:
    """Build the routes one after another, and yield each decision as it is taken."""
    # Step 0: count the routes (m) and the spare capacity (S).
    allowed = routes_allowed(scenario, max_routes)
    spare = allowed * scenario.capacity_quanta - scenario.total_quanta
    unserved = rules.Unserved(scenario, seed)
    closed = 0

    while unserved.count:
        # Step 1: open a route with its threshold (A), and serve its first customer.
        routes_left = allowed - closed
        threshold = rules.THRESHOLD[variant.threshold](spare, routes_left)
        route = OpenRoute(closed + 1, scenario.capacity_quanta, threshold, spare, routes_left, unserved)
        first = _candidates(unserved, [rules.START[variant.start](unserved)])
        yield route.serve("1", candidates=first, chosen=first)

        # Step 2: while the room (b) is above the threshold, choose between the two nearest, i and j.
        while route.goes_on:
            nearest = _candidates(unserved, unserved.two_nearest(route.distances(variant.next)))
            case, chosen = _step_two(nearest, route.room)
            yield route.serve(case, candidates=nearest, chosen=chosen)

        # Step 3: close the route. Its unused room comes out of the spare capacity.
        spare -= route.room
        closed += 1


def routes_allowed(scenario: Scenario, max_routes: int | None) -> int:
    """The paper's m: the fewest routes that can carry the demand (K), unless more are allowed."""
    fewest = scenario.fewest_routes
    if max_routes is not None and max_routes < fewest:
        raise InputError(
            f"--max-routes {max_routes} is too few: a total demand of {plain(scenario.total_demand)} at a "
            f"capacity of {plain(scenario.capacity)} needs at least {fewest} routes. Allow {fewest} or more."
        )
    return fewest if max_routes is None else max_routes


def _step_two(nearest: Candidates, room: int) -> tuple[str, Candidates]:
    """Which case of step 2 holds, and who is served in it."""
    if len(nearest) == 2:
        i, j = nearest
        i_fits, j_fits, both_fit = i.wants <= room, j.wants <= room, i.wants + j.wants <= room
        if j_fits and not i_fits:  # Step 2a
            return "2a", (j,)
        if i_fits and not j_fits:  # Step 2b
            return "2b", (i,)
        if i_fits and j_fits and not both_fit:  # Step 2c: j gets what room i leaves
            return "2c", (i, j)
        if both_fit:  # Step 2d
            return "2d", (i, j)
        return "2e", (i,)  # Step 2e: neither fits, so i gets all the room
    return "2f", nearest  # Step 2f: i is the only one left


def _candidates(unserved: rules.Unserved, nodes: Iterable[int | None]) -> Candidates:
    return tuple([Candidate(node, int(unserved.wants[node])) for node in nodes if node])


@dataclass
class OpenRoute:
    """The route that is being built. Its first fields are those of a `Decision`."""

    number: int
    room: int
    threshold: int
    spare: int
    routes_left: int
    unserved: rules.Unserved
    _last_served: tuple[Stop, ...] = ()
    _distances: Floats | None = None

    @property
    def goes_on(self) -> bool:
        return self.room > self.threshold and self.unserved.count > 0

    def serve(self, step: str, candidates: Candidates, chosen: Candidates) -> Decision:
        """Give each chosen customer what it wants, or else the room that is left. Nobody is given 0."""
        room_before, served = self.room, []
        for node, wants in chosen:
            if quanta := min(wants, self.room):
                self.unserved.serve(node, quanta)
                self.room -= quanta
                served.append(Stop(node, quanta))
        self._last_served = tuple(served)
        return Decision(
            step=step,
            route=self.number,
            candidates=candidates,
            served=self._last_served,
            room=room_before,
            threshold=self.threshold,
            spare=self.spare,
            routes_left=self.routes_left,
            closes=not self.goes_on,
        )

    def distances(self, rule: str) -> Floats:
        """Each customer's distance from the route: by the paper's rule, from the one served last."""
        for stop in self._last_served:
            row = self.unserved.distances.row(stop.node)
            self._distances = row if self._distances is None else rules.NEXT[rule](self._distances, row)
        assert self._distances is not None
        return self._distances


def routes_of(steps: Iterable[Decision]) -> tuple[Route, ...]:
    """The routes that these decisions build, with the stops in the order served."""
    stops: dict[int, list[Stop]] = {}
    for decision in steps:
        stops.setdefault(decision.route, []).extend(decision.served)
    return tuple(Route(tuple(route)) for route in stops.values())
