"""Breakdowns in the intro day, worked by hand. Without one, A is home at 149 and B at 141."""

import pytest

from scenarios.errors import InputError
from scenarios.fleet import Breakdown, Fleet
from sim.model import simulate
from sim.spans import Activity
from tests.making import plan_of, scenario_of


def totals(day):
    return [(vehicle.finish_time, vehicle.waiting, vehicle.broken) for vehicle in day.vehicles]


def test_on_a_leg(intro_day):
    # B reaches customer 2 at 90, so A has the bay first, from 87 to 95.
    day = intro_day("B@33+5")
    assert totals(day) == [(147, 0, 0), (151, 5, 5)]
    states = [day.at(time).vehicles[1] for time in (32, 33, 37, 38, 43)]
    assert [state.done for state in states] == pytest.approx([0.48, 0.5, 0.5, 0.5, 0.6])
    assert [state.broken for state in states] == [False, True, True, False, False]
    assert day.utilisation == 288 / 302
    assert [event for event in day.events if event.event in ("breakdown", "repaired")] == [
        (33, "B", 2, "breakdown", "3", None),
        (38, "B", 2, "repaired", "3", None),
    ]


def test_twice_on_one_leg(intro_day):
    day = intro_day("B@48+10", "B@18+10")
    assert [day.at(time).vehicles[1].done for time in (20, 50, 68)] == pytest.approx([0.2, 0.6, 0.8])
    assert totals(day) == [(147, 0, 0), (161, 0, 20)]


def test_in_a_queue_until_after_its_turn(intro_day):
    assert totals(intro_day("A@88+10")) == [(158, 1, 10), (141, 0, 0)]


def test_in_a_queue_and_mended_before_its_turn(intro_day):
    assert totals(intro_day("A@87.5+1")) == [(149, 1, 1), (141, 0, 0)]


def test_in_a_queue_it_keeps_its_place_and_holds_up_those_behind():
    plan = plan_of(scenario_of(1, [(0, 1, 3)]), *[[(1, 1)]] * 3)
    day = simulate(plan, Fleet(docks=1, load_time=10, breakdowns=["B@5+20"]))
    starts = [(event.time, event.vehicle) for event in day.events if event.event == "load_start"]
    assert starts == [(0, "A"), (25, "B"), (35, "C")]


def test_while_unloading_it_keeps_the_bay(intro_day):
    # B has unloaded 10 of 20, and ends at 134. A waits from 87 until then.
    day = intro_day("B@87+45")
    assert totals(day) == [(194, 47, 0), (186, 0, 45)]
    assert [day.at(time).vehicles[1].cargo for time in (87, 131, 132, 133, 134)] == [10, 10, 10, 5, 0]


def test_while_loading_it_keeps_the_dock(intro_day):
    day = intro_day("A@5+20", docks=1)
    assert totals(day) == [(167, 0, 20), (171, 30, 0)]
    assert [day.at(time).vehicles[0].cargo for time in (5, 24, 26)] == [50, 50, 60]


def test_at_time_0_it_has_taken_its_dock(intro_day):
    assert totals(intro_day("A@0+20", docks=1)) == [(167, 0, 20), (171, 30, 0)]


@pytest.mark.parametrize("breakdown", ["B@141+30", "B@145+30", "A@9999+30", "C@10+30", "A@50+0"])
def test_at_home_or_of_no_length_it_changes_nothing(intro_day, breakdown):
    day, unbroken = intro_day(breakdown, vehicles=3), intro_day(vehicles=3)
    assert (day.events, day.vehicles, day.finish_time) == (unbroken.events, unbroken.vehicles, 149)


def test_between_two_routes(intro_day):
    day = intro_day("A@147+10", vehicles=1)
    assert totals(day) == [(298, 0, 10)]
    assert day.at(150).vehicles[0].activity is Activity.LOADING


def test_what_ends_at_that_minute_ends_first(intro_day):
    assert totals(intro_day("B@89+45")) == [(149, 2, 0), (186, 0, 45)]


def test_that_holds_where_a_float_is_a_hair_late():
    plan = plan_of(scenario_of(1, [(0, 0, 1)]), [(1, 1)])
    day = simulate(plan, Fleet(load_time=0.1, stop_time=0, unload_time=0.2, breakdowns=["A@0.3+45"]))
    assert day.finish_time == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("breakdowns", "minutes"),
    [
        (("A@100+10", "A@105+10"), 15),
        (("A@100+30", "A@105+10"), 30),
        (("A@100+10", "A@100+20"), 20),
        (("A@100+10", "A@110+10"), 20),
    ],
)
def test_overlapping_ones_last_until_the_latest_ends(intro_day, breakdowns, minutes):
    assert totals(intro_day(*breakdowns))[0] == (149 + minutes, 2, minutes)


def test_two_vehicles_at_once(intro_day):
    assert totals(intro_day("A@30+7", "B@30+7")) == [(156, 2, 7), (148, 0, 7)]


def test_a_vehicle_outside_the_fleet_is_refused(intro_day):
    with pytest.raises(InputError, match=r"C@1\+2 names no vehicle of the fleet\. Choose from A to B"):
        intro_day("C@1+2")


def test_how_one_is_written():
    assert Fleet(breakdowns=" ab @ 90.5 + 45").breakdowns == (Breakdown("AB", 90.5, 45),)
    assert str(Breakdown("B", 90.0, 0.5)) == "B@90+0.5"


@pytest.mark.parametrize("text", ["B", "B@90", "@90+45", "B@-1+45", "B@nan+1", "2@90+45", "B@90+45+1"])
def test_a_miswritten_one_is_refused(text):
    with pytest.raises(InputError, match="VEHICLE@START"):
        Breakdown.parse(text)


@pytest.mark.parametrize(
    "settings",
    [
        {"vehicles": 0},
        {"vehicles": 1.5},
        {"docks": 0},
        {"speed": 0},
        {"speed": float("inf")},
        {"load_time": -1},
        {"unload_time": float("nan")},
        {"stop_time": "5"},
        {"variability": -0.1},
        {"breakdowns": [("A", 1, -1)]},
    ],
)
def test_impossible_settings_are_refused(settings):
    with pytest.raises(InputError, match="Give a"):
        Fleet(**settings)
