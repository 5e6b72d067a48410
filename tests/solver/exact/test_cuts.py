from solver.exact.cuts import underserved
from solver.exact.data import ModelData
from tests.making import scenario_of

DATA = ModelData(scenario_of(10, [(1, 0, 6), (2, 0, 5), (3, 0, 2), (4, 0, 2)]), 2, False)


def test_an_overloaded_route_is_found():
    assert underserved(DATA, {(0, 1): 1, (1, 2): 1, (0, 2): 1, (0, 3): 1, (3, 4): 1, (0, 4): 1}) == [{1, 2}]


def test_a_loop_that_misses_the_depot_is_found():
    assert underserved(DATA, {(0, 1): 2, (0, 2): 2, (3, 4): 2}) == [{3, 4}]


def test_a_plan_breaks_no_cut():
    assert underserved(DATA, {(0, 1): 1, (1, 3): 1, (0, 3): 1, (0, 2): 1, (2, 4): 1, (0, 4): 1}) == []
