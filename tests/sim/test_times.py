"""Windows, shifts, dispatch and cost, on days worked by hand and against the timetable."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Fleet
from sim.experiments.repeats import repeated_days, risk_by_node, share_on_time, with_chance, worst
from sim.model import simulate
from sim.report import summary
from sim.spans import Activity
from solver.options import SolveOptions
from solver.solve import solve
from solver.timetable import Timetable
from tests.making import plan_of, scenario_of, scenarios

BY_HAND = Fleet(speed=60, load_time=10, unload_time=20, stop_time=0)
DRIVING_ONLY = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)
PRICES = "vehicle=80,distance=1.5,hour=30,late=2"


@pytest.fixture(scope="module")
def timed_plan(intro_plan):
    """The depot is open until 240, West until 120, Middle from 90 to 100, and East from 70 to 120."""
    windows = ((0, 240), (0, 120), (90, 100), (70, 120))
    return replace(intro_plan, scenario=replace(intro_plan.scenario, windows=windows))


def when(day, *kinds):
    return [(event.time, event.vehicle, event.event) for event in day.events if event.event in kinds]


def test_early_vehicles_wait_and_that_is_not_waiting(timed_plan):
    day = simulate(timed_plan, BY_HAND)
    assert [(each.early, each.waiting, each.finish_time) for each in day.vehicles] == [
        (3, 0, 150),
        (12, 1, 154),
    ]
    assert when(day, "early", "late", "wait") == [(58, "B", "early"), (87, "A", "early"), (97, "B", "wait")]
    assert (day.late_stops, day.lateness, day.overtime, day.cost) == (0, 0, 0, None)
    assert day.at(60).vehicles[1].activity is Activity.EARLY


def test_a_breakdown_makes_a_stop_late_and_the_day_has_its_cost(timed_plan):
    day = simulate(timed_plan, replace(BY_HAND, breakdowns=["B@20+20"], prices=PRICES))
    assert day.late == ((105, "B", 2, "2", 5),)
    found = summary(day)
    wanted = {"finish_time": 161, "late_stops": 1, "lateness": 5, "overtime": 0, "cost": 676.5, "speed": 60}
    assert wanted.items() <= found.items()
    assert [vehicle["early"] for vehicle in found["vehicles"]] == [3, 0]


def test_an_idle_vehicle_costs_its_price_and_no_hours(timed_plan):
    costs = [simulate(timed_plan, replace(BY_HAND, vehicles=n, prices=PRICES)).cost for n in (2, 3)]
    assert costs == [160 + 351 + 152, 240 + 351 + 152]


def test_a_wait_for_the_bay_makes_nobody_late(timed_plan):
    day = simulate(timed_plan, replace(BY_HAND, breakdowns=["A@91+30"]))
    assert (day.late_stops, day.vehicles[1].waiting) == (0, 31)


def test_a_vehicle_that_breaks_down_while_early_does_not_hold_the_bay(timed_plan):
    day = simulate(timed_plan, replace(BY_HAND, breakdowns=["A@88+30"]))
    assert when(day, "unload_start")[2:] == [(97, "B", "unload_start"), (118, "A", "unload_start")]
    assert (day.vehicles[0].early, day.vehicles[0].broken) == (1, 30)


def test_those_who_are_early_go_in_as_they_came_and_before_one_that_is_just_in_time():
    scenario = scenario_of(1, [(0, 0.1, 3), (0, 0.25, 0), (0, 0.2, 0)], "exact", windows={"1": (0.4, 9)})
    plan = plan_of(scenario, [(2, 0), (1, 1)], [(3, 0), (1, 1)], [(1, 1)])
    day = simulate(plan, replace(DRIVING_ONLY, stop_time=1))
    assert [vehicle for _, vehicle, _ in when(day, "unload_start")] == ["C", "B", "A"]


@pytest.mark.parametrize(("closes", "late_stops"), [(10, 0), (10 - 5e-7, 0), (10 - 2e-6, 1)])
def test_times_within_a_millionth_of_a_minute_are_equal(closes, late_stops):
    plan = plan_of(scenario_of(1, [(0, 10, 1)], windows={"1": (0, closes)}), [(1, 1)])
    assert simulate(plan, DRIVING_ONLY).late_stops == late_stops


def test_loading_waits_for_the_depot_and_overtime_starts_when_it_closes():
    plan = plan_of(scenario_of(1, [(0, 10, 3)], windows={"0": (30, 45)}), *[[(1, 1)]] * 3)
    day = simulate(plan, replace(DRIVING_ONLY, vehicles=2))
    assert [(each.early, each.finish_time) for each in day.vehicles] == [(30, 70), (30, 50)]
    assert day.overtime == 25 + 5
    assert [time for time, *_ in when(day, "overtime")] == [50, 50, 70]
    longer = replace(plan, scenario=plan.scenario.under(DeliveryRules(shift=60)))
    assert simulate(longer, replace(DRIVING_ONLY, vehicles=2)).overtime == 10


def test_travel_times_and_a_customers_own_stop_time_come_before_the_fleets():
    minutes = [[0, 7, 99], [99, 0, 2], [4, 99, 0]]
    scenario = scenario_of(2, [(0, 10, 1), (0, 20, 1)], travel_times=minutes, stop_times={"1": 0})
    day = simulate(plan_of(scenario, [(1, 1), (2, 1)]), replace(DRIVING_ONLY, stop_time=100))
    assert (day.finish_time, day.speed, day.driven) == (113, None, 40)


@pytest.mark.parametrize(
    ("dispatch", "routes", "lateness"),
    [
        (None, (1, 2, 3, 4), 125),
        ("order", (1, 2, 3, 4), 125),
        ("longest", (2, 3, 1, 4), 105),  # 3 has a long stop; 4 only waits long
        ("urgent", (3, 2, 1, 4), 0),  # 3 must leave by 5, and 2 by 50; the others tie
    ],
)
def test_dispatch(dispatch, routes, lateness):
    customers = [(0, 10, 1), (0, 55, 1), (0, 5, 1), (0, 1, 1)]
    windows = {"2": (0, 105), "3": (0, 10), "4": (500, None)}
    scenario = scenario_of(1, customers, windows=windows, stop_times={"3": 30})
    plan = plan_of(scenario, *([(node, 1)] for node in range(1, 5)))
    day = simulate(plan, replace(DRIVING_ONLY, vehicles=1, dispatch=dispatch))
    assert (day.vehicles[0].routes, day.lateness) == (routes, lateness)


def test_urgent_counts_the_shift():
    scenario = scenario_of(
        1, [(0, 10, 1), (0, 40, 1)], windows={"1": (0, 50)}, rules=DeliveryRules(shift=100)
    )
    day = simulate(
        plan_of(scenario, [(1, 1)], [(2, 1)]), replace(DRIVING_ONLY, vehicles=1, dispatch="urgent")
    )
    assert day.vehicles[0].routes == (2, 1)


@st.composite
def timed_plans(draw):
    scenario = draw(scenarios())
    plan, size = solve(scenario, SolveOptions("paper")), len(scenario.places)
    random = np.random.default_rng(draw(st.integers(0, 9999)))
    opens = random.uniform(-50, 150, size)
    scenario = replace(
        scenario,
        windows=tuple(zip(opens, opens + random.choice([0, 20, 200, math.inf], size), strict=True)),
        stop_times=tuple(random.choice([None, 0, 7.5], size)),
        travel_times=random.uniform(0, 60, (size, size)) if draw(st.booleans()) else None,
        rules=DeliveryRules(shift=draw(st.sampled_from([None, 180])), margin=10),
        fleet=Fleet(speed=draw(st.sampled_from([None, 25])), unload_time=draw(st.sampled_from([None, 0]))),
    )
    return replace(plan, scenario=scenario)


@given(timed_plans())
def test_with_no_queue_and_no_chance_the_times_are_the_timetables(plan):
    for route in filter(lambda route: route.stops, plan.routes):
        day, times = simulate(replace(plan, routes=(route,))), Timetable(plan.scenario).of(route.stops)
        found = [time for time, *_ in when(day, "depart", "arrive", "unload_start", "unload_end", "return")]
        assert found == pytest.approx(
            [times.departs, *(t for stop in times.stops for t in stop[:3]), times.home]
        )
        assert day.lateness == pytest.approx(sum(stop.late for stop in times.stops))
        assert day.overtime == pytest.approx(times.overtime)


@given(timed_plans(), st.sampled_from(["order", "longest", "urgent"]), st.floats(0, 200))
def test_any_timed_day_delivers_all_and_nothing_before_it_opens(plan, dispatch, start):
    fleet = Fleet(vehicles=2, docks=1, variability=0.3, dispatch=dispatch, breakdowns=[("A", start, 40)])
    day, scenario = simulate(plan, fleet), plan.scenario
    assert day.delivered == scenario.total_demand
    for event in day.events:
        if event.event in ("load_start", "unload_start"):
            assert event.time >= scenario.window(scenario.node_of.get(event.customer, 0)).opens - 1e-6
    for vehicle, spans in zip(day.vehicles, day.spans, strict=True):
        early = [
            span.end - span.start
            for span in spans
            if span.task.activity is Activity.EARLY and not span.broken
        ]
        assert vehicle.early == pytest.approx(sum(early), abs=2e-6)


def test_repeated_days_can_each_be_seen_again(timed_plan):
    fleet = with_chance(BY_HAND)
    days = list(repeated_days(timed_plan, fleet, 3, 60))
    again = [simulate(timed_plan, fleet, day.seed) for day in days]
    assert [day.finish_time for day in days] == [day.finish_time for day in again]
    assert 0 < share_on_time(days) == sum(not day.late_stops for day in again) / 60 < 1
    assert risk_by_node(days)[2] == sum(any(stop.customer == "2" for stop in day.late) for day in again) / 60
    assert worst(days).lateness == max(day.lateness for day in again)


@pytest.mark.parametrize(("shift", "over"), [(154 - 0.9e-6, []), (154 - 1.1e-6, [(154, "B", "overtime")])])
def test_overtime_is_by_more_than_a_millionth_of_a_minute(timed_plan, shift, over):
    plan = replace(timed_plan, scenario=timed_plan.scenario.under(DeliveryRules(shift=shift)))
    assert when(simulate(plan, BY_HAND), "overtime") == over
