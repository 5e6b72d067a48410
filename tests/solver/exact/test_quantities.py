from solver.exact.quantities import loaded
from tests.making import scenario_of


def quantities(capacity, demands, paths, least):
    routes = loaded(scenario_of(capacity, [(1, 1, demand) for demand in demands]), paths, least)
    return routes and [[stop.quanta for stop in route.stops] for route in routes]


def test_goods_move_along_a_chain_of_routes_to_make_room():
    assert quantities(10, [10, 12, 8], [[1, 3], [1, 2], [2]], 0) == [[2, 8], [8, 2], [10]]


def test_one_quantum_too_many_has_no_answer():
    assert quantities(10**14, [10**14, 1, 5], [[1, 2], [3]], 0) is None


def test_a_stop_may_have_to_unload_something():
    assert quantities(10, [10, 10], [[1], [1, 2]], 0) == [[10], [0, 10]]
    assert quantities(10, [10, 10], [[1], [1, 2]], 1) is None
    assert quantities(10, [1], [[1], [1]], 1) is None
