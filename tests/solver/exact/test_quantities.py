from collections import Counter

from solver.exact.data import ModelData
from solver.exact.listing import ListedRoute
from solver.exact.quantities import loads_for
from tests.making import scenario_of


def quantities(capacity, demands, *paths):
    """What each vehicle unloads, or else the customers who go short."""
    data = ModelData(scenario_of(capacity, [(1, 1, demand) for demand in demands]), None, False)
    loads = loads_for(data, Counter(ListedRoute(0, path) for path in paths))
    return loads if isinstance(loads, frozenset) else [list(quanta.values()) for _, quanta in loads]


def test_goods_move_along_a_chain_of_routes_to_make_room():
    assert quantities(10, [10, 12, 8], (1, 3), (1, 2), (2,)) == [[2, 8], [8, 2], [10]]


def test_one_quantum_too_many_has_no_answer():
    assert quantities(10**14, [10**14, 1, 5], (1, 2), (3,)) == {1}


def test_each_stop_unloads_something():
    assert quantities(10, [10, 10], (1,), (1, 2)) == {2}
    assert quantities(10, [1], (1,), (1,)) == {1}


def test_vehicles_on_one_route_are_filled_in_turn():
    assert quantities(10, [12, 7], (1, 2), (1, 2)) == [[9, 1], [3, 6]]
