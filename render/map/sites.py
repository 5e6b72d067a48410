"""Where each place is drawn, and how large. Rings shrink as the map gets crowded."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from pygame import FRect

from render.content.ids import brief_ids
from render.content.ring_sizes import MOST_NUDGED, NUMBERED, nudged_apart, ring_radii, usual_radius
from render.content.roads import FAR, Bounds, Points
from render.kit.target import Point
from render.map.camera import Camera, coordinates_of
from scenarios.scenario import Scenario

if TYPE_CHECKING:
    from render.map.street_layer import StreetLayer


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
        self.scenario, self.camera, self.rect, self.streets = scenario, camera, rect, streets
        points = camera.to_screen(coordinates_of(scenario.places), rect).clip(-FAR, FAR)
        shown = np.array(nodes) if nodes else np.arange(len(points))
        inside = (abs(points[shown] - rect.center) < (rect.w / 2 + 24, rect.h / 2 + 24)).all(axis=1)
        visible = shown[inside]
        self.box: Bounds = (rect.x, rect.y, rect.w, rect.h)
        self.radius = usual_radius(points[visible], self.box, on_streets=streets is not None)
        radii = ring_radii(scenario, self.radius)
        if self.radius >= NUMBERED and 1 < len(visible) <= MOST_NUDGED:
            points[visible] = nudged_apart(points[visible], radii[visible], self.box)
        self.spots: Points = points[:, 0] + 1j * points[:, 1]  # by node
        self.radii: list[float] = radii.tolist()
        self.customers: list[int] = visible[visible > 0].tolist()  # those in sight

    @cached_property
    def points(self) -> list[Point]:
        """The `spots` as pairs."""
        return list(zip(self.spots.real.tolist(), self.spots.imag.tolist(), strict=True))

    @cached_property
    def ids(self) -> list[str]:
        return brief_ids(self.scenario)

    def node_at(self, point: Point) -> int | None:
        nodes = [*self.customers, 0]
        node = nodes[int(abs(self.spots[nodes] - complex(*point)).argmin())]
        return node if math.dist(self.points[node], point) <= max(self.radii[node] + 3, 8) else None
