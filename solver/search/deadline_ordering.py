"""Ordering the paper's routes when there is no time to prove each order."""

from time import perf_counter

from scenarios.distances import Distances
from solver.ordering.branch_and_bound import LITTLE_STOPS, MOST_STOPS
from solver.ordering.order import Orderer, branches_of, facing_forward, places_of
from solver.plan import Route, Stop


class DeadlineOrderer(Orderer):
    """An orderer whose branch and bound stops at the root once a deadline has passed."""

    def __init__(self, distances: Distances, deadline: float) -> None:
        super().__init__(distances)
        self._deadline = deadline
        self.possible_gain = 0.0  # the most that finishing every tree could have saved

    def __call__(self, route: Route) -> Route:
        if perf_counter() < self._deadline or not LITTLE_STOPS < len(route.stops) <= MOST_STOPS:
            return super().__call__(route)
        root = next(branches_of(route, self._distances))
        self.possible_gain += max(0.0, root.best_length - root.working.bound)
        places, quanta = places_of(route), dict(route.stops)
        stops = [Stop(places[index], quanta[places[index]]) for index in root.best[1:]]
        return Route(facing_forward(stops, self._distances), proved=not root.waiting)
