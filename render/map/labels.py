"""Placing labels beside their rings, clear of lines, rings and each other."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from pygame import FRect

from assets.theme import SMALL, SMALL_BOLD, TINY, TINY_BOLD, Colour, Font
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.sites import NUMBERED, ROOMY, Sites

# Below first, then above and to the sides, then between those.
DEGREES = (90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202)
BEARINGS = [(math.cos(math.radians(degrees)), math.sin(math.radians(degrees))) for degrees in DEGREES]
# From the point that a label touches to its centre, as shares of its width and height.
SHIFTS = [tuple(max(min(1.6 * part, 1), -1) / 2 for part in bearing) for bearing in BEARINGS]
WIDEST = 140
GAP, CROWDED_GAP = 7, 4.5  # between a ring and its label
TRUCK_CLEARANCE = 12

Segment = tuple[Point, Point]


class Label(NamedTuple):
    """What to say of a customer where there is room, and where there is little."""

    detail: str
    brief: str = ""
    strong: bool = False  # placed first, and in bold


class Placed(NamedTuple):
    rect: FRect
    rows: list[tuple[str, Font, Colour]]
    aside: FRect | None = None  # where it goes while a truck stands on it


def place_labels(
    canvas: Canvas,
    sites: Sites,
    label_of: Callable[[int], Label],
    segments: list[Segment],
    taken: Sequence[FRect],
) -> list[Placed]:
    """A label that would cover a ring or another label is left out. `taken` is room kept for controls."""
    if sites.radius < NUMBERED:
        return []
    blocked = [*taken, *(_around(sites, node, -1) for node in sites.customers), _around(sites, 0, 2)]
    labels = {node: label_of(node) for node in sites.customers}
    placed = []
    for node in sorted(labels, key=lambda node: not labels[node].strong):
        for rows in _wordings(canvas, sites, node, labels[node]):
            width = max(canvas.width(text, font) for text, font, _ in rows)
            size = (width + 4, sum(font.size + 3 for _, font, _ in rows))
            reach = _around(sites, node, GAP + TRUCK_CLEARANCE + 1).inflate(2 * size[0], 2 * size[1])
            near = list(filter(reach.clipline, segments))
            if rect := _best_spot(sites, node, size, near, blocked):
                blocked.append(rect.inflate(4, 2))
                roomy = sites.radius >= ROOMY
                aside = (
                    _best_spot(sites, node, size, near, [*blocked, rect.inflate(24, 24)]) if roomy else None
                )
                placed.append(Placed(rect, rows, aside))
                break
    return placed


def clear_of(labels: Sequence[Placed], trucks: list[FRect]) -> list[Placed]:
    """A label steps aside for a truck, or goes until the truck has passed."""
    clear = [label for label in labels if label.rect.collidelist(trucks) < 0]
    for label in labels:
        covered = label.rect.collidelist(trucks) >= 0
        if covered and label.aside and label.aside.collidelist([*trucks, *(each.rect for each in clear)]) < 0:
            clear.append(Placed(label.aside, label.rows))
    return clear


def draw_label(canvas: Canvas, label: Placed) -> None:
    # Its own ground, so that a line which cannot be avoided passes behind it.
    canvas.box(label.rect, canvas.theme.ground, 3)
    y = label.rect.y
    for text, font, colour in label.rows:
        canvas.text(text, (label.rect.centerx, y + (font.size + 3) / 2), font, colour, "centre")
        y += font.size + 3


def _wordings(canvas: Canvas, sites: Sites, node: int, label: Label) -> list[list[tuple[str, Font, Colour]]]:
    """The rows of the label, from the fullest form to the briefest."""
    theme = canvas.theme
    colour = theme.ink if label.strong else theme.soft
    wordings = []
    if sites.radius >= ROOMY:
        place = sites.scenario.places[node]
        unringed = "" if place.id == sites.ids[node] else place.id  # an id that is too long for the ring
        name = canvas.shortened(place.name or unringed, SMALL, WIDEST)
        wordings.append(
            [(name, SMALL, theme.ink), (label.detail, SMALL_BOLD if label.strong else SMALL, colour)]
        )
    wordings.append([(label.brief, TINY_BOLD if label.strong else TINY, colour)])
    fitting = [[row for row in rows if row[0] and canvas.width(*row[:2]) <= WIDEST] for rows in wordings]
    return [rows for rows in fitting if rows]


def _best_spot(
    sites: Sites, node: int, size: tuple[float, float], near: list[Segment], blocked: list[FRect]
) -> FRect | None:
    (x, y), radius = sites.points[node], sites.radii[node] + (GAP if sites.radius >= ROOMY else CROWDED_GAP)
    # On a crowded map, no label is better than one on a line.
    best, least = None, math.inf if sites.radius >= ROOMY else 10
    for (dx, dy), (across, down) in zip(BEARINGS, SHIFTS, strict=True):
        rect = FRect((0, 0), size).move_to(
            center=(x + dx * radius + across * size[0], y + dy * radius + down * size[1])
        )
        if sites.rect.collidepoint(x, y):
            rect.clamp_ip(sites.rect.inflate(-6, -2))
        if not sites.rect.contains(rect) or rect.collidelist(blocked) >= 0:
            continue
        lane = rect.inflate(2 * TRUCK_CLEARANCE, 2 * TRUCK_CLEARANCE)
        cost = sum(10 if rect.clipline(line) else 1 for line in filter(lane.clipline, near))
        cost += 3 * (len(rect.inflate(20, 16).collidelistall(blocked)) > 1)  # it could be taken for another's
        if cost < least:
            best, least = rect, cost
        if not cost:
            break
    return best


def _around(sites: Sites, node: int, margin: float) -> FRect:
    side = 2 * (sites.radii[node] + margin)
    return FRect(0, 0, side, side).move_to(center=sites.points[node])
