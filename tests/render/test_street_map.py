import itertools

import numpy as np
import pygame
import pytest

from assets.words import Words
from render.content.day import Day
from render.content.day_sentences import event_sentence
from render.content.roads import dashes
from render.export.pictures import exporting
from render.map.day_routes import detour_colour
from render.options import ShowOptions
from scenarios.fleet import Closure, Fleet
from scenarios.load import load
from scenarios.options import ReadOptions
from sim.spans import Activity
from tests.driving import open_plan_of, texts_drawn
from tests.render.mapping import THEME, WORDS, gap_to, map_of


def closure_of(name, start, minutes):
    street_map = load("riverside").streets.map
    stretches = [index for index in range(len(street_map.stretches)) if street_map.name_of(index) == name]
    longitude, latitude = street_map.stretches[max(stretches, key=street_map.stretches.lengths.item)].mean(
        axis=0
    )
    return Closure(float(latitude), float(longitude), start, minutes)


@pytest.fixture(scope="module")
def closed_day():
    return open_plan_of("riverside", Fleet(closures=(closure_of("Old Bridge", 5.5, 20),))).record


def count(canvas, colour):
    return pygame.mask.from_threshold(canvas.surface, colour, (2, 2, 2)).count()


def test_a_truck_is_drawn_where_the_simulation_has_it_and_heads_along_its_street(closed_day):
    _, day_map = map_of(closed_day, (1920, 1200))
    layer, gaps, turns = day_map.sites.streets, [], []
    for time, index in itertools.product(np.linspace(5, closed_day.finish_time, 90), range(6)):
        vehicle, others = closed_day.vehicle_at(index, time), day_map.placing.at(time)
        if vehicle.activity is Activity.DRIVING and 0.3 < vehicle.done < 0.7:
            pose = others.pop(index)
            if any(abs(pose.at - other.at) < 100 for other in others.values()):
                continue  # it may be giving way
            longitude, latitude, heading = closed_day.position(index, time)
            gaps.append(abs(layer.on_screen(np.array([[longitude, latitude]]))[0] - pose.at))
            turns.append(abs(np.angle(pose.heading / np.exp(1j * np.radians(heading - 90)), deg=True)))
    assert len(gaps) > 40 and np.median(gaps) < 6 and max(gaps) < 35 and np.median(turns) < 3


def test_routes_that_share_a_street_run_side_by_side():
    record = open_plan_of("riverside").record
    _, day_map = map_of(record)
    first_legs = [day_map.routes.road(route, 0) for route in range(6)]
    for one, other in itertools.combinations(first_legs, 2):  # all leave the depot by one street
        assert 3 < np.median([gap_to(one.at(reach), other.points) for reach in range(50)]) < 18


def test_a_closure_and_its_detours_show_only_from_their_time(closed_day):
    canvas, day_map = map_of(closed_day)
    seen = []
    for time in (5, 12, 30, 5):
        with texts_drawn() as texts:
            day_map.draw(canvas, time)
        barred = "closed until 08:26" in [text.text for text in texts]
        seen.append((barred, count(canvas, detour_colour(THEME)) > 500))
    assert seen == [(False, False), (True, True), (False, True), (False, False)]


def test_closures_are_told_in_words(closed_day):
    day = Day(closed_day, THEME)
    told = [event_sentence(WORDS, day, event) for event in day.events]
    assert {"Closed: Old Bridge", "Open again: Old Bridge", "A takes another way"} <= set(told)
    assert day.drivers == list("ABCDEF")
    assert "Перекрыто: Старый мост" in [event_sentence(Words("ru"), day, event) for event in day.events]


def test_trucks_with_no_way_open_wait_on_their_street(drive):
    closures = tuple(closure_of(f"{name} Bridge", 6, 12) for name in ("North", "Old", "South"))
    window = drive(open_plan_of("riverside", Fleet(closures=closures)), at=14)
    window.click("vehicle.0")
    assert "Waiting: no way is open" in window.shown()


@pytest.mark.parametrize("view", ["deliveries", "build", "order"])
def test_every_picture_of_a_public_map_credits_it(shared, tmp_path, view):
    folder = shared / "streets"
    scenario = load(
        folder / "baltimore-orders.csv", ReadOptions(capacity=100, roads=folder / "baltimore.osm.pbf")
    )
    with texts_drawn() as texts:
        list(
            exporting(
                open_plan_of(scenario), tmp_path / "a.png", ShowOptions(view, size=(640, 400), map_only=True)
            )
        )
    assert "© OpenStreetMap contributors" in [text.text for text in texts]


def test_dashes_run_on_round_a_bend():
    starts, ends = dashes(np.array([0, 3 + 0j]), np.array([3, 3 + 9j]), 5)
    assert list(zip(starts, ends, strict=True)) == [(0, 3), (3, 3 + 2j), (3 + 7j, 3 + 9j)]


def test_the_distance_beside_the_map_takes_in_the_detours(drive):
    shown = drive(open_plan_of("riverside", Fleet(closures=(closure_of("Old Bridge", 0, 60),)))).shown()
    assert "85.45" in shown and "65.98" not in shown
