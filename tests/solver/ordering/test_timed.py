import random
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from scenarios.matrix import Matrix
from scenarios.times import TimeWindow
from solver.ordering.order import Orderer
from solver.ordering.timed import TimedOrderer
from solver.plan import Plan, Route, Stop
from solver.timetable import Timetable
from tests.making import scenario_of

INSTANT = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


def rectangle(windows, **rules):
    corners = [(30, 0, 1), (30, 40, 1), (0, 40, 1)]
    windows = {name: TimeWindow(*window) for name, window in windows.items()}
    return scenario_of(9, corners, fleet=INSTANT, windows=windows, rules=DeliveryRules(**rules))


def route_of(nodes):
    return Route(tuple(Stop(node, 1) for node in nodes))


def length(scenario, stops):
    return Plan(scenario, (Route(tuple(stops)),)).distance


@pytest.mark.parametrize(
    ("windows", "margin", "order"),
    [
        ({"3": (0, 500)}, None, (1, 2, 3)),
        ({"3": (0, 40)}, None, (3, 2, 1)),  # not turned to face forward
        ({"3": (0, 100)}, None, (1, 2, 3)),
        ({"3": (0, 100)}, 1, (3, 2, 1)),
        ({"2": (0, 50), "3": (0, 80)}, None, (2, 3, 1)),  # 160, where the shortest is 140
    ],
)
def test_a_rectangle_by_hand(windows, margin, order):
    ordered = TimedOrderer(rectangle(windows, margin=margin))(route_of([2, 3, 1]))
    assert ordered == route_of(order)._replace(proved=True)


def test_a_route_that_cannot_be_on_time_is_left_unproved():
    assert TimedOrderer(rectangle({}, shift=139))(route_of([2, 3, 1])) == route_of([2, 3, 1])


def test_with_no_deadlines_it_is_the_plain_ordering():
    scenario, route = rectangle({}, max_visits=1), route_of([2, 3, 1])
    assert TimedOrderer(scenario)(route) == Orderer(scenario.distances)(route)


def around_a_route(count, seed, slack):
    """A random route, with windows and a shift that it keeps."""
    rng, cells = random.Random(seed), np.random.default_rng(seed).integers(1, 40, (2, count + 1, count + 1))
    customers = [(rng.randint(-30, 30), rng.randint(-30, 30), 3) for _ in range(count)]
    more = [{}, {"rule": "matrix", "matrix": Matrix(cells[0])}, {"travel_times": Matrix(cells[1])}][seed % 3]
    scenario = scenario_of(3 * count, customers, fleet=Fleet(speed=60), **more)
    stops = [Stop(node, rng.randint(0, 3)) for node in rng.sample(range(1, count + 1), count)]
    times = Timetable(scenario).of(stops)
    windows = {
        str(stop.node): TimeWindow(
            max(0, at.arrives - rng.uniform(0, slack)), at.arrives + rng.uniform(0, slack)
        )
        for stop, at in zip(stops, times.stops, strict=True)
    }
    rules = DeliveryRules(shift=times.home + rng.uniform(0, 20))
    return replace(scenario, windows=windows, rules=rules), Route(tuple(stops))


def test_it_agrees_with_trying_every_order():
    for seed in range(60):
        scenario, route = around_a_route(2 + seed % 5, seed, 120)
        timetable = Timetable(scenario)
        best = min(length(scenario, each) for each in permutations(route.stops) if timetable.of(each).on_time)
        ordered = TimedOrderer(scenario)(route)
        assert (length(scenario, ordered.stops), ordered.proved) == (best, True)
        assert timetable.of(ordered.stops).on_time and sorted(ordered.stops) == sorted(route.stops)
        hurried = TimedOrderer(scenario, effort=0)(route)
        assert timetable.of(hurried.stops).on_time
        assert not hurried.proved or length(scenario, hurried.stops) == best


@pytest.mark.parametrize(("count", "slack"), [(25, 60), (25, 400), (25, 5000), (70, 200)])
def test_a_long_route_stays_on_time_and_gets_no_longer(count, slack):
    scenario, route = around_a_route(count, 0, slack)
    ordered = TimedOrderer(scenario, effort=0.02)(route)
    assert Timetable(scenario).of(ordered.stops).on_time
    assert length(scenario, ordered.stops) <= length(scenario, route.stops)
