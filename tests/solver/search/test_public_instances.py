"""Public instances with windows or a route limit, whose best lengths are known."""

from dataclasses import replace

import pytest

from scenarios.load import load
from scenarios.options import ReadOptions
from solver.options import SolveOptions
from solver.solve import solve


def solomon(shared, name):
    return load(shared / "timed" / f"{name}.txt", ReadOptions(timed=True, distances="tenths"))


@pytest.mark.parametrize(("name", "optimum"), [("C101", 821.1), ("RC101", 1419.8)])
def test_it_reaches_the_optimum_with_splits_under_windows(shared, name, optimum):
    whole = solomon(shared, name)
    scenario = replace(whole.with_customers(whole.customers[:25]), capacity=30)
    assert solve(scenario, SolveOptions(iterations=30_000)).distance == pytest.approx(optimum)


def test_it_reaches_the_best_known_under_a_route_limit(shared):
    scenario = load(shared / "files" / "CMT6.vrp", ReadOptions(timed=True, distances="exact"))
    plan = solve(scenario, SolveOptions(iterations=60_000, no_split=True))
    assert plan.distance == pytest.approx(555.43, abs=0.005)


def test_it_finds_a_plan_with_fewer_routes_than_the_shortest_has(shared):
    # The shortest plan of R101 has 20 routes.
    plan = solve(solomon(shared, "R101"), SolveOptions(iterations=10_000, no_split=True, max_routes=19))
    assert len(plan.routes) == 19
