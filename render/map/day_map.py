"""The map of a day in motion: a pure function of the record and the time, with what does not move kept."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

import numpy as np
from pygame import FRect, Surface

from render.content.day import Day
from render.content.poses import Pose, Poses
from render.content.shares import Share
from render.content.yard import find_yard
from render.kit.canvas import Canvas
from render.kit.memo import Memo
from render.kit.target import Point
from render.map.labels import Label, clear_of, draw_label, split_label
from render.map.lines import Line, line_width, lines_of, road_of, side_by_side
from render.map.painter import MapPainter
from render.map.rings import Ring, Rings, Slice
from render.map.sites import NUMBERED, ROOMY, Sites
from render.map.trucks import DOT, Trucks
from sim.spans import Activity
from sim.state import State, VehicleState

# Past either of these, only the leg that a truck is on is drawn strong.
MOST_TRACED_ROUTES, MOST_TRACED_LEGS = 20, 400
MOST_TRAILS = 300


class Selection(NamedTuple):
    kind: str  # "vehicle" or "customer"
    number: int  # the vehicle's index, or the customer's node


class DayMap:
    """For one day on one set of sites."""

    def __init__(
        self, canvas: Canvas, day: Day, sites: Sites, rings: Rings, taken: Sequence[FRect] = ()
    ) -> None:
        self.day, self.sites, self._rings = day, sites, rings
        self._trucks = Trucks(day, sites)
        self.poses: dict[int, Pose] = {}
        self._ground: Memo[Surface] = Memo()
        routes = day.plan.routes
        width = line_width(sites, len(routes))
        legs = [
            line
            for index, route in enumerate(routes)
            for line in lines_of(route.path, day.colours[index], width)
        ]
        shifted = iter(side_by_side(legs, sites))
        self._lines = [list(islice(shifted, len(route.stops) + 1)) for route in routes]
        self._traced = len(routes) <= MOST_TRACED_ROUTES and len(legs) <= MOST_TRACED_LEGS
        painter = MapPainter(canvas, sites, rings)
        self._numbers = painter.lettered_ids()
        legs = [line for route in self._lines for line in route]
        self.labels = painter.labels(lambda node: self._label(canvas, node), legs, taken)
        self.road = cache(lambda route, leg: road_of(self._lines[route][leg], sites))
        self._yard = None
        if self._trucks.form != DOT and day.dock_waits:
            shown = [0, *sites.customers]
            places = sites.spots[shown], np.array(sites.radii)[shown]
            self._yard = find_yard(
                sites.box, *places, painter.road_cover(legs), self._trucks.size, day.dock_waits
            )
        self.placing = Poses(day, self.road, sites.radii, self._trucks.size, self._yard)
        # Most rings are wholly pale or wholly full at any one time.
        self._plain = [
            (
                node,
                day.visits[node][0].start if day.visits[node] else math.inf,
                day.visits[node][-1].end if day.visits[node] else math.inf,
                painter.ring(node, self._ring(node, -1)),
                painter.ring(node, self._ring(node, math.inf)),
            )
            for node in sites.customers
        ]

    def draw(self, canvas: Canvas, state: State, selected: Selection | None = None) -> None:
        painter, time = MapPainter(canvas, self.sites, self._rings), state.time
        self.poses = poses = (
            self._dots(state) if self._trucks.form == DOT else self.placing.of(state.vehicles)
        )
        canvas.kept(self._ground, None, self.sites.rect, lambda: self._draw_ground(painter))
        with canvas.clipped(self.sites.rect):
            if self._yard and (queueing := len(self.placing.dock_queue(state.vehicles))):
                self._trucks.draw_yard(canvas, self._yard, self.sites.spots[0], queueing)
            for index, vehicle in enumerate(state.vehicles):
                self._draw_driven(painter, index, vehicle, selected == ("vehicle", index))
            outlines = [
                rect for pose in poses.values() if self._numbers for rect in self._trucks.outline(pose)
            ]
            for label in clear_of(self.labels, outlines):
                draw_label(canvas, label)
            rings = [
                full if time >= last else pale if time < first else painter.ring(node, self._ring(node, time))
                for node, first, last, pale, full in self._plain
            ]
            canvas.surface.fblits(rings)
            painter.numbers(self._numbers, outlines)
            for index, pose in sorted(poses.items(), key=lambda each: -each[1].scale):
                self._trucks.draw(canvas, state.vehicles[index], pose)
            painter.depot()
            for index, pose in poses.items():
                self._trucks.draw_trouble(canvas, state.vehicles[index], pose)
            if selected and selected.kind == "customer":
                painter.mark(selected.number, canvas.theme.ink)
            elif selected and selected.number in poses:
                canvas.circle(poses[selected.number].point, self._trucks.size.real / 2 + 6, canvas.theme.ink)

    def selection_at(self, point: Point) -> Selection | None:
        gaps = {index: math.dist(pose.point, point) for index, pose in self.poses.items()}
        truck = min(gaps, key=gaps.__getitem__, default=None)
        node, size = self.sites.node_at(point), self._trucks.size
        if truck is not None and gaps[truck] < (size.imag if node else size.real + 4) / 2:
            return Selection("vehicle", truck)
        return Selection("customer", node) if node else None

    def _dots(self, state: State) -> dict[int, Pose]:
        poses = {}
        for index, vehicle in enumerate(state.vehicles):
            task = vehicle.task
            if task.activity not in (Activity.HOME, Activity.QUEUEING, Activity.LOADING):
                road = self.road(task.route - 1, task.leg)
                reach = road.length * (vehicle.done if task.activity is Activity.DRIVING else 1)
                poses[index] = Pose(road.at(reach), 1, reach, 0)
        return poses

    def _draw_ground(self, painter: MapPainter) -> None:
        canvas, day = painter.canvas, self.day
        fade = 0.5 if self._traced else 0.62 if len(self._lines) < 100 else 0.76
        pale = {colour: canvas.theme.pale(colour, fade) for colour in set(day.colours)}
        painter.ground(
            Line(a, b, pale[colour], max(0.6 * width, 1), self._traced, shift=shift)
            for route in self._lines
            for a, b, colour, width, _, _, shift in route
        )

    def _label(self, canvas: Canvas, node: int) -> Label:
        shares = [Share(visit.route, visit.leg, visit.quanta) for visit in self.day.visits[node]]
        return split_label(canvas, self.sites, shares, self.day.drivers)

    def _draw_driven(self, painter: MapPainter, index: int, vehicle: VehicleState, selected: bool) -> None:
        task, pose = vehicle.task, self.poses.get(index)
        if self._traced or selected:
            for route in self.day.record.vehicles[index].routes:
                finished = route < task.route or task.activity is Activity.HOME
                for leg, line in enumerate(self._lines[route - 1] if route <= task.route else ()):
                    if finished or leg < task.leg:
                        painter.line(line._replace(width=line.width + selected), self.road(route - 1, leg))
                    elif selected:
                        painter.line(line._replace(width=2, dashed=True), self.road(route - 1, leg))
        if pose and pose.driven > 0 and (selected or len(self.poses) <= MOST_TRAILS):
            line = self._lines[task.route - 1][task.leg]
            width = line.width + selected if self._traced or selected else 1
            if task.activity is not Activity.LOADING:
                trail = line._replace(width=width, arrow=self._traced)
                painter.line(trail, self.road(task.route - 1, task.leg), pose.driven)

    def _ring(self, node: int, time: float) -> Ring:
        """A small ring fills in fewer steps, so that fewer have to be painted."""
        day, radius = self.day, self.sites.radius
        steps = 120 if radius >= ROOMY else 24 if radius >= NUMBERED else 2
        return tuple(
            Slice(
                day.colours[visit.route], visit.quanta, int(day.share_unloaded(visit, time) * steps) / steps
            )
            for visit in day.visits[node]
        )
