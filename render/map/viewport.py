"""A map's camera with its controls: the wheel, dragging, and the zoom buttons."""

import time
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from pygame import FRect

from render.kit.canvas import Canvas
from render.kit.controls import button
from render.kit.memo import Memo
from render.kit.target import Action, Point, Target
from render.map.camera import Camera
from render.map.fitting import fitted_camera
from render.map.overlays import BUTTON, controls_area, draw_overlays
from render.map.rings import Rings
from render.map.sites import Sites
from render.map.standing_in import slide
from scenarios.scenario import Scenario

if TYPE_CHECKING:
    from render.map.street_layer import StreetCache, StreetLayer

ZOOM_STEP = 1.25
HEAVY = 500  # places
REST = 0.25  # seconds without a move, after which a large map is drawn afresh


class Viewport:
    def __init__(self) -> None:
        self.camera: Camera | None = None  # None fits the map when it is next drawn
        self._drawn: Camera | None = None
        self._moved_at = 0.0
        self.rings = Rings()
        self._sites: Memo[Sites] = Memo()
        self._street_cache: StreetCache | None = None

    @property
    def sliding(self) -> bool:
        return self._drawn is not None and self._drawn != self.camera

    def fit(self) -> None:
        self.camera = self._drawn = None

    def sites(
        self, scenario: Scenario, rect: FRect, nodes: Sequence[int] = (), memo: Memo[Sites] | None = None
    ) -> Sites:
        """Maps that share this camera each bring a `memo` of their own."""
        places = scenario.places
        camera = self.camera = self.camera or fitted_camera(scenario, nodes)
        # A large map is slow to draw. While it moves it keeps its camera, and `controls` slides the picture.
        heavy = len(nodes or places) > HEAVY or scenario.streets
        if self._drawn and heavy and time.monotonic() < self._moved_at + REST:
            camera = self._drawn
        self._drawn = camera
        key = (scenario, scenario.quantum, camera, tuple(rect), nodes)
        return (memo or self._sites).get(
            key, lambda: Sites(scenario, camera, rect, nodes, self._street_layer(scenario, camera, rect))
        )

    def _street_layer(self, scenario: Scenario, camera: Camera, rect: FRect) -> "StreetLayer | None":
        if scenario.streets is None:
            return None
        from render.map.street_layer import StreetCache, StreetLayer  # only a street map waits for this

        self._street_cache = self._street_cache or StreetCache()
        return StreetLayer(scenario.streets, camera, rect, self._street_cache)

    def pan(self, rect: FRect, start: Point, end: Point) -> None:
        self.camera = self.camera and self.camera.panned(start, end, rect)
        self._moved_at = time.monotonic()

    def zoom(self, rect: FRect, point: Point, notches: float) -> None:
        self.camera = self.camera and self.camera.zoomed(ZOOM_STEP ** max(min(notches, 9), -9), point, rect)
        self._moved_at = time.monotonic()

    def point_on(self, sites: Sites, point: Point) -> Point:
        """Where a point of the screen was before the map drawn on `sites` was slid."""
        if self.camera is None or self.camera == sites.camera:
            return point
        x, y = sites.camera.to_screen(np.array([self.camera.to_world(point, sites.rect)]), sites.rect)[0]
        return x, y

    def target(self, canvas: Canvas, rect: FRect, name: str = "map") -> Target:
        """The ground, which pans and zooms. A view adds what a click does."""
        canvas.targets.append(
            Target(name, rect, drag=partial(self.pan, rect), wheel=partial(self.zoom, rect))
        )
        return canvas.targets[-1]

    def controls(self, canvas: Canvas, sites: Sites) -> None:
        """Drawn after the map itself."""
        rect, area = sites.rect, controls_area(sites.rect)
        if self.camera:
            slide(canvas, sites, self.camera)
        buttons: dict[str, Action] = {
            "minus": partial(self.zoom, rect, rect.center, -2),
            "plus": partial(self.zoom, rect, rect.center, 2),
            "fit": self.fit,
        }
        for index, (icon, click) in enumerate(buttons.items()):
            spot = FRect(area.x + index * (BUTTON + 3), area.y, BUTTON, BUTTON)
            button(canvas, f"map.{icon}", spot, click, icon=icon, tip=canvas.words(f"map.{icon}"))
        if self.camera:
            draw_overlays(canvas, sites, self.camera.unit(rect))
