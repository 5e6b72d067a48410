"""Where each truck is drawn. It keeps to its road, stands just short of a ring, and queues in line."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from render.content.day import Day
from render.content.roads import Points, RoadLine
from render.content.spacing import EASING, GAP, Truck, space_out
from sim.spans import HANDLING, ON_THE_ROAD, Activity, Task
from sim.state import VehicleState

IN_YARD = 0.72  # the size of a truck that queues for a dock, as a share of the usual
LEAST_IN_YARD = 24  # but none is made shorter than this


class Pose(NamedTuple):
    at: complex
    heading: complex  # of length 1
    driven: float = 0  # how much of its leg's road is behind it
    scale: float = 1  # 0 where there is no room for more than a dot

    @property
    def point(self) -> tuple[float, float]:
        return self.at.real, self.at.imag


class Yard(NamedTuple):
    """The lane in which trucks queue for a dock."""

    spots: list[complex]  # the head of the queue first
    heading: complex
    scale: float


class Stage(NamedTuple):
    """A leg as a truck drives it: from its stand on the leg before to its stand on this one."""

    road: RoadLine  # of this leg
    whole: RoadLine  # of both
    start: float  # reaches of `whole`
    end: float
    node: int  # where it leads


def yard_scale(length: float) -> float:
    return min(max(IN_YARD, LEAST_IN_YARD / length), 1)


class Poses:
    def __init__(
        self,
        day: Day,
        road_of: Callable[[int, int], RoadLine],
        rings: Points,
        radii: Sequence[float],
        size: complex,
        yard: Yard | None,
    ) -> None:
        """`road_of(route, leg)` counts both from 0. A truck's `size` is its length + its width * 1j."""
        self._day, self._road_of, self._radii, self._size, self._yard = day, road_of, radii, size, yard
        self._rings = rings
        self._stage = cache(self._lay_stage)

    def of(self, vehicles: Sequence[VehicleState]) -> dict[int, Pose]:
        """By vehicle. Those inside the depot have none."""
        poses = {}
        if self._yard:
            spots, heading, scale = self._yard
            line = zip(self.dock_queue(vehicles), spots, strict=False)
            poses = {index: Pose(spot, heading, scale=scale) for index, spot in line}
        out = [index for index, vehicle in enumerate(vehicles) if not _is_indoors(vehicle.task)]
        trucks = {index: self._truck(vehicles[index]) for index in out}
        out.sort(key=lambda index: self._precedence(vehicles[index].task, index))
        space_out([trucks[index] for index in out], self._size, [pose[:2] for pose in poses.values()])
        for index, truck in trucks.items():
            task = vehicles[index].task
            # A truck for which there is no room yet outside the depot is still inside.
            if truck.fits or task.leg or truck.reach > self._radii[0] + 1.5 * self._size.real:
                behind = truck.road.length - self._road_of(task.route - 1, task.leg).length
                poses[index] = Pose(truck.middle, truck.heading, truck.reach - behind, float(truck.fits))
        return poses

    def dock_queue(self, vehicles: Sequence[VehicleState]) -> list[int]:
        """The vehicles that wait for a dock, the next to get one first."""
        waiting = [index for index, vehicle in enumerate(vehicles) if vehicle.activity is Activity.QUEUEING]
        return sorted(waiting, key=lambda index: self._day.ends[vehicles[index].task])

    def _precedence(self, task: Task, index: int) -> tuple[int, float, int]:
        """Those at work, then each queue in its order, and then whoever will arrive first."""
        if task.activity is Activity.LOADING:
            return 0, 0, -index  # of two that load for one road, the later stays nearer the depot
        rank = 2 if task.activity is Activity.DRIVING else 0 if task.activity in HANDLING else 1
        return rank, round(self._day.ends[task], 6), index

    def _lay_stage(self, route: int, leg: int) -> Stage:
        road, node = self._road_of(route, leg), self._day.paths[route][leg + 1]
        whole, start = road, self._short_of(0, road, 0)
        if leg:
            before = self._road_of(route, leg - 1)
            whole = RoadLine([*before.points, *road.points])
            start = before.length - self._short_of(self._day.paths[route][leg], before, -1)
        end = max(whole.length - (self._short_of(node, road, -1) if node else 0), start)
        return Stage(road, whole, start, end, node)

    def _truck(self, vehicle: VehicleState) -> Truck:
        task, length = vehicle.task, self._size.real
        road, whole, start, end, node = self._stage(task.route - 1, task.leg)
        behind = whole.length - road.length
        if task.activity not in ON_THE_ROAD:
            if task.node:
                return Truck(whole, end, 0, end, node)
            return Truck(whole, start, start, min(start + 1.3 * length, end), node)
        # Away from the ends of its leg it is just where the simulation has it.
        driven = road.reach_at(vehicle.done)
        reach = behind + driven + _eased(start - behind, driven, road.length)
        reach += _eased(end - whole.length, road.length - driven, road.length)
        freedom = (
            0
            if vehicle.broken or task.activity is Activity.BLOCKED
            else max(min((reach - start) / EASING, (end - reach) / EASING, 1), 0)
        )
        return Truck(whole, reach, 0, end, node, freedom)

    def _short_of(self, node: int, road: RoadLine, end: int) -> float:
        """How far from an end of a road a truck stands: clear of the ring, or as clear as the road allows."""
        clear = self._radii[node] + self._size.real / 2 + GAP
        aside = abs(complex(self._rings[node]) - road.points[end])  # a ring may stand back from its street
        return min(math.sqrt(max(clear**2 - aside**2, 0)), road.length / 2)


def _is_indoors(task: Task) -> bool:
    return not task.node and task.activity in (Activity.HOME, Activity.QUEUEING, Activity.EARLY)


def _eased(offset: float, gone: float, length: float) -> float:
    """What is left of an offset at one end of a road of that `length`, after going so far from there."""
    return offset * max(1 - gone / (min(4 * abs(offset), length) or 1), 0)
