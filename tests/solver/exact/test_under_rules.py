import math
from dataclasses import replace

import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.load import load
from scenarios.options import ReadOptions
from solver.check import violations
from solver.exact import covering, listed, proof
from solver.options import SolveOptions
from solver.plan import Plan
from solver.servable import refuse_unservable
from solver.solve import solve
from tests.making import scenario_of
from tests.solver.rules_enumeration import optimum_under_rules, tiny_case

# Each is 30 from the depot and 60 from the other. One route to both takes 120 minutes.
APART = scenario_of(
    10,
    [(30, 0, 4), (-30, 0, 4)],
    fleet=Fleet(speed=60, load_time=0, unload_time=0, stop_time=0),
    rules=DeliveryRules(shift=100),
)


def proved_length(scenario, max_routes=None, pass_through=False):
    plans = []
    proof.prove(Plan(scenario, (), "exact", max_routes=max_routes, pass_through=pass_through), plans.append)
    assert plans[-1].optimal
    shortest = plans[-1].distance if plans[-1].routes else math.inf
    for plan in plans:
        assert plan.bound <= shortest * (1 + 1e-9)
        assert not plan.routes or violations(plan) == []
    return shortest


def assert_agrees(seeds, pass_through=False):
    without_plan = 0
    for seed in seeds:
        scenario, max_routes = tiny_case(seed)
        shortest = optimum_under_rules(scenario, max_routes, pass_through, calls_once=True)
        assert proved_length(scenario, max_routes, pass_through) == pytest.approx(shortest), seed
        if shortest < math.inf:
            refuse_unservable(scenario, pass_through=pass_through)
        without_plan += shortest == math.inf
    return without_plan


def test_every_mix_of_rules_agrees_with_enumeration():
    assert 1 < assert_agrees(range(64)) < 32  # so many have no plan


def test_so_does_driving_through():
    assert_agrees([seed for seed in range(128, 160) if seed % 5], pass_through=True)


def test_so_does_the_proof_for_larger_problems(monkeypatch):
    monkeypatch.setattr(proof.Proof, "_settled_by_listing_all", lambda self: False)
    monkeypatch.setattr(proof, "SHORT_LIST", 3)
    for module in (covering, listed):
        monkeypatch.setattr(module, "ALL_GROUPS", 0)
    assert assert_agrees(range(1, 128, 5))


@pytest.mark.parametrize(("capacity", "shift", "length"), [(10, 90, 60), (10, 89, 120), (1e-3, 74.9, 180)])
def test_a_short_shift_splits_a_demand_that_would_fit(capacity, shift, length):
    # The drive takes 60 minutes, and unloading it all 30.
    fleet = Fleet(speed=60, load_time=0, unload_time=30, stop_time=0)
    scenario = scenario_of(capacity, [(30, 0, capacity)], fleet=fleet, rules=DeliveryRules(shift=shift))
    assert proved_length(replace(scenario, least_decimals=6)) == length


def test_a_public_instance_with_windows_is_proved(shared):
    scenario = load(shared / "timed/RC101.txt", ReadOptions(capacity=30, distances="tenths", timed=True))
    assert proved_length(scenario.with_customers(scenario.customers[:25])) == 1419.8


def test_there_is_no_limit_on_routes_unless_one_is_given():
    plan = solve(APART, SolveOptions(method="exact"))
    assert (plan.distance, len(plan.routes), plan.max_routes, plan.optimal) == (120, 2, None, True)
    with pytest.raises(InputError, match=r"there is no plan .* --max-routes 1: .* proved"):
        solve(APART, SolveOptions(method="exact", max_routes=1))


def test_running_out_of_time_is_not_called_a_proof(monkeypatch):
    monkeypatch.setattr("solver.search.short_search", lambda scenario, options: iter(()))
    with pytest.raises(InputError, match="though there may be one"):
        solve(APART, SolveOptions(method="exact", time_limit=0))


def test_too_many_routes_to_list_prove_nothing(monkeypatch):
    monkeypatch.setattr(proof, "MOST_PATHS", 0)
    plans = []
    proof.prove(Plan(APART, (), "exact"), plans.append)
    assert plans and not any(plan.optimal for plan in plans)


def test_there_is_a_bound_before_the_routes_are_listed(monkeypatch):
    def too_slow(*_):
        raise TimeoutError

    monkeypatch.setattr(proof, "routes_on", too_slow)
    reports = []
    with pytest.raises(TimeoutError):
        proof.prove(Plan(APART, (), "exact", bound=0), reports.append)
    assert 0 < reports[-1].bound <= 120
