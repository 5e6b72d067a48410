import itertools

import pygame
import pytest

from assets.theme import THEMES
from assets.words import Words
from render.panels import statechart
from scenarios.fleet import Fleet
from tests.driving import open_plan_of


def map_height(window):
    return next(target.rect.h for target in window.window.canvas.targets if target.name == "map")


def test_the_lower_panel_is_dragged_taller_in_every_view(drive):
    window = drive("rings")
    assert "row.11" not in window.names
    window.drag("divider", (640, 500))
    assert "row.11" in window.names
    for view in ("deliveries", "build", "edit"):
        window.click(f"view.{view}")
        window.settle()
        assert map_height(window) == 500 - 48
    window.drag("divider", (640, 0))
    assert map_height(window) == 300
    window.click("divider")
    assert map_height(window) == 584


@pytest.mark.parametrize("size", [(1024, 640), (1600, 1000)])
def test_the_chart_of_states_has_no_seams(drive, size):
    window = drive(size=size)
    window.click("track.charts")
    canvas = window.window.canvas
    plot = canvas.pixels(next(target.rect for target in canvas.targets if target.name == "timeline"))
    row = [canvas.surface.get_at((x, plot.bottom - 8))[:3] for x in range(plot.x + 20, plot.centerx)]
    assert THEMES["light"].paper not in row


def test_the_clock_rounds_as_figures_do():
    words = Words("en")
    assert (words.clock(273.6), words.number(273.6, 0)) == ("12:34", "274")


def test_the_statechart_has_an_arrow_for_every_change_of_state():
    states = [state for row in statechart.ROWS for state in row if state != "early"]
    arrows, changes = statechart.transitions(dict.fromkeys(states, pygame.FRect(0, 0, 9, 9))), set()
    for fleet in (None, Fleet(vehicles=4, docks=1, load_time=120), Fleet(vehicles=2)):
        for spans in open_plan_of("town", fleet).record.spans:
            changes |= set(
                itertools.pairwise(span.task.activity.replace("stopping", "unloading") for span in spans)
            )
    assert {(a, b) for a, b in changes if a != b} == arrows.keys()
