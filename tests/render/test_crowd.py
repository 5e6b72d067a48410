import numpy as np
import pygame
import pytest

from render.content.day import Day
from render.map.day_map import Selection
from scenarios.fleet import Breakdown, Fleet
from scenarios.generate import generate
from sim.spans import Activity
from tests.driving import open_plan_of
from tests.render.mapping import THEME, map_of


@pytest.fixture(scope="module")
def crowd():
    return open_plan_of(generate("random", 700, demand=(10, 50))).record


def test_the_table_of_the_fleet_agrees_with_the_record():
    fleet = Fleet(vehicles=4, docks=1, variability=0.3, breakdowns=(Breakdown("B", 90, 30),))
    record = open_plan_of("region", fleet).record
    day = Day(record, THEME)
    for time in [*day.marks, *np.linspace(0, record.finish_time, 100)]:
        state, out = record.at(time), day.fleet_table.whereabouts(time)
        assert day.at(time).delivered == state.delivered
        expected = {
            index: each.done if each.activity is Activity.DRIVING else 1
            for index, each in enumerate(state.vehicles)
            if each.task.node or each.activity is Activity.DRIVING
        }
        assert dict(zip(out.vehicles.tolist(), out.done.tolist(), strict=True)) == pytest.approx(expected)


def test_a_crowded_frame_depends_on_the_time_alone(crowd):
    frames = []
    for shares in ([0.5], [0.1, 0.2, 0.5], [1, 0.3, 0.5]):
        canvas, day_map = map_of(crowd)
        for share in shares:
            day_map.draw(canvas, share * crowd.finish_time)
        frames.append(pygame.image.tobytes(canvas.surface, "RGB"))
    assert len(set(frames)) == 1


def test_in_a_crowd_only_trucks_have_a_dark_edge_and_they_can_be_clicked(crowd):
    canvas, day_map = map_of(crowd)

    def dark(time):
        day_map.draw(canvas, time)
        return pygame.mask.from_threshold(canvas.surface, THEME.ink, (50, 50, 50)).count()

    depot_alone, time = dark(crowd.finish_time), crowd.finish_time / 3
    assert dark(time) > depot_alone + 10 * len(day_map.day.fleet_table.whereabouts(time).vehicles)
    vehicle = crowd.vehicle_at(0, time)
    road = day_map.routes.road(0, vehicle.task.leg)
    at = road.at(road.length * (vehicle.done if vehicle.activity is Activity.DRIVING else 1))
    assert day_map.selection_at((at.real, at.imag)) == Selection("vehicle", 0)
