import math

import pytest

from scenarios.errors import InputError
from solver.options import SolveOptions
from solver.solve import solve
from tests.solver.rules_enumeration import optimum_under_rules, tiny_case


def searched_length(scenario, max_routes):
    try:
        return solve(scenario, SolveOptions(method="search", max_routes=max_routes, iterations=3000)).distance
    except InputError:
        return math.inf


@pytest.mark.parametrize("first", [0, 64])
def test_the_search_finds_the_optimum_under_every_mix_of_rules_or_that_there_is_none(first):
    cases = {seed: tiny_case(seed) for seed in range(first, first + 64)}
    found = {seed: searched_length(*case) for seed, case in cases.items()}
    assert found == pytest.approx({seed: optimum_under_rules(*case) for seed, case in cases.items()})
