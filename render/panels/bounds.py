"""How a branch got its bound: the panel's frame, and the 1-tree."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from pygame import FRect

from assets.theme import SMALL, TINY
from render.kit.canvas import Canvas
from render.kit.controls import heading
from render.map.camera import Camera
from scenarios.scenario import Place
from solver.ordering.one_tree import OneTree
from solver.ordering.tour import Arc

CAPTION_HEIGHT = 34


def draw_one_tree(
    canvas: Canvas, rect: FRect, tree: OneTree, arc: Arc | None, places: Sequence[Place], geographic: bool
) -> None:
    words, theme = canvas.words, canvas.theme
    area = captioned(canvas, rect, words("order.one_tree"), words("order.one_tree_caption"))
    canvas.box(area, theme.ground, 6)
    coordinates = np.array([(place.x, place.y) for place in places], dtype=float)
    points = Camera.fitting(places, geographic).to_screen(coordinates, area).tolist()
    for a, b in tree.edges:
        chosen = arc in ((a, b), (b, a))
        canvas.line(points[a], points[b], theme.accent if chosen else theme.soft, 4 if chosen else 2)
    edges = Counter(place for edge in tree.edges for place in edge)
    for place in range(1, len(places)):
        if edges[place] == 2:
            canvas.disc(points[place], 3, theme.ink)
        else:
            canvas.disc(points[place], 6, theme.warning if edges[place] > 2 else theme.paper, theme.warning)
    canvas.sprite("depot", points[0], 16, theme.ink)


def captioned(canvas: Canvas, rect: FRect, title: str, caption: str) -> FRect:
    """Draw the title and the caption, and return the room between them."""
    area = heading(canvas, rect, title)
    foot = FRect(area.x, area.bottom - CAPTION_HEIGHT + 2, area.w, CAPTION_HEIGHT)
    canvas.paragraph(caption, foot, SMALL if len(caption) < 90 else TINY, canvas.theme.soft)
    return FRect(area.topleft, (area.w, area.h - CAPTION_HEIGHT))
