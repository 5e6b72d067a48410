import itertools

import numpy as np
import pytest

from render.content.roads import RoadLine, clipped
from render.content.spacing import overlapping
from scenarios.fleet import Fleet
from sim.spans import Activity
from tests.driving import open_plan_of
from tests.render.mapping import gap_to, map_of

DAYS = {
    "town": ("town", None),
    "one dock": ("town", Fleet(docks=1)),
    "three trucks": ("town", Fleet(vehicles=3, docks=1)),
    "rings": ("rings", None),
    "region": ("region", None),
    "oversize": ("oversize", None),
    "riverside": ("riverside", None),
}


def poses_at(record, day_map, time):
    state = record.at(time)
    return state.vehicles, day_map.placing.at(time)


@pytest.mark.parametrize("name", DAYS)
def test_trucks_keep_to_their_roads_and_seldom_hide_each_other(name):
    record = open_plan_of(*DAYS[name]).record
    _, day_map = map_of(record)
    size, dots, hidden, seen = day_map.trucks.size, 0, 0, 0
    for time in np.linspace(0, record.finish_time, 150):
        vehicles, poses = poses_at(record, day_map, time)
        for index, pose in poses.items():
            task = vehicles[index].task
            if task.activity is not Activity.QUEUEING:
                legs = range(max(task.leg - 1, 0), task.leg + 1)
                road = [point for leg in legs for point in day_map.routes.road(task.route - 1, leg).points]
                assert gap_to(pose.at, road) <= size.imag / 2 + 1.01  # the road is still under its wheels
        for a, b in itertools.combinations([pose for pose in poses.values() if pose.scale], 2):
            core = 0.6 * size * min(a.scale, b.scale)  # one may slip past another
            hidden += overlapping(a.at, a.heading, np.array([b.at]), np.array([b.heading]), core).sum()
        dots, seen = dots + sum(not pose.scale for pose in poses.values()), seen + len(poses)
    assert dots <= 0.02 * seen and hidden <= 0.01 * seen


@pytest.mark.parametrize("name", DAYS)
def test_no_truck_jumps_between_two_frames(name):
    record = open_plan_of(*DAYS[name]).record
    _, day_map = map_of(record)
    frames = [poses_at(record, day_map, time) for time in np.linspace(0, record.finish_time, 45 * 30)]
    for (were, before), (are, after) in itertools.pairwise(frames):
        for index in before.keys() & after.keys():
            # One that is home drives in at the depot's door, and comes out at the back of the queue.
            if are[index].activity is not Activity.QUEUEING or were[index].activity is Activity.QUEUEING:
                assert abs(after[index].at - before[index].at) < 0.4 * day_map.trucks.size.real


def test_the_trucks_at_a_time_do_not_depend_on_what_was_shown_before():
    record = open_plan_of("oversize").record
    (_, forward), (_, backward) = map_of(record), map_of(record)
    times = np.linspace(0, record.finish_time, 40)
    assert [forward.placing.at(t) for t in times] == [backward.placing.at(t) for t in times[::-1]][::-1]


def test_two_trucks_that_meet_in_town_both_show():
    record = open_plan_of("town").record
    _, day_map = map_of(record)
    for time in np.arange(87, 95, 0.25):  # E waits behind C at the Market
        c, e = (day_map.placing.at(time)[index] for index in (2, 4))
        assert abs(c.at - e.at) > day_map.trucks.size.imag


def test_trucks_queue_for_a_dock_in_one_line_and_in_turn():
    record = open_plan_of("town", Fleet(docks=1)).record
    _, day_map = map_of(record)
    _, poses = poses_at(record, day_map, 20)
    depot = day_map.sites.spots[0]
    line = [(poses[index].at - depot) / -poses[2].heading for index in (2, 3, 4, 5)]  # C, D, E and F
    assert [spot.imag for spot in line] == pytest.approx([0] * 4, abs=1e-6)
    assert np.diff([spot.real for spot in line]) == pytest.approx([0.72 * 46 + 2] * 3)


def test_a_truck_that_waits_for_a_bay_stands_behind_the_one_in_it():
    record = open_plan_of("rings").record
    _, day_map = map_of(record)
    vehicles, poses = poses_at(record, day_map, 50)
    ring = day_map.sites.spots[1]
    assert (vehicles[0].activity, vehicles[8].activity) == (Activity.UNLOADING, Activity.WAITING)
    assert abs(poses[8].at - ring) - abs(poses[0].at - ring) > 30


def test_a_road_is_measured_along_its_bends():
    road = RoadLine([0, 3, 3, 3 + 4j])
    assert (road.length, road.at(5), road.at(-1), road.at(9)) == (7, 3 + 2j, 0, 3 + 4j)
    assert road.part(1, 4) == [1, 3, 3, 3 + 1j]
    assert road.heading(3, 2) == pytest.approx((1 + 1j) / 2**0.5)


def test_segments_are_clipped_to_a_box():
    starts, ends = clipped(
        np.array([-5 + 1j, 20, 2 - 9j]), np.array([15 + 1j, 30j + 20, 2 + 3j]), (0, 0, 10, 10)
    )
    assert (starts.tolist(), ends.tolist()) == ([1j, 2], [10 + 1j, 2 + 3j])
