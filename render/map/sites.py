"""Where each place is drawn, and how large. Rings shrink as the map gets crowded."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from pygame import FRect

from render.content.ids import brief_ids
from render.content.roads import FAR, Bounds, Points
from render.kit.target import Point
from render.map.camera import Camera
from scenarios.distances import Floats
from scenarios.scenario import Scenario

if TYPE_CHECKING:
    from render.map.street_layer import StreetLayer

LEAST_RADIUS, MOST_RADIUS = 2.5, 19
MOST_ON_STREETS = 15.5  # a larger ring would hide a whole block
NUMBERED = 9.5  # from this radius up, a ring holds its number
ROOMY = 14  # and from this, it has a full label
HANDFUL = 12
SPACING_SAMPLE = 60
MOST_NUDGED = 400
NUDGING = 2_000_000  # pairs of rings looked at, at most, in all rounds


class Sites:
    def __init__(
        self,
        scenario: Scenario,
        camera: Camera,
        rect: FRect,
        nodes: Sequence[int] = (),
        streets: "StreetLayer | None" = None,
    ) -> None:
        """`nodes` are the places to show, the depot first. By default, all."""
        self.scenario, self.rect, self.streets = scenario, rect, streets
        coordinates = np.array([(place.x, place.y) for place in scenario.places], dtype=float)
        points = camera.to_screen(coordinates, rect).clip(-FAR, FAR)
        shown = np.array(nodes or range(len(points)))
        inside = (abs(points[shown] - rect.center) < (rect.w / 2 + 24, rect.h / 2 + 24)).all(axis=1)
        visible = shown[inside]
        self.radius = radius = min(
            _radius(points[visible], rect), MOST_ON_STREETS if streets else MOST_RADIUS
        )
        radii = np.full(len(points), radius, dtype=float)
        if radius >= ROOMY:
            demands = np.array(scenario.demand_quanta, dtype=float)
            radii *= 0.9 + 0.2 * demands / max(demands.max(), 1)
        radii[0] = max(radius * 1.15, 11)
        if radius >= NUMBERED and 1 < len(visible) <= MOST_NUDGED:
            points[visible] = _apart(points[visible], radii[visible], rect)
        self.ids = brief_ids(scenario)
        self.box: Bounds = (rect.x, rect.y, rect.w, rect.h)
        self.spots: Points = points[:, 0] + 1j * points[:, 1]  # the same as `points`, for arithmetic
        self.points: list[Point] = [(x, y) for x, y in points.tolist()]
        self.radii: list[float] = radii.tolist()
        self.customers: list[int] = visible[visible > 0].tolist()  # those in sight

    def node_at(self, point: Point) -> int | None:
        nodes = [*self.customers, 0]
        node = nodes[int(abs(self.spots[nodes] - complex(*point)).argmin())]
        return node if math.dist(self.points[node], point) <= max(self.radii[node] + 3, 8) else None


def _radius(points: Floats, rect: FRect) -> float:
    """From the usual gap between neighbours, or from the room that there is for each, if that is more."""
    if len(points) < 2:
        return MOST_RADIUS
    sample = points[:: max(len(points) // SPACING_SAMPLE, 1)]
    gaps = np.hypot(sample[:, :1] - points[:, 0], sample[:, 1:] - points[:, 1])
    nearest = np.sort(np.where(gaps > 0, gaps, np.inf).min(axis=1))
    room = math.sqrt(rect.w * rect.h / len(points))
    radius = max(0.3 * nearest[len(nearest) // 2], min(0.15 * room, ROOMY - 2))
    most = min(MOST_RADIUS, 0.3 * room)
    if len(points) > HANDFUL:  # on a narrow map, such as a side of Compare, labels need the room
        most = min(most, max(rect.w / 38, NUMBERED + 1))
    return max(round(2 * min(float(radius), most)) / 2, LEAST_RADIUS)


def _apart(points: Floats, radii: Floats, rect: FRect) -> Floats:
    """Nudge rings that touch away from each other, so that two customers on one spot both show.

    None is pushed over the edge of the map.
    """
    turn = 2.4 * np.arange(len(points))  # about the golden angle, so that no two leave the same way
    spots = points[:, 0] + 1j * points[:, 1] + 0.001 * np.exp(1j * turn)
    needed = radii[:, None] + radii + 2
    np.fill_diagonal(needed, 0)
    lows = np.minimum(points, np.array(rect.topleft) + radii[:, None] + 1)
    highs = np.maximum(points, np.array(rect.bottomright) - radii[:, None] - 1)
    for _ in range(min(max(NUDGING // len(spots) ** 2, 25), 150)):
        offsets = spots[:, None] - spots
        gaps = abs(offsets) + 1e-9
        overlaps = (needed - gaps).clip(0)
        if overlaps.max() < 1:
            break
        push = (offsets * (overlaps / gaps)).sum(axis=1) / 2
        spots += push * np.minimum(1, radii / (abs(push) + 1e-9))
        spots = spots.real.clip(lows[:, 0], highs[:, 0]) + 1j * spots.imag.clip(lows[:, 1], highs[:, 1])
        spots += 0.001 * np.exp(1j * turn)  # or two in one corner would never part
    return np.column_stack([spots.real, spots.imag])
