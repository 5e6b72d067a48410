"""Labels on the map. `content/label_text.py` words them, and `content/label_spots.py` finds them a spot."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from pygame import FRect

from assets.theme import SMALL
from render.content.label_spots import LabelSpots, RoadCover
from render.content.label_text import (
    CHOICES,
    CROWDED_CHOICES,
    CROWDED_GAPS,
    FEW,
    GAPS,
    LEADING,
    WIDEST,
    Label,
    Row,
    label_name,
    label_rows,
)
from render.content.opening import window_text
from render.content.ring_sizes import ROOMY
from render.kit.canvas import Canvas
from render.map.sites import Sites


class PlacedLabel(NamedTuple):
    node: int
    rect: FRect
    rows: list[Row]
    aside: FRect | None = None  # where it goes while a truck stands on it


def place_labels(
    canvas: Canvas, sites: Sites, label_of: Callable[[int], Label], roads: RoadCover, taken: Sequence[FRect]
) -> list[PlacedLabel]:
    """A label with no spot that is plainly its own is made briefer, or left out."""
    nodes, roomy = [0, *sites.customers], sites.radius >= ROOMY or len(sites.customers) <= FEW
    radii = np.array([sites.radii[node] for node in nodes])
    spots = LabelSpots(sites.box, sites.spots[nodes], radii, roads, [(r.x, r.y, r.w, r.h) for r in taken])
    labels = [Label(""), *map(label_of, sites.customers)]
    waiting = sorted(range(1, len(nodes)), key=lambda ring: not labels[ring].strong)
    placed = []
    for form, worst in CHOICES if roomy else CROWDED_CHOICES:
        wordings = {ring: _wording(canvas, sites, nodes[ring], labels[ring], form) for ring in waiting}
        if not any(wordings.values()):
            continue
        sizes = np.array([_size(canvas, wordings.get(ring, [])) for ring in range(len(nodes))])
        boxes = spots.candidates(sizes, GAPS if roomy else CROWDED_GAPS, worst)
        for ring, rows in wordings.items():
            if rows and (free := spots.free(boxes[ring])):
                spots.take(free[0])
                waiting.remove(ring)
                rect = FRect(free[0])
                apart = (FRect(box) for box in free if roomy and not rect.inflate(16, 16).colliderect(box))
                placed.append(PlacedLabel(nodes[ring], rect, rows, next(apart, None)))
    return placed


def clear_of(labels: Sequence[PlacedLabel], trucks: list[FRect]) -> list[PlacedLabel]:
    """A label steps aside for a truck, or goes until the truck has passed."""
    clear = [label for label in labels if label.rect.collidelist(trucks) < 0]
    for label in labels:
        covered = label.rect.collidelist(trucks) >= 0
        if covered and label.aside and label.aside.collidelist([*trucks, *(each.rect for each in clear)]) < 0:
            clear.append(label._replace(rect=label.aside))
    return clear


def draw_label(canvas: Canvas, label: PlacedLabel) -> None:
    """It has no ground of its own, so a road that it could not avoid still shows."""
    y = label.rect.y
    for text, font, colour in label.rows:
        canvas.text(text, (label.rect.centerx, y + (font.size + LEADING) / 2), font, colour, "centre")
        y += font.size + LEADING


def _wording(canvas: Canvas, sites: Sites, node: int, label: Label, form: str) -> list[Row]:
    name = canvas.shortened(label_name(sites.scenario, node, sites.ids, canvas.words.lang), SMALL, WIDEST)
    hours = window_text(canvas.words, sites.scenario.window(node))
    rows = label_rows(canvas.theme, name, label, hours, form)
    return [row for row in rows if canvas.width(*row[:2]) <= WIDEST]


def _size(canvas: Canvas, rows: list[Row]) -> complex:
    width = max((canvas.width(text, font) for text, font, _ in rows), default=0)
    return complex(width + 2, sum(font.size + LEADING for _, font, _ in rows))
