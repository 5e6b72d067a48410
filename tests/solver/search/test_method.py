import random
import threading
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.errors import InputError
from scenarios.generate import generate
from scenarios.load import load
from scenarios.scenario import Matrix
from solver.check import violations
from solver.options import SolveOptions
from solver.solve import improving, solve
from tests.making import scenario_of, scenarios, stops_of
from tests.solver.enumeration import optimum


def search(scenario, iterations=2000, **options):
    return solve(scenario, SolveOptions("search", iterations=iterations, **options))


def tiny(seed):
    rng = random.Random(seed)
    count, rule = rng.randint(2, 5), rng.choice(["rounded", "rounded", "exact", "matrix"])
    reach, capacity = rng.choice([3, 30]), rng.choice([5, 10, 100])
    most = 3 * capacity // count
    customers = [
        (rng.randint(-reach, reach), rng.randint(-reach, reach), rng.randint(0, most)) for _ in range(count)
    ]
    matrix = Matrix(np.random.default_rng(seed).integers(1, 50, (count + 1, count + 1)))
    scenario = scenario_of(capacity, customers, rule, matrix=matrix if rule == "matrix" else None)
    return scenario, scenario.fewest_routes + rng.randint(0, 1)


def test_intro_splits_the_middle_customer(intro):
    plan = search(intro)
    assert (plan.distance, plan.splits, plan.method, plan.max_routes) == (234, 1, "search", None)
    assert not plan.optimal


@pytest.mark.parametrize("seed", range(60))
def test_it_reaches_the_optimum_of_tiny_scenarios(seed):
    scenario, allowed = tiny(seed)
    assert search(scenario, 20_000, max_routes=allowed).distance == pytest.approx(optimum(scenario, allowed))


@given(scenarios(), st.sampled_from([None, 0, 2]), st.booleans())
def test_every_report_is_feasible_and_no_longer_than_the_last(scenario, extra, pass_through):
    allowed = None if extra is None else scenario.fewest_routes + extra
    options = SolveOptions("search", max_routes=allowed, iterations=300, pass_through=pass_through)
    reports = list(improving(scenario, options))
    lengths = [
        solve(scenario, SolveOptions(max_routes=allowed)).distance,
        *(r.plan.distance for r in reports),
    ]
    assert lengths == sorted(lengths, reverse=True)
    assert reports[-1].done == 1
    for plan, _, _ in reports:
        assert violations(plan) == []
        assert plan.max_routes == allowed
        for route in plan.routes:
            assert pass_through or all(stop.quanta for stop in route.stops)
            assert not scenario.distances.symmetric or route.stops[0].node <= route.stops[-1].node


@given(scenarios(most_customers=5), st.booleans())
def test_a_proved_route_has_no_shorter_order(scenario, pass_through):
    plan, leg = search(scenario, 100, pass_through=pass_through), scenario.distances.leg
    for route, length in zip(plan.routes, plan.lengths, strict=True):
        if len(route.stops) <= 6:
            orders = permutations(route.path[1:-1])
            assert route.proved
            assert length == pytest.approx(
                min(sum(leg(*arc) for arc in pairwise((0, *o, 0))) for o in orders)
            )


@pytest.mark.parametrize("workers", [1, 3])
def test_iterations_repeat_for_a_seed(workers):
    scenario = generate("clusters", 60)
    first, again, other = (search(scenario, 1200, seed=seed, workers=workers) for seed in (5, 5, -6))
    assert stops_of(first) == stops_of(again) != stops_of(other)


def test_more_workers_never_do_worse():
    scenario = generate("random", 80)
    assert search(scenario, 600, workers=4).distance <= search(scenario, 600).distance


@pytest.mark.parametrize("limit", [{"iterations": 0}, {"iterations": None, "time_limit": 0}])
def test_with_no_budget_it_gives_the_plan_it_starts_from(limit):
    scenario = generate("random", 30)
    start = solve(scenario, SolveOptions(start="nearest", next="any"))
    assert search(scenario, start="nearest", next="any", **limit).distance == start.distance


