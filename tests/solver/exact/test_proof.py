"""The proof itself, run in this process."""

import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from scenarios.load import load
from scenarios.scenario import Matrix
from solver.check import violations
from solver.exact import proof
from solver.exact.data import ModelData, Subgraph
from solver.exact.incumbent import Incumbent
from solver.options import SolveOptions
from solver.paper import paper_plan
from tests.making import plan_of, scenario_of
from tests.solver.enumeration import optimum


@pytest.fixture(params=["the paper's form", "the listed form", "all listed"])
def either_form(request, monkeypatch):
    monkeypatch.setattr(proof, "FEW_ROUTES", 0 if "listed" in request.param else 99)
    monkeypatch.setattr(proof, "FEW_SUBGRAPHS", 0 if "all" in request.param else 2)


def reports(scenario, max_routes=None, pass_through=False):
    """From a poor start, so that the model has something to find."""
    start = paper_plan(scenario, SolveOptions(start="nearest"))
    plans = []
    limit = None if max_routes == "any" else max_routes or start.max_routes
    proof.prove(replace(start, max_routes=limit, pass_through=pass_through), plans.append)
    return plans


def proved(*arguments, **options):
    plan = reports(*arguments, **options)[-1]
    assert (plan.optimal, plan.bound, violations(plan)) == (True, plan.distance, [])
    return plan


def tiny(kind, seed):
    rng, count = random.Random(seed), 3 + seed % 2
    capacity = rng.choice([3, 10, 100])
    demands = [rng.randint(1, capacity + 1), *(rng.randint(0, capacity) for _ in range(count - 1))]
    if kind == "15 digits":  # a quantum either way decides what fits
        capacity, demands = 10**14, [rng.randint(1, 3) * 10**14 // 4 + rng.randint(-1, 1) for _ in demands]
    if kind == "fractions":
        capacity, demands = capacity / 100, [demand / 100 for demand in demands]
    reach = 3 if kind == "rounded" else 50
    customers = [(rng.randint(1, reach), rng.randint(-reach, reach), demand) for demand in demands]
    if kind in ("rounded", "fractions", "15 digits"):
        return scenario_of(capacity, customers, "exact" if kind == "fractions" else "rounded")
    cells = np.random.default_rng(seed).integers(1, 50, (count + 1,) * 2)
    cells = {
        "one-way": cells,
        "no triangle": np.minimum(cells, cells.T),
        "no road": np.where(cells > 35, 1e12, cells),
        "short": cells / 1e8,
    }[kind]
    return scenario_of(capacity, customers, "matrix", matrix=Matrix(cells))


@pytest.mark.parametrize(
    "kind", ["rounded", "fractions", "15 digits", "one-way", "no triangle", "no road", "short"]
)
def test_it_agrees_with_enumeration(kind, either_form):
    for seed in range(8):
        scenario, pass_through = tiny(kind, seed), seed % 4 > 1
        max_routes = scenario.fewest_routes + seed % 3
        shortest = optimum(scenario, max_routes, pass_through)
        plans = reports(scenario, max_routes, pass_through)
        assert plans[-1].optimal
        for plan in plans:
            assert violations(plan) == []
            assert plan.bound <= shortest * (1 + 1e-9)
            assert not plan.optimal or plan.distance == pytest.approx(shortest, rel=1e-9, abs=0)
            assert pass_through or all(stop.quanta for route in plan.routes for stop in route.stops)


def test_driving_through_pays_only_when_allowed(either_form):
    scenario = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    assert (proved(scenario).distance, proved(scenario, pass_through=True).distance) == (8, 7)


def test_a_customer_who_wants_nothing_can_be_driven_through(either_form):
    scenario = scenario_of(10, [(1, 1, 0), (2, 2, 10)])
    assert proved(scenario).distance == 6
    assert proved(scenario, pass_through=True).routes[0].stops == ((1, 0), (2, 10))


def test_extra_routes_are_used_only_where_they_pay(either_form):
    scenario = scenario_of(3, [(10, 0, 2), (-10, 0, 2), (0, 10, 2)])
    plans = [proved(scenario, max_routes) for max_routes in (2, 3, 1000, "any")]
    assert [(plan.distance, len(plan.routes)) for plan in plans] == [(68, 2), (60, 3), (60, 3), (60, 3)]


def test_one_quantum_in_15_digits_decides(either_form):
    half = 10**14
    for extra, distance in (0, 42), (1, 62):
        customers = [(10, 0, half), (10, 1, half + extra), (-10, 0, half), (-10, 1, half - extra)]
        assert proved(scenario_of(2 * half, customers)).distance == distance


def test_a_customer_behind_another_is_proved_with_and_without_driving_through():
    scenario = load(Path(__file__).with_name("four-customers.toml"))
    assert proved(scenario).distance == 2036
    assert proved(scenario, pass_through=True).distance == optimum(scenario, pass_through=True)


@pytest.mark.parametrize(("no_road", "demands"), [(999, (70, 100)), (1e9, (10, 90)), (99999, (100, 100))])
def test_eight_customers_among_missing_roads_are_proved(no_road, demands):
    rng = np.random.default_rng(1)
    cells = rng.uniform(1, 50, (9, 9))
    cells[cells > 30] = no_road
    customers = [(1, 1, round(rng.uniform(*demands), 6)) for _ in range(8)]
    scenario = scenario_of(100, customers, "matrix", matrix=Matrix(cells))
    assert proved(scenario, "any").distance <= paper_plan(scenario, SolveOptions()).distance


def test_hundreds_of_routes():
    # 100 full trips to each customer, and one that takes both their halves.
    plan = proved(scenario_of(10, [(30, 0, 1005), (30, 40, 1005)]))
    assert (plan.distance, len(plan.routes)) == (100 * 60 + 100 * 100 + 120, 201)


@pytest.mark.parametrize(("name", "distance"), [("eil22.sd", 375), ("eil23.sd", 569), ("SD2.txt", 70828)])
def test_it_proves_published_optima(shared, name, distance):
    assert proved(load(shared / "benchmarks" / name)).distance == distance


def test_a_solution_that_fits_only_when_rounded_does_not_end_the_search(either_form):
    # 1 and 2 are a quantum too much for one vehicle. With no cuts yet, the model cannot see that.
    half = 10**14
    scenario = scenario_of(2 * half, [(10, 0, half), (10, 1, half + 1), (-10, 0, half), (-10, 1, half - 1)])
    start = plan_of(scenario, [(1, half), (3, half)], [(2, half + 1), (4, half - 1)])
    data = ModelData(scenario, 2, False)
    state = proof.Proof(data, Incumbent(data, start, lambda plan: None))
    state.search(Subgraph(frozenset(state.data.links), 2))
    assert (start.distance, state.best.length, violations(state.best.plan)) == (80, 62, [])
