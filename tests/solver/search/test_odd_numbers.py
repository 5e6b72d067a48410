"""Outliers, "no road" cells, one-way matrices and fractions must not spoil the search."""

from dataclasses import replace

import numpy as np
import pytest

from scenarios.generate import generate
from scenarios.scenario import Matrix, Place
from solver.options import SolveOptions
from solver.search.cost_table import CostTable
from solver.solve import solve

TOWN = replace(generate("random", 50, 100, (10, 40)), distance_rule="exact")
CELLS = TOWN.distances.among(range(51))


def length(scenario):
    return solve(scenario, SolveOptions("search", iterations=20_000)).distance


def spacing(scenario):
    table = CostTable(scenario, list(range(1, len(scenario.places))), pass_through=False)
    list(table.fill())
    return table.spacing


def with_matrix(cells):
    return replace(TOWN, distance_rule="matrix", matrix=Matrix(cells))


def with_few_roads(no_road, neighbours, one_way=False):
    road = CELLS.argsort().argsort() <= neighbours
    road = road if one_way else road | road.T
    road[0] = road[:, 0] = True
    return with_matrix(np.where(road, CELLS, no_road))


@pytest.mark.parametrize(("neighbours", "one_way"), [(2, False), (5, False), (4, True)])
def test_the_number_that_stands_for_no_road_does_not_matter(neighbours, one_way):
    small, large = (with_few_roads(no_road, neighbours, one_way) for no_road in (9999, 10**9))
    assert spacing(large) == spacing(small) < spacing(TOWN)
    assert length(large) == pytest.approx(length(small), rel=0.01)


def test_a_remote_customer_costs_the_others_nothing():
    far = Place("far", TOWN.depot.x + 10**6, TOWN.depot.y, TOWN.capacity)
    scenario = replace(TOWN, customers=(*TOWN.customers, far))
    assert spacing(scenario) == spacing(TOWN)
    assert length(scenario) - 2 * 10**6 == pytest.approx(length(TOWN), rel=0.01)


@pytest.mark.parametrize("unit", [2**-14, 2**20])
def test_the_unit_of_distance_does_not_matter(unit):
    assert length(with_matrix(CELLS * unit)) / unit == pytest.approx(length(TOWN), rel=0.01)