@pytest.mark.parametrize("one_way", [False, True])
def test_a_hurried_start_still_ends_no_longer_than_the_papers_plan(monkeypatch, one_way):
    monkeypatch.setattr("solver.search.method.LEAST_START", 0)
    scenario = generate("random", 90, 100, (2, 5))
    if one_way:
        cells = np.random.default_rng(0).integers(1, 99, (91, 91))
        scenario = replace(scenario, distance_rule="matrix", matrix=Matrix(cells))
    reports = list(improving(scenario, SolveOptions("search", time_limit=0)))
    assert reports[0].plan.distance > solve(scenario).distance >= reports[-1].plan.distance


def test_passing_through_takes_the_short_cut_both_ways():
    # The depot is 1 from the first customer and 3 from the second, and they are 1 apart.
    scenario = scenario_of(10, [(1, 1, 10), (2, 2, 10)])
    assert search(scenario).distance == 8
    assert stops_of(search(scenario, pass_through=True)) == [[(1, 0), (2, 10), (1, 0)], [(1, 10)]]


def test_quantities_of_fifteen_digits_stay_exact():
    scenario = scenario_of(5 * 10**14, [(30, 0, 3 * 10**14 + 1), (30, 1, 3 * 10**14), (30, 2, 3 * 10**14)])
    assert search(scenario).distance == optimum(scenario)


def test_a_customer_may_want_thousands_of_loads():
    assert search(scenario_of(1, [(3, 4, 3000.5), (3, 4, 0.5)]), 200).distance == 3001 * 10


def test_no_demand_needs_no_routes():
    assert search(scenario_of(10, [(1, 1, 0)])).routes == ()


def test_too_few_routes_are_refused(intro):
    with pytest.raises(InputError, match="at least 2 routes"):
        search(intro, max_routes=1)


def test_closing_it_ends_its_threads():
    reports = improving(generate("random", 50), SolveOptions("search", time_limit=600, workers=2))
    next(report for report in reports if report.done)
    threads = [thread for thread in threading.enumerate() if thread.name == "search"]
    assert len(threads) >= 2
    reports.close()
    for thread in threads:
        thread.join(20)
        assert not thread.is_alive()


@pytest.mark.parametrize(("name", "best_known"), [("eil22.sd", 375), ("SD1.txt", 22828), ("S51D2.sd", 703)])
def test_it_comes_close_to_the_best_known(shared, name, best_known):
    plan = search(load(shared / "benchmarks" / name), 50_000, pass_through=True)
    assert best_known <= plan.distance <= best_known * 1.01


def test_intro_without_splits(intro):
    plan = search(intro, no_split=True)
    assert (plan.distance, plan.splits, len(plan.routes)) == (304, 0, 3)


@given(scenarios(), st.booleans())
def test_without_splits_a_customer_gets_full_loads_and_one_remainder(scenario, pass_through):
    plan, capacity = search(scenario, 300, no_split=True, pass_through=pass_through), scenario.capacity_quanta
    for node, demand in enumerate(scenario.demand_quanta):
        got = [
            stop.quanta for route in plan.routes for stop in route.stops if stop.node == node and stop.quanta
        ]
        loads, rest = divmod(demand, capacity)
        assert sorted(got) == [rest] * bool(rest) + [capacity] * loads


def test_without_splits_a_tight_fleet_is_packed():
    # Only 5+3+2 and 4+3+3 fit, which taking the largest first misses.
    scenario = scenario_of(10, [(9, n, demand) for n, demand in enumerate([5, 4, 3, 3, 3, 2])])
    plan = search(scenario, no_split=True, max_routes=2)
    assert sorted(sorted(stop.quanta for stop in route.stops) for route in plan.routes) == [
        [2, 3, 5],
        [3, 3, 4],
    ]


def test_without_splits_too_small_a_fleet_is_refused(intro):
    with pytest.raises(InputError, match=r"into 2 routes\. Raise --max-routes"):
        search(intro, no_split=True, max_routes=2)
