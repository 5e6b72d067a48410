"""The still parts of a map: the ground, lines, labels, rings and the depot."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
from pygame import FRect, Surface

from assets.theme import Colour, Font
from render.content.label_spots import RoadCover
from render.content.label_text import Label
from render.content.ring_sizes import NUMBERED, ROOMY
from render.content.roads import RoadLine
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.labels import PlacedLabel, draw_label, place_labels
from render.map.lines import Line, roads_of
from render.map.overlays import overlay_areas
from render.map.rings import HOLE, Ring, Rings, Slice
from render.map.sites import Sites

Blit = tuple[Surface, tuple[int, int]]
TINY_RING = 4  # pixels of radius


class MapPainter:
    """Draws on one set of sites."""

    def __init__(self, canvas: Canvas, sites: Sites, rings: Rings) -> None:
        self.canvas, self.sites, self._rings = canvas, sites, rings

    def ground(self, roads: Sequence[RoadLine], labels: Sequence[PlacedLabel]) -> None:
        """Blank, or else the streets, whose names keep clear of the `roads` and `labels` to come."""
        canvas, sites = self.canvas, self.sites
        if sites.streets is None:
            canvas.box(sites.rect, canvas.theme.ground)
            return
        sites.streets.draw_ground(canvas)
        nodes = [0, *sites.customers]
        rings = [FRect(sites.points[node], (0, 0)).inflate(*[2 * sites.radii[node]] * 2) for node in nodes]
        taken = [*rings, *(label.rect for label in labels), *overlay_areas(canvas, sites)]
        sites.streets.draw_signs(canvas, roads, taken)
        if sites.radius >= NUMBERED:
            for node, kerb in zip(nodes, sites.streets.kerbs(nodes).tolist(), strict=True):
                canvas.path((kerb, complex(sites.spots[node])), canvas.theme.soft, dashed=True)

    def line(self, line: Line, road: RoadLine, reach: float | None = None) -> None:
        """A line along its road, or only as far as `reach`."""
        points = road.points if reach is None else road.part(0, reach)
        self.canvas.path(points, line.colour, line.width, line.dashed)
        if line.arrow and self.sites.radius >= NUMBERED:
            size = 10 if self.sites.radius >= ROOMY else 7
            tip = (road.length + size) / 2
            if road.length > 2 * self.sites.radius + 2.5 * size and (reach is None or reach >= tip):
                start, end = road.at(tip - size), road.at(tip)
                self.canvas.arrowhead((start.real, start.imag), (end.real, end.imag), line.colour, size)

    def lines(self, lines: Sequence[Line], roads: Sequence[RoadLine]) -> None:
        if self.sites.radius >= NUMBERED or self.sites.streets:
            for line, road in zip(lines, roads, strict=True):
                self.line(line, road)
            return
        # A crowd has thousands of straight lines and no arrows, so those that look alike are drawn together.
        alike = defaultdict(list)
        for line, road in zip(lines, roads, strict=True):
            alike[line.colour, line.width, line.dashed].append(road.points)
        for look, ends in alike.items():
            starts, stops = np.array(ends).T
            self.canvas.segments(starts, stops, *look)

    def road_cover(self, roads: Sequence[RoadLine]) -> RoadCover:
        segments = [pair for road in roads for pair in pairwise(road.points)]
        return RoadCover(self.sites.box, *np.array(segments, dtype=complex).reshape(-1, 2).T)

    def labels(
        self, label_of: Callable[[int], Label], roads: Sequence[RoadLine], taken: Sequence[FRect]
    ) -> list[PlacedLabel]:
        """`taken` is room to keep clear, besides that of the zoom buttons and the scale."""
        if self.sites.radius < NUMBERED:
            return []
        taken = [*taken, *overlay_areas(self.canvas, self.sites)]
        return place_labels(self.canvas, self.sites, label_of, self.road_cover(roads), taken)

    def ring(self, node: int, ring: Ring, shut: bool = False, wider: float = 0) -> Blit:
        """A customer that is `shut` has yet to open."""
        canvas = self.canvas
        radius = max(round((self.sites.radii[node] + wider) * canvas.scale), 2)
        if len(ring) < 2:  # all plain rings of a colour can then share one stamp
            ring = (Slice(ring[0].colour, 1, ring[0].filled) if ring else Slice(canvas.theme.idle, 1, 0),)
        elif radius <= TINY_RING:  # too small to show the sizes of its slices, so these share stamps too
            ring = tuple(Slice(colour, 1, filled) for colour, _, filled in ring)
        return canvas.placed(self._rings.stamp(ring, radius, canvas.theme, shut), self.sites.points[node])

    def lettered_ids(self) -> list[tuple[Surface, Point, FRect]]:
        """Each customer's id that fits in its ring, with its centre and the area of its ink."""
        canvas, sites, ids = self.canvas, self.sites, []
        for node in sites.customers if sites.radius >= NUMBERED else ():
            text, room = sites.ids[node], 2 * HOLE * sites.radii[node] + 2
            font = canvas.shrunk(text, Font(min(round(0.62 * room), 13), True), room - 1, least=7)
            if canvas.width(text, font) <= room:
                stamp, centre = canvas.lettering(text, font, canvas.theme.ink), sites.points[node]
                size = stamp.width / canvas.scale, 0.6 * stamp.height / canvas.scale
                ids.append((stamp, centre, FRect(centre, (0, 0)).inflate(size)))
        return ids

    def numbers(self, ids: Sequence[tuple[Surface, Point, FRect]], trucks: Sequence[FRect] = ()) -> None:
        """A number that a truck would partly cover is left out, as what showed of it could be misread."""
        placed = self.canvas.placed
        self.canvas.surface.fblits(
            [placed(stamp, at) for stamp, at, ink in ids if ink.collidelist(trucks) < 0]
        )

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
        taken: Sequence[FRect] = (),
    ) -> list[RoadLine]:
        """A whole map on which nothing moves. Returns the road of each line."""
        roads = roads_of(lines, self.sites)
        labels = self.labels(label_of, roads, taken)
        self.ground(roads, labels)
        self.lines(lines, roads)
        for label in labels:
            draw_label(self.canvas, label)
        self.canvas.surface.fblits([self.ring(node, ring_of(node)) for node in self.sites.customers])
        self.numbers(self.lettered_ids())
        self.depot()
        return roads
