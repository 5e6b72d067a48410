"""Closed streets: days worked by hand on a town with two bridges, and random closures in `riverside`."""

import math
import pickle
import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from scenarios.errors import InputError
from scenarios.fleet import Closure, Fleet
from scenarios.load import load
from scenarios.on_streets import on_streets
from scenarios.scenario import Place, Scenario
from scenarios.streets.geometry import steps_km
from sim.model import simulate
from sim.spans import Activity
from solver.solve import solve
from tests.making import plan_of
from tests.scenarios.streets.maps import BLOCK, osm, point, street

MINUTES = BLOCK / 25 * 60  # for a block
SOUTH, NORTH = "0.01,10.005", "0.03,10.005"
BRIDGES = osm(
    {1: (0, 0), 2: (0, 1), 3: (0, 3), 4: (1, 0), 5: (1, 1), 6: (1, 3)},
    [street(1, 2, 3), street(4, 5, 6), street(2, 5), street(3, 6)],
)


@pytest.fixture
def drive(tmp_path):
    """One truck from the first spot to the second and back, with no handling."""

    def day(*closures, spots=((0, 0), (1, 0)), streets=BRIDGES, **more):
        (path := tmp_path / "map.osm").write_text(streets, encoding="utf-8")
        depot, shop = map(point, spots)
        scenario = Scenario("bridges", 1, Place("0", *depot), (Place("1", *shop, 1),), "geo")
        plan = plan_of(on_streets(scenario, path, "fastest"), [(1, 1)])
        return simulate(plan, Fleet(load_time=0, unload_time=0, stop_time=0, closures=closures, **more))

    return day


def happenings(day):
    kinds = ("closed", "reopened", "detour", "blocked", "unblocked")
    return [(round(event.time, 2), event.event) for event in day.events if event.event in kinds]


@pytest.mark.parametrize(
    ("closures", "driven", "ends", "events"),
    [
        ((), 6.672, 16.01, []),
        ((f"{SOUTH}@1+60",), 15.567, 37.36, [(1, "closed"), (2.67, "detour"), (18.68, "detour")]),
        ((f"{SOUTH}@3+60",), 11.119, 26.69, [(3, "closed"), (8.01, "detour")]),
        (
            (f"{SOUTH}@1+29", f"{NORTH}@1+29"),
            6.672,
            43.34,
            [*[(1, "closed")] * 2, (2.67, "blocked"), *[(30, "reopened")] * 2, (30, "unblocked")],
        ),
    ],
)
def test_the_four_days_by_hand(drive, closures, driven, ends, events):
    day = drive(*closures)
    assert (round(day.driven, 3), round(day.finish_time, 2), happenings(day)) == (driven, ends, events)
    assert round(day.plan.distance, 3) == 6.672
    assert day.vehicles[0].distance == pytest.approx(day.driven)
    assert day.waiting == pytest.approx(day.finish_time - day.driven / 25 * 60, abs=1e-4)


def test_a_truck_knows_what_is_closed_now_and_not_that_it_will_reopen(drive):
    assert drive(f"{SOUTH}@0+3").driven == pytest.approx(10 * BLOCK, abs=1e-3)
    sooner = drive(f"{SOUTH}@0+2")  # it has reopened by the first junction
    assert (round(sooner.driven, 3), [event for _, event in happenings(sooner)].count("detour")) == (6.672, 2)


def test_a_truck_that_waits_takes_the_first_way_to_open(drive):
    day = drive(f"{SOUTH}@1+99", f"{NORTH}@1+9")
    assert day.finish_time == pytest.approx(10 + 13 * MINUTES, abs=1e-3)
    assert day.at(5).vehicles[0].activity is Activity.BLOCKED
    assert day.position(0, 5) == pytest.approx((10, 0.01, 0), abs=1e-7)


def test_closures_that_overlap_are_one(drive):
    assert happenings(drive(f"{NORTH}@1+5", f"{NORTH}@4+5", f"{NORTH}@99+5")) == [
        (1, "closed"),
        (9, "reopened"),
    ]


def test_a_breakdown_lets_a_closure_catch_the_truck(drive):
    assert drive(f"{SOUTH}@5+60").detours[0].leg == 1
    day = drive(f"{SOUTH}@5+60", breakdowns=["A@1+10"])
    assert (day.detours[0].leg, day.finish_time) == (0, pytest.approx(10 + 14 * MINUTES, abs=1e-3))


def test_a_breakdown_while_blocked_is_not_waiting(drive):
    day = drive(f"{SOUTH}@1+29", f"{NORTH}@1+29", breakdowns=["A@20+15"])
    assert (day.waiting, day.finish_time) == pytest.approx((20 - MINUTES, 35 + 5 * MINUTES), abs=1e-3)


def test_a_truck_may_leave_a_closed_stretch_but_not_enter_it(drive):
    on_the_bridge = ((0, 0), (0.5, 1))
    assert drive(f"{SOUTH}@3+60", spots=on_the_bridge).finish_time == pytest.approx(3 * MINUTES, abs=1e-3)
    assert drive(f"{SOUTH}@1+9", spots=on_the_bridge).finish_time == pytest.approx(10 + 2 * MINUTES, abs=1e-3)


def test_a_top_speed_slows_the_streets_and_a_detour_is_paid_for(drive):
    day = drive(f"{SOUTH}@1+200", speed=12.5, prices="distance=2")
    assert (day.finish_time, day.cost, day.speed) == pytest.approx((28 * MINUTES, 28 * BLOCK, 12.5), abs=1e-3)


