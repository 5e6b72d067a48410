"""The timing rules, on days worked by hand."""

import gc
import math
from dataclasses import replace

import pytest

from scenarios.fleet import Fleet
from scenarios.scenario import Matrix
from sim.model import simulate
from sim.vehicle import vehicle_name
from solver.solve import solve
from tests.making import plan_of, scenario_of

DRIVING_ONLY = Fleet(speed=60, load_time=0, unload_time=0, stop_time=0)


def when(record, kind):
    return [(event.time, event.vehicle) for event in record.events if event.event == kind]


def test_every_event_of_the_intro_day(intro_day):
    assert list(intro_day().events) == [
        (0, "A", 1, "load_start", None, 100),
        (0, "B", 2, "load_start", None, 80),
        (8, "B", 2, "depart", None, 80),
        (10, "A", 1, "depart", None, 100),
        (58, "B", 2, "arrive", "3", None),
        (58, "B", 2, "unload_start", "3", 60),
        (60, "A", 1, "arrive", "1", None),
        (60, "A", 1, "unload_start", "1", 60),
        (70, "B", 2, "unload_end", "3", 60),
        (72, "A", 1, "unload_end", "1", 60),
        (85, "B", 2, "arrive", "2", None),
        (85, "B", 2, "unload_start", "2", 20),
        (87, "A", 1, "arrive", "2", None),
        (87, "A", 1, "wait", "2", None),
        (89, "B", 2, "unload_end", "2", 20),
        (89, "A", 1, "unload_start", "2", 40),
        (97, "A", 1, "unload_end", "2", 40),
        (141, "B", 2, "return", None, None),
        (149, "A", 1, "return", None, None),
    ]


@pytest.mark.parametrize(
    ("changes", "finish_time", "waiting", "utilisation"),
    [
        ({}, 149, 2, 288 / 298),
        ({"docks": 1}, 151, 10, 288 / 302),
        ({"vehicles": 1}, 288, 0, 1),
        ({"vehicles": 4}, 149, 2, 288 / 596),
        ({"stop_time": 5}, 164, 7, 308 / 328),  # B has the bay from 90 to 99, and A arrives at 92
        ({"speed": 120}, 90.5, 2, 171 / 181),
    ],
)
def test_the_totals_of_the_intro_day(intro_day, changes, finish_time, waiting, utilisation):
    day = intro_day(**changes)
    assert (day.finish_time, day.waiting, day.delivered) == (finish_time, waiting, 180)
    assert day.utilisation == pytest.approx(utilisation)


def test_each_vehicle_has_its_totals(intro_day):
    assert intro_day(vehicles=3).vehicles == (
        ("A", (1,), 117, 117, 2, 30, 0, 149),
        ("B", (2,), 117, 117, 0, 24, 0, 141),
        ("C", (), 0, 0, 0, 0, 0, 0),
    )
    assert intro_day(vehicles=1).vehicles == (("A", (1, 2), 234, 234, 0, 54, 0, 288),)


def test_a_bay_that_is_freed_on_arrival_is_no_wait(intro_day):
    day = intro_day(docks=1)  # B reaches customer 2 at 95, as A leaves
    assert when(day, "wait") == [(0, "B")]
    assert when(day, "load_start") == [(0, "A"), (10, "B")]


def test_rounding_in_a_float_is_no_wait():
    # A leaves a hair after B arrives, at 0.3.
    plan = plan_of(scenario_of(9, [(0.1, 0, 2), (0.2, 0, 0)], "exact"), [(1, 1)], [(2, 0), (1, 1)])
    day = simulate(plan, replace(DRIVING_ONLY, stop_time=0.2 + 1e-15))
    assert when(day, "wait") == []
    assert len(when(simulate(plan, replace(DRIVING_ONLY, stop_time=0.200001)), "wait")) == 1


def test_the_defaults():
    # 15 x 1/2 to load, an hour each way, and 5 + 30 x 1/2 at the customer.
    day = simulate(plan_of(scenario_of(10, [(3, 4, 0), (0, 700, 5)]), [(2, 5)]))
    assert day.finish_time == 7.5 + 60 + 20 + 60
    assert day.fleet == Fleet(1, None, 700, 15, 30, 5, 0)


def test_the_default_speed_on_the_globe_is_40():
    day = simulate(plan_of(scenario_of(10, [(1, 0, 10)], "geo"), [(1, 10)]))
    assert day.vehicles[0].driving == pytest.approx(2 * 6371 * math.pi / 180 / 40 * 60)


def test_the_default_speed_goes_by_the_way_out():
    scenario = scenario_of(1, [(0, 1, 1)], "matrix", matrix=Matrix([[0, 10], [30, 0]]))
    assert simulate(plan_of(scenario, [(1, 1)])).vehicles[0].driving == 60 + 180


def test_a_customer_on_the_depot():
    day = simulate(plan_of(scenario_of(10, [(0, 0, 10)]), [(1, 10)]))
    assert (day.fleet.speed, day.finish_time) == (60, 50)


