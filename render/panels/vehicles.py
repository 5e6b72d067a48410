"""The list of vehicles: what each is doing, and how much it holds."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from assets.theme import BODY, ROW_HEIGHT
from render.content.day import Day
from render.content.day_sentences import doing
from render.content.fleet_table import Moment
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, badge, bar, heading
from render.kit.target import Target


def draw_vehicles(
    canvas: Canvas,
    rect: FRect,
    scroll: Scroll,
    day: Day,
    state: Moment,
    selected: int | None,
    select: Callable[[int], object],
) -> None:
    words, theme, scenario = canvas.words, canvas.theme, day.scenario
    count = len(day.record.names)
    area = heading(canvas, rect, words("day.vehicles", count=count))
    visible = max(int(area.h / ROW_HEIGHT), 1)
    # Room for the widest cargo, so that the bars keep still.
    digits = len(str(int(scenario.capacity))) + scenario.quantum.decimals
    figure = min(canvas.width("0" * digits + "." * bool(scenario.quantum.decimals)), 76)
    for row, index in enumerate(scroll.rows(count, visible)):
        vehicle, line = state.vehicle(index), FRect(area.x, area.y + row * ROW_HEIGHT, area.w, ROW_HEIGHT)
        colour, y, name = day.colour(vehicle.task.route), line.centery, f"vehicle.{index}"
        if index == selected or canvas.hovered == name:
            canvas.box(line.inflate(10, 0), theme.highlight, 4)
        badge(canvas, (line.x + 10, y), vehicle.name, colour)
        gauge = FRect(line.right - figure - 56, y - 4, 48, 8)
        ink = theme.danger if vehicle.broken else theme.ink
        canvas.text(doing(words, day, vehicle), (line.x + 29, y), BODY, ink, room=gauge.x - line.x - 35)
        bar(canvas, gauge, vehicle.cargo_quanta / scenario.capacity_quanta, colour)
        canvas.text(words.number(vehicle.cargo), (line.right, y), BODY, theme.soft, "right", figure + 4)
        canvas.targets.append(Target(name, line, partial(select, index), wheel=scroll.wheel))
    scroll.draw(canvas, "vehicles.scroll", area, count, visible)
