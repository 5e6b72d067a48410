import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygame import FRect

from assets.theme import LEAST_SIZE, THEMES
from render.content.colours import route_colours
from render.content.day import Day
from render.content.ids import brief_ids
from render.kit.layout import lay_out, scale_for
from render.map.camera import Camera
from render.map.rings import Rings, Slice
from render.map.sites import Sites
from scenarios.generate import generate
from scenarios.scenario import Place, Scenario
from solver.solve import solve
from tests.making import scenario_of

RECT = FRect(0, 48, 960, 584)
THEME = THEMES["light"]


def sites_of(scenario):
    return Sites(scenario, Camera.fitting(scenario.places, scenario.geographic), RECT)


def test_the_fitted_map_has_north_up_and_fills_its_rectangle(intro):
    depot, _, north, _ = sites_of(intro).points
    assert depot == pytest.approx((480, 570), abs=0.01)
    assert north == pytest.approx((480, 110), abs=0.01)


@given(st.floats(0.3, 4), st.floats(0, 960), st.floats(48, 632))
def test_zooming_keeps_what_is_under_the_mouse(factor, x, y):
    camera = Camera(3, 4, 100, 50)
    assert camera.zoomed(factor, (x, y), RECT).to_world((x, y), RECT) == pytest.approx(
        camera.to_world((x, y), RECT), abs=1e-9
    )


@pytest.mark.parametrize("west", [43, 179.5])
def test_at_60_north_a_degree_east_is_half_a_degree_north(west):
    east = (west + 181) % 360 - 180
    places = [Place("0", west, 59.5), Place("1", east, 59.5), Place("2", west, 60.5)]
    corner, right, top = Camera.fitting(places, True).to_screen(np.array([p[1:3] for p in places]), RECT)
    assert (right - corner)[0] == pytest.approx((corner - top)[1] / 2)


def test_customers_on_one_spot_and_on_the_depot_all_show():
    sites = sites_of(scenario_of(10, [(5, 5, 1), (5, 5, 1), (0, 0, 1)]))
    for a, b in itertools.combinations(range(4), 2):
        assert math.dist(sites.points[a], sites.points[b]) >= sites.radii[a] + sites.radii[b]
    assert [sites.node_at(point) for point in sites.points] == [0, 1, 2, 3]


def test_fifty_routes_differ_from_the_next_and_from_those_they_share_a_customer_with():
    plan = solve(generate("random", 100, demand=(30, 70)))
    colours = route_colours(plan.scenario, plan.routes, THEME.routes)
    assert len(colours) >= 48
    for a, b in itertools.combinations(range(len(colours)), 2):
        if b - a <= 2 or set(plan.routes[a].path) & set(plan.routes[b].path) != {0}:
            assert colours[a] != colours[b]


def test_a_ring_has_a_slice_for_each_delivery_pale_until_unloaded():
    blue, orange = THEME.routes[:2]
    stamp = Rings().stamp((Slice(blue, 30, 1), Slice(orange, 10, 0)), 50, THEME)

    def colour(degrees):
        angle = math.radians(degrees)
        return stamp.get_at((round(50 + 38 * math.sin(angle)), round(50 - 38 * math.cos(angle))))[:3]

    assert colour(10) == colour(260) == pytest.approx(blue, abs=3)
    assert colour(280) == colour(350) == pytest.approx(THEME.pale(orange, 0.72), abs=3)


def test_a_slice_fills_as_the_goods_move(hand_day):
    day = Day(hand_day.record, THEME)
    first, second = day.visits[2]
    assert (first.quanta, first.start, first.end, second.start, second.end) == (20, 85, 89, 89, 97)
    assert [day.share_unloaded(second, time) for time in (88, 90, 97)] == [0, 5 / 40, 1]
    assert day.share_delivered(np.array([0, 90, 149])) == pytest.approx([0, 145 / 180, 1])


@given(st.integers(16, 8000), st.integers(16, 5000), st.booleans())
def test_any_size_has_room_for_the_least_layout(width, height, large):
    scale = scale_for((width, height), large)
    whole = FRect(0, 0, width / scale, height / scale)
    assert whole.w > LEAST_SIZE[0] - 0.01 and whole.h > LEAST_SIZE[1] - 0.01
    assert not any(a.colliderect(b) for a, b in itertools.combinations(lay_out(whole), 2))


def test_scale_follows_the_pixels():
    assert [scale_for(size, False) for size in ((1024, 640), (1280, 800), (3840, 2160))] == [0.9, 1, 2.7]
    assert scale_for((1280, 800), True) == 1.25


@pytest.mark.parametrize(
    ("ids", "brief"),
    [
        (["7", "K12"], ["7", "K12"]),
        (["CUST-009", "CUST-010"], ["09", "10"]),
        (["Harbour", "Mill"], ["1", "2"]),
    ],
)
def test_long_ids_are_made_to_fit_a_ring(ids, brief):
    scenario = Scenario("ids", 9, Place("0", 0, 0), tuple(Place(each, 1, 1, 1) for each in ids))
    assert brief_ids(scenario)[1:] == brief