def test_no_demand():
    day = simulate(solve(scenario_of(10, [(3, 4, 0)])))
    assert (day.finish_time, day.waiting, day.utilisation, day.delivered, day.events) == (0, 0, 0, 0, ())


def test_flags_override_the_scenario_and_the_scenario_the_defaults():
    scenario = scenario_of(10, [(0, 10, 10)], fleet=Fleet(speed=60, load_time=1, stop_time=9))
    assert simulate(plan_of(scenario, [(1, 10)]), Fleet(stop_time=0)).finish_time == 1 + 10 + 30 + 10


def test_the_first_vehicle_home_takes_the_next_route():
    scenario = scenario_of(1, [(0, 30, 1), (0, 10, 1), (0, 15, 1), (0, 2, 1), (0, 1, 1)])
    plan = plan_of(scenario, *([(node, 1)] for node in range(1, 6)))
    day = simulate(plan, replace(DRIVING_ONLY, vehicles=2))
    assert [vehicle.routes for vehicle in day.vehicles] == [(1,), (2, 3, 4, 5)]
    assert when(day, "return") == [(20, "B"), (50, "B"), (54, "B"), (56, "B"), (60, "A")]


def test_a_route_that_takes_no_time_leaves_the_next_to_its_own_vehicle():
    plan = plan_of(scenario_of(1, [(0, 0, 1), (0, 9, 1)]), [(1, 1)], [(2, 1)])
    assert [vehicle.routes for vehicle in simulate(plan, DRIVING_ONLY).vehicles] == [(1,), (2,)]


def test_docks_are_given_in_name_order_at_the_start():
    plan = plan_of(scenario_of(1, [(0, 99, 28)]), *[[(1, 1)]] * 28)
    day = simulate(plan, replace(DRIVING_ONLY, docks=2, load_time=1))
    assert when(day, "load_start") == [(n // 2, name) for n, name in enumerate(day.names)]
    assert day.waiting == 2 * sum(range(14))


def test_a_vehicle_that_comes_back_queues_behind_those_that_wait():
    plan = plan_of(scenario_of(1, [(0, 1, 4)]), *[[(1, 1)]] * 4)
    day = simulate(plan, replace(DRIVING_ONLY, vehicles=3, docks=1, load_time=10))
    assert when(day, "load_start") == [(0, "A"), (10, "B"), (20, "C"), (30, "A")]


def test_a_bay_is_first_come_first_served():
    # By way of customers 2 and 3, A reaches customer 1 at 14 and B at 12. C drives straight there by 10.
    scenario = scenario_of(1, [(0, 10, 3), (0, 12, 0), (0, 11, 0)])
    plan = plan_of(scenario, [(2, 0), (1, 1)], [(3, 0), (1, 1)], [(1, 1)])
    day = simulate(plan, replace(DRIVING_ONLY, stop_time=5, unload_time=5))
    assert when(day, "unload_start") == [(10, "C"), (20, "B"), (30, "A")]
    assert day.waiting == 8 + 16


def test_of_two_that_arrive_together_the_one_that_began_its_leg_first_is_first():
    plan = plan_of(scenario_of(1, [(0, 10, 2), (0, 4, 0)]), [(2, 0), (1, 1)], [(1, 1)])
    assert when(simulate(plan, replace(DRIVING_ONLY, stop_time=5)), "unload_start") == [(10, "B"), (15, "A")]


def test_two_customers_on_one_spot_have_a_bay_each():
    plan = plan_of(scenario_of(1, [(0, 10, 1), (0, 10, 1)]), [(1, 1)], [(2, 1)])
    assert simulate(plan).waiting == 0


def test_a_stop_with_no_quantity_is_driven_through_even_when_its_bay_is_taken():
    plan = plan_of(scenario_of(1, [(0, 10, 1), (0, 20, 1)]), [(1, 1)], [(1, 0), (2, 1)])
    day = simulate(plan, replace(DRIVING_ONLY, stop_time=50))
    assert (when(day, "pass"), day.finish_time, day.waiting) == ([(10, "B")], 90, 0)


def test_a_demand_above_the_capacity():
    # B loads 10 in 7.5 and has the bay from 67.5 to 87.5. A arrives at 75, and then unloads for 35.
    day = simulate(plan_of(scenario_of(20, [(3, 4, 30)]), [(1, 20)], [(1, 10)]))
    assert (day.finish_time, day.waiting) == (182.5, 12.5)


def test_five_thousand_customers_on_one_route():
    scenario = scenario_of(5000, [(0, y, 1) for y in range(1, 5001)])
    day = simulate(plan_of(scenario, [(node, 1) for node in range(1, 5001)]))
    assert day.finish_time == pytest.approx(15 + 120 + 5000 * 5 + 30)
    assert day.delivered == 5000


def test_names_go_on_like_the_columns_of_a_spreadsheet():
    assert [vehicle_name(index) for index in (0, 25, 26, 27, 701, 702)] == ["A", "Z", "AA", "AB", "ZZ", "AAA"]


def test_the_garbage_collector_is_left_on(intro_day):
    intro_day()
    assert gc.isenabled()
