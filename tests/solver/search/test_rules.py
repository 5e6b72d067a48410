"""The search under windows, shifts and limits on splitting."""

import random
from dataclasses import replace

import numpy as np
import pytest

from scenarios.delivery_rules import DeliveryRules
from scenarios.errors import InputError
from scenarios.fleet import Fleet
from scenarios.scenario import Matrix
from scenarios.times import TimeWindow
from solver.check import violations
from solver.options import SolveOptions
from solver.search.cost_table import CostTable
from solver.search.kernels.rules.timetable import time_for_more, time_for_new_visit, update_times
from solver.search.kernels.state import ProblemData, new_search
from solver.search.kernels.storage import load
from solver.search.rule_data import rule_data
from solver.solve import improving, solve
from solver.timetable import Timetable
from tests.making import scenario_of, stops_of

INSTANT = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


def search(scenario, iterations=2000, **options):
    return solve(scenario, SolveOptions(iterations=iterations, **options))


def ruled(seed, count, most_demand=25):
    """A scenario with a random mix of rules, under which each customer alone can mostly be served."""
    rng = random.Random(seed)
    customers = [
        (rng.randint(-20, 20), rng.randint(-20, 20), rng.randint(0, most_demand)) for _ in range(count)
    ]
    opens = [rng.randint(0, 90) for _ in customers]
    windows = [
        TimeWindow(rng.choice([0, 5]), 300),
        *(TimeWindow(t, max(65, t + rng.randint(0, 40))) for t in opens),
    ]
    minutes = np.random.default_rng(seed).integers(1, 40, (count + 1, count + 1))
    return scenario_of(
        20,
        customers,
        rng.choice(["rounded", "exact", "tenths"]),
        fleet=Fleet(speed=60, load_time=rng.choice([0, 20]), unload_time=rng.choice([0, 30]), stop_time=3),
        windows=windows if rng.random() < 0.8 else (),
        stop_times=[None, *(rng.choice([None, 0, 8]) for _ in customers)],
        travel_times=Matrix(minutes) if rng.random() < 0.3 else None,
        rules=DeliveryRules(
            shift=rng.choice([165, 220]),
            max_visits=rng.choice([None, 1, 2]),
            least_drop=rng.choice([None, 4, "30%"]),
            margin=rng.choice([None, 10]),
        ),
    )


@pytest.mark.parametrize("seed", range(40))
def test_every_report_keeps_the_rules_and_the_margin(seed):
    scenario = ruled(seed, 14)
    options = SolveOptions(iterations=1500, no_split=seed % 4 == 0, pass_through=seed % 3 == 0, seed=seed)
    plans, aimed = [report.plan for report in improving(scenario, options)], Timetable(scenario, margin=True)
    assert plans[-1].distance < plans[0].distance or scenario.travel_times
    for plan in plans:
        assert violations(plan) == []
        for route in plan.routes:
            served = [stop.node for stop in route.stops if stop.quanta]
            assert aimed.of(route.stops).on_time
            assert len(served) == len(set(served))


