"""The sign on a ring that says how it stands with its time window, and the key to those signs."""

from pygame import FRect

from assets.theme import CORNER, SMALL
from render.content.opening import LATE, OPEN, OVERDUE, SHUT
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.sites import NUMBERED, Sites

KEYED = (SHUT, OPEN, OVERDUE, LATE)
SIGN, KEY_HEIGHT = 17, 24


def draw_window_sign(canvas: Canvas, sites: Sites, node: int, standing: str) -> None:
    (x, y), radius = sites.points[node], sites.radii[node]
    aside = 0.74 * radius if sites.radius >= NUMBERED else 0
    draw_sign(canvas, (x + aside, y - aside), min(max(radius, 11), SIGN), standing)


def draw_sign(canvas: Canvas, centre: Point, size: float, standing: str) -> None:
    """Each has a shape of its own, so that none depends on its colour."""
    theme = canvas.theme
    colour = {SHUT: theme.soft, OPEN: theme.good, OVERDUE: theme.warning, LATE: theme.danger}[standing]
    canvas.sprite(standing, centre, size * (1.2 if standing in (OVERDUE, LATE) else 1), colour)


def key_area(canvas: Canvas, rect: FRect) -> FRect:
    """In the top left corner of a map. It is empty if the map is too narrow for it."""
    width = sum(canvas.width(canvas.words(f"opening.{standing}"), SMALL) + 32 for standing in KEYED) + 4
    return FRect(rect.x + 6, rect.y + 6, width if width < rect.w - 190 else 0, KEY_HEIGHT)


def draw_key(canvas: Canvas, area: FRect) -> None:
    if area:
        canvas.box(area, canvas.theme.paper, CORNER, canvas.theme.rule)
        x = area.x + 14
        for standing in KEYED:
            draw_sign(canvas, (x, area.centery), 14, standing)
            x += 32 + canvas.text(
                canvas.words(f"opening.{standing}"), (x + 12, area.centery), SMALL, canvas.theme.soft
            )
