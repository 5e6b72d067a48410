"""A large scenario is drawn in the background. Here the town counts as large, which is quicker."""

import threading

import pygame
import pytest

from render.export.pictures import exporting
from render.map.day_map import Selection
from render.map.painter import MapPainter
from render.options import ShowOptions
from tests.driving import open_plan_of

MAPS = ["deliveries", "build", "edit"]


@pytest.fixture
def large(monkeypatch):
    monkeypatch.setattr("render.work.simulator.LARGE", 1)
    monkeypatch.setattr("render.map.viewport.REST", 0)


@pytest.fixture
def held(monkeypatch):
    """No map is painted while this lock is taken."""
    lock, ground = threading.Lock(), MapPainter.ground

    def waiting(*arguments):
        assert threading.current_thread() is not threading.main_thread()
        with lock:
            ground(*arguments)

    monkeypatch.setattr(MapPainter, "ground", waiting)
    return lock


def pixels(window):
    return pygame.image.tobytes(window.window.canvas.surface, "RGB")


@pytest.mark.parametrize("view", MAPS)
def test_it_ends_on_the_frame_that_is_drawn_at_once(drive, request, view):
    def frame():
        window = drive(view=view)
        window.settle()
        window.playback.seek(window.playback.end / 2)
        window.wheel((30, 300), 2)
        window.ui.change(theme="dark")
        window.post(pygame.WINDOWEXPOSED)
        window.settle()
        return pixels(window)

    at_once = frame()
    request.getfixturevalue("large")
    assert frame() == at_once


@pytest.mark.parametrize("view", MAPS)
def test_the_last_map_is_slid_into_place_until_the_next_is_ready(drive, large, held, view):
    with held:
        window = drive(view=view)
        assert "Working…" in window.shown()
    window.settle()
    x, y = map(round, window.place(0))
    roof = window.window.canvas.surface.get_at((x, y - 8))
    with held:
        window.drag((30, 300), (70, 330))
        assert "Working…" not in window.shown()
        assert window.window.canvas.surface.get_at((x + 40, y + 22)) == roof
        assert window.window.canvas.surface.get_at((x, y - 8)) != roof


def test_a_click_on_a_slid_map_meets_what_is_under_it(drive, large, held):
    window = drive()
    window.settle()
    x, y = window.place(3)
    with held:
        window.drag((30, 300), (90, 340))
        window.click((x + 60, y + 40))
    assert window.view.selected == Selection("customer", 3)


@pytest.mark.parametrize(("view", "clicks"), [("deliveries", ["track.results"]), ("order", [])])
def test_figures_and_colours_arrive_as_they_do_at_once(drive, request, view, clicks):
    def frame():
        window = drive(view=view)
        window.settle()
        window.playback.pause_at(0)
        window.click(*clicks)
        window.settle()
        return pixels(window)

    at_once = frame()
    request.getfixturevalue("large")
    assert frame() == at_once


def test_a_picture_waits_for_its_map(tmp_path, request):
    def picture():
        list(exporting(open_plan_of(), tmp_path / "day.png", ShowOptions(lang="en")))
        return (tmp_path / "day.png").read_bytes()

    small = picture()
    request.getfixturevalue("large")
    assert picture() == small
