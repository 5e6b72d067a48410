"""The enumeration judges the methods, so it is itself held to values worked by hand."""

import math

from tests.making import scenario_of
from tests.solver.enumeration import optimum


def test_intro(intro):
    assert optimum(intro) == 234


def test_rounding_rewards_driving_through():
    scenario = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    assert (optimum(scenario), optimum(scenario, pass_through=True)) == (8, 7)


def test_one_more_route_can_be_shorter():
    scenario = scenario_of(3, [(10, 0, 2), (-10, 0, 2), (0, 10, 2)])
    assert [optimum(scenario, routes) for routes in (1, 2, 3, 4)] == [math.inf, 68, 60, 60]


def test_no_demand_needs_no_route():
    assert optimum(scenario_of(3, [(10, 0, 0)])) == 0
