"""Each model alone, where neither the cuts nor the other models can make up for a fault in it."""

import pytest

from solver.exact.listed import ListedModel, tours_on
from solver.exact.model import Model
from solver.exact.problem import Network, Problem
from solver.exact.relaxation import Relaxation
from tests.making import scenario_of


def in_the_papers_form(problem, network):
    return Model(problem, 999, network, [])


def listed(problem, network):
    return ListedModel(problem, 999, tours_on(problem, network), network.routes, [])


@pytest.mark.parametrize("form", [in_the_papers_form, listed])
def test_the_optimum_over_all_links(form, intro):
    def optimum(scenario, routes, pass_through=False):
        problem = Problem(scenario, routes, pass_through)
        model = form(problem, Network(frozenset(problem.links), routes))
        paths = model.paths(model.solve(lambda values: None))
        return round(model.bound), len(paths)

    diagonal = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    assert optimum(intro, 2) == optimum(intro, 3) == (234, 2)
    assert (optimum(diagonal, 2), optimum(diagonal, 2, pass_through=True)) == ((8, 2), (7, 2))


def test_a_searched_network_is_still_open_to_more_routes():
    problem = Problem(scenario_of(3, [(10, 0, 2), (-10, 0, 2), (0, 10, 2)]), 3, False)
    links = frozenset(problem.links)
    relaxation = Relaxation(problem, 999, [], [Network(links, 2)])
    assert relaxation.network(relaxation.solve(lambda values: None)).routes == 3
    assert Relaxation(problem, 999, [], [Network(links, 3)]).solve(lambda values: None) is None


def test_a_dense_network_is_not_listed():
    problem = Problem(scenario_of(99, [(x, 0, 1) for x in range(30)]), 1, False)
    assert tours_on(problem, Network(frozenset(problem.links), 1)) is None
