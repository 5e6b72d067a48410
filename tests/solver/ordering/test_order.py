import math
import random

import numpy as np
import pytest

from scenarios.scenario import Matrix
from solver.ordering import order
from solver.ordering.order import Orderer, branches_of, facing_forward, places_of
from solver.plan import Plan, Route, Stop
from tests.making import scenario_of

SQUARE = scenario_of(9, [(10, 10, 1), (0, 10, 2), (10, 0, 3)])


def route_of(nodes):
    return Route(tuple(Stop(node, node) for node in nodes))


def length(scenario, route):
    return Plan(scenario, (route,)).distance


def shuffled(count, seed=0):
    return route_of(random.Random(seed).sample(range(1, count + 1), count))


def circle(count):
    """The depot and the customers, evenly round a circle."""
    angles = [math.tau * node / (count + 1) for node in range(1, count + 1)]
    return scenario_of(999, [(100 * math.cos(a) - 100, 100 * math.sin(a), 1) for a in angles], "exact")


def one_way(cells):
    return scenario_of(999, [(0, 0, 1)] * (len(cells) - 1), "matrix", matrix=Matrix(cells))


def test_stops_keep_their_quantities_and_face_forward():
    assert Orderer(SQUARE.distances)(route_of([1, 3, 2])) == Route(((2, 2), (1, 1), (3, 3)), proved=True)


def test_a_remembered_order_takes_the_new_quantities():
    orderer = Orderer(SQUARE.distances)
    orderer(route_of([1, 2, 3]))
    assert orderer(Route((Stop(3, 7), Stop(2, 8), Stop(1, 9)))).stops == ((2, 8), (1, 9), (3, 7))


def test_a_one_way_route_is_never_turned_round():
    scenario = one_way([[0, 9, 1], [1, 0, 9], [9, 1, 0]])
    assert Orderer(scenario.distances)(route_of([1, 2])).path == (0, 2, 1, 0)
    assert facing_forward(route_of([2, 1]).stops, scenario.distances) == ((2, 2), (1, 1))


def test_the_watched_search_is_the_one_that_orders():
    scenario, route = circle(12), route_of([9, 2, 12, 5, 7])
    *_, last = branches_of(route, scenario.distances)
    assert places_of(route) == (0, 2, 5, 7, 9, 12)
    assert last.best_length == pytest.approx(length(scenario, Orderer(scenario.distances)(route)))


@pytest.mark.parametrize(("count", "proved"), [(60, True), (61, False)])
def test_a_shuffled_circle_is_untangled_and_proved_up_to_60_stops(count, proved):
    route = Orderer(circle(count).distances)(shuffled(count))
    assert route == Route(route_of(range(1, count + 1)).stops, proved)


@pytest.mark.parametrize("seed", range(5))
def test_a_long_one_way_route_keeps_its_stops_and_gets_shorter(seed):
    scenario, given = one_way(np.random.default_rng(seed).integers(0, 99, (81, 81))), shuffled(80, seed)
    route = Orderer(scenario.distances)(given)
    assert sorted(route.stops) == sorted(given.stops)
    assert length(scenario, route) < length(scenario, given) / 2


def test_a_long_route_on_one_spot():
    scenario = scenario_of(999, [(3, 4, 1)] * 70)
    assert length(scenario, Orderer(scenario.distances)(shuffled(70))) == 10


def test_an_unproved_order_is_never_longer_than_the_one_given():
    scenario = one_way(np.random.default_rng(0).integers(0, 99, (21, 21)))
    best = Orderer(scenario.distances)(shuffled(20))
    hurried = Orderer(scenario.distances, effort=0)
    assert length(scenario, hurried(shuffled(20))) > length(scenario, best)
    assert hurried(best) == best._replace(proved=False)


def test_a_long_route_is_ordered_once(monkeypatch):
    orderer = Orderer(circle(70).distances)
    first = orderer(shuffled(70))
    monkeypatch.delattr(order, "improved")
    assert orderer(shuffled(70)) == first
