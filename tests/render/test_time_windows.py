"""The day worked by hand: West at 60; Middle at 87, open from 90 to 100; East at 58, open from 70."""

from dataclasses import replace

import pygame
import pytest

from render.content.day import Day
from render.content.opening import standing_at
from render.map.day_map import DayMap
from render.map.rings import Slice
from render.panels import statechart
from render.work.open_plan import OpenPlan
from scenarios.delivery_rules import DeliveryRules
from scenarios.fleet import Breakdown, Fleet
from scenarios.times import TimeWindow
from sim.model import simulate
from tests.driving import texts_drawn
from tests.making import plan_of
from tests.render.mapping import RINGS, THEME, map_of
from tests.render.test_legibility import faults

FLEET = Fleet(speed=60, load_time=10, unload_time=20, stop_time=0, breakdowns=(Breakdown("B", 20, 20),))


@pytest.fixture
def late_day(intro):
    """B breaks down for 20 minutes, so it is at East at 78, and at Middle at 105: 5 minutes late."""
    windows = {"2": TimeWindow(90, 100), "3": TimeWindow(70)}
    timed = replace(intro, windows=windows, day_starts=6 * 60, rules=DeliveryRules(shift=155))
    return OpenPlan.of(simulate(plan_of(timed, [(1, 60), (2, 40)], [(3, 60), (2, 20)]), FLEET))


def test_a_ring_is_shut_then_open_then_overdue_then_late(late_day):
    day = Day(late_day.record, THEME)
    assert [standing_at(day, 2, time) for time in (89, 90, 100, 103, 105)] == [
        "shut",
        "open",
        "open",
        "overdue",
        "late",
    ]
    assert [standing_at(day, node, 150) for node in (1, 3)] == ["", "open"]


def test_a_shut_ring_differs_in_shape_and_not_only_in_colour():
    def gaps(shut):
        stamp = RINGS.stamp((Slice(THEME.routes[0], 1, 1),), 20, THEME, shut)
        return len(pygame.mask.from_threshold(stamp, THEME.routes[0], (9, 9, 9)).connected_components(9))

    assert (gaps(False), gaps(True)) == (1, 10)


def test_the_panels_tell_of_early_and_late_minutes(drive, late_day):
    window = drive(late_day, at=88)
    shown = window.shown()
    for text in ("07:28", "Early at 2", "A reaches 2, 3 min early", "B reaches 2, 5 min late", "07:30–07:40"):
        assert text in shown
    window.playback.seek(161)
    window.click("vehicle.1")
    shown = window.shown()
    assert "Early 0, late 5, overtime 6 min" in shown and "B is home 6 min after the shift" in shown
    assert [text.text for text in window.view.timeline.texts if "min" in text.text] == ["5 min late"]
    window.click(window.place(2))
    assert "Open 07:30–07:40" in window.shown()


def test_the_statechart_lights_early(late_day):
    assert statechart.state_of(late_day.record.vehicle_at(0, 88)) == "early"


def test_a_truck_waits_indoors_for_the_depot_to_open(drive, intro):
    timed = replace(intro, windows=(TimeWindow(30), *[TimeWindow()] * 3))
    shown = drive(OpenPlan.of(simulate(plan_of(timed, [(1, 60), (2, 40)], [(3, 60), (2, 20)]))), at=5).shown()
    assert "Depot not yet open" in shown and "A waits for the depot to open" in shown


def test_a_plain_day_shows_nothing_about_times(drive):
    window = drive(at=100)
    window.click("vehicle.0")
    timeline = window.shown()
    window.click("track.charts")
    assert not [word for word in ("arly", " late", "open", "shift") if word in timeline + window.shown()]


def test_each_customer_s_risk_is_written_and_drawn_round_its_ring(late_day):
    canvas, plain = map_of(late_day.record)
    risky = DayMap(canvas, plain.day, plain.sites, RINGS, risks=[0, 0, 0.5, 0])
    risky.draw(canvas, 0)
    assert [label.rows[-2][0] for label in risky.labels if label.node == 2] == ["late on 50% of days"]
    (x, y), reach = plain.sites.points[2], plain.sites.radii[2] + 2.5
    right, left = (canvas.surface.get_at((round(x + side * reach), round(y)))[:3] for side in (1, -1))
    assert (right, left) == (pytest.approx(THEME.danger, abs=9), pytest.approx(THEME.rule, abs=9))


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_nothing_about_times_is_cut_or_overlaps_in_the_smallest_window(drive, late_day, lang):
    window, found = drive(late_day, lang=lang, size=(1024, 640), large_text=True), []
    for click, time in (("vehicle.0", 88), ("vehicle.1", 161), ("track.charts", 110), ("track.results", 60)):
        window.click(click)
        window.playback.seek(time)
        window.ui.change(lang=lang)  # new words, so nothing kept is used again
        with texts_drawn() as texts:
            canvas = window.screen.draw(pygame.Surface((1024, 640)))
        found += faults(texts, canvas.surface)
    assert found == []
