"""Each model alone, where neither the cuts nor the other models can make up for a fault in it."""

import pytest

from solver.exact.data import ModelData, Subgraph
from solver.exact.listed import ListedModel
from solver.exact.listing import routes_on
from solver.exact.model import Model
from solver.exact.relaxation import Relaxation
from tests.making import scenario_of


def in_the_papers_form(data, subgraph):
    return Model(data, 999, subgraph, [])


def listed(data, subgraph):
    return ListedModel(data, 999, routes_on(data, subgraph, 99), subgraph.routes, [])


@pytest.mark.parametrize("form", [in_the_papers_form, listed])
def test_the_optimum_over_all_links(form, intro):
    def optimum(scenario, routes, pass_through=False):
        data = ModelData(scenario, routes, pass_through)
        model = form(data, Subgraph(frozenset(data.links), routes))
        drivers = model.drivers(model.solve(lambda values: None))
        return round(model.bound), sum(drivers.values())

    diagonal = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    assert optimum(intro, 2) == optimum(intro, 3) == (234, 2)
    assert (optimum(diagonal, 2), optimum(diagonal, 2, pass_through=True)) == ((8, 2), (7, 2))


def test_a_searched_subgraph_is_still_open_to_more_routes():
    data = ModelData(scenario_of(3, [(10, 0, 2), (-10, 0, 2), (0, 10, 2)]), 3, False)
    links = frozenset(data.links)
    relaxation = Relaxation(data, 999, [], [Subgraph(links, 2)])
    assert relaxation.subgraph(relaxation.solve(lambda values: None)).routes == 3
    assert Relaxation(data, 999, [], [Subgraph(links, 3)]).solve(lambda values: None) is None


def test_a_dense_subgraph_is_not_listed():
    data = ModelData(scenario_of(99, [(x, 0, 1) for x in range(30)]), 1, False)
    assert routes_on(data, Subgraph(frozenset(data.links), 1), 5000) is None
