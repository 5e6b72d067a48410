"""The scale of a map of latitudes and longitudes."""

import math

from pygame import FRect

from assets.theme import TINY
from render.kit.canvas import Canvas
from scenarios.distances import EARTH_RADIUS

KM_A_DEGREE = math.radians(EARTH_RADIUS)  # of latitude
LONGEST = 110


def round_length(most: float) -> float:
    """The longest of 1, 2, 5, 10, 20 and so on, up or down, that is at most `most`."""
    power = 10.0 ** math.floor(math.log10(most))
    return power * next((step for step in (5, 2) if step * power <= most), 1)


def draw_scale_bar(canvas: Canvas, rect: FRect, points_a_degree: float) -> None:
    """Against the right edge of `rect`."""
    km = round_length(LONGEST * KM_A_DEGREE / points_a_degree)
    words, soft = canvas.words, canvas.theme.soft
    left, y = rect.right - km * points_a_degree / KM_A_DEGREE, rect.bottom - 4
    for part in ((left, y, rect.right - left, 1.5), (left, y - 4, 1.5, 5), (rect.right - 1.5, y - 4, 1.5, 5)):
        canvas.box(FRect(part), soft)
    text = (
        f"{words.number(km)} {words('units.km')}"
        if km >= 1
        else f"{words.number(1000 * km)} {words('units.m')}"
    )
    canvas.text(text, ((left + rect.right) / 2, y - 10), TINY, soft, "centre")
