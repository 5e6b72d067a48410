"""What the built-in scenario `morning` is there to teach."""

from functools import cache

import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from scenarios.load import load
from sim.model import simulate
from solver.check import violations
from solver.exact.proof import prove
from solver.options import SolveOptions
from solver.plan import Plan
from solver.solve import solve


@cache
def searched(margin=None, seed=0):
    return solve(
        load("morning").under(DeliveryRules(margin=margin)), SolveOptions(iterations=5000, seed=seed)
    )


def share_on_time(plan):
    return sum(not simulate(plan, Fleet(variability=0.2), seed=day).late_stops for day in range(100)) / 100


def test_the_papers_plan_is_shorter_and_late():
    plan = solve(load("morning"), SolveOptions(method="paper"))
    assert [violation.kind for violation in violations(plan)] == ["late"] * 6
    assert plan.distance < searched().distance


def test_the_searchs_plan_is_the_shortest_that_is_on_time():
    plans = []
    prove(Plan(load("morning"), (), "exact"), plans.append)
    assert (plans[-1].distance, plans[-1].optimal) == (searched().distance, True)
    assert (violations(searched()), simulate(searched()).late_stops, searched().splits) == ([], 0, 1)


@pytest.mark.parametrize("seed", range(2))
def test_it_is_late_on_most_days_and_a_margin_mends_that_for_a_few_per_cent(seed):
    tight, roomy = searched(seed=seed), searched(10, seed)
    assert share_on_time(tight) < 0.35 and share_on_time(roomy) > 0.75
    assert 1.02 < roomy.distance / tight.distance < 1.05
