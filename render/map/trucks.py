"""A truck's picture. As the map gets crowded it becomes a tag with its letter and load, and then a dot."""

import cmath
import math

from pygame import FRect

from assets.theme import Font
from render.content.day import Day
from render.kit.canvas import Canvas
from render.map.poses import Pose
from render.map.sites import NUMBERED, ROOMY, Sites
from sim.spans import QUEUED
from sim.state import VehicleState

TRUCK, TAG, DOT = "truck", "tag", "dot"
LENGTHS = {TRUCK: 46, TAG: 16, DOT: 9}
CABS = {TRUCK: 11.5, TAG: 0, DOT: None}  # how far ahead of the middle the letter is
SPRITES = {TRUCK: (52, 20), TAG: (20, 12)}  # the size of each SVG, and the length of a full load in it
MOST_AMONG = 45  # customers in sight; among more, the legs are too short for a whole truck
MOST_TAGS = 80


class Trucks:
    def __init__(self, day: Day, sites: Sites) -> None:
        self._day = day
        if sites.radius > ROOMY + 1 and len(sites.customers) <= MOST_AMONG:
            self.form = TRUCK
        else:
            self.form = TAG if sites.radius >= 0.6 * NUMBERED else DOT
        if len(day.record.names) > MOST_TAGS:
            self.form = DOT
        self.length, self.cab = LENGTHS[self.form], CABS[self.form]

    def draw(self, canvas: Canvas, vehicle: VehicleState, pose: Pose) -> None:
        theme, colour = canvas.theme, self._day.colour(vehicle.task.route)
        if not canvas.rect.collidepoint(pose.point):
            return
        if self.cab is None or (self.form == TAG and not pose.clear):
            canvas.disc(pose.point, LENGTHS[DOT] / 2, colour, theme.ink)
            return
        size, full = SPRITES[self.form]
        stamp = canvas.stamps.sprite(
            self.form,
            round(size * canvas.scale),
            colour=colour,
            paper=theme.paper,
            ink=theme.ink,
            angle=3 * round(math.degrees(pose.heading) % 360 / 3) if self.form == TRUCK else 0,
            load=math.ceil(full * vehicle.cargo_quanta / self._day.scenario.capacity_quanta),
        )
        canvas.stamp(stamp, pose.point)
        cab, short = pose.at + cmath.rect(self.cab, pose.heading), len(vehicle.name) == 1
        if self.form == TRUCK:
            canvas.text(
                vehicle.name, (cab.real, cab.imag), Font(13 if short else 10, True), theme.paper, "centre"
            )
        else:
            canvas.text(
                vehicle.name,
                (cab.real, cab.imag - 2),
                Font(10 if short else 8.5, True),
                theme.paper,
                "centre",
            )

    def draw_trouble(self, canvas: Canvas, vehicle: VehicleState, pose: Pose) -> None:
        """The sign of a truck that is broken down or queueing, clear of its letter."""
        whole = self.form == TRUCK
        if vehicle.broken or (whole and vehicle.activity in QUEUED):
            at = pose.at - (cmath.rect(11, pose.heading) if whole else 1j * (self.length / 2 + 7))
            name, colour = (
                ("broken", canvas.theme.danger) if vehicle.broken else ("waiting", canvas.theme.ink)
            )
            canvas.sprite(name, (at.real, at.imag), 24 if whole and vehicle.broken else 16, colour)

    def outline(self, pose: Pose) -> list[FRect]:
        """Squares that cover it, roughly."""
        offsets = (-12, 12) if self.form == TRUCK else (0,)
        centres = (pose.at + cmath.rect(offset, pose.heading) for offset in offsets)
        return [FRect(centre.real - 8, centre.imag - 8, 16, 16) for centre in centres]