@pytest.mark.parametrize("seed", range(150))
def test_the_kernels_timetable_agrees_with_the_timetable(seed):
    """The kernels run as plain Python here."""
    scenario, rng = ruled(seed, 4, 1), random.Random(seed)
    timetable, table = Timetable(scenario, margin=True), CostTable(scenario, [1, 2, 3, 4], False)
    list(table.fill())
    if seed % 5 == 0 and not scenario.travel_times:
        table.minutes = None  # as in a very large problem
    demands = np.array([0, 20, 20, 20, 20])
    problem = ProblemData(table.costs, table.costs, table.neighbours, table.customers, demands, 20, True, 1)
    rules, state = rule_data(timetable, table, demands.tolist(), False), new_search(5, 1, 5, 0)
    state = type(state)(*(array.view(np.recarray) if array.dtype.names else array for array in state))
    rules = rules._replace(nodes=rules.nodes.view(np.recarray))
    stops = sorted(((n, rng.randint(1, 4)) for n in (1, 2, 3)), key=lambda stop: scenario.window(stop[0]))
    load(problem, state, np.array([*stops, (0, 0)]))
    update_times(problem, rules, state, 0)
    visits = [0]
    for _ in stops:
        visits.append(state.visits[visits[-1]].next_stop)
    times, spare = timetable.of(stops), 20 - sum(quanta for _, quanta in stops)
    assert [state.times[visit].leaves for visit in visits] == pytest.approx(
        [times.departs, *(stop.leaves for stop in times.stops)], abs=1e-4
    )
    assert state.routes[0].late != times.on_time
    if not times.on_time:  # the search drops such a route, whatever it goes on to add
        return

    def most(routes):
        return sum(timetable.of(route).on_time for route in routes)

    for place, visit in enumerate(visits):
        longer = ([*stops[:place], (4, q), *stops[place:]] for q in range(1, spare + 1))
        found, expected = time_for_new_visit(problem, rules, state, 4, visit, spare), most(longer)
        assert found == expected or (table.minutes is None and found < expected)
    for place, (node, quanta) in enumerate(stops):
        fuller = ([*stops[:place], (node, quanta + q), *stops[place + 1 :]] for q in range(1, spare + 1))
        found, expected = time_for_more(problem, rules, state, visits[place + 1], spare), most(fuller)
        assert found == expected or (table.minutes is None and found < expected)


def test_a_route_is_not_turned_round_into_lateness():
    windows = {"1": TimeWindow(50, 60), "2": TimeWindow(0, 20)}
    scenario = scenario_of(10, [(10, 0, 1), (10, 5, 1)], fleet=INSTANT, windows=windows)
    assert stops_of(search(scenario)) == [[(2, 1), (1, 1)]]


def test_a_demand_is_split_because_unloading_it_whole_takes_too_long():
    # Driving takes 20 minutes and the stop 5, which leaves 12 for unloading at 3 each.
    fleet = replace(INSTANT, unload_time=30, stop_time=5)
    scenario = scenario_of(10, [(10, 0, 10)], fleet=fleet, rules=DeliveryRules(shift=37, least_drop=3))
    assert sorted(route.load for route in search(scenario).routes) == [3, 3, 4]


def test_a_customer_may_be_reachable_only_by_way_of_another():
    minutes = Matrix([[0, 5, 99], [5, 0, 5], [5, 5, 0]])
    scenario = scenario_of(
        10, [(1, 0, 4), (2, 0, 4)], fleet=INSTANT, travel_times=minutes, windows={"2": TimeWindow(0, 10)}
    )
    assert stops_of(search(scenario)) == [[(1, 4), (2, 4)]]


def test_without_splits_a_large_demand_is_cut_unevenly_only_for_the_least_drop():
    scenario = scenario_of(10, [(9, 0, 21), (0, 9, 24)], rules=DeliveryRules(least_drop=4))
    stops = [stop for route in search(scenario, no_split=True).routes for stop in route.stops]
    assert [stop.node for stop in stops].count(1) == 3
    assert sorted(stop.quanta for stop in stops if stop.node == 2) == [4, 10, 10]


def test_with_no_plan_it_says_so_and_reports_nothing():
    windows = {"1": TimeWindow(0, 10), "2": TimeWindow(0, 10)}
    scenario = scenario_of(10, [(10, 0, 1), (-10, 0, 1)], fleet=INSTANT, windows=windows)
    assert len(search(scenario).routes) == 2
    with pytest.raises(InputError, match="found no plan that keeps the rules within --max-routes 1"):
        next(improving(scenario, SolveOptions(max_routes=1)))


@pytest.mark.parametrize("limit", [{"iterations": 0}, {"iterations": None, "time_limit": 0}])
def test_with_no_budget_it_still_keeps_the_rules(limit):
    assert violations(search(ruled(1, 30), **limit)) == []