def test_a_detour_is_given_against_the_planned_way(drive):
    day = drive(f"{SOUTH}@1+60")
    detour, streets = day.detours[0], day.plan.scenario.streets
    assert streets.shape(detour.planned) == pytest.approx(
        np.array([point(s) for s in ((0, 1), (1, 1), (1, 0))])
    )
    assert sum(piece.km for piece in detour.chosen) == pytest.approx(6 * BLOCK, abs=1e-3)
    assert day.position(0, 3.5 * MINUTES) == pytest.approx((10.005, 0.03, 90), abs=1e-5)
    assert day.position(0, 5 * MINUTES) == pytest.approx((10.01, 0.02, 180), abs=1e-5)


def test_a_closure_needs_a_street_near_it(drive, intro_plan):
    with pytest.raises(InputError, match=r"outside the map.*latitude first"):
        drive("10.005,0.01@1+60")
    with pytest.raises(InputError, match="--roads"):
        simulate(intro_plan, Fleet(closures=[f"{SOUTH}@1+60"]))


@pytest.fixture(scope="module")
def riverside():
    return solve(load("riverside"))


def random_fleet(plan, seed):
    """Its closures are on the planned ways, as any others would change nothing."""
    chance, streets = random.Random(seed), plan.scenario.streets
    pieces = [piece for route in plan.routes for leg in pairwise(route.path) for piece in streets.way(*leg)]
    closures = [
        Closure(
            *streets.shape((piece,))[:2].mean(axis=0)[::-1], chance.uniform(10, 70), chance.uniform(1, 40)
        )
        for piece in chance.sample(pieces, 25)
    ]
    breakdowns = [(name, chance.uniform(10, 60), chance.uniform(1, 15)) for name in "ABC"]
    return Fleet(4 + seed % 3, variability=seed % 2 * 0.3, breakdowns=breakdowns, closures=closures)


def entry_times(day, index):
    """When a truck set out on each piece that starts at a junction, worked out from its spans."""
    for span in day.spans[index]:
        if span.task.activity is Activity.DRIVING and not span.broken:
            track = day.tracks.of(span.task.route, span.task.leg)
            for piece, done in zip(track.way, track.done, strict=False):
                if not piece.start and span.done_before - 1e-9 <= done < span.done_after - 1e-9:
                    share = (done - span.done_before) / (span.done_after - span.done_before)
                    yield piece.stretch, span.start + share * (span.end - span.start)


@pytest.mark.parametrize("seed", range(4))
def test_with_random_closures_all_get_home_by_open_streets_and_none_jumps(riverside, seed):
    day, scenario = simulate(riverside, random_fleet(riverside, seed), seed), riverside.scenario
    assert day.detours and day.delivered == scenario.total_demand
    assert [event.time for event in day.events] == sorted(event.time for event in day.events)
    times, top_speed = np.linspace(0, day.finish_time, 300), 80 * (3 if seed % 2 else 1.001)
    for index in range(len(day.names)):
        for stretch, time in entry_times(day, index):
            assert not any(
                each.stretch == stretch and each.start < time < each.end - 1e-6 for each in day.closed
            )
        spots = np.array([day.position(index, time)[:2] for time in times])
        assert steps_km(spots).max() <= top_speed * times[1] / 60
        assert spots[-1] == pytest.approx(scenario.streets.kerb(0))
        for span in day.spans[index][1:]:
            before, after = (day.position(index, span.start + step)[:2] for step in (-1e-7, 1e-7))
            assert math.dist(before, after) < 1e-7
    for state in map(day.at, times[::20]):
        assert state.at_depot + state.on_board + state.delivered == scenario.total_demand
    for detour in day.detours:
        arcs = [piece.arc for piece in day.tracks.of(detour.route, detour.leg).way]
        assert list(scenario.streets.map.heads[arcs[:-1]]) == list(scenario.streets.map.tails[arcs[1:]])


@pytest.mark.parametrize("seed", range(8))
def test_the_past_never_changes(riverside, seed):
    fleet = random_fleet(riverside, seed)
    added, *others = fleet.closures[: 1 if seed < 4 else None]
    before, after = (
        simulate(riverside, replace(fleet, closures=c), seed) for c in (others, [added, *others])
    )
    assert [e for e in before.events if e.time < added.start] == [
        e for e in after.events if e.time < added.start
    ]
    for index in range(len(before.names)):
        for time in np.linspace(0, added.start, 20):
            assert after.position(index, time)[:2] == pytest.approx(
                before.position(index, time)[:2], abs=1e-9
            )


def test_a_plan_sent_to_another_process_gives_the_same_day(riverside):
    fleet = random_fleet(riverside, 1)
    assert simulate(pickle.loads(pickle.dumps(riverside)), fleet).events == simulate(riverside, fleet).events


def test_a_detour_has_the_luck_of_its_leg(drive):
    plain_day, closed_day = drive(variability=0.3), drive(f"{SOUTH}@0+500", variability=0.3)
    assert plain_day.finish_time != pytest.approx(6 * MINUTES, abs=0.01)
    assert closed_day.finish_time == pytest.approx(plain_day.finish_time * 7 / 3, abs=1e-3)


def test_a_truck_on_a_closed_stretch_may_drive_to_a_stop_on_it(drive):
    day = drive(f"{SOUTH}@0+500", spots=((0.25, 1), (0.75, 1)))
    assert (day.finish_time, day.detours) == (pytest.approx(MINUTES, abs=1e-3), ())
