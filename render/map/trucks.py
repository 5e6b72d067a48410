"""A truck's picture. On a crowded map it shrinks, and then becomes a tag with its letter and load."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from pygame import FRect

from assets.theme import SMALL_BOLD, Font, blend
from render.content.day import Day
from render.content.poses import Pose, Yard
from render.content.ring_sizes import NUMBERED, ROOMY
from render.kit.canvas import Canvas
from render.kit.target import Point
from render.map.sites import Sites
from sim.spans import QUEUED, Activity
from sim.state import VehicleState

TRUCK, TAG = "truck", "tag"
SIZES = {TRUCK: 46 + 20j, TAG: 18 + 18j}  # length and width
DOT = 4.5  # the radius of one that finds no room
SPRITES = {TRUCK: (52, 20), TAG: (20, 12)}  # the size of each SVG, and the length of a full load in it
CAB = 11.5  # how far ahead of a truck's middle its letter is
LETTER = (13, 10)  # the most room that it takes
LEAST_SCALE = 0.7
ROOMY_LEG, ROOMY_FLEET = 100, 9  # shorter legs, or more trucks, make them smaller
MOST_AMONG = 45  # customers in sight; among more, the legs are too short for a whole truck
MOST_TAGS = 80


def has_room_for_trucks(day: Day, sites: Sites) -> bool:
    """If not, they are drawn as darts."""
    return len(day.record.names) <= MOST_TAGS and sites.radius >= 0.6 * NUMBERED


class Trucks:
    def __init__(self, day: Day, sites: Sites) -> None:
        self._day, fleet = day, len(day.record.names)
        self.form = TRUCK if sites.radius > ROOMY + 1 and len(sites.customers) <= MOST_AMONG else TAG
        if sites.streets and len(sites.customers) <= MOST_AMONG:  # legs wind, so there is room on them
            self.form = TRUCK
        self._scale = 1.0
        if self.form == TRUCK and sites.streets:
            self._scale = 0.9 if sites.streets.close_up else LEAST_SCALE
        elif self.form == TRUCK and day.paths:
            origins, ends = np.array([leg for path in day.paths for leg in pairwise(path)]).T
            short_leg = np.quantile(abs(sites.spots[origins] - sites.spots[ends]), 0.25)
            self._scale = max(
                round(min(1, float(short_leg) / ROOMY_LEG, ROOMY_FLEET / fleet), 1), LEAST_SCALE
            )
        self.size = SIZES[self.form] * self._scale

    def draw(self, canvas: Canvas, vehicles: Sequence[VehicleState], poses: dict[int, Pose]) -> None:
        """A truck that another is slipping past goes without its letter, which could be misread."""
        order = sorted(poses.items(), key=lambda each: -each[1].scale)
        letters = [self._letter_area(pose) for _, pose in order]
        for rank, (index, pose) in enumerate(order):
            covered = letters[rank].collidelist(letters[rank + 1 :]) >= 0
            self._draw_one(canvas, vehicles[index], pose, None if covered else letters[rank].center)

    def _letter_area(self, pose: Pose) -> FRect:
        at = pose.at + (CAB * self._scale * pose.scale * pose.heading if self.form == TRUCK else -2j)
        width, height = LETTER if pose.scale else (0, 0)
        return FRect(at.real - width / 2, at.imag - height / 2, width, height)

    def _draw_one(self, canvas: Canvas, vehicle: VehicleState, pose: Pose, letter_at: Point | None) -> None:
        theme, colour = canvas.theme, self._day.colour(vehicle.task.route)
        if not canvas.rect.collidepoint(pose.point):
            return
        if not pose.scale:
            canvas.disc(pose.point, DOT, colour, theme.ink)
            return
        (size, full), scale, whole = SPRITES[self.form], self._scale * pose.scale, self.form == TRUCK
        stamp = canvas.stamps.sprite(
            self.form,
            round(size * scale * canvas.scale),
            colour=colour,
            paper=theme.paper,
            ink=theme.ink,
            angle=3 * round(math.degrees(cmath.phase(pose.heading)) % 360 / 3) if whole else 0,
            load=math.ceil(full * vehicle.cargo_quanta / self._day.scenario.capacity_quanta),
        )
        canvas.stamp(stamp, pose.point)
        short = len(vehicle.name) == 1
        font = Font((13 if short else 10) * scale**0.6 if whole else 10 if short else 8.5, True)
        if letter_at:
            canvas.text(vehicle.name, letter_at, font, theme.paper, "centre")

    def draw_trouble(self, canvas: Canvas, vehicle: VehicleState, pose: Pose) -> None:
        """The sign of a truck that is broken down or queueing, clear of its letter."""
        whole, scale = self.form == TRUCK and pose.scale > 0, self._scale * pose.scale
        if vehicle.broken or (whole and vehicle.activity in (*QUEUED, Activity.EARLY)):
            at = pose.at - (11 * scale * pose.heading if whole else 1j * (self.size.real / 2 + 7))
            name, colour = (
                ("broken", canvas.theme.danger) if vehicle.broken else ("waiting", canvas.theme.ink)
            )
            size = (24 if vehicle.broken else 16) * scale if whole else 16
            canvas.sprite(name, (at.real, at.imag), size, colour)

    def draw_yard(self, canvas: Canvas, yard: Yard, depot: complex, queueing: int) -> None:
        """The lane under the queue for a dock, and a count of the trucks that it has no room for."""
        theme, shown, size = canvas.theme, min(queueing, len(yard.spots)), self.size * yard.scale
        tail = yard.spots[shown - 1] - yard.heading * size.real / 3
        ends, lane = [(depot.real, depot.imag), (tail.real, tail.imag)], blend(theme.ground, theme.idle, 0.3)
        canvas.lines(ends, lane, size.imag + 8)
        if queueing > shown:
            at = tail - yard.heading * (size.real / 6 + 18)
            canvas.text(f"+{queueing - shown}", (at.real, at.imag), SMALL_BOLD, theme.ink, "centre")

    def outline(self, pose: Pose) -> list[FRect]:
        """Squares that cover it, roughly."""
        length, side = self.size.real * pose.scale, max(0.9 * self.size.imag * pose.scale, 8)
        offsets = (-0.28, 0, 0.28) if self.form == TRUCK else (0,)
        centres = (pose.at + offset * length * pose.heading for offset in offsets)
        return [FRect(centre.real - side / 2, centre.imag - side / 2, side, side) for centre in centres]
