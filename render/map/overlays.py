"""What lies over every map, in its corners: the zoom buttons, the scale, and a note on what it shows."""

from pygame import FRect

from assets.theme import SMALL
from render.kit.canvas import Canvas
from render.map.scale_bar import LONGEST, draw_scale_bar
from render.map.sites import Sites

BUTTON = 26


def controls_area(rect: FRect) -> FRect:
    """Where the zoom buttons are."""
    return FRect(0, 0, 3 * BUTTON + 6, BUTTON).move_to(bottomright=(rect.right - 6, rect.bottom - 6))


def overlay_areas(canvas: Canvas, sites: Sites) -> list[FRect]:
    """The room that labels have to leave."""
    areas = [controls_area(sites.rect)] if canvas.interactive else []
    if sites.scenario.geographic:
        areas.append(_scale_area(canvas, sites.rect))
    if note := _note(canvas, sites):
        areas.append(FRect(sites.rect.topleft, (canvas.width(note, SMALL) + 14, 22)))
    if sites.streets:
        areas.append(sites.streets.credit_area(canvas))
    return areas


def draw_overlays(canvas: Canvas, sites: Sites, unit: float) -> None:
    """All but the buttons. `unit` is the camera's."""
    rect = sites.rect
    if sites.scenario.geographic:
        draw_scale_bar(canvas, _scale_area(canvas, rect), unit)
    if sites.streets:
        sites.streets.draw_credit(canvas)
    if note := _note(canvas, sites):
        canvas.text(note, (rect.x + 10, rect.y + 12), SMALL, canvas.theme.soft, room=rect.w - 20)


def _scale_area(canvas: Canvas, rect: FRect) -> FRect:
    buttons = controls_area(rect)
    right = buttons.x - 12 if canvas.interactive else buttons.right - 6
    return FRect(right - LONGEST, buttons.y, LONGEST, buttons.h)


def _note(canvas: Canvas, sites: Sites) -> str:
    return canvas.words("map.schematic") if sites.scenario.schematic else ""
