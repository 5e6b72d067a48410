"""Where each truck is, and its picture. A truck parks beside a ring and drives round it, never over it."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

from assets.theme import Font
from render.day import Day
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.sites import NUMBERED, Sites
from sim.spans import QUEUED, Activity
from sim.state import VehicleState

LENGTH, SPRITE, CAB = 46, 52, 11.5  # in the units of truck.svg
LOAD_LENGTH = 20
MOST_PARKED = 12  # with more routes than this, trucks load out of sight, inside the depot
MOST_LETTERED = 80  # and with more vehicles than this, they are dots
LEAST_TURN = 30  # the points of road that turning round takes


class Pose(NamedTuple):
    """Points of the map are complex numbers here, which makes turning a multiplication."""

    at: complex
    heading: float
    along: float  # the share of its leg's line that is behind it

    @property
    def point(self) -> Point:
        return self.at.real, self.at.imag


class Trucks:
    def __init__(self, day: Day, sites: Sites) -> None:
        self.day, self.sites = day, sites
        self.dots = len(day.record.names) > MOST_LETTERED or sites.radius < NUMBERED / 2
        self.size = 1.0 if sites.radius >= 16 and len(day.record.names) <= 26 else 0.74
        self._spots = [complex(*point) for point in sites.points]
        self._paths = [route.path for route in day.plan.routes]
        self._docks = self._spread_round_depot() if len(self._paths) <= MOST_PARKED else None

    def poses(self, vehicles: Sequence[VehicleState]) -> dict[int, Pose]:
        """By vehicle. Those inside the depot have none."""
        poses = {index: pose for index, vehicle in enumerate(vehicles) if (pose := self._pose(vehicle))}
        if not self.dots:
            self._form_queues(poses, vehicles)
        return poses

    def draw(self, canvas: Canvas, vehicle: VehicleState, pose: Pose) -> None:
        theme, colour = canvas.theme, self.day.colour(vehicle.task.route)
        if not canvas.rect.collidepoint(pose.point):
            return
        if self.dots:
            canvas.disc(pose.point, 4.5, colour, theme.ink)
            return
        load = math.ceil(LOAD_LENGTH * vehicle.cargo_quanta / self.day.scenario.capacity_quanta)
        degrees, pixels = 2 * round(math.degrees(pose.heading) / 2), round(SPRITE * self.size * canvas.scale)
        stamp = canvas.stamps.sprite(
            "truck", pixels, colour=colour, paper=theme.paper, ink=theme.ink, angle=degrees, load=load
        )
        canvas.stamp(stamp, pose.point)
        cab = pose.at + cmath.rect(CAB * self.size, pose.heading)
        font = Font((13 if len(vehicle.name) == 1 else 10.5) * self.size, True)
        canvas.text(vehicle.name, (cab.real, cab.imag), font, theme.paper, "centre")

    def draw_trouble(self, canvas: Canvas, vehicle: VehicleState, pose: Pose) -> None:
        """The sign of a truck that is broken down or queueing, over its load."""
        back = pose.at - cmath.rect(0 if self.dots else 11 * self.size, pose.heading)
        if vehicle.broken:
            canvas.sprite("broken", (back.real, back.imag), 24 * self.size, canvas.theme.danger)
        elif vehicle.activity in QUEUED and not self.dots:
            canvas.sprite("waiting", (back.real, back.imag), 16 * self.size, canvas.theme.ink)

    def _pose(self, vehicle: VehicleState) -> Pose | None:
        task = vehicle.task
        if task.activity is Activity.HOME:
            return None
        if task.activity in (Activity.QUEUEING, Activity.LOADING):
            if self._docks is None:
                return None
            bearing = self._docks[task.route - 1]
            return Pose(self._spots[0] + cmath.rect(self._clearance(0), bearing), bearing, 0)
        done = vehicle.done if task.activity is Activity.DRIVING else 1
        origin, road = self._spots[task.origin], self._spots[task.node] - self._spots[task.origin]
        if self.dots:
            return Pose(origin + road * done, 0, done)
        length, heading = cmath.polar(road)
        leave, arrive = self._ends(task.origin, task.node)
        # First it swings round the place that it leaves, from where it was parked; then it goes straight.
        came, parked, facing = self._parked(task.route - 1, task.leg, heading, leave)
        swing = math.remainder(heading - came, math.tau)
        turning = abs(swing) * leave + (LEAST_TURN if facing else 0)
        travelled = done * (turning + length - leave - arrive)
        if travelled < turning:
            share = travelled / turning
            bearing, reach = came + swing * share, parked + (leave - parked) * share
            return Pose(
                origin + cmath.rect(reach, bearing), bearing + math.copysign(facing, swing) * (1 - share), 0
            )
        reach = leave + travelled - turning
        return Pose(origin + cmath.rect(reach, heading), heading, reach / length if length else 1)

    def _parked(self, route: int, leg: int, heading: float, leave: float) -> tuple[float, float, float]:
        """Before this leg: the truck's bearing and distance from the place, and its turn from facing away."""
        if leg:
            before, here = self._paths[route][leg - 1 : leg + 1]
            back = cmath.phase(self._spots[here] - self._spots[before]) + math.pi
            return back, self._ends(before, here)[1], math.pi
        return (self._docks[route], self._clearance(0), 0) if self._docks else (heading, leave, 0)

    def _clearance(self, node: int) -> float:
        return self.sites.radii[node] + LENGTH * self.size / 2 + 3

    def _ends(self, origin: int, node: int) -> tuple[float, float]:
        """How far from each end of a leg a truck stands clear, or as clear as a short leg allows."""
        leave, arrive = self._clearance(origin), self._clearance(node)
        squeeze = min(abs(self._spots[node] - self._spots[origin]) / (leave + arrive), 1)
        return leave * squeeze, arrive * squeeze

    def _spread_round_depot(self) -> list[float]:
        """A bearing for each route's truck to load at: evenly spaced, and near its way out."""
        wanted = [cmath.phase(self._spots[path[1]] - self._spots[0]) for path in self._paths]
        order = sorted(range(len(wanted)), key=wanted.__getitem__)
        even = [math.tau * order.index(route) / len(order) for route in range(len(order))]
        turn = cmath.phase(sum(cmath.rect(1, a - b) for a, b in zip(wanted, even, strict=True)))
        return [bearing + turn for bearing in even]

    def _form_queues(self, poses: dict[int, Pose], vehicles: Sequence[VehicleState]) -> None:
        """A waiting truck backs away along its leg until it is clear of those that stand there."""
        length = LENGTH * self.size
        unloading = (Activity.STOPPING, Activity.UNLOADING)
        standing = [pose.at for index, pose in poses.items() if vehicles[index].activity in unloading]
        for index, pose in poses.items():
            if vehicles[index].activity is Activity.WAITING:
                at = pose.at
                while any(abs(at - other) < 0.75 * length for other in standing):
                    at -= cmath.rect(length, pose.heading)
                poses[index] = pose._replace(at=at)
                standing.append(at)
