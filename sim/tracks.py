"""Where the trucks drove on the streets, detours included."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from scenarios.distances import Floats
from sim.spans import ON_THE_ROAD, Activity
from sim.state import VehicleState
from solver.plan import Plan

if TYPE_CHECKING:
    from scenarios.streets.router import Way
    from scenarios.streets.streets import Streets


class Detour(NamedTuple):
    """A truck's choice of another way, at a junction or as it sets out. Both ways start there."""

    time: float
    vehicle: str
    route: int  # counted from 1
    leg: int  # counted from 0
    pieces_behind: int  # how many pieces of this leg it had driven
    planned: "Way"  # what it would have driven, to the end of the leg
    chosen: "Way"


class Position(NamedTuple):
    """A truck's place on its street."""

    longitude: float
    latitude: float
    heading: float  # in degrees, clockwise from north


class Track(NamedTuple):
    """The way of one leg, and the share of the leg that is done at each junction, its two ends included.

    A leg is done evenly in time. After a detour, what was left of it is spread evenly over the new way.
    """

    way: "Way" = ()
    done: tuple[float, ...] = (0.0,)

    def followed_by(self, pieces_behind: int, chosen: "Way") -> "Track":
        """The first pieces of this track, and then another way."""
        minutes, before = list(accumulate(piece.minutes for piece in chosen)), self.done[pieces_behind]
        after = (before + (1 - before) * each / (minutes[-1] or 1) for each in minutes)
        return Track(self.way[:pieces_behind] + chosen, (*self.done[: pieces_behind + 1], *after))

    def piece_at(self, done: float) -> tuple[int, float]:
        """The index of the piece that a truck is on, and the share of that piece which is behind it."""
        index = bisect_left(self.done, done - 1e-12, 1, len(self.way)) - 1  # at a junction, the piece before
        start, end = self.done[index : index + 2]
        return index, min(max((done - start) / (end - start), 0), 1) if end > start else 1

    @property
    def km(self) -> float:
        return math.fsum(piece.km for piece in self.way)


class Tracks:
    """The tracks of one day. Routes are counted from 1 and legs from 0, as a `Task` counts them."""

    def __init__(self, plan: Plan, streets: "Streets", detours: Sequence[Detour]) -> None:
        self._plan, self._streets = plan, streets
        self._tracks: dict[tuple[int, int], Track] = {}
        self._detours: dict[tuple[int, int], list[Detour]] = defaultdict(list)
        for detour in detours:
            self._detours[detour.route, detour.leg].append(detour)

    def of(self, route: int, leg: int) -> Track:
        """A leg as it was really driven."""
        if (route, leg) not in self._tracks:
            track = Track().followed_by(0, self._streets.way(*self._ends(route, leg)))
            for detour in self._detours.get((route, leg), ()):
                track = track.followed_by(detour.pieces_behind, detour.chosen)
            self._tracks[route, leg] = track
        return self._tracks[route, leg]

    def km(self, route: int, leg: int) -> float:
        if (route, leg) in self._detours:
            return self.of(route, leg).km
        return float(self._streets.km_and_minutes[0][self._ends(route, leg)])

    def shape(self, route: int, leg: int) -> Floats:
        """The points of a leg as it was really driven, as rows of longitude and latitude."""
        if (route, leg) in self._detours:
            return self._streets.shape(self.of(route, leg).way)
        return self._streets.leg_shape(*self._ends(route, leg))

    def position(self, vehicle: VehicleState) -> Position:
        """Off the road a truck stands at the kerb, facing as it came, or at the depot as it will go."""
        from scenarios.streets.geometry import steps_km

        task = vehicle.task
        track = self.of(task.route, task.leg) if task.route else Track()
        if not track.way:
            return Position(*self._streets.kerb(task.node), heading=0)
        has_arrived = bool(task.node) or task.activity is Activity.HOME
        index, share = track.piece_at(vehicle.done if task.activity in ON_THE_ROAD else has_arrived)
        line = self._streets.shape(track.way[index : index + 1])
        along = np.append(0, steps_km(line).cumsum())
        longitude, latitude = (float(np.interp(share * along[-1], along, axis)) for axis in line.T)
        segment = int(np.clip(np.searchsorted(along, share * along[-1]), 1, len(line) - 1))
        east, north = (line[segment] - line[segment - 1]) * (math.cos(math.radians(latitude)), 1)
        return Position(longitude, latitude, math.degrees(math.atan2(east, north)) % 360)

    def _ends(self, route: int, leg: int) -> tuple[int, int]:
        path = self._plan.routes[route - 1].path
        return path[leg], path[leg + 1]
