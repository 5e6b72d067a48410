"""Two files at once, and street maps, in the window."""

import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pygame
import pytest

from scenarios.catalogue import FOLDER
from scenarios.generate import generate
from scenarios.load import load

TOWN_MAP = FOLDER / "riverside.osm"


@pytest.fixture
def two_files(drive):
    Path("wanted.csv").write_text("name,demand\ndepot,0\nA,4\nB,5\n", encoding="utf-8")
    Path("km.csv").write_text(",depot,A,B\ndepot,0,3,5\nA,3,0,4\nB,5,4,0\n", encoding="utf-8")
    return drive("intro")


def give_capacity(window):
    window.settle()
    window.type("10")
    window.settle()


def on_screen(window, point):
    rect = next(target.rect for target in window.window.canvas.targets if target.name == "map")
    return tuple(window.view.viewport.camera.to_screen(np.array([point], float), rect)[0])


def test_demands_and_distances_dropped_together(two_files):
    two_files.drop("km.csv", "wanted.csv")
    give_capacity(two_files)
    assert two_files.document.current.plan.distance == 12


@pytest.mark.parametrize(("first", "second"), [("wanted.csv", "km.csv"), ("km.csv", "wanted.csv")])
def test_the_second_file_is_asked_for(two_files, first, second):
    two_files.drop(first)
    two_files.settle()
    two_files.click("answer.choose", f"file:{second}", "answer.open")
    give_capacity(two_files)
    assert two_files.document.current.plan.distance == 12


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("rows", ["x,y,demand\n0,0,0\n3,4,5\n", "fee,fi,fo,fum\n0,0,0,1\n3,4,5,2\n"])
def test_a_form_does_not_send_its_user_to_a_flag(drive, rows, lang):
    Path("day.csv").write_text(rows, encoding="utf-8")
    window = drive("intro", lang=lang)
    window.drop("day.csv")
    window.settle()
    assert "prompt" in window.names and not [text for text in window.shown() if "--" in text]


@pytest.mark.parametrize("edited", [False, True])
def test_keeping_to_times_keeps_the_map_and_asks_only_about_other_edits(drive, edited):
    places = load("riverside").places[:3]
    rows = [f"{place.id},{place.y},{place.x},{place.demand and 4},8:00,12:00" for place in places]
    Path("day.csv").write_text("\n".join(["id,lat,lon,demand,opens,closes", *rows]), encoding="utf-8")
    window = drive("intro")
    window.drop("day.csv")
    give_capacity(window)
    window.drop(TOWN_MAP)
    window.settle()
    if edited:
        window.document.edit(replace(window.document.history.present, capacity=20))
    window.click("times.keep")
    window.until(lambda: not window.document.reading.running)
    assert ("answer.discard" in window.names) == edited
    assert window.document.problem.streets and bool(window.document.problem.windows) != edited


def test_a_map_alone_starts_a_blank_scenario_whose_customers_join_its_streets(drive):
    window = drive("town")
    window.drop(TOWN_MAP)
    window.settle()
    assert (window.ui.show.view, window.document.problem.customers) == ("edit", ())
    window.click((300, 200))
    added = window.document.current.plan
    window.drag(window.place(1), (600, 450))
    moved = window.document.current.plan
    assert (
        added.scenario.streets.kerb(1) != moved.scenario.streets.kerb(1) and added.distance != moved.distance
    )
    assert math.dist(on_screen(window, moved.scenario.streets.kerb(1)), (600, 450)) < 60
    window.click("edit.save", "answer.save")
    assert load("riverside.toml").matrix == moved.scenario.matrix


def test_a_map_dropped_on_a_scenario_is_an_edit_and_one_that_misses_it_asks(drive):
    riverside = load("riverside")
    window = drive(
        replace(riverside, streets=None, matrix=None, travel_times=None, distance_rule="geo"), view="edit"
    )
    straight = window.document.current.plan.distance
    window.drop(TOWN_MAP)
    window.settle()
    assert window.document.problem.streets and window.document.current.plan.distance > straight
    window.click("edit.undo")
    assert window.document.current.plan.distance == straight
    window.click("toolbar.scenario", "scenario.region")
    window.drop(TOWN_MAP)
    window.settle()
    assert "answer.blank" in window.names and window.document.problem.name == "region"


def test_a_click_on_a_street_closes_it_from_now_on_and_can_be_undone(drive):
    window = drive("riverside", at=20)
    before = window.document.current.record
    shape = before.plan.scenario.travel.shape(before.plan.routes[0].stops[-1].node, 0)
    spot = on_screen(window, shape[len(shape) // 2 - 1 : len(shape) // 2 + 1].mean(axis=0))
    window.playback.playing = True
    window.click(spot)
    assert window.document.current.record is before
    window.press(pygame.K_SPACE)
    window.click(spot)
    window.type("600", into="closing.minutes")
    after = window.document.current.record
    assert [closure[2:] for closure in after.fleet.closures] == [(20, 600)] and after.driven != before.driven
    assert [each for each in after.events if each.time < 20] == [
        each for each in before.events if each.time < 20
    ]
    window.click("closing.undo")
    assert window.document.current.record == before


def test_a_large_day_catches_up_while_the_last_one_stays_in_sight(drive):
    window = drive(generate("random", 1100))
    before = window.document.current.record
    window.click("toolbar.fleet", "fleet.stop_time.more", "fleet.stop_time.more", "outside")
    assert window.document.current.record is before and window.document.current.fleet.stop_time == 7
    window.settle()
    window.settle()
    assert window.view.day.record.fleet.stop_time == 7
