"""Where each truck is. It parks beside a ring and drives round it, never over it."""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from render.content.day import Day
from render.kit.target import Point
from render.map.sites import Sites
from scenarios.distances import Floats
from sim.spans import Activity
from sim.state import VehicleState

MOST_PARKED = 12  # with more routes than this, trucks load out of sight, inside the depot
LEAST_TURN = 30  # the points of road that turning round takes
LETTER = 9  # the radius that a truck's letter needs
SLACK = 2.5  # the overlap that still leaves it clear
NUDGES = 2
QUEUE_TURNS = (0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4, math.pi)
DETOURS = np.array(
    [0, *(cmath.rect(reach, n * math.tau / 12) for reach in (7, 14, 21, 28) for n in range(12))]
)


class Pose(NamedTuple):
    """Points of the map are complex numbers here, which makes turning a multiplication."""

    at: complex
    heading: float
    along: float  # the share of its leg's line that is behind it
    clear: bool = True  # there is room for its letter

    @property
    def point(self) -> Point:
        return self.at.real, self.at.imag


class Poses:
    def __init__(self, day: Day, sites: Sites, length: float, cab: float | None) -> None:
        """`cab` is how far ahead of a truck's middle its letter is. With none, it keeps to the line."""
        self.sites, self._length, self._cab = sites, length, cab
        self._spots = [complex(*point) for point in sites.points]
        self._paths = [route.path for route in day.plan.routes]
        self._docks = (
            self._spread_round_depot() if cab is not None and len(self._paths) <= MOST_PARKED else None
        )
        shown = [0, *sites.customers]
        self._rings, self._radii = np.array(self._spots)[shown], np.array(sites.radii)[shown]

    def of(self, vehicles: Sequence[VehicleState]) -> dict[int, Pose]:
        """By vehicle. Those inside the depot have none."""
        poses = {index: pose for index, vehicle in enumerate(vehicles) if (pose := self._pose(vehicle))}
        if self._cab is not None and poses:
            self._form_queues(poses, vehicles)
            self._give_way(poses, self._cab)
        return poses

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
        if self._cab is None:
            return Pose(origin + road * done, 0, done)
        length, heading = cmath.polar(road)
        leave, arrive = self._ends(task.origin, task.node)
        # First it swings round the place that it leaves, from where it was parked; then it goes straight.
        came, parked, facing = self._parked(task.route - 1, task.leg, heading, leave)
        swing = math.remainder(heading - came, math.tau)
        turning = abs(swing) * leave + (LEAST_TURN if facing else 0)
        travelled = done * (turning + max(length - leave - arrive, 0))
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
        return self.sites.radii[node] + self._length / 2 + 3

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
        """A waiting truck moves round the ring until it is clear of those that stand there."""
        unloading = (Activity.STOPPING, Activity.UNLOADING)
        standing = [pose.at for index, pose in poses.items() if vehicles[index].activity in unloading]
        for index, pose in poses.items():
            if vehicles[index].activity is Activity.WAITING:
                centre = self._spots[vehicles[index].task.node]
                for turn in QUEUE_TURNS:
                    at = centre + (pose.at - centre) * cmath.rect(1, turn)
                    if all(abs(at - other) > 0.6 * self._length for other in standing):
                        break
                poses[index] = Pose(at, pose.heading + turn, pose.along)
                standing.append(at)

    def _give_way(self, poses: dict[int, Pose], cab: float) -> None:
        """Push trucks off the rings that they pass and off each other, so that their letters can be read."""
        cabs = np.array([pose.at + cmath.rect(cab, pose.heading) for pose in poses.values()])
        moved = cabs + 0.01 * np.exp(2.4j * np.array(list(poses)))  # so that two on one spot can part
        tails = np.array([cmath.rect(-2 * cab, pose.heading) for pose in poses.values()])
        for _ in range(NUDGES):
            if cab:
                moved += _pushes(moved[:, None] - (moved + tails), 2 * cab)
            moved += _pushes(moved[:, None] - moved, 2 * LETTER) / 2
            moved += _pushes(moved[:, None] - self._rings, self._radii + LETTER)
        # Between two rings the pushes cancel out. Such a truck takes the nearest free spot, if there is one.
        spots = np.concatenate([moved, self._rings])
        needs = np.concatenate([np.full(len(moved), LETTER), self._radii]) + LETTER - SLACK
        gaps = abs(moved[:, None] - spots) - needs
        np.fill_diagonal(gaps, 0)
        hidden = set()
        for truck in (gaps < 0).any(axis=1).nonzero()[0].tolist():
            tries, spots[truck] = spots[truck] + DETOURS, np.inf
            near = abs(spots - tries[0]) < 80
            free = (abs(tries[:, None] - spots[near]) >= needs[near]).all(axis=1)
            spots[truck] = tries[free.argmax()]
            if not free.any():
                hidden.add(truck)
        pushes = (spots[: len(cabs)] - cabs).tolist()
        for truck, (index, pose) in enumerate(poses.items()):
            poses[index] = Pose(pose.at + pushes[truck], pose.heading, pose.along, truck not in hidden)


def _pushes(offsets: NDArray[np.complex128], clearance: Floats | float) -> NDArray[np.complex128]:
    gaps = abs(offsets) + 1e-9
    pushes: NDArray[np.complex128] = (offsets * ((clearance - gaps).clip(0) / gaps)).sum(axis=1)
    return pushes
