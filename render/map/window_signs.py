"""The sign on a ring that says how it stands with its time window."""

from pygame import Surface

from render.content.opening import LATE, OPEN, OVERDUE, SHUT
from render.content.ring_sizes import NUMBERED
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.sites import Sites

SIGN = 17


def window_sign(canvas: Canvas, sites: Sites, node: int, standing: str) -> tuple[Surface, tuple[int, int]]:
    """Ready to blit: on the rim of a ring, or over one that is small."""
    (x, y), radius = sites.points[node], sites.radii[node]
    aside = 0.74 * radius if sites.radius >= NUMBERED else 0
    return canvas.placed(_stamp(canvas, min(max(radius, 11), SIGN), standing), (x + aside, y - aside))


def draw_sign(canvas: Canvas, centre: Point, size: float, standing: str) -> None:
    canvas.stamp(_stamp(canvas, size, standing), centre)


def _stamp(canvas: Canvas, size: float, standing: str) -> Surface:
    """Each has a shape of its own, so that none depends on its colour."""
    theme, pointed = canvas.theme, standing in (OVERDUE, LATE)
    colour = {SHUT: theme.soft, OPEN: theme.good, OVERDUE: theme.warning, LATE: theme.danger}[standing]
    pixels = round(size * (1.2 if pointed else 1) * canvas.scale)
    return canvas.stamps.sprite(standing, pixels, colour=colour, paper=theme.paper)
