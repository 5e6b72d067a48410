"""The map of a day in motion: a pure function of the record and the time, with what does not move kept."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from pygame import FRect, Surface

from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.memo import Memo
from render.kit.target import Point
from render.map.labels import Label, clear_of, draw_label
from render.map.network import Line, Network, Share, line_width, lines_of, side_by_side, split_label
from render.map.poses import Pose, Poses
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

    def __init__(self, canvas: Canvas, day: Day, sites: Sites, rings: Rings, taken: Sequence[FRect]) -> None:
        self.day, self.sites, self._rings = day, sites, rings
        self._trucks = Trucks(day, sites)
        self._roads = Poses(day, sites, self._trucks.length, self._trucks.cab)
        self._poses: dict[int, Pose] = {}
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
        network = Network(canvas, sites, rings)
        self._numbers = network.numbers()
        self._labels = network.labels(lambda node: self._label(canvas, node), legs, taken)
        # Most rings are wholly pale or wholly full at any one time.
        self._plain = [
            (
                node,
                day.visits[node][0].start if day.visits[node] else math.inf,
                day.visits[node][-1].end if day.visits[node] else math.inf,
                network.ring(node, self._ring(node, -1)),
                network.ring(node, self._ring(node, math.inf)),
            )
            for node in sites.customers
        ]

    def draw(self, canvas: Canvas, state: State, selected: Selection | None = None) -> None:
        network, time = Network(canvas, self.sites, self._rings), state.time
        self._poses = poses = self._roads.of(state.vehicles)
        canvas.kept(self._ground, None, self.sites.rect, lambda: self._draw_ground(network))
        with canvas.clipped(self.sites.rect):
            for index, vehicle in enumerate(state.vehicles):
                self._draw_driven(network, index, vehicle, selected == ("vehicle", index))
            if self._labels:
                outlines = [rect for pose in poses.values() for rect in self._trucks.outline(pose)]
                for label in clear_of(self._labels, outlines):
                    draw_label(canvas, label)
            rings = [
                full if time >= last else pale if time < first else network.ring(node, self._ring(node, time))
                for node, first, last, pale, full in self._plain
            ]
            if self._trucks.form == DOT:
                canvas.surface.fblits(rings)
            for index, pose in poses.items():
                self._trucks.draw(canvas, state.vehicles[index], pose)
            if self._trucks.form != DOT:  # so that a truck can never hide a customer
                canvas.surface.fblits(rings)
            canvas.surface.fblits(self._numbers)
            network.depot()
            for index, pose in poses.items():
                self._trucks.draw_trouble(canvas, state.vehicles[index], pose)
            if selected and selected.kind == "customer":
                network.mark(selected.number, canvas.theme.ink)
            elif selected and selected.number in poses:
                canvas.circle(poses[selected.number].point, self._trucks.length / 2 + 6, canvas.theme.ink)

    def selection_at(self, point: Point) -> Selection | None:
        gaps = {index: math.dist(pose.point, point) for index, pose in self._poses.items()}
        truck = min(gaps, key=gaps.__getitem__, default=None)
        node = self.sites.node_at(point)
        reach = 0 if node and self._trucks.form != DOT else self._trucks.length / 2 + 2
        if truck is not None and gaps[truck] < reach:
            return Selection("vehicle", truck)
        return Selection("customer", node) if node else None

    def _draw_ground(self, network: Network) -> None:
        canvas, day = network.canvas, self.day
        fade = 0.5 if self._traced else 0.62 if len(self._lines) < 100 else 0.76
        pale = {colour: canvas.theme.pale(colour, fade) for colour in set(day.colours)}
        network.ground(
            Line(a, b, pale[colour], max(0.6 * width, 1), self._traced, shift=shift)
            for route in self._lines
            for a, b, colour, width, _, _, shift in route
        )

    def _label(self, canvas: Canvas, node: int) -> Label:
        shares = [Share(visit.route, visit.leg, visit.quanta) for visit in self.day.visits[node]]
        return split_label(canvas, self.sites, shares, self.day.drivers)

    def _draw_driven(self, network: Network, index: int, vehicle: VehicleState, selected: bool) -> None:
        task, pose = vehicle.task, self._poses.get(index)
        if self._traced or selected:
            for route in self.day.record.vehicles[index].routes:
                finished = route < task.route or task.activity is Activity.HOME
                for leg, line in enumerate(self._lines[route - 1] if route <= task.route else ()):
                    if finished or leg < task.leg:
                        network.line(line._replace(width=line.width + selected))
                    elif selected:
                        network.line(line._replace(width=2, dashed=True))
        if pose and pose.along and (selected or len(self._poses) <= MOST_TRAILS):
            line = self._lines[task.route - 1][task.leg]
            whole = task.activity is not Activity.DRIVING
            width = line.width + selected if self._traced or selected else 1
            network.line(Line(*line[:3], width, self._traced, shift=line.shift), 1 if whole else pose.along)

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
