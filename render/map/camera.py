"""Zoom and pan: from a scenario's coordinates to points on the screen, and back."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from pygame import FRect

from render.content.label_text import CROWD, CROWDED_MARGIN, MARGIN
from render.kit.target import Point
from scenarios.distances import Floats
from scenarios.scenario import Place

UNLABELLED = 0.88  # what has no label may reach into the margin
LEAST_ZOOM, MOST_ZOOM = 0.2, 2000


@dataclass(frozen=True)
class Camera:
    """Looks at (x, y). At a zoom of 1, `width` by `height` of the world just fills the map."""

    x: float
    y: float
    width: float
    height: float
    squeeze: float = 1  # a degree of longitude is this share of a degree of latitude
    geographic: bool = False
    margin: float = MARGIN
    zoom: float = 1

    @classmethod
    def fitting(cls, places: Sequence[Place], geographic: bool) -> "Camera":
        xs, ys = coordinates_of(places).T
        if geographic:
            xs = xs[0] + _east(xs - xs[0])
        x, y = (xs.min() + xs.max()) / 2, (ys.min() + ys.max()) / 2
        squeeze = max(math.cos(math.radians(y)), 0.05) if geographic else 1
        width, height = float(np.ptp(xs)) * squeeze, float(np.ptp(ys))
        least = max(width, height) / 4 or (0.5 if geographic else 100)
        margin = CROWDED_MARGIN if len(places) > CROWD else MARGIN
        return cls(float(x), float(y), max(width, least), max(height, least), squeeze, geographic, margin)

    def widened(self, points: Floats) -> "Camera":
        """So that these are in sight too. They need less of a margin than places do."""
        offsets = (points - (self.x, self.y)) * (self.squeeze, 1) * UNLABELLED
        half = np.array([self.width, self.height]) / 2
        low, high = np.minimum(offsets.min(axis=0), -half), np.maximum(offsets.max(axis=0), half)
        (east, north), (width, height) = ((low + high) / 2).tolist(), (high - low).tolist()
        return replace(self, x=self.x + east / self.squeeze, y=self.y + north, width=width, height=height)

    def unit(self, rect: FRect) -> float:
        """Points for each unit of y."""
        margin = min(self.margin, rect.w / 8, rect.h / 7)
        return self.zoom * min((rect.w - 2 * margin) / self.width, (rect.h - 2 * margin) / self.height)

    def to_screen(self, coordinates: Floats, rect: FRect) -> Floats:
        offsets = coordinates - (self.x, self.y)
        if self.geographic:
            offsets[:, 0] = _east(offsets[:, 0])
        return offsets * (self.squeeze, -1) * self.unit(rect) + rect.center

    def to_world(self, point: Point, rect: FRect) -> Point:
        unit = self.unit(rect)
        east, south = (point[0] - rect.centerx) / unit, (point[1] - rect.centery) / unit
        return self.x + east / self.squeeze, self.y - south

    def panned(self, start: Point, end: Point, rect: FRect) -> "Camera":
        (x1, y1), (x2, y2) = self.to_world(start, rect), self.to_world(end, rect)
        return replace(self, x=self.x + x1 - x2, y=self.y + y1 - y2)

    def zoomed(self, factor: float, point: Point, rect: FRect) -> "Camera":
        """What is at `point` stays there."""
        closer = replace(self, zoom=min(max(self.zoom * factor, LEAST_ZOOM), MOST_ZOOM))
        (x1, y1), (x2, y2) = self.to_world(point, rect), closer.to_world(point, rect)
        return replace(closer, x=self.x + x1 - x2, y=self.y + y1 - y2)


def coordinates_of(places: Sequence[Place]) -> Floats:
    """A row for each place."""
    return np.array([[place.x for place in places], [place.y for place in places]], dtype=float).T.copy()


def _east(degrees: Floats) -> Floats:
    """The short way round, so that a map can cross the 180th meridian."""
    return (degrees + 180) % 360 - 180
