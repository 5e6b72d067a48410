"""Trucks on a crowded map: darts with a dark edge, which no customer looks like. All are placed in one go."""

import numpy as np

from render.content.day import Day
from render.content.poses import Pose
from render.kit.canvas import Canvas
from render.map.day_routes import DayRoutes
from render.map.sites import Sites

HEADINGS = 24
SIZE, SMALL_SIZE, MANY = 17, 11, 600  # the smaller size is for a fleet of more than so many


class Darts:
    def __init__(self, canvas: Canvas, day: Day, sites: Sites, routes: DayRoutes) -> None:
        self._day, self._sites, self._routes = day, sites, routes
        self.size = SMALL_SIZE if len(day.record.names) > MANY and len(sites.customers) > MANY else SIZE
        self._firsts = np.array(routes.firsts)
        ends = [(road.points[0], road.points[-1]) for road in routes.roads]
        self._origins, self._ends = np.array(ends, dtype=complex).reshape(-1, 2).T
        palette = list(set(day.colours))
        self._colours = np.array([palette.index(colour) for colour in day.colours], dtype=int)
        self._stamps = np.empty((len(palette), HEADINGS), dtype=object)
        for row, heading in np.ndindex(self._stamps.shape):
            self._stamps[row, heading] = canvas.stamps.sprite(
                "dart",
                round(self.size * canvas.scale),
                colour=palette[row],
                ink=canvas.theme.ink,
                angle=360 * heading // HEADINGS,
            )
        self.move_to(0)

    def move_to(self, time: float) -> None:
        self._out = out = self._day.fleet_table.whereabouts(time)
        legs = self._firsts[out.routes] + out.legs
        if self._sites.streets is None:
            self._headings = self._ends[legs] - self._origins[legs]
            self._spots = self._origins[legs] + self._headings * out.done
            return
        roads = [self._routes.roads[leg] for leg in legs.tolist()]
        reaches = [(road, road.reach_at(done)) for road, done in zip(roads, out.done.tolist(), strict=True)]
        self._spots = np.array([road.at(reach) for road, reach in reaches], dtype=complex)
        self._headings = np.array([road.heading(reach, 6) for road, reach in reaches], dtype=complex)

    def pose(self, vehicle: int | None) -> Pose | None:
        for row in np.flatnonzero(self._out.vehicles == vehicle):
            road = self._routes.road(self._out.routes[row], self._out.legs[row])
            return Pose(complex(self._spots[row]), 1, road.reach_at(self._out.done[row]), 0)
        return None

    def nearest(self, point: complex) -> int | None:
        return int(self._out.vehicles[abs(self._spots - point).argmin()]) if len(self._spots) else None

    def draw(self, canvas: Canvas) -> None:
        rect, size = self._sites.rect, round(self.size * canvas.scale)
        offsets = self._spots - complex(*rect.center)
        shown = (abs(offsets.real) < rect.w / 2 + SIZE) & (abs(offsets.imag) < rect.h / 2 + SIZE)
        headings = np.rint(np.angle(self._headings[shown]) * HEADINGS / (2 * np.pi)).astype(int) % HEADINGS
        stamps = self._stamps[self._colours[self._out.routes[shown]], headings]
        corners = np.rint(self._spots[shown].view(float).reshape(-1, 2) * canvas.scale - size / 2).astype(int)
        canvas.surface.fblits(zip(stamps.tolist(), corners.tolist(), strict=True))
        for spot in self._spots[shown & self._out.broken].tolist():
            canvas.sprite("broken", (spot.real, spot.imag - 13), 16, canvas.theme.danger)
