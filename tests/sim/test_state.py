"""The state at any time, and what holds on any day."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scenarios.fleet import Breakdown, Fleet
from sim.model import simulate
from sim.spans import QUEUED, Activity
from solver.solve import solve
from tests.making import plan_of, scenario_of, scenarios

SHARES = st.floats(0, 1.1)


@st.composite
def days(draw):
    vehicles, minutes = draw(st.integers(1, 4)), st.integers(0, 30)
    breakdown = st.tuples(
        st.sampled_from("ABCD"[:vehicles]), st.integers(0, 60).map(lambda n: n * 5), minutes
    )
    fleet = Fleet(
        vehicles,
        docks=draw(st.sampled_from([None, 1, 2])),
        load_time=draw(minutes),
        unload_time=draw(minutes),
        stop_time=draw(minutes),
        variability=draw(st.sampled_from([0, 0.3, 2])),
        breakdowns=draw(st.lists(breakdown, max_size=5)),
    )
    return simulate(solve(draw(scenarios())), fleet, draw(st.integers()))


@pytest.mark.parametrize(
    ("time", "activity", "cargo", "goods"),
    [
        (-5, "loading", 0, (180, 0, 0)),
        (0, "loading", 0, (180, 0, 0)),
        (2.59, "loading", 25, (130, 50, 0)),
        (2.9, "loading", 29, (122, 58, 0)),  # as floats, 100 x 0.29 is below 29
        (10, "driving", 100, (0, 180, 0)),
        (60, "unloading", 100, (0, 170, 10)),
        (87, "waiting", 40, (0, 50, 130)),
        (89, "unloading", 40, (0, 40, 140)),
        (90, "unloading", 35, (0, 35, 145)),
        (90.19, "unloading", 35, (0, 35, 145)),
        (90.2, "unloading", 34, (0, 34, 146)),
        (97, "driving", 0, (0, 0, 180)),
        (149, "home", 0, (0, 0, 180)),
        (1e9, "home", 0, (0, 0, 180)),
    ],
)
def test_vehicle_a_in_the_intro_day(intro_day, time, activity, cargo, goods):
    state = intro_day().at(time)
    assert (state.vehicles[0].activity, state.vehicles[0].cargo) == (activity, cargo)
    assert (state.at_depot, state.on_board, state.delivered) == goods


def test_no_goods_move_in_the_stop_time(intro_day):
    day = intro_day(stop_time=5)
    assert [day.at(time).vehicles[0].cargo for time in (60, 64, 65, 66, 77)] == [100, 100, 100, 95, 40]


def test_goods_move_by_the_quantum_and_are_shown_in_the_files_units():
    day = simulate(plan_of(scenario_of(1, [(0, 9, 0.7)]), [(1, 7)]), Fleet(load_time=10))
    cargoes = [day.at(minute / 2).vehicles[0].cargo for minute in range(15)]
    assert cargoes == [minute // 2 / 10 for minute in range(15)]
    assert day.events[0].quantity == day.delivered == 0.7


def test_a_vehicle_knows_its_leg(intro_day):
    day = intro_day(vehicles=1)
    tasks = [day.at(time).vehicles[0].task for time in (5, 30, 80, 100, 150, 160)]
    assert [(task.route, task.leg, task.origin, task.node) for task in tasks] == [
        (1, 0, 0, 0),
        (1, 0, 0, 1),
        (1, 1, 1, 2),
        (1, 2, 2, 0),
        (2, 0, 0, 0),
        (2, 0, 0, 3),
    ]


@given(days(), st.lists(SHARES, max_size=8))
def test_goods_are_conserved_and_only_move_on(day, shares):
    scenario = day.plan.scenario
    times = sorted([*(share * day.finish_time for share in shares), *(event.time for event in day.events)])
    states = [day.at(time) for time in times]
    for state in states:
        goods = [scenario.quantum.quanta(each) for each in (state.at_depot, state.on_board, state.delivered)]
        assert sum(goods) == scenario.total_quanta and min(goods) >= 0
        assert all(0 <= vehicle.cargo <= scenario.capacity for vehicle in state.vehicles)
        # The events are a second account of the same goods.
        ended = [
            each.quantity for each in day.events if each.event == "unload_end" and each.time <= state.time
        ]
        under_way = [each.task.moves for each in state.vehicles if each.activity is Activity.UNLOADING]
        assert 0 <= goods[2] - sum(map(scenario.quantum.quanta, ended)) <= sum(under_way)
    for earlier, later in pairwise(states):
        assert earlier.at_depot >= later.at_depot and earlier.delivered <= later.delivered
    assert day.delivered == scenario.total_demand


@given(days(), st.lists(SHARES, min_size=2, max_size=6))
def test_the_state_is_the_same_however_it_was_reached(day, shares):
    times = [share * day.finish_time for share in shares]
    again = simulate(day.plan, day.fleet, day.seed)
    assert [day.at(time) for time in times] == [again.at(time) for time in reversed(times)][::-1]


@given(days())
def test_every_minute_is_accounted_for(day):
    for spans, vehicle in zip(day.spans, day.vehicles, strict=True):
        assert [span.start for span in spans] == [0, *(span.end for span in spans[:-1])]
        minutes = vehicle.driving + vehicle.waiting + vehicle.handling + vehicle.broken
        assert minutes == pytest.approx(vehicle.finish_time)
    assert [event.time for event in day.events] == sorted(event.time for event in day.events)
    assert sum(vehicle.distance for vehicle in day.vehicles) == pytest.approx(day.plan.distance)


@given(days())
def test_docks_and_bays_are_never_overfull_and_nobody_waits_for_a_free_one(day):
    for start, end in pairwise(sorted({event.time for event in day.events})):
        standing = [
            vehicle
            for vehicle in day.at((start + end) / 2).vehicles
            if vehicle.activity not in (Activity.DRIVING, Activity.HOME) and end - start > 1e-6
        ]
        for node in {vehicle.task.node for vehicle in standing}:
            here = [vehicle for vehicle in standing if vehicle.task.node == node]
            room = 1 if node else day.fleet.docks or len(day.names)
            waiting = sum(vehicle.activity in QUEUED and not vehicle.broken for vehicle in here)
            assert sum(vehicle.activity not in QUEUED for vehicle in here) <= room
            assert not waiting or len(here) - waiting >= room


@given(days(), SHARES)
def test_a_breakdown_leaves_the_past_alone(day, share):
    start = share * day.finish_time
    fleet = replace(day.fleet, breakdowns=(*day.fleet.breakdowns, Breakdown("A", start, 45)))
    broken = simulate(day.plan, fleet, day.seed)
    assert [e for e in broken.events if e.time < start] == [e for e in day.events if e.time < start]
