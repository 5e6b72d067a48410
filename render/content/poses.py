"""Where each truck is drawn. It keeps to its road, stands just short of a ring, and queues in line."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from render.content.day import Day, is_indoors
from render.content.roads import Points, RoadLine
from render.content.spacing import EASING, GAP, Truck, space_out
from sim.spans import HANDLING, ON_THE_ROAD, Activity, Task
from sim.state import VehicleState

IN_YARD = 0.72  # the size of a truck that queues for a dock, as a share of the usual
LEAST_IN_YARD = 24  # but none is made shorter than this
KEY_TIMES = 160  # in a day: at the usual speed of playing, a glide lasts about a third of a second
MOST_KEPT = 500  # spacings


class Pose(NamedTuple):
    at: complex
    heading: complex  # of length 1
    driven: float = 0  # how much of its leg's road is behind it
    scale: float = 1  # 0 where there is no room for more than a dot

    @property
    def point(self) -> tuple[float, float]:
        return self.at.real, self.at.imag


class Offset(NamedTuple):
    """How far a truck is moved to keep clear of the others."""

    ahead: float = 0  # along its road
    aside: float = 0  # to the right
    dot: bool = False  # it found no room
    indoors: bool = False  # it found none, and has not left the depot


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
    """Trucks are spaced out only at key times, and glide from one such spacing to the next, so none jumps."""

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
        self._stages: dict[tuple[int, int], Stage] = {}
        self._spacings: dict[int, dict[tuple[int, int], Offset]] = {}  # by key time, vehicle and route

    def at(self, time: float) -> dict[int, Pose]:
        """By vehicle. Those inside the depot have none."""
        vehicles = self._day.at(time).vehicles
        key, share = divmod(time / self._glide, 1)
        before, after = self._spacing(int(key)), self._spacing(int(key) + 1)
        poses = self._in_yard(vehicles, time)
        for index, vehicle in enumerate(vehicles):
            task = vehicle.task
            if is_indoors(task):
                continue
            last, coming = before.get((index, task.route)), after.get((index, task.route))
            last, coming = last or coming or Offset(), coming or last or Offset()
            if last.indoors and coming.indoors:
                continue
            truck, stage = self._truck(vehicle), self._stage(task)
            ahead = last.ahead + share * (coming.ahead - last.ahead)
            if task.leg:  # it cannot get ahead before it has left its stop
                ahead = min(ahead, truck.reach - stage.start)
            truck.reach = min(max(truck.reach + ahead, 0), stage.end)
            if not task.leg and (since := self._day.out_since(index, time)):
                truck.reach *= min((time - since) / self._glide, 1)  # it rolls out of the depot
            truck.aside = last.aside + share * (coming.aside - last.aside)
            truck.place(self._size.real)
            driven = truck.reach - stage.whole.length + stage.road.length
            poses[index] = Pose(truck.middle, truck.heading, driven, float(not (last.dot and coming.dot)))
        return poses

    def dock_queue(self, vehicles: Sequence[VehicleState]) -> list[int]:
        """The vehicles that wait for a dock, the next to get one first."""
        waiting = [index for index, vehicle in enumerate(vehicles) if vehicle.activity is Activity.QUEUEING]
        return sorted(waiting, key=lambda index: self._day.ends[vehicles[index].task])

    @cached_property
    def _glide(self) -> float:
        """The minutes between key times. A truck drives about its own length in them, or less.

        They are a power of two, which a breakdown or a closure will seldom change.
        """
        drives = self._day.minutes_driven
        length = sum(self._road_of(route, leg).length for route, leg in drives)
        per_length = self._size.real * sum(drives.values()) / length if length else 0
        minutes = min(self._day.record.finish_time / KEY_TIMES, 0.7 * per_length)
        return 2.0 ** math.ceil(math.log2(minutes or 1))

    def _in_yard(self, vehicles: Sequence[VehicleState], time: float) -> dict[int, Pose]:
        """The queue moves up as its head rolls into the depot."""
        if not self._yard:
            return {}
        spots, heading, scale = self._yard
        poses, place = {}, -1.0
        for index in self.dock_queue(vehicles):
            place += min((self._day.ends[vehicles[index].task] - time) / self._glide, 1)
            if place > len(spots) - 1:
                break
            poses[index] = Pose(
                spots[0] - heading * place * (scale * self._size.real + GAP), heading, 0, scale
            )
        return poses

    def _spacing(self, key: int) -> dict[tuple[int, int], Offset]:
        if key in self._spacings:
            return self._spacings[key]
        if len(self._spacings) >= MOST_KEPT:
            self._spacings.clear()
        time = key * self._glide
        vehicles = [self._day.record.vehicle_at(index, time) for index in range(len(self._day.record.names))]
        out = [index for index, vehicle in enumerate(vehicles) if not is_indoors(vehicle.task)]
        out.sort(key=lambda index: self._precedence(vehicles[index].task, index))
        trucks = [self._truck(vehicles[index]) for index in out]
        reaches = [truck.reach for truck in trucks]
        space_out(trucks, self._size, [pose[:2] for pose in self._in_yard(vehicles, time).values()])
        spacing = self._spacings[key] = {}
        for index, truck, reach in zip(out, trucks, reaches, strict=True):
            task = vehicles[index].task
            # A truck for which there is no room yet outside the depot is still inside.
            if truck.fits or task.leg or truck.reach > self._radii[0] + 1.5 * self._size.real:
                spacing[index, task.route] = Offset(truck.reach - reach, truck.aside, dot=not truck.fits)
            else:
                spacing[index, task.route] = Offset(-reach, indoors=True)
        return spacing

    def _stage(self, task: Task) -> Stage:
        leg = task.route - 1, task.leg
        if leg not in self._stages:
            self._stages[leg] = self._lay_stage(*leg)
        return self._stages[leg]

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
        road, whole, start, end, node = self._stage(task)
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
        clear = float(self._radii[node]) + self._size.real / 2 + GAP
        aside = abs(complex(self._rings[node]) - road.points[end])  # a ring may stand back from its street
        return min(math.sqrt(max(clear**2 - aside**2, 0)), road.length / 2)


def _eased(offset: float, gone: float, length: float) -> float:
    """What is left of an offset at one end of a road of that `length`, after going so far from there."""
    return offset * max(1 - gone / (min(4 * abs(offset), length) or 1), 0)
