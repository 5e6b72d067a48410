"""A scenario's streets as one camera sees them: the ground, the roads of the legs, and the street signs."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np
from pygame import FRect

from render.content.lanes import Lanes
from render.content.roads import FAR, Points, RoadLine
from render.kit.canvas import Canvas
from render.kit.memo import Memo
from render.map.camera import Camera
from render.map.ground import Ground, credit_area, draw_credit, metres_to_a_point
from render.map.street_signs import draw_street_signs
from scenarios.distances import Floats
from scenarios.streets.streets import Streets
from sim.tracks import Track

CLOSE_UP = 3.5  # metres to a point; below this there is room for bolder lines and trucks
Leg = tuple[int, int, Track | None, Hashable]  # from, to, its way if not the best one, and its lane's owner


@dataclass
class StreetCache:
    """What stays of use when the camera moves."""

    ground: Ground = field(default_factory=Ground)
    lanes: Memo[Lanes] = field(default_factory=Memo)


class StreetLayer:
    def __init__(self, streets: Streets, camera: Camera, rect: FRect, cache: StreetCache) -> None:
        self._streets, self._camera, self._rect, self._cache = streets, camera, rect, cache
        self.map = streets.map
        self.close_up = metres_to_a_point(camera, rect) < CLOSE_UP

    def draw_ground(self, canvas: Canvas, camera: Camera | None = None) -> None:
        self._cache.ground.draw(canvas, self._rect, camera or self._camera, self.map)

    def credit_area(self, canvas: Canvas) -> FRect:
        return credit_area(canvas, self._rect, self.map)

    def draw_credit(self, canvas: Canvas) -> None:
        draw_credit(canvas, self._rect, self.map)

    def draw_signs(self, canvas: Canvas, roads: Sequence[RoadLine], taken: Sequence[FRect]) -> None:
        lines = (np.array(road.points).view(float).reshape(-1, 2) for road in roads)
        draw_street_signs(canvas, self._rect, self._camera, self.map, lines, taken)

    def roads(self, legs: Sequence[Leg], lane_width: float) -> list[RoadLine]:
        streets = self._streets

        def lay() -> Lanes:
            tracks = [
                (a, track or Track().followed_by(0, streets.way(a, b)), owner) for a, b, track, owner in legs
            ]
            return Lanes(streets, tracks)

        lanes = self._cache.lanes.get((streets, legs), lay)
        return lanes.roads(self.on_screen(lanes.points), lane_width)

    def stretch(self, index: int) -> RoadLine:
        return RoadLine(self.on_screen(self.map.stretches[index]).tolist())

    def kerbs(self, nodes: Sequence[int]) -> Points:
        """Where places join their streets."""
        return self.on_screen(np.array([self._streets.kerb(node) for node in nodes]))

    def on_screen(self, points: Floats) -> Points:
        x, y = self._camera.to_screen(points, self._rect).clip(-FAR, FAR).T
        spots: Points = x + 1j * y
        return spots
