"""A customer's label: its wording, and its text on the map. `content/label_spots.py` finds it a spot."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from pygame import FRect

from assets.theme import SMALL, SMALL_BOLD, TINY, TINY_BOLD, Colour, Font
from render.content.label_spots import ON_A_ROAD, LabelSpots, RoadCover
from render.content.names import place_name
from render.content.opening import window_text
from render.content.shares import Share
from render.kit.canvas import Canvas
from render.map.sites import ROOMY, Sites

WIDEST = 140
FEW = 30  # so few customers have full labels, however small their rings
GAPS, CROWDED_GAPS = (6, 13), (3.5,)  # between a ring and its label
MOST_LISTED = 4  # deliveries named in one label
LEADING = 3  # between the rows of a label
FULL, NAME, BRIEF = "full", "name", "brief"
# The forms that are tried in turn, each with the cost that its spot has to stay under.
CHOICES = ((FULL, ON_A_ROAD), (NAME, ON_A_ROAD), (FULL, math.inf), (BRIEF, math.inf))
CROWDED_CHOICES = ((BRIEF, ON_A_ROAD),)  # there, no label is better than one on a road
Row = tuple[str, Font, Colour]


class Label(NamedTuple):
    """What to say of a customer where there is room, and where there is little."""

    detail: str
    brief: str = ""
    strong: bool = False  # placed first, and in bold
    alarming: bool = False


class PlacedLabel(NamedTuple):
    node: int
    rect: FRect
    rows: list[Row]
    aside: FRect | None = None  # where it goes while a truck stands on it


def split_label(canvas: Canvas, sites: Sites, shares: Sequence[Share], names: Sequence[str] = ()) -> Label:
    """`60`, or for a split `40 C + 20 E`, with the `names` of the routes' vehicles if they are known."""
    amounts = [canvas.words.number(sites.scenario.quantum.amount(share.quanta)) for share in shares]
    if len(shares) < 2:
        return Label(amounts[0] if amounts else "0")
    if len(shares) > MOST_LISTED:
        total = canvas.words.number(sites.scenario.quantum.amount(sum(share.quanta for share in shares)))
        return Label(canvas.words("map.loads", total=total, count=len(shares)), total, True)
    named = [f"{amount} {names[share.route]}" for amount, share in zip(amounts, shares, strict=True) if names]
    return Label(" + ".join(named or amounts), "+".join(amounts), True)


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
    theme = canvas.theme
    colour = theme.danger if label.alarming else theme.ink if label.strong else theme.soft
    rows = [(label.brief, TINY_BOLD if label.strong else TINY, colour)]
    if form != BRIEF:
        place = sites.scenario.places[node]
        unringed = "" if place.id == sites.ids[node] else place.id  # an id that is too long for the ring
        name = canvas.shortened(
            place_name(sites.scenario, place, canvas.words.lang) or unringed, SMALL, WIDEST
        )
        rows = [(name, SMALL, theme.ink), (label.detail, SMALL_BOLD if label.strong else SMALL, colour)]
        rows.append((window_text(canvas.words, sites.scenario.window(node)), TINY, theme.soft))
        if form == NAME:
            rows = [] if label.strong else rows[:1]
    return [row for row in rows if row[0] and canvas.width(*row[:2]) <= WIDEST]


def _size(canvas: Canvas, rows: list[Row]) -> complex:
    width = max((canvas.width(text, font) for text, font, _ in rows), default=0)
    return complex(width + 2, sum(font.size + LEADING for _, font, _ in rows))
