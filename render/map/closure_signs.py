"""A closed street on the map: barred in red and white, with a sign and the time that it opens again."""

from pygame import FRect

from assets.theme import TINY_BOLD
from render.content.day import Day
from render.kit.canvas import Canvas
from render.map.sites import Sites

BAR_WIDTH, SIGN = 8, 22


def draw_closed_streets(canvas: Canvas, day: Day, sites: Sites, time: float) -> None:
    for stretch in day.closed_at(time):
        assert sites.streets
        points = sites.streets.stretch(stretch).points
        canvas.path(points, canvas.theme.danger, BAR_WIDTH)
        canvas.path(points, canvas.theme.paper, BAR_WIDTH - 4, dashed=True)


def closure_signs(canvas: Canvas, day: Day, sites: Sites, time: float) -> list[tuple[complex, FRect, str]]:
    """For each closed street: where its sign is, and the plate over that with its text."""
    signs: list[tuple[complex, FRect, str]] = []
    for stretch, until in day.closed_at(time).items():
        assert sites.streets
        road = sites.streets.stretch(stretch)
        middle, text = road.at(road.length / 2), canvas.words("closure.until", time=canvas.words.clock(until))
        plate = FRect(0, 0, canvas.width(text, TINY_BOLD) + 12, 18)
        plate.midbottom = (middle.real, middle.imag - SIGN / 2 - 3)
        if not any(plate.colliderect(other) for _, other, _ in signs):
            signs.append((middle, plate, text))
    return signs


def draw_closure_sign(canvas: Canvas, middle: complex, plate: FRect, text: str) -> None:
    theme = canvas.theme
    canvas.sprite("no_entry", (middle.real, middle.imag), SIGN, theme.danger)
    canvas.box(plate, theme.danger, 4)
    canvas.text(text, plate.center, TINY_BOLD, theme.paper, "centre")
