"""The map of a day in motion: a pure function of the record and the time, with what does not move kept."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
from pygame import FRect

from render.content.day import Day
from render.content.label_text import Label, split_label
from render.content.poses import Pose, Poses, Yard
from render.content.shares import Share
from render.content.yard import find_yard
from render.kit.canvas import Canvas
from render.kit.growing import GrowingPicture
from render.kit.target import Point
from render.map.closure_signs import SIGN, closure_signs, draw_closed_streets, draw_closure_sign
from render.map.darts import Darts
from render.map.day_rings import DayRings
from render.map.day_routes import DayRoutes
from render.map.labels import clear_of, draw_label
from render.map.painter import MapPainter
from render.map.rings import Rings
from render.map.sites import Sites
from render.map.trucks import Trucks, has_room_for_trucks


class Selection(NamedTuple):
    kind: str  # "vehicle" or "customer"
    number: int  # the vehicle's index, or the customer's node


class DayMap:
    """For one day on one set of sites."""

    def __init__(
        self,
        canvas: Canvas,
        day: Day,
        sites: Sites,
        rings: Rings,
        taken: Sequence[FRect] = (),
        risks: Sequence[float] | None = None,
    ) -> None:
        """Labels keep clear of `taken`. `risks` are by node: the share of days on which it is served late."""
        self.day, self.sites, self._stamps, self._risks = day, sites, rings, risks
        painter = MapPainter(canvas, sites, rings)
        self.routes, self._rings, self._past = DayRoutes(day, sites), DayRings(day, sites), GrowingPicture()
        self._numbers = painter.lettered_ids()
        self.labels = painter.labels(partial(self._label, canvas), self.routes.all_roads, taken)
        self.trucks = Trucks(day, sites)
        self._darts = None if has_room_for_trucks(day, sites) else Darts(canvas, day, sites, self.routes)
        self._yard = None if self._darts else self._find_yard(painter)
        self.placing = Poses(day, self.routes.road, sites.spots, sites.radii, self.trucks.size, self._yard)
        self.poses: dict[int, Pose] = {}

    def draw(self, canvas: Canvas, time: float, selected: Selection | None = None) -> None:
        painter, day = MapPainter(canvas, self.sites, self._stamps), self.day
        chosen = selected.number if selected and selected.kind == "vehicle" else None
        vehicles = () if self._darts else day.at(time).vehicles
        self.poses = poses = {} if self._darts else self.placing.at(time)
        self._draw_past(painter, time)
        with canvas.clipped(self.sites.rect):
            if self._yard and (queueing := len(self.placing.dock_queue(vehicles))):
                self.trucks.draw_yard(canvas, self._yard, self.sites.spots[0], queueing)
            for index, pose in poses.items():
                self.routes.draw_trail(painter, vehicles[index].task, pose, False)
            if self._darts:
                self._darts.move_to(time)
            marked = self._pose(chosen)
            if chosen is not None:
                task = day.record.vehicle_at(chosen, time).task
                self.routes.draw_selected(painter, day.record.vehicles[chosen].routes, task, time)
                if marked:
                    self.routes.draw_trail(painter, task, marked, True)
            draw_closed_streets(canvas, day, self.sites, time)
            signs = closure_signs(canvas, day, self.sites, time)
            self._draw_customers(
                painter, time, [plate.inflate(0, SIGN).move(0, SIGN / 2) for _, plate, _ in signs]
            )
            for sign in signs:
                draw_closure_sign(canvas, *sign)
            if self._darts:
                self._darts.draw(canvas)
            self.trucks.draw(canvas, vehicles, poses)
            painter.depot()
            for index, pose in poses.items():
                self.trucks.draw_trouble(canvas, vehicles[index], pose)
            if selected and selected.kind == "customer":
                painter.mark(selected.number, canvas.theme.ink)
            elif marked:
                canvas.circle(marked.point, self._truck_size.real / 2 + 6, canvas.theme.ink)

    def selection_at(self, point: Point) -> Selection | None:
        gaps = {index: math.dist(pose.point, point) for index, pose in self.poses.items()}
        truck = (
            self._darts.nearest(complex(*point))
            if self._darts
            else min(gaps, key=gaps.__getitem__, default=None)
        )
        node, size, pose = self.sites.node_at(point), self._truck_size, self._pose(truck)
        if (
            truck is not None
            and pose
            and math.dist(pose.point, point) < (size.imag if node else size.real + 4) / 2
        ):
            return Selection("vehicle", truck)
        return Selection("customer", node) if node else None

    @property
    def _truck_size(self) -> complex:
        return self._darts.size * (1 + 0.6j) if self._darts else self.trucks.size

    def _pose(self, vehicle: int | None) -> Pose | None:
        if vehicle is None:
            return None
        return self._darts.pose(vehicle) if self._darts else self.poses.get(vehicle)

    def _draw_past(self, painter: MapPainter, time: float) -> None:
        """The ground, and what only grows: small rings as they fill, or else the legs once driven."""
        rings, routes, detours = self._rings, self.routes, self.routes.detours_by(time)

        def paint_base() -> None:
            painter.ground(routes.all_roads, self.labels)
            routes.draw_planned(painter, detours)
            if rings.small:
                rings.draw_risks(painter, self._risks)
                rings.draw(painter, -1)

        count, paint = (
            (rings.changes_by, rings.draw_changes) if rings.small else (routes.driven_by, routes.draw_driven)
        )
        self._past.draw(
            painter.canvas, self.sites.rect, detours, count(time), paint_base, partial(paint, painter)
        )

    def _draw_customers(self, painter: MapPainter, time: float, plates: list[FRect]) -> None:
        if self._rings.small:
            return
        trucks = plates + [rect for pose in self.poses.values() for rect in self.trucks.outline(pose)]
        self._rings.draw_risks(painter, self._risks)
        for label in clear_of(self.labels, trucks):
            draw_label(painter.canvas, label)
        self._rings.draw(painter, time)
        painter.numbers(self._numbers, trucks)
        self._rings.draw_signs(painter, time)

    def _find_yard(self, painter: MapPainter) -> Yard | None:
        if not self.day.dock_waits:
            return None
        sites, cover = self.sites, painter.road_cover(self.routes.all_roads)
        shown = [0, *sites.customers]
        rings = sites.spots[shown], np.array(sites.radii)[shown]
        return find_yard(sites.box, *rings, cover, self.trucks.size, self.day.dock_waits)

    def _label(self, canvas: Canvas, node: int) -> Label:
        if self._risks and self._risks[node]:
            percent = canvas.words.number(
                max(100 * self._risks[node], 0.1), 0 if self._risks[node] > 0.01 else 1
            )
            return Label(canvas.words("opening.risk", percent=percent), f"{percent}%", True, alarming=True)
        shares = [Share(visit.route, visit.leg, visit.quanta) for visit in self.day.visits[node]]
        return split_label(canvas.words, self.sites.scenario, shares, self.day.drivers)
