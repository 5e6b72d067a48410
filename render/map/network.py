"""The still parts of a map: lines, labels, rings and the depot."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from pygame import FRect, Surface

from assets.theme import Colour, Font
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.labels import Label, Placed, draw_label, place_labels
from render.map.rings import HOLE, Ring, Rings, Slice
from render.map.sites import NUMBERED, ROOMY, Sites
from solver.plan import Route

Blit = tuple[Surface, tuple[int, int]]
MOST_LISTED = 4  # deliveries named in one label


class Line(NamedTuple):
    origin: int
    destination: int
    colour: Colour
    width: float
    arrow: bool = True
    dashed: bool = False
    shift: float = 0  # to its right, where lines share two ends


class Share(NamedTuple):
    """One route's delivery to a customer."""

    route: int  # an index
    leg: int  # the leg that leads to it
    quanta: int


def shares_of(routes: Sequence[Route]) -> dict[int, list[Share]]:
    """By node. A customer who gets nothing has an empty list."""
    shares = defaultdict(list)
    for index, route in enumerate(routes):
        for leg, (node, quanta) in enumerate(route.stops):
            if quanta:
                shares[node].append(Share(index, leg, quanta))
    return shares


def lines_of(path: Sequence[int], colour: Colour, width: float, dashed: bool = False) -> list[Line]:
    return [Line(a, b, colour, width, dashed=dashed) for a, b in pairwise(path)]


def side_by_side(lines: Sequence[Line], sites: Sites) -> list[Line]:
    """Shift lines that join the same two places, so that none hides another."""
    if sites.radius < NUMBERED:
        return list(lines)
    counts, seen = Counter(frozenset(line[:2]) for line in lines), Counter[frozenset[int]]()
    shifted = []
    for line in lines:
        ends = frozenset(line[:2])
        shift = (seen[ends] - (counts[ends] - 1) / 2) * min(
            sites.radius / 2.6, 1.5 * sites.radius / counts[ends]
        )
        seen[ends] += 1
        shifted.append(line._replace(shift=shift if line.origin < line.destination else -shift))
    return shifted


def line_width(sites: Sites, routes: int) -> float:
    """Of a strong line."""
    return 3 if sites.radius >= ROOMY and routes <= 20 else 2 if sites.radius >= NUMBERED else 1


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


class Network:
    """Draws on one set of sites."""

    def __init__(self, canvas: Canvas, sites: Sites, rings: Rings) -> None:
        self.canvas, self.sites, self._rings = canvas, sites, rings

    def ground(self, lines: Iterable[Line]) -> None:
        self.canvas.box(self.sites.rect, self.canvas.theme.ground)
        for line in lines:
            self.line(line)

    def along(self, line: Line, share: float) -> Point:
        (x, y), (to_x, to_y) = self.sites.points[line.origin], self.sites.points[line.destination]
        dx, dy = to_x - x, to_y - y
        aside = line.shift and line.shift / (math.hypot(dx, dy) or 1)
        return x + dx * share - dy * aside, y + dy * share + dx * aside

    def line(self, line: Line, share: float = 1) -> None:
        """The first `share` of a line."""
        start = self.along(line, 0)
        self.canvas.line(start, self.along(line, share), line.colour, line.width, line.dashed)
        if line.arrow and self.sites.radius >= NUMBERED:
            length, size = math.dist(start, self.along(line, 1)), 10 if self.sites.radius >= ROOMY else 7
            if length > 2 * self.sites.radius + 2.5 * size and share >= (tip := 0.5 + size / 2 / length):
                self.canvas.arrowhead(start, self.along(line, tip), line.colour, size)

    def labels(
        self, label_of: Callable[[int], Label], lines: Iterable[Line], taken: Sequence[FRect]
    ) -> list[Placed]:
        points = self.sites.points
        segments = [(points[line.origin], points[line.destination]) for line in lines]
        return place_labels(self.canvas, self.sites, label_of, segments, taken)

    def ring(self, node: int, ring: Ring) -> Blit:
        canvas = self.canvas
        radius = max(round(self.sites.radii[node] * canvas.scale), 2)
        if len(ring) < 2:  # all plain rings of a colour can then share one stamp
            ring = (ring[0]._replace(size=1) if ring else Slice(canvas.theme.idle, 1, 0),)
        return canvas.placed(self._rings.stamp(ring, radius, canvas.theme), self.sites.points[node])

    def numbers(self) -> list[Blit]:
        """Each customer's id, where it fits in the ring."""
        canvas, sites, blits = self.canvas, self.sites, []
        for node in sites.customers if sites.radius >= NUMBERED else ():
            text, room = sites.ids[node], 2 * HOLE * sites.radii[node] + 2
            font = canvas.shrunk(text, Font(min(round(0.62 * room), 13), True), room - 1, least=7)
            if canvas.width(text, font) <= room:
                blits.append(
                    canvas.placed(canvas.lettering(text, font, canvas.theme.ink), sites.points[node])
                )
        return blits

    def depot(self) -> None:
        self.canvas.sprite("depot", self.sites.points[0], 2 * self.sites.radii[0], self.canvas.theme.ink)

    def mark(self, node: int, colour: Colour) -> None:
        """Circle a place."""
        self.canvas.circle(
            self.sites.points[node], self.sites.radii[node] * (1 if node else 1.25) + 4, colour
        )

    def still(
        self,
        lines: Sequence[Line],
        ring_of: Callable[[int], Ring],
        label_of: Callable[[int], Label],
        taken: Sequence[FRect],
    ) -> None:
        """A whole map on which nothing moves."""
        self.ground(side_by_side(lines, self.sites))
        for label in self.labels(label_of, lines, taken):
            draw_label(self.canvas, label)
        self.canvas.surface.fblits([self.ring(node, ring_of(node)) for node in self.sites.customers])
        self.canvas.surface.fblits(self.numbers())
        self.depot()
