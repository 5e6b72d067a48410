import pytest
from hypothesis import given

from solver.check import violations
from solver.options import SolveOptions
from solver.solve import improving, solve
from tests.making import scenario_of, scenarios, stops_of


def test_intro(intro):
    plan = solve(intro)
    assert stops_of(plan) == [[(1, 40), (2, 60)], [(1, 20), (3, 60)]]
    assert (plan.distance, plan.method, plan.max_routes, plan.optimal) == (245, "paper", 2, False)


@pytest.mark.parametrize("method", ["paper", "variants", "exact"])
@pytest.mark.parametrize(
    ("customers", "distance", "routes"),
    [
        pytest.param([(3, 4, 5)], 10, 1, id="one customer"),
        pytest.param([(3, 4, 5), (3, 4, 5)], 10, 1, id="two on one spot"),
        pytest.param([(0, 0, 5)], 0, 1, id="on the depot"),
        pytest.param([(30, 40, 0), (3, 4, 5)], 10, 1, id="a demand of 0"),
        pytest.param([(3, 4, 0)], 0, 0, id="no demand"),
        pytest.param([], 0, 0, id="no customers"),
        pytest.param([(3, 4, 30)], 20, 2, id="above capacity"),
    ],
)
def test_odd_scenarios(method, customers, distance, routes):
    plan = solve(scenario_of(20, customers), SolveOptions(method=method))
    assert (plan.distance, len(plan.routes), plan.optimal) == (distance, routes, method == "exact")


@given(scenarios())
def test_every_report_is_feasible_and_none_is_longer_than_the_one_before(scenario):
    reports = list(improving(scenario, SolveOptions()))
    assert not any(violations(report.plan) for report in reports)
    assert reports[-1].plan.distance <= reports[0].plan.distance + 1e-9
    assert (reports[0].done, reports[-1].done) == (0, 1)


def test_5000_customers_on_one_route():
    # Any tour of a grid is at least one step a place, and a good one is little more.
    grid = [(10 * (n % 100 + 1), 10 * (n // 100), 1) for n in range(5_000)]
    plan = solve(scenario_of(5_000, grid))
    assert [(len(route.stops), route.proved) for route in plan.routes] == [(5_000, False)]
    assert 50_000 <= plan.distance <= 53_000
