from itertools import pairwise, product

import pytest
from hypothesis import given
from scipy.sparse.csgraph import csgraph_from_dense, shortest_path

from scenarios.generate import generate
from solver.search.cost_table import CostTable
from tests.making import scenario_of, scenarios


def table_of(scenario, pass_through=True):
    table = CostTable(scenario, list(range(1, len(scenario.places))), pass_through)
    list(table.fill())
    return table


def driven(scenario, table, origin, destination):
    way = [origin, *table.passed(origin, destination), destination]
    return sum(scenario.distances.leg(a, b) for a, b in pairwise(way))


@given(scenarios(most_customers=5))
def test_short_cuts_are_the_shortest_ways_that_avoid_the_depot(scenario):
    table, nodes = table_of(scenario), range(len(scenario.places))
    for origin, destination in product(nodes, nodes):
        legs = scenario.distances.among(nodes)
        if origin:
            legs[0] = float("inf")
        shortest = shortest_path(csgraph_from_dense(legs, null_value=float("inf")), indices=origin)[
            destination
        ]
        assert table.costs[origin, destination] == pytest.approx(shortest)
        assert driven(scenario, table, origin, destination) == pytest.approx(shortest)


def test_on_a_large_map_a_way_costs_just_what_is_driven():
    scenario = generate("clusters", 400)
    table = table_of(scenario)
    assert table.costs[0].sum() < scenario.distances.row(0).sum()
    for origin, destination in product(range(0, 400, 7), repeat=2):
        assert driven(scenario, table, origin, destination) == table.costs[origin, destination]


def test_neighbours_start_with_the_customer_itself_and_ties_go_by_file_order():
    scenario = scenario_of(10, [(5, 0, 1), (9, 0, 1), (5, 0, 1), (1, 0, 1)])
    assert table_of(scenario, pass_through=False).neighbours[3].tolist() == [3, 1, 2, 4]


def test_neighbours_on_a_large_map_are_the_nearest_in_file_order():
    scenario = generate("clusters", 500)
    nearest = scenario.distances.among(range(1, 501))
    nearest[range(500), range(500)] = -1
    expected = nearest.argsort(kind="stable")[:, :100] + 1
    assert (table_of(scenario, pass_through=False).neighbours[1:] == expected).all()
